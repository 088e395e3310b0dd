#!/bin/sh
# Usage: archive.sh ARCHIVE GAP_ROOT
# Installs the archive as a user would, with warnings as errors, and tests the copy in the pkg directory.
# CARGO_TARGET_DIR may name a directory in which the library is compiled already.
set -eu
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
mkdir "$root/pkg"
tar -xzf "$1" -C "$root/pkg"

cd "$root"/pkg/mmrs-*
unset MAKEFLAGS MAKELEVEL
./configure "$2"
make -s WARNINGS="-Wall -Wextra -Werror"

cd "$root"
"$GAP" -q -A --quitonbreak -l "$root;" <<END
LoadPackage("mmrs", false);;
ReadPackage("mmrs", "tst/support.g");;
QuitGap(StartsWith(GAPInfo.PackagesLoaded.mmrs[1], "$root") and ForAll(["package.tst", "element.tst"],
    name -> Test(Filename(DirectoriesPackageLibrary("mmrs", "tst/standard"), name),
        rec(compareFunction := "uptowhitespace"))));
END
echo "The archive test passed."
