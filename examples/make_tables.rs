//! Prints a stored table: `cargo run --release --features generators --example make_tables axes`.

use std::process::ExitCode;

fn main() -> ExitCode {
    match std::env::args().nth(1).as_deref() {
        Some("axes") => print!("{}", mmrs::generators::axis_tables()),
        Some("v1") => print!("{}", mmrs::generators::v1_table()),
        Some("standard") => print!("{}", mmrs::generators::standard_table()),
        _ => {
            eprintln!("usage: make_tables axes|v1|standard");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
