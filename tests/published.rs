//! Published elements, read from the folder `$MMRS_PUBLISHED`. They are not part of this repository,
//! so these tests are ignored, and fail if they are asked for without it. `make test-published` runs them.

mod common;

use std::ops::ControlFlow;

use mmrs::group::{ConjugacyClass, character_value};
use mmrs::reduce::{audit, reduce_by_vectors};
use mmrs::{Element, Error, Monitor, RandomStream, text};

fn read(name: &str) -> String {
    let folder = std::env::var("MMRS_PUBLISHED").expect("MMRS_PUBLISHED names the data's folder");
    let path = format!("{folder}/{name}");
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

#[test]
#[ignore = "needs the published data"]
fn published_words_have_their_orders_in_both_engines() {
    let file = read("published-elements.tsv");
    assert!(common::rows(&file).count() > 100);
    for row in common::rows(&file) {
        let (g, word) = (row[2].parse::<Element>().unwrap(), text::parse_word(row[2]).unwrap());
        assert_eq!(g.order().to_string(), row[3], "{} {}", row[0], row[1]);
        assert!(audit(&word, &g) && reduce_by_vectors(&word) == g.key(), "{} {}", row[0], row[1]);
    }
}

/// Checks χ on each element and a random conjugate, and counts those left out for needing a trace.
fn check_characters(traces: bool) -> (usize, usize) {
    let file = read("published-elements.tsv");
    let (mut rng, mut checked, mut left_out) = (RandomStream::new(1, 0), 0, 0);
    let mut watch = |_| if traces { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
    for row in common::rows(&file).filter(|row| row[4] != "-") {
        let g: Element = row[2].parse().unwrap();
        for g in [g.conjugate(&Element::random(&mut rng)), g] {
            match character_value(&g, &mut Monitor::new(&mut watch)) {
                Err(Error::Cancelled) => left_out += 1,
                value => {
                    assert_eq!(value, Ok(row[4].parse().unwrap()), "{} {}", row[0], row[1]);
                    checked += 1;
                }
            }
        }
    }
    (checked, left_out)
}

#[test]
#[ignore = "needs the published data"]
fn published_characters_that_need_no_trace() {
    let (checked, left_out) = check_characters(false);
    assert!(checked > 8 * left_out);
}

#[test]
#[ignore = "long tier, and needs the published data"]
fn long_published_characters_with_traces() {
    let (checked, left_out) = check_characters(true);
    assert!(checked > 200 && left_out == 0);
}

#[test]
#[ignore = "needs the published data"]
fn published_classes_are_the_stored_ones() {
    let file = read("classes.tsv");
    let ours = ConjugacyClass::all().map(|c| format!("{c} {} {}", c.order(), c.character()));
    assert!(ours.eq(common::rows(&file).map(|row| format!("{} {} {}", row[0], row[1], row[3]))));
}
