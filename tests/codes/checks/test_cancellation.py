import ast
import gc
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from time import sleep

import pytest
from punchgraph.codes.checks.cancellation import watch_checkpoints
from punchgraph.kernel.formulas.parser import parse_formula
from sample_case import designed, sample


def test_a_search_can_be_abandoned_half_way_and_leaves_nothing_behind():
    case, passed = sample(900), count()
    with watch_checkpoints(lambda: next(passed)):
        before = designed(case).to_dict()
    left = count(next(passed) // 2, -1)

    def watcher():
        if not next(left):
            raise InterruptedError

    with watch_checkpoints(watcher), pytest.raises(InterruptedError):
        designed(case)
    assert designed(case).to_dict() == before


def test_formulas_can_be_parsed_in_several_threads_at_once():
    """A collection that gives way to another thread in the middle of a parse is what upsets Python 3.11's parser."""

    def parse(number, depth):
        return parse(number, depth - 1) if depth else parse_formula(" + ".join(["(a * b)"] * 20 + [str(number)]))

    thresholds = gc.get_threshold()
    gc.set_threshold(700)
    gc.callbacks.append(giving_way := lambda *_: sleep(0.001))
    try:
        with ThreadPoolExecutor(3) as pool:
            formulas = list(pool.map(lambda number: parse(number, number % 7), range(300)))
    finally:
        gc.callbacks.remove(giving_way)
        gc.set_threshold(*thresholds)
    assert all(isinstance(formula.tree, ast.BinOp) for formula in formulas)
