//! Generates the C header and derives the look-up tables of the coset engine.

mod header;

fn main() {
    header::generate();
}
