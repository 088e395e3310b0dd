"""MM and XLeech2, where they differ from mmgroup on purpose or cannot be compared with it."""

import collections
import itertools
import random
from pathlib import Path

import numpy as np
import pytest

import mmrs
from mmrs import MM, MMV, MM_from_int, NotOfferedError, RandomStream, WordError, XLeech2

DATA = Path(__file__).parents[2] / "tests" / "data"
Z, BETA, TAU = MM("x", 0x1000), MM("d", 0x200), MM("t", 1)


def test_words_keys_and_integers_are_the_stored_ones():
    rows = [line.split("\t") for line in (DATA / "golden.tsv").read_text().splitlines() if line[0] != "#"]
    assert len(rows) > 80
    for word, normal_form, key, order in rows:
        g = MM(word)
        assert (str(g), g.key().hex(), g.order()) == (normal_form, key, int(order))
        assert g.as_int() == 2**255 + int(key, 16)
        assert MM_from_int(g.as_int()) == MM.from_key(g.key()) == g


@pytest.mark.parametrize("n", [244823040, 116085217272920055717298176, 2**255 - 1])
def test_integers_of_mmgroup_are_refused(n):
    with pytest.raises(ValueError, match=r"str\(mmgroup.MM_from_int\(n\)\)"):
        MM_from_int(n)


def test_keys_of_sets_do_not_depend_on_how_an_element_was_made():
    stream = RandomStream(1)
    for name in ["M", "G_x0", "N_0", "Q_x0"] * 5:
        g, h, f = stream.element(name), stream.element(name), stream.element()
        ways = [g * h, MM(g.as_tuples() + h.as_tuples()), (g * f) * (~f * h), MM(f"{g}*{h}"), ~(~h / g)]
        for view in hash, str, MM.as_int, lambda x: tuple(x.as_tuples()), lambda x: x.mmdata.tobytes():
            assert len(set(map(view, ways))) == 1
            assert view(g * h * TAU) != view(g * h)
        assert g.commutator(h) == ~g * ~h * g * h


def test_elements_are_immutable():
    g = same = MM("l", 1)
    g *= TAU
    same.mmdata[0] = 0
    assert (same, g) == (MM("M<l_1>"), MM("M<l_1*t_1>"))
    for value in g, XLeech2(1):
        with pytest.raises(AttributeError):
            value.ord = 5


def test_random_seed_governs_random_elements():
    def draw(seed):
        random.seed(seed)
        return MM("r"), MM("r", "G_x0"), MM("p", "r"), MM("r", 2), XLeech2("r"), MMV(3)("R")

    assert draw(1) == draw(1)
    assert all(a != b for a, b in zip(draw(1), draw(2)))


def test_seeded_streams_are_those_of_the_library():
    stream, product = RandomStream(1, 2), MM()
    for _ in range(200):
        product *= stream.element()
    assert product.key().hex() == "084e4b58c2ea9d054d5a674963c5843a5a7ec7d3e14cf7a201f8992ae63d2767"
    assert stream.element_of_order(71).order() == 71


@pytest.mark.parametrize(
    ("name", "order"),
    [
        ("Q_x0 & AutPL", 2**12),
        ("Q_x0 & N_x0_e", 2**24),
        ("Q_x0 & B", 2**24),
        ("AutPL", 2**12 * mmrs.MAT24_ORDER),
        ("AutPL_e", 2**11 * mmrs.MAT24_ORDER),
        ("N_x0_e", 2**35 * mmrs.MAT24_ORDER),
        ("N_0_e", 3 * 2**35 * mmrs.MAT24_ORDER),
        ("N_0", 6 * 2**35 * mmrs.MAT24_ORDER),
    ],
)
def test_random_elements_generate_the_named_subgroup(name, order):
    stream = RandomStream(2)
    assert mmrs.Subgroup([stream.element(name) for _ in range(36 if "Q" in name else 8)]).order() == order


def test_what_mmgroup_answers_wrongly_is_refused():
    with pytest.raises(TypeError, match="Multiply elements"):
        MM([TAU, BETA])
    for call in TAU.as_Co1_bitmatrix, lambda: TAU.chi_G_x0(Z), lambda: Z.chi_G_x0(BETA):
        with pytest.raises(ValueError, match="not"):
            call()
    with pytest.raises(ValueError, match="not in Q_x0"):
        XLeech2(0x1234567) * TAU
    with pytest.raises(ValueError, match="at most 3"):
        MM("a", [0x50000005])
    with pytest.raises(WordError, match="column 7"):
        MM("M<t_1*foo>")


def test_what_fails_in_mmgroup_follows_its_manual():
    stream = RandomStream(3)
    for _ in range(50):
        x, y = (XLeech2(stream.element("Q_x0")) for _ in range(2))
        assert MM(~x) == MM(1 / x) == ~MM(x) == ~MM(x.as_tuples())
        assert MM(x / y) == MM(x) / MM(y)
        assert x & y == ((x * y).type + x.type + y.type) % 2
    assert len({x.ord for x in itertools.islice(XLeech2.gen_type(2, False), 500) if x.type == 2}) == 500
    assert list(XLeech2.gen_type(0, positive=False)) == [XLeech2(), XLeech2("-")]


def test_every_involution_of_a_small_group_is_conjugated():
    group = mmrs.Subgroup([MM("q", 1 << k) for k in (0, 1, 9, 12, 13, 23)])
    classes = collections.Counter()
    for g in (g for g in group if g.order() <= 2):
        number, h = g.conjugate_involution()
        classes[number] += 1
        assert g**h == (MM(), BETA, Z)[number]
        assert g.chi_G_x0()[0] == (196883, 4371, 275)[number]
    assert len(classes) == 3


def test_star_gives_the_names_of_mmgroup_and_no_others():
    names = {}
    exec("from mmrs import *", names)  # noqa: S102
    assert {"MM", "MM0", "MM_from_int", "XLeech2", "MMV", "mmv_scalprod", "AutPL"} <= set(names)
    assert not {"Subgroup", "orders", "np"} & set(names)


@pytest.mark.parametrize(
    "statement",
    [
        "from mmrs import AutPL; assert not isinstance(1, AutPL); AutPL(0, 1)",
        "from mmrs import *; Xsp2_Co1('r')",
        "from mmrs import *; mat24.vect_to_cocode(3)",
        "from mmrs import *; list(GCODE_BASIS)",
        "from mmrs import *; GCode.basis",
        "from mmrs.generators import gen_leech2_type; gen_leech2_type(1)",
        "from mmrs.tests.axes.axis import Axis; Axis()",
        "import mmrs.bimm; mmrs.bimm.BiMM()",
        "from mmrs.mm_group import MM; MM().conjugate_involution_G_x0()",
        "from mmrs import *; XLeech2().split()",
        "from mmrs import *; MMV(3)().as_sparse()",
        "from mmrs import *; MM('r', 'G_3')",
        "from mmrs import *; MM('p', 'r 2 o')",
    ],
)
def test_other_names_say_what_to_use(statement):
    with pytest.raises(NotOfferedError, match=r"not offered.*: use \w"):
        exec(statement, {})  # noqa: S102


def test_vectors_keep_their_value_after_bad_input():
    v = MMV(9)("A", 1, 2)
    for key, value in (("A", 1), [1, 2]), (("T", 759), 1), ("X", np.zeros((2048, 24))):
        with pytest.raises((IndexError, TypeError, ValueError)):
            v[key] = value
    v["E"][:] = 5
    assert v == MMV(9)("A_2_1")
    v["D", :2] = [10**30, -1]
    assert v["D", :3].tolist() == [1, 8, 0]
