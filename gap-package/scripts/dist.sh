#!/bin/sh
# Usage: dist.sh VERSION
# Packs the package with its manual, the library's source and the known answers for the tests.
set -eu
name=mmrs-$1
stage=build/$name
rm -rf "$stage"
mkdir -p "$stage/rust"

# Times are kept, so that neither make nor cargo builds what is up to date.
cp -pR PackageInfo.g README.md init.g read.g makedoc.g configure Makefile doc gap scripts src tst \
    ../LICENSE "$stage"
for path in Cargo.toml Cargo.lock LICENSE README.md cbindgen.toml build-script include src tables \
    examples benches docs; do
    cp -pR "../$path" "$stage/rust/$path"
done
mkdir "$stage/tst/data"
cp -p ../tests/data/golden.tsv ../tests/data/mmgroup.tsv ../tests/data/vectors.tsv "$stage/tst/data"

tar -czf "$stage.tar.gz" -C build "$name"
rm -rf "$stage"
echo "$stage.tar.gz"
