//! The maximal subgroups of Dietrich, Lee, Pisani and Popiel (arXiv:2304.14646 and arXiv:2411.12230) are
//! conjugate to the stored ones. Their generators are not kept in this repository; `MMRS_PUBLISHED` names
//! the folder of their files.

mod subgroup_support;

use std::time::Instant;

use mmrs::Monitor;
use mmrs::atlas::{MaximalSubgroup, Maximality, identify};
use mmrs::conjugacy::Options;
use rayon::prelude::*;
use subgroup_support::{published_groups, subgroup};

#[test]
#[ignore = "needs the published data"]
fn published_maximal_subgroups_are_conjugate_to_the_stored_ones() {
    let mut groups = published_groups("published-maximals.tsv", [0, 1, 2], 3);
    let is_maximal = |order| MaximalSubgroup::all().any(|entry| entry.order() == order);
    let others = published_groups("published-subgroups.tsv", [2, 3, 4], 3);
    groups.extend(others.into_iter().filter(|&(_, order, _)| is_maximal(order)));
    groups.par_iter().for_each(|(name, _, generators)| {
        let (start, group) = (Instant::now(), subgroup(generators));
        let answer = identify(&group, &Options::default(), &mut Monitor::none()).unwrap();
        let Maximality::Yes(entry, g) = answer else { panic!("{name}: {answer:?}") };
        assert_eq!(MaximalSubgroup::from_name(name), Ok(entry));
        let stored = entry.generators();
        assert!(stored.iter().all(|x| group.contains(&x.conjugate(&g.inverse()))), "{name}");
        println!("{name}: {:.2?}", start.elapsed());
    });
}
