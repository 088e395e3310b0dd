//! Random numbers below a bound. Seeded streams are a stored format, so this never changes.
//!
//! It is Canon's method with at most two draws: for b-bit words, ⌊n·x/2^2b⌋ with x of 2b bits, of which
//! the low half is drawn only if it can matter. Each value has a probability within 2^−2b of 1/n.

use rand::RngCore;

/// An unsigned type of which values can be drawn.
pub(crate) trait Sample: Sized {
    /// A number from 0 to `self` − 1. The bound must not be zero.
    fn sample_below(self, rng: &mut impl RngCore) -> Self;
}

/// A number from 0 to n − 1, for n > 0.
#[inline]
pub(crate) fn below<T: Sample>(n: T, rng: &mut impl RngCore) -> T {
    n.sample_below(rng)
}

/// A fair coin.
pub(crate) fn coin(rng: &mut impl RngCore) -> bool {
    rng.next_u32() >> 31 == 1
}

/// Canon's method, given a way to draw the high and low words of n times a random word.
macro_rules! canon {
    ($n:expr, $draw:expr) => {{
        let (high, low) = $draw;
        if low > $n.wrapping_neg() && low.checked_add($draw.0).is_none() { high + 1 } else { high }
    }};
}

impl Sample for u32 {
    #[inline]
    fn sample_below(self, rng: &mut impl RngCore) -> Self {
        let mut draw = || {
            let product = u64::from(rng.next_u32()) * u64::from(self);
            ((product >> 32) as u32, product as u32)
        };
        canon!(self, draw())
    }
}

impl Sample for usize {
    /// The bound must be below 2³², so that all CPUs agree.
    #[inline]
    fn sample_below(self, rng: &mut impl RngCore) -> Self {
        below(u32::try_from(self).expect("a bound below 2³²"), rng) as usize
    }
}

impl Sample for u128 {
    fn sample_below(self, rng: &mut impl RngCore) -> Self {
        let mut draw = || {
            let (x0, x1) = (u128::from(rng.next_u64()), u128::from(rng.next_u64()));
            let (n0, n1) = (self & u128::from(u64::MAX), self >> 64);
            let first = x1 * n0 + ((x0 * n0) >> 64);
            let second = x0 * n1 + (first & u128::from(u64::MAX));
            (x1 * n1 + (first >> 64) + (second >> 64), self.wrapping_mul((x1 << 64) | x0))
        };
        canon!(self, draw())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::RandomStream;

    /// Replays 32-bit words.
    struct Words(std::vec::IntoIter<u32>);

    impl RngCore for Words {
        fn next_u32(&mut self) -> u32 {
            self.0.next().unwrap()
        }
        fn next_u64(&mut self) -> u64 {
            u64::from(self.next_u32()) | (u64::from(self.next_u32()) << 32)
        }
        fn fill_bytes(&mut self, _: &mut [u8]) {
            unreachable!()
        }
    }

    #[test]
    fn it_is_the_integer_part_of_n_times_a_fraction_of_two_words() {
        let mut rng = RandomStream::new(1, 0);
        for _ in 0..10_000 {
            let [n, x, y] = [(); 3].map(|()| rng.next_u32().max(1));
            let exact = (u128::from(n) * ((u128::from(x) << 32) | u128::from(y))) >> 64;
            assert_eq!(u128::from(below(n, &mut Words(vec![x, y].into_iter()))), exact);
            // The same fraction, and the same bound in the top bits.
            let wide = below(u128::from(n) << 96, &mut Words(vec![0, 0, y, x].into_iter()));
            assert_eq!(wide >> 96, exact);
        }
    }

    /// The values that rand 0.9.5, on which version 1 of the streams rested, gives.
    #[test]
    fn the_released_values_are_unchanged() {
        let (mut rng, mut sum) = (RandomStream::new(7, 3), 0u128);
        for k in 1..2000u32 {
            let (small, large) = (k.wrapping_mul(0x9e37_79b1), u128::MAX / u128::from(k));
            let values =
                [below(small, &mut rng).into(), below(large, &mut rng), coin(&mut rng).into()];
            sum = values.iter().fold(sum, |sum, &x| sum.wrapping_mul(31).wrapping_add(x));
        }
        assert_eq!(sum, 0x3664_b7a0_fbfd_b6f9_e87d_955a_0fef_3639);
    }
}
