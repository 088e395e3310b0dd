//! Prints `tests/data/golden.tsv`. Rows may be added to that file, but none may ever change.

use mmrs::group::KnownSubgroup::{Gx0, H, N0, Nx0, Qx0, TwoB};
use mmrs::local::{self, Exponent, Generator, Word};
use mmrs::{Element, RandomStream};

const HEADER: &str = "\
# Words, with their normal forms, keys and orders. Stored keys rest on these rows: never change one.
# Made by examples/make_golden.rs; scripts/element_oracle.py checks the words and orders with mmgroup.
# word\tnormal form\tkey\torder";

fn main() {
    let rng = &mut RandomStream::new(32, 0);
    let mut words = vec![Word::new()];
    for k in Exponent::BOTH {
        words.extend([Generator::T(k), Generator::L(k)].map(|g| Word::from_iter([g])));
    }
    for r in [local::Qx0::MINUS_ONE, local::Qx0::OMEGA, local::Qx0::BETA] {
        words.push(r.generators().into_iter().collect());
        words.push(Element::from(r).conjugate(&Element::random(rng)).word().inverse());
    }
    for group in [Qx0, Nx0, N0, Gx0, H, TwoB] {
        words.extend((0..3).map(|_| group.random(rng).word().inverse()));
    }
    // Short words pass through the small orbits, and long ones are generic.
    for length in [1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 7, 8, 9, 10, 12] {
        for group in [Gx0, H] {
            let segment = |n: usize| {
                group.random(rng).word().into_iter().chain([Generator::T(Exponent::BOTH[n % 2])])
            };
            words.push((0..length).flat_map(segment).collect());
        }
    }
    println!("{HEADER}");
    for word in words {
        let g = Element::from_word(&word);
        println!("{word}\t{g}\t{}\t{}", g.key(), g.order());
    }
}
