//! The conjugacy classes of the Monster, from `tables/classes.txt`.

use std::fmt;
use std::sync::LazyLock;

use crate::axis::tables::stored::records;
use crate::element::Element;
use crate::reduce::Key;

const TEXT: &str = include_str!("../../tables/classes.txt");
pub(super) const REPRESENTATIVES: &str = include_str!("../../tables/representatives.txt");

struct Row {
    name: &'static str,
    order: u32,
    character: i32,
    /// The order of the centraliser, unless that is the Monster.
    centraliser: Option<u128>,
    /// The class of g^p for each prime p that divides the order.
    powers: Vec<(u32, &'static str)>,
}

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let rows = records(TEXT, "class").map(|mut fields| {
        let (name, character, centraliser) = (fields.word(), fields.word(), fields.word());
        let order: u32 = name[..name.len() - 1].parse().expect("a stored class");
        let primes = (2..=order).filter(|&p| order.is_multiple_of(p) && (2..p).all(|d| p % d != 0));
        let powers = primes.map(|p| (p, fields.word())).collect();
        let character = character.parse().expect("a stored value");
        Row { name, order, character, centraliser: centraliser.parse().ok(), powers }
    });
    rows.collect()
});

/// One of the 194 conjugacy classes. They are ordered, and print, as in the ATLAS.
///
/// ```
/// use mmrs::group::ConjugacyClass;
///
/// let class = ConjugacyClass::from_name("47A").unwrap();
/// assert_eq!((class.order(), class.centralizer_order()), (47, Some(94)));
/// assert_eq!(class.inverse().name(), "47B");
/// assert_eq!(class.representative().order(), 47);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ConjugacyClass(u8);

impl ConjugacyClass {
    /// All classes, from 1A to 119B.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..ROWS.len() as u8).map(Self)
    }

    /// The class with a name such as `"29A"`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|class| class.name() == name)
    }

    fn row(self) -> &'static Row {
        &ROWS[usize::from(self.0)]
    }

    /// Its ATLAS name.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// The order of its elements.
    pub fn order(self) -> u32 {
        self.row().order
    }

    /// The value on it of the character χ of degree 196883.
    pub fn character(self) -> i32 {
        self.row().character
    }

    /// The order of the centraliser of its elements, or `None` for 1A, where that does not fit.
    pub fn centralizer_order(self) -> Option<u128> {
        self.row().centraliser
    }

    /// The class of the inverses of its elements. It is the same class but for 22 pairs.
    pub fn inverse(self) -> Self {
        // Just those pairs agree in their centralisers and in χ on all powers.
        let n = self.order();
        let alike = |other: &Self| {
            let same = |d: u32| other.power(d).character() == self.power(d).character();
            (other.order(), other.centralizer_order()) == (n, self.centralizer_order())
                && (1..n).filter(|&d| n.is_multiple_of(d)).all(same)
        };
        Self::all().filter(|&other| other != self).find(alike).unwrap_or(self)
    }

    /// Whether its elements are conjugate to their inverses.
    pub(crate) fn is_real(self) -> bool {
        self.inverse() == self
    }

    /// A stored element of the class, which is the same in every release. It costs one product.
    ///
    /// The character table does not say which class of an inverse pair is which. These elements fix
    /// that, in a way that agrees with its power maps.
    pub fn representative(self) -> Element {
        let kind = format!("class {self}");
        let digits = records(REPRESENTATIVES, &kind).next().expect("a stored class").word();
        let byte = |i: usize| u8::from_str_radix(&digits[2 * i..][..2], 16).expect("a stored key");
        Element::from_key(&Key::from_bytes(std::array::from_fn(byte))).expect("a stored key")
    }

    /// The class of g^d, for a divisor d of the order.
    pub(crate) fn power(self, d: u32) -> Self {
        match self.row().powers.iter().find(|(p, _)| d.is_multiple_of(*p)) {
            Some(&(p, name)) => Self::from_name(name).expect("a stored class").power(d / p),
            None => self,
        }
    }
}

impl fmt::Display for ConjugacyClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for ConjugacyClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_that_of_an_irreducible_character() {
        let centralisers =
            records(TEXT, "class").map(|mut fields| [(); 3].map(|()| fields.word())[2]);
        let weights: Vec<f64> =
            centralisers.map(|order| 1.0 / order.parse::<f64>().unwrap()).collect();
        let moment = |k: i32| -> f64 {
            ConjugacyClass::all()
                .zip(&weights)
                .map(|(c, w)| f64::from(c.character()).powi(k) * w)
                .sum()
        };
        // The dimensions of the invariants in the tensor powers: the form and the Griess product.
        for (k, expected) in (0..).zip([1.0, 0.0, 1.0, 1.0]) {
            assert!((moment(k) - expected).abs() < 1e-12, "moment {k}");
        }
        assert_eq!(weights.len(), 194);
        for class in ConjugacyClass::all() {
            for &(p, _) in &class.row().powers {
                assert_eq!(class.power(p).order() * p, class.order());
                assert_eq!((class.power(p).character() - class.character()) % p as i32, 0);
            }
        }
    }
}
