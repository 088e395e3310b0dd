//! Known words, dressed as the bytes say, are read as themselves or refused as ambiguous.

#![no_main]

#[path = "../../tests/paste_support/mod.rs"]
mod paste_support;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut bytes = bytes.iter();
    paste_support::check_a_pasted_list(&mut |n| bytes.next().map_or(0, |&b| usize::from(b) % n));
});
