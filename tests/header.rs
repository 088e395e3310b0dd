//! The version is stated in four places, which agree. `make lint` checks the rest of the header.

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
