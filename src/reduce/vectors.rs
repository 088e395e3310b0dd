//! The paper's engine: an element is known by the images of v₁, v⁺ and v⁻ mod 15.
//!
//! It shares the descent and the arithmetic of G_x0 with the coset engine, but none of its tables.

use std::sync::OnceLock;

use super::descent::descend;
use super::key::{Key, NormalForm};
use super::v1::v1;
use crate::axis::{Matrix, Turn, VectorAxis, fifteen};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::golay::{GolayWord, M24, Parker};
use crate::leech::{Leech2, Subspace};
use crate::local::{Generator, Gx0, Qx0, Word};
use crate::rep::Vector;

fn recogniser() -> &'static Recogniser {
    static RECOGNISER: OnceLock<Recogniser> = OnceLock::new();
    RECOGNISER.get_or_init(|| Recogniser::new(v1()).expect("the search for v₁ checked this"))
}

/// Three vectors mod 15 from whose images [`recognize`] finds an element: the paper's v₁, which only the
/// identity fixes, and the axes v⁺ and v⁻. They are the same in every release.
pub fn base_vectors() -> [Vector; 3] {
    [v1().clone(), Vector::v_plus(fifteen()), Vector::v_minus(fifteen())]
}

/// The key of the element g, given only the images v₁g, v⁺g and v⁻g of the [`base_vectors`].
///
/// It costs about as much as a hundred products of elements.
///
/// ```
/// use mmrs::reduce::{base_vectors, recognize};
///
/// let g: mmrs::Element = "t_1*l_2*p_77".parse()?;
/// let [v1, plus, minus] = base_vectors().map(|v| v.times(&g.word()));
/// assert_eq!(recognize(&v1, &plus, &minus)?, g.key());
/// # Ok::<(), mmrs::Error>(())
/// ```
///
/// # Errors
/// If a modulus is not 15, or there is no such element.
pub fn recognize(v1_g: &Vector, v_plus_g: &Vector, v_minus_g: &Vector) -> Result<Key> {
    if let Some(v) = [v1_g, v_plus_g, v_minus_g].into_iter().find(|v| v.modulus() != fifteen()) {
        return Err(Error::ModulusMismatch { expected: 15, found: v.modulus().get() });
    }
    let axis =
        |v: &Vector, reason| VectorAxis::new(v.clone()).map_err(|_| Error::NotAnImage(reason));
    let plus = axis(v_plus_g, "the second vector is no axis")?;
    let minus = axis(v_minus_g, "the third vector is no axis")?;

    let (mut form, mut descent) = (NormalForm::IDENTITY, Word::new());
    descend(plus, minus, |turn, k| {
        form.undo_step(turn, k);
        descent.extend(turn.word_with(k));
    })
    .ok_or(Error::NotAnImage("the second and third vectors are no pair of orthogonal axes"))?;
    let r = recognize_in_gx0(&v1_g.times(&descent))
        .ok_or(Error::NotAnImage("the first vector does not fit the other two"))?;
    (form.n, form.frame) = (r.coordinates().0, r.frame());

    // The descent has read only a few coordinates of the axes.
    let word = form.word();
    let [plus, minus] = [Vector::v_plus, Vector::v_minus].map(|v| v(fifteen()).times(&word));
    if plus != *v_plus_g || minus != *v_minus_g {
        return Err(Error::NotAnImage("the second or third vector does not fit the first"));
    }
    Ok(form.key())
}

/// The r in G_x0 with this image v₁r, if there is one (the paper's section 6).
#[doc(hidden)]
pub fn recognize_in_gx0(v1_r: &Vector) -> Option<Gx0> {
    recogniser().recognise(v1_r)
}

/// The key of the product of a word, by the paper's algorithm. [`Element::from_word`] gives the same
/// key, far faster.
pub fn reduce_by_vectors(word: &Word) -> Key {
    let [v1, plus, minus] = base_vectors().map(|v| v.times(word));
    recognize(&v1, &plus, &minus).expect("these are the images under the word")
}

/// Whether a word equals an element, decided in the representation: only the identity fixes v₁.
///
/// The answer is exact, and does not rest on the reduction. It costs applying two words to a vector.
pub fn audit(word: &Word, element: &Element) -> bool {
    v1().times(word) == v1().times(&element.word())
}

/// What is read from v₁r to peel r off, one factor at a time.
pub(super) struct Recogniser {
    v1: Vector,
    /// The absolute values in each row of M(v₁), sorted. These 24 lists differ.
    rows: [[u8; 24]; 24],
    /// A spanning tree of nonzero entries of M(v₁), as (known point, new point), from point 0.
    tree: Vec<(usize, usize)>,
    /// A basis of Λ/2Λ of short classes at which v₁ is not zero.
    shorts: Vec<Leech2>,
}

fn sorted_rows(v: &Vector) -> [[u8; 24]; 24] {
    v.matrix().map(|row| {
        let mut row = row.map(|x| x.min(15 - x));
        row.sort_unstable();
        row
    })
}

impl Recogniser {
    /// `None` if the vector is too symmetric or too sparse to serve as v₁.
    pub(super) fn new(v1: &Vector) -> Option<Self> {
        let (rows, matrix) = (sorted_rows(v1), v1.matrix());
        let (mut tree, mut known) = (Vec::new(), vec![0]);
        for _ in 1..24 {
            let mut edges = known.iter().flat_map(|&i| (0..24).map(move |j| (i, j)));
            let edge = edges.find(|&(i, j)| matrix[i][j] != 0 && !known.contains(&j))?;
            tree.push(edge);
            known.push(edge.1);
        }
        let (mut shorts, mut span) = (Vec::new(), Subspace::default());
        for s in Leech2::shorts() {
            if !span.contains(s) && v1.short_coordinate(Qx0::positive(s)) != Some(0) {
                shorts.push(s);
                span = Subspace::span(shorts.iter().copied());
            }
        }
        let suitable = shorts.len() == 24 && (0..24).all(|i| !rows[..i].contains(&rows[i]));
        suitable.then(|| Self { v1: v1.clone(), rows, tree, shorts })
    }

    /// Finds r = q·y_f·x_π·W(u) from the right.
    fn recognise(&self, image: &Vector) -> Option<Gx0> {
        if image.modulus() != fifteen() {
            return None;
        }
        let turn = Turn::new(Matrix(image.matrix()).kernel_class(0)?)?;
        let v = image.times(&turn.word());

        let (rows, mut points) = (sorted_rows(&v), [0; 24]);
        for (point, row) in points.iter_mut().zip(&self.rows) {
            *point = rows.iter().position(|other| other == row)? as u8;
        }
        let pi = Generator::P(M24::from_images(points)?);
        let v = v.times(&pi.inverse().collect());

        // y_f negates entry (i, j) if just one of i and j is in f.
        let (before, after) = (self.v1.matrix(), v.matrix());
        let set = self.tree.iter().fold(0, |set: u32, &(i, j)| {
            set | ((((set >> i) & 1) ^ u32::from(before[i][j] != after[i][j])) << j)
        });
        let y = Generator::Y(Parker::positive(GolayWord::from_support(set)?));
        let v = v.times(&y.inverse().collect());

        let q = Qx0::positive(self.class_of_signs(&v));
        let q = [q, -q]
            .into_iter()
            .find(|q| self.v1.times(&q.generators().into_iter().collect()) == v)?;
        Some(&Gx0::from_word(&q.generators().into_iter().chain([y, pi]).collect())? * &turn.back)
    }

    /// The class of q, given v₁q: q negates X_s exactly when ⟨q, s⟩ = 1.
    fn class_of_signs(&self, v: &Vector) -> Leech2 {
        // Gauss-Jordan elimination on the equations, with the right-hand side in bit 0.
        let mut equations: Vec<u32> = Vec::new();
        for &s in &self.shorts {
            let [before, after] = [&self.v1, v].map(|v| v.short_coordinate(Qx0::positive(s)));
            let new = (s.number() << 1) | u32::from(before != after);
            let new = equations.iter().fold(new, |new, old| new.min(new ^ old));
            equations.iter_mut().for_each(|old| *old = (*old).min(*old ^ new));
            equations.push(new);
        }
        // ⟨q, s⟩ pairs bit k of s with bit k ± 12 of q.
        let true_ones = equations.iter().filter(|&&equation| equation & 1 != 0);
        Leech2(true_ones.fold(0, |q, equation| q | (1 << ((equation.ilog2() + 11) % 24))))
    }
}
