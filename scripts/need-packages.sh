#!/usr/bin/env bash
# Installs those of the Debian packages named that are missing. Where it cannot, it names them and lets
# the caller go on, since the user may have the tools from elsewhere.
set -euo pipefail

# Whether the tool that a package gives is at hand, wherever it comes from.
have_tool() {
    case $1 in
    gcc | libc6-dev) ${CC:-cc} -E -x c - <<<'#include <stdio.h>' ;;
    g++) ${CXX:-c++} -E -x c++ - <<<'#include <cstdio>' ;;
    binutils) command -v readelf ;;
    cmake | git | pkg-config | valgrind) command -v "$1" ;;
    python3-venv) python3 -c 'import ensurepip' ;;
    gap-*) own_gap ;;
    *) false ;;
    esac >/dev/null 2>&1
}

# Whether the GAP to build for is not Debian's, and so has no use for Debian's packages.
own_gap() {
    local checkout gap
    checkout=$(dirname "$0")/..
    [[ ${GAPROOT:-} || -f $checkout/gap-package/config.mk || -f $checkout/../sysinfo.gap ]] && return
    gap=$(command -v gap) && ! [[ $gap -ef /usr/bin/gap ]]
}

is_installed() {
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$1" 2>/dev/null) == installed* ]]
}

missing=()
for package in "$@"; do
    is_installed "$package" || have_tool "$package" || missing+=("$package")
done
((${#missing[@]})) || exit 0

if ! command -v apt-get >/dev/null; then
    echo "This is not Debian. If a tool is missing below, install the like of: ${missing[*]}" >&2
    exit 0
fi

as_root=()
if ((EUID != 0)); then
    # Without a terminal, sudo must not wait for a password.
    if [[ -t 0 ]]; then as_root=(sudo); else as_root=(sudo -n); fi
fi
# An unrelated source that cannot be updated is no reason to stop.
install='export DEBIAN_FRONTEND=noninteractive
    apt-get -qq update; apt-get -qq install -y --no-install-recommends "$@" >/dev/null'
echo "Installing ${missing[*]}" >&2
${as_root[@]+"${as_root[@]}"} sh -c "$install" sh "${missing[@]}" ||
    echo "If a tool is missing below, run as root: apt-get install ${missing[*]}" >&2
