//! Elements against the recorded answers of mmgroup.

mod common;

use mmrs::group::{Characters, character_value, character_via_involution, character_via_power};
use mmrs::local::Qx0;
use mmrs::{Element, Monitor, RandomStream};

fn answers(kind: &str) -> Vec<Vec<&'static str>> {
    let rows = common::rows(include_str!("data/mmgroup.tsv")).filter(|row| row[0] == kind);
    let rows: Vec<_> = rows.collect();
    assert!(rows.len() > 30);
    rows
}

#[test]
fn products_inverses_conjugates_and_orders_are_those_of_mmgroup() {
    let (mut ours, mut theirs) = (0, 0);
    for row in answers("product") {
        let [a, b, product, inverse, conjugate]: [Element; 5] =
            [1, 2, 3, 4, 5].map(|k| row[k].parse().unwrap());
        let results = [&a * &b, a.inverse(), a.conjugate(&b)];
        assert_eq!(results, [product, inverse, conjugate]);
        assert_eq!(a.order().to_string(), row[6]);
        ours += results[0].to_string().len();
        theirs += row[3].len();
    }
    assert!(10 * ours <= 11 * theirs, "our words have {ours} characters, and mmgroup's {theirs}");
}

#[test]
fn characters_and_matrices_are_those_of_mmgroup() {
    let mut rng = RandomStream::new(1, 0);
    for (n, row) in answers("characters").into_iter().enumerate() {
        let g: Element = row[1].parse().unwrap();
        let c = Characters::of(&g).unwrap();
        let values = [c.degree_196883, c.degree_299, c.degree_24, c.degree_4096];
        assert_eq!(values.map(|x| x.to_string()).join(" "), row[2], "{g}");
        let matrix = g.image_in_co1().unwrap();
        assert_eq!([0, 11, 12, 23].map(|k| format!("{:x}", matrix[k].number())).join(" "), row[3]);
        assert_eq!(character_value(&g, &mut Monitor::none()), Ok(values[0]));
        if n % 8 == 0 {
            let x = Element::random(&mut rng);
            let (h, z) = (g.conjugate(&x), Element::from(Qx0::MINUS_ONE).conjugate(&x));
            assert_eq!(character_via_involution(&h, &z), Ok(values[0]));
            assert!(character_via_power(&h).ok().is_none_or(|value| value == values[0]));
        }
    }
}
