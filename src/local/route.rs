//! Words in G_x0 that move frames and short vectors (the paper's appendices A, C and D).
//!
//! Each stage moves four points into the first column by a permutation, after which a power of ξ
//! lowers the subtype. The words returned run the other way, from the standard class to the given one.

use std::sync::OnceLock;

use super::{Exponent, Generator, Gx0, Qx0, Word};
use crate::golay::{ALL_POINTS, Cocode, GolayWord, M24, Parker, octad_through, points};
use crate::leech::{Leech2, Subtype};

/// The points 2 and 3.
const BETA: u32 = 0b1100;

/// ξ^k·x_π.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Stage {
    xi: Exponent,
    permutation: Option<M24>,
}

impl Stage {
    /// A stage that maps some class accepted by `lower` to `class`, and that class.
    ///
    /// It has no permutation if it needs none; otherwise the least one with the given first column.
    /// It has ξ² rather than ξ if both would do.
    #[inline]
    fn find(
        class: Leech2,
        lower: impl Fn(Leech2) -> bool,
        column: impl FnOnce() -> [u8; 4],
    ) -> (Self, Leech2) {
        let attempt = |class: Leech2, permutation: Option<M24>| {
            Exponent::BOTH.into_iter().find_map(|k| {
                let below = Qx0::positive(class).conjugate_by_xi(k).class();
                lower(below).then_some((Self { xi: k.inverse(), permutation }, below))
            })
        };
        attempt(class, None).unwrap_or_else(|| {
            let pi = M24::with_first_column(column());
            attempt(permute(class, &pi.inverse()), Some(pi)).expect("by the paper's lemma on ξ")
        })
    }

    /// The product of an element that ends in its ξ^k with its x_π.
    fn after_xi(&self, g: &Gx0) -> Gx0 {
        self.permutation.map_or(*g, |pi| g * &Gx0::permutation(&pi))
    }

    fn generators(&self) -> impl DoubleEndedIterator<Item = Generator> + use<> {
        std::iter::once(Generator::L(self.xi)).chain(self.permutation.map(Generator::P))
    }
}

#[inline]
fn permute(class: Leech2, pi: &M24) -> Leech2 {
    let (d, delta) = class.parts();
    Leech2::from_parts(pi.map_word(d), pi.map_cocode(delta))
}

/// The first four points of `first`, followed by those of `second`.
#[inline]
fn column(first: u32, second: u32) -> [u8; 4] {
    let mut all = points(first).chain(points(second));
    std::array::from_fn(|_| all.next().expect("four points"))
}

/// The `count` least points of a set.
#[inline]
fn least(set: u32, count: usize) -> u32 {
    points(set).take(count).fold(0, |least, i| least | (1 << i))
}

/// A tetrad that contains `pair`, and whose sextet has two tetrads in the disjoint `octad`.
#[inline]
fn tetrad_beside(octad: u32, pair: u32) -> u32 {
    octad_through(pair | least(octad, 3)) & !octad
}

/// Appendix A's word W(u), which maps the standard frame λ_Ω to a class u of type 4.
///
/// Keys and printed words depend on it, so its choices never change.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Route {
    /// The last stage first.
    stages: [Option<Stage>; 3],
    /// The class of subtype 40 on the way, or else λ_Ω.
    sextet: Leech2,
}

impl Route {
    /// W(u), if u has type 4.
    pub fn to_frame(frame: Leech2) -> Option<Self> {
        if frame.leech_type() != 4 {
            return None;
        }
        let (mut stages, mut class, mut sextet) = ([None; 3], frame, Leech2::OMEGA);
        for stage in &mut stages[..Self::depth(frame) as usize] {
            let depth = Self::depth(class);
            let (found, below) =
                Stage::find(class, |below| Self::depth(below) < depth, || frame_column(class));
            (*stage, sextet, class) = (Some(found), class, below);
            if class == Leech2::OMEGA {
                break;
            }
        }
        Some(Self { stages, sextet })
    }

    /// The number of powers of ξ in W(u): 0 for subtype 48, 1 for 40, 2 for 42 and 44, 3 for 43 and 46.
    #[inline(always)]
    pub(crate) fn depth(frame: Leech2) -> u32 {
        /// The depth for even δ ≠ 0, by d mod Ω.
        static BY_WORD: [u8; 2048] = {
            let (mut table, mut d) = ([1; 2048], 1);
            while d < 2048 {
                table[d] = if GolayWord(d as u16).weight() == 12 { 3 } else { 2 };
                d += 1;
            }
            table
        };
        let number = frame.number();
        let even = u32::from(BY_WORD[(number >> 12) as usize & 0x7ff]);
        (even - u32::from(frame == Leech2::OMEGA)) | (3 * ((number >> 11) & 1))
    }

    fn stages(&self) -> impl Iterator<Item = &Stage> {
        self.stages.iter().rev().flatten()
    }

    /// The generators of the word.
    pub fn generators(&self) -> impl Iterator<Item = Generator> + '_ {
        self.stages().flat_map(Stage::generators)
    }

    /// The product of the word.
    pub fn element(&self) -> Gx0 {
        let mut stages = self.stages();
        let Some(first) = stages.next() else { return Gx0::IDENTITY };
        let Some(second) = stages.next() else { return first.after_xi(Gx0::xi(first.xi)) };
        // The word up to its second ξ depends on the sextet alone, and is kept.
        static BEGINNINGS: [OnceLock<Gx0>; 8192] = [const { OnceLock::new() }; 8192];
        let number = self.sextet.number() as usize;
        let beginning = BEGINNINGS
            [4 * (number % 2048) + 2 * (number >> 23) + second.xi as usize - 1]
            .get_or_init(|| &first.after_xi(Gx0::xi(first.xi)) * Gx0::xi(second.xi));
        let product = second.after_xi(beginning);
        stages.next().map_or(product, |third| third.after_xi(&(&product * Gx0::xi(third.xi))))
    }
}

/// The four points to put in a column, for a class of type 4 other than λ_Ω.
#[inline]
fn frame_column(frame: Leech2) -> [u8; 4] {
    let (d, delta) = frame.parts();
    let octad = d.light_support();
    let set = match frame.subtype() {
        Subtype::S43 => delta.syndrome() | least(!delta.syndrome(), 1),
        Subtype::S46 if d.support() & 1 == 0 => d.support() ^ ALL_POINTS,
        Subtype::S46 | Subtype::S42 => octad,
        Subtype::S44 => {
            tetrad_beside(octad, delta.lightest_near(octad.trailing_zeros() as u8) & !octad)
        }
        _ => delta.lightest(),
    };
    column(set, 0)
}

/// The stages from subtype 20 up to a short class, last first, and the class of subtype 20.
/// `octad_column` picks the column for subtype 22.
fn lower_short(mut class: Leech2, octad_column: impl Fn(u32) -> [u8; 4]) -> (Vec<Stage>, Leech2) {
    let mut stages = Vec::new();
    for (from, to) in [(Subtype::S21, Subtype::S22), (Subtype::S22, Subtype::S20)] {
        if class.subtype() == from {
            let octad = class.parts().0.light_support();
            let (stage, below) = Stage::find(class, |c| c.subtype() == to, || octad_column(octad));
            stages.push(stage);
            class = below;
        }
    }
    (stages, class)
}

fn then_stages(start: impl IntoIterator<Item = Generator>, stages: &[Stage]) -> Word {
    start.into_iter().chain(stages.iter().rev().flat_map(Stage::generators)).collect()
}

/// A word in G_x0 that conjugates x_β to r, sign included, if r has type 2 (appendix C).
#[doc(hidden)]
pub fn word_to_short(r: Qx0) -> Option<Word> {
    if r.class().leech_type() != 2 {
        return None;
    }
    let (stages, class) = lower_short(r.class(), |octad| column(octad, 0));
    let (d, delta) = class.parts();
    let pair = delta.lightest();
    let pi = M24::with_first_column(column(least(!pair, 2), pair));
    // For ⟨e, β⟩ = 1, y_e adds λ_Ω to λ_β and x_e negates x_β.
    let e = Parker(Cocode::BETA.0);
    let y = (d != GolayWord::ZERO).then_some(Generator::Y(e));
    let word = then_stages(y.into_iter().chain([Generator::P(pi)]), &stages);
    let x = (Gx0::from_word(&word)?.conjugate(Qx0::BETA) != r).then_some(Generator::X(e));
    Some(x.into_iter().chain(word).collect())
}

/// A word in H that maps λ_Ω + λ_β to this class, if it is feasible: if it has type 2 and its sum
/// with λ_β has type 4 (appendix D).
#[doc(hidden)]
pub fn word_to_feasible(class: Leech2) -> Option<Word> {
    if class.leech_type() != 2 || (class + Leech2::BETA).leech_type() != 4 {
        return None;
    }
    let (mut stages, class) = lower_short(class, |octad| {
        let set = if octad & BETA == 0 { tetrad_beside(octad, BETA) } else { octad };
        column(least(set & !BETA, 2), BETA)
    });
    let standard = Leech2::OMEGA + Leech2::BETA;
    if class != standard {
        let pair = class.parts().1.lightest();
        stages.push(Stage::find(class, |below| below == standard, || column(pair, BETA)).0);
    }
    Some(then_stages([], &stages))
}
