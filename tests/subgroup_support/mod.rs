//! Checks that every subgroup must pass.

#![allow(dead_code, reason = "each test program uses a part")]

use std::path::Path;

use mmrs::search::evaluate_word;
use mmrs::subgroup::{Limits, Permutation, Subgroup};
use mmrs::{Element, Monitor, RandomStream};

pub fn subgroup(generators: &[Element]) -> Subgroup {
    Subgroup::new(generators, &Limits::default(), &mut Monitor::none()).unwrap()
}

pub fn conjugated(generators: &[Element], rng: &mut RandomStream) -> Vec<Element> {
    let h = Element::random(rng);
    generators.iter().map(|g| g.conjugate(&h)).collect()
}

/// The name, the order and the conjugated generators in these columns of each row of a file in the
/// folder that `MMRS_PUBLISHED` names.
pub fn published_groups(
    file: &str,
    [name, order, generators]: [usize; 3],
    seed: u64,
) -> Vec<(String, u128, Vec<Element>)> {
    let folder =
        std::env::var("MMRS_PUBLISHED").expect("MMRS_PUBLISHED names the folder of the data");
    let text = std::fs::read_to_string(Path::new(&folder).join(file)).unwrap();
    let rng = &mut RandomStream::new(seed, 0);
    let group = |line: &str| {
        let row: Vec<&str> = line.split('\t').collect();
        let published: Vec<Element> =
            row[generators].split(' ').map(|word| word.parse().unwrap()).collect();
        (row[name].to_owned(), row[order].parse().unwrap(), conjugated(&published, rng))
    };
    let groups: Vec<_> = text.lines().filter(|line| !line.starts_with('#')).map(group).collect();
    assert!(groups.len() >= 20);
    groups
}

fn compose(p: &Permutation, q: &Permutation) -> Permutation {
    let images: Vec<u32> = p.images().iter().map(|&x| q.images()[x as usize]).collect();
    Permutation::new(&images).unwrap()
}

/// Tests membership and programs on words in the generators and on random members.
pub fn check_words(group: &Subgroup, rng: &mut RandomStream) {
    let generators = group.generators();
    let word = generators.iter().cycle().take(11).fold(Element::identity(), |g, s| &g.pow(2) * s);
    for g in [word, group.random(rng), Element::identity()] {
        assert!(group.contains(&g));
        assert_eq!(group.program(&g).unwrap().evaluate(generators, &mut Monitor::none()), Ok(g));
    }
    let outsider = Element::random(rng);
    assert_eq!(
        [group.contains(&outsider), group.program(&outsider).is_ok()],
        [group.is_monster(); 2]
    );
}

/// Calls a method that takes limits and a monitor, with the defaults.
#[macro_export]
macro_rules! call {
    ($group:expr, $method:ident $(, $argument:expr)*) => {
        $group.$method($($argument,)* &mmrs::subgroup::Limits::default(), &mut mmrs::Monitor::none()).unwrap()
    };
}

pub fn size(group: &Subgroup) -> u128 {
    group.order().to_u128().unwrap()
}

/// Its composition factors, with exponents for repeats.
pub fn factors(group: &Subgroup) -> String {
    let factors = call!(group, composition_factors);
    let name =
        |equal: &[_]| format!("{}^{}", equal[0], equal.len()).trim_end_matches("^1").to_owned();
    factors.chunk_by(|a, b| a == b).map(name).collect::<Vec<_>>().join(" ")
}

/// Tests membership, programs, numbers and permutations on random members. Returns the degree.
pub fn check_members(group: &Subgroup, rng: &mut RandomStream) -> usize {
    let (generators, none) = (group.generators(), &mut Monitor::none());
    let rep = group.permutation_representation(&Limits::default(), none).unwrap();
    assert_eq!(rep.generators().len(), generators.len());
    for _ in 0..4 {
        let (g, h, outsider) = (group.random(rng), group.random(rng), Element::random(rng));
        let product = &g * &h;
        assert!(group.contains(&product) && !group.contains(&outsider));
        assert_eq!(group.element(group.position(&product).unwrap()).unwrap(), product);
        let program = group.program(&product).unwrap();
        assert_eq!(program.evaluate(generators, none).unwrap(), product);
        if let Ok(word) = program.word(2000) {
            assert_eq!(evaluate_word(&word, generators, none).unwrap(), product);
        }
        let image = rep.image(&g).unwrap();
        assert_eq!(rep.image(&product).unwrap(), compose(&image, &rep.image(&h).unwrap()));
        assert_eq!(rep.preimage(&image).unwrap(), g);
        for (s, permutation) in generators.iter().zip(rep.generators()) {
            assert_eq!(rep.preimage(&compose(&image, permutation)).unwrap(), &g * s);
        }
    }
    rep.degree()
}
