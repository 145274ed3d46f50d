"""What must not change a verdict, and what must never turn a failure into a pass, on seeded buildings."""

from functools import cache

import numpy as np
import pytest
from pytest import approx

from rcdesign_xl.calculation import Status
from tests.building.buildings import ANSWERS, Checked
from tests.support.generated import combinations, generated

SEEDS = range(3)


def verdicts(building, tables=None, answers=ANSWERS, **options):
    return Checked(tables or building.tables(), steel=building.typed, **answers, **options).by_original(
        building
    )


def reference(seed, answered=True):
    return _reference(seed, answered)


@cache
def _reference(seed, answered):
    return verdicts(generated(seed), answers=ANSWERS if answered else {})


def test_the_generated_buildings_are_in_equilibrium_and_have_every_verdict():
    building = generated(0)
    feet = [bar for bar in building.bars if bar.start[2] == 0]
    assert -sum(bar.forces[0, 0, 0] for bar in feet) == approx(
        sum(bar.load * bar.length for bar in building.bars)
    )
    statuses = [status for seed in SEEDS for status, _ in reference(seed, answered=False).values()]
    assert min(statuses.count(each) for each in (Status.PASS, Status.FAIL, Status.NOT_CHECKED)) > 3
    assert Status.NOT_CHECKED not in {status for seed in SEEDS for status, _ in reference(seed).values()}


CHANGES = {
    "cut": lambda building, rng: building.cut(rng),
    "renamed and reordered": lambda building, rng: building.shuffled(rng),
    "turned": lambda building, rng: building.turned(),
    "all three": lambda building, rng: building.cut(rng).turned().shuffled(rng),
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("seed", SEEDS)
def test_the_drawing_of_the_model_changes_no_verdict(seed, change):
    changed, answered = CHANGES[change](generated(seed), np.random.default_rng(seed)), change != "all three"
    found = verdicts(changed, answers=ANSWERS if answered else {})
    assert found == {
        key: (status, approx(ratio, rel=1e-4)) for key, (status, ratio) in reference(seed, answered).items()
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_an_object_through_its_supports_takes_the_worst_of_its_spans(seed):
    building, expected = generated(seed).run_through(), reference(seed)
    found = verdicts(building)
    assert len(building.bars) < len(generated(seed).bars) and found.keys() == expected.keys()
    for bar in building.bars:
        for key in ((bar.stands_for[0], False), *[(bar.stands_for[0], True)] * (bar.kind == "Column")):
            spans = [expected[name, key[1]] for name in bar.stands_for]
            assert found[key][0] is Status.worst(status for status, _ in spans)
            assert len(spans) > 1 or found[key][1] == approx(spans[0][1])


@pytest.mark.parametrize(
    "sums", [combinations(), combinations((1, 0)), dict(list(combinations((1, 0)).items())[:6])]
)
@pytest.mark.parametrize("seed", SEEDS[:2])
def test_combinations_give_the_verdicts_of_their_basic_cases(seed, sums):
    """All of the code's; those with no 30%; and those with no 0.9D either."""
    building = generated(seed)
    found = verdicts(building, building.tables(sums))
    assert found == {
        key: (status, approx(ratio, rel=1e-3)) for key, (status, ratio) in reference(seed).items()
    }


def assert_no_failure_passes(before, after):
    failing = [key for key, (status, _) in before.items() if status is Status.FAIL]
    assert failing and not [key for key in failing if key in after and after[key][0] is Status.PASS]


@pytest.mark.parametrize("seed", SEEDS[:2])
def test_taking_away_an_answer_passes_no_failure(seed):
    building = generated(seed)
    harsh = ANSWERS | {
        "supuesto_vigas": "Todas al ras",
        "supuesto_losa": 250,
        "supuesto_acero_losa": 1000,
        "supuesto_recubrimiento": 50,
    }
    checked = Checked(building.tables(), steel=building.typed, **harsh)
    before = checked.by_original(building)
    for name, answer in harsh.items():
        assert_no_failure_passes(before, checked.type(**{name: ""}).by_original(building))
        checked.type(**{name: answer})


@pytest.mark.parametrize(
    "title", [title for title in generated(0).tables(combinations()) if "Forces" not in title]
)
def test_taking_away_a_table_passes_no_failure(title):
    seed = len(title) % len(SEEDS)
    building = generated(seed)
    tables = building.tables(combinations() if "Load" in title else None)
    del tables[title]
    assert_no_failure_passes(reference(seed), verdicts(building, tables))


@pytest.mark.parametrize("how", ["not exported", "ignored", "gravity combinations", "of unknown make-up"])
def test_with_no_earthquake_no_member_of_the_frame_passes_whatever_is_stated(how):
    building, gravity = generated(1), dict(list(combinations().items())[:2])
    tables = building.tables(
        None if how in ("not exported", "ignored") else gravity,
        ("Dead", "Live", *("EX", "EY") * (how == "ignored")),
    )
    if how == "of unknown make-up":
        del tables["Load Combination Definitions"]
    roles = ["EX=Ignorar", "EY=Ignorar"] * (how == "ignored")
    found = verdicts(building, tables, roles=roles, supuesto_combinaciones="Sí")
    joists = {bar.stands_for[0] for bar in building.bars if bar.section == "S"}
    assert {name for (name, _), (status, _) in found.items() if status is Status.PASS} <= joists
