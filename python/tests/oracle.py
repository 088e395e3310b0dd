"""Evaluates expressions.txt in mmgroup or in mmrs, on seeded random input.

With mmgroup 1.0.8 installed, `python oracle.py > mmgroup.jsonl` records its answers. A number after it
asks for more seeds.
"""

from __future__ import annotations

import contextlib
import hashlib
import importlib
import io
import json
import random
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

SEEDS = 6


def expressions() -> Iterator[tuple[str, bool]]:
    """Each expression, and whether it depends on the seed."""
    seeded = True
    for line in Path(__file__).with_name("expressions.txt").read_text().splitlines():
        seeded = seeded and not line.startswith("# once")
        if line and not line.startswith("#"):
            yield from ((expression, seeded) for expression in line.split("; "))


def put(vector: Any, key: Any, value: Any) -> Any:
    """Assignment as an expression."""
    vector[key] = value
    return vector


def inputs(package: Any, seed: int) -> dict[str, Any]:
    """The variables of the expressions. They come from words that neither package chose."""
    rng, MM, XLeech2 = random.Random(seed), package.MM, package.XLeech2
    counts = {"y": 8192, "x": 8192, "d": 4096, "p": 244823040}

    def word(tags: str) -> Any:
        return MM([(tag, rng.randrange(1, counts.get(tag, 3))) for tag in tags]).reduce()

    def find(draw: Any, suits: Any) -> Any:
        return next(value for value in iter(draw, None) if suits(value))

    def local() -> Any:
        return word("yxdplplplp")

    def leech() -> Any:
        return XLeech2(rng.getrandbits(25))

    def vector() -> Any:
        return space("V", np.frombuffer(rng.randbytes(196884), np.uint8))

    space = package.MMV([15, 3, 255, 7, 31, 127][seed % 6])
    z, b, g, odd = MM("x", 0x1000), MM("d", 0x200), word("yxdplplt" * 9), local()
    names = {
        "g": g,
        "f": word("yxdplplt" * 9),
        "h": local(),
        "j": local(),
        "t": MM("t", 1),
        "u": word("yxdpt"),
        "n": word("yxdp"),
        "q": word("xd"),
        "k": rng.randrange(-(10**6), 10**6),
        "z": z,
        "b": b,
        "a": (b**g).reduce(),
        "c": (z**g).reduce(),
        # In G_x0: one of odd order, and one with a power in 2B.
        "o": find(lambda: odd ** (64 * rng.choice((1, 3, 5))), lambda w: w.order() % 2),
        "e": find(local, lambda w: (w.half_order()[1] or w).chi_G_x0()[0] == 275),
        "x": leech(),
        "y": leech(),
        "s": find(leech, lambda x: x.type == 2),
        "r": find(leech, lambda x: x.type == 4),
        "V": space,
        "W": package.MMV(15),
        "v": vector(),
        "w": vector(),
        "axis": package.MMV(15)("I", 2, 3) * word("yxdplplt" * (seed % 6)),
    }
    return {**{name: getattr(package, name) for name in dir(package)}, **names, "np": np, "put": put}


def describe(package: Any, value: Any) -> Any:
    """A value with its types, as JSON. An element stands as its word, which differs between the packages."""
    if isinstance(value, package.MM):
        return {"MM": str(value)}
    if isinstance(value, package.MMVector):
        return {"MMVector": [value.p, describe(package, value["E"])]}
    if isinstance(value, np.ndarray):
        digest = hashlib.sha256(str(value.tolist()).encode() if value.itemsize > 1 else value.tobytes())
        return f"{value.dtype}{list(value.shape)} {digest.hexdigest()[:12]}"
    if isinstance(value, (list, tuple, dict)):
        parts = value.items() if isinstance(value, dict) else value
        return {type(value).__name__: [describe(package, part) for part in parts]}
    return f"{type(value).__name__} {value}"


def evaluate(expression: str, names: dict[str, Any]) -> Any:
    """Its value. Vectors are copied, since they are mutable."""
    return eval(expression, {**names, "v": names["v"].copy(), "w": names["w"].copy()})


def record(seeds: int) -> None:
    """Print a line for each expression, with mmgroup's answer for each seed."""
    warnings.simplefilter("ignore")
    mmgroup = importlib.import_module("mmgroup")
    all_names = [inputs(mmgroup, seed) for seed in range(seeds)]

    def answer(expression: str, names: dict[str, Any]) -> Any:
        try:
            with contextlib.redirect_stdout(io.StringIO()):
                return describe(mmgroup, evaluate(expression, names))
        except (ArithmeticError, LookupError, NameError, SyntaxError, TypeError, ValueError) as error:
            return {"raises": type(error).__name__}

    for expression, seeded in expressions():
        answers = [answer(expression, names) for names in all_names[: seeds if seeded else 1]]
        print(json.dumps([expression, answers], separators=(",", ":")))


if __name__ == "__main__":
    record(int(sys.argv[1]) if sys.argv[1:] else SEEDS)
