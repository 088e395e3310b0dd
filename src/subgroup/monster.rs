//! Proving that generators give the whole Monster.
//!
//! No maximal subgroup has an order divisible by two of the primes 41, 47, 59 and 71. That rests on the
//! classification completed by Dietrich, Lee and Popiel ("The maximal subgroups of the Monster",
//! arXiv:2304.14646), as corrected by Dietrich, Lee, Pisani and Popiel ("Explicit construction of the
//! maximal subgroups of the Monster", arXiv:2411.12230), where 59:29 replaces PSL2(59). It holds with
//! either of those two groups.

const WITNESS_PRIMES: [u128; 4] = [41, 47, 59, 71];

/// Whether a subgroup whose order is a multiple of `divisor` must be the Monster.
pub(super) fn is_forced_by(divisor: u128) -> bool {
    WITNESS_PRIMES.iter().filter(|&&p| divisor.is_multiple_of(p)).count() >= 2
}
