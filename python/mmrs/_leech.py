"""The class XLeech2."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from . import _native
from ._basis import FIRST_SHORT, SHORT_COUNT, basis_index, basis_tuple
from ._indices import NAMES, SIGN, index_number, is_integer, random_of_type
from ._native import MM, q_conjugate, q_of, q_parts, q_product, q_subtype

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

_TYPES = (0, 2, 3, 4)


class XLeech2:
    """An element of Q_x0 = 2^(1+24): a vector of the Leech lattice mod 2, with a sign.

    Give its number below 2**25, an MM in Q_x0, or a name such as 'Omega'; a second argument is a factor
    from the cocode. There are also `('r', type)`, `('short', i)` and basis vectors such as `('B', 2, 3)`.

    `x * y` is the product in Q_x0, but `x * g` for an MM is the conjugate by g. `x & y` is the scalar
    product. It is immutable and hashable.
    """

    __slots__ = ("_number",)
    _number: int

    def __init__(self, ploop: Any = 0, cocode: Any = None, *args: Any) -> None:
        if isinstance(ploop, MM):
            number = q_of(ploop)
        elif is_integer(ploop):
            number = operator.index(ploop) & 0x1FFFFFF
        elif isinstance(ploop, XLeech2):
            number = ploop._number
        elif not isinstance(ploop, str):
            raise TypeError(f"cannot make an XLeech2 from {ploop!r}")
        elif ploop in NAMES["q"]:
            number = NAMES["q"][ploop]
        else:
            number, cocode = _described(ploop, cocode, *args), None
        if cocode is not None:
            number ^= cocode.isplit()[1] if isinstance(cocode, XLeech2) else index_number("d", cocode)
        self._number = number

    def __mul__(self, other: XLeech2 | MM | int) -> XLeech2:
        if isinstance(other, MM):
            image = q_conjugate(self._number, other)
            if image is None:
                raise ValueError("the element is not in G_x0, and the conjugate is not in Q_x0")
            return _wrap(image)
        if isinstance(other, XLeech2):
            return _wrap(q_product(self._number, other._number))
        return self.__rmul__(other)

    def __rmul__(self, other: int) -> XLeech2:
        if is_integer(other) and other in (1, -1):
            return self if other == 1 else -self
        return NotImplemented

    def __truediv__(self, other: XLeech2 | int) -> XLeech2:
        return self * ~other if isinstance(other, XLeech2) else self.__rmul__(other)

    def __rtruediv__(self, other: int) -> XLeech2:
        return (~self).__rmul__(other)

    def __pow__(self, other: XLeech2 | int) -> XLeech2:
        if isinstance(other, XLeech2):
            return ~other * self * other
        if not is_integer(other):
            return NotImplemented
        return (_wrap(0), self, self * self, ~self)[other % 4]

    def __invert__(self) -> XLeech2:
        # The square is central, and is its own inverse.
        return _wrap(self._number ^ q_product(self._number, self._number))

    def __neg__(self) -> XLeech2:
        return _wrap(self._number ^ SIGN)

    def __pos__(self) -> XLeech2:
        return self

    def __abs__(self) -> XLeech2:
        return _wrap(self._number & ~SIGN)

    def __and__(self, other: XLeech2) -> int:
        if not isinstance(other, XLeech2):
            return NotImplemented
        return int(self * other != other * self)

    def __eq__(self, other: object) -> bool:
        return self._number == other._number if isinstance(other, XLeech2) else NotImplemented

    def __hash__(self) -> int:
        return self._number

    def __repr__(self) -> Text:
        d, delta = (f"{n:03x}h" for n in self.isplit())
        return f"XL2<x_{'0' * d[0].isalpha()}{d}*d_{'0' * delta[0].isalpha()}{delta}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return XLeech2, (self._number,)

    @property
    def ord(self) -> int:
        """Its number, with the sign in bit 24."""
        return self._number

    value = ord

    @property
    def sign(self) -> int:
        """1 or -1."""
        return -1 if self._number & SIGN else 1

    @property
    def type(self) -> int:
        """Half the norm of the shortest vectors in its class: 0, 2, 3 or 4."""
        return q_subtype(self._number) // 10

    @property
    def subtype(self) -> tuple[int, int]:
        """Its type, and the digit that names its orbit under N_x0."""
        return divmod(q_subtype(self._number), 10)

    @property
    def xsubtype(self) -> int:
        """The two parts of `subtype` as hexadecimal digits."""
        first, second = self.subtype
        return 16 * first + second

    @property
    def mmdata(self) -> NDArray[np.uint32]:
        """The two atoms of x_d x_δ."""
        import numpy as np

        d, delta = self.isplit()
        return np.array([0x30000000 | d, 0x10000000 | delta], dtype=np.uint32)

    def isplit(self) -> tuple[int, int]:
        """The numbers d and δ for which it is x_d x_δ."""
        return q_parts(self._number)

    def as_Leech2_bitvector(self) -> NDArray[np.uint8]:
        """The 24 low bits of `ord` as an array, lowest first."""
        import numpy as np

        packed = np.frombuffer(self._number.to_bytes(4, "little"), np.uint8, 3)
        return np.unpackbits(packed, bitorder="little")

    def as_Q_x0_atom(self) -> int:
        """Its index for the tag 'q' of MM, which is `ord`."""
        return self._number

    def as_tuples(self) -> list[tuple[Text, int]]:
        """The `as_tuples` of its MM."""
        return MM("q", self._number).as_tuples()

    def as_short(self) -> tuple[int, int]:
        """For type 2, the sign and i for which it is `sign * XLeech2('short', i)`."""
        index = _native.q_to_basis(self._number)
        if index is None:
            raise ValueError(f"the XLeech2 has type {self.type}, so it is not short")
        return self.sign, index - FIRST_SHORT

    def vector_tuple(self) -> tuple[int, Text, int, int]:
        """For type 2, its sign, and the tag and indices of its basis vector."""
        sign, number = self.as_short()
        return (sign, *basis_tuple(number + FIRST_SHORT))

    def reduce(self) -> XLeech2:
        """The element itself."""
        return self

    def copy(self) -> XLeech2:
        """An equal element."""
        return _wrap(self._number)

    def str(self) -> Text:
        """Its text."""
        return repr(self)

    @staticmethod
    def gen_type(vtype: int = 2, positive: bool = True) -> Iterator[XLeech2]:
        """Yield the elements of a type, or only the positive ones. The order is not mmgroup's."""
        if vtype not in _TYPES:
            raise ValueError("the type must be 0, 2, 3 or 4")
        shorts = (_described("short", i) for i in range(SHORT_COUNT))
        for number in shorts if vtype == 2 else range(SIGN if vtype else 1):
            if q_subtype(number) // 10 == vtype:
                yield _wrap(number)
                if not positive:
                    yield _wrap(number | SIGN)


# In the class, `str` is a method.
Text = str


def _wrap(number: int) -> XLeech2:
    x = object.__new__(XLeech2)
    x._number = number
    return x


def _described(name: str, first: Any, second: Any = None) -> int:
    number = None
    if name == "r" and first is None:
        number = index_number("q", "r")
    elif name == "r" and first in _TYPES:
        number = random_of_type(first)
    elif name == "short" and 0 <= operator.index(first) < SHORT_COUNT:
        number = _native.q_of_basis(FIRST_SHORT + operator.index(first))
    elif name in ("B", "C", "T", "X", "E"):
        number = _native.q_of_basis(basis_index(name, first, second))
    if number is None:
        raise ValueError(f"cannot make an XLeech2 from {name!r}" + (first is not None) * f", {first!r}")
    return number
