//! The seeded operations that all constructions use.

use mmrs::conjugacy::{Options, centralizer, tuple_conjugator};
use mmrs::group::ConjugacyClass;
use mmrs::rand::RngCore;
use mmrs::search::ProductReplacement;
use mmrs::subgroup::{Limits, Subgroup};
use mmrs::{Element, Monitor, RandomStream, Result};

/// Generators of a candidate, or `None` if a random choice has turned out wrong.
pub type Found = Result<Option<Vec<Element>>>;

pub fn group(generators: &[Element]) -> Result<Subgroup> {
    Subgroup::new(generators, &Limits::default(), &mut Monitor::none())
}

pub fn class(name: &str) -> ConjugacyClass {
    ConjugacyClass::from_name(name).expect("the name of a class")
}

pub fn commute(a: &Element, b: &Element) -> bool {
    a * b == b * a
}

/// The power of g that has this order, if there is one.
pub fn power_of_order(g: &Element, order: u32) -> Option<Element> {
    let n = g.order();
    n.is_multiple_of(order).then(|| g.pow((n / order).into()))
}

/// 1, g, …, gⁿ⁻¹.
pub fn powers(g: &Element, n: u32) -> Vec<Element> {
    std::iter::successors(Some(Element::identity()), |h| Some(h * g)).take(n as usize).collect()
}

/// The normaliser of an element z of prime order p.
pub struct Local {
    pub z: Element,
    pub p: u32,
    pub centraliser: Subgroup,
    pub generators: Vec<Element>,
    pub order: u128,
}

/// The random choices of one attempt at one entry.
pub struct Maker {
    pub rng: RandomStream,
}

impl Maker {
    pub fn new(seed: u64, stream: u64) -> Self {
        Self { rng: RandomStream::new(seed, stream) }
    }

    /// A number below n. Its slight bias does no harm here.
    pub fn below(&mut self, n: usize) -> usize {
        (self.rng.next_u64() % n as u64) as usize
    }

    pub fn walk(&mut self, generators: &[Element]) -> Result<ProductReplacement> {
        ProductReplacement::new(generators, &mut self.rng, &mut Monitor::none())
    }

    /// A random member of this order, which the group must have.
    pub fn of_order(&mut self, group: &Subgroup, order: u32) -> Element {
        loop {
            if let Some(g) = power_of_order(&group.random(&mut self.rng), order) {
                return g;
            }
        }
    }

    fn options(&mut self) -> Options {
        let mut options = Options::default();
        options.seed = self.rng.next_u64();
        options
    }

    pub fn conjugator(&mut self, x: &[Element], y: &[Element]) -> Result<Option<Element>> {
        Ok(tuple_conjugator(x, y, &self.options(), &mut Monitor::none())?.into_conjugator())
    }

    /// A g with x^g = xᵏ.
    pub fn powering(&mut self, x: &Element, k: u32) -> Result<Option<Element>> {
        self.conjugator(std::slice::from_ref(x), &[x.pow(k.into())])
    }

    pub fn centraliser(&mut self, tuple: &[Element]) -> Result<Subgroup> {
        Ok(centralizer(tuple, &self.options(), &mut Monitor::none())?.into_group())
    }

    /// The centraliser of a basis of an elementary abelian group, with elements that induce a cycle and
    /// a transvection. Those generate GL_n(2), or GL₂(3).
    pub fn with_all_automorphisms(&mut self, basis: &[Element]) -> Found {
        let (mut cycled, mut sheared) = (basis.to_vec(), basis.to_vec());
        cycled.rotate_left(1);
        sheared[0] = &basis[0] * &basis[1];
        let mut generators = self.centraliser(basis)?.generators().to_vec();
        for image in [cycled, sheared] {
            let Some(g) = self.conjugator(basis, &image)? else { return Ok(None) };
            generators.push(g);
        }
        Ok(Some(generators))
    }

    /// The normaliser of the stored element of a class of prime order. It induces all powers if the
    /// class is real, and otherwise the squares.
    pub fn local(&mut self, name: &str) -> Result<Local> {
        let class = class(name);
        let (z, p) = (class.representative(), class.order());
        let induced = if class.inverse() == class { p - 1 } else { (p - 1) / 2 };
        let order_mod_p = |r: u32| {
            let powers = std::iter::successors(Some(r), |s| Some(s * r % p));
            1 + powers.take_while(|&s| s != 1).count() as u32
        };
        let r = (1..p).find(|&r| order_mod_p(r) == induced).expect("the units are cyclic");
        let centraliser = self.centraliser(std::slice::from_ref(&z))?;
        let mut generators = centraliser.generators().to_vec();
        generators.extend(self.powering(&z, r)?);
        let order = class.centralizer_order().expect("z is not 1") * u128::from(induced);
        Ok(Local { z, p, centraliser, generators, order })
    }
}
