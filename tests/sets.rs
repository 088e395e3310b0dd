//! Sets of elements and their files.

use std::collections::HashMap;
use std::ops::ControlFlow;

use mmrs::set::ElementSet;
use mmrs::{Element, Error, Key, Monitor, Progress, RandomStream};
use rand::Rng;

/// The file of version 1 that holds the elements of [`WORDS`], in order.
const GOLDEN: &[u8] = include_bytes!("data/set-v1.bin");
const WORDS: [&str; 3] = ["M<1>", "M<t_1>", "M<y_4d2h*t_2*l_1*t_1*p_1234567>"];

/// Keys that differ in few bytes, as those of a small subgroup do.
fn key(n: u32) -> Key {
    let mut bytes = [0; 32];
    bytes[n as usize % 29..][..4].copy_from_slice(&n.to_le_bytes());
    Key::from_bytes(bytes)
}

fn set_of(keys: impl IntoIterator<Item = Key>) -> ElementSet {
    let mut set = ElementSet::new();
    keys.into_iter().try_for_each(|key| set.insert(key).map(drop)).unwrap();
    set
}

fn refusal(bytes: &[u8]) -> String {
    match ElementSet::read(bytes, &mut Monitor::none()) {
        Err(Error::BadFile(reason)) => reason,
        other => panic!("{other:?}"),
    }
}

/// A file with right checksums, made from the specification.
fn file(version: u32, count: u64, keys: &[u8]) -> Vec<u8> {
    let header = [&b"MMRS-SET"[..], &version.to_le_bytes(), &count.to_le_bytes()].concat();
    let checksum = |bytes| crc32fast::hash(bytes).to_le_bytes();
    [&header[..], &checksum(&header), keys, &checksum(keys)].concat()
}

#[test]
fn it_agrees_with_the_standard_map_in_under_64_bytes_an_element() {
    let (mut set, mut map, mut rng) = (ElementSet::new(), HashMap::new(), RandomStream::new(1, 0));
    assert!(set.is_empty() && set.get(0).is_none());
    for _ in 0..200_000 {
        let (key, next) = (key(rng.random_range(0..200_000)), map.len());
        assert_eq!(set.position(&key), map.get(&key).copied());
        let position = *map.entry(key).or_insert(next);
        assert_eq!(set.insert(key), Ok((position, position == next)));
        assert_eq!((set.get(position), set.len()), (Some(&key), map.len()));
        assert!(set.len() < 20_000 || (32 * set.len()..50 * set.len()).contains(&set.memory()));
    }
    assert!(set.iter().map(|key| map[key]).eq(0..map.len()));
}

#[test]
fn version_1_is_pinned() {
    let keys = WORDS.map(|word| word.parse::<Element>().unwrap().key());
    let mut written = Vec::new();
    set_of(keys).write(&mut written, &mut Monitor::none()).unwrap();
    assert_eq!(written, file(1, 3, keys.map(|key| *key.as_bytes()).as_flattened()));
    assert_eq!(written, GOLDEN);
    assert!(ElementSet::read(GOLDEN, &mut Monitor::none()).unwrap().iter().eq(&keys));
}

#[test]
fn every_truncation_and_every_flipped_bit_is_refused() {
    for length in 0..GOLDEN.len() {
        assert!(refusal(&GOLDEN[..length]).contains("truncated"));
    }
    for bit in 0..8 * GOLDEN.len() {
        let mut bytes = GOLDEN.to_vec();
        bytes[bit / 8] ^= 1 << (bit % 8);
        assert!(refusal(&bytes).contains(if bit < 64 { "no set file" } else { "checksum" }));
    }
    assert!(refusal(&[GOLDEN, b"\n"].concat()).contains("more bytes follow"));
    assert!(refusal(&file(2, 0, &[])).contains("version 2"));
    assert!(refusal(&file(1, 2, &[7; 64])).contains("occurs twice"));
    assert!(refusal(&file(1, u64::MAX, &[7; 64])).contains("it has 2 of its"));
}

#[test]
fn a_file_is_replaced_whole_or_not_at_all() {
    let (directory, none) = (tempfile::tempdir().unwrap(), &mut Monitor::none());
    let path = directory.path().join("set");
    let (empty, large) = (ElementSet::new(), set_of((0..20_000).map(key)));
    empty.save(&path, none).unwrap();

    let mut stop_late = |progress: Progress| match progress.done {
        0 => ControlFlow::Continue(()),
        _ => ControlFlow::Break(()),
    };
    let stop_late = &mut Monitor::new(&mut stop_late);
    assert_eq!(large.save(&path, stop_late), Err(Error::Cancelled));
    assert!(ElementSet::load(&path, none).unwrap().is_empty());

    large.save(&path, none).unwrap();
    assert!(ElementSet::load(&path, none).unwrap().iter().eq(large.iter()));
    assert_eq!(ElementSet::load(&path, stop_late).unwrap_err(), Error::Cancelled);

    for bad in [directory.path(), &directory.path().join("missing/set")] {
        assert!(matches!(large.save(bad, none), Err(Error::Io(_))));
        assert!(matches!(ElementSet::load(bad, none), Err(Error::Io(_))));
    }
    assert_eq!(std::fs::read_dir(&directory).unwrap().count(), 1);
}
