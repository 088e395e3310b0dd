"""The rarer arguments of `MM(..)`, and its refusals. The extension calls these for what it cannot read."""

from __future__ import annotations

import operator
import re
from typing import Any

from . import _native
from ._errors import WordError
from ._indices import COUNTS, index_number, is_integer, random_of_type
from ._leech import XLeech2
from ._native import MM

_FRAME = re.compile(r"\s*M0?<([^<>]*)>\s*")
_FACTOR = re.compile(r"\s*([cdlpqrtxyz])_(?:([0-9]{1,99})|([0-9a-fA-F]{1,99})h|([A-Za-z]\w*))\s*")


def unusual(tag: Any, i: Any) -> MM:
    """`MM(tag, i)`."""
    if isinstance(tag, XLeech2):
        return MM("q", tag.ord)
    if is_integer(tag):
        raise ValueError("the only integer that is an element is 1; MM_from_int reads those of as_int")
    if not isinstance(tag, str):
        raise TypeError(f"cannot make an element of the Monster from {tag!r}")
    if tag == "a":
        raise TypeError("the tag 'a' needs a list of unsigned 32-bit integers")
    if tag == "r":
        return _random_word(operator.index(i))
    if tag == "c":
        return _coset_representative(i)
    if tag not in COUNTS:
        raise ValueError(f"{tag!r} is no tag of a generator of the Monster")
    if isinstance(i, XLeech2) and tag in "dqxyz":
        return MM(tag, i.ord if tag == "q" else i.isplit()[tag == "d"])
    return MM(tag, index_number(tag, i))


def _random_word(trialities: int) -> MM:
    if trialities <= 0:
        return MM("r")
    return MM([("r", "G_x0"), *[("t", "n"), ("r", "G_x0")] * trialities])


def _coset_representative(frame: Any) -> MM:
    is_random = isinstance(frame, str) and frame in ("r", "n")
    g = _native.frame_element(random_of_type(4) if is_random else XLeech2(frame).ord)
    if g is None:
        raise ValueError("the tag 'c' needs a vector of type 4")
    return g


def list_entry(entry: Any) -> MM:
    """The factor for an entry of `MM([..])`."""
    if isinstance(entry, tuple) and 1 <= len(entry) <= 2 and isinstance(entry[0], str):
        if len(entry[0]) != 1:
            raise ValueError(f"{entry[0]!r} is no tag of a generator of the Monster")
        return MM(*entry)
    if entry is None or is_integer(entry):
        return MM(entry)
    raise TypeError(
        f"an entry of the list must be a tuple (tag, i), not {entry!r}. Multiply elements with *: "
        "in such a list mmgroup 1.0.8 passes over them, though its manual promises their product"
    )


def unusual_word(text: str, complaint: str) -> MM:
    """A product whose indices the library refuses as text: those that wrap, and names such as `q_Omega`."""
    framed = _FRAME.fullmatch(text)
    factors: list[tuple[str, int | str]] = []
    for part in (framed[1] if framed else text).split("*"):
        match = _FACTOR.fullmatch(part)
        if not match:
            raise WordError(complaint)
        tag, decimal, hexadecimal, name = match.groups()
        factors.append((tag, name or (int(decimal) if decimal else int(hexadecimal, 16))))
    try:
        return MM(factors)
    except ValueError:
        raise WordError(complaint) from None
