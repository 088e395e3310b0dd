//! Normal forms and keys are the same on every CPU, in both engines and in every release.

mod common;

use mmrs::reduce::{base_vectors, reduce_by_vectors};
use mmrs::{Element, Key, RandomStream, text};

#[test]
fn words_have_their_golden_normal_forms_and_keys() {
    let mut count = 0;
    for row in common::rows(include_str!("data/golden.tsv")) {
        let g: Element = row[0].parse().unwrap();
        assert_eq!([g.to_string(), g.key().to_string(), g.order().to_string()], row[1..]);
        let bytes = std::array::from_fn(|k| u8::from_str_radix(&row[2][2 * k..][..2], 16).unwrap());
        assert_eq!(Element::from_key(&Key::from_bytes(bytes)).as_ref(), Ok(&g));
        assert_eq!(row[1].parse().as_ref(), Ok(&g));
        assert_eq!(reduce_by_vectors(&text::parse_word(row[0]).unwrap()), g.key());
        count += 1;
    }
    assert!(count >= 81);
}

#[test]
fn the_base_vector_v1_never_changes() {
    let weighted = (1..).zip(base_vectors()[0].coordinates()).map(|(k, x)| k * u64::from(x));
    assert_eq!(weighted.sum::<u64>(), 135346095513);
}

#[test]
fn seeded_random_elements_never_change() {
    let mut rng = RandomStream::new(1, 2);
    let product = (0..200).fold(Element::identity(), |g, _| &g * &Element::random(&mut rng));
    assert_eq!(
        product.key().to_string(),
        "084e4b58c2ea9d054d5a674963c5843a5a7ec7d3e14cf7a201f8992ae63d2767"
    );
}
