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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::subgroup::MONSTER_ORDER;

    /// Divides a decimal number in place, and returns the remainder.
    fn divide(digits: &mut [u8], divisor: u128) -> u128 {
        digits.iter_mut().fold(0, |rest, digit| {
            let value = 10 * rest + u128::from(*digit - b'0');
            *digit = b'0' + (value / divisor) as u8;
            value % divisor
        })
    }

    #[test]
    fn no_maximal_subgroup_has_two_witnesses() {
        let rows = include_str!("../../tests/data/maximal-subgroups.txt").lines();
        let rows: Vec<_> = rows.filter(|row| !row.starts_with('#')).collect();
        assert_eq!(rows.len(), 47);
        for row in rows {
            let order = row.split_once(' ').unwrap().1.parse().unwrap();
            assert_eq!(divide(&mut MONSTER_ORDER.as_bytes().to_vec(), order), 0, "{row}");
            assert!(!is_forced_by(order), "{row}");
        }
        assert!(is_forced_by(94 * 71) && is_forced_by(41 * 59));
    }

    #[test]
    fn the_order_has_its_factors() {
        let mut digits = MONSTER_ORDER.as_bytes().to_vec();
        let powers =
            [(2, 46), (3, 20), (5, 9), (7, 6), (11, 2), (13, 3)].map(|(p, e)| u128::pow(p, e));
        for factor in powers.into_iter().chain([17, 19, 23, 29, 31, 41, 47, 59, 71]) {
            assert_eq!(divide(&mut digits, factor), 0);
        }
        assert_eq!(String::from_utf8(digits).unwrap().trim_start_matches('0'), "1");
    }
}
