"""mmgroup's names give what mmgroup gave."""

import builtins
import functools
import json
from pathlib import Path

import oracle
import pytest

import mmrs

RECORDED = dict(map(json.loads, Path(__file__).with_name("mmgroup.jsonl").read_text().splitlines()))


@functools.cache
def inputs(seed):
    return oracle.inputs(mmrs, seed)


def with_our_words(answer):
    if isinstance(answer, list):
        return [with_our_words(part) for part in answer]
    if not isinstance(answer, dict):
        return answer
    return {kind: str(mmrs.MM(x)) if kind == "MM" else with_our_words(x) for kind, x in answer.items()}


def test_every_expression_is_recorded():
    assert list(RECORDED) == [expression for expression, _ in oracle.expressions()]


@pytest.mark.parametrize("expression", RECORDED)
def test_expression(expression):
    for seed, answer in enumerate(RECORDED[expression]):
        if isinstance(answer, dict) and "raises" in answer:
            with pytest.raises(getattr(builtins, answer["raises"])):
                oracle.evaluate(expression, inputs(seed))
        else:
            found = oracle.describe(mmrs, oracle.evaluate(expression, inputs(seed)))
            assert found == with_our_words(answer), f"seed {seed}"
