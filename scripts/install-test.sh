#!/usr/bin/env bash
# Uses the library in each way that other software does, from projects outside the checkout.
# The ways that compile it again run only with --long.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
target=${CARGO_TARGET_DIR:-$root/target}
built=$(scripts/build-library.sh)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
work="$scratch/a blank"
mkdir "$work"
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
    needed=$(readelf -d "$1" | grep NEEDED | grep -o 'libmmrs[^]]*' | head -n 1 || true)
    [[ $needed == "$2" ]] || fail "$1 needs '$needed', not '$2'"
}

# Builds cmake/consumer, with these options, in a folder named by the first argument.
check_consumer() {
    local build=$work/$1
    rm -rf "$build"
    quietly "$cmake" -S "$work/consumer" -B "$build" "${@:2}"
    quietly "$cmake" --build "$build"
    check_program "$build/shared" libmmrs.so.0
    check_program "$build/static" ""
    check_program "$build/standalone" ""
    passed "$1"
}

# Builds the demo with flags as pkg-config quotes them.
compile() {
    xargs cc examples/demo.c -o "$work/program" "${@:2}" <<<"$1"
}

check_installation() {
    local prefix=$work/moved lib declared library
    quietly "$cmake" -S . -B "$work/build" -DMMRS_CARGO_TARGET_DIR="$target"
    quietly "$cmake" --build "$work/build"
    quietly "$cmake" --install "$work/build" --prefix "$work/first"
    rm -rf "$work/build" "$prefix"
    mv "$work/first" "$prefix"
    lib=$(dirname "$(find "$prefix" -name libmmrs.a)")
    local -x PKG_CONFIG_PATH=$lib/pkgconfig
    [[ $(readlink "$lib/libmmrs.so") == libmmrs.so.0 ]] || fail "libmmrs.so is not a link to the SONAME"
    [[ $(readlink "$lib/libmmrs.so.0") == "libmmrs.so.$(pkg-config --modversion mmrs)" ]] ||
        fail "libmmrs.so.0 is not a link to the full version"
    passed "installing with $("$cmake" --version | sed -n 1p)"

    declared=$(grep '^[a-z]' include/mmrs.h | grep -o 'mm_[a-z0-9_]*(' | tr -d '(' | sort)
    for library in "$lib/libmmrs.so" "$built/libmmrs.so"; do
        diff <(echo "$declared") <(nm -D --defined-only "$library" | cut -d ' ' -f 3 | sort) ||
            fail "$library differs from the header"
    done
    passed exports

    compile "$(pkg-config --cflags --libs mmrs)" -Wl,-rpath,"$lib"
    check_program "$work/program" libmmrs.so.0
    compile "$(pkg-config --cflags --libs --static mmrs | sed 's/-lmmrs/-l:libmmrs.a/')"
    check_program "$work/program" ""
    quietly compile "$(pkg-config --cflags --libs --static mmrs)" -static
    check_program "$work/program" ""
    passed pkg-config

    check_consumer find_package -DCMAKE_PREFIX_PATH="$prefix"
    check_consumer add_subdirectory -DMMRS_FOLDER="$root" -DMMRS_CARGO_TARGET_DIR="$target"
}

cp -r cmake/consumer "$work"
cp examples/demo.c "$work/consumer"

cmake=cmake
check_installation
if [[ -x $target/venv/bin/cmake ]]; then
    cmake=$target/venv/bin/cmake
    check_installation
else
    echo "install-test: the oldest CMake ... skipped (make oldest-cmake installs it)"
fi

if [[ ${1:-} != --long ]]; then
    echo "install-test: builds from a git URL, and cargo package ... skipped (--long runs them)"
    exit
fi

# A repository of the working tree. With a fixed place and date, cargo caches it only once.
repository=$target/install-test.git
url=file://${repository// /%20}
snapshot() {
    GIT_AUTHOR_DATE='@0 +0000' GIT_COMMITTER_DATE='@0 +0000' \
        git --git-dir="$repository" --work-tree="$root" -c commit.gpgsign=false \
        -c user.name=test -c user.email=test@example.org "$@"
}
rm -rf "$repository"
git init --quiet --bare --initial-branch=main "$repository"
snapshot add --all
snapshot commit --quiet --no-verify --message snapshot

# A clone in a path with a blank, built for a named target as conda does. It computes little, so it is
# quickest unoptimised.
(
    CARGO_BUILD_TARGET=$(rustc -vV | sed -n 's/^host: //p')
    export CARGO_BUILD_TARGET CARGO_TARGET_DIR=$work/target CARGO_PROFILE_RELEASE_OPT_LEVEL=0
    check_consumer FetchContent -DMMRS_GIT_URL="$url" -DMMRS_CARGO_TARGET_DIR="$CARGO_TARGET_DIR"

    # In that clone, `make` must not try to install anything, even if Debian's packages are missing.
    mkdir "$scratch/bin"
    printf '#!/bin/sh\ntouch "$0.called"; exit 1\n' | tee "$scratch"/bin/{sudo,apt-get,dpkg-query} >/dev/null
    chmod +x "$scratch"/bin/*
    cd "$work/FetchContent/_deps/mmrs-src"
    PATH=$scratch/bin:$PATH
    quietly make
    quietly make demo
    check_program "$CARGO_TARGET_DIR/$CARGO_BUILD_TARGET/release/demo" libmmrs.so
    quietly make gap-packages GAPROOT="$work"
    [[ ! -e $scratch/bin/sudo.called && ! -e $scratch/bin/apt-get.called ]] ||
        fail "make tried to install what is at hand"
    # What is really missing is asked for and named, and that alone stops nothing.
    quietly scripts/need-packages.sh libopenmpi-dev
    [[ -e $scratch/bin/sudo.called || -e $scratch/bin/apt-get.called ]] || fail "nothing was asked for"
    grep -q 'apt-get install libopenmpi-dev' "$work/log" || fail "the missing package was not named"
    passed "make with no sudo"
)

# From here on, cargo has its default profiles. Only the versions of the dependencies are ours.
unset "${!CARGO_PROFILE_@}"
mkdir -p "$work/crate/src"
cp Cargo.lock "$work/crate"
cat >"$work/crate/Cargo.toml" <<TOML
[package]
name = "consumer"
edition = "2024"

[dependencies]
mmrs = { git = "$url", branch = "main" }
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

# The package must hold every file that its code and its unit tests include, within crates.io's 10 MB.
quietly cargo package --manifest-path "$root/Cargo.toml" --locked --allow-dirty --no-verify \
    --target-dir target
size=$(wc -c <target/package/mmrs-*.crate)
((size < 10 * 1000 * 1000)) || fail "the crate has $size bytes"
tar -xzf target/package/mmrs-*.crate
quietly cargo check --manifest-path mmrs-*/Cargo.toml --locked --all-targets --target-dir target
passed "cargo package, of $size bytes"
