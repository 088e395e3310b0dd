//! Prints the figures of `docs/subgroups.md`: a set of ten million keys, and some subgroups.

use std::time::Instant;

use mmrs::local::{Gx0, Qx0};
use mmrs::set::ElementSet;
use mmrs::subgroup::{Limits, Subgroup};
use mmrs::{Element, Key, Monitor, RandomStream, Result};
use rand::Rng;

const KEYS: usize = 10_000_000;

/// The words of a file in `/proc/self`, which only Linux has.
fn process(file: &str) -> Option<Vec<String>> {
    let text = std::fs::read_to_string(format!("/proc/self/{file}")).ok()?;
    Some(text.split_whitespace().map(str::to_owned).collect())
}

/// The most bytes that the process has had in memory.
fn peak_bytes() -> Option<f64> {
    let words = process("status")?;
    Some(1024.0 * words[words.iter().position(|word| word == "VmHWM:")? + 1].parse::<f64>().ok()?)
}

/// User and system time, of all threads.
fn cpu_seconds() -> Option<f64> {
    let words = process("stat")?;
    Some((words[13].parse::<f64>().ok()? + words[14].parse::<f64>().ok()?) / 100.0)
}

fn timed<T>(name: &str, work: impl FnOnce() -> T) -> T {
    let (start, before) = (Instant::now(), cpu_seconds());
    let result = work();
    let cpu = cpu_seconds().zip(before).map_or(f64::NAN, |(after, before)| after - before);
    println!("{name}: {:.2} s, CPU {cpu:.2} s", start.elapsed().as_secs_f64());
    result
}

/// A set never looks inside a key, so random bytes stand for elements.
fn keys() -> impl Iterator<Item = Key> {
    let mut rng = RandomStream::new(1, 0);
    (0..KEYS).map(move |_| {
        let mut bytes = [0; 32];
        rng.fill(&mut bytes);
        Key::from_bytes(bytes)
    })
}

fn sets() -> Result<()> {
    let (mut set, before, none) = (ElementSet::new(), peak_bytes(), &mut Monitor::none());
    let mut worst = 0f64;
    timed("insert ten million keys", || -> Result<()> {
        for key in keys() {
            set.insert(key)?;
            // The peak never falls, so one that came since the last look is seen now.
            if set.len() >= KEYS / 10 && set.len() % 10_000 == 0 {
                let peak =
                    peak_bytes().zip(before).map_or(f64::NAN, |(peak, before)| peak - before);
                worst = worst.max(peak / set.len() as f64);
            }
        }
        Ok(())
    })?;
    println!("bytes a key: {:.1} at the end", set.memory() as f64 / KEYS as f64);
    println!("bytes a key: {worst:.1} resident at the worst, from a million keys on");
    assert!(timed("find them all", || keys().all(|key| set.contains(&key))));
    let directory = tempfile::tempdir().expect("a temporary directory");
    let path = directory.path().join("set");
    timed("save", || set.save(&path, none))?;
    drop(set);
    assert_eq!(timed("load", || ElementSet::load(&path, none))?.len(), KEYS);
    Ok(())
}

fn subgroup(name: &str, generators: &[Element]) {
    let find = || Subgroup::new(generators, &Limits::default(), &mut Monitor::none());
    match timed(name, find) {
        Ok(group) => println!("    order {}", group.order()),
        Err(error) => println!("    {error}"),
    }
}

fn main() -> Result<()> {
    sets()?;
    let rng = &mut RandomStream::new(2, 0);
    for _ in 0..5 {
        subgroup("two random elements", &[(); 2].map(|()| Element::random(rng)));
    }
    let h = Element::random(rng);
    let q: Vec<_> = (0..30).map(|_| Element::from(Qx0::random(rng)).conjugate(&h)).collect();
    subgroup("a conjugate of Q_x0", &q);
    let gx0 = [(); 2].map(|()| Element::from(&Gx0::random(rng)));
    subgroup("G_x0", &gx0);
    subgroup("a conjugate of G_x0", &gx0.map(|g| g.conjugate(&h)));
    Ok(())
}
