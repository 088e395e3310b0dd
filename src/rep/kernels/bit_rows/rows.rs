//! A step on the rows, eight groups at a time.

use super::{Bits, Block, bits, negated, offsets, place, splat32};
use crate::backend::simd::Simd;
use crate::golay::GolayWord;
use crate::rep::kernels::Step;
use crate::rep::kernels::arithmetic::{Arithmetic, Planes, Sliced};
use crate::rep::kernels::loop_tables::Automorphism;
use crate::rep::kernels::rows::{Formula, HIGH_PLACES, LOW_PLACES};

/// The signs of the columns that cannot wait, which only τ has. They are bits in the order of the source.
pub(super) struct ColumnSigns {
    /// By the group.
    shared: [u32; 128],
    /// By the row in its group.
    own: [u32; 16],
}

impl ColumnSigns {
    pub(super) fn new(step: &Step, formula: &Formula, alpha: &Automorphism) -> Self {
        let columns = |d: GolayWord| alpha.map_word(d).support();
        let mut signs = Self { shared: [columns(formula.columns + step.y); 128], own: [0; 16] };
        if formula.incidence {
            (0..)
                .zip(&mut signs.shared)
                .for_each(|(m, shared)| *shared ^= columns(GolayWord(16 * m)));
            signs.own = std::array::from_fn(|a| columns(GolayWord(a as u16)));
        }
        // The kernel negates the rows whose entries have no sign, which is the factor ⅛ ≡ −1 of ξ².
        if !step.then_xi_squared {
            signs.own = signs.own.map(|own| !own);
        }
        signs
    }

    /// Writes the groups from `first` on, and with `XI` applies ξ² to their rows.
    #[inline(always)]
    pub(super) fn fetch<S: Simd, const XI: bool>(
        &self,
        s: S,
        source: &[Bits; 2048],
        first: usize,
        entries: &[[u16; 16]; 64],
        blocks: &mut [Block; 8],
    ) {
        let (offsets, lanes): ([usize; 16], [usize; 8]) =
            (offsets(|a| entries[0][a]), offsets(|m| entries[m][0]));
        // For each group, bit 2a if row a has no sign, and the shared signs.
        let mut masks = [[0; 8]; 64];
        for ((mask, group), &shared) in masks.iter_mut().zip(entries).zip(&self.shared[first..]) {
            let mut units = [0; 8];
            for (k, unit) in units.iter_mut().enumerate() {
                *unit = (u32::from(group[2 * k]) | (u32::from(group[2 * k + 1]) << 16)).to_le();
            }
            *mask = bits(s.zero_bytes(s.and(s.load32(units), s.splat16(4))), shared);
        }
        let mut wide = [[Planes { nonzero: s.splat8(0), negative: s.splat8(0) }; 4]; 4];
        let masks = masks.as_chunks().0;
        for (n, blocks) in blocks.chunks_exact_mut(S::WIDTH).enumerate() {
            let n = [S::WIDTH * n, S::WIDTH * n + S::WIDTH - 1];
            let bases = [place(entries[8 * n[0]][0]), place(entries[8 * n[1]][0])];
            let Planes { nonzero: mut unsigned, negative: shared } =
                load(s, [&masks[n[0]], &masks[n[1]]]);
            for (high, quad) in wide.iter_mut().enumerate() {
                let mut rows = *quad;
                for (low, row) in rows.iter_mut().enumerate() {
                    let (a, bit, mut eights) =
                        (4 * high + low, splat32(s, 1 << (2 * low)), [[[0; 8]; 8]; 2]);
                    for (eight, base) in eights[..S::WIDTH].iter_mut().zip(bases) {
                        for (bits, lane) in eight.iter_mut().zip(lanes) {
                            *bits = source[((base ^ offsets[a]) % 2048) ^ (lane % 2048)];
                        }
                    }
                    let signs = s.xor(s.equal32(s.and(unsigned, bit), bit), shared);
                    *row = negated(
                        s,
                        load(s, eights.each_ref()),
                        s.xor(signs, splat32(s, self.own[a])),
                    );
                }
                *quad = if XI { Sliced.hadamard4(s, rows) } else { rows };
                unsigned = s.shr32(unsigned, 8);
            }
            for (low, base) in LOW_PLACES.into_iter().enumerate() {
                let rows = [wide[0][low], wide[1][low], wide[2][low], wide[3][low]];
                let rows = if XI { Sliced.hadamard4(s, rows) } else { rows };
                for (high, row) in rows.into_iter().enumerate() {
                    let a = if XI { base ^ HIGH_PLACES[high] } else { 4 * high + low };
                    let [first, second] = s.zip32(row.nonzero, row.negative);
                    for (k, block) in blocks.iter_mut().enumerate() {
                        block[a % 16] = [s.split(first)[k], s.split(second)[k]];
                    }
                }
            }
        }
    }
}

/// The planes of eight rows, for each row of a register.
#[inline(always)]
fn load<S: Simd>(s: S, [x, y]: [&[Bits; 8]; 2]) -> Planes<S::V> {
    let (x, y) = (x.as_flattened().as_chunks().0, y.as_flattened().as_chunks().0);
    let [a, b] = s.zip32(s.join([&x[0], &y[0]]), s.join([&x[1], &y[1]]));
    let [nonzero, negative] = s.zip32(a, b);
    Planes { nonzero, negative }
}
