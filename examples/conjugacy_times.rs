//! Prints the figures of `docs/conjugacy.md`, as CPU seconds on one thread and thousands of steps.
//!
//! ```text
//! cargo run --release --example conjugacy_times conjugator|centralizer|names SEED [CLASS..]
//! cargo run --release --example conjugacy_times tuples SEED
//! ```
//!
//! With no class it takes every class, or one of each inverse pair.

#[path = "../tests/conjugacy_support/mod.rs"]
mod support;

use std::process::ExitCode;

use mmrs::conjugacy::{Options, centralizer, tuple_conjugator};
use mmrs::group::KnownSubgroup::{Gx0, N0, Nx0, Qx0, TwoB};
use mmrs::group::{ConjugacyClass, classes_of};
use mmrs::{Element, Monitor, RandomStream, Result};
use support::{hidden, of_order, three_a5, timed};

/// Prints a row, and returns its time.
fn row(name: &str, job: impl FnOnce(&mut Monitor) -> Result<String>) -> f64 {
    let (outcome, seconds, steps) = timed("self", job);
    let outcome = outcome.unwrap_or_else(|error| error.to_string());
    println!("{name}\t{seconds:.2}\t{steps}\t{outcome}");
    seconds
}

fn tuples(rng: &mut RandomStream) -> Vec<(String, Vec<Element>)> {
    let mut all = Vec::from_iter(three_a5().map(|a5| ("A5".to_owned(), a5.to_vec())));
    for _ in 0..5 {
        all.push(("pair in M".into(), vec![Element::random(rng), Element::random(rng)]));
        for group in [TwoB, Gx0, N0] {
            all.push((
                format!("pair in {}", group.name()),
                vec![group.random(rng), group.random(rng)],
            ));
        }
        for (group, order, count) in
            [(TwoB, 2, 2), (Gx0, 2, 2), (N0, 2, 3), (Nx0, 4, 2), (Qx0, 2, 5)]
        {
            let name = format!("{count} of order {order} in {}", group.name());
            all.push((name, (0..count).map(|_| of_order(order, group, rng)).collect()));
        }
    }
    all
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let task = arguments.first().map_or("", String::as_str);
    let seed = arguments.get(1).and_then(|seed| seed.parse().ok());
    let classes: Option<Vec<_>> =
        arguments.iter().skip(2).map(|a| ConjugacyClass::from_name(a)).collect();
    let known = ["conjugator", "centralizer", "names", "tuples"].contains(&task);
    let (true, Some(seed), Some(mut classes)) = (known, seed, classes) else {
        eprintln!("usage: conjugacy_times conjugator|centralizer|names|tuples SEED [CLASS..]");
        return ExitCode::FAILURE;
    };
    if classes.is_empty() {
        classes.extend(ConjugacyClass::all().filter(|class| *class <= class.inverse()));
    }
    let (mut rng, mut options) = (RandomStream::new(seed, 0), Options::default());
    (options.seed, options.limits.threads) = (seed, 1);
    let inputs = match task {
        "tuples" => tuples(&mut rng),
        _ => {
            classes.iter().map(|class| (class.to_string(), vec![class.representative()])).collect()
        }
    };

    let mut times = Vec::new();
    for (name, tuple) in inputs {
        let (x, y) = (hidden(&tuple, &mut rng), hidden(&tuple, &mut rng));
        times.push(row(&name, |monitor| match task {
            "centralizer" => Ok(format!("{:?}", centralizer(&x, &options, monitor)?)),
            "names" => Ok(format!("{:?}", classes_of(&x[0], monitor)?)),
            _ => {
                let answer = tuple_conjugator(&x, &y, &options, monitor)?;
                assert!(answer.conjugator().is_some(), "{name}: {answer:?}");
                Ok(String::new())
            }
        }));
    }
    times.sort_by(f64::total_cmp);
    println!("median {:.2}, most {:.2}", times[times.len() / 2], times[times.len() - 1]);
    ExitCode::SUCCESS
}
