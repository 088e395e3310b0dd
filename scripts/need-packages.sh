#!/usr/bin/env bash
# Installs those of the Debian packages named that are missing, or says which they are.
set -euo pipefail

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. If a tool is missing below, install the like of: $*" >&2
    exit 0
fi

missing=()
for package in "$@"; do
    status=$(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null || true)
    [[ $status == installed* ]] || missing+=("$package")
done
((${#missing[@]})) || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
if ((EUID != 0)); then
    # Without a terminal, sudo must not wait for a password.
    if [[ -t 0 ]]; then apt=(sudo "${apt[@]}"); else apt=(sudo -n "${apt[@]}"); fi
fi
echo "Installing ${missing[*]}" >&2
"${apt[@]}" update || echo "The package lists could not all be updated" >&2
if ! "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null; then
    echo "Debian packages are missing. As root, run: apt-get install ${missing[*]}" >&2
    exit 1
fi
