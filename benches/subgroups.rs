//! Prints the figures of `docs/subgroups.md`: of axes, subgroups and a set of ten million keys.
//!
//! With `MMRS_PUBLISHED` naming the folder of the published data, it also times the groups there.

use std::time::Instant;

use mmrs::conjugacy::{Options, centralizer};
use mmrs::group::{ConjugacyClass, KnownSubgroup};
use mmrs::orbit::{Orbit, Point};
use mmrs::set::ElementSet;
use mmrs::subgroup::{Limits, Subgroup};
use mmrs::{Axis, Element, Key, Monitor, RandomStream, Result};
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

/// The seconds that some work takes, and its result.
fn seconds<T>(work: impl FnOnce() -> Result<T>) -> Result<(f64, T)> {
    let start = Instant::now();
    work().map(|result| (start.elapsed().as_secs_f64(), result))
}

fn conjugated(generators: &[Element], rng: &mut RandomStream) -> Vec<Element> {
    let c = Element::random(rng);
    generators.iter().map(|g| g.conjugate(&c)).collect()
}

/// Images of one axis, and the orbit of the 2A involutions of 5 × HN, with its memory.
fn axes(rng: &mut RandomStream) -> Result<()> {
    let elements = [(); 1000].map(|()| Element::random(rng));
    let walk =
        || Ok(elements.iter().cycle().take(100_000).fold(Axis::standard(), |a, g| a.image(g)));
    println!("the image of an axis, with its key: {:.1} µs", seconds(walk)?.0 * 10.0);

    let (limits, x) =
        (Limits::default(), ConjugacyClass::from_name("5A").expect("a class").representative());
    let group = centralizer(&[x], &Options::default(), &mut Monitor::none())?.into_group();
    let generators = group.small_generating_set(&limits, &mut Monitor::none())?;
    let power = |g: Element| Axis::of_involution(&g.pow((g.order() / 2).into())).ok();
    let axis = std::iter::repeat_with(|| group.random(rng)).find_map(power).expect("endless");
    let (point, before) = (Point::from(&axis), peak_bytes());
    let (time, orbit) = seconds(|| Orbit::new(&point, &generators, &limits, &mut Monitor::none()))?;
    let (length, bytes) =
        (orbit.length() as f64, peak_bytes().zip(before).map_or(f64::NAN, |(a, b)| a - b));
    let (each, bytes) = (time * 1e6 / length / generators.len() as f64, bytes / length);
    println!(
        "an orbit of {length} axes: {time:.1} s, {each:.1} µs an image, {bytes:.1} bytes a point"
    );
    Ok(())
}

/// Prints a row of seconds for a conjugate of a group.
fn row(name: &str, generators: &[Element], rng: &mut RandomStream) -> Result<()> {
    let (generators, limits) = (conjugated(generators, rng), &Limits::default());
    let (order, group) = seconds(|| Subgroup::new(&generators, limits, &mut Monitor::none()))?;
    let [first, later] = [(); 2].map(|()| group.random(rng)).map(|g| seconds(|| group.program(&g)));
    let derived = seconds(|| group.derived_subgroup(limits, &mut Monitor::none()))?.0;
    let centre = seconds(|| group.centre(limits, &mut Monitor::none()))?.0;
    let factors = seconds(|| group.composition_factors(limits, &mut Monitor::none()))?.0;
    let times =
        [order, first?.0, later?.0, derived, centre, factors].map(|time| format!("{time:.2}"));
    println!("| {name} | {} |", times.join(" | "));
    Ok(())
}

fn subgroups(rng: &mut RandomStream) -> Result<()> {
    println!("| group | order | first word | later word | derived | centre | factors |");
    row("M", &[(); 2].map(|()| Element::random(rng)), rng)?;
    for group in [KnownSubgroup::H, KnownSubgroup::Qx0] {
        row(group.name(), &group.generators(), rng)?;
    }
    let Ok(folder) = std::env::var("MMRS_PUBLISHED") else { return Ok(()) };
    for (file, name, words) in [("maximals", 0, 2), ("subgroups", 2, 4)] {
        let text =
            std::fs::read_to_string(format!("{folder}/published-{file}.tsv")).expect("the data");
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let fields: Vec<&str> = line.split('\t').collect();
            let generators =
                fields[words].split(' ').map(str::parse).collect::<Result<Vec<_>>>()?;
            if file == "maximals" || ["PSU3(4)", "A12"].contains(&fields[name]) {
                row(fields[name], &generators, rng)?;
            }
        }
    }
    Ok(())
}

/// The peak of memory never falls, so the smaller job comes first.
fn main() -> Result<()> {
    let rng = &mut RandomStream::new(2, 0);
    axes(rng)?;
    subgroups(rng)?;
    println!("peak memory so far: {:.0} MB", peak_bytes().unwrap_or(f64::NAN) / 1e6);
    sets()
}
