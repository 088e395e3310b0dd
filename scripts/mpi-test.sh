#!/usr/bin/env bash
# Builds examples/mpi_search.c with Open MPI, and checks that 1, 2 and 3 ranks on loopback print the
# same pair. MMRS_LIBRARY_DIR may name a folder with libmmrs.so; otherwise the release is built.
set -euo pipefail
cd "$(dirname "$0")/.."

for tool in mpicc mpirun; do
    command -v "$tool" >/dev/null || {
        echo "mpi-test: $tool is missing; Debian has it in openmpi-bin and libopenmpi-dev" >&2
        exit 1
    }
done
libraries=${MMRS_LIBRARY_DIR:-$(scripts/build-library.sh)}
libraries=$(cd "$libraries" && pwd)
program=$(mktemp)
trap 'rm -f "$program"' EXIT
mpicc -std=c99 -Wall -Wextra -Werror -Iinclude examples/mpi_search.c -o "$program" \
    -L"$libraries" -lmmrs -Wl,-rpath,"$libraries"

# Containers run as root, may have fewer cores than ranks, and need have no ssh.
search() {
    timeout 300 mpirun --allow-run-as-root --oversubscribe --host "localhost:$1" -n "$1" \
        --mca plm isolated --mca oob_tcp_if_include lo \
        --mca pml ob1 --mca btl self,tcp --mca btl_tcp_if_include lo "$program" 2 3 29 "$2"
}

for seed in 1 2; do
    expected=$(search 1 "$seed")
    echo "$expected"
    grep -q '^b = M<' <<<"$expected"
    for ranks in 2 3; do
        diff <(echo "$expected") <(search "$ranks" "$seed")
    done
done
echo "mpi-test: 1, 2 and 3 ranks agree"
