//! The N_0 part of a step on A, B and C, and ξ² on A.

use super::arithmetic::Arithmetic;
use super::loop_tables::point_signs;
use super::rows::XI_SIGNS;
use super::step::Step;
use crate::backend::simd::{Simd, row, sign};
use crate::local::Exponent;
use crate::rep::layout::{ROWS, Row};

/// Writes the matrices A, B and C of the image under the N_0 part of a step.
///
/// Where f separates i and j, y_f negates A and maps (B, C) to (−C, −B). Where e separates them, x_e
/// negates B and C. An odd x_δ negates C.
#[inline(always)]
pub(super) fn apply<S: Simd, A: Arithmetic<S>>(
    s: S,
    ring: A,
    step: &Step,
    points: &Row,
    source: &[Row; ROWS],
    target: &mut [Row; 72],
) {
    let (e, delta) = step.q.parts();
    let (on_a, on_b) = (point_signs(s, step.y), point_signs(s, step.y + e.word()));
    let row_signs = [s.store(on_a), s.store(on_b)];
    for i in 0..24 {
        let mut abc = [on_a; 3];
        for (row, matrix) in abc.iter_mut().zip(source.as_chunks::<24>().0) {
            *row = s.lookup32(&matrix[points[i] as usize], s.load(points));
        }
        let on_a = s.sign8(on_a, s.splat8(row_signs[0][i]));
        let on_b = s.sign8(on_b, s.splat8(row_signs[1][i]));
        let (b, c) = (abc[1], ring.signed(s, abc[2], s.splat8(sign(delta.is_odd()))));
        let separated = s.greater8(s.splat8(0), on_a);
        abc = [
            ring.signed(s, abc[0], on_a),
            ring.signed(s, s.select(separated, c, b), on_b),
            ring.signed(s, s.select(separated, b, c), on_b),
        ];
        if let Some(k) = step.triality {
            let distance = s.xor(s.load(&const { row!(j => j) }), s.splat8(i as i8));
            let off_diagonal = s.greater8(distance, s.splat8(0));
            let image = triality(s, ring, k.inverse(), abc);
            for (row, image) in abc.iter_mut().zip(image) {
                *row = s.select(off_diagonal, image, *row);
            }
        }
        for (matrix, row) in target.as_chunks_mut::<24>().0.iter_mut().zip(abc) {
            matrix[i] = s.store(row);
        }
    }
}

/// Off the diagonal, τ maps the coordinates (a, b, c) to (b + c, b − c + 2a, b − c − 2a)/2, and τ² to
/// (b − c, 2a + b + c, 2a − b − c)/2.
#[inline(always)]
fn triality<S: Simd, A: Arithmetic<S>>(s: S, ring: A, k: Exponent, abc: [S::V; 3]) -> [S::V; 3] {
    let a = ring.widen(s, abc[0]);
    let twice_a = ring.butterfly(s, a, a)[0];
    let [sum, gap] = ring.butterfly(s, ring.widen(s, abc[1]), ring.widen(s, abc[2]));
    let (a, [b, c]) = match k {
        Exponent::One => (sum, ring.butterfly(s, ring.offset(s, gap), twice_a)),
        Exponent::Two => (gap, ring.butterfly(s, ring.offset(s, twice_a), sum)),
    };
    [ring.narrow::<1>(s, ring.offset(s, a)), ring.narrow::<1>(s, b), ring.narrow::<1>(s, c)]
}

/// M → RᵀMR, where R = −D·(J − 2I)/2 on each column of points.
#[inline(always)]
pub(super) fn xi_squared<S: Simd, A: Arithmetic<S>>(s: S, ring: A, matrix: &mut [Row]) {
    for quad in matrix.as_chunks_mut::<4>().0 {
        let mut wide = [ring.widen(s, s.splat8(0)); 4];
        for i in 0..4 {
            let signs = s.sign8(s.load(&XI_SIGNS), s.splat8(XI_SIGNS[i]));
            wide[i] = ring.quads(s, &[ring.signed(s, s.load(&quad[i]), signs)]);
        }
        let (low, high) =
            (ring.butterfly(s, wide[0], wide[1]), ring.butterfly(s, wide[2], wide[3]));
        let [b, a] = ring.butterfly(s, ring.offset(s, high[0]), low[1]);
        let [d, c] = ring.butterfly(s, ring.offset(s, low[0]), high[1]);
        for (row, wide) in quad.iter_mut().zip([a, b, c, d]) {
            *row = s.store(ring.narrow::<2>(s, wide));
        }
    }
}
