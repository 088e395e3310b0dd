//! The traces of an element of G_x0 on the summands of the representation.

#![allow(
    clippy::needless_range_loop,
    reason = "kernels keep to plain loops, which are always inlined"
)]

use std::sync::OnceLock;

use super::Gx0;
use super::kernels::product;
use super::pauli::{CLASS, HALF, Pauli, Spinor};
use crate::backend::Backend;
use crate::backend::simd::{Simd, kernel, row};
use crate::golay::{Cocode, parity};
use crate::leech::{Leech2, Leech3};
use crate::local::Qx0;

impl Gx0 {
    /// The traces of R, of R² and of F, for one of the two pairs ±(R, F).
    pub(crate) fn matrix_traces(&self) -> [i32; 3] {
        let mut classes = [[0; 8]; 3];
        for (i, class) in (0..).zip(classes.as_flattened_mut()) {
            *class = (Cocode::point(0) + Cocode::point(i)).number();
        }
        self.map_classes(&mut classes);
        kernel!(Backend::current(), simd => {
            let [trace, square] = self.traces_of_r(simd, classes.as_flattened());
            [trace, square, self.trace_of_f(simd)]
        })
    }

    /// The traces of R and R², from the classes of the images of the short vectors w_i = 4(η_0 − η_i).
    ///
    /// R is known on e = (−3, 1, .., 1), and ⟨w_i, e⟩ = −16 gives the sign of each image. Then
    /// 80η_0 = 4e + Σ w_i, and 8η_i = 8η_0 − 2w_i.
    #[inline(always)]
    fn traces_of_r(&self, simd: impl Simd, classes: &[u32]) -> [i32; 2] {
        let (mut images, mut first) = ([[0i8; 32]; 24], [0i16; 32]);
        for (sum, x) in first.iter_mut().zip(short_vector(simd, self.short)) {
            *sum = 4 * i16::from(x);
        }
        for i in 1..24 {
            let w = Leech3::of_short(Leech2(classes[i]));
            let wrong = u32::from(w.dot(self.short) != 2).wrapping_neg();
            images[i] =
                short_vector(simd, Leech3 { negative: w.negative ^ (w.support & wrong), ..w });
            for (sum, x) in first.iter_mut().zip(images[i]) {
                *sum += i16::from(x);
            }
        }
        // The rows of 8R.
        let mut rows = [[0i16; 32]; 24];
        for (row, image) in rows.iter_mut().zip(&images) {
            for j in 0..32 {
                row[j] = first[j] / 10 - 2 * i16::from(image[j]);
            }
        }
        let (mut trace, mut square) = (0, 0);
        for i in 0..24 {
            trace += rows[i][i];
            square += rows[i][i] * rows[i][i];
            for j in 0..i {
                square += 2 * rows[i][j] * rows[j][i];
            }
        }
        [i32::from(trace / 8), i32::from(square / 64)]
    }

    /// With f_a the anchor, the trace is a positive multiple of Σ ⟨f_a·P^g, f_0·P⟩ over the Pauli
    /// matrices P up to sign. The nonzero terms form an affine space, and are a Gauss sum.
    #[inline(always)]
    fn trace_of_f(&self, simd: impl Simd) -> i32 {
        // Each entry is P in bits 0-23, below the X part of P^g·P. The last looks for that to be a.
        let mut space = [u64::from(self.anchor.index()) << 24; 25];
        for k in 0..24 {
            space[k] = (u64::from(Pauli(self.rows[k] ^ (1 << k)).x()) << 24) | (1 << k);
        }
        let (mut basis, mut dimension, mut rank_of_row) = ([0; 24], 0, 0);
        for k in 0..24 {
            rank_of_row += usize::from(k < 12 && space[k] >> 24 != 0);
            basis[dimension] = space[k] as u32;
            dimension += usize::from(!eliminate(&mut space, k));
        }
        if space[24] >> 24 != 0 {
            return 0;
        }
        let origin = space[24] as u32;
        // The form pairs v with w by the X part of v and the Z part of w·w^g.
        let (origin_sign, origin_z) = self.term(simd, origin);
        let mut vectors = [0; 24];
        for k in 0..dimension {
            let (sign, z) = self.term(simd, origin ^ basis[k]);
            vectors[k] =
                (basis[k] & (HALF << 12)) | (z ^ origin_z) | (u32::from(sign ^ origin_sign) << 24);
        }
        let meets = |v: u32, w: u32| u32::from(parity((v >> 12) & w & HALF));
        let (mut left, mut doublings, mut negative) = (dimension, 0, origin_sign);
        while left > 0 {
            left -= 1;
            doublings += 1;
            let v = vectors[left];
            let Some(partner) = vectors[..left].iter().position(|&w| meets(v, w) != 0) else {
                if v >> 24 != 0 {
                    return 0;
                }
                continue;
            };
            left -= 1;
            let w = vectors[partner];
            vectors[partner] = vectors[left];
            negative ^= (v & w) >> 24 != 0;
            for u in &mut vectors[..left] {
                let (by_w, by_v) = (meets(*u, v), meets(*u, w));
                *u ^= (v * by_v) ^ (w * by_w) ^ ((by_v & by_w) << 24);
            }
        }
        // Row 0 of F has 2^rank entries ±2^(−rank/2), and 2^(12 − rank) diagonal P give each.
        let size = 1 << (doublings + rank_of_row / 2 - 12);
        if negative { -size } else { size }
    }

    /// Whether ⟨f_a·P^g, f_0·P⟩ is negative, and the Z part of P^g·P.
    #[inline(always)]
    fn term(&self, simd: impl Simd, p: u32) -> (bool, u32) {
        let image = Pauli::of(product::conjugate(simd, self, Pauli(p).in_qx0()));
        let signs = [self.anchor.times(image), Spinor::ORIGIN.times(Pauli(p))];
        (signs[0].is_negative() ^ signs[1].is_negative(), (image.0 ^ p) & HALF)
    }

    /// The trace on 98280_x: the short elements of Q_x0 that it fixes, less those that it negates.
    pub(crate) fn trace_on_short_elements(&self) -> i32 {
        if let Some(r) = self.to_qx0() {
            // It fixes every class, and Co1 is transitive on those of each type.
            static BY_TYPE: [OnceLock<i32>; 5] = [const { OnceLock::new() }; 5];
            let sum = || Leech2::shorts().map(|s| if s.dot(r.class()) { -1 } else { 1 }).sum();
            return *BY_TYPE[usize::from(r.class().leech_type())].get_or_init(sum);
        }
        kernel!(Backend::current(), simd => {
            let mut space = [0; 24];
            for k in 0..24 {
                space[k] = (u64::from((self.rows[k] & CLASS) ^ (1 << k)) << 24) | (1 << k);
            }
            // The fixed classes, each with the sign that it gets. That is linear.
            let (mut basis, mut dimension) = ([0; 24], 0);
            for k in 0..24 {
                if !eliminate(&mut space, k) {
                    let r = Qx0::positive(Pauli(space[k] as u32).class());
                    basis[dimension] = product::conjugate(simd, self, r).0;
                    dimension += 1;
                }
            }
            let (mut r, mut trace) = (Qx0::IDENTITY, 0);
            for n in 1..1u32 << dimension {
                r.0 ^= basis[n.trailing_zeros() as usize];
                trace += i32::from(r.class().is_short()) * (1 - 2 * i32::from(r.is_negative()));
            }
            trace
        })
    }
}

/// Clears one bit above the 24th of entry k from all later entries, and tells whether there is one.
#[inline(always)]
fn eliminate<const N: usize>(space: &mut [u64; N], k: usize) -> bool {
    let (pivot, high) = (space[k], space[k] & !u64::from(CLASS));
    let bit = high & high.wrapping_neg();
    for (j, entry) in space.iter_mut().enumerate() {
        *entry ^= pivot & u64::from((j > k) & (*entry & bit != 0)).wrapping_neg();
    }
    bit != 0
}

/// The coordinates of the short vector with these residues mod 3, followed by zeros.
#[inline(always)]
fn short_vector<S: Simd>(s: S, u: Leech3) -> [i8; 32] {
    use std::hint::select_unpredictable as select;
    let (count, all) = (u.support.count_ones(), s.load(&const { row!(k => -((k < 24) as i8)) }));
    // In the shape (3 1²³) the coordinates that are 3 mod 4 form a code word, which has even weight.
    let at_zero = select(count == 23, select(parity(u.negative), 3, -3), 0);
    let unit = select(count == 23, 1, select(count == 8, -2, 4));
    let signed = s.select(spread_bits(s, u.negative), s.splat8(-unit), s.splat8(unit));
    s.store(s.select(spread_bits(s, u.support), signed, s.and(all, s.splat8(at_zero))))
}

/// Byte k is −1 if bit k is set, and else 0.
#[inline(always)]
fn spread_bits<S: Simd>(s: S, bits: u32) -> S::V {
    let [a, b, c, _] = bits.to_le_bytes();
    let bytes = s.splat64(&[a as i8, b as i8, c as i8, 0, 0, 0, 0, 0]);
    let bytes = s.lookup16(bytes, s.load(&const { row!(k => k / 8) }));
    let missing = s.and_not(s.load(&const { row!(k => 1u8 << (k % 8)) }), bytes);
    s.greater8(s.splat8(i8::MIN + 1), s.xor(missing, s.splat8(i8::MIN)))
}
