//! Words, programs and random elements with given properties.

use std::collections::HashSet;
use std::ops::ControlFlow;

use mmrs::local::{Exponent, Generator, Qx0};
use mmrs::search::{Letter, ProductReplacement, Program, bray, evaluate_word, random_of_order};
use mmrs::{Element, Error, Monitor, RandomStream};
use rand::Rng;

fn letter(index: usize, exponent: i64) -> Letter {
    Letter { index, exponent }
}

#[test]
fn a_program_its_word_and_plain_products_agree() {
    let (rng, none) = (&mut RandomStream::new(1, 0), &mut Monitor::none());
    let generators = [(); 2].map(|()| Element::random(rng));
    for _ in 0..10 {
        let (mut program, mut values) = (Program::new(2), generators.to_vec());
        assert!(program.evaluate(&generators, none).unwrap().is_identity());
        for _ in 0..4 {
            let line: Vec<Letter> = (0..rng.random_range(0..4))
                .map(|_| letter(rng.random_range(0..values.len()), rng.random_range(-3..=3)))
                .collect();
            assert_eq!(program.push(&line), Ok(values.len()));
            let powers = line.iter().map(|l| values[l.index].pow(l.exponent));
            values.push(powers.fold(Element::identity(), |product, g| &product * &g));
        }
        let word = program.word(1 << 20).unwrap();
        assert!(word.windows(2).all(|pair| pair[0].index != pair[1].index));
        assert_eq!(program.evaluate(&generators, none).unwrap(), values[5]);
        assert_eq!(evaluate_word(&word, &generators, none).unwrap(), values[5]);
    }
    for exponent in [i64::MIN, -7, 0, 1000, i64::MAX] {
        let value = evaluate_word(&[letter(1, exponent)], &generators, none);
        assert_eq!(value.unwrap(), generators[1].pow(exponent));
    }
}

#[test]
fn bad_words_and_programs_are_refused() {
    let (generators, none) = ([Element::identity()], &mut Monitor::none());
    let out_of_range = |error| matches!(error, Error::OutOfRange(_));
    assert!(out_of_range(evaluate_word(&[letter(1, 1)], &generators, none).unwrap_err()));
    let mut program = Program::new(2);
    assert!(out_of_range(program.push(&[letter(2, 1)]).unwrap_err()));
    assert!(out_of_range(program.evaluate(&generators, none).unwrap_err()));
    assert_eq!(program, Program::new(2));

    let ab = program.push(&[letter(0, 1), letter(1, 1)]).unwrap();
    program.push(&[letter(ab, i64::MIN)]).unwrap();
    assert!(matches!(program.word(1000), Err(Error::LimitExceeded(_))));

    let mut stop = |_| ControlFlow::Break(());
    let stopped = evaluate_word(&[letter(0, 1)], &generators, &mut Monitor::new(&mut stop));
    assert_eq!(stopped, Err(Error::Cancelled));
}

#[test]
fn elements_of_a_given_order_in_the_monster() {
    let rng = &mut RandomStream::new(2, 0);
    for order in [1, 2, 3, 27, 32, 41, 71, 119] {
        assert_eq!(random_of_order(order, rng).unwrap().order(), order);
    }
    for order in [0, 37, 49, 58, 64, 120, u32::MAX] {
        assert!(matches!(random_of_order(order, rng), Err(Error::OutOfRange(_))));
    }
}

#[test]
fn product_replacement_reaches_all_of_a4_and_nothing_else() {
    let (rng, none) = (&mut RandomStream::new(3, 0), &mut Monitor::none());
    let a4 = [Qx0::MINUS_ONE.into(), Generator::T(Exponent::One).into()];
    let mut source = ProductReplacement::new(&a4, rng, none).unwrap();
    assert_eq!((0..200).map(|_| source.random(rng)).collect::<HashSet<_>>().len(), 12);
    assert_eq!(source.random_of_order(3, 50, rng, none).unwrap().order(), 3);
    assert!(matches!(source.random_of_order(6, 50, rng, none), Err(Error::Undecided(_))));
    assert!(matches!(source.random_of_order(37, 50, rng, none), Err(Error::OutOfRange(_))));
    assert!(ProductReplacement::new(&[], rng, none).unwrap().random(rng).is_identity());
}

#[test]
fn brays_elements_centralise_the_involution() {
    let rng = &mut RandomStream::new(4, 0);
    for t in [Qx0::BETA, Qx0::MINUS_ONE].map(|t| Element::from(t).conjugate(&Element::random(rng)))
    {
        let found: Vec<_> = (0..30).map(|_| bray(&t, &Element::random(rng)).unwrap()).collect();
        assert!(found.iter().all(|h| t.conjugate(h) == t));
        assert!(found.iter().any(|h| h.order() == 2) && found.iter().any(|h| h.order() > 2));
    }
    let tau = Generator::T(Exponent::One).into();
    assert_eq!(bray(&tau, &tau), Err(Error::NotAnInvolution(3)));
    assert_eq!(bray(&Element::identity(), &tau), Err(Error::NotAnInvolution(1)));
}
