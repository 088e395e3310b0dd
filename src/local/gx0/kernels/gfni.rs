//! The action on Q_x0 with GFNI and AVX-512.
//!
//! A register holds 16 rows, or eight *blocks* of 8×8 bits. `affine(x, m)` works block by block: bit j of
//! byte i of the result is the scalar product of byte i of x with byte 7 − j of m. So a product of
//! matrices is a few of those, between byte permutations that cut rows into blocks and back.

#![allow(unsafe_code, reason = "intrinsics")]

use std::arch::x86_64::*;
use std::mem::transmute;

use super::action::exchange_halves;
use crate::backend::x86::Avx512;
use crate::golay::parity;
use crate::local::gx0::Rows;
use crate::local::gx0::pauli::{HALF, OMEGA_BIT, Pauli, SIGN};

pub(super) type Wide = __m512i;

/// The register whose block `$q` has `$entry` as byte `$i`, as a constant.
macro_rules! blocks {
    ($q:ident, $i:ident => $entry:expr) => {
        const {
            let (mut bytes, mut n) = ([0u8; 64], 0usize);
            while n < 64 {
                let ($q, $i) = (n / 8, n % 8);
                bytes[n] = $entry as u8;
                let _ = ($q, $i);
                n += 1;
            }
            std::mem::transmute::<[u8; 64], Wide>(bytes)
        }
    };
}

/// The register whose row `$r` has `$entry` as byte `$b`, as a constant.
macro_rules! row_bytes {
    ($r:ident, $b:ident => $entry:expr) => {
        blocks!(q, i => {
            let ($r, $b) = (2 * q + i / 4, i % 4);
            $entry
        })
    };
}

/// The register whose row `$r` is `$entry`, as a constant.
macro_rules! rows {
    ($r:ident => $entry:expr) => {
        const {
            let (mut rows, mut $r) = ([0u32; 16], 0u32);
            while $r < 16 {
                rows[$r as usize] = $entry;
                $r += 1;
            }
            std::mem::transmute::<[u32; 16], Wide>(rows)
        }
    };
}
pub(super) use rows;

/// Defines functions of intrinsics, whose first argument is the proof that the CPU has them.
macro_rules! kernels {
    ($($(#[$doc:meta])* $visibility:vis fn $name:ident$(<const $constant:ident: $kind:ty>)?(
        $proof:tt: Avx512 $(, $argument:tt: $type:ty)*
    ) -> $result:ty $body:block)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        #[allow(unused_unsafe, reason = "some only call others")]
        $visibility fn $name$(<const $constant: $kind>)?($proof: Avx512 $(, $argument: $type)*) -> $result {
            // SAFETY: the first argument proves the instruction sets. Memory is reached by safe code
            // alone, and any bits are valid rows.
            unsafe { $body }
        }
    )*};
}
pub(super) use kernels;

/// An action, cut into the operands of `affine`: one register for each byte of the matrix that it maps.
///
/// Blocks 0 to 3 give the bytes of the sum of the chosen rows. Blocks 4 to 6 give, for each row, the parity
/// of the chosen rows before it whose Z part meets its X part: each such pair is a sign.
pub(super) type Operands = [Wide; 3];

kernels! {
    /// Rows 0 to 15, and 16 to 23 followed by zeros.
    pub(super) fn load(_: Avx512, rows: &Rows) -> [Wide; 2] {
        let low = rows.first_chunk().expect("24 rows");
        let high = transmute::<[u32; 8], __m256i>(*rows.last_chunk().expect("24 rows"));
        [transmute::<[u32; 16], Wide>(*low), _mm512_zextsi256_si512(high)]
    }

    fn store(_: Avx512, low: Wide, high: Wide) -> Rows {
        let mut rows = [0; 24];
        rows[..16].copy_from_slice(&transmute::<Wide, [u32; 16]>(low));
        rows[16..].copy_from_slice(&transmute::<__m256i, [u32; 8]>(_mm512_castsi512_si256(high)));
        rows
    }

    pub(super) fn splat(_: Avx512, row: u32) -> Wide {
        _mm512_set1_epi32(row as i32)
    }

    fn affine(_: Avx512, x: Wide, m: Wide) -> Wide {
        _mm512_gf2p8affine_epi64_epi8::<0>(x, m)
    }

    /// The operand for byte K, from the rows 8K to 8K + 7, which are in `rows`.
    fn operand<const K: usize>(w: Avx512, rows: Wide, x_parts: [Wide; 2]) -> Wide {
        let bytes = blocks!(q, i => 4 * ((8 * K + 7 - i) % 16) + if q < 4 { q } else { 0 });
        let second_bytes = blocks!(q, i => 4 * ((8 * K + 7 - i) % 16) + 1);
        let low = affine(w, x_parts[0], _mm512_permutexvar_epi8(bytes, rows));
        let high = affine(w, x_parts[1], _mm512_permutexvar_epi8(second_bytes, rows));
        _mm512_and_si512(_mm512_xor_si512(low, high), blocks!(q, i => earlier_rows(K, q, i)))
    }

    pub(super) fn operands(w: Avx512, low: Wide, high: Wide) -> Operands {
        // Blocks 4 to 6 hold the X parts. The others transpose, or do nothing.
        let (x_low, x_high) = (_mm512_srli_epi32::<12>(low), _mm512_srli_epi32::<12>(high));
        let first = _mm512_permutex2var_epi8(x_low, blocks!(q, i => 32 * (q % 4) + 4 * (7 - i)), x_high);
        let second =
            _mm512_permutex2var_epi8(x_low, blocks!(q, i => 32 * (q % 4) + 4 * (7 - i) + 1), x_high);
        let first = _mm512_and_si512(first, blocks!(q, i => if q < 4 { 0 } else { 255 }));
        let x_parts = [
            _mm512_or_si512(first, blocks!(q, i => if q < 4 { 128 >> i } else { 0 })),
            _mm512_and_si512(second, blocks!(q, i => if q < 4 { 0 } else { 15 })),
        ];
        [operand::<0>(w, low, x_parts), operand::<1>(w, low, x_parts), operand::<2>(w, high, x_parts)]
    }

    /// The blocks of the images of the rows 8H to 8H + 7.
    fn map_eight<const H: usize>(w: Avx512, rows: Wide, operands: &Operands) -> Wide {
        let a = affine(w, _mm512_permutexvar_epi8(blocks!(q, i => 32 * H + 4 * i), rows), operands[0]);
        let b = affine(w, _mm512_permutexvar_epi8(blocks!(q, i => 32 * H + 4 * i + 1), rows), operands[1]);
        let c = affine(w, _mm512_permutexvar_epi8(blocks!(q, i => 32 * H + 4 * i + 2), rows), operands[2]);
        _mm512_ternarylogic_epi32::<0x96>(a, b, c)
    }

    /// The images of the rows, from the blocks of each eight.
    fn images(w: Avx512, rows: Wide, first: Wide, second: Wide) -> Wide {
        let sums = _mm512_permutex2var_epi8(first, row_bytes!(r, b => 64 * (r / 8) + 8 * b + r % 8), second);
        let pairs =
            _mm512_permutex2var_epi8(first, row_bytes!(r, b => 64 * (r / 8) + 32 + 8 * b + r % 8), second);
        let signs = _mm512_popcnt_epi32(_mm512_and_si512(_mm512_or_si512(pairs, splat(w, SIGN)), rows));
        _mm512_xor_si512(sums, _mm512_and_si512(_mm512_slli_epi32::<24>(signs), splat(w, SIGN)))
    }

    /// The images of 16 Pauli matrices.
    pub(super) fn map(w: Avx512, rows: Wide, operands: &Operands) -> Wide {
        images(w, rows, map_eight::<0>(w, rows, operands), map_eight::<1>(w, rows, operands))
    }

    pub(super) fn compose(w: Avx512, first: &Rows, second: &Rows) -> Rows {
        let ([low, high], second) = (load(w, first), load(w, second));
        let operands = operands(w, second[0], second[1]);
        let last = map_eight::<0>(w, high, &operands);
        store(w, map(w, low, &operands), images(w, high, last, last))
    }

    /// Bit j of row i is the scalar product of the low 16 bits of row i of `a` and row j of `b`.
    /// If `MIRRORED`, that is bit 31 − j instead.
    pub(super) fn dots<const MIRRORED: bool>(w: Avx512, a: Wide, b: [Wide; 2]) -> Wide {
        let mut sum = _mm512_setzero_si512();
        for byte in 0..2 {
            let offset = _mm512_set1_epi8(byte);
            let of_a = _mm512_or_si512(blocks!(q, i => 32 * (q / 4) + 4 * i), offset);
            let of_b = blocks!(q, i => {
                let j = 8 * (q % 4) + 7 - i;
                4 * if MIRRORED { 31 - j } else { j }
            });
            let m = _mm512_permutex2var_epi8(b[0], _mm512_or_si512(of_b, offset), b[1]);
            sum = _mm512_xor_si512(sum, affine(w, _mm512_permutexvar_epi8(of_a, a), m));
        }
        join(w, sum)
    }

    /// Row j is the sum of the rows p of `b` for which row p of `a` has bit j.
    pub(super) fn transposed_times(w: Avx512, a: Wide, b: Wide) -> Wide {
        let mut sum = _mm512_setzero_si512();
        for half in 0..2 {
            let offset = _mm512_set1_epi8(32 * half);
            let of_a = _mm512_or_si512(blocks!(q, i => 4 * (7 - i) + q / 4), offset);
            let of_b = _mm512_or_si512(blocks!(q, i => 4 * (7 - i) + q % 4), offset);
            let x = affine(w, blocks!(q, i => 1 << i), _mm512_permutexvar_epi8(of_a, a));
            let m = affine(w, blocks!(q, i => 128 >> i), _mm512_permutexvar_epi8(of_b, b));
            sum = _mm512_xor_si512(sum, affine(w, x, m));
        }
        join(w, sum)
    }

    /// Rows from blocks, four for each eight rows.
    fn join(_: Avx512, blocks: Wide) -> Wide {
        _mm512_permutexvar_epi8(row_bytes!(r, b => 32 * (r / 8) + 8 * b + r % 8), blocks)
    }

    /// Row k is column k ± 12 with its halves exchanged.
    pub(super) fn invert_classes(w: Avx512, rows: &Rows) -> Rows {
        let [low, high] = load(w, rows);
        let low_exchanged = _mm512_permutex2var_epi32(low, rows!(r => (r + 12) % 24), high);
        let high_exchanged = _mm512_maskz_permutexvar_epi32(0xff, rows!(r => r + 4), low);
        let x_parts = [_mm512_srli_epi32::<12>(low_exchanged), _mm512_srli_epi32::<12>(high_exchanged)];
        let of_z = dots::<false>(w, rows!(r => 1 << r), x_parts);
        let of_x = dots::<false>(w, rows!(r => 1 << r), [low_exchanged, high_exchanged]);
        let low = _mm512_permutex2var_epi32(of_z, rows!(r => if r < 12 { r } else { r + 4 }), of_x);
        store(w, low, _mm512_alignr_epi32::<4>(of_x, of_x))
    }

    pub(super) fn preimage(w: Avx512, rows: &Rows, class: u32) -> u32 {
        let (form, mut products) = (splat(w, exchange_halves(class)), 0);
        for (half, rows) in load(w, rows).into_iter().enumerate() {
            let counts = _mm512_popcnt_epi32(_mm512_and_si512(rows, form));
            products |= u32::from(_mm512_test_epi32_mask(counts, splat(w, 1))) << (16 * half);
        }
        exchange_halves(products)
    }

    pub(super) fn negated(w: Avx512, rows: &Rows, signs: u32) -> Rows {
        let ([low, high], sign) = (load(w, rows), splat(w, SIGN));
        let low = _mm512_mask_xor_epi32(low, signs as u16, low, sign);
        store(w, low, _mm512_mask_xor_epi32(high, (signs >> 16) as u16, high, sign))
    }

    /// The sum of two actions and the identity, with the corrections of [`super::diagonal`].
    pub(super) fn corrected_sum(w: Avx512, parts: [&Rows; 2], point_row: u32, omegas: u32, signs: u32) -> Rows {
        let (a, b, omega) = (load(w, parts[0]), load(w, parts[1]), splat(w, 1 << OMEGA_BIT));
        let low = _mm512_ternarylogic_epi32::<0x96>(a[0], b[0], rows!(r => 1 << r));
        let high = _mm512_ternarylogic_epi32::<0x96>(a[1], b[1], rows!(r => 1 << (16 + r % 8)));
        let low = _mm512_mask_xor_epi32(low, omegas as u16, low, omega);
        let high = _mm512_mask_xor_epi32(high, (omegas >> 16) as u16, high, omega);
        negated(w, &store(w, low, _mm512_mask_xor_epi32(high, 0x80, high, splat(w, point_row))), signs)
    }

    /// Each chosen row meets the sum of those after it.
    pub(super) fn image<const OF_X: bool>(w: Avx512, rows: &Rows, selection: u32) -> Pauli {
        let ([low, high], zero) = (load(w, rows), _mm512_setzero_si512());
        let rows = if OF_X { _mm512_alignr_epi32::<12>(high, low) } else { low };
        let chosen = _mm512_maskz_mov_epi32((selection & HALF) as u16, rows);
        let (a, b) = (_mm512_alignr_epi32::<1>(zero, chosen), _mm512_alignr_epi32::<2>(zero, chosen));
        let three = _mm512_ternarylogic_epi32::<0x96>(chosen, a, b);
        let (a, b) = (_mm512_alignr_epi32::<3>(zero, three), _mm512_alignr_epi32::<6>(zero, three));
        let nine = _mm512_ternarylogic_epi32::<0x96>(three, a, b);
        let tails = _mm512_xor_si512(nine, _mm512_alignr_epi32::<9>(zero, three));
        let after = _mm512_srli_epi32::<12>(_mm512_xor_si512(tails, chosen));
        let crossings = _mm512_popcnt_epi32(_mm512_and_si512(_mm512_and_si512(after, chosen), splat(w, HALF)));
        let odd = parity(_mm512_test_epi32_mask(crossings, splat(w, 1)).into());
        Pauli(_mm512_cvtsi512_si32(tails) as u32 ^ (u32::from(odd) << 24))
    }
}

/// The mask for byte i of block q of operand k. A product has its X factors, rows 12 to 23, first.
const fn earlier_rows(k: usize, q: usize, i: usize) -> u8 {
    if q < 4 || q == 7 {
        return if q < 4 { 255 } else { 0 };
    }
    let (later, mut mask, mut j) = (8 * (q - 4) + 7 - i, 0, 0);
    while j < 8 {
        mask |= (((8 * k + j + 12) % 24 < (later + 12) % 24) as u8) << j;
        j += 1;
    }
    mask
}
