//! Prints a stored table: `cargo run --release --features generators --example make_tables axes`.
//! With `index` it writes the files of `tables/index/`.

use std::process::ExitCode;

fn main() -> ExitCode {
    match std::env::args().nth(1).as_deref() {
        Some("axes") => print!("{}", mmrs::generators::axis_tables()),
        Some("v1") => print!("{}", mmrs::generators::v1_table()),
        Some("standard") => print!("{}", mmrs::generators::standard_table()),
        Some("representatives") => print!("{}", mmrs::group::representatives_table()),
        Some("index") => {
            for (name, bytes) in mmrs::generators::index_files() {
                std::fs::write(format!("tables/index/{name}"), bytes).expect("the project's root");
            }
        }
        _ => {
            eprintln!("usage: make_tables axes|v1|standard|representatives|index");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
