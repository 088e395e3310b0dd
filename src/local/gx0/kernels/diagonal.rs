//! The generators y_f, whose R is diagonal, from tables that stay in the cache.
//!
//! The rows of y_f are linear in f, but for their signs, their factors x_Ω, and the row of x_{0}.

use std::sync::LazyLock;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use crate::backend::lanes::Lanes;
use crate::backend::simd::Simd;
use crate::golay::{GolayWord, Parker};
use crate::local::gx0::pauli::{OMEGA_BIT, POINT_BIT, SIGN, Spinor};
use crate::local::gx0::{Gx0, Rows};

/// The y_f for f below 64, and then for the multiples of 64.
static PARTS: LazyLock<Vec<Gx0>> =
    LazyLock::new(|| (0..64).chain((0..2048).step_by(64)).map(by_definition).collect());

/// For each f, zero or else what the sum of its two parts lacks: the row of x_{0} in bits 0-24, the x_Ω
/// of the rows 12 to 22 in bits 25-35, and the signs of the rows 0 to 22 in bits 36-58.
static CORRECTIONS: [AtomicU64; 2048] = [const { AtomicU64::new(0) }; 2048];

fn by_definition(f: u16) -> Gx0 {
    Gx0::from_action(|r| r.conjugate_by_y(Parker(f)), Spinor(f.into()))
}

/// The two parts of f.
#[inline(always)]
fn parts(f: u16) -> [&'static Rows; 2] {
    let parts = &PARTS[..96];
    [&parts[usize::from(f) % 64].rows, &parts[64 + usize::from(f) / 64 % 32].rows]
}

#[cold]
fn find_correction(f: u16) -> u64 {
    let (rows, [low, high]) = (by_definition(f).rows, parts(f));
    let lack = |k: usize| u64::from(rows[k] ^ low[k] ^ high[k] ^ (1 << k));
    let omegas = (0..11).fold(0, |bits, k| bits | (((lack(12 + k) >> OMEGA_BIT) & 1) << k));
    let signs = (0..POINT_BIT).fold(0, |bits, k| bits | ((lack(k) >> 24) << k));
    let correction = lack(POINT_BIT) | (omegas << 25) | (signs << 36) | (1 << 63);
    CORRECTIONS[usize::from(f)].store(correction, Relaxed);
    correction
}

/// Starts to bring what y_f needs into the cache.
#[inline(always)]
pub(super) fn fetch(simd: impl Simd, f: GolayWord) {
    simd.fetch(&CORRECTIONS[usize::from(f.0)]);
}

/// y_f for f below 2048. It maps f_0 to f_f, and its R has the chosen sign.
#[inline(always)]
pub(in crate::local::gx0) fn y<S: Simd>(simd: S, f: GolayWord) -> Gx0 {
    let correction = match CORRECTIONS[usize::from(f.0)].load(Relaxed) {
        0 => find_correction(f.0),
        known => known,
    };
    let (point_row, signs) = (correction as u32 & 0x1ff_ffff, (correction >> 36) as u32);
    let omegas = ((correction >> 25) as u32 & 0x7ff) << 12;
    let ([low, high], mut rows) = (parts(f.0), [0; 24]);
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        let rows = super::gfni::corrected_sum(wide, [low, high], point_row, omegas, signs);
        return Gx0::new(rows, Spinor(f.number()));
    }
    for (v, chunk) in rows.as_chunks_mut().0.iter_mut().enumerate() {
        let mut sum = Lanes::at(simd, low, 8 * v).xor(Lanes::at(simd, high, 8 * v));
        sum = sum.xor(Lanes::at(simd, &Gx0::IDENTITY.rows, 8 * v));
        for (selection, factor) in
            [(signs, SIGN), (omegas, 1 << OMEGA_BIT), (1 << POINT_BIT, point_row)]
        {
            let chosen = Lanes::spread(Lanes::splat(simd, selection), 8 * v as u32);
            sum = sum.xor(chosen.and(Lanes::splat(simd, factor)));
        }
        *chunk = sum.store();
    }
    Gx0::new(rows, Spinor(f.number()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::backend::Backend;
    use crate::backend::simd::kernel;

    #[test]
    fn every_y_has_the_rows_of_its_definition() {
        for (backend, f) in
            Backend::available().into_iter().flat_map(|b| (0..2048).map(move |f| (b, f)))
        {
            assert_eq!(kernel!(backend, simd => y(simd, GolayWord(f))).rows, by_definition(f).rows);
        }
    }
}
