//! Q_x0, N_0 and G_x0, against their relations and the reference action on vectors.

use mmrs::golay::{Cocode, M24, Parker};
use mmrs::leech::Leech2;
use mmrs::local::{
    Exponent, Generator, Gx0, N0, Qx0, Route, Word, word_to_feasible, word_to_short,
};
use mmrs::{Backend, RandomStream};
use rand::Rng;

fn random_word(rng: &mut RandomStream, letters: &[u8], length: usize) -> Word {
    let mut generator = || {
        let e = Parker::new(rng.random_range(0..8192)).unwrap();
        let k = Exponent::BOTH[rng.random_range(0..2)];
        match letters[rng.random_range(0..letters.len())] {
            b'd' => Generator::D(Cocode::new(e.number() & 0xfff).unwrap()),
            b'p' => Generator::P(M24::random(rng)),
            b'x' => Generator::X(e),
            b'y' => Generator::Y(e),
            b't' => Generator::T(k),
            _ => Generator::L(k),
        }
    };
    (0..length).map(|_| generator()).collect()
}

/// Short words reach the sparse cases of the Gauss sum, which random elements do not.
fn random_gx0(rng: &mut RandomStream) -> Gx0 {
    let length = rng.random_range(0..24);
    Gx0::from_word(&random_word(rng, b"dpxylll", length)).unwrap()
}

#[test]
fn conjugation_in_qx0_is_that_of_mmgroup() {
    let r = Qx0::from_parts(Parker::new(0x11c5).unwrap(), Cocode::new(0x62a).unwrap());
    assert_eq!(r.number(), 0x11c55a6);
    let image = |g| r.conjugate(&g).map(Qx0::number);
    assert_eq!(image(Generator::Y(Parker::new(0x4d2).unwrap())), Some(0x19c5543));
    assert_eq!(image(Generator::L(Exponent::One)), Some(0x09c65a3));
    assert_eq!(image(Generator::T(Exponent::One)), None);
}

#[test]
fn gx0_acts_on_qx0_and_the_lattice_as_its_word_does() {
    let mut rng = RandomStream::new(1, 0);
    for length in 0..300 {
        let word = random_word(&mut rng, b"dpxyll", length % 20);
        let g = Gx0::from_word(&word).unwrap();
        let (r, s) = (Qx0::random(&mut rng), Qx0::random(&mut rng));
        let mut generators = word.generators().iter();
        assert_eq!(generators.clone().try_fold(r, Qx0::conjugate), Some(g.conjugate(r)));
        let u = generators.try_fold(r.class().shortest_vector(), |u, x| x.map_vector(&u));
        assert_eq!(u.unwrap().class(), g.map_class(r.class()));
        assert_eq!(g.conjugate(r * s), g.conjugate(r) * g.conjugate(s));
        assert_eq!(g.map_class(g.frame_preimage()), Leech2::OMEGA);
        assert_eq!((&(&g.inverse() * &r.into()) * &g).to_qx0(), Some(g.conjugate(r)));
        assert_eq!(Gx0::from_word(&word.inverse()), Some(g.inverse()));
    }
}

#[test]
fn gx0_is_a_group_on_every_back_end() {
    let mut rng = RandomStream::new(2, 0);
    for _ in 0..5000 {
        let [a, b, c] = [(); 3].map(|()| random_gx0(&mut rng));
        let expected = &(&a * &b) * &c;
        for backend in Backend::available() {
            assert_eq!(a.mul_with(&b.mul_with(&c, backend), backend), expected);
            assert!(a.mul_with(&a.inverse_with(backend), backend).is_identity());
        }
        assert_ne!(&a * &Qx0::MINUS_ONE.into(), a);
        assert_eq!(Gx0::from_word(&a.word()), Some(a));
    }
    assert_eq!(Gx0::from_generator(&Generator::L(Exponent::One)).unwrap().order(), 3);
}

#[test]
fn n0_is_a_group_that_agrees_with_gx0() {
    let mut rng = RandomStream::new(3, 0);
    for _ in 0..500 {
        let [a, b, c] = [(); 3].map(|()| N0::random(&mut rng));
        assert_eq!((a * b) * c, a * (b * c));
        assert_eq!(a * a.inverse(), N0::IDENTITY);
        assert_eq!((a * b).permutation(), a.permutation() * b.permutation());
        let word = random_word(&mut rng, b"dpxy", 8);
        assert_eq!(Gx0::from_word(&word).unwrap().to_n0(), N0::from_word(&word));
    }
}

#[test]
fn appendix_a_reaches_frames_of_every_subtype() {
    let mut rng = RandomStream::new(4, 0);
    let mut subtypes = std::collections::HashSet::new();
    for _ in 0..20000 {
        let frame = random_gx0(&mut rng).frame();
        let route = Route::to_frame(frame).unwrap();
        assert_eq!(route.element().frame(), frame);
        assert_eq!(Gx0::from_word(&route.generators().collect()), Some(route.element()));
        subtypes.insert(frame.subtype());
    }
    assert_eq!(subtypes.len(), 6);
    assert_eq!(Route::to_frame(Leech2::BETA), None);
}

#[test]
#[ignore = "long tier"]
fn appendix_a_reaches_every_frame() {
    let frames = (0..1 << 24).map(|n| Leech2::new(n).unwrap());
    let reached = frames.filter(|&u| Route::to_frame(u).is_some_and(|w| w.element().frame() == u));
    assert_eq!(reached.count(), 8292375);
}

#[test]
fn appendices_c_and_d_reach_every_short_and_feasible_class() {
    let mut feasible = 0;
    for (n, class) in Leech2::shorts().enumerate() {
        let r = if n % 2 == 0 { Qx0::positive(class) } else { -Qx0::positive(class) };
        assert_eq!(Gx0::from_word(&word_to_short(r).unwrap()).unwrap().conjugate(Qx0::BETA), r);
        if let Some(word) = word_to_feasible(class) {
            let h = Gx0::from_word(&word).unwrap();
            assert_eq!(h.conjugate(Qx0::BETA), Qx0::BETA);
            assert_eq!(h.map_class(Leech2::OMEGA + Leech2::BETA), class);
            feasible += 1;
        }
    }
    assert_eq!(feasible, 46575);
    assert_eq!(word_to_short(Qx0::OMEGA), None);
}

#[test]
fn atoms_go_in_and_out() {
    let word = random_word(&mut RandomStream::new(5, 0), b"dpxytl", 100);
    assert_eq!(Word::from_atoms(&word.atoms()).as_ref(), Ok(&word));
    let inverted: Vec<_> = word.atoms().iter().rev().map(|atom| atom | (1 << 31)).collect();
    assert_eq!(Word::from_atoms(&inverted), Ok(word.inverse()));
    let atoms = [0x4000_04d2, 0x0123_4567, 0x3fff_e0a2, 0x5000_0003, 0x2000_0010, 0xe000_0001];
    assert_eq!(Word::from_atoms(&atoms).unwrap().to_string(), "M<y_4d2h*x_0a2h*p_16*l_2>");
    for atom in [0x7000_0000, 0x2000_0000 + M24::ORDER, 0x5000_0004, 0xe000_0005] {
        let error = Word::from_atoms(&[0, atom]).unwrap_err();
        assert!(matches!(error, mmrs::Error::IllegalAtom { index: 1, .. }), "{error}");
    }
}
