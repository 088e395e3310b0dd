"""Computing in the Monster group.

The names of Martin Seysen's mmgroup mean here what they mean there, so a script changes one line:

>>> from mmrs import MM
>>> (MM("M<t_1*l_2>") * MM("M<l_1*p_77>")).order()
6

`from mmrs import *` gives only mmgroup's names, so that it hides none of a script's own. Import the
others by name: Subgroup, MaximalSubgroup, conjugator, centralizer, Axis, Orbit, ElementSet,
RandomStream, Bimonster, products, orders and so on.
"""

import warnings  # mmgroup's `*` gives it too, and scripts may rely on that.

from . import _absent, _native
from ._errors import LimitError as LimitError
from ._errors import NotOfferedError as NotOfferedError
from ._errors import UndecidedError as UndecidedError
from ._errors import WordError as WordError
from ._leech import XLeech2
from ._native import MM, MM_from_int
from ._native import Axis as Axis
from ._native import Bimonster as Bimonster
from ._native import Centralizer as Centralizer
from ._native import ElementSet as ElementSet
from ._native import Limits as Limits
from ._native import MaximalSubgroup as MaximalSubgroup
from ._native import Orbit as Orbit
from ._native import OrbitAction as OrbitAction
from ._native import PermutationRepresentation as PermutationRepresentation
from ._native import RandomStream as RandomStream
from ._native import Subgroup as Subgroup
from ._native import SylowSubgroup as SylowSubgroup
from ._native import centralizer as centralizer
from ._native import class_names as class_names
from ._native import class_representative as class_representative
from ._native import conjugator as conjugator
from ._native import evaluate_program as evaluate_program
from ._native import evaluate_word as evaluate_word
from ._native import identify_maximal as identify_maximal
from ._native import maximal_subgroups as maximal_subgroups
from ._native import orders as orders
from ._native import products as products
from ._native import read_words as read_words
from ._native import write_words as write_words
from ._vector import MMV, MMVector, characteristics, mmv_scalprod

__version__ = _native.VERSION

MM0 = MM
MAT24_ORDER = 244823040

__all__ = [
    "MAT24_ORDER",
    "MM",
    "MM0",
    "MMV",
    "MMVector",
    "MM_from_int",
    "XLeech2",
    "characteristics",
    "mmv_scalprod",
    "warnings",
]

# Pickles name these by their module, and must not depend on the files inside the package.
for _public in MM_from_int, XLeech2, MMVector, LimitError, NotOfferedError, UndecidedError, WordError:
    _public.__module__ = __name__

_absent.install(globals())
