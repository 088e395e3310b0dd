#!/bin/sh
# Usage: library.sh SOURCE LINK
# Builds the static library, and links to it. Only cargo knows where its settings put that file.
set -eu
case ${CARGO_TARGET_DIR:-/} in
/*) ;;
*) export CARGO_TARGET_DIR="$PWD/$CARGO_TARGET_DIR" ;;
esac
messages=$(cd -P "$1" &&
    "${CARGO:-cargo}" build --release --lib --locked --message-format=json-render-diagnostics)
library=$(printf '%s\n' "$messages" | sed -n 's|.*"\([^"]*/libmmrs\.a\)".*|\1|p')
if [ ! -f "$library" ]; then
    echo "cargo has not named one file libmmrs.a" >&2
    exit 1
fi
mkdir -p "$(dirname "$2")"
ln -sf "$library" "$2"
