//! What the tests and the benchmark of conjugacy share.

#![allow(dead_code, reason = "each user takes a part")]

use std::ops::ControlFlow;

use mmrs::conjugacy::{Conjugacy, Options, centralizer, tuple_conjugator};
use mmrs::group::{Bimonster, ConjugacyClass, KnownSubgroup};
use mmrs::{Element, Monitor, Progress, RandomStream};

pub fn class(name: &str) -> ConjugacyClass {
    ConjugacyClass::from_name(name).unwrap()
}

/// The time that `"self"` or `"thread-self"` has run, which only Linux tells without the C library.
fn cpu_seconds(of: &str) -> Option<f64> {
    let text = std::fs::read_to_string(format!("/proc/{of}/stat")).ok()?;
    let ticks = text.rsplit_once(')')?.1.split(' ').skip(12).take(2).map(|n| n.parse::<f64>().ok());
    ticks.sum::<Option<f64>>().map(|ticks| ticks / 100.0)
}

/// The result of a job, its CPU seconds in `"self"` or `"thread-self"`, and its thousands of steps.
pub fn timed<T>(of: &str, job: impl FnOnce(&mut Monitor) -> T) -> (T, f64, u64) {
    let (start, mut steps) = (cpu_seconds(of), 0);
    let mut watch = |progress: Progress| {
        steps = progress.done;
        ControlFlow::Continue(())
    };
    let result = job(&mut Monitor::new(&mut watch));
    (result, cpu_seconds(of).zip(start).map_or(f64::NAN, |(end, start)| end - start), steps / 1000)
}

/// The tuple conjugated by a random element.
pub fn hidden(tuple: &[Element], rng: &mut RandomStream) -> Vec<Element> {
    let h = Element::random(rng);
    tuple.iter().map(|x| x.conjugate(&h)).collect()
}

/// The answer with default options, after both tuples are conjugated at random. A conjugator is checked.
pub fn decide(x: &[Element], y: &[Element], rng: &mut RandomStream) -> Conjugacy {
    let (x, y) = (hidden(x, rng), hidden(y, rng));
    let answer = tuple_conjugator(&x, &y, &Options::default(), &mut Monitor::none()).unwrap();
    if let Some(g) = answer.conjugator() {
        assert_eq!(x.iter().map(|x| x.conjugate(g)).collect::<Vec<_>>(), y);
    }
    answer
}

pub fn conjugate(x: &[Element], y: &[Element], rng: &mut RandomStream) -> bool {
    decide(x, y, rng).conjugator().is_some()
}

/// The order of the centraliser of a random conjugate, and whether it is proved.
pub fn centraliser(tuple: &[Element], rng: &mut RandomStream) -> (Option<u128>, bool) {
    let tuple = hidden(tuple, rng);
    let found = centralizer(&tuple, &Options::default(), &mut Monitor::none()).unwrap();
    let c = found.group().random(rng);
    assert!(tuple.iter().all(|x| x.conjugate(&c) == *x));
    (found.group().order().to_u128(), found.is_proved())
}

/// An element of this order that is a power of a random element of the group.
pub fn of_order(order: u32, group: KnownSubgroup, rng: &mut RandomStream) -> Element {
    let mut all = std::iter::repeat_with(|| group.random(rng));
    let g = all.find(|g| g.order() % order == 0).unwrap();
    g.pow((g.order() / order).into())
}

/// An even permutation of 1 to 12, given by its cycles, in the A12 from a path in the Y555 diagram.
pub fn in_a12(cycles: &[&[usize]]) -> Element {
    const PATH: [&str; 11] = ["f1", "e1", "d1", "c1", "b1", "a", "b2", "c2", "d2", "e2", "f2"];
    let mut word = Vec::new();
    for (i, j) in cycles.iter().flat_map(|cycle| cycle[1..].iter().map(|&j| (cycle[0], j))) {
        let between = &PATH[i.min(j) - 1..i.max(j) - 1];
        word.extend(between.iter().chain(between.iter().rev().skip(1)).copied());
    }
    let image = Bimonster::from_y555(&word.join(" ")).unwrap();
    assert!(!image.swap);
    image.left
}

/// Generators of orders 2 and 3, with a product of order 5, for the A5 of A12 that moves 5 points,
/// that which moves twice 5, and that which is transitive on 10.
pub fn three_a5() -> [[Element; 2]; 3] {
    [
        [in_a12(&[&[1, 2], &[3, 4]]), in_a12(&[&[1, 3, 5]])],
        [in_a12(&[&[1, 2], &[3, 4], &[6, 7], &[8, 9]]), in_a12(&[&[1, 3, 5], &[6, 8, 10]])],
        // The action on pairs, numbered 12, 13, 14, 15, 23, 24, 25, 34, 35, 45.
        [
            in_a12(&[&[2, 6], &[3, 5], &[4, 7], &[9, 10]]),
            in_a12(&[&[1, 5, 7], &[2, 9, 4], &[3, 8, 10]]),
        ],
    ]
}
