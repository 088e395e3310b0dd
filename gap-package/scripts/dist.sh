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
# The library's files are those of its crate, less those that cargo would write.
files=$(cd -P .. && "${CARGO:-cargo}" package --list --quiet --allow-dirty --locked)
printf '%s\n' "$files" | while read -r path; do
    [ -f "../$path" ] || continue
    mkdir -p "$stage/rust/$(dirname "$path")"
    cp -p "../$path" "$stage/rust/$path"
done
# Cargo reads every member of the workspace, though it builds only the library.
mkdir -p "$stage/rust/python"
cp -pR ../python/Cargo.toml ../python/src "$stage/rust/python"
(cd "$stage/rust" && find . -type d) | while read -r path; do touch -r "../$path" "$stage/rust/$path"; done
mkdir "$stage/tst/data"
cp -p ../tests/data/golden.tsv ../tests/data/mmgroup.tsv ../tests/data/vectors.tsv \
    ../tests/data/maximal-subgroups.txt "$stage/tst/data"

tar -czf "$stage.tar.gz" -C build "$name"
rm -rf "$stage"
echo "$stage.tar.gz"
