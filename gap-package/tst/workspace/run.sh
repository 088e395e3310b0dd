#!/bin/sh
# Saves a workspace, and uses its objects in a new process. Run from the package's directory.
set -eu
if [ "$(echo 'Print(GAPInfo.KernelInfo.GC = "GASMAN");' | "$GAP" -q -A --bare)" = false ]; then
    echo "SKIPPED the workspace test: this GAP has no workspaces."
    exit
fi
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT

# SaveWorkspace works only at the prompt.
echo "SaveWorkspace(\"$directory/workspace\");; QuitGap(0);" |
    "$GAP" -q -A --quitonbreak scripts/load.g tst/support.g tst/workspace/save.g
echo "QuitGap(1);" | "$GAP" -q -A --quitonbreak -L "$directory/workspace" tst/workspace/restore.g
echo "The workspace test passed."
