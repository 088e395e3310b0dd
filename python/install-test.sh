#!/usr/bin/env bash
# Installs the Python package in each way that users do, outside the checkout, and tests it there.
# MMRS_PYTHONS may name more interpreters, to try the one wheel on.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
work="$scratch/a blank"
mkdir -p "$work/repository"
unset PYTHONPATH MAKEFLAGS
export CARGO_TARGET_DIR=$work/target PIP_DISABLE_PIP_VERSION_CHECK=1

git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cT - |
    tar -xC "$work/repository"
cd "$work"
git -C repository init --quiet
git -C repository add --all
git -C repository -c commit.gpgsign=false -c user.name=test -c user.email=test@example.org \
    commit --quiet --no-verify --message snapshot

python3 -m venv venv
python=$work/venv/bin/python
"$python" -m pip install --quiet build mypy==2.5.0

# Installs from a source and computes. That is little, so it is quickest unoptimised.
check_source() {
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 "$python" -m pip install --quiet --no-cache-dir "$2"
    "$python" -c 'from mmrs import *; assert (MM("t", 1) * MM("l", 1)).order() == 3'
    "$python" -m pip uninstall --quiet --yes mmrs
    echo "install-test: $1 ... ok (at $SECONDS s)"
}
check_source "a folder" ./repository
check_source "a git URL" "git+file://${work// /%20}/repository"

# This makes the sdist, and then the wheel from the sdist alone.
"$python" -m build --outdir dist repository >log 2>&1 || { cat log; exit 1; }
wheel=$(echo dist/mmrs-*-cp39-abi3-*.whl)
echo "install-test: an sdist of $(wc -c <dist/mmrs-*.tar.gz) bytes ... ok (at $SECONDS s)"

"$python" -m pip install --quiet "$wheel"
"$python" -m mypy.stubtest --allowlist "$root/python/tests/unstubbed.txt" mmrs._native

for interpreter in python3 ${MMRS_PYTHONS:-}; do
    "$interpreter" -m venv --clear user
    user/bin/python -m pip install --quiet "$wheel" pytest
    user/bin/python -m pytest --quiet --rootdir repository repository/python/tests
    echo "install-test: the wheel on $(user/bin/python --version) ... ok (at $SECONDS s)"
done
