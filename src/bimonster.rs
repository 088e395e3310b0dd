//! The Bimonster M wr 2, as an image of the Coxeter group Y555 (the paper's section 10).

use std::fmt;
use std::ops::Mul;
use std::sync::LazyLock;

use crate::axis::tables::stored::records;
use crate::element::Element;
use crate::error::{Error, Result};

/// The name in Y555 and the image of each node.
static NODES: LazyLock<Vec<(&str, Bimonster)>> = LazyLock::new(|| {
    let nodes = records(include_str!("../tables/y555.txt"), "node").map(|mut fields| {
        let name = fields.word();
        let [left, right] = [(); 2].map(|()| fields.word().parse().expect("a stored word"));
        (name, Bimonster { left, right, swap: true })
    });
    nodes.collect()
});

/// An element of the Bimonster, the wreath product M wr 2 of order 2|M|².
///
/// It is (`left`, `right`)·s^`swap`, where the involution s swaps the two factors of M × M. Make one
/// from its fields, or from a word in the Coxeter generators with [`from_y555`](Self::from_y555) or
/// [`from_nodes`](Self::from_nodes). A product, `&a * &b`, costs two products in the Monster.
///
/// ```
/// use mmrs::group::Bimonster;
///
/// let spider = Bimonster::from_y555("a b1 c1 a b2 c2 a b3 c3")?;
/// assert_eq!(spider.order(), 10);
/// assert_eq!((&Bimonster::node(0)? * &Bimonster::node(13)?).order(), 3);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Bimonster {
    /// Its component in the first copy of the Monster.
    pub left: Element,
    /// Its component in the second copy of the Monster.
    pub right: Element,
    /// Whether it is outside M × M.
    pub swap: bool,
}

impl Bimonster {
    /// The identity.
    pub fn identity() -> Self {
        Self::default()
    }

    /// The reflection at a node of the projective plane of order 3.
    ///
    /// Nodes 0..13 are points and 13..26 are lines; point i is on line j if i + j is 0, 1, 3 or 9 mod 13.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] from 26 on.
    pub fn node(node: usize) -> Result<Self> {
        let found = NODES.get(node).map(|(_, image)| image.clone());
        found.ok_or_else(|| Error::OutOfRange(format!("the nodes are 0 to 25, not {node}")))
    }

    /// The number of a node of Y555, whose centre is `a` and whose arms are `b1 c1 d1 e1 f1` to `f3`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for any other name.
    pub fn node_number(name: &str) -> Result<usize> {
        NODES.iter().position(|&(known, _)| known == name && name != "-").ok_or_else(|| {
            let name: String = name.chars().take(20).collect();
            Error::OutOfRange(format!("\"{name}\" is no node of Y555: expected a, or b1 to f3"))
        })
    }

    /// The image of a word in the nodes of the projective plane.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for a node from 26 on.
    pub fn from_nodes(nodes: impl IntoIterator<Item = usize>) -> Result<Self> {
        nodes
            .into_iter()
            .try_fold(Self::identity(), |product, node| Ok(&product * &Self::node(node)?))
    }

    /// The image of a word in Y555: names of nodes, separated by `*`, commas or blanks.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for a name that is no node.
    pub fn from_y555(word: &str) -> Result<Self> {
        let names = word.split(|c: char| c == '*' || c == ',' || c.is_whitespace());
        let nodes = names.filter(|name| !name.is_empty()).map(Self::node_number);
        Self::from_nodes(nodes.collect::<Result<Vec<usize>>>()?)
    }

    /// Its inverse, for the cost of two inverses in the Monster.
    pub fn inverse(&self) -> Self {
        let (left, right) = self.seen_past(self.swap);
        Self { left: left.inverse(), right: right.inverse(), swap: self.swap }
    }

    /// Its n-th power, for the cost of two powers in the Monster and at most four products.
    pub fn pow(&self, n: i64) -> Self {
        if !self.swap {
            return Self { left: self.left.pow(n), right: self.right.pow(n), swap: false };
        }
        let even = (self * self).pow(n.div_euclid(2));
        if n % 2 == 0 { even } else { &even * self }
    }

    /// The least n > 0 whose power is the identity, for the cost of two orders in the Monster at most.
    pub fn order(&self) -> u32 {
        if self.swap {
            // The square is (uv, vu).
            return 2 * (&self.left * &self.right).order();
        }
        let (a, b) = (self.left.order(), self.right.order());
        (1..=b).map(|k| k * a).find(|multiple| multiple % b == 0).unwrap_or(a * b)
    }

    /// The two factors, conjugated by s^`swap`.
    fn seen_past(&self, swap: bool) -> (&Element, &Element) {
        if swap { (&self.right, &self.left) } else { (&self.left, &self.right) }
    }
}

impl Mul for &Bimonster {
    type Output = Bimonster;

    fn mul(self, other: Self) -> Bimonster {
        let (left, right) = other.seen_past(self.swap);
        Bimonster {
            left: &self.left * left,
            right: &self.right * right,
            swap: self.swap != other.swap,
        }
    }
}

impl fmt::Display for Bimonster {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {}, {})", self.left, self.right, u8::from(self.swap))
    }
}
