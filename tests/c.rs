//! Builds and runs the programs in `c-tests/`, the demo, and the examples in `docs/c.md`.
//!
//! `MMRS_C_RUNNER` may hold a command, such as valgrind, to run the programs under, and
//! `MMRS_LIBRARY_DIR` may name the folder of another build of the library.

#![cfg(unix)]

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use rayon::prelude::*;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const MANUAL: &str = include_str!("../docs/c.md");

/// The system libraries that the static library needs, as the compiler gives them. The unwinder is
/// left to the C compiler, since it differs with `-static`.
static SYSTEM_LIBRARIES: LazyLock<String> = LazyLock::new(|| {
    let folder = tempfile::tempdir().unwrap();
    let notes = Command::new("rustc")
        .args(["--crate-type=staticlib", "--print=native-static-libs", "-"])
        .current_dir(&folder)
        .stdin(Stdio::null())
        .output()
        .unwrap();
    let notes = String::from_utf8(notes.stderr).unwrap();
    let flags = notes.lines().find_map(|line| line.split_once("native-static-libs: ")).unwrap().1;
    flags.replace("-lgcc_s ", "")
});

#[derive(Clone, Copy)]
enum Library {
    Shared,
    Static,
}

/// What a command prints. It must succeed, and print no error.
fn output(command: &mut Command) -> String {
    let result = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let errors = String::from_utf8_lossy(&result.stderr);
    assert!(
        result.status.success() && errors.is_empty(),
        "{command:?}: {}\n{errors}",
        result.status
    );
    String::from_utf8(result.stdout).unwrap()
}

/// Builds a program, runs it in a scratch folder, and returns what it prints.
fn run(source: &Path, library: Library, arguments: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join(source.file_stem().unwrap());
    let is_cpp = source.extension().unwrap() == "cpp";
    let mut compiler = cc::Build::new()
        .target(env!("MMRS_TARGET"))
        .host(env!("MMRS_TARGET"))
        .cargo_metadata(false)
        .out_dir(&folder)
        .opt_level(1)
        .debug(true)
        .cpp(is_cpp)
        .include(Path::new(ROOT).join("include"))
        .get_compiler()
        .to_command();
    compiler.arg(if is_cpp { "-std=c++11" } else { "-std=c99" });
    compiler.args(["-Wall", "-Wextra", "-Werror", "-pedantic", "-pthread"]);
    compiler.arg(source).arg("-o").arg(&program).arg("-ldl");
    // Cargo puts both libraries beside this test.
    let beside = std::env::current_exe().unwrap().parent().unwrap().to_owned();
    let libraries = std::env::var_os("MMRS_LIBRARY_DIR").map_or(beside, PathBuf::from);
    output(match library {
        Library::Shared => compiler.arg("-L").arg(&libraries).arg("-lmmrs"),
        Library::Static => {
            compiler.arg(libraries.join("libmmrs.a")).args(SYSTEM_LIBRARIES.split(' '))
        }
    });
    let runner = std::env::var("MMRS_C_RUNNER").unwrap_or_default();
    // The runner is split at blanks, so it gets this file by a name that has none.
    fs::write(folder.path().join("valgrind.supp"), include_str!("../c-tests/valgrind.supp"))
        .unwrap();
    let mut words =
        runner.split_whitespace().chain(program.to_str()).chain(arguments.iter().copied());
    let mut command = Command::new(words.next().unwrap());
    output(command.args(words).current_dir(&folder).env("LD_LIBRARY_PATH", libraries))
}

fn c_tests() -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(ROOT).join("c-tests")).unwrap();
    let is_source = |path: &PathBuf| path.extension().is_some_and(|end| end == "c" || end == "cpp");
    entries.map(|entry| entry.unwrap().path()).filter(is_source).collect()
}

fn run_c_tests(library: Library) {
    let golden = format!("{ROOT}/tests/data/golden.tsv");
    c_tests().par_iter().for_each(|source| print!("{}", run(source, library, &[&golden])));
}

#[test]
fn c_tests_pass_with_the_shared_library() {
    run_c_tests(Library::Shared);
}

#[test]
fn c_tests_pass_with_the_static_library() {
    run_c_tests(Library::Static);
}

/// The words of a text that begin with `mm_` or `MM_`.
fn names(text: &str) -> BTreeSet<&str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    words.filter(|word| word.starts_with("mm_") || word.starts_with("MM_")).collect()
}

#[test]
fn the_manual_names_only_what_the_header_has() {
    let (declared, described) = (names(include_str!("../include/mmrs.h")), names(MANUAL));
    assert!(described.contains("mm_mul"));
    assert_eq!(described.difference(&declared).next(), None);
}

#[test]
fn the_demo_finds_the_order_that_mmgroup_finds() {
    let printed = run(&Path::new(ROOT).join("examples/demo.c"), Library::Shared, &[]);
    assert!(printed.contains("\norder   = 56\n"), "{printed}");
}

/// Each `c` block is followed by a `text` block with its output. All but the first are statements,
/// which take the place of those between the two marks in the first.
#[test]
fn the_examples_in_the_manual_print_what_it_says() {
    let blocks: Vec<_> = MANUAL.split("```").skip(1).step_by(2).collect();
    let sources = (0..).zip(&blocks).filter_map(|(n, block)| Some((n, block.strip_prefix("c\n")?)));
    let examples: Vec<(usize, &str)> = sources.collect();
    let (head, rest) = examples[0].1.split_once("/* begin */").unwrap();
    let (first, tail) = rest.split_once("/* end */").unwrap();
    let folder = tempfile::tempdir().unwrap();
    examples.par_iter().for_each(|&(n, code)| {
        let source = folder.path().join(format!("example{n}.c"));
        let statements = if n == examples[0].0 { first } else { code };
        // Not every example uses `text`.
        fs::write(&source, [head, "(void)text;", statements, tail].concat()).unwrap();
        let printed = run(&source, Library::Shared, &[]);
        assert_eq!(Some(&*printed), blocks[n + 1].strip_prefix("text\n"), "{code}");
    });
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[test]
fn the_manual_gives_the_flags_for_a_static_link() {
    let flags = format!("libmmrs.a {}\n", *SYSTEM_LIBRARIES);
    assert!(MANUAL.contains(&flags), "{flags}");
}
