//! Generates the C header.

pub fn generate() {
    println!("cargo::rerun-if-changed=src/ffi");
}
