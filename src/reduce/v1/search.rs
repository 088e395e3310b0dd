//! Makes `tables/v1.txt`.

use super::{Recipe, combine};
use crate::axis::tables::generate::atoms;
use crate::axis::{Matrix, Turn};
use crate::element::Element;
use crate::local::Word;
use crate::random::RandomStream;
use crate::reduce::vectors::Recogniser;
use crate::rep::{Basis, DIMENSION, Modulus, Vector};
use crate::sample::below;

const SEED: u64 = 71;

/// The start is a combination of this many basis vectors. Mod 3, one combination in about 2221 has a
/// suitable kernel (appendix B).
const TERMS: usize = 10;

const HEADER: &str = "\
# The recipe for v1, made by `make tables`; see docs/engines.md. Do not edit.
# Modulo p = 3 and 5, v1 is the sum of s^k * start * g^k * turn over all powers of g.
#   element p atoms..   g, of order 71 with s = 1, or of order 94 with s = -1
#   turn p atoms..      an element of G_x0
#   term p index c      start has coordinate c at this linear index
";

fn element_of_order(order: u32, rng: &mut RandomStream) -> Word {
    std::iter::repeat_with(|| Element::random(rng))
        .find(|g| g.order() == order)
        .expect("endless")
        .word()
}

fn sparse(p: u32, terms: impl Iterator<Item = (usize, u8)>) -> Vector {
    let mut vector = Vector::zero(Modulus::new(p).expect("an odd modulus"));
    for (index, c) in terms {
        vector.set(Basis::from_index(index).expect("an index"), c).expect("a residue");
    }
    vector
}

/// A sum whose matrix mod 3 has its kernel spanned by a vector of the standard frame.
fn find_v71(rng: &mut RandomStream) -> Recipe {
    let g = element_of_order(71, rng);
    let recipe = |start: Vector, turn: Word| Recipe { order: 71, g: g.clone(), start, turn };
    let indices: [usize; TERMS] = std::array::from_fn(|_| below(DIMENSION, rng));
    let matrices =
        indices.map(|i| recipe(sparse(3, [(i, 1)].into_iter()), Word::new()).vector().matrix());
    loop {
        let factors: [u8; TERMS] = std::array::from_fn(|_| below(3u32, rng) as u8);
        let entry =
            |i: usize, j: usize| (0..TERMS).map(|k| factors[k] * matrices[k][i][j]).sum::<u8>() % 3;
        let matrix = Matrix(std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j))));
        if let Some(turn) = matrix.kernel_class(0).and_then(Turn::new) {
            return recipe(sparse(3, indices.into_iter().zip(factors)), turn.word());
        }
    }
}

/// The text of `tables/v1.txt`.
pub fn v1_table() -> String {
    let rng = &mut RandomStream::new(SEED, 0);
    let (v71, g) = (find_v71(rng), element_of_order(94, rng));
    let v94 = loop {
        let terms = (0..TERMS).map(|_| (below(DIMENSION, rng), 1 + below(4u32, rng) as u8));
        let v94 = Recipe { order: 94, g: g.clone(), start: sparse(5, terms), turn: Word::new() };
        if Recogniser::new(&combine(&v71.vector(), &v94.vector())).is_some() {
            break v94;
        }
    };
    let mut text = String::from(HEADER);
    for Recipe { g, start, turn, .. } in [v71, v94] {
        let p = start.modulus().get();
        text += &format!("element {p}{}\nturn {p}{}\n", atoms(&g), atoms(&turn));
        for (index, c) in start.coordinates().into_iter().enumerate().filter(|&(_, c)| c != 0) {
            text += &format!("term {p} {index} {c}\n");
        }
    }
    text
}
