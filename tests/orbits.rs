//! Axes as points and their orbits, against conjugation and against vectors.

use std::collections::HashSet;
use std::ops::ControlFlow;

use mmrs::group::{InvolutionAxis, KnownSubgroup};
use mmrs::local::Qx0;
use mmrs::orbit::{AxisKey, Orbit, Point};
use mmrs::rep::Modulus;
use mmrs::search::evaluate_word;
use mmrs::subgroup::Limits;
use mmrs::{Axis, Element, Error, Monitor, RandomStream};

#[test]
fn an_axis_moves_as_its_involution_and_its_vector_do() {
    let (rng, mut orbits) = (&mut RandomStream::new(1, 0), HashSet::new());
    for round in 0..120 {
        // Short words reach the low orbits.
        let mut axis = Axis::standard();
        for _ in 0..round % 5 {
            axis = axis.image(&KnownSubgroup::Gx0.random(rng)).image(&"t_1".parse().unwrap());
        }
        let (t, g) = (axis.involution(), Element::random(rng));
        assert_eq!(axis.image(&g).involution(), t.conjugate(&g));
        assert_eq!((axis.image(&t), Axis::from_key(axis.key())), (axis, Ok(axis)));
        assert_eq!(Axis::standard().image(&axis.element()), axis);
        assert_eq!(Axis::of_involution(&t), Ok(axis));
        if orbits.insert(axis.orbit()) {
            let (other, p) =
                (InvolutionAxis::of_involution(&t).unwrap(), Modulus::new(15).unwrap());
            assert!(axis.vector(p) == other.vector(p) && axis.orbit() == other.orbit());
        }
    }
    assert!(orbits.len() >= 10);
}

/// Version 1 of the key of an axis.
#[test]
fn the_keys_never_change() {
    let rows = include_str!("data/axes.tsv").lines().filter(|row| !row.starts_with('#'));
    let rows: Vec<_> = rows.map(|row| row.split_once('\t').unwrap()).collect();
    assert_eq!(rows.len(), 12);
    for (key, word) in rows {
        assert_eq!(Axis::standard().image(&word.parse().unwrap()).key().to_string(), key);
    }
}

#[test]
fn bytes_that_no_axis_has_are_refused() {
    let axis = Axis::standard().image(&Element::random(&mut RandomStream::new(2, 0)));
    let number = u128::from_be_bytes(axis.key().to_bytes());
    let mut refused = 0;
    for key in (0..128).map(|bit| number ^ (1 << bit)).chain([0, u128::MAX]) {
        let key = AxisKey::from_bytes(key.to_be_bytes());
        match Axis::from_key(key) {
            Ok(other) => assert!(
                other != axis && Axis::of_involution(&other.involution()).unwrap().key() == key
            ),
            Err(error) => refused += usize::from(matches!(error, Error::OutOfRange(_))),
        }
    }
    assert!(refused > 80);
    assert!(matches!(Axis::of_involution(&Qx0::MINUS_ONE.into()), Err(Error::WrongClass(_))));
}

#[test]
fn orbits_of_axes_elements_and_sets_agree() {
    let c = Element::random(&mut RandomStream::new(3, 0));
    let generators: Vec<_> =
        KnownSubgroup::Nx0.generators().iter().map(|g| g.conjugate(&c)).collect();
    let [t, minus] = [Qx0::BETA, -Qx0::BETA].map(|r| Element::from(r).conjugate(&c));
    let axes = [&t, &minus].map(|t| Point::from(&Axis::of_involution(t).unwrap()));
    let points = [
        Point::from(&t),
        axes[0].clone(),
        Point::tuple(&axes).unwrap(),
        Point::set(&axes).unwrap(),
    ];
    // The vectors of shape (4, 4, 0²²), and their pairs.
    for (point, length) in points.iter().zip([1104, 1104, 1104, 552]) {
        let [orbit, again] = [1, 3].map(|threads| {
            let mut limits = Limits::default();
            limits.threads = threads;
            Orbit::new(point, &generators, &limits, &mut Monitor::none()).unwrap()
        });
        assert_eq!(orbit.length(), length);
        for k in [0, 1, length / 2, length - 1] {
            let g =
                evaluate_word(&orbit.word(k).unwrap(), &generators, &mut Monitor::none()).unwrap();
            assert_eq!((orbit.position(&point.image(&g)), orbit.transversal(k)), (Some(k), Ok(g)));
            assert_eq!(orbit.point(k), again.point(k));
        }
        assert!(orbit.position(&point.image(&c)).is_none() && orbit.point(length).is_err());
    }
    assert_eq!(points[2].parts(), axes);
    assert_eq!((points[0].to_element(), points[0].to_axis()), (Some(t), None));
    assert!(Point::set(&points).is_err() && Point::tuple(&[]).is_err());
}

#[test]
fn an_orbit_that_cannot_fit_is_refused_early_and_can_be_cancelled() {
    let (point, generators) = (Point::from(&Axis::standard()), mmrs::group::standard_generators());
    let error =
        Orbit::new(&point, &generators, &Limits::default(), &mut Monitor::none()).unwrap_err();
    assert!(
        error.to_string().contains("almost surely than the 3200000 that the limit on elements"),
        "{error}"
    );
    let mut stop = |_| ControlFlow::Break(());
    let outcome = Orbit::new(&point, &generators, &Limits::default(), &mut Monitor::new(&mut stop));
    assert_eq!(outcome.unwrap_err(), Error::Cancelled);
}
