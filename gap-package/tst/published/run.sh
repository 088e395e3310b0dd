#!/bin/sh
# Usage: run.sh quick|long
# Tests the published elements and subgroups in the directory that MMRS_PUBLISHED names.
set -eu
if [ -z "${MMRS_PUBLISHED:-}" ]; then
    echo "SKIPPED tst/published/$1: MMRS_PUBLISHED does not name a directory of published data."
    exit
fi
MMRS_PUBLISHED=$(cd "$MMRS_PUBLISHED" && pwd)
cd "$(dirname "$0")/../.."
echo "MMRS_RunTests(\"tst/published/$1\");" | "$GAP" -q -A --quitonbreak scripts/load.g tst/support.g
