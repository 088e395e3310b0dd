//! The action of words on vectors.

use mmrs::local::Word;
use mmrs::rep::{DIMENSION, Modulus, Vector, reference};

#[test]
fn a_word_in_all_generators_acts_as_in_mmgroup() {
    let atoms =
        [0x4000_04d2, 0x3000_11c5, 0x1000_062a, 0x2000_0000 + 79_433_255, 0x6000_0002, 0x5000_0001];
    let word = Word::from_atoms(&atoms).unwrap();
    let ramp: Vec<u8> = (0..DIMENSION).map(|k| (k % 15) as u8).collect();
    let v = Vector::from_coordinates(Modulus::new(15).unwrap(), &ramp).unwrap();
    let image = reference::image(&v, &word);
    let checksum: u64 = (1..).zip(image.coordinates()).map(|(k, x)| k * u64::from(x)).sum();
    assert_eq!(checksum, 124_683_751_103);
    assert_eq!(reference::image(&image, &word.inverse()), v);
}
