//! Any bytes give words and at most one error, and text gives the same in UTF-16.

#![no_main]

use mmrs::text::Words;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let read = |bytes: Vec<u8>| Vec::from_iter(Words::from_bytes(bytes));
    let words = read(bytes.to_vec());
    assert!(words.iter().rev().skip(1).all(Result::is_ok));
    if let Some(text) = str::from_utf8(bytes).ok().filter(|text| !text.contains('\0')) {
        let units = "\u{feff}".encode_utf16().chain(text.encode_utf16());
        assert_eq!(read(units.flat_map(u16::to_le_bytes).collect()), words);
    }
});
