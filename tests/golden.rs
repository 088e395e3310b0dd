//! Normal forms and keys are the same on every CPU, in both engines and in every release.

mod common;

use mmrs::group::conjugate_involution;
use mmrs::local::Qx0;
use mmrs::rand::RngCore;
use mmrs::reduce::{base_vectors, reduce_by_vectors};
use mmrs::{Backend, Element, Key, RandomStream, text};

#[test]
fn words_have_their_golden_normal_forms_and_keys() {
    let mut count = 0;
    for row in common::rows(include_str!("data/golden.tsv")) {
        let g: Element = row[0].parse().unwrap();
        assert_eq!([g.to_string(), g.key().to_string(), g.order().to_string()], row[1..]);
        let bytes = std::array::from_fn(|k| u8::from_str_radix(&row[2][2 * k..][..2], 16).unwrap());
        assert_eq!(Element::from_key(&Key::from_bytes(bytes)).as_ref(), Ok(&g));
        assert_eq!(row[1].parse().as_ref(), Ok(&g));
        assert_eq!(reduce_by_vectors(&text::parse_word(row[0]).unwrap()), g.key());
        count += 1;
    }
    assert!(count >= 81);
}

#[test]
fn the_base_vector_v1_never_changes() {
    let weighted = (1..).zip(base_vectors()[0].coordinates()).map(|(k, x)| k * u64::from(x));
    assert_eq!(weighted.sum::<u64>(), 135346095513);
}

#[test]
fn seeded_random_elements_never_change() {
    let mut rng = RandomStream::new(1, 2);
    let product = (0..200).fold(Element::identity(), |g, _| &g * &Element::random(&mut rng));
    assert_eq!(
        product.key().to_string(),
        "084e4b58c2ea9d054d5a674963c5843a5a7ec7d3e14cf7a201f8992ae63d2767"
    );
}

/// The sum is that of the first release.
#[test]
fn the_conjugators_of_involutions_never_change() {
    let mut rng = RandomStream::new(RandomStream::new(0, 0).next_u64(), 0);
    let sums = [Qx0::BETA, Qx0::MINUS_ONE].repeat(100).into_iter().map(|r| {
        let t = Element::from(r).conjugate(&Element::random(&mut rng));
        let key = conjugate_involution(&t).unwrap().1.key();
        key.as_bytes().iter().map(|&byte| u32::from(byte)).sum::<u32>()
    });
    assert_eq!(sums.sum::<u32>(), 729715);
}

/// It runs the tests above in a process for each back end, since a process keeps its first choice.
#[test]
fn every_back_end_can_be_forced_and_gives_the_same_bytes() {
    if let Ok(name) = std::env::var("MMRS_BACKEND") {
        return assert_eq!(Backend::current().name(), name);
    }
    assert_eq!(Backend::available().last(), Some(&Backend::current()));
    for backend in Backend::available().into_iter().filter(|&backend| backend != Backend::current())
    {
        let mut command = std::process::Command::new(std::env::current_exe().unwrap());
        let output = command.env("MMRS_BACKEND", backend.name()).output().unwrap();
        assert!(
            output.status.success(),
            "{backend:?}: {}",
            String::from_utf8_lossy(&output.stdout)
        );
    }
}
