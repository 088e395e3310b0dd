//! The almost simple groups, each as ⟨z, y, t⟩: a Frobenius group p:m = ⟨z, y⟩, and an involution t that
//! normalises ⟨y⟩. The candidates for t are one coset of the centraliser of y, which is small.

use mmrs::group::{ConjugacyClass, classes_of};
use mmrs::subgroup::Limits;
use mmrs::{Element, Monitor};

use crate::maker::{Found, Local, Maker, class, commute, group, powers};

/// The most members of a coset that are tried for one y.
const TRIALS: u128 = 40_000;

/// The choices of y before one attempt gives up.
const COMPLEMENTS: usize = 8;

/// What is known of the group beforehand.
struct Amalgam {
    order: u128,
    /// The class of y.
    complement: ConjugacyClass,
    /// The k with y^t = yᵏ.
    k: u32,
    /// Each element order divides one of these.
    periods: Vec<u32>,
}

/// L2(p) or PGL2(p), from the classes of z and y. Here t inverts y.
pub fn linear(maker: &mut Maker, [z, y]: [&str; 2], order: u128) -> Found {
    let (local, complement) = (maker.local(z)?, class(y));
    let (p, m) = (local.p, complement.order());
    let periods = vec![p, m, m * (p + 1) / (p - 1)];
    search(maker, &local, &Amalgam { order, complement, k: m - 1, periods })
}

/// U3(4):4. It has 13:12, and the normaliser S3 × 5:4 of y⁴, where t centralises y³.
pub fn unitary(maker: &mut Maker, order: u128) -> Found {
    let (local, periods) = (maker.local("13B")?, vec![10, 12, 13, 15, 16]);
    search(maker, &local, &Amalgam { order, complement: class("12J"), k: 5, periods })
}

fn search(maker: &mut Maker, local: &Local, amalgam: &Amalgam) -> Found {
    let (normaliser, m) = (group(&local.generators)?, amalgam.complement.order());
    for _ in 0..COMPLEMENTS {
        let y = loop {
            let y = maker.of_order(&normaliser, m);
            if powers(&y, m)[1..].iter().all(|g| !commute(g, &local.z))
                && classes_of(&y, &mut Monitor::none())? == [amalgam.complement]
            {
                break y;
            }
        };
        let Some(start) = maker.powering(&y, amalgam.k)? else { continue };
        let centraliser = maker.centraliser(std::slice::from_ref(&y))?;
        let mut walk = maker.walk(centraliser.generators())?;
        for _ in 0..TRIALS.min(2 * centraliser.order().to_u128().expect("y is not 1")) {
            let t = &start * &walk.random(&mut maker.rng);
            if !(&t * &t).is_identity() || !amalgam.allows(&local.z, &t) {
                continue;
            }
            let generators = vec![local.z.clone(), y.clone(), t];
            let found = group(&generators)?;
            if found.order().to_u128() != Some(amalgam.order) {
                continue;
            }
            // L2(13), L2(19) and U3(4) also lie in local subgroups, where they centralise something.
            let socle = found.derived_subgroup(&Limits::default(), &mut Monitor::none())?;
            if maker.centraliser(socle.generators())?.order().to_u128() == Some(1) {
                return Ok(Some(generators));
            }
            break;
        }
    }
    Ok(None)
}

impl Amalgam {
    /// Whether some words in z and t have orders that the group has.
    fn allows(&self, z: &Element, t: &Element) -> bool {
        let mut word = Element::identity();
        (1..12).all(|i| {
            word = &(&word * &z.pow(i)) * t;
            let order = word.order();
            self.periods.iter().any(|period| period.is_multiple_of(order))
        })
    }
}
