//! Generates the C header and derives the look-up tables of the coset engine.

mod header;
mod tables;

/// The tables are derived with the library's own arithmetic in G_x0.
#[path = "../src"]
#[expect(dead_code, unused_imports, reason = "the script needs only a part of each module")]
mod library {
    pub mod backend;
    pub mod error;
    pub mod golay;
    pub mod leech;
    pub mod local;
    pub mod random;
    pub mod axis {
        pub mod orbit;
        pub mod tables {
            pub mod index;
            pub mod make_index;
            pub mod orbit_data;
            pub mod stored;
        }
    }
}

use library::{axis, backend, error, golay, leech, local, random};

fn main() {
    let out = std::path::PathBuf::from(std::env::var_os("OUT_DIR").expect("set by cargo"));
    header::generate(&out);
    tables::generate(&out);
}
