//! The Golay code, its cocode, M24 and the Parker loop (the paper's sections 3.1 and 3.2).
//!
//! The points are 0..24, and a set of points is a mask with bit `i` for point `i`. Column `m` is
//! {4m, .., 4m + 3}. All bases and numberings are Seysen's, as in mmgroup.

mod automorphism;
mod cocode;
mod code;
mod m24;
mod parker;

pub use automorphism::LoopAutomorphism;
pub use cocode::Cocode;
pub(crate) use cocode::octad_through;
pub use code::GolayWord;
pub use m24::M24;
pub use parker::Parker;

/// The set of all 24 points.
pub(crate) const ALL_POINTS: u32 = 0xff_ffff;

/// Whether an odd number of bits is set.
#[inline(always)]
pub(crate) const fn parity(bits: u32) -> bool {
    bits.count_ones() & 1 != 0
}

/// The positions of the set bits, in increasing order.
pub(crate) fn points(mut set: u32) -> impl Iterator<Item = u8> + Clone {
    std::iter::from_fn(move || {
        let point = (set != 0).then(|| set.trailing_zeros() as u8);
        set &= set.wrapping_sub(1);
        point
    })
}

/// Bit `k` of the result is the parity of `set & forms[k]`.
const fn evaluate_forms(set: u32, forms: &[u32; 12]) -> u16 {
    let (mut value, mut k) = (0, 0);
    while k < 12 {
        value |= (parity(set & forms[k]) as u16) << k;
        k += 1;
    }
    value
}

/// A linear map from sets of points to 12 bits, tabulated a byte at a time.
struct LinearMap([[u16; 256]; 3]);

impl LinearMap {
    const fn new(forms: &[u32; 12]) -> Self {
        let (mut table, mut n) = ([[0; 256]; 3], 0);
        while n < 768 {
            table[n / 256][n % 256] = evaluate_forms((n as u32 % 256) << (n / 256 * 8), forms);
            n += 1;
        }
        Self(table)
    }

    #[inline(always)]
    const fn at(&self, set: u32) -> u16 {
        let [low, middle, high, _] = set.to_le_bytes();
        self.0[0][low as usize] ^ self.0[1][middle as usize] ^ self.0[2][high as usize]
    }
}
