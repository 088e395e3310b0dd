//! The stored subgroups against the literature, and the naming of subgroups.

mod subgroup_support;

use std::time::Instant;

use mmrs::atlas::{MaximalSubgroup, Maximality, Proof, SylowSubgroup, identify};
use mmrs::conjugacy::{Options, centralizer};
use mmrs::group::{KnownSubgroup, standard_generators};
use mmrs::orbit::Point;
use mmrs::subgroup::Subgroup;
use mmrs::{Element, Error, Monitor, RandomStream};
use subgroup_support::{conjugated, size, subgroup};

/// The composition factors that are not cyclic, from the shapes in arXiv:2304.14646, by position.
const FACTORS: &str = "B; Co1; Fi24'; 2E6(2); O10+(2); M24; Suz; L5(2); Th; A6 L3(2); O8-(3); HN; \
    O8+(3); M11; L3(3); J2; He; A12 A5; L3(5); A6 A6 A6; U3(8) A5; A5; S4(4) L3(2); A7; U3(5); \
    M12 L2(11); A7 A5 A5; L2(25); L3(2); M11 A6; A5 A5 A5; L2(11) L2(11); L2(13); L3(2); L3(3); ; \
    U3(4); L2(71); A5; L2(41); L2(29); L3(2); L2(19); L2(13); ; ";

const PRIMES: [u32; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 41, 47, 59, 71];
const EXPONENTS: [u32; 15] = [46, 20, 9, 6, 2, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1];

fn named(name: &str) -> MaximalSubgroup {
    MaximalSubgroup::from_name(name).unwrap()
}

fn refusal(name: &str) -> String {
    MaximalSubgroup::from_name(name).expect_err(name).to_string()
}

fn answer(group: &Subgroup) -> Maximality {
    identify(group, &Options::default(), &mut Monitor::none()).unwrap()
}

/// A random member for which `test` gives something, and that.
fn find<T>(group: &Subgroup, test: impl Fn(Element) -> Option<T>) -> T {
    let rng = &mut RandomStream::new(5, 0);
    (0..1000).find_map(|_| test(group.random(rng))).unwrap()
}

fn power_of_order(g: &Element, n: u32) -> Option<Element> {
    g.order().is_multiple_of(n).then(|| g.pow((g.order() / n).into()))
}

#[test]
fn names_positions_and_orders_are_those_of_the_literature() {
    let rows = include_str!("data/maximal-subgroups.txt").lines();
    let rows = rows.filter(|row| !row.starts_with('#') && !row.starts_with("L2(59)"));
    let rows: Vec<_> = rows.map(|row| row.split_once(' ').unwrap()).collect();
    assert_eq!(rows.len(), MaximalSubgroup::COUNT);
    for ((position, (name, order)), entry) in (1..).zip(rows).zip(MaximalSubgroup::all()) {
        assert_eq!((entry.position(), entry.order().to_string()), (position, order.into()));
        assert_eq!([named(name), named(entry.name())], [entry; 2]);
        assert_eq!(MaximalSubgroup::from_position(position), Ok(entry));
    }
    assert!(MaximalSubgroup::all().map(MaximalSubgroup::order).is_sorted_by(|a, b| a > b));
    assert!([0, 47].into_iter().all(|position| MaximalSubgroup::from_position(position).is_err()));
}

#[test]
fn the_stored_generators_never_change() {
    let row = |label: String, generators: Vec<Element>| {
        let keys = String::from_iter(generators.iter().map(|g| g.key().to_string()));
        format!("{label}\t{:08x}", crc32fast::hash(keys.as_bytes()))
    };
    let maximal = MaximalSubgroup::all().map(|entry| row(entry.to_string(), entry.generators()));
    let sylow =
        SylowSubgroup::all().map(|entry| row(entry.prime().to_string(), entry.generators()));
    let pinned = include_str!("data/atlas.tsv").lines().filter(|line| !line.starts_with('#'));
    assert_eq!(Vec::from_iter(maximal.chain(sylow)), Vec::from_iter(pinned));
}

#[test]
fn the_manual_lists_the_table() {
    for entry in MaximalSubgroup::all() {
        let row = format!("| {} | `{entry}` |", entry.position());
        assert!(include_str!("../docs/atlas.md").contains(&row), "{row}");
    }
}

#[test]
fn names_are_read_as_people_write_them() {
    let spellings = [
        (1, " 2·B\n"),
        (1, r"$2 \cdot \mathbb{B}$"),
        (2, "2^1+24.Co1"),
        (2, r"2^{1+24}_+{}^{\cdot}\mathrm{Co}_1"),
        (2, "2₊¹⁺²⁴·Co₁"),
        (2, "21+24.Co1"),
        (3, "3.Fi24′.2"),
        (3, "\u{a0}3.fi24"),
        (4, "2²·²E₆(2):S₃"),
        (4, r"2^2 \cdot {}^2E_6(2){:}S_3"),
        (5, r"2^{10+16}\cdot\mathrm{P}\Omega_{10}^+(2)"),
        (5, "2^{10+16}.O^+_{10}(2)"),
        (8, "2^{5+10+20}.(S3 × PSL5(2))"),
        (9, r"S_3 \times Th"),
        (10, "2^(3+6+12+18).(PSL3(2) x 3S6)"),
        (11, "3⁸·PΩ₈⁻(3).2"),
        (11, "3^8.O8−(3).2_3"),
        (15, "3^{3+2+6+6}:(PSL(3,3) x QD16)"),
        (16, "5^(1+6):4J2.2"),
        (23, "(PSL3(2) × PSp4(4):2).2"),
        (33, "13^2:2PSL2(13).4"),
        (37, "PSU3(4):4"),
        (37, "U3(4).4"),
        (38, "PSL(2, 71)"),
        (41, "PSL2(29):2"),
        (42, "7^2:2psl(2,7)"),
        (42, "7²:SL₂(7)"),
        (43, "L2(19):2"),
        (44, "PGL(2,13)"),
        (45, "59 ⋊ 29"),
        (46, "AGL(1,41)"),
    ];
    for (position, name) in spellings {
        assert_eq!(named(name).position(), position, "{name}");
    }
}

#[test]
fn the_names_of_other_groups_are_refused() {
    let others = "2xB B 2B 3.Fi24' 3xFi24 L2(13) L2(13)x2 2.L2(13) SL2(41) PGL2(41) PGL2(71) U3(4):2 \
        A5xA12:2 7:3xHe:2 2^(1+24).Co2 2^(1+24)_-.Co1 3^8.O8+(3).2 3^8.O8-(3).2_1 7^2:GL2(7) \
        7^2:L2(7) 59:58 M 5 ( ^( (,) (+) é";
    for name in others.split_whitespace().chain(["", &"2.B ".repeat(1000)]) {
        assert!(refusal(name).starts_with("the Monster has no maximal subgroup"), "{name}");
    }
    assert!(refusal("Fi24").ends_with("did you mean 3.Fi24?"));
    assert!(refusal("2B").contains("2^(1+24).Co1"));
    assert!(refusal("PSL(2,59)").contains("not a subgroup (arXiv:2411.12230), and 59:29 takes"));
}

/// Rebuilds the group from its bare generators.
fn check_structure(entry: MaximalSubgroup) {
    let generators = entry.generators();
    let group = subgroup(&generators);
    assert!([2, 3].contains(&generators.len()), "{entry}");
    assert_eq!(size(&group), entry.order(), "{entry}");
    let factors = call!(group, composition_factors);
    let names = Vec::from_iter(factors.iter().filter(|f| !f.is_cyclic()).map(|f| f.to_string()));
    assert_eq!(Some(&*names.join(" ")), FACTORS.split("; ").nth(entry.position() - 1), "{entry}");
}

#[test]
fn some_maximal_subgroups_have_their_orders_and_factors() {
    ["2.B", "3.Fi24", "S3xTh", "13^(1+2):(3x4.S4)"]
        .map(named)
        .into_iter()
        .for_each(check_structure);
}

#[test]
#[ignore = "long tier"]
fn long_all_maximal_subgroups_have_their_orders_and_factors() {
    for entry in MaximalSubgroup::all() {
        let start = Instant::now();
        check_structure(entry);
        println!("{entry}: {:.2?}", start.elapsed());
    }
}

/// Other copies of these groups lie in larger subgroups, where their socles are centralised.
#[test]
#[ignore = "long tier"]
fn long_the_almost_simple_groups_have_socles_with_no_centraliser() {
    for name in ["U3(4):4", "L2(71)", "L2(41)", "PGL2(29)", "PGL2(19)", "PGL2(13)"] {
        let socle = call!(call!(named(name), subgroup), derived_subgroup);
        let found = centralizer(socle.generators(), &Options::default(), &mut Monitor::none());
        assert_eq!(size(found.unwrap().group()), 1, "{name}");
    }
}

fn check_sylow_subgroups(is_chosen: impl Fn(u32) -> bool) {
    for (p, exponent) in PRIMES.into_iter().zip(EXPONENTS).filter(|&(p, _)| is_chosen(p)) {
        let (entry, order) = (SylowSubgroup::new(p).unwrap(), u128::from(p).pow(exponent));
        let rebuilt = subgroup(&entry.generators());
        assert_eq!([entry.order(), size(&rebuilt), size(&call!(entry, subgroup))], [order; 3]);
    }
}

#[test]
fn sylow_subgroups_have_their_orders() {
    check_sylow_subgroups(|p| p > 5);
    assert_eq!(Vec::from_iter(SylowSubgroup::all().map(SylowSubgroup::prime)), PRIMES);
    for p in [37, 73, 4_294_967_291] {
        let entry = SylowSubgroup::new(p).unwrap();
        assert_eq!([entry.order(), size(&call!(entry, subgroup))], [1; 2]);
    }
    assert!([0, 1, 4, 49, u32::MAX].into_iter().all(|n| SylowSubgroup::new(n).is_err()));
}

#[test]
#[ignore = "long tier"]
fn long_the_largest_sylow_subgroups_have_their_orders() {
    check_sylow_subgroups(|p| p <= 5);
}

/// Names a random conjugate with new generators, and returns the times of the three steps.
fn check_naming(entry: MaximalSubgroup, rng: &mut RandomStream) -> [f64; 3] {
    let start = Instant::now();
    let stored = call!(entry, subgroup);
    let made = start.elapsed();
    let mut members = vec![stored.random(rng), stored.random(rng)];
    let group = loop {
        members.push(stored.random(rng));
        let group = subgroup(&conjugated(&members, rng));
        if group.order() == stored.order() {
            break group;
        }
    };
    let rebuilt = start.elapsed();
    let Maximality::Yes(found, g) = answer(&group) else { panic!("{entry} is maximal") };
    let times = [made, rebuilt - made, start.elapsed() - rebuilt];
    assert_eq!(found, entry);
    assert!(stored.generators().iter().all(|x| group.contains(&x.conjugate(&g.inverse()))));
    times.map(|time| time.as_secs_f64())
}

#[test]
fn some_conjugates_are_named() {
    for name in ["S3xTh", "11^2:(5x2.A5)"] {
        check_naming(named(name), &mut RandomStream::new(1, 0));
    }
    let n0 = subgroup(&KnownSubgroup::N0.generators());
    assert!(matches!(answer(&n0), Maximality::Yes(entry, _) if entry.position() == 6));
}

#[test]
#[ignore = "long tier"]
fn long_a_conjugate_of_each_maximal_subgroup_is_named() {
    println!("seconds for the stored group, for the conjugate, and for naming it");
    for entry in MaximalSubgroup::all() {
        let times = check_naming(entry, &mut RandomStream::new(2, entry.position() as u64));
        println!("{entry:32} {times:6.2?}");
    }
}

#[test]
fn groups_of_other_orders_are_not_maximal() {
    for generators in [vec![], standard_generators().into(), KnownSubgroup::Qx0.generators()] {
        assert_eq!(answer(&subgroup(&generators)), Maximality::No(Proof::Order));
    }
}

/// 7^(2+1):48 has the order of 7^2:SL2(7).
#[test]
#[ignore = "long tier"]
fn long_a_soluble_group_of_a_maximal_order_is_not_maximal() {
    let parent = call!(named("7^(2+1+2):GL2(7)"), subgroup);
    let core = find(&parent, |g| {
        let closure = call!(parent, normal_closure, &[power_of_order(&g, 7)?]);
        (size(&closure) == 7u128.pow(5)).then_some(closure)
    });
    let mut generators = call!(core, derived_subgroup).generators().to_vec();
    generators.push(find(&parent, |g| power_of_order(&g, 48)));
    assert_eq!(answer(&subgroup(&generators)), Maximality::No(Proof::CompositionFactors));
}

/// SL2(13) has the order and the factors of PGL2(13).
#[test]
#[ignore = "long tier"]
fn long_a_group_with_maximal_order_and_factors_is_refuted_if_it_can_be_listed() {
    let parent = call!(named("13^2:4.L2(13).2"), subgroup);
    let complement = find(&parent, |g| {
        let fixing = call!(parent, stabiliser, &Point::from(&power_of_order(&g, 2)?));
        (size(&fixing) == size(&parent) / 169).then_some(fixing)
    });
    let group = call!(complement, derived_subgroup);
    assert_eq!(answer(&group), Maximality::No(Proof::Exhaustion));

    let mut options = Options::default();
    (options.budget, options.limits.elements) = (1_200_000, 2183);
    let undecided = identify(&group, &options, &mut Monitor::none());
    assert!(matches!(undecided, Err(Error::Undecided(_))), "{undecided:?}");
}
