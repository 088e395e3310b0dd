"""Time mmrs from Python, beside mmgroup and beside C. Run it by `make bench-python`.

Against mmgroup, the packages take turns on the same random words, and a figure is the median of its
rounds. Against C, the difference is far below the noise of a shared machine, so each is given its
fastest round, and the longer calls are also timed in pairs in one process. All times are CPU time.
"""

from __future__ import annotations

import ctypes
import importlib
import os
import statistics
import subprocess
import sys
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from typing import Any

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import mmrs

mmgroup = importlib.import_module("mmgroup")

TURNS = 7
STREAM = mmrs.RandomStream(1)


def involution() -> mmrs.MM:
    """A random element of class 2B."""
    return mmrs.MM("x", 0x1000) ** STREAM.element()


def local() -> mmrs.MM:
    """A random element of G_x0."""
    return STREAM.element("G_x0")


# An expression, how to draw g and h, and the calls in a round of mmgroup and in one of mmrs.
ROWS: list[tuple[str, Callable[[], mmrs.MM], int, int]] = [
    ("(g * h).as_int()", STREAM.element, 5, 1000),
    ("g.order()", STREAM.element, 2, 100),
    ("g.conjugate_involution()", involution, 1, 30),
    ("v * g", STREAM.element, 10, 100),
    ("g * h", local, 2000, 2000),
    ("(g * h).as_int()", local, 1000, 1000),
    ("g.order()", local, 300, 300),
    ("g.chi_G_x0()", local, 300, 300),
    ("g.as_Co1_bitmatrix()", local, 300, 300),
    ("x * g", local, 1000, 1000),
]


def one_round(package: Any, expression: str, words: list[list[str]]) -> float:
    """The seconds for one evaluation, on reduced elements."""
    call = eval(f"lambda g, h: {expression}", {"v": package.MMV(15)("R"), "x": package.XLeech2(0x1234567)})
    pairs = [[package.MM(word).reduce() for word in pair] for pair in words]
    start = time.thread_time()
    for g, h in pairs:
        call(g, h)
    return (time.thread_time() - start) / len(pairs)


def beside_mmgroup() -> None:
    """Print the first table."""
    print("| | of | mmgroup, µs | mmrs, µs | ratio |\n|---|---|---|---|---|")
    for expression, draw, their_calls, our_calls in ROWS:
        rounds = []
        for _ in range(TURNS):
            words = [[str(draw()), str(draw())] for _ in range(our_calls)]
            theirs = one_round(mmgroup, expression, words[:their_calls])
            rounds.append((theirs, one_round(mmrs, expression, words)))
        theirs, ours = (1e6 * statistics.median(times) for times in zip(*rounds))
        source = "G_x0" if draw is local else "2B" if draw is involution else "the Monster"
        print(f"| `{expression}` | {source} | {theirs:.1f} | {ours:.1f} | {theirs / ours:.1f}× |", flush=True)


def beside_c(program: str) -> None:
    """Print the second table."""
    print("\n| | of | C, µs | Python, µs | difference |\n|---|---|---|---|---|")
    seen: set[str] = set()
    for source in "M", "G_x0", "Q_x0":
        g, h = STREAM.element(source), STREAM.element(source)
        names = {**vars(mmrs), "g": g, "h": h, "number": g.as_int(), "text": str(g)}
        names.update(atoms=g.mmdata, tuples=g.as_tuples())
        least: dict[str, tuple[float, float]] = {}
        for _ in range(TURNS):
            for line in subprocess.check_output([program, str(g), str(h)], text=True).splitlines():
                call, in_c = line.split("\t")
                if call not in seen:
                    times = timeit.repeat(call, timer=time.thread_time, repeat=30, number=20, globals=names)
                    c, python = least.get(call, (1e9, 1e9))
                    least[call] = min(c, 1e6 * float(in_c)), min(python, 1e6 * min(times) / 20)
        for call, (c, python) in least.items():
            print(f"| `{call}` | {source} | {c:.1f} | {python:.1f} | {python - c:+.1f} |", flush=True)
        seen.update(least)


def in_pairs(path: Path) -> None:
    """Print the median differences of calls that take turns with their C functions, through ctypes."""
    library, g, h = ctypes.CDLL(str(path)), STREAM.element(), STREAM.element()
    library.mm_element_new.restype = ctypes.c_void_p
    a, b, out = (ctypes.c_void_p(library.mm_element_new()) for _ in range(3))
    if library.mm_decompress(a, g.key()) or library.mm_decompress(b, h.key()):
        raise RuntimeError("the C library does not read the keys")
    number = ctypes.byref(ctypes.c_uint32())

    def excess(first: Callable[[], object], second: Callable[[], object]) -> float:
        timers = [timeit.Timer(call, timer=time.thread_time) for call in (first, second)]
        return 1e6 / 5 * statistics.median(timers[0].timeit(5) - timers[1].timeit(5) for _ in range(600))

    toll = excess(lambda: library.mm_equal(number, a, b), lambda: None)
    product = excess(lambda: g * h, lambda: library.mm_mul(out, a, b)) + toll
    order = excess(lambda: g.order(), lambda: library.mm_order(number, a)) + toll
    print(f"\nIn pairs, without the cost of ctypes: g * h {product:+.1f} µs, g.order() {order:+.1f} µs")


if __name__ == "__main__":
    beside_mmgroup()
    beside_c(sys.argv[1])
    in_pairs(Path(sys.argv[1]).with_name("libmmrs.so"))
