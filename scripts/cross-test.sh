#!/usr/bin/env bash
# Runs `cargo test` under qemu, on a Debian x86-64 host. This shows correctness, never speed.
#
#   scripts/cross-test.sh aarch64 [cargo test arguments]    the NEON kernels
#   scripts/cross-test.sh nehalem [cargo test arguments]    an x86-64 without AVX2
#
# The standard library for aarch64 must come from the same build as the compiler. If the installed
# Rust has none, Debian's rustc-web and its arm64 library are unpacked (560 MB) into the folder
# MMRS_CROSS_DIR, by default target/cross. The host's apt lists and architectures are left alone.
set -euo pipefail

cd "$(dirname "$0")/.."
cache=$(realpath -m "${MMRS_CROSS_DIR:-target/cross}")

fail() {
    echo "$0: $*" >&2
    exit 1
}

# The first dependency of a package whose name starts with a prefix.
dependency() {
    apt-cache "${private_apt[@]}" depends "$1" | awk -v prefix="$2" \
        '$1 == "Depends:" && index($2, prefix) == 1 && !found { print $2; found = 1 }'
}

unpack_rust() {
    local apt=$cache/apt std llvm deb
    mkdir -p "$apt"/{lists/partial,archives/partial,debs} "$cache/rust"
    private_apt=(-o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt"
        -o APT::Architectures::=amd64 -o APT::Architectures::=arm64 -o "APT::Sandbox::User=$(id -un)")
    # An unrelated source that cannot be reached is no reason to stop.
    apt-get "${private_apt[@]}" update -qq || true
    std=$(dependency libstd-rust-web-dev libstd-rust-web-) && [[ $std ]] ||
        fail "apt has no rustc-web; try 'rustup target add $target'"
    llvm=$(dependency "$std" libllvm)
    (cd "$apt/debs" && apt-get "${private_apt[@]}" download -qq \
        rustc-web "$std" "$llvm" libstd-rust-web-dev libstd-rust-web-dev:arm64)
    for deb in "$apt"/debs/*.deb; do
        dpkg -x "$deb" "$cache/rust"
    done
    rm -r "$apt"
    touch "$cache/rust/complete"
}

case ${1:-} in
aarch64)
    target=aarch64-unknown-linux-gnu
    scripts/need-packages.sh qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
    if [[ ! -d $(rustc --print target-libdir --target $target) ]]; then
        [[ -e $cache/rust/complete ]] || unpack_rust
        usr=$cache/rust/usr
        export LD_LIBRARY_PATH=$usr/lib/x86_64-linux-gnu${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
        export RUSTC=$usr/bin/rustc RUSTDOC=$usr/bin/rustdoc
        export CARGO_ENCODED_RUSTFLAGS=--sysroot=$usr CARGO_ENCODED_RUSTDOCFLAGS=--sysroot=$usr
    fi
    export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
    export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
    # A test cannot start a further process under qemu, so the back end is named.
    export MMRS_BACKEND=${MMRS_BACKEND:-neon}
    # Another compiler would make the usual build folder stale.
    exec cargo test --target $target --target-dir "$cache/build" "${@:2}"
    ;;
nehalem)
    scripts/need-packages.sh qemu-user
    export CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="qemu-x86_64 -cpu Nehalem"
    exec cargo test "${@:2}"
    ;;
*)
    fail "usage: $0 aarch64|nehalem [cargo test arguments]"
    ;;
esac
