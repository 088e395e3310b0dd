"""Pickles, processes, threads, Ctrl-C, progress and documentation."""

import copy
import doctest
import gzip
import inspect
import itertools
import multiprocessing
import operator
import pickle
import pydoc
import random
import signal
import threading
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
    RandomStream,
    Subgroup,
    XLeech2,
)

G = MM("M<y_4d2h*t_2*l_1*t_1*p_1234567>")


def stored_values():
    stream = RandomStream(5, 6)
    stream.element()
    group = Subgroup([MM("t", 1), MM("x", 0x1000)], Limits(elements=500))
    elements = [G, MM("l", 1), XLeech2(0x1234567), Axis() * G, Bimonster(G, MM(), True)]
    return [*elements, MMV(15)("X", 5, 6), ElementSet([G, MM()]), group, Limits(1, 2, 3), stream]


def comparable(values):
    return [value.element() if isinstance(value, RandomStream) else value for value in values]


def test_stored_pickles_still_open():
    # The file is `gzip.compress(pickle.dumps(stored_values(), 4))`, and never changes.
    stored = gzip.decompress(Path(__file__).with_name("pickle-v1.gz").read_bytes())
    assert comparable(pickle.loads(stored)) == comparable(stored_values())


@pytest.mark.parametrize("protocol", [0, 2, pickle.HIGHEST_PROTOCOL])
def test_pickles_name_only_the_package(protocol):
    stored = pickle.dumps(stored_values(), protocol)
    assert b"mmrs." not in stored
    assert comparable(pickle.loads(stored)) == comparable(stored_values())


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_copies_are_equal_and_independent(duplicate):
    values = stored_values()
    copies = [duplicate(value) for value in values]
    assert comparable(copies) == comparable(values)
    copies[5]["A", 0, 0] = 1
    copies[6].add(G * G)
    assert values[5:7] == stored_values()[5:7]


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_elements_and_errors_pass_between_processes(method):
    mmrs.orders([G] * 8)
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert pool.starmap(operator.mul, [(G, G), (XLeech2(5), MM("l", 1))]) == [
            G**2,
            XLeech2(5) * MM("l", 1),
        ]
        assert pool.apply(mmrs.orders, ([G] * 8,)) == [G.order()] * 8
        assert pool.apply(hash, (G,)) == hash(G)
        with pytest.raises(mmrs.WordError, match="column"):
            pool.apply(MM, ("t_1*",))


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_forked_children_draw_different_elements():
    random.seed(1)
    drawn = {MM("r")}
    for _ in range(2):
        with multiprocessing.get_context("fork").Pool(1) as pool:
            drawn.add(pool.apply(MM, ("r",)))
    assert len(drawn | {MM("r")}) == 4


# Each would run for seconds or more.
LONG_CALLS = {
    "orders": lambda: (mmrs.orders, [G] * 200_000),
    "products": lambda: (mmrs.products, [G] * 500_000, G),
    "word": lambda: (MM, "a", G.mmdata.tolist() * 50_000),
    "orbit": lambda: (mmrs.Orbit, Axis(), [MM("r", "G_x0") for _ in range(2000)]),
    "class": lambda: (MM.class_name, mmrs.class_representative("27A") ** G),
}


@pytest.mark.parametrize("name", LONG_CALLS)
def test_a_long_call_lets_other_threads_run_and_stops_on_ctrl_c(name):
    (call, *arguments), returned = LONG_CALLS[name](), []
    timer = threading.Timer(0.1, signal.pthread_kill, (threading.get_ident(), signal.SIGINT))
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            # No bytecode runs between the call and the storing, so only the call can see the signal first.
            returned.extend(itertools.starmap(call, [arguments]))
    finally:
        timer.join()
        signal.signal(signal.SIGINT, previous)
    assert not returned


def test_progress_goes_to_a_function_which_may_cancel():
    reports = []
    mmrs.orders([G] * 5, threads=1, progress=lambda *report: reports.append(report))
    assert reports[0][1] == 5
    with pytest.raises(ZeroDivisionError):
        Subgroup("G_x0", progress=lambda done, total: 1 / 0)
    with pytest.raises(TypeError, match="progress must"):
        mmrs.orders([G], progress="yes")


def test_progress_shows_a_bar_only_when_asked(capsys):
    mmrs.orders([G] * 7, progress=False)
    assert capsys.readouterr() == ("", "")
    mmrs.orders([G] * 7, threads=1, progress=True)
    assert "7/7" in capsys.readouterr().err


def test_public_names_have_docstrings():
    for name, value in vars(mmrs).items():
        if name[0] != "_" and callable(value):
            members = vars(value).items() if inspect.isclass(value) else []
            for label, member in [(name, value), *members]:
                assert label[0] == "_" or getattr(member, "__func__", member).__doc__, f"{name} {label}"
    assert "conjugate_involution" in pydoc.render_doc(mmrs, renderer=pydoc.plaintext)


def test_the_examples_in_the_manual():
    root = Path(__file__).parents[2]
    pages = ["README.md", "docs/mmgroup.md", "docs/python.md", "docs/atlas.md"]
    text = "".join((root / page).read_text() for page in pages)
    examples = doctest.DocTestParser().get_doctest(text.replace("```", "\n"), {}, "manual", None, None)
    assert len(examples.examples) > 20
    assert doctest.DocTestRunner().run(examples).failed == doctest.testmod(mmrs).failed == 0
