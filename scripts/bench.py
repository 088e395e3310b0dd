"""Time mmrs beside mmgroup and its own first release, and print the ratios. Run it by `make bench`.

A round times many calls on fresh random inputs. The programs take turns, and each figure is the median of
its rounds, since a shared machine can run at half speed for seconds at a time. Names of rows, as arguments,
select those that contain them.
"""

from __future__ import annotations

import itertools
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

os.environ["OPENBLAS_NUM_THREADS"] = "1"

from mmgroup import MM, MMV, Xsp2_Co1

ROOT = Path(__file__).resolve().parent.parent
FIRST_RELEASE = "620700c"
TURNS = 3
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()
RELEASE = Path(os.environ.get("MMRS_LIBRARY_DIR", TARGET / "release"))

# Gives the seconds for one call.
Round = Callable[[], float]


def output(*command: object, **variables: str) -> str:
    """What a command prints, with some variables added to its environment."""
    environment = os.environ | variables
    return subprocess.check_output([str(part) for part in command], cwd=ROOT, env=environment, text=True)


def build_rust(folder: Path) -> str:
    """The Rust benchmark program of a copy of the crate."""
    places = ["--manifest-path", folder / "Cargo.toml", "--target-dir", TARGET]
    messages = output("cargo", "bench", *places, "--bench", "speed", "--no-run", "--message-format=json")
    programs = (json.loads(line).get("executable") for line in messages.splitlines())
    return str(next(program for program in programs if program))


def build_first_release() -> str | None:
    """Today's benchmark program on the first release, if git has that."""
    folder = TARGET / "first-release"
    if not (folder / "Cargo.toml").exists():
        archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=False)
        if archive.returncode != 0:
            return None
        (folder / "benches" / "speed").mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        with (folder / "Cargo.toml").open("a") as manifest:
            manifest.write("\n[workspace]\n")
        stub = "pub fn run(_: &str, _: &mut mmrs::RandomStream) -> Option<f64> { None }\n"
        (folder / "benches" / "speed" / "recent.rs").write_text(stub)
    shutil.copy(ROOT / "benches" / "speed.rs", folder / "benches")
    # A copy, in case the other build gets the same name.
    return str(shutil.copy(build_rust(folder), folder / "speed"))


def build_c() -> Path:
    """The C benchmark program."""
    product = RELEASE / "product"
    link = [f"-L{RELEASE}", "-lmmrs", f"-Wl,-rpath,{RELEASE}"]
    flags = ["-std=c99", "-O2", "-Wall", "-Wextra", "-Werror", "-Iinclude"]
    output(os.environ.get("CC", "cc"), *flags, "benches/product.c", "-o", product, *link)
    return product


def measure(
    calls: int,
    make: Callable[[], Any],
    call: Callable[[Any], object],
    clock: Callable[[], float] = time.thread_time,
) -> Round:
    """A round of calls on fresh inputs."""

    def run() -> float:
        inputs = [make() for _ in range(calls)]
        start = clock()
        for value in inputs:
            call(value)
        return (clock() - start) / calls

    return run


def medians(*rounds: Round | None, turns: int = TURNS) -> list[float]:
    """The median time of each round, when they take turns; 0 for none."""
    times = ([run() if run else 0 for run in rounds] for _ in range(turns))
    return [statistics.median(column) for column in zip(*times)]


def element() -> Any:
    """A random element, already reduced."""
    return MM("r").reduce()


def pair() -> tuple[Any, Any]:
    """Two random elements."""
    return element(), element()


def show(seconds: float) -> str:
    """A time with three digits."""
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{seconds * scale:.3g} {unit}"


def wanted(name: str) -> bool:
    """Whether the arguments ask for a row."""
    return any(part in name for part in sys.argv[1:] or [""])


def row(name: str, theirs: Round | None, first: Round | None, ours: Round, turns: int = TURNS) -> None:
    """Print a row of the table, from rounds of mmgroup, of the first release and of mmrs."""
    if wanted(name):
        *others, now = medians(theirs, first, ours, turns=turns)
        cells = [f"{show(t)} | {t / now:.{int(t / now < 20)}f}×" if t else " | " for t in others]
        print(f"| {name} | {show(now)} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    """Print the table."""
    product, first_release, speed = build_c(), build_first_release(), build_rust(ROOT)
    seeds = itertools.count(1)

    def rust(program: str, name: str, modulus: int = 15, **variables: str) -> Round:
        return lambda: float(output(program, name, modulus, next(seeds), **variables))

    def both(name: str, modulus: int = 15, **variables: str) -> tuple[Round | None, Round]:
        old = rust(first_release, name, modulus, **variables) if first_release else None
        return old, rust(speed, name, modulus, **variables)

    def words() -> list[str]:
        return [str(g) for g in pair()]

    def gx0_pair() -> list[Any]:
        return [Xsp2_Co1("r", "G_x0") for _ in range(2)]

    backend = output(speed).strip()
    print(f"Back end: {backend}\n\n| | mmrs | mmgroup | ratio | first release | gain |\n|{'---|' * 6}")
    multiply, order = measure(10, pair, lambda gh: (gh[0] * gh[1]).reduce()), measure(4, element, MM.order)
    row("product with its key", multiply, *both("product"), turns=15)
    row("the same from C", multiply, None, lambda: float(output(product, next(seeds)).split()[0]))
    row("the same in bursts of 20, with cold caches", None, *both("burst"))
    row("the same in a list, on all cores", None, None, rust(speed, "products"))
    row("order", order, *both("order"), turns=5)
    if backend == "avx512":
        row("product, AVX2 alone", multiply, *both("product", MMRS_BACKEND="avx2"), turns=21)
        row("order, AVX2 alone", order, *both("order", MMRS_BACKEND="avx2"))
    row("product, portable", multiply, *both("product", MMRS_BACKEND="portable"))
    row("product by the paper's engine", multiply, *both("by-vectors"))
    row("inverse", measure(10, element, lambda g: (g**-1).reduce()), *both("inverse"))
    row("conjugate", measure(10, pair, lambda gh: (gh[0] ** gh[1]).reduce()), *both("conjugate"))
    row("random element", measure(10, list, lambda _: element()), *both("random"))
    row("product in G_x0", measure(500, gx0_pair, lambda gh: gh[0] * gh[1]), *both("gx0"))
    row("image of an axis in an orbit", None, None, rust(speed, "orbit"))
    first = "import sys; from mmgroup import MM; print(MM(sys.argv[1]) * MM(sys.argv[2]))"
    row(
        "a new process's first product",
        measure(1, words, lambda gh: output(sys.executable, "-c", first, *gh), time.perf_counter),
        None,
        measure(10, words, lambda gh: output(product, *gh), time.perf_counter),
    )

    for name, standard in [("2A", MM("d", 0x200)), ("2B", MM("x", 0x1000))]:

        def involution(t: Any = standard) -> Any:
            return (t ** element()).reduce()

        row(f"conjugating a {name} involution", measure(6, involution, MM.conjugate_involution), *both(name))
    row("characters on G_x0", measure(100, lambda: MM("r", "G_x0").reduce(), MM.chi_G_x0), *both("characters"))

    for p in (255, 15, 3):
        theirs = measure(20, element, MMV(p)("R").__mul__)
        row(f"element on a dense vector mod {p}", theirs, *both("vector", p), turns=41)
        if p != 255:
            row(f"the same mod {p}, portable", theirs, *both("vector", p, MMRS_BACKEND="portable"), turns=5)
        row(f"the same mod {p}, for each of 512 vectors", theirs, *both("list", p))
    row("the same mod 3, for each of a batch of 512", theirs, *both("batch", 3))
    row("trace mod 3", None, *both("trace", 3, RAYON_NUM_THREADS="1"))
    row("trace mod 3, on all cores", None, *both("trace", 3))
    row("trace mod 7, on all cores", None, *both("trace", 7), turns=1)

    if wanted("memory and instructions"):
        megabytes = float(output(product, 0).split()[1]) / 1024
        print(f"\nPeak memory of the C program, with 1000 elements: {megabytes:.1f} MB")
        print(output(product, "count"), end="")


if __name__ == "__main__":
    main()
