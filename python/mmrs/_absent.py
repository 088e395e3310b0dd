"""Stand-ins for the parts of mmgroup that are not offered.

Importing one succeeds, since scripts import names that they never use. Using one says what to use instead.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any, NoReturn

from ._errors import NotOfferedError
from ._leech import XLeech2
from ._native import MM
from ._vector import MMVector

_KEEP = "mmgroup itself, and exchange elements as strings"
_LOOP = "MM('x', i) or XLeech2, where i is a number or a list of points"
_BYTES = "v['E'] or as_tuples"

_NAMES = {
    "AutPL": "MM('p', i) and MM('d', i), and as_M24_permutation",
    "Cocode": "MM('d', i), where i is a number or a list of points",
    "Xsp2_Co1": "MM, which is quick in G_x0",
    "leech2_orbits_raw": "Orbit on elements of Q_x0",
    "order_vector": "==, which is exact, or MM.order",
    "gen_rng_seed_init": "random.seed or RandomStream",
    "SubOctad": "XLeech2('T', octad, suboctad)",
    "MMVectorCRT": "MMV(p) for several p",
    "MMSpace": "MMV(p)",
    **dict.fromkeys(["MMGroup", "MM0Group"], "MM"),
    **dict.fromkeys(["GCode", "GcVector", "Octad", "PLoop", "PLoopOmega", "PLoopOne", "PLoopZ"], _LOOP),
    **dict.fromkeys(["COCODE_BASIS", "GCODE_BASIS", "INT_BITS", "Parity", "octad_entries"], _KEEP),
}

# `from mmgroup import *` gives these modules too.
_STAR_MODULES = {
    "generators": "XLeech2 and MM.as_Co1_bitmatrix",
    "mat24": "MM('p', images) and MM.as_M24_permutation",
    "clifford12": "MM and MM.chi_G_x0",
    "mm_group": "MM and MM_from_int from mmrs itself",
    "structures": "MM and XLeech2 from mmrs itself",
    **dict.fromkeys(["mm_crt_space", "mm_op", "mm_space"], "MMV and MMVector from mmrs itself"),
}
_MODULES = {
    **_STAR_MODULES,
    "axes": "Axis and Orbit",
    "bimm": "Bimonster",
    "general": "Subgroup and Orbit",
    "mm_reduce": "MM, which is always reduced",
    **dict.fromkeys(["mm", "mm3", "mm7", "mm15", "mm31", "mm127", "mm255"], "MMV"),
    **dict.fromkeys(["bitfunctions", "demo", "dev", "generate_c", "tests"], _KEEP),
}

_METHODS: dict[type, dict[str, str]] = {
    MM: {
        "conjugate_involution_G_x0": "chi_G_x0, or Subgroup('G_x0').transporter",
        "simplify": "the element as it is, which is always reduced",
        "length": "len(g.mmdata)",
        "reduced": "is_reduced",
        **dict.fromkeys(["group", "group_name", "ERR_ITER", "MIN_LEN"], "the class MM"),
    },
    XLeech2: {
        "split": "isplit",
        **dict.fromkeys(["as_suboctad", "octad_number"], "vector_tuple"),
    },
    MMVector: {
        "space": "MMV(v.p)",
        "hash": "hash(v['E'].tobytes())",
        "set_zero": "MMV(v.p)()",
        "projection": "indexing, as in w['A'] = v['A']",
        **dict.fromkeys(["as_sparse", "data", "get_sparse", "set_sparse"], _BYTES),
    },
}


def _refusal(name: str, advice: str) -> NotOfferedError:
    return NotOfferedError(f"mmgroup's {name} is not offered by mmrs: use {advice}")


class _StandIn(type):
    """A stand-in is a class, so that `isinstance` can say no."""

    advice: str

    def __call__(cls, *args: object, **kwargs: object) -> NoReturn:
        raise _refusal(cls.__name__, cls.advice)

    def __getattr__(cls, name: str) -> NoReturn:
        cls()

    def __repr__(cls) -> str:
        return f"<{_refusal(cls.__name__, cls.advice)}>"

    __getitem__ = __iter__ = __index__ = __neg__ = __invert__ = __call__
    __add__ = __radd__ = __mul__ = __rmul__ = __and__ = __rand__ = __call__


def _stand_in(name: str, advice: str) -> _StandIn:
    return _StandIn(name, (), {"advice": advice, "__doc__": f"Not offered: use {advice}."})


class _Method:
    def __init__(self, name: str, advice: str) -> None:
        self.name, self.advice = name, advice
        self.__doc__ = f"Not offered: use {advice}."

    def __get__(self, instance: object, owner: object = None) -> NoReturn:
        raise _refusal(self.name, self.advice)


class _Module(ModuleType):
    def __getattr__(self, name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        path = self.__name__.split(".")[1:]
        # Some scripts take an offered class from the module that defines it in mmgroup.
        package = sys.modules["mmrs"]
        if name in package.__all__:
            return getattr(package, name)
        return _stand_in(".".join([*path, name]), _MODULES[path[0]])


class _Importer:
    """Finds and loads the stand-ins for modules, at any depth."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> Any:
        package, _, rest = name.partition(".")
        if package != "mmrs" or rest.partition(".")[0] not in _MODULES:
            return None
        loader: Any = self
        return ModuleSpec(name, loader, is_package=True)

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _Module(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """There is no code to run."""


def install(package: dict[str, Any]) -> None:
    """Put the stand-ins into the namespace of the package, and into its classes."""
    package.update({name: _stand_in(name, advice) for name, advice in _NAMES.items()})
    package.update({name: _Module(f"mmrs.{name}") for name in _MODULES})
    package["__all__"] += [*_NAMES, *_STAR_MODULES]
    sys.meta_path.append(_Importer())
    for owner, methods in _METHODS.items():
        for name, advice in methods.items():
            setattr(owner, name, _Method(f"{owner.__name__}.{name}", advice))
