//! The file of a set is refused, or is exactly what that set writes.

#![no_main]

use mmrs::Monitor;
use mmrs::set::ElementSet;

fn check(file: &[u8]) {
    if let Ok(set) = ElementSet::read(file, &mut Monitor::none()) {
        let mut written = Vec::new();
        set.write(&mut written, &mut Monitor::none()).unwrap();
        assert_eq!(written, file);
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(bytes);
    // A fuzzer cannot guess checksums, so the same bytes are tried with the right ones put in.
    if let Some((header, keys)) = bytes.split_at_checked(20) {
        let checksum = |part| crc32fast::hash(part).to_le_bytes();
        check(&[header, &checksum(header), keys, &checksum(keys)].concat());
    }
});
