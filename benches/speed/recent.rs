//! The rows that the first release lacks. For that release, `scripts/bench.py` puts a stub here.

use std::hint::black_box;
use std::time::Instant;

use mmrs::golay::M24;
use mmrs::local::{Generator, Qx0};
use mmrs::orbit::{Orbit, Point};
use mmrs::subgroup::Limits;
use mmrs::{Axis, Element, Monitor, RandomStream};

pub fn run(name: &str, rng: &mut RandomStream) -> Option<f64> {
    match name {
        // A regular orbit of a random conjugate of 2¹¹:23.
        "orbit" => {
            let mut permutations =
                std::iter::repeat_with(|| Element::from(Generator::P(M24::random(rng))));
            let cycle = permutations.find(|p| p.order() == 23)?;
            let h = Element::random(rng);
            let generators = [cycle.conjugate(&h), Element::from(Qx0::BETA).conjugate(&h)];
            let mut limits = Limits::default();
            limits.threads = 1;
            let (point, start) = (Point::from(&Axis::standard()), super::cpu_seconds());
            let orbit = Orbit::new(&point, &generators, &limits, &mut Monitor::none()).ok()?;
            Some((super::cpu_seconds() - start) / (2 * orbit.length()) as f64)
        }
        "products" => {
            let list: Vec<Element> = (0..8001).map(|_| Element::random(rng)).collect();
            let start = Instant::now();
            black_box(Element::products(&list[1..], &list[..8000], 0, &mut Monitor::none()).ok()?);
            Some(start.elapsed().as_secs_f64() / 8000.0)
        }
        _ => None,
    }
}
