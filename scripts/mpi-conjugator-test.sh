#!/usr/bin/env bash
# Builds examples/mpi_conjugator.c with Open MPI, and checks on loopback that 1 and 2 ranks print the
# same conjugator for 7B and for 11A, and that a hopeless search ends undecided.
# MMRS_LIBRARY_DIR may name a folder with libmmrs.so; otherwise the release is built.
set -euo pipefail
cd "$(dirname "$0")/.."

libraries=$(cd "${MMRS_LIBRARY_DIR:-$(scripts/build-library.sh)}" && pwd)
program=$(mktemp)
trap 'rm -f "$program"' EXIT
mpicc -std=c99 -Wall -Wextra -Werror -Iinclude examples/mpi_conjugator.c -o "$program" \
    -L"$libraries" -lmmrs -Wl,-rpath,"$libraries"

on() {
    timeout 600 mpirun --allow-run-as-root --oversubscribe --host "localhost:$1" -n "$1" \
        --mca plm isolated --mca oob_tcp_if_include lo \
        --mca pml ob1 --mca btl self,tcp --mca btl_tcp_if_include lo "$program" "${@:2}"
}

for class in 7B 11A; do
    expected=$(on 1 "$class" "$class")
    echo "$class: $(head -n 1 <<<"$expected")"
    grep -q '^g = M<' <<<"$expected"
    diff <(echo "$expected") <(on 2 "$class" "$class")
done
hopeless=$(on 1 13A 13B 1 1 2>/dev/null || true)
grep -q '^undecided' <<<"$hopeless"
echo "mpi-conjugator-test: 1 and 2 ranks agree"
