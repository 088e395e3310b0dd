//! Vectors against the recorded answers of mmgroup. The file describes its columns.

use mmrs::local::{Qx0, Word};
use mmrs::rep::{Batch, DIMENSION, Modulus, Vector, reference, trace};
use mmrs::{Backend, Monitor};

/// The rows of one kind, without their first column.
fn rows<const N: usize>(kind: &str) -> Vec<[&'static str; N]> {
    let lines = include_str!("data/vectors.tsv").lines();
    let rows: Vec<_> = lines
        .filter_map(|line| line.strip_prefix(kind)?.strip_prefix('\t'))
        .map(|line| line.split('\t').collect::<Vec<_>>().try_into().unwrap())
        .collect();
    assert!(!rows.is_empty(), "no row of kind {kind}");
    rows
}

fn modulus(p: &str) -> Modulus {
    Modulus::new(p.parse().unwrap()).unwrap()
}

fn vector(p: &str, n: &str) -> Vector {
    let (p, n) = (modulus(p), n.parse::<u32>().unwrap());
    let entry = |k: u32| ((k.wrapping_mul(k).wrapping_mul(2_654_435_761) >> 8) % p.get()) as u8;
    Vector::from_coordinates(p, &(n..).take(DIMENSION).map(entry).collect::<Vec<_>>()).unwrap()
}

fn word(atoms: &str) -> Word {
    let atoms = atoms.split(',').map(|atom| u32::from_str_radix(atom, 16).unwrap());
    Word::from_atoms(&atoms.collect::<Vec<_>>()).unwrap()
}

fn checksum(v: &Vector) -> String {
    crc32fast::hash(&v.coordinates()).to_string()
}

#[test]
fn every_back_end_gives_the_recorded_images() {
    for [p, n, atoms, expected] in rows("action") {
        for backend in Backend::available() {
            let mut v = vector(p, n);
            if let Ok(mut batch) = Batch::from_vectors(std::slice::from_ref(&v)) {
                batch.apply_on(backend, &word(atoms));
                assert_eq!(checksum(&batch.get(0).unwrap()), expected);
            }
            v.apply_on(backend, &word(atoms));
            assert_eq!(checksum(&v), expected, "mod {p} on {}", backend.name());
        }
    }
}

#[test]
fn the_reference_gives_the_recorded_images() {
    for [p, n, atoms, expected] in rows("action").into_iter().rev().take(2) {
        assert_eq!(checksum(&reference::image(&vector(p, n), &word(atoms))), expected);
    }
}

#[test]
fn dense_vectors_print_alike_and_are_read_back() {
    for [p, n, expected] in rows("printed") {
        let (v, text) = (vector(p, n), vector(p, n).to_string());
        assert_eq!(crc32fast::hash(text.as_bytes()).to_string(), expected);
        assert_eq!(text.parse(), Ok(v));
    }
}

#[test]
fn expressions_have_the_recorded_values() {
    for [p, input, printed] in rows("text") {
        assert_eq!(Vector::parse(input, modulus(p)).unwrap().to_string(), printed);
    }
}

#[test]
fn products_have_the_recorded_values() {
    for [p, n, m, expected] in rows("scalar") {
        assert_eq!(vector(p, n).scalar_product(&vector(p, m)).unwrap().to_string(), expected);
    }
    for [p, n, expected] in rows("griess") {
        assert_eq!(checksum(&vector(p, n).times_v_plus().scaled(8)), expected);
    }
}

#[test]
fn axes_are_the_recorded_images_of_v_plus() {
    for [p, r, expected] in rows("axis") {
        let r = Qx0::new(r.parse().unwrap()).unwrap();
        assert_eq!(checksum(&Vector::axis(r, modulus(p)).unwrap()), expected);
    }
}

#[test]
fn traces_are_the_recorded_characters() {
    for [_, atoms, chi] in rows("character") {
        for p in ["3", "251"].map(modulus) {
            let expected = (1 + chi.parse::<i32>().unwrap()).rem_euclid(p.get() as i32);
            assert_eq!(trace(&word(atoms), p, &mut Monitor::none()), Ok(expected as u8));
        }
    }
}
