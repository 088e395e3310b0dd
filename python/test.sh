#!/usr/bin/env bash
# Usage: test.sh PYTHON [arguments of pytest]
# Tests the package without installing it. The library is the optimised one that C and GAP use. Only the
# thin binding is compiled, and that unoptimised, which takes a quarter of the time.
set -euo pipefail
cd "$(dirname "$0")/.."
stage=${CARGO_TARGET_DIR:-$PWD/target}/python

quick=()
for package in mmrs-python pyo3 pyo3-ffi; do
    quick+=(--config "profile.release.package.$package.opt-level=0")
done
library=$(PYO3_BUILD_EXTENSION_MODULE=1 PYO3_PYTHON=$1 "${CARGO:-cargo}" build --release --locked \
    --package mmrs-python "${quick[@]}" --message-format=json-render-diagnostics |
    sed -n 's|.*"\([^"]*/lib_native\.so\)".*|\1|p')

rm -rf "$stage"
mkdir -p "$stage"
cp -R python/mmrs "$stage"
rm -f "$stage"/mmrs/*.so
cp "$library" "$stage/mmrs/_native.abi3.so"
PYTHONPATH=$stage OPENBLAS_NUM_THREADS=1 "$1" -m pytest --quiet "${@:2}"
