//! The order of a subgroup, which may not fit a machine word.

use std::fmt;

/// The order of the Monster, 2⁴⁶·3²⁰·5⁹·7⁶·11²·13³·17·19·23·29·31·41·47·59·71.
pub(crate) const MONSTER_ORDER: &str = "808017424794512875886459904961710757005754368000000000";

/// The exact order of a subgroup. It prints in decimal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GroupOrder(pub(super) Option<u128>);

impl GroupOrder {
    /// The order as a number. Only that of the whole Monster does not fit.
    pub fn to_u128(self) -> Option<u128> {
        self.0
    }

    /// The quotient by the order of a subgroup, in decimal.
    pub(super) fn divided_by(self, other: Self) -> String {
        let Some(divisor) = other.0 else { return "1".into() };
        let mut rest = 0;
        let digit = |digit: char| {
            let value = 10 * rest + u128::from(digit) - u128::from('0');
            rest = value % divisor;
            char::from(b'0' + (value / divisor) as u8)
        };
        self.to_string().chars().map(digit).skip_while(|&digit| digit == '0').collect()
    }
}

impl fmt::Display for GroupOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(order) => order.fmt(f),
            None => f.pad_integral(true, "", MONSTER_ORDER),
        }
    }
}
