//! Atoms are refused, or reduce to a normal form that their inverse cancels.

#![no_main]

use mmrs::Element;
use mmrs::local::Word;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let atoms = Vec::from_iter(bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes));
    match Word::from_atoms(&atoms) {
        Ok(word) => {
            let g = Element::from_atoms(&atoms).unwrap();
            assert!((&g * &Element::from_word(&word.inverse())).is_identity());
            assert_eq!(Element::from_atoms(&g.word().atoms()), Ok(g));
        }
        Err(error) => assert_eq!(Element::from_atoms(&atoms), Err(error)),
    }
});
