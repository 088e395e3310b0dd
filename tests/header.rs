//! What is stated twice agrees: the committed header with the sources, and the versions.

const GENERATED: &str = include_str!(concat!(env!("OUT_DIR"), "/mmrs.h"));

#[test]
fn the_header_is_up_to_date() {
    let committed = std::fs::read_to_string("include/mmrs.h").unwrap();
    assert!(committed == GENERATED, "include/mmrs.h is stale: run `make header`");
}

#[test]
fn cargo_the_header_cmake_and_gap_have_one_version() {
    let places = [
        ("include/mmrs.h", "#define MM_VERSION \"@\""),
        ("CMakeLists.txt", "project(mmrs VERSION @ "),
        ("gap-package/PackageInfo.g", "Version := \"@\""),
    ];
    for (path, pattern) in places {
        let expected = pattern.replace('@', env!("CARGO_PKG_VERSION"));
        let text = std::fs::read_to_string(path).unwrap();
        assert!(text.contains(&expected), "{path} lacks {expected}");
    }
}
