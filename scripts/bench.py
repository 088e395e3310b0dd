"""Time mmrs beside mmgroup, row by row in one run, and print the ratios. Run it by `make bench`.

A round times many calls on fresh random inputs. The two libraries take turns, and each is given its
fastest round, since a shared machine can run at half speed for seconds at a time.
"""

import itertools
import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

os.environ["OPENBLAS_NUM_THREADS"] = "1"

from mmgroup import MM, MMV, Xsp2_Co1

ROOT = Path(__file__).resolve().parent.parent
TURNS = 5
RELEASE = Path(os.environ.get("MMRS_LIBRARY_DIR", ROOT / "target" / "release"))

# Gives the seconds for one call.
Round = Callable[[], float]


def output(*command: object) -> str:
    """What a command prints."""
    return subprocess.check_output([str(part) for part in command], cwd=ROOT, text=True)


def build() -> tuple[str, Path]:
    """The Rust and the C benchmark programs."""
    messages = output("cargo", "bench", "--bench", "speed", "--no-run", "--message-format=json")
    programs = (json.loads(line).get("executable") for line in messages.splitlines())
    product = RELEASE / "product"
    link = [f"-L{RELEASE}", "-lmmrs", f"-Wl,-rpath,{RELEASE}"]
    flags = ["-std=c99", "-O2", "-Wall", "-Wextra", "-Werror", "-Iinclude"]
    output(os.environ.get("CC", "cc"), *flags, "benches/product.c", "-o", product, *link)
    return next(program for program in programs if program), product


def measure(calls: int, make: Callable[[], Any], call: Callable[[Any], object]) -> Round:
    """A round of calls on fresh inputs."""

    def run() -> float:
        inputs = [make() for _ in range(calls)]
        start = time.perf_counter()
        for value in inputs:
            call(value)
        return (time.perf_counter() - start) / calls

    return run


def fastest(*rounds: Round) -> list[float]:
    """The least time of each round, when they take turns."""
    return [min(times) for times in zip(*([run() for run in rounds] for _ in range(TURNS)))]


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


def row(name: str, *rounds: Round) -> None:
    """Print a row of the table, from a round of mmgroup and one of mmrs."""
    theirs, ours = fastest(*rounds)
    ratio = theirs / ours
    print(f"| {name} | {show(theirs)} | {show(ours)} | {ratio:.{int(ratio < 20)}f}× |", flush=True)


def main() -> None:
    """Print the table."""
    speed, product = build()

    seeds = itertools.count(1)

    def ours(name: str, modulus: int = 15) -> Round:
        return lambda: float(output(speed, name, modulus, next(seeds)))

    def words() -> list[str]:
        return [str(g) for g in pair()]

    print(f"Back end: {output(speed).strip()}\n\n| | mmgroup | mmrs | ratio |\n|---|---|---|---|")
    multiply = measure(10, pair, lambda gh: (gh[0] * gh[1]).reduce())
    row("`mm_mul`, then `mm_compress`", multiply, lambda: float(output(product, next(seeds)).split()[0]))
    row("product by the paper's engine", multiply, ours("by-vectors"))
    row("order", measure(4, element, MM.order), ours("order"))
    row("inverse", measure(10, element, lambda g: (g**-1).reduce()), ours("inverse"))
    row("conjugate", measure(10, pair, lambda gh: (gh[0] ** gh[1]).reduce()), ours("conjugate"))
    row("random element", measure(10, list, lambda _: element()), ours("random"))

    def gx0_pair() -> list[Any]:
        return [Xsp2_Co1("r", "G_x0") for _ in range(2)]

    row("product in G_x0", measure(500, gx0_pair, lambda gh: gh[0] * gh[1]), ours("gx0"))
    first = "import sys; from mmgroup import MM; print(MM(sys.argv[1]) * MM(sys.argv[2]))"
    row(
        "a new process's first product",
        measure(1, words, lambda gh: output(sys.executable, "-c", first, *gh)),
        measure(10, words, lambda gh: output(product, *gh)),
    )

    for name, standard in [("2A", MM("d", 0x200)), ("2B", MM("x", 0x1000))]:

        def involution(t: Any = standard) -> Any:
            return (t ** element()).reduce()

        theirs = measure(6, involution, MM.conjugate_involution)
        row(f"conjugating a {name} involution", theirs, ours(name))
    theirs = measure(100, lambda: MM("r", "G_x0").reduce(), MM.chi_G_x0)
    row("characters on G_x0", theirs, ours("characters"))

    for p in (15, 255, 3):
        theirs = measure(20, element, MMV(p)("R").__mul__)
        row(f"element on a dense vector mod {p}", theirs, ours("vector", p))
        row(f"the same mod {p}, for each of 512 vectors", theirs, ours("list", p))
    row("the same mod 3, for each of a batch of 512", theirs, ours("batch", 3))

    megabytes = float(output(product, 0).split()[1]) / 1024
    print(f"\nPeak memory of the C program, with 1000 elements: {megabytes:.1f} MB")
    one, two = fastest(ours("one-thread"), ours("two-threads"))
    print(f"Two threads make {one / two:.2f} times the products")
    for p in (3, 7):
        print(f"One trace mod {p}, on all cores: {show(ours('trace', p)())}", flush=True)


if __name__ == "__main__":
    main()
