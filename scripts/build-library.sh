#!/bin/sh
# Builds the optimised library, and prints the folder that holds it. Cargo is asked for that, since it
# depends on CARGO_TARGET_DIR, CARGO_BUILD_TARGET and cargo's configuration files.
set -eu
cd "$(dirname "$0")/.."

messages=$("${CARGO:-cargo}" build --release --locked --lib --message-format=json-render-diagnostics "$@")
printf '%s\n' "$messages" | sed -n 's|.*"\([^"]*\)/libmmrs\.a".*|\1|p' | grep .
