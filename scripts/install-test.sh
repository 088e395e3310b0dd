#!/usr/bin/env bash
# Uses the library in each way that other software does, from projects outside the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
target=${CARGO_TARGET_DIR:-$root/target}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset CARGO_TARGET_DIR LD_LIBRARY_PATH MAKEFLAGS

fail() {
    echo "install-test: $*" >&2
    exit 1
}

# Runs a command, and shows its output only if it fails.
quietly() {
    "$@" >"$work/log" 2>&1 || {
        cat "$work/log" >&2
        fail "failed: $*"
    }
}

passed() {
    echo "install-test: $1 ... ok (at $SECONDS s)"
}

# Checks that a build of examples/demo.c computes, and needs this libmmrs or none.
check_program() {
    local output needed
    output=$("$1" t_1 l_1)
    grep -qxF 'order   = 3' <<<"$output" || fail "$1 printed: $output"
    needed=$(readelf -d "$1" | grep -o 'libmmrs[^]]*' | head -n 1 || true)
    [[ $needed == "$2" ]] || fail "$1 needs '$needed', not '$2'"
}

check_consumer() {
    local build=$work/$1
    quietly cmake -S "$work/consumer" -B "$build" "${@:2}"
    quietly cmake --build "$build"
    check_program "$build/shared" libmmrs.so.0
    check_program "$build/static" ""
    passed "$1"
}

# Copies compiled dependencies to a scratch target folder, for builds from copies of the sources.
reuse_dependencies() {
    [[ -d $target/$1/deps ]] || return 0
    mkdir -p "$work/target/$1"
    tar -C "$target/$1" --exclude='*mmrs*' -cf - build .fingerprint \
        $(cd "$target/$1" && ls deps/lib* deps/*.d) | tar -C "$work/target/$1" -xf -
}

cp -r cmake/consumer "$work"
cp examples/demo.c "$work/consumer"

quietly cmake -S . -B "$work/build" -DMMRS_CARGO_TARGET_DIR="$target"
quietly cmake --build "$work/build"
quietly cmake --install "$work/build" --prefix "$work/first"
rm -r "$work/build"
prefix=$work/moved
mv "$work/first" "$prefix"
lib=$(dirname "$(find "$prefix" -name libmmrs.a)")
export PKG_CONFIG_PATH=$lib/pkgconfig
[[ $(readlink "$lib/libmmrs.so") == libmmrs.so.0 ]] || fail "libmmrs.so is not a link to the SONAME"
[[ $(readlink "$lib/libmmrs.so.0") == "libmmrs.so.$(pkg-config --modversion mmrs)" ]] ||
    fail "libmmrs.so.0 is not a link to the full version"
passed "cmake --install"

declared=$(grep '^[a-z]' include/mmrs.h | grep -o 'mm_[a-z0-9_]*(' | tr -d '(' | sort)
for library in "$lib/libmmrs.so" "$target/release/libmmrs.so"; do
    exported=$(nm -D --defined-only "$library" | cut -d ' ' -f 3 | sort)
    diff <(echo "$declared") <(echo "$exported") || fail "$library differs from the header"
done
passed exports

check_consumer find_package -DCMAKE_PREFIX_PATH="$prefix"

cc examples/demo.c -o "$work/shared" $(pkg-config --cflags --libs mmrs) -Wl,-rpath,"$lib"
check_program "$work/shared" libmmrs.so.0
cc examples/demo.c -o "$work/static" \
    $(pkg-config --cflags --libs --static mmrs | sed 's/-lmmrs/-l:libmmrs.a/')
check_program "$work/static" ""
passed pkg-config

check_consumer add_subdirectory -DMMRS_FOLDER="$root" -DMMRS_CARGO_TARGET_DIR="$target"

# A repository of the working tree. With a fixed place and date, cargo caches it only once.
repository=$target/install-test.git
snapshot() {
    GIT_AUTHOR_DATE='@0 +0000' GIT_COMMITTER_DATE='@0 +0000' \
        git --git-dir="$repository" --work-tree="$root" -c commit.gpgsign=false \
        -c user.name=test -c user.email=test@example.org "$@"
}
rm -rf "$repository"
git init --quiet --bare --initial-branch=main "$repository"
snapshot add --all
snapshot commit --quiet --no-verify --message snapshot

# The copies of mmrs compute little, so they are quickest unoptimised, except for the build script.
mkdir "$work/.cargo"
printf 'profile.%s.opt-level = 0\n' dev release >"$work/.cargo/config.toml"
reuse_dependencies release
reuse_dependencies debug

check_consumer FetchContent -DMMRS_GIT_URL="file://$repository" \
    -DMMRS_CARGO_TARGET_DIR="$work/target"

# The same versions and profiles as here, so that only mmrs itself is compiled again.
mkdir -p "$work/crate/src"
cp Cargo.lock "$work/crate"
cat - <(sed -n '/^\[profile/,$p' Cargo.toml) >"$work/crate/Cargo.toml" <<TOML
[package]
name = "consumer"
edition = "2024"

[dependencies]
mmrs = { git = "file://$repository", branch = "main" }

TOML
cat >"$work/crate/src/main.rs" <<'RUST'
fn main() -> mmrs::Result<()> {
    let (a, b): (mmrs::Element, mmrs::Element) = ("t_1".parse()?, "l_1".parse()?);
    assert_eq!((&a * &b).order(), 3);
    Ok(())
}
RUST
cd "$work"
quietly cargo run --manifest-path crate/Cargo.toml --target-dir target
passed "a crate that depends on a git URL"

quietly cargo package --manifest-path "$root/Cargo.toml" --locked --allow-dirty --target-dir target
passed "cargo package"
