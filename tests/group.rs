//! Known subgroups, involutions, axes, classes and the Bimonster.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use mmrs::axis::Orbit;
use mmrs::group::KnownSubgroup::{Gx0, H, N0, Nx0, Qx0, TwoB};
use mmrs::group::{
    Bimonster, Characters, InvolutionAxis, InvolutionClass, character_via_involution,
    character_via_power, classes_of, conjugate_involution, conjugator, involution_class,
    standard_generators,
};
use mmrs::local::{self, Exponent, Generator};
use mmrs::rep::{Basis, Modulus, Vector};
use mmrs::{Element, Error, Monitor, RandomStream};

fn standard(class: InvolutionClass) -> Element {
    class.standard().into()
}

fn tau() -> Element {
    Generator::T(Exponent::One).into()
}

#[test]
fn the_known_subgroups_contain_each_other_as_in_the_paper() {
    let groups = [Qx0, Nx0, N0, Gx0, H, TwoB];
    let above = ["111100", "011100", "001000", "000100", "000111", "000001"];
    let mut rng = RandomStream::new(1, 0);
    for (group, expected) in groups.into_iter().zip(above) {
        let random = (0..20).map(|_| group.random(&mut rng)).collect();
        for elements in [random, group.generators()] {
            let inside = groups.map(|other| elements.iter().all(|g| other.contains(g)));
            assert_eq!(
                inside.map(|yes| if yes { "1" } else { "0" }).concat(),
                expected,
                "{group:?}"
            );
        }
        assert!(!group.contains(&Element::random(&mut rng)));
    }
    assert_eq!(TwoB.order(), 8_309_562_962_452_852_382_355_161_088_000_000);
    assert!(standard(InvolutionClass::A).commutator(&TwoB.random(&mut rng)).is_identity());
}

#[test]
fn the_three_images_are_homomorphisms() {
    let mut rng = RandomStream::new(2, 0);
    for _ in 0..50 {
        let [a, b] = [(); 2].map(|()| N0.random(&mut rng));
        assert_eq!(
            (&a * &b).image_in_m24(),
            Ok(a.image_in_m24().unwrap() * b.image_in_m24().unwrap())
        );
        assert_eq!(Element::from(&(a.to_n0().unwrap() * b.to_n0().unwrap())), &a * &b);

        let [r, s] = [(); 2].map(|()| Qx0.random(&mut rng));
        let class = r.image_in_leech2().unwrap();
        assert_eq!((&r * &s).image_in_leech2(), Ok(class + s.image_in_leech2().unwrap()));

        let g = Gx0.random(&mut rng);
        let rows =
            (0..24).zip(g.image_in_co1().unwrap()).filter(|(k, _)| class.number() >> k & 1 == 1);
        assert_eq!(
            rows.map(|(_, row)| row).reduce(|x, y| x + y),
            r.conjugate(&g).image_in_leech2().ok()
        );
    }
    let outside = Element::random(&mut rng);
    assert_eq!(outside.image_in_co1(), Err(Error::NotInSubgroup("G_x0")));
    assert_eq!(outside.image_in_m24(), Err(Error::NotInSubgroup("N_0")));
    assert_eq!(tau().image_in_leech2(), Err(Error::NotInSubgroup("Q_x0")));
    assert_eq!(Characters::of(&outside), Err(Error::NotInSubgroup("G_x0")));
}

#[test]
fn involutions_are_conjugated_to_the_standard_ones() {
    let mut rng = RandomStream::new(3, 0);
    for class in [InvolutionClass::A, InvolutionClass::B] {
        assert_eq!(conjugate_involution(&standard(class)), Ok((class, Element::identity())));
        let mut conjugators = [Qx0, N0, Gx0, TwoB].map(|group| group.random(&mut rng)).to_vec();
        conjugators.extend((0..20).map(|_| Element::random(&mut rng)));
        let involutions: Vec<_> =
            conjugators.iter().map(|x| standard(class).conjugate(x)).collect();
        for pair in involutions.windows(2) {
            let (found, g) = conjugate_involution(&pair[0]).unwrap();
            assert_eq!((found, pair[0].conjugate(&g)), (class, standard(class)));
            assert_eq!(involution_class(&pair[0]), Ok(class));
            assert_eq!(
                pair[0].conjugate(&conjugator(&pair[0], &pair[1]).unwrap().unwrap()),
                pair[1]
            );
        }
    }
    let [a, b] = [InvolutionClass::A, InvolutionClass::B].map(standard);
    assert_eq!(conjugator(&a, &b), Ok(None));
    assert_eq!(involution_class(&Element::identity()), Err(Error::NotAnInvolution(1)));
    assert_eq!(conjugator(&a, &tau()), Err(Error::NotAnInvolution(3)));
    assert!(matches!(InvolutionAxis::of_involution(&b), Err(Error::WrongClass(_))));
    assert!(matches!(character_via_power(&a), Err(Error::WrongClass(_))));
    assert!(matches!(character_via_power(&tau()), Err(Error::WrongClass(_))));
    assert!(matches!(character_via_involution(&tau(), &b), Err(Error::NotInSubgroup(_))));
}

#[test]
fn the_orbit_of_an_axis_is_named_after_the_class_of_its_product_with_the_centre() {
    let (mut rng, mut seen) = (RandomStream::new(4, 0), BTreeSet::new());
    let z = standard(InvolutionClass::B);
    for round in 0..300 {
        let mut t = standard(InvolutionClass::A);
        for _ in 0..round % 5 {
            t = t.conjugate(&(&Gx0.random(&mut rng) * &tau()));
        }
        let axis = InvolutionAxis::of_involution(&t).unwrap();
        if seen.insert(axis.orbit()) {
            let product = &t * &z;
            let name = axis.orbit().name();
            assert_eq!(product.order().to_string(), name[..name.len() - 1]);
            if character_via_power(&product).is_ok() {
                assert_eq!(classes_of(&product, &mut Monitor::none()).unwrap()[0].name(), name);
            }
            let again =
                InvolutionAxis::from_vector(&axis.vector(Modulus::new(255).unwrap())).unwrap();
            assert_eq!((again.involution(), again.orbit()), (t, axis.orbit()));
        }
    }
    assert!(seen.len() >= 9 && seen.contains(&Orbit::O12C), "{seen:?}");
}

#[test]
fn the_griess_product_with_an_axis_has_its_eigenspaces() {
    let (mut rng, p) = (RandomStream::new(5, 0), Modulus::new(127).unwrap());
    let [s, t] =
        [(); 2].map(|()| standard(InvolutionClass::A).conjugate(&Element::random(&mut rng)));
    let [a, b] = [&s, &t].map(|t| InvolutionAxis::of_involution(t).unwrap());
    assert_eq!(a.griess_product(&b.vector(p)), b.griess_product(&a.vector(p)));
    // The involution negates exactly the eigenspace of ⅛.
    let v = Vector::random(p, &mut rng);
    let negated = v.checked_sub(&v.times(&s.word())).unwrap();
    assert_eq!(a.griess_product(&negated).scaled(8), negated);

    let mut dented = a.vector(Modulus::new(45).unwrap());
    let basis = Basis::from_index(150000).unwrap();
    dented.set(basis, (dented.get(basis) + 15) % 45).unwrap();
    assert_eq!(InvolutionAxis::from_vector(&dented).err(), Some(Error::NotAnAxis));
    assert!(matches!(InvolutionAxis::from_vector(&v), Err(Error::ModulusMismatch { .. })));
}

fn names(g: &Element) -> String {
    format!("{:?}", classes_of(g, &mut Monitor::none()).unwrap())
}

#[test]
fn classes_come_by_the_cheap_routes_where_there_are_some() {
    let mut rng = RandomStream::new(6, 0);
    let [a, b] = standard_generators();
    assert_eq!(
        [&Element::identity(), &a, &(&a * &b), &tau()].map(names),
        ["[1A]", "[2A]", "[29A]", "[3A]"]
    );
    let mut randoms = std::iter::repeat_with(|| Element::random(&mut rng));
    let mut of_order = |n| randoms.find(|g| g.order() == n).unwrap();
    assert_eq!([71, 27, 105].map(|n| names(&of_order(n))), ["[71A, 71B]", "[27A, 27B]", "[105A]"]);

    let of_order_4 = Element::from(local::Qx0::new(0x1001).unwrap());
    assert_eq!(names(&of_order_4.conjugate(&of_order(119))), "[4A]");

    let mut reports = 0;
    let mut cancel = |_| {
        reports += 1;
        ControlFlow::Break(())
    };
    assert_eq!(classes_of(&b, &mut Monitor::new(&mut cancel)), Err(Error::Cancelled));
    assert_eq!(reports, 1);
}

#[test]
#[ignore = "long tier"]
fn classes_of_odd_order_come_by_traces() {
    let mut rng = RandomStream::new(7, 0);
    assert_eq!(names(&standard_generators()[1]), "[3B]");
    for order in [3, 13, 15, 21] {
        let mut randoms = std::iter::repeat_with(|| Gx0.random(&mut rng));
        let g = randoms.find(|g| g.order() % order == 0).unwrap();
        let g = g.pow((g.order() / order).into());
        assert_eq!(names(&g.conjugate(&Element::random(&mut rng))), names(&g));
    }
}

#[test]
fn the_26_nodes_satisfy_the_coxeter_and_spider_relations() {
    let node = |i| Bimonster::node(i).unwrap();
    let mut relations = 0;
    for i in 0..26 {
        assert_eq!(node(i).order(), 2);
        for j in 0..i {
            let order =
                if j < 13 && i >= 13 && [0, 1, 3, 9].contains(&((i + j) % 13)) { 3 } else { 2 };
            let product = &node(i) * &node(j);
            assert_eq!(
                (product.order(), product.pow(order.into())),
                (order, Bimonster::identity())
            );
            relations += 1;
        }
    }
    assert_eq!(relations, 325);
    assert_eq!(Bimonster::from_y555("a*b1*c1*a*b2*c2*a*b3*c3").unwrap().order(), 10);

    let y555 = "a b1 c1 d1 e1 f1 b2 c2 d2 e2 f2 b3 c3 d3 e3 f3".split(' ').collect::<Vec<_>>();
    for (i, later) in y555.iter().enumerate() {
        for (j, earlier) in y555[..i].iter().enumerate() {
            let joined = if i % 5 == 1 { j == 0 } else { j + 1 == i };
            let product = Bimonster::from_y555(&format!("{earlier} {later}")).unwrap();
            assert_eq!(product.order(), if joined { 3 } else { 2 }, "{earlier} {later}");
        }
    }
    assert!(Bimonster::node(26).is_err() && Bimonster::from_y555("a -").is_err());
}

#[test]
fn the_bimonster_is_a_group() {
    let mut rng = RandomStream::new(8, 0);
    for n in 0..8 {
        let [a, b, c] = [1, 2, 4].map(|bit| {
            let [left, right] = [(); 2].map(|()| Element::random(&mut rng));
            Bimonster { left, right, swap: n & bit != 0 }
        });
        assert_eq!(&(&a * &b) * &c, &a * &(&b * &c));
        assert_eq!(&a * &a.inverse(), Bimonster::identity());
        assert_eq!(a.pow(-3), (&(&a * &a) * &a).inverse());
        let order = i64::from(a.order());
        let trivial = |d: &i64| order % d == 0 && a.pow(*d) == Bimonster::identity();
        assert_eq!((1..=order).find(trivial), Some(order));
    }
}
