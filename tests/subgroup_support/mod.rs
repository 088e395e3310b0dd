//! Checks that every subgroup must pass.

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

fn compose(p: &Permutation, q: &Permutation) -> Permutation {
    let images: Vec<u32> = p.images().iter().map(|&x| q.images()[x as usize]).collect();
    Permutation::new(&images).unwrap()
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
