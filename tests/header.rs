//! The committed header is the one that the sources generate.

const GENERATED: &str = include_str!(concat!(env!("OUT_DIR"), "/mmrs.h"));

#[test]
fn the_header_is_up_to_date() {
    let committed = std::fs::read_to_string("include/mmrs.h").unwrap();
    assert!(committed == GENERATED, "include/mmrs.h is stale: run `make header`");
}
