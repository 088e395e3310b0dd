//! A text is refused, or has one value by both readers, which prints as a text for it.

#![no_main]

use mmrs::text::parse_word;
use mmrs::{Element, Error};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let word = parse_word(text);
    match text.parse::<Element>() {
        Ok(g) => {
            assert_eq!(g.to_string().parse().as_ref(), Ok(&g));
            match word {
                // A long word would only slow the search down.
                Ok(word) => {
                    assert!(word.generators().len() > 500 || Element::from_word(&word) == g)
                }
                Err(error) => assert!(matches!(error, Error::LimitExceeded(_))),
            }
        }
        Err(error) => assert_eq!(word, Err(error)),
    }
});
