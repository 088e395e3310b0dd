//! The signs of entries of F(gh) with GFNI and AVX-512, in the notation of [`super::gauss`].
//!
//! Here nothing branches. The diagonal terms S(x)T(y) are the solutions of 12 linear equations in x and y,
//! and their signs and their bilinear form are products of matrices. Only the elimination and the splitting
//! into planes are long chains, and those run side by side for four entries.

#![allow(unsafe_code, reason = "intrinsics")]

use std::arch::x86_64::*;

use super::TOGETHER;
use super::gauss::Entry;
use super::gfni::{Wide, dots, kernels, load, map, operands, rows, splat, transposed_times};
use crate::backend::x86::Avx512;
use crate::local::gx0::pauli::{HALF, SIGN};

/// In a row of the quadratic form, bit 31 − k is the product with row k, and this bit is q.
const Q: u32 = 1 << 19;

kernels! {
    /// The T_p, the S_j, and then X(b + c), which leads from the anchor to the entry.
    fn factors(w: Avx512, entry: &Entry) -> [Wide; 2] {
        let (h, gh, row, sign) = (load(w, entry.h)[0], load(w, entry.gh)[0], entry.row, splat(w, SIGN));
        let target = splat(w, (row.end.index() ^ entry.column) << 12);
        let low = _mm512_permutex2var_epi32(h, rows!(r => if r < 12 { r } else { r + 4 }), gh);
        let high = _mm512_maskz_permutex2var_epi32(0x1ff, gh, rows!(r => if r < 8 { r + 4 } else { 16 }), target);
        let signs = row.middle.index() | (row.index << 12);
        [
            _mm512_mask_xor_epi32(low, signs as u16, low, sign),
            _mm512_mask_xor_epi32(high, (signs >> 16) as u16, high, sign),
        ]
    }

    fn lowest_bits(_: Avx512, rows: Wide) -> Wide {
        _mm512_and_si512(rows, _mm512_sub_epi32(_mm512_setzero_si512(), rows))
    }

    /// The form, from the equations in reduced echelon form; and the sign of the term that reaches the entry.
    fn quadratic_form(w: Avx512, entry: &Entry, factors: [Wide; 2], equations: Wide) -> (Wide, bool) {
        // Row j < 12 is the solution for a free x_j, or else zero. Row 12 is one for the target.
        let bound = transposed_times(w, _mm512_srli_epi32::<12>(equations), lowest_bits(w, equations));
        let solutions = _mm512_xor_si512(bound, rows!(r => if r < 12 { 1 << (12 + r) } else { 0 }));
        let terms = map(w, solutions, &operands(w, factors[0], factors[1]));
        let signs = _mm512_popcnt_epi32(_mm512_and_si512(terms, splat(w, SIGN | entry.row.end.index())));
        let zero = _mm512_setzero_si512();
        let m = _mm512_and_si512(_mm512_srli_epi32::<12>(load(w, entry.g)[0]), splat(w, HALF));
        let commutators = dots::<false>(w, solutions, [m, zero]);
        // The products with row 12 land on Q, and shift the form by the target's term.
        let form = dots::<true>(w, _mm512_srli_epi32::<12>(solutions), [commutators, zero]);
        let q = _mm512_and_si512(_mm512_slli_epi32::<19>(signs), splat(w, Q));
        let target_is_negative = _mm512_mask_test_epi32_mask(1 << 12, signs, splat(w, 1)) != 0;
        (_mm512_maskz_xor_epi32(HALF as u16, form, q), target_is_negative)
    }

    /// Takes one hyperbolic plane out of the form, if there is one. Its sum is negative if Q is returned.
    /// The entry is not zero, so q vanishes on the radical, and any nonzero row will do.
    fn split_plane(w: Avx512, form: &mut Wide) -> Wide {
        let nonzero = _mm512_maskz_compress_epi32(_mm512_test_epi32_mask(*form, *form), *form);
        let first = _mm512_broadcastd_epi32(_mm512_castsi512_si128(nonzero));
        let second = _mm512_permutexvar_epi32(_mm512_lzcnt_epi32(first), *form);
        let own_bits = rows!(r => if r < 12 { 1 << (31 - r) } else { 0 });
        let meets_first = _mm512_test_epi32_mask(first, own_bits);
        let meets_second = _mm512_test_epi32_mask(second, own_bits);
        let added = _mm512_mask_xor_epi32(second, meets_second, second, splat(w, Q));
        *form = _mm512_mask_xor_epi32(*form, meets_second, *form, first);
        *form = _mm512_mask_xor_epi32(*form, meets_first, *form, added);
        _mm512_and_si512(first, second)
    }

    pub(super) fn negatives(w: Avx512, entries: &[Entry]) -> u32 {
        let zero = _mm512_setzero_si512();
        let (mut all_factors, mut systems) = ([[zero; 2]; TOGETHER], [zero; TOGETHER]);
        for (k, entry) in entries.iter().enumerate() {
            let [low, high] = factors(w, entry);
            let x_parts = [_mm512_srli_epi32::<12>(low), _mm512_srli_epi32::<12>(high)];
            systems[k] = dots::<false>(w, rows!(r => (1 << r) & HALF), x_parts);
            all_factors[k] = [low, high];
        }
        // A pivot is the lowest bit, so y is bound rather than x. The y that stay free are in the radical.
        let [mut a, mut b, mut c, mut d] = systems;
        for p in 0..12 {
            for equations in [&mut a, &mut b, &mut c, &mut d] {
                let pivot = _mm512_permutexvar_epi32(splat(w, p), *equations);
                let others = _mm512_mask_test_epi32_mask(!(1 << p), *equations, lowest_bits(w, pivot));
                *equations = _mm512_mask_xor_epi32(*equations, others, *equations, pivot);
            }
        }
        let (systems, mut forms, mut bits) = ([a, b, c, d], [zero; TOGETHER], 0);
        for (k, entry) in entries.iter().enumerate() {
            let (form, negative) = quadratic_form(w, entry, all_factors[k], systems[k]);
            (forms[k], bits) = (form, bits | (u32::from(negative ^ entry.row.end.is_negative()) << k));
        }
        let ([mut a, mut b, mut c, mut d], mut signs) = (forms, zero);
        for _ in 0..6 {
            for (k, form) in [&mut a, &mut b, &mut c, &mut d].into_iter().enumerate() {
                signs = _mm512_mask_xor_epi32(signs, 1 << k, signs, split_plane(w, form));
            }
        }
        bits ^ u32::from(_mm512_test_epi32_mask(signs, splat(w, Q)))
    }
}
