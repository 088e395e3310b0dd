//! With the feature `generators`, makes the C header from `src/ffi`, for `make header` to copy.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // The C tests compile for the same target.
    println!("cargo::rustc-env=MMRS_TARGET={}", std::env::var("TARGET").expect("set by cargo"));
    #[cfg(feature = "generators")]
    write_header();
}

#[cfg(feature = "generators")]
fn write_header() {
    let out = std::path::PathBuf::from(std::env::var_os("OUT_DIR").expect("set by cargo"));
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("a valid cbindgen.toml");
    config.after_includes = Some(format!(
        "\n#define MM_VERSION \"{}\"\n\
         #define MM_VERSION_MAJOR {}\n\
         #define MM_VERSION_MINOR {}\n\
         #define MM_VERSION_PATCH {}",
        env!("CARGO_PKG_VERSION"),
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
    ));
    // Given a source file and not a crate, cbindgen does not run `cargo metadata`.
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs");
    let path = out.join("mmrs.h");
    match builder.generate() {
        Ok(header) => drop(header.write_to_file(&path)),
        // The compiler is about to explain that error better.
        Err(cbindgen::Error::ParseSyntaxError { .. }) => {}
        Err(error) => panic!("cannot generate mmrs.h: {error}"),
    }
}
