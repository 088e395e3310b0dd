//! The almost simple groups, each as ⟨z, y, t⟩: a Frobenius group p:m = ⟨z, y⟩, and an involution t that
//! normalises ⟨y⟩. The candidates for t are one coset of the centraliser of y, which is small.

use mmrs::subgroup::Limits;
use mmrs::{Element, Monitor};

use crate::maker::{Found, Local, Maker, commute, group};

/// The most members of a coset that are tried for one y.
const TRIALS: u128 = 40_000;

/// The choices of y before one attempt gives up.
const COMPLEMENTS: usize = 8;

/// What is known of the group beforehand.
pub struct Amalgam {
    pub order: u128,
    /// The order m of y.
    pub m: u32,
    /// The k with y^t = yᵏ.
    pub k: u32,
    /// Each element order divides one of these.
    pub periods: Vec<u32>,
}

/// L2(p) or PGL2(p), by its order, where t inverts y.
pub fn linear(maker: &mut Maker, class: &str, order: u128) -> Found {
    let local = maker.local(class)?;
    let p = local.p;
    let m = (order / u128::from(p * (p + 1))) as u32;
    let periods = vec![p, m, m * (p + 1) / (p - 1)];
    search(maker, &local, &Amalgam { order, m, k: m - 1, periods })
}

/// U3(4):4. It has 13:12, and the normaliser S3 × 5:4 of y⁴, where t centralises y³.
pub fn unitary(maker: &mut Maker, class: &str, order: u128) -> Found {
    let local = maker.local(class)?;
    search(maker, &local, &Amalgam { order, m: 12, k: 5, periods: vec![10, 12, 13, 15, 16] })
}

fn search(maker: &mut Maker, local: &Local, amalgam: &Amalgam) -> Found {
    let normaliser = group(&local.generators)?;
    for _ in 0..COMPLEMENTS {
        let y = loop {
            let y = maker.of_order(&normaliser, amalgam.m);
            if (1..amalgam.m).all(|i| !commute(&y.pow(i.into()), &local.z)) {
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
