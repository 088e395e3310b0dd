"""Tags and indices of basis vectors, and their places in the linear order of docs/formats.md."""

from __future__ import annotations

import math
import operator
import random
from functools import cache
from typing import TYPE_CHECKING, Any

from ._indices import is_integer

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

DIMENSION = 196884
FIRST_SHORT = 300
SHORT_COUNT = 98280

# The place of an entry that is always zero, on the diagonal of B or C.
NOWHERE = -1

_STARTS = {"A": 24, "B": 300, "C": 576, "T": 852, "X": 49428, "Z": 98580, "Y": 147732}

# D is the diagonal of A, and E is everything.
SHAPES: dict[str, tuple[int, ...]] = {
    **dict.fromkeys("ABC", (24, 24)),
    **dict.fromkeys("XYZ", (2048, 24)),
    "T": (759, 64),
    "D": (24,),
    "E": (DIMENSION,),
}


def checked(tag: str, index: Any, bound: int) -> int:
    """An integer index. Unlike NumPy, mmgroup takes no negative one."""
    if not is_integer(index):
        raise TypeError(f"{index!r} is no index for the tag {tag}")
    if not 0 <= index < bound:
        raise IndexError(f"the index {index} for the tag {tag} is not from 0 to {bound - 1}")
    return operator.index(index)


def place(tag: str, i: int, j: int = 0) -> int:
    """The linear index, for indices in range."""
    if tag in "DE":
        return i
    if tag not in "ABC":
        return _STARTS[tag] + SHAPES[tag][1] * i + j
    if i == j:
        return i if tag == "A" else NOWHERE
    return _STARTS[tag] + math.comb(max(i, j), 2) + min(i, j)


def basis_index(tag: str, i: Any, j: Any) -> int:
    """The linear index of a basis vector. An index 'r' is random."""
    if tag not in SHAPES:
        raise ValueError(f"{tag!r} is no tag of a vector")
    pairs = [(isinstance(k, str) and k == "r", k, bound) for k, bound in zip((i, j), SHAPES[tag])]
    while True:
        indices = [random.randrange(n) if drawn else checked(tag, k, n) for drawn, k, n in pairs]
        index = place(tag, *indices)
        if index != NOWHERE:
            return index
        if not any(drawn for drawn, _, _ in pairs):
            raise ValueError(f"the two indices for the tag {tag} must differ")


def basis_tuple(index: int) -> tuple[str, int, int]:
    """The tag and indices at a linear index."""
    if index < 24:
        return "A", index, index
    tag = next(tag for tag in reversed(_STARTS) if _STARTS[tag] <= index)
    offset = index - _STARTS[tag]
    if tag not in "ABC":
        return (tag, *divmod(offset, SHAPES[tag][1]))
    i = (1 + math.isqrt(1 + 8 * offset)) // 2
    return tag, i, offset - math.comb(i, 2)


@cache
def places(tag: str) -> NDArray[np.int64]:
    """The linear indices for a tag, in its shape."""
    import numpy as np

    if tag in "ABC":
        return np.array([[place(tag, i, j) for j in range(24)] for i in range(24)], dtype=np.int64)
    return (place(tag, 0) + np.arange(math.prod(SHAPES[tag]), dtype=np.int64)).reshape(SHAPES[tag])
