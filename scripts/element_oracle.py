"""Record mmgroup's answers on elements, and check the golden file against mmgroup.

    python scripts/element_oracle.py > tests/data/mmgroup.tsv

The inputs are seeded. The words that mmgroup prints may differ between its versions.
"""

import random
import sys
from collections.abc import Iterator
from pathlib import Path

from mmgroup import MM, XLeech2

HEADER = """\
# Answers of mmgroup 1.0.8 (Martin Seysen), recorded by scripts/element_oracle.py.
#   product     a  b  a*b  a**-1  a**b  order(a)
#   characters  g  chi_G_x0(g)  the images of the classes 2**k under g, for k = 0, 11, 12, 23
"""
BOUNDS = {"x": 8192, "y": 8192, "d": 4096, "p": 244823040, "t": 3, "l": 3}


def word(letters: str) -> str:
    """A word with these generators and random indices."""
    return "M<" + "*".join(f"{x}_{random.randrange(1, BOUNDS[x])}" for x in letters) + ">"


def products() -> Iterator[list[object]]:
    """Products in the Monster and in its 2-local subgroups."""
    shapes = ["yxdplplplt" * 9] * 16 + ["yxdplplp", "yxdpt", "xd", "tlt", "pltplt"] * 3
    for letters in shapes:
        a, b = MM(word(letters)), MM(word(letters))
        yield ["product", a, b, a * b, a**-1, a**b, a.order()]


def characters() -> Iterator[list[object]]:
    """Characters of random elements of G_x0 and of their powers, which are mostly nonzero."""
    for letters in ["yxdplplplp"] * 40 + ["yxdp", "yxd", "xd", "xdl"] * 5:
        g = MM(word(letters))
        order = g.order()
        for power in (g**d for d in range(1, order) if order % d == 0):
            images = (f"{(XLeech2(1 << k) * power).ord & 0xFFFFFF:x}" for k in (0, 11, 12, 23))
            yield ["characters", power, " ".join(map(str, power.chi_G_x0())), " ".join(images)]


def check_golden(path: Path) -> None:
    """Each word of the golden file must equal its normal form, and have its order."""
    for line in path.read_text().splitlines():
        if not line.startswith("#"):
            text, normal_form, _, order = line.split("\t")
            if MM(text) != MM(normal_form) or MM(text).order() != int(order):
                sys.exit(f"mmgroup disagrees on {text}")


def main() -> None:
    """Print the answers."""
    check_golden(Path(__file__).parent.parent / "tests/data/golden.tsv")
    random.seed(1)
    print(HEADER, end="")
    for row in [*products(), *characters()]:
        print(*row, sep="\t")


if __name__ == "__main__":
    main()
