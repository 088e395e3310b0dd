"""Vectors in the representation of dimension 196884."""

from __future__ import annotations

import functools
import operator
import random
import time
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ._basis import (
    DIMENSION,
    FIRST_SHORT,
    NOWHERE,
    SHAPES,
    SHORT_COUNT,
    basis_index,
    basis_tuple,
    checked,
    place,
    places,
)
from ._errors import NotOfferedError
from ._indices import is_integer
from ._leech import Text, XLeech2
from ._native import MM, Axis, Vector, shortest_vector

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
    from typing_extensions import Self

# Past so many entries, it is quicker to read all coordinates at once.
_FEW = 2048

_RANDOM_FACTORS: dict[str, Callable[[int], int]] = {
    "u": lambda p: 1,
    "s": lambda p: random.choice((1, -1)),
    "n": lambda p: random.randrange(1, p),
    "r": random.randrange,
}


class MMVector:
    """A vector of the representation of dimension 196884, modulo an odd p from 3 to 255.

    After p give nothing for zero, a tag and indices such as `'A', 2, 3`, a text such as `'MV<15;A_3_2>'`,
    `'R'` for a random vector, `'V', coordinates`, `'Axis', involution`, a short XLeech2, a vector, or a
    list of terms `(factor, tag, i0, i1)`.

    `v * g` is its image under an MM. `v['A']`, `v['A', 2, 3]` and `v['X', :, 5]` get and set coordinates,
    and `v['E']` is all of them. It is mutable: `*=` and `+=` change it in place.
    """

    # NumPy's numbers then leave `n * v` to this class.
    __array_ufunc__ = None
    __hash__ = None  # type: ignore[assignment]
    __iter__ = None

    def __init__(self, p: int, tag: Any = 0, i0: Any = None, i1: Any = None) -> None:
        if not 3 <= operator.index(p) <= 255:
            raise ValueError(f"the modulus must be odd and between 3 and 255, not {p}")
        self._vector = _make(operator.index(p), tag, i0, i1)

    @property
    def p(self) -> int:
        """Its modulus."""
        return self._vector.p

    def __repr__(self) -> Text:
        return self._vector.text()

    def __reduce__(self) -> tuple[Any, ...]:
        return MMVector, (self.p, "V", self.as_bytes().tobytes())

    def __eq__(self, other: object) -> bool:
        return self._vector == other._vector if isinstance(other, MMVector) else NotImplemented

    def __add__(self, other: MMVector | int) -> MMVector:
        if isinstance(other, MMVector):
            return wrap(self._vector.plus(other._vector))
        return self.copy() if is_integer(other) and other == 0 else NotImplemented

    __radd__ = __add__

    def __sub__(self, other: MMVector | int) -> MMVector:
        if isinstance(other, MMVector):
            return wrap(self._vector.minus(other._vector))
        return self.__add__(other)

    def __rsub__(self, other: int) -> MMVector:
        return (-self).__add__(other)

    def __neg__(self) -> MMVector:
        return self * -1

    def __pos__(self) -> MMVector:
        return self.copy()

    def __mul__(self, other: MM | int) -> MMVector:
        if isinstance(other, MM):
            return wrap(self._vector.times(other))
        return self.__rmul__(other)

    def __rmul__(self, other: int) -> MMVector:
        if not is_integer(other):
            return NotImplemented
        return wrap(self._vector.scaled(operator.index(other) % self.p))

    def __truediv__(self, other: MM | int) -> MMVector:
        if isinstance(other, MM):
            return self * ~other
        try:
            return self * pow(operator.index(other), -1, self.p)
        except ValueError:
            raise ZeroDivisionError(f"{other} has no inverse modulo {self.p}") from None

    def __lshift__(self, n: int) -> MMVector:
        return self * pow(2, operator.index(n), self.p)

    def __rshift__(self, n: int) -> MMVector:
        return self << -operator.index(n)

    def __mod__(self, p: int) -> MMVector:
        return MMVector(p, self)

    def _become(self, result: MMVector) -> Self:
        self._vector = result._vector
        return self

    def __iadd__(self, other: MMVector | int) -> Self:
        return self._become(self + other)

    def __isub__(self, other: MMVector | int) -> Self:
        return self._become(self - other)

    def __imul__(self, other: MM | int) -> Self:
        return self._become(self * other)

    def __itruediv__(self, other: MM | int) -> Self:
        return self._become(self / other)

    def __ilshift__(self, n: int) -> Self:
        return self._become(self << n)

    def __irshift__(self, n: int) -> Self:
        return self._become(self >> n)

    def __getitem__(self, key: Any) -> Any:
        sign, where = _locate(key)
        if isinstance(where, int):
            return 0 if where == NOWHERE else sign * self._vector.get(where) % self.p
        if where is places("A"):
            return self._vector.matrix()
        if where.size > _FEW:
            return self.as_bytes() if where is places("E") else self.as_bytes()[where]
        values = self._vector.get_all(where.clip(0).ravel().tolist()).reshape(where.shape)
        values[where == NOWHERE] = 0
        return values

    def __setitem__(self, key: Any, value: Any) -> None:
        sign, where = _locate(key)
        if not isinstance(where, int):
            import numpy as np

            values, there = np.broadcast_to(_residues(value, self.p), where.shape), where != NOWHERE
            self._vector.set_all(where[there].tolist(), values[there].tobytes())
        elif where != NOWHERE:
            self._vector.set(where, sign * operator.index(value) % self.p)

    def copy(self) -> MMVector:
        """An equal vector that can be changed on its own."""
        return wrap(self._vector.copy())

    def reduce(self) -> MMVector:
        """The vector itself."""
        return self

    def check(self) -> None:
        """Do nothing, as no call can make a malformed vector."""

    def str(self) -> Text:
        """Its text, which mmgroup reads."""
        return repr(self)

    def raw_str(self) -> Text:
        """Its text without the frame `MV<p;..>`."""
        return repr(self).partition(";")[2][:-1]

    def as_bytes(self) -> NDArray[np.uint8]:
        """Its 196884 coordinates, as `v['E']` gives them."""
        return self._vector.coordinates()

    def as_tuples(self) -> list[tuple[int, Text, int, int]]:
        """Its terms (factor, tag, i0, i1) that are not zero."""
        values = self.as_bytes()
        terms = [(int(values[k]), *basis_tuple(k)) for k in values.nonzero()[0].tolist()]
        return sorted(terms, key=lambda term: ("ABCTXZY".index(term[1]), term[2:]))

    def mul_exp(self, g: MM, e: int = 1, break_g: bool = False) -> MMVector:
        """Multiply it in place by `g ** e`, or with `break_g` by g again and again, and return it.

        The attribute `last_timing` then holds the seconds that this took.
        """
        start = time.perf_counter()
        for factor in [g if e > 0 else ~g] * abs(e) if break_g else [g**e]:
            self._become(self * factor)
        self.last_timing = time.perf_counter() - start
        return self

    def _modulo_15(self, e: int) -> MMVector:
        if self.p != 15:
            raise ValueError("this method is only for vectors modulo 15")
        return self * MM("t", e) if e % 3 else self

    def axis_type(self, e: int = 0) -> Text | None:
        """The orbit under G_x0, such as '6C', of `v * MM('t', e)` if v is an axis modulo 15.

        For any other vector it is None or meaningless. `Axis(v)` checks that v is an axis.
        """
        return self._modulo_15(e)._vector.axis_type()

    def eval_A(self, v2: XLeech2 | int, e: int = 0) -> int:
        """u·A·uᵀ modulo 15, for the part A of `v * MM('t', e)` and the shortest vector u of a short v2."""
        import numpy as np

        short = XLeech2(v2)
        short.as_short()
        u = np.array(shortest_vector(short.ord))
        return int(u @ self._modulo_15(e)["A"] @ u) % 15

    def count_short(self) -> tuple[np.uint32, ...]:
        """How many coordinates with the tags B, C, T and X are 0, ±1, ..., ±7 modulo 15."""
        import numpy as np

        values = self._modulo_15(0).as_bytes()[FIRST_SHORT : FIRST_SHORT + SHORT_COUNT]
        return tuple(np.bincount(np.minimum(values, 15 - values), minlength=8).astype(np.uint32))


def wrap(vector: Vector) -> MMVector:
    """The MMVector that owns these coordinates."""
    v = object.__new__(MMVector)
    v._vector = vector
    return v


def _locate(key: Any) -> tuple[int, int | NDArray[np.int64]]:
    """A sign, and the linear index or the array of them that a subscript names."""
    if isinstance(key, XLeech2):
        sign, number = key.as_short()
        return sign, number + FIRST_SHORT
    tag, *indices = key if isinstance(key, tuple) else (key,)
    if not isinstance(tag, str):
        tag, indices = "E", [tag, *indices]
    if tag not in SHAPES:
        raise KeyError(f"{tag!r} is no tag of a vector")
    shape = SHAPES[tag]
    if len(indices) > len(shape):
        raise TypeError(f"too many indices for the tag {tag}")
    if len(indices) == len(shape) and is_integer(indices[0]) and is_integer(indices[-1]):
        return 1, place(tag, checked(tag, indices[0], shape[0]), checked(tag, indices[-1], shape[-1]))
    where = places(tag)
    # Two lists choose rows and columns, and are not paired as in NumPy.
    for axis, index in reversed(list(enumerate(indices))):
        if is_integer(index):
            index = checked(tag, index, shape[axis])
        elif not isinstance(index, slice):
            index = [checked(tag, entry, shape[axis]) for entry in index]
        where = where[:, index] if axis else where[index]
    return 1, where


def _residues(values: Any, p: int) -> NDArray[np.uint8]:
    import numpy as np

    array = np.frombuffer(values, np.uint8) if isinstance(values, bytes) else np.asarray(values)
    if array.dtype.kind == "O":
        array = np.vectorize(lambda n: operator.index(n) % p, otypes=[np.uint8])(array)
    if array.dtype.kind not in "biu" and array.size:
        raise TypeError(f"coordinates must be integers, not {array.dtype}")
    return np.asarray(array % np.uint8(p), dtype=np.uint8)


def _make(p: int, tag: Any, i0: Any = None, i1: Any = None) -> Vector:
    if isinstance(tag, MMVector):
        return tag._vector.reduced(p)
    if is_integer(tag) and isinstance(i0, MMVector):
        return (tag * MMVector(p, i0))._vector  # type: ignore[no-any-return]
    if isinstance(tag, list):
        return _sum(p, tag)
    if tag is None or is_integer(tag) and tag == 0:
        return Vector(p)
    if isinstance(tag, XLeech2):
        return _sum(p, [tag.vector_tuple()])
    if not isinstance(tag, str):
        raise TypeError(f"cannot make a vector from {type(tag).__name__}")
    if tag == "R":
        return Vector.random(p)
    if tag == "V":
        coordinates = _residues(i0, p)
        if coordinates.shape != (DIMENSION,):
            raise TypeError(f"the tag 'V' needs {DIMENSION} coordinates")
        return Vector.from_bytes(p, coordinates.tobytes())
    if tag == "Axis":
        return Axis(i0 if isinstance(i0, MM) else MM(XLeech2(i0))).vector(p)._vector
    if tag == "S":
        raise NotOfferedError("mmgroup's sparse format is not offered by mmrs: use the tag 'V'")
    return _sum(p, [(tag, i0, i1)]) if len(tag) == 1 else Vector.parse(p, tag)


def _sum(p: int, terms: list[Any]) -> Vector:
    total = Vector(p)
    for term in terms:
        factor, parts = 1, term if isinstance(term, tuple) else (term,)
        if len(parts) > 1 and is_integer(parts[0]):
            factor, parts = operator.index(parts[0]) % p, parts[1:]
        elif len(parts) > 1 and isinstance(parts[0], str) and parts[0] in _RANDOM_FACTORS:
            factor, parts = _RANDOM_FACTORS[parts[0]](p), parts[1:]
        if isinstance(parts[0], str) and len(parts[0]) == 1 and parts[0] not in "RVS":
            for index, value in _entries(*parts):
                total.set(index, (total.get(index) + factor * value) % p)
        else:
            total = total.plus(_make(p, *parts).scaled(factor))
    return total


def _entries(tag: str, i: Any = None, j: Any = None) -> list[tuple[int, int]]:
    """The linear indices and coordinates of a basis vector, or of a sum that has a tag of its own."""
    if tag == "0":
        return []
    if tag == "U":
        return [(k, 1) for k in range(24)]
    if tag in "IJ":
        short = basis_index("B", i, j)
        _, i, j = basis_tuple(short)
        return [(i, 1), (j, 1), (place("A", i, j), -1), (short, -2 if tag == "I" else 2)]
    return [(basis_index(tag, i, j), 1)]


def MMV(p: int) -> Callable[..., MMVector]:
    """The space modulo p: `MMV(p)(*args)` is `MMVector(p, *args)`."""
    return functools.partial(MMVector, p)


def mmv_scalprod(v1: MMVector, v2: MMVector) -> int:
    """The scalar product that the Monster preserves, of two vectors with the same modulus."""
    if not isinstance(v1, MMVector) or not isinstance(v2, MMVector):
        raise TypeError("mmv_scalprod needs two MMVectors")
    return v1._vector.dot(v2._vector)


def characteristics() -> list[int]:
    """The moduli that mmgroup has. Any odd number from 3 to 255 works here."""
    return [3, 7, 15, 31, 127, 255]
