//! Every stored fact, as an equation between vectors mod 15; and the paper's tables.

use std::collections::BTreeMap;

use super::generate::{axis_tables, orbits_on_frames};
use super::index::Index;
use super::orbit_data::Stabiliser;
use super::stored::{TEXT, records};
use super::{FOURTH_INVOLUTION, INDEXES, Orbit, orbit};
use crate::axis::{Axis, CosetAxis, Turn, VectorAxis, fifteen};
use crate::backend::portable::Portable;
use crate::element::Element;
use crate::leech::Leech2;
use crate::local::{Exponent, Generator, Gx0, N0, Qx0, Word, word_to_feasible};
use crate::random::RandomStream;
use crate::reduce::{BaseImages, reduce_by_vectors};
use crate::rep::Vector;

/// The name, size, word and vector of each stored representative.
fn representatives(kind: &str, start: &Vector) -> Vec<(String, u128, Word, VectorAxis)> {
    let start = VectorAxis::new(start.clone()).unwrap();
    let stored = records(TEXT, kind).map(|fields| fields.representative());
    stored.map(|(name, size, w)| (name.into(), size, w.clone(), start.times(&w).unwrap())).collect()
}

fn axes() -> Vec<VectorAxis> {
    representatives("axis", &Vector::v_plus(fifteen())).into_iter().map(|(.., v)| v).collect()
}

fn vector_of(axes: &[VectorAxis], axis: &CosetAxis) -> VectorAxis {
    let [f, g] = axis.factors(orbit(axis.orbit));
    axes[axis.orbit as usize].times(&(f * g).word()).unwrap()
}

#[test]
fn every_stabiliser_generator_and_transition_holds_between_vectors() {
    let (axes, mut transitions) = (axes(), 0);
    for (name, a) in Orbit::ALL.into_iter().zip(&axes) {
        assert_eq!(a.orbit(), name);
        let stabiliser = Stabiliser::read(TEXT, name);
        assert_eq!(stabiliser.generators.len(), 8);
        for c in &stabiliser.generators {
            assert_eq!(&a.times(&c.word()).unwrap(), a);
        }
        for (j, frames) in stabiliser.frame_orbits.iter().enumerate() {
            for (k, (target, arrival)) in Exponent::BOTH.into_iter().zip(orbit(name).images(j)) {
                let word = Turn::new(frames.frame).unwrap().word_with(k);
                let f = orbit(target).arrival(arrival);
                assert_eq!(
                    a.times(&word).unwrap(),
                    axes[target as usize].times(&f.word()).unwrap()
                );
                transitions += 1;
            }
        }
        let mut descents = orbit(name).descents().as_flattened().to_vec();
        descents.sort_unstable();
        descents.dedup();
        assert_eq!(descents, a.u4().into_iter().map(Leech2::number).collect::<Vec<_>>());
    }
    assert_eq!(transitions, 502);
}

#[test]
fn the_stabilisers_have_251_orbits_on_frames() {
    let counts = Orbit::ALL.map(|name| {
        let stabiliser = Stabiliser::read(TEXT, name);
        let found = orbits_on_frames(&stabiliser.generators, &[]);
        let found: Vec<_> = found.iter().map(|orbit| (orbit.frame, orbit.size)).collect();
        assert!(
            stabiliser.frame_orbits.iter().map(|orbit| (orbit.frame, orbit.size)).eq(found.clone())
        );
        assert_eq!(found.iter().map(|(_, size)| size).sum::<u32>(), 8292375);
        found.len()
    });
    assert_eq!(counts, [3, 5, 9, 16, 14, 10, 23, 37, 8, 23, 38, 65]);
    assert_eq!(counts.iter().sum::<usize>(), 251);
}

/// The build script made them, perhaps on another CPU.
#[test]
fn the_indexes_hold_the_anchors_of_their_products() {
    let axes = axes();
    for name in Orbit::ALL {
        let index = Index::new(INDEXES[name as usize]);
        assert!(index.entries().count() > 60000);
        // T is in the stabiliser, and so is W(u_j)⁻¹ times each start.
        let (a, frames) = (&axes[name as usize], Stabiliser::read(TEXT, name).frame_orbits);
        let turn = |j: u8| Turn::new(frames[usize::from(j)].frame).unwrap().forth;
        for (start, &j) in index.starts.iter().zip(index.orbits) {
            assert!(index.elements.contains(&(&turn(j) * start)));
        }
        assert!(index.elements.iter().step_by(16).all(|t| a.times(&t.word()).as_ref() == Some(a)));
        for entry in index.entries() {
            let [t2, t3] = entry.rest.map(|t| &index.elements[usize::from(t)]);
            let start = &index.starts[entry.start];
            assert_eq!(start.mul_known(Portable, &[t2, t3], entry.anchor), start * &(t2 * t3));
        }
        for (arrival, f) in (0..).zip(&index.arrivals) {
            for (position, t) in (0..=255).zip(index.elements.iter()) {
                assert_eq!(t.mul_known(Portable, &[f], index.anchor(position, arrival)), t * f);
            }
        }
    }
}

#[test]
fn the_orbits_add_up_to_the_indices_of_2b_and_h() {
    let total = |kind| records(TEXT, kind).map(|fields| fields.representative().1).sum::<u128>();
    assert_eq!(total("axis"), 97_239_461_142_009_186_000);
    assert_eq!(total("feasible"), 11_707_448_673_375);
}

/// The base works if the candidates are all the elements of N_x0 that map b to its representative,
/// and differ on the two short elements. The stabiliser of b is 2 × S₆(2), of order 2903040.
#[test]
fn only_the_identity_fixes_the_base() {
    let (axes, base) = (axes(), BaseImages::identity().axes);
    let b = vector_of(&axes, &base[2]);
    let (j, _) = orbit(Orbit::O12C).split(0, base[2].factors(orbit(Orbit::O12C))[1]);
    let frames = Stabiliser::read(TEXT, Orbit::O12C).frame_orbits[j];
    let target = axes[Orbit::O12C as usize].times(&Turn::new(frames.frame).unwrap().word());
    let mut images = Vec::new();
    for m in records(TEXT, "candidate").map(|mut fields| fields.element()) {
        assert!(m.is_in_nx0());
        assert_eq!(b.times(&m.word()), target);
        let pair = [Qx0::BETA, FOURTH_INVOLUTION].map(|r| m.conjugate(r));
        assert!(!images.contains(&pair));
        images.push(pair);
    }
    assert_eq!(images.len() as u32 * frames.size, 2903040);
}

#[test]
fn the_twelve_orbits_have_the_invariants_in_the_paper() {
    // The norm; ranks of M − k mod 3; sizes of S_k; |U|; and the targets of U₄, with their counts.
    type Row = (u32, &'static [(u8, usize)], &'static [(u8, usize)], usize, &'static str);
    let paper: [Row; 12] = [
        (4, &[(2, 23)], &[], 0, "{}"),
        (8, &[(0, 8)], &[(4, 120)], 256, "{O2A: 135}"),
        (14, &[(0, 23)], &[], 1, "{O2A: 1}"),
        (13, &[], &[(1, 512)], 128, "{O2B: 63}"),
        (3, &[], &[(1, 16)], 32, "{O2B: 15}"),
        (4, &[(2, 23)], &[(5, 891)], 891, "{O4A: 891}"),
        (5, &[], &[(3, 36)], 64, "{O4A: 27}"),
        (2, &[], &[(1, 24)], 134, "{O4A: 1}"),
        (14, &[(0, 8)], &[(7, 144)], 256, "{O4C: 135}"),
        (4, &[(2, 2)], &[(3, 1), (1, 100)], 100, "{O6A: 100}"),
        (8, &[(0, 24)], &[(4, 680)], 256, "{O4B: 60, O4C: 75}"),
        (10, &[], &[(7, 56)], 256, "{O4B: 63, O6A: 72}"),
    ];
    let (axes, mut rng) = (axes(), RandomStream::new(1, 0));
    for (orbit, (norm, ranks, sets, u, targets)) in Orbit::ALL.into_iter().zip(paper) {
        let axis = CosetAxis::new(orbit, Gx0::random(&mut rng));
        let v = vector_of(&axes, &axis);
        assert_eq!((v.orbit(), v.matrix().norm(), v.u().len()), (orbit, norm, u));
        assert!(ranks.iter().all(|&(k, rank)| v.matrix().rank3(k) == rank));
        assert!(sets.iter().all(|&(k, size)| v.vector().short_classes_with(k).len() == size));
        let mut found = BTreeMap::new();
        for frame in v.u4() {
            let mut lower = axis;
            lower.step_down(&Turn::new(frame).unwrap()).unwrap();
            *found.entry(lower.orbit).or_insert(0) += 1;
        }
        assert_eq!(format!("{found:?}"), targets);
    }
}

#[test]
fn the_ten_feasible_orbits_have_the_invariants_in_the_paper() {
    // M(v, λ_β), and the targets of U_f with their counts.
    let paper = BTreeMap::from([
        ("2A1", (4, "{}")),
        ("2A0", (0, "{}")),
        ("2B0", (0, r#"{"2A0": 15}"#)),
        ("2B1", (8, r#"{"2A0": 63}"#)),
        ("4A1", (2, r#"{"2A0": 1}"#)),
        ("4B1", (1, r#"{"2B0": 30, "2B1": 1}"#)),
        ("4C1", (2, r#"{"2B0": 15}"#)),
        ("6A1", (7, r#"{"4A1": 891}"#)),
        ("6C1", (5, r#"{"4A1": 27}"#)),
        ("10A1", (9, r#"{"6A1": 100}"#)),
    ]);
    let stored = representatives("feasible", &Vector::v_minus(fifteen()));
    assert_eq!(stored.len(), paper.len());
    let plus = VectorAxis::new(Vector::v_plus(fifteen())).unwrap();
    for (name, _, word, v) in stored {
        assert_eq!(plus.times(&word).as_ref(), Some(&plus));
        assert_eq!(v.feasible_orbit().to_string(), name);
        let mut found = BTreeMap::new();
        for class in v.u_feasible() {
            let mut lower = v.times(&word_to_feasible(class).unwrap().inverse()).unwrap();
            lower.step_down(&Turn::new(Leech2::OMEGA).unwrap()).unwrap();
            *found.entry(lower.feasible_orbit().to_string()).or_insert(0) += 1;
        }
        assert_eq!((v.matrix().value(Leech2::BETA), &*format!("{found:?}")), paper[&*name]);
    }
}

/// Random elements almost never put an axis in the small orbits, so these words are made to.
#[test]
fn the_engines_agree_through_each_of_the_251_and_the_10_orbits() {
    let mut rng = RandomStream::new(2, 0);
    let mut words = Vec::new();
    for (name, fields) in Orbit::ALL.into_iter().zip(records(TEXT, "axis")) {
        let start = fields.representative().2;
        for (j, frames) in Stabiliser::read(TEXT, name).frame_orbits.iter().enumerate() {
            let mut word = Gx0::random_in_h(&mut rng).word();
            word.extend(start.clone().into_iter().chain(Turn::new(frames.frame).unwrap().word()));
            word.extend(N0::random_in_nx0(&mut rng).generators());
            word.push(Generator::T(Exponent::BOTH[j % 2]));
            words.push(word);
        }
    }
    for fields in records(TEXT, "feasible") {
        let mut word = fields.representative().2;
        word.extend(Gx0::random(&mut rng).word());
        words.push(word);
    }
    assert_eq!(words.len(), 261);
    for word in words {
        assert_eq!(Element::from_word(&word).key(), reduce_by_vectors(&word), "{word}");
    }
}

#[test]
#[ignore = "long tier"]
fn every_frame_finds_its_double_coset_in_every_orbit() {
    use rayon::prelude::*;
    let stabilisers = Orbit::ALL.map(|name| Stabiliser::read(TEXT, name));
    let empty = || stabilisers.each_ref().map(|s| vec![0; s.frame_orbits.len()]);
    let turns = (0..1 << 24).into_par_iter().filter_map(|n| Turn::new(Leech2(n)));
    let parts = turns.fold(empty, |mut counts, turn| {
        for name in Orbit::ALL {
            let (j, n) = orbit(name).split(0, &turn.forth);
            assert!(n.is_in_nx0());
            counts[name as usize][j] += 1;
        }
        counts
    });
    let parts: Vec<_> = parts.collect();
    for (i, stabiliser) in stabilisers.iter().enumerate() {
        for (j, frames) in stabiliser.frame_orbits.iter().enumerate() {
            assert_eq!(parts.iter().map(|counts| counts[i][j]).sum::<u32>(), frames.size);
        }
    }
}

#[test]
#[ignore = "long tier"]
fn the_generator_makes_the_stored_tables() {
    assert_eq!(axis_tables(), TEXT);
}

#[test]
fn the_stored_indexes_are_those_of_the_stored_table() {
    for ((name, made), stored) in super::make_index::index_files().zip(INDEXES) {
        assert!(made == stored, "run `make tables`: {name} is out of date");
    }
}
