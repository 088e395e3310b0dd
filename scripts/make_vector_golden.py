"""Record mmgroup's answers about vectors in tests/data/vectors.tsv.

Run it with a Python that has mmgroup 1.0.8. tests/rep_golden.rs reads the file.
"""

import random
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from mmgroup import MM, MM0, MMV, XLeech2, mm_op, mmv_scalprod

DIMENSION = 196884
MODULI = (3, 7, 15, 31, 127, 255)
BOUNDS = {"d": 4096, "p": 244823040, "x": 8192, "y": 8192}
TEXTS = (
    "0",
    "I_2_3+2*J_0_23-D_5+E_300+E_196883",
    "A_1_2+A_2_1+A_1_1+A_0_1-T_758_3fh+T_0_0+X_7ffh_23+Z_0a0h_0-Y_0x9f_010",
    "-(3*C_4_5/2-(B_2_1+2*(T_444_0fh-X_244h_11))*4)*(1+3)+100*Z_10_1",
)
HEADER = """\
# Answers of mmgroup 1.0.8, written by scripts/make_vector_golden.py. Tab-separated.
# Vector number n has the coordinates ((k + n)^2 * 2654435761 mod 2^32) / 256 mod p.
# A vector is recorded as the CRC-32 of its coordinates, and a word as its atoms.
# action     p  n      word  vector n times the word
# printed    p  n            the CRC-32 of the text of vector n
# scalar     p  n      m     the scalar product of the vectors n and m
# griess     p  n            8 times the product of v+ and vector n
# axis       p  r            the axis of element r of Q_x0
# text       p  input        the text that mmgroup prints for it
# character  -  word         the character of degree 196883, by chi_G_x0
"""


def vector(p: int, n: int) -> Any:
    entries = [((k + n) ** 2 * 2654435761 % 2**32 >> 8) % p for k in range(DIMENSION)]
    return MMV(p)("V", entries)


def checksum(v: Any) -> int:
    return zlib.crc32(np.asarray(v["E"], dtype=np.uint8).tobytes())


def word(letters: str, rng: random.Random) -> Any:
    def index(tag: str) -> int:
        return rng.randrange(BOUNDS[tag]) if tag in BOUNDS else rng.choice((1, 2))

    return MM0([(tag, index(tag)) for tag in letters])


def atoms(g: Any) -> str:
    return ",".join(f"{atom:x}" for atom in g.mmdata)


def rows(rng: random.Random) -> Iterator[tuple[object, ...]]:
    for n, p in enumerate(MODULI):
        v = vector(p, n)
        reduced = MM(word("yxdplplt" * 12, rng)).reduce()
        for g in (reduced, word("tyxdplxtdyptl", rng) ** -1):
            yield "action", p, n, atoms(g), checksum(v * g)
        yield "printed", p, n, zlib.crc32(str(v).encode())
        yield "scalar", p, n, n + 99, mmv_scalprod(v, vector(p, n + 99))
        mm_op.mm_op_mul_std_axis(p, v.data)
        yield "griess", p, n, checksum(v)
        for letters in ("yxdp", "ydplpl", "xplplpl"):
            g = word(letters, rng)
            axis = MMV(p)("I", 2, 3) * g
            yield "axis", p, (XLeech2(0x200) * g).ord, checksum(axis)
    for p in (3, 15, 255):
        for text in TEXTS:
            yield "text", p, text, MMV(p)(text)
    for letters in ("yxdp", "lpy", "dplxl"):
        g = word(letters, rng)
        yield "character", "-", atoms(g), MM(g).chi_G_x0()[0]


def main() -> None:
    lines = ("\t".join(map(str, row)) + "\n" for row in rows(random.Random(DIMENSION)))
    path = Path(__file__).parent.parent / "tests" / "data" / "vectors.tsv"
    path.write_text(HEADER + "".join(lines))


if __name__ == "__main__":
    main()
