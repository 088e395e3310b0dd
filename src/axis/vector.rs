//! An axis as a vector mod 15, and what its coordinates say of its orbit (the paper's section 8).

use super::{Axis, FeasibleOrbit, Orbit, Turn};
use crate::error::{Error, Result};
use crate::leech::{Leech2, Leech3, Subspace};
use crate::local::{Exponent, Generator, Qx0, Word};
use crate::rep::{Modulus, Vector};

/// No set S_k that is used has more classes, and no span or radical a greater dimension. The bounds
/// keep the work small for vectors that are not axes.
const MOST_CLASSES: usize = 891;
const MOST_DIMENSIONS: usize = 8;

/// The modulus of the paper's reduction.
pub(crate) fn fifteen() -> Modulus {
    Modulus::new(15).expect("15 is odd")
}

/// A vector mod 15 that looks like the axis of a 2A involution, with its orbit under G_x0.
///
/// The orbit is read from the 24×24 matrix M(v) alone, with no pass over the vector. That does not prove
/// it an axis; [`InvolutionAxis`](crate::group::InvolutionAxis) does.
///
/// ```
/// use mmrs::axis::VectorAxis;
/// use mmrs::rep::{Modulus, Vector};
///
/// let v = Vector::v_plus(Modulus::new(15)?);
/// assert_eq!(VectorAxis::new(v)?.orbit().name(), "2A");
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VectorAxis {
    vector: Vector,
    orbit: Orbit,
}

impl VectorAxis {
    /// Identifies the orbit of a vector mod 15 by the paper's norms and ranks.
    ///
    /// # Errors
    /// If the modulus is not 15, or the vector has the invariants of no orbit.
    pub fn new(vector: Vector) -> Result<Self> {
        if vector.modulus() != fifteen() {
            return Err(Error::ModulusMismatch { expected: 15, found: vector.modulus().get() });
        }
        let orbit = Matrix(vector.matrix()).orbit().ok_or(Error::NotAnAxis)?;
        Ok(Self { vector, orbit })
    }

    /// The vector.
    pub fn vector(&self) -> &Vector {
        &self.vector
    }

    /// Its orbit under G_x0.
    pub fn orbit(&self) -> Orbit {
        self.orbit
    }

    /// Its orbit under H, supposing that it is feasible.
    pub fn feasible_orbit(&self) -> FeasibleOrbit {
        FeasibleOrbit { orbit: self.orbit, meets_beta: self.matrix().value(Leech2::BETA) != 0 }
    }

    pub(crate) fn matrix(&self) -> Matrix {
        Matrix(self.vector.matrix())
    }

    /// The paper's U(v), in increasing order.
    #[doc(hidden)]
    pub fn u(&self) -> Vec<Leech2> {
        let s = |k: u8| {
            Some(self.vector.short_classes_with(k))
                .filter(|s| s.len() <= MOST_CLASSES)
                .unwrap_or_default()
        };
        let kernel = |k: u8| Vec::from_iter(self.matrix().kernel_class(k));
        let list = |space: Subspace| {
            if space.dimension() <= MOST_DIMENSIONS {
                space.classes().collect()
            } else {
                Vec::new()
            }
        };
        let radical = |k: u8| list(Subspace::span(s(k)).radical());
        let sum = |a: Vec<Leech2>, b: Vec<Leech2>| {
            a.iter().flat_map(|&a| b.iter().map(move |&b| a + b)).collect()
        };
        let mut u: Vec<Leech2> = match self.orbit {
            Orbit::O2A => Vec::new(),
            Orbit::O2B => list(Subspace::span(s(4))),
            Orbit::O4A => kernel(0),
            Orbit::O4B | Orbit::O4C => radical(1),
            Orbit::O6A => sum(kernel(2), s(5)),
            Orbit::O6C => list(Subspace::span(s(3))),
            Orbit::O8B => sum(s(1), s(1)),
            Orbit::O6F | Orbit::O12C => radical(7),
            Orbit::O10A => sum(s(3), s(1)),
            Orbit::O10B => radical(4),
        };
        u.sort_unstable();
        u.dedup();
        u
    }

    /// The paper's U₄(v): the frames from which a power of τ leads to a lower level.
    #[doc(hidden)]
    pub fn u4(&self) -> Vec<Leech2> {
        self.u().into_iter().filter(|class| class.leech_type() == 4).collect()
    }

    /// The paper's U_f(v): the short classes u + λ_β for u in U₄(v).
    #[doc(hidden)]
    pub fn u_feasible(&self) -> Vec<Leech2> {
        self.u4().into_iter().map(|u| u + Leech2::BETA).filter(|s| s.leech_type() == 2).collect()
    }

    pub(crate) fn times(&self, word: &Word) -> Option<Self> {
        Self::new(self.vector.times(word)).ok()
    }
}

impl Axis for VectorAxis {
    fn short_involution(&self) -> Option<Qx0> {
        if self.orbit != Orbit::O2A {
            return None;
        }
        // ax(r) has coordinate −2 at X_r.
        let r = Qx0::positive(self.matrix().kernel_class(2)?);
        Some(r.negated_if(self.vector.short_coordinate(r)? != 13))
    }

    fn visit_frames(&self, mut visit: impl FnMut(&[u32])) {
        visit(&self.u4().into_iter().map(Leech2::number).collect::<Vec<u32>>());
    }

    fn step(&mut self, turn: &Turn, k: Exponent) -> Option<()> {
        *self = self.times(&turn.word_with(k))?;
        Some(())
    }

    fn step_down(&mut self, turn: &Turn) -> Option<Exponent> {
        let level = self.orbit.level();
        self.step(turn, Exponent::One)?;
        if self.orbit.level() < level {
            return Some(Exponent::One);
        }
        *self = self.times(&Word::from_iter([Generator::T(Exponent::One)]))?;
        (self.orbit.level() < level).then_some(Exponent::Two)
    }
}

/// The symmetric matrix M(v) mod 15.
pub(crate) struct Matrix(pub(crate) [[u8; 24]; 24]);

impl Matrix {
    fn orbit(&self) -> Option<Orbit> {
        let value_at_kernel =
            || self.kernel_class(2).filter(|r| r.leech_type() == 2).map(|r| self.value(r));
        Some(match self.norm() {
            4 if self.rank3(2) == 2 => Orbit::O10A,
            4 if value_at_kernel()? == 4 => Orbit::O2A,
            4 if value_at_kernel()? == 7 => Orbit::O6A,
            8 if self.rank3(0) == 8 => Orbit::O2B,
            8 if self.rank3(0) == 24 => Orbit::O10B,
            14 if self.rank3(0) == 23 => Orbit::O4A,
            14 if self.rank3(0) == 8 => Orbit::O6F,
            13 => Orbit::O4B,
            3 => Orbit::O4C,
            5 => Orbit::O6C,
            2 => Orbit::O8B,
            10 => Orbit::O12C,
            _ => return None,
        })
    }

    /// The sum of the squares of the entries, mod 15.
    pub(crate) fn norm(&self) -> u32 {
        self.0.as_flattened().iter().map(|&x| u32::from(x).pow(2)).sum::<u32>() % 15
    }

    /// M(v, λ) = w·M·wᵀ mod 15, for a shortest vector w of a class of type 2.
    pub(crate) fn value(&self, class: Leech2) -> i32 {
        let w = class.shortest_vector().coordinates();
        let terms = (0..576).map(|n| w[n / 24] * w[n % 24] * i32::from(self.0[n / 24][n % 24]));
        terms.sum::<i32>().rem_euclid(15)
    }

    /// The rank of M − k mod 3.
    pub(crate) fn rank3(&self, k: u8) -> usize {
        24 - self.kernel3(k).len()
    }

    /// If M − k has rank 23 mod 3: the class of the vector of type at most 4 that spans its kernel.
    pub(crate) fn kernel_class(&self, k: u8) -> Option<Leech2> {
        match self.kernel3(k)[..] {
            [vector] => vector.short_lift().map(|u| u.class()),
            _ => None,
        }
    }

    /// A basis of the kernel of M − k mod 3, by row reduction beside the unit matrix.
    fn kernel3(&self, k: u8) -> Vec<Leech3> {
        let mut rows: Vec<[u8; 48]> = (0..24)
            .map(|i| {
                let entry = |j: usize| (self.0[i][j] + u8::from(i == j) * 2 * k) % 3;
                std::array::from_fn(|j| if j < 24 { entry(j) } else { u8::from(j == 24 + i) })
            })
            .collect();
        for column in 0..24 {
            let Some(position) = rows.iter().position(|row| row[column] != 0) else { continue };
            let pivot = rows.swap_remove(position);
            for row in &mut rows {
                let factor = 2 * row[column] * pivot[column] % 3;
                row.iter_mut().zip(pivot).for_each(|(x, y)| *x = (*x + factor * y) % 3);
            }
        }
        rows.iter().map(|row| Leech3::new(std::array::from_fn(|j| row[24 + j].into()))).collect()
    }
}
