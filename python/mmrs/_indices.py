"""mmgroup's forms of the index of a generator, as plain numbers."""

from __future__ import annotations

import operator
import random
from typing import Any

from . import _native
from ._errors import NotOfferedError

SIGN = 1 << 24

# The number of indices of each tag.
COUNTS = {"d": 1 << 12, "p": 244823040, "q": 1 << 25, "t": 3, "l": 3, **dict.fromkeys("xyz", 1 << 13)}

_LOOP_NAMES = {"+": 0, "-": 0x1000, "Omega": 0x800, "-Omega": 0x1800}
_COCODE_NAMES = {"+": 0, "omega": 0x400, "v+": 0x200}
NAMES = {
    **dict.fromkeys("xyz", _LOOP_NAMES),
    "d": _COCODE_NAMES,
    "q": {
        **{name: e << 12 for name, e in _LOOP_NAMES.items()},
        **_COCODE_NAMES,
        "-omega": SIGN | 0x400,
        "v-": SIGN | 0x200,
    },
}


def is_integer(value: object) -> bool:
    """Whether it is an integer of Python, NumPy or Sage. Arrays have `__index__` too."""
    return isinstance(value, int) or hasattr(value, "__index__") and not getattr(value, "ndim", 0)


def random_of_type(leech_type: int) -> int:
    """The number of a random element of Q_x0 of type 0, 2, 3 or 4."""
    if leech_type == 0:
        return 0
    while True:
        number = random.getrandbits(25)
        if _native.q_subtype(number) // 10 == leech_type:
            return number


def index_number(tag: str, index: Any) -> int:
    """The index in range, for an integer, a name, a list of points or the images of a permutation."""
    if isinstance(index, str):
        return _named(tag, index)
    if is_integer(index):
        number = operator.index(index)
        if tag == "p" and not 0 <= number < COUNTS[tag]:
            raise ValueError(f"the number of a permutation must be from 0 to {COUNTS[tag] - 1}")
        return number % COUNTS[tag]
    if tag in "dpxyz" and isinstance(index, (list, tuple, range)):
        return _from_points(tag, [operator.index(point) for point in index])
    raise TypeError(f"{index!r} is no index for the tag {tag!r}")


def _named(tag: str, name: str) -> int:
    if name in ("r", "n"):
        return random.randrange(name == "n", COUNTS[tag])
    if tag == "d" and name in ("e", "o"):
        return random.getrandbits(11) | (name == "o") << 11
    if tag == "p" and name.startswith("r"):
        raise NotOfferedError(
            "random elements of subgroups of M24 are not offered by mmrs: use Subgroup(generators).random()"
        )
    if name not in NAMES.get(tag, ()):
        raise ValueError(f"{name!r} is no index for the tag {tag!r}")
    return NAMES[tag][name]


def _from_points(tag: str, points: list[int]) -> int:
    if not all(0 <= point < 24 for point in points):
        raise TypeError(f"the points for the tag {tag!r} must be from 0 to 23")
    if tag == "p":
        number, lack = _native.permutation_number(points), "the 24 images of a permutation in M24"
    else:
        mask = 0
        for point in points:
            mask ^= 1 << point
        number = _native.cocode_of(mask) if tag == "d" else _native.code_word_near(mask)
        lack = "within three points of a word of the Golay code"
    if number is None:
        raise TypeError(f"the list for the tag {tag!r} is not {lack}")
    return number
