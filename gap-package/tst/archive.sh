#!/bin/sh
# Usage: archive.sh ARCHIVE GAP_ROOT
# Installs the archive as a user would, with warnings as errors, and tests the copy in the pkg directory.
# The path has a blank. The crates that the checkout has compiled are used again.
set -eu
CARGO_TARGET_DIR=$(mkdir -p "${CARGO_TARGET_DIR:=../target}" && cd -P "$CARGO_TARGET_DIR" && pwd)
export CARGO_TARGET_DIR
top=$(mktemp -d)
trap 'rm -rf "$top"' EXIT
root="$top/my gap"
mkdir -p "$root/pkg"
tar -xzf "$1" -C "$root/pkg"

cd "$root"/pkg/mmrs-*
unset MAKEFLAGS MAKELEVEL
./configure --help | grep -q -e --with-gaproot
# Without the library's source, both steps must say so.
mv rust aside
for step in ./configure make; do
    if $step 2>log; then echo "$step succeeded without the library"; exit 1; fi
    grep -q "library's source" log
done
mv aside rust
./configure "--with-gaproot=$2"
./configure --with-gaproot "$2"
./configure "$2"
make -s WARNINGS="-Wall -Wextra -Werror"

cd "$root"
"$GAP" -q -A --quitonbreak -l "$root;" <<END
SetUserPreference("AtlasRep", "AtlasRepAccessRemoteFiles", false);;
LoadPackage("mmrs", false);;
ReadPackage("mmrs", "tst/support.g");;
QuitGap(StartsWith(GAPInfo.PackagesLoaded.mmrs[1], "$root") and ForAll(["package.tst", "element.tst"],
    name -> Test(Filename(DirectoriesPackageLibrary("mmrs", "tst/standard"), name),
        MMRS_TestOptions)));
END
echo "The archive test passed."
