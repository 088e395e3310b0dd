//! Conjugators, centralisers and single classes, against the character table and the literature.

mod conjugacy_support;

use std::ops::ControlFlow;

use conjugacy_support::{
    centraliser, class, conjugate, decide, hidden, in_a12, of_order, three_a5, timed,
};
use mmrs::conjugacy::Conjugacy::No;
use mmrs::conjugacy::{
    Meeting, Options, Point, Proof, centralizer, class_of, conjugator, points, tuple_conjugator,
};
use mmrs::group::KnownSubgroup::{Gx0, N0, Nx0, Qx0, TwoB};
use mmrs::group::{ConjugacyClass, character_via_power, classes_of, standard_generators, trace};
use mmrs::rep::Modulus;
use mmrs::{Element, Error, Monitor, Progress, RandomStream, local};
use rayon::prelude::*;

fn member(name: &str) -> [Element; 1] {
    [class(name).representative()]
}

fn name(g: &Element) -> &'static str {
    class_of(g, &Options::default(), &mut Monitor::none()).unwrap().name()
}

/// The rows of `tables/classes.txt`: a class, and the class of its p-th powers for each prime p.
fn power_maps() -> impl Iterator<Item = (ConjugacyClass, u32, ConjugacyClass)> {
    let rows = include_str!("../tables/classes.txt").lines().filter(|row| row.starts_with("class"));
    rows.flat_map(|row| {
        let fields: Vec<&str> = row.split(' ').collect();
        let (own, powers) = (class(fields[1]), fields[4..].iter().map(|name| class(name)));
        powers.map(|power| (own, own.order() / power.order(), power)).collect::<Vec<_>>()
    })
}

#[test]
fn the_representatives_have_their_orders_and_characters() {
    let mut with_2b_power = 0;
    for class in ConjugacyClass::all() {
        let x = class.representative();
        assert_eq!(x.order(), class.order(), "{class}");
        if let Ok(value) = character_via_power(&x) {
            assert_eq!(value, class.character(), "{class}");
            with_2b_power += 1;
        }
    }
    assert!(with_2b_power > 80);
    assert_eq!(ConjugacyClass::all().filter(|&class| class.inverse() != class).count(), 44);
}

#[test]
fn elements_of_each_kind_are_conjugated() {
    let mut rng = RandomStream::new(1, 0);
    for name in "1A 2A 2B 4A 4B 4C 4D 8B 8E 12A 46A 88A 22A 3A 5B 11A".split(' ') {
        assert!(conjugate(&member(name), &member(name), &mut rng), "{name}");
    }
}

#[test]
fn elements_that_look_alike_are_told_apart() {
    let mut rng = RandomStream::new(2, 0);
    let mut answer = |x: &str, y: &str| decide(&member(x), &member(y), &mut rng);
    assert_eq!([answer("1A", "2A"), answer("46A", "92A")], [No(Proof::Orders), No(Proof::Orders)]);
    assert_eq!([answer("4A", "4B"), answer("3A", "3B")], [No(Proof::Classes), No(Proof::Classes)]);
    assert_eq!(answer("32A", "32B"), No(Proof::Exhaustion));
    let [x] = member("46A");
    assert_eq!(decide(&[x.inverse()], &[x], &mut rng), No(Proof::Exhaustion));
}

#[test]
fn the_pairs_with_a_2b_power_are_named() {
    let mut rng = RandomStream::new(3, 0);
    for (own, p, power) in power_maps() {
        if [40, 44, 46, 56, 78, 88, 92].contains(&own.order()) && power.order() >= 40 {
            let x = &hidden(&[own.representative()], &mut rng)[0];
            assert_eq!(name(&x.pow(p.into())), power.name());
        }
    }
    for own in ["40C", "56C", "78B", "88A", "92B"] {
        let x = &hidden(&member(own), &mut rng)[0];
        assert_eq!([name(x), name(&x.inverse())], [own, class(own).inverse().name()]);
    }
}

#[test]
fn tuples_are_conjugated_and_their_twists_are_not() {
    let mut rng = RandomStream::new(4, 0);
    let pair = standard_generators();
    assert!(conjugate(&pair, &pair, &mut rng));
    // All standard generators are conjugate (ATLAS), and a·b⁻¹ has order 29 too.
    assert!(conjugate(&pair, &[pair[0].clone(), pair[1].inverse()], &mut rng));
    for group in [Gx0, TwoB, N0, Nx0, Qx0] {
        let tuple = [(); 3].map(|()| group.random(&mut rng));
        assert!(conjugate(&tuple, &tuple, &mut rng), "{group:?}");
    }
    // The same action on Q_x0, and the same orders: G_x0 is perfect, so the twist is no automorphism.
    let z = Element::from(local::Qx0::MINUS_ONE);
    let [a, b] = [88, 92].map(|order| of_order(order, Gx0, &mut rng));
    assert!(!conjugate(&[a.clone(), b.clone()], &[&a * &z, b], &mut rng));

    let one = Element::identity();
    assert!(conjugate(&[], &[], &mut rng));
    let padded = [one.clone(), a.clone(), a.clone()];
    assert!(conjugate(&padded, &padded, &mut rng));
    assert!(!conjugate(&padded, &[one, a.clone(), a.inverse()], &mut rng));
}

#[test]
fn a5_of_three_classes_have_nortons_centralisers() {
    let mut rng = RandomStream::new(5, 0);
    let all = three_a5();
    for (i, a5) in all.iter().enumerate() {
        assert_eq!([a5[0].order(), a5[1].order(), (&a5[0] * &a5[1]).order()], [2, 3, 5]);
        assert!(conjugate(a5, a5, &mut rng) && !conjugate(a5, &all[(i + 1) % 3], &mut rng));
    }
    // They are 2.M22.2 and M11.
    assert_eq!(centraliser(&all[1], &mut rng), (Some(1_774_080), true));
    assert_eq!(centraliser(&all[2], &mut rng), (Some(7920), true));
}

#[test]
fn an_outer_automorphism_is_induced_just_if_the_normaliser_has_it() {
    let mut rng = RandomStream::new(6, 0);
    // Take a 2 × 23:11 in G_x0. Inverting the element of order 23 is an automorphism
    // of that which keeps all orders and all values of χ.
    let x = of_order(46, Gx0, &mut rng).pow(2);
    let z = Element::from(local::Qx0::MINUS_ONE);
    let (from, to) = ([x.clone(), z.clone()], [x.pow(2), z.clone()]);
    let answer = tuple_conjugator(&from, &to, &Options::default(), &mut Monitor::none());
    let g = answer.unwrap().into_conjugator().unwrap().pow(12);
    let tuple = [x.clone(), g.clone(), z.clone()];
    assert!(conjugate(&tuple, &[x.pow(3), g.clone(), z.clone()], &mut rng));
    assert_eq!(decide(&tuple, &[x.inverse(), g, z], &mut rng), No(Proof::Exhaustion));

    // In a 2² with two 2A involutions, just these can be exchanged.
    let [s, t] = [in_a12(&[&[1, 2], &[3, 4]]), in_a12(&[&[5, 6], &[7, 8]])];
    assert!(conjugate(&[s.clone(), t.clone()], &[t.clone(), s.clone()], &mut rng));
    assert!(!conjugate(&[s.clone(), t.clone()], &[&s * &t, t], &mut rng));
}

#[test]
fn centralisers_have_the_orders_in_the_table() {
    let mut rng = RandomStream::new(7, 0);
    for name in "1A 2A 4A 24J 38A 46A 71A".split(' ') {
        let expected = (class(name).centralizer_order(), true);
        assert_eq!(centraliser(&member(name), &mut rng), expected, "{name}");
    }
    assert_eq!(centraliser(&standard_generators(), &mut rng), (Some(1), true));
    assert_eq!(centraliser(&Qx0.generators(), &mut rng), (Some(2), true));
}

#[test]
fn the_answer_depends_on_the_seed_and_not_on_the_threads() {
    let mut rng = RandomStream::new(8, 0);
    for tuple in [&member("22A")[..], &three_a5()[2]] {
        let (x, y) = (hidden(tuple, &mut rng), hidden(tuple, &mut rng));
        let run = |seed, threads| {
            let mut options = Options::default();
            (options.seed, options.limits.threads) = (seed, threads);
            tuple_conjugator(&x, &y, &options, &mut Monitor::none()).unwrap()
        };
        let first = run(1, 1);
        assert!(first == run(1, 3) && first != run(2, 1));
    }
}

#[test]
fn a_search_that_ends_early_proves_nothing() {
    let mut rng = RandomStream::new(9, 0);
    let (x, y) = (member("41A"), hidden(&member("41A"), &mut rng));
    let mut options = Options::default();
    options.budget = 30_000;
    let mut seen = Vec::new();
    let mut watch = |progress: Progress| {
        seen.push(progress.done);
        assert_eq!(progress.total, Some(30_000));
        ControlFlow::Continue(())
    };
    let answer = conjugator(&x[0], &y[0], &options, &mut Monitor::new(&mut watch));
    let Err(Error::Undecided(message)) = answer else { panic!("{answer:?}") };
    assert!(message.contains("30000 steps") && message.contains("order 41"), "{message}");
    assert!(seen.is_sorted() && (20_000..=30_000).contains(seen.last().unwrap()));

    let monitor = &mut Monitor::none();
    assert!(matches!(centralizer(&member("47A"), &options, monitor), Err(Error::Undecided(_))));
    let of_order_59 = &hidden(&member("59A"), &mut rng)[0];
    assert!(matches!(class_of(of_order_59, &options, monitor), Err(Error::Undecided(_))));
    assert!(matches!(tuple_conjugator(&x, &[], &options, monitor), Err(Error::OutOfRange(_))));
    let mut cancel = |progress: Progress| match progress.done {
        0..10_000 => ControlFlow::Continue(()),
        _ => ControlFlow::Break(()),
    };
    let answer = conjugator(&x[0], &y[0], &options, &mut Monitor::new(&mut cancel));
    assert_eq!(answer, Err(Error::Cancelled));
}

#[test]
fn points_from_separate_streams_meet() {
    let (mut rng, options) = (RandomStream::new(10, 0), Options::default());
    let [x, y] = [(); 2].map(|()| hidden(&member("7A"), &mut rng).remove(0));
    let of = |g, stream| points(g, 150, stream, &options, &mut Monitor::none()).unwrap();
    let first = of(&x, 0);
    assert!(first == of(&x, 0) && first != of(&x, 1));
    assert!(first.iter().all(|point| Point::from_bytes(&point.to_bytes()) == Ok(*point)));
    assert!(Point::from_bytes(&[0; Point::BYTES]).is_err());

    let mut meeting = Meeting::new(&x, &y);
    let mut add = |k| meeting.add(&of(&x, k), &of(&y, k), &options, &mut Monitor::none()).unwrap();
    assert_eq!(x.conjugate(&(0..50).find_map(&mut add).unwrap()), y);
}

/// With `--nocapture` it prints the CPU seconds and the thousands of steps for the name, a conjugator
/// and the centraliser of each class.
#[test]
#[ignore = "long tier"]
fn long_every_class_is_named_conjugated_and_centralised() {
    let all: Vec<_> = ConjugacyClass::all().collect();
    all.into_par_iter().enumerate().with_max_len(1).for_each(|(number, class)| {
        let (mut rng, mut options) = (RandomStream::new(11, number as u64), Options::default());
        options.limits.threads = 1;
        let [x, y] = [(); 2].map(|()| hidden(&[class.representative()], &mut rng).remove(0));
        let mut row = class.to_string();
        let mut column = |wanted: bool, job: &mut dyn FnMut(&mut Monitor)| {
            let figures = wanted.then(|| timed("thread-self", job));
            row += &figures
                .map_or("\t-\t-".into(), |((), time, steps)| format!("\t{time:.2}\t{steps}"));
        };
        column(true, &mut |monitor| assert_eq!(class_of(&x, &options, monitor), Ok(class)));
        // In an inverse pair the name has taken a conjugator, which is dear for an odd order.
        column(class.inverse() == class || class.order() % 2 == 0, &mut |monitor| {
            let answer = conjugator(&x, &y, &options, monitor).unwrap();
            assert_eq!(answer.conjugator().map(|g| x.conjugate(g)).as_ref(), Some(&y), "{class}");
        });
        column(class <= class.inverse(), &mut |monitor| {
            let found = centralizer(std::slice::from_ref(&x), &options, monitor).unwrap();
            assert_eq!(found.group().order().to_u128(), class.centralizer_order(), "{class}");
            assert!(found.is_proved() && x.conjugate(&found.group().random(&mut rng)) == x);
        });
        println!("{row}");
    });
}

#[test]
#[ignore = "long tier"]
fn long_the_representatives_follow_the_power_maps() {
    for (own, p, power) in power_maps().filter(|(own, ..)| *own <= own.inverse()) {
        let x = own.representative().pow(p.into());
        if x == power.representative() {
            // Many are stored as powers of others, and the test above names those.
            continue;
        }
        if power.inverse() == power {
            assert!(classes_of(&x, &mut Monitor::none()).unwrap().contains(&power), "{own}");
        } else {
            assert_eq!(name(&x), power.name(), "{own}");
        }
    }
}

/// All other names rest on these, and a trace shares no code with conjugacy.
#[test]
#[ignore = "long tier"]
fn long_the_representatives_of_small_odd_order_have_their_traces() {
    for name in "3A 3B 3C 5A 5B 7A 7B 9A 9B 13A 13B".split(' ') {
        let p = if name.starts_with(['3', '9']) { 11 } else { 3 };
        let found = trace(&member(name)[0], Modulus::new(p).unwrap(), &mut Monitor::none());
        assert_eq!(found, Ok((class(name).character() + 1).rem_euclid(p as i32) as u8), "{name}");
    }
}

#[test]
#[ignore = "long tier"]
fn long_classes_of_one_order_are_told_apart() {
    let mut rng = RandomStream::new(13, 0);
    let all: Vec<_> = ConjugacyClass::all().collect();
    for pair in all.windows(2).filter(|pair| pair[0].order() == pair[1].order()) {
        if pair[0].order() % 2 == 0 || pair[0].order() <= 27 {
            let [x, y] = [0, 1].map(|k| [pair[k].representative()]);
            assert!(!conjugate(&x, &y, &mut rng), "{pair:?}");
        }
    }
}

#[test]
#[ignore = "long tier"]
fn long_small_groups_are_conjugated() {
    let mut rng = RandomStream::new(14, 0);
    let kinds =
        [(Qx0, 2, 5), (Nx0, 4, 2), (N0, 2, 3), (Nx0, 2, 3), (Gx0, 2, 2), (TwoB, 2, 2), (N0, 3, 2)];
    for (group, order, count) in kinds.repeat(10) {
        let tuple: Vec<_> = (0..count).map(|_| of_order(order, group, &mut rng)).collect();
        assert!(conjugate(&tuple, &tuple, &mut rng), "{tuple:?}");
    }
}

#[test]
#[ignore = "long tier"]
fn long_groups_with_no_2b_involution() {
    let mut rng = RandomStream::new(15, 0);
    assert_eq!(centraliser(&three_a5()[0], &mut rng), (Some(239_500_800), false));
    // The centraliser of this 3² is 3² × O8+(3).
    let cycles = [in_a12(&[&[1, 2, 3]]), in_a12(&[&[4, 5, 6]])];
    assert_eq!(centraliser(&cycles, &mut rng), (Some(9 * 4_952_179_814_400), false));

    // In 11 × M12, an element of order 11 of M12 gives the 11² of the maximal 11²:(5 × 2A5), where the
    // stabiliser of a vector has order 5 and so holds no transvection.
    let [x] = member("11A");
    let found = centralizer(std::slice::from_ref(&x), &Options::default(), &mut Monitor::none());
    let group = found.unwrap().into_group();
    let powers: Vec<Element> = (0..11).map(|k| x.pow(k)).collect();
    let mut members = std::iter::repeat_with(|| group.random(&mut rng));
    let y = members.find(|y| y.order() == 11 && !powers.contains(y)).unwrap();
    let pair = [x.clone(), y.clone()];
    assert!(conjugate(&pair, &[x.inverse(), y.inverse()], &mut rng));
    assert_eq!(decide(&pair, &[x.clone(), &x * &y], &mut rng), No(Proof::Exhaustion));
    assert_eq!(centraliser(&pair, &mut rng), (Some(121), true));

    // Nor does the normaliser (5²:[2⁴] × U3(5)).S3 of this 5² of class 5A induce a transvection.
    let [a, b] = [in_a12(&[&[1, 2, 3, 4, 5]]), in_a12(&[&[6, 7, 8, 9, 10]])];
    assert_eq!(decide(&[a.clone(), b.clone()], &[&a * &b, b], &mut rng), No(Proof::Involutions));
}
