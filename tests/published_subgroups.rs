//! The subgroups of Dietrich, Lee, Pisani and Popiel (arXiv:2304.14646 and arXiv:2411.12230), which are
//! not kept in this repository. `MMRS_PUBLISHED` names the folder of their files.

mod subgroup_support;

use mmrs::{Element, RandomStream};
use subgroup_support::{check_members, check_words, conjugated, published_groups, size, subgroup};

fn maximal_subgroups(seed: u64) -> Vec<(String, u128, Vec<Element>)> {
    published_groups("published-maximals.tsv", [0, 1, 2], seed)
}

#[test]
#[ignore = "needs the published data"]
fn published_subgroups_have_their_orders_and_small_degrees() {
    let rng = &mut RandomStream::new(2, 0);
    for (name, order, generators) in published_groups("published-subgroups.tsv", [2, 3, 4], 1) {
        let group = subgroup(&generators);
        assert_eq!(size(&group), order, "{name}");
        if order < 1 << 64 {
            let degree = check_members(&group, rng);
            assert!(degree <= 120, "{name} has degree {degree}");
        }
    }
}

#[test]
#[ignore = "needs the published data"]
fn published_maximal_subgroups_have_their_orders_and_words() {
    for (name, order, generators) in maximal_subgroups(1) {
        let group = subgroup(&generators);
        assert_eq!(size(&group), order, "{name}");
        check_words(&group, &mut RandomStream::new(2, 0));
    }
}

/// Each group of a derived series looks like the one before it at first.
#[test]
#[ignore = "needs the published data"]
fn long_published_maximal_subgroups_have_the_structure_of_their_names() {
    let rng = &mut RandomStream::new(3, 0);
    for (name, order, generators) in maximal_subgroups(2) {
        let mut group = subgroup(&generators);
        let factors = call!(group, composition_factors);
        assert_eq!(factors.iter().map(|f| f.order().to_u128().unwrap()).product::<u128>(), order);
        for factor in factors.iter().filter(|factor| !factor.is_cyclic()) {
            let factor = factor.to_string().replace('\'', "");
            let linear = factor.replace("L3(2)", "L2(7)");
            assert!(name.contains(&factor) || name.contains(&linear), "{factor} in {name}");
        }
        loop {
            let derived = call!(group, derived_subgroup);
            assert!(group.has_normal_subgroup(&derived), "{name}");
            if derived.order() == group.order() {
                break;
            }
            let fresh = subgroup(&conjugated(derived.generators(), rng));
            assert_eq!(fresh.order(), derived.order(), "{name}");
            assert!(!derived.contains_subgroup(&group));
            check_words(&fresh, rng);
            group = derived;
        }
    }
}
