//! 32 bytes are accepted exactly when they are the key of the word that they spell.

#![no_main]

use mmrs::{Element, Key, Product};

libfuzzer_sys::fuzz_target!(|bytes: [u8; 32]| {
    let key = Key::from_bytes(bytes);
    let spelt = Product::new().times_key(&key).map(Product::reduce).ok();
    if let Some(g) = &spelt {
        assert_eq!(Element::from_key(&g.key()).as_ref(), Ok(g));
    }
    assert_eq!(Element::from_key(&key).ok(), spelt.filter(|g| g.key() == key));
});
