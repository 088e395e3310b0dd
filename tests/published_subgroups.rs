//! The subgroups of Dietrich, Lee and Popiel (arXiv:2304.14646), which are not kept in this repository.
//!
//! `MMRS_PUBLISHED` names the directory of `published-subgroups.tsv`; the default is `../shared/data`.

mod subgroup_support;

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::Instant;

use mmrs::subgroup::{Limits, Subgroup};
use mmrs::{Element, Monitor, RandomStream};
use subgroup_support::{check_members, conjugated, subgroup};

/// Calls `check` with the order and generators of each group whose order is in the range, as published
/// and after conjugation by a random element. Prints what it returns, with the time.
fn for_each(orders: Range<u128>, check: impl Fn(u128, &[Element]) -> String) {
    let default = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data");
    let chosen = std::env::var_os("MMRS_PUBLISHED").map(PathBuf::from);
    if chosen.is_none() && !default().exists() {
        eprintln!("skipped: set MMRS_PUBLISHED to the directory of published-subgroups.tsv");
        return;
    }
    let path = chosen.unwrap_or_else(default).join("published-subgroups.tsv");
    let (text, mut rng) = (std::fs::read_to_string(path).unwrap(), RandomStream::new(1, 0));
    let rows = text.lines().filter(|line| !line.starts_with('#'));
    let rows = rows.map(|line| line.split('\t').collect::<Vec<_>>());
    let rows: Vec<_> = rows.filter(|row| orders.contains(&row[3].parse().unwrap())).collect();
    assert!(!rows.is_empty());
    for row in rows {
        let published: Vec<Element> = row[4].split(' ').map(|word| word.parse().unwrap()).collect();
        for generators in [conjugated(&published, &mut rng), published] {
            let start = Instant::now();
            let outcome = check(row[3].parse().unwrap(), &generators);
            println!("{}: {outcome}; {:.2?} in all", row[2], start.elapsed());
        }
    }
}

fn has_its_order(order: u128, generators: &[Element]) -> String {
    let start = Instant::now();
    let (group, time) = (subgroup(generators), start.elapsed());
    assert_eq!(group.order().to_u128(), Some(order));
    let degree = check_members(&group, &mut RandomStream::new(2, 0));
    assert!(degree <= 120, "degree {degree}");
    format!("order {order} in {time:.2?}, degree {degree}")
}

#[test]
#[ignore = "needs the published data"]
fn groups_of_order_below_a_million() {
    for_each(1..1_000_000, has_its_order);
}

#[test]
#[ignore = "needs the published data"]
fn a12_and_a5_times_a12() {
    for_each(1_000_000..1 << 64, has_its_order);
}

#[test]
#[ignore = "needs the published data"]
fn the_centraliser_of_a_2b_involution_is_refused() {
    for_each(1 << 64..u128::MAX, |_, generators| {
        let error =
            Subgroup::new(generators, &Limits::default(), &mut Monitor::none()).unwrap_err();
        assert!(error.to_string().contains("larger than 100000"), "{error}");
        error.to_string()
    });
}
