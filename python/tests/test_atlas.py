"""The list of classes, the stored subgroups, and the naming of a subgroup."""

import math
import pickle

import numpy as np
import pytest

import mmrs
from mmrs import (
    MaximalSubgroup,
    RandomStream,
    Subgroup,
    SylowSubgroup,
    identify_maximal,
)


def test_each_class_has_a_representative_of_its_order():
    names = mmrs.class_names()
    assert (len(names), names[:3], names[-1]) == (194, ["1A", "2A", "2B"], "119B")
    assert mmrs.orders(map(mmrs.class_representative, names)) == [int(name[:-1]) for name in names]


def test_maximal_subgroups_by_name_and_position():
    entries = mmrs.maximal_subgroups()
    assert [entry.position for entry in entries] == list(range(1, 47))
    assert all(MaximalSubgroup(e.name) == MaximalSubgroup(np.int64(e.position)) == e for e in entries)
    entry = MaximalSubgroup("3·Fi₂₄")
    assert {entry, pickle.loads(pickle.dumps(entry)), eval(repr(entry))} == {entries[2]}
    assert Subgroup(entry.generators) == entry.subgroup() and entry.subgroup().order() == entry.order()
    for wrong, message in [(0, "1 to 46"), (-1, "1 to 46"), (2**70, "1 to 46"), ("L2(59)", "59:29")]:
        with pytest.raises(ValueError, match=message):
            MaximalSubgroup(wrong)
    with pytest.raises(TypeError, match="a name"):
        MaximalSubgroup(1.0)


def test_sylow_subgroups():
    primes = [p for p in range(2, 100) if all(p % d for d in range(2, p))]
    assert math.prod(SylowSubgroup(p).order() for p in primes) == Subgroup("M").order()
    entry = pickle.loads(pickle.dumps(SylowSubgroup(11)))
    assert (entry.prime, entry.subgroup().order(), Subgroup(entry.generators).order()) == (11, 121, 121)
    assert SylowSubgroup(37).generators == []
    with pytest.raises(ValueError, match="prime"):
        SylowSubgroup(6)


def test_naming():
    entry, hide = MaximalSubgroup("2.B"), RandomStream(1).element()
    generators = [x**hide for x in entry.generators]
    found, g = identify_maximal(generators)
    assert found == entry and Subgroup(x**g for x in generators) == entry.subgroup()
    assert identify_maximal(Subgroup("Q_x0")) is None
    with pytest.raises(mmrs.UndecidedError, match="100 steps"):
        identify_maximal(Subgroup(generators), budget=100)
