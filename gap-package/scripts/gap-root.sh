#!/bin/sh
# Prints the directory with GAP's sysinfo.gap: the one that is given, the one around a pkg directory
# that holds this package, or else a root of the gap on the PATH.
set -eu

try() {
    [ -f "$1/sysinfo.gap" ] || return 0
    . "$1/sysinfo.gap"
    # That is the kernel of GAP 4.12.
    if [ "${GAP_KERNEL_MAJOR_VERSION:-0}" -lt 8 ]; then
        echo "the GAP in $1 is older than 4.12" >&2
        exit 1
    fi
    cd -P "$1" && pwd
    exit
}

if [ -n "${1:-}" ]; then
    try "$1"
    try "$1/lib/gap"
    echo "there is no sysinfo.gap in $1" >&2
    exit 1
fi
try ../..
roots=$(echo 'Perform(GAPInfo.RootPaths, Display);' | gap -q -A --bare -x 4096 2>/dev/null) || roots=
IFS='
'
for root in $roots; do
    try "$root"
done
echo "GAP and its headers were not found (Debian: gap-core gap-dev); try ./configure GAP_ROOT" >&2
exit 1
