//! Many vectors side by side, a cache line for each coordinate.

use crate::error::Result;
use crate::rep::layout::Row;
use crate::rep::{Basis, DIMENSION, Modulus};

/// One coordinate of all the vectors.
///
/// Modulo 3, the rows have a bit for each of 256 vectors: whether the entry is 1, and whether it is −1.
/// So a change of sign exchanges them. Otherwise they have 64 centred residues.
pub(super) type Cell = [Row; 2];

/// The number of cells. As a power of two it turns checks of bounds into masks.
pub(super) const CELLS: usize = (DIMENSION + 1).next_power_of_two();

/// A cell or its negative, as 64 times its number plus 32 for the sign. Cell 0 is always zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Wire(u32);

impl Wire {
    pub(super) const ZERO: Self = Self(0);

    #[inline(always)]
    pub(super) fn new(cell: u32, negative: bool) -> Self {
        Self(64 * cell + 32 * u32::from(negative))
    }

    /// Where a coordinate is before the first gate.
    pub(super) fn input(basis: Basis) -> Self {
        Self::new(basis.index() as u32 + 1, false)
    }

    /// A copy in a scalar register. Otherwise the compiler decodes four wires in a vector register,
    /// and takes longer to get them out again.
    #[inline(always)]
    pub(super) fn scalar(&self) -> Self {
        // SAFETY: a reference is valid for reads.
        unsafe { std::ptr::read_volatile(self) }
    }

    #[inline(always)]
    pub(super) fn cell(self) -> usize {
        self.0 as usize / 64 % CELLS
    }

    /// The row of its cell that its sign bit selects, counted through all cells.
    #[inline(always)]
    pub(super) fn row(self) -> usize {
        self.0 as usize / 32 % (2 * CELLS)
    }

    /// 1 if it is negated, else 0.
    #[inline(always)]
    pub(super) fn sign_bit(self) -> usize {
        self.0 as usize / 32 % 2
    }

    #[inline(always)]
    pub(super) fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ (32 * u32::from(negate)))
    }
}

/// The cells of all coordinates. They take 16 MiB.
pub(in crate::rep) struct Cells {
    modulus: Modulus,
    buffer: Vec<i8>,
    offset: usize,
}

impl Cells {
    pub(in crate::rep) fn zero(modulus: Modulus) -> Result<Self> {
        let (mut buffer, size) = (Vec::new(), size_of::<[Cell; CELLS]>() + size_of::<Cell>());
        buffer.try_reserve_exact(size)?;
        #[cfg(target_os = "linux")]
        prefer_huge_pages(buffer.spare_capacity_mut());
        buffer.resize(size, 0);
        let offset = buffer.as_ptr().addr().wrapping_neg() % size_of::<Cell>();
        Ok(Self { modulus, buffer, offset })
    }

    pub(super) fn modulus(&self) -> Modulus {
        self.modulus
    }

    #[inline(always)]
    pub(super) fn all(&self) -> &[Cell; CELLS] {
        let cells = self.buffer[self.offset..].as_chunks().0.as_chunks().0;
        cells.first_chunk().expect("there is room to align")
    }

    #[inline(always)]
    pub(super) fn all_mut(&mut self) -> &mut [Cell; CELLS] {
        let cells = self.buffer[self.offset..].as_chunks_mut().0.as_chunks_mut().0;
        cells.first_chunk_mut().expect("there is room to align")
    }

    /// Makes all vectors zero.
    pub(in crate::rep) fn clear(&mut self) {
        self.all_mut()[..=DIMENSION].as_flattened_mut().as_flattened_mut().fill(0);
    }

    /// Turns each vector k, which must be zero, into the basis vector `units[k]`.
    pub(in crate::rep) fn set_units(&mut self, units: &[Basis]) {
        for (k, &unit) in units.iter().enumerate() {
            let (byte, bit) = if self.modulus == Modulus::THREE { (k / 8, k % 8) } else { (k, 0) };
            self.all_mut()[Wire::input(unit).cell()].as_flattened_mut()[byte] |= 1 << bit;
        }
    }

    /// The entry of vector k on a wire, as a centred residue.
    pub(super) fn entry(&self, wire: Wire, k: usize) -> i8 {
        let (cell, sign) = (&self.all()[wire.cell()], [1, -1][wire.sign_bit()]);
        if self.modulus != Modulus::THREE {
            return sign * cell.as_flattened()[k];
        }
        let [plus, minus] = cell.map(|row| (row[k / 8] >> (k % 8)) & 1);
        sign * (plus - minus)
    }
}

/// The gates jump between thousands of small pages, more than a CPU can keep the addresses of.
#[cfg(target_os = "linux")]
fn prefer_huge_pages(room: &mut [std::mem::MaybeUninit<i8>]) {
    const HUGE_PAGE: usize = 2 << 20;
    let start = room.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
    let pages = &mut room[start..];
    let length = pages.len() - pages.len() % HUGE_PAGE;
    // SAFETY: the range lies in the slice, and this advice changes no contents. It may be refused.
    unsafe { libc::madvise(pages.as_mut_ptr().cast(), length, libc::MADV_HUGEPAGE) };
}
