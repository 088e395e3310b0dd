//! A text is refused, or is a vector that prints as a text for it and has the right residues.

#![no_main]

use mmrs::rep::{Modulus, Vector};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let [fifteen, three] = [15, 3].map(|p| Modulus::new(p).unwrap());
    if let Ok(v) = Vector::parse(text, fifteen) {
        assert_eq!(Vector::parse(text, three), v.reduced_mod(three));
        assert_eq!(v.to_string().parse(), Ok(v));
    }
});
