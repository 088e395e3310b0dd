//! Derives the indexes of the coset engine from `tables/axes.txt`.

use std::fmt::Write;
use std::path::Path;

use crate::axis::orbit::Orbit;
use crate::axis::tables::make_index::index_of_orbit;
use crate::axis::tables::stored::TEXT;

pub fn generate(out: &Path) {
    // Cargo rebuilds this script, and so runs it again, when a source that it includes changes.
    let mut list = String::from("[\n");
    std::thread::scope(|scope| {
        for orbit in Orbit::ALL {
            let name = format!("index-{orbit}.bin");
            writeln!(list, r#"include_bytes!(concat!(env!("OUT_DIR"), "/{name}")),"#)
                .expect("a string");
            scope.spawn(move || {
                // With an empty file the library still builds, so that it can make the tables.
                let index = if TEXT.is_empty() { Vec::new() } else { index_of_orbit(TEXT, orbit) };
                std::fs::write(out.join(name), index).expect("OUT_DIR is writable");
            });
        }
    });
    std::fs::write(out.join("indexes.rs"), list + "]\n").expect("OUT_DIR is writable");
}
