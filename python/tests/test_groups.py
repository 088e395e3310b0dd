"""What mmgroup lacks, against the ATLAS and against plain products."""

from pathlib import Path

import pytest

import mmrs
from mmrs import (
    MM,
    MMV,
    Axis,
    Bimonster,
    ElementSet,
    Limits,
    Orbit,
    RandomStream,
    Subgroup,
)

Z, BETA, TAU, ODD = MM("x", 0x1000), MM("d", 0x200), MM("t", 1), MM("d", 0x800)
G = RandomStream(7).element()


@pytest.fixture(scope="module")
def s4():
    return Subgroup(g**G for g in (Z, TAU, ODD))


def closure(generators):
    found = [MM()]
    for g in found:
        found += {g * h for h in generators}.difference(found)
    return set(found)


def test_a_subgroup_is_the_closure_of_its_generators(s4):
    members = closure(s4.generators)
    assert set(s4) == set(s4.elements()) == members
    assert s4.order() == len(s4) == len(members) == 24
    assert all(g in s4 and s4[s4.index(g)] == g for g in members)
    assert G not in s4 and "M<1>" not in s4 and s4[-1] == s4[23]
    assert s4.random() in members and s4.random(RandomStream(1)) == s4.random(RandomStream(1))
    for g in members:
        assert mmrs.evaluate_word(s4.word(g), s4.generators) == g
        assert mmrs.evaluate_program(s4.program(g), s4.generators) == g
    with pytest.raises(IndexError):
        s4[24]
    with pytest.raises(ValueError, match="not in"):
        s4.word(G)


def test_the_structure_of_s4(s4):
    a4, v4, c3 = s4.derived_subgroup(), s4.normal_closure(Z**G), Subgroup(TAU**G)
    assert [h.order() for h in (a4, v4, s4.centre(), a4 & s4.stabiliser(Z**G))] == [12, 4, 1, 4]
    assert v4 < a4 <= s4 and s4 > v4 and not c3 <= v4 and not s4 < Subgroup(s4.generators)
    assert {a4.derived_subgroup()} == {v4} != {s4.stabiliser(ODD**G)}
    assert v4.is_normal_in(s4) and not c3.is_normal_in(s4)
    assert v4.is_abelian() and not a4.is_abelian() and s4.is_soluble() and not s4.is_perfect()
    assert s4.composition_factors() == ["C3", "C2", "C2", "C2"]
    assert {h * g for h in c3 for g in s4.right_transversal(c3)} == set(s4)
    assert Subgroup(s4.small_generating_set()) == s4
    assert (TAU**G) ** s4.transporter(TAU**G, ~(TAU**G)) == ~(TAU**G)
    assert a4.transporter(TAU**G, ~(TAU**G)) is None
    assert s4.stabiliser({TAU**G, ~(TAU**G)}).order() == 6


def test_permutations_multiply_as_elements_do(s4):
    faithful, action = s4.permutation_representation(), s4.action([Z**G])
    a, b = s4.generators[1:]
    for hom in faithful, action:
        assert hom.image(a * b) == [hom.image(b)[point] for point in hom.image(a)]
    assert faithful.generators == [faithful.image(g) for g in s4.generators]
    assert all(faithful.preimage(faithful.image(g)) == g for g in s4)
    assert (action.degree, action.image_order(), action.kernel().order()) == (3, 6, 4)
    assert action.point(action.image(a)[0]) == (Z**G) ** a
    assert action.preimage(action.image(a)) / a in action.kernel()


def test_large_groups_and_limits():
    monster = 808017424794512875886459904961710757005754368000000000
    assert (Subgroup("M").order(), Subgroup("G_x0").order()) == (monster, 2**25 * 4157776806543360000)
    with pytest.raises(mmrs.LimitError):
        Orbit(Axis(), Subgroup("N_0"), Limits(elements=1))
    with pytest.raises(ValueError, match="unknown subgroup"):
        Subgroup("Co1")
    with pytest.raises(TypeError, match="expected an MM, not str"):
        Subgroup(["t_1"])


def test_classes_conjugators_and_centralisers():
    x = mmrs.class_representative("92A")
    assert ((x**G).class_name(), (~x).class_name(), (BETA**G).character()) == ("92A", "92B", 4371)
    assert x ** mmrs.conjugator(x, x**G) == x**G
    assert mmrs.conjugator(Z, BETA) is None
    h = mmrs.conjugator([x**2, x**23], [x**2 * 1, x**23], seed=5)
    assert x**h == x
    centraliser = mmrs.centralizer(x**G)
    assert centraliser == Subgroup([x**G]) and centraliser.is_proved
    y = mmrs.class_representative("71A")
    with pytest.raises(mmrs.UndecidedError):
        mmrs.conjugator(y, y**G, budget=10)


def test_an_axis_moves_as_its_involution_and_its_vector_do():
    axis, v = Axis() * G, MMV(15)("I", 2, 3) * G
    assert axis == Axis(BETA**G) == Axis(v) == Axis(axis.key()) == Axis() * axis.element()
    assert (axis.involution(), axis.vector(), axis.axis_type()) == (BETA**G, v, v.axis_type())
    with pytest.raises(ValueError, match="2B"):
        Axis(Z)


def test_orbits(s4):
    for x, image in [
        (Axis(), lambda g: Axis() * g),
        (TAU**G, lambda g: (TAU**G) ** g),
        ((Axis(), frozenset({Z, TAU})), lambda g: (Axis() * g, frozenset({Z**g, TAU**g}))),
    ]:
        orbit = Orbit(x, s4)
        assert set(orbit) == set(map(image, s4)) and len(set(orbit)) == len(orbit)
        assert orbit[0] == x and orbit.index(orbit[-1]) == len(orbit) - 1
        assert image(G) not in orbit and 5 not in orbit
        assert image(orbit.transversal(-1)) == image(mmrs.evaluate_word(orbit.word(-1), s4.generators))
        assert image(orbit.transversal(-1)) == orbit[-1]
    endless = []
    endless.append(endless)
    with pytest.raises(ValueError, match="nested"):
        Orbit(endless, [G])


def test_sets_and_files(tmp_path):
    words = [MM(), TAU, MM("M<y_4d2h*t_2*l_1*t_1*p_1234567>")]
    golden = Path(__file__).parents[2] / "tests" / "data" / "set-v1.bin"
    elements = ElementSet(words * 2)
    elements.save(tmp_path / "set")
    assert (tmp_path / "set").read_bytes() == golden.read_bytes()
    assert list(ElementSet.load(golden)) == words
    assert (elements.add(G), elements.add(G), elements.index(G), elements[-1]) == (True, False, 3, G)
    elements.update(~g for g in elements if ~g not in elements)
    assert elements == ElementSet(h for g in [G, *words] for h in (g, ~g)) != ElementSet(words)
    mmrs.write_words(tmp_path / "words", words)
    assert mmrs.read_words(str(tmp_path / "words")) == words
    for read in ElementSet.load, mmrs.read_words:
        with pytest.raises(FileNotFoundError):
            read(tmp_path / "missing")
    with pytest.raises(ValueError, match="set"):
        ElementSet.load(tmp_path / "words")


def test_the_bimonster():
    a, b, c = (Bimonster.from_y555(name) for name in ("a", "b1", "c1"))
    assert [(a * b).order(), (a * c).order(), a.order(), a.swap] == [3, 2, 2, True]
    spider = Bimonster.from_y555("a*b1*c1*a*b2*c2*a*b3*c3")
    assert spider.order() == 10 and spider ** (10**30 + 1) == spider == Bimonster() / ~spider
    assert a**b == b * a * b and (Bimonster.from_nodes([0, 13]) ** 3) == Bimonster()
    swapped = Bimonster(G, TAU) ** Bimonster(swap=True)
    assert (swapped.left, swapped.right) == (TAU, G) and eval(repr(swapped)) == swapped


@pytest.mark.parametrize("threads", [0, 1, 3])
def test_whole_lists(threads):
    stream = RandomStream(8)
    left, right = ([stream.element(name) for name in ["M", "G_x0", "M"] * 7] for _ in range(2))
    assert mmrs.products(left, iter(right), threads=threads) == [g * h for g, h in zip(left, right)]
    assert mmrs.products(G, right, threads=threads) == [G * h for h in right]
    assert mmrs.products(left, G, threads=threads) == [g * G for g in left]
    assert mmrs.orders(left, threads=threads) == [g.order() for g in left]
    assert mmrs.products([], G) == mmrs.orders([]) == []
    with pytest.raises(ValueError, match="21 and 1"):
        mmrs.products(left, [G])


def test_a_list_of_several_parts():
    left = [MM("q", k) for k in range(0, 9000 << 8, 1 << 8)]
    assert mmrs.products(left, left[::-1]) == [g * h for g, h in zip(left, left[::-1])]
    assert mmrs.orders(left) == [g.order() for g in left]
