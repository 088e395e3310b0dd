//! Derives the indexes of the coset engine from `tables/axes.txt`.

use std::fmt::Write;
use std::path::Path;

use crate::axis::orbit::Orbit;
use crate::axis::tables::index::make_index;
use crate::axis::tables::stored::{Stabiliser, TEXT, arrivals};

pub fn generate(out: &Path) {
    // Cargo rebuilds this script, and so runs it again, when a source that it includes changes.
    let mut list = String::from("[\n");
    std::thread::scope(|scope| {
        for orbit in Orbit::ALL {
            let name = format!("index-{orbit}.bin");
            writeln!(list, r#"include_bytes!(concat!(env!("OUT_DIR"), "/{name}")),"#)
                .expect("a string");
            scope.spawn(move || {
                let stabiliser = Stabiliser::read(TEXT, orbit);
                // With an empty file the library still builds, so that it can make the tables.
                let index = if TEXT.is_empty() {
                    Vec::new()
                } else {
                    make_index(&stabiliser, &arrivals(TEXT, orbit))
                };
                std::fs::write(out.join(name), index).expect("OUT_DIR is writable");
            });
        }
    });
    std::fs::write(out.join("indexes.rs"), list + "]\n").expect("OUT_DIR is writable");
}
