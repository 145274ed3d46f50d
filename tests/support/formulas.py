"""Evaluates each printed formula on its own, to show that it is the arithmetic that was done."""

import math
import re

import pytest

from rcdesign_xl.units import MKS

_CONSTANTS = {"mm": 1, "MPa": 1, "s": 1, "m": 1000}
_OPERATORS = {"·": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "√": "sqrt", "π": "pi"}


def evaluate(formula, values):
    source = re.sub(r"([\d.]+) (mm|MPa|m|s)\b", lambda m: f"({m[1]}*{_CONSTANTS[m[2]]})", formula)
    source = re.sub(r"\{(\w+)\}", lambda m: f"({values[m[1]]!r})", source)
    for printed, python in _OPERATORS.items():
        source = source.replace(printed, python)
    return eval(source, {"sqrt": math.sqrt, "pi": math.pi, "inf": math.inf})


def assert_formulas_hold(calculation):
    assert calculation.steps
    for step in calculation.steps:
        assert step.clause and all(step.working(MKS)), step.description
        if step.rule:
            values = {name: q.value for name, q in step.rule.quantities(step.args, step.kwargs).items()}
            printed = evaluate(step.rule.formula, values)
            assert printed == pytest.approx(step.value, rel=1e-9, abs=1e-12), step.description
