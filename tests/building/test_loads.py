from itertools import product

import numpy as np
import pytest
from pytest import approx

from rcdesign_xl.building.governing import loaded_beam, loaded_column
from rcdesign_xl.building.loads import MAX, MIN, SINGLE, Forces, Role, strength_demands
from rcdesign_xl.design.column import Column, design_column, interaction_of
from rcdesign_xl.units import TF, TF_M
from tests.beam.beams import MATERIALS, beam


def forces(*rows):
    """Each row is a case, a step, a station, and P, V2 and M3."""
    cases = list(dict.fromkeys(row[0] for row in rows))
    case, step, station, P, V2, M3 = np.array(
        [(cases.index(name), *rest) for name, *rest in rows], dtype=float
    ).T
    return Forces(
        np.zeros(len(rows), int),
        case.astype(int),
        step.astype(int),
        station,
        np.c_[P, V2, 0 * P, 0 * P, 0 * P, M3],
        cases,
    )


def by_name(demands):
    return {
        demands.names[c]: (low[[0, 5]].tolist(), high[[0, 5]].tolist())
        for c, low, high in zip(demands.combination, demands.low, demands.high, strict=True)
    }


def test_necs_combinations_from_basic_cases():
    rows = [
        ("D", SINGLE, 0, 100, 0, 10),
        ("SD", SINGLE, 0, 20, 0, 0),
        ("L", SINGLE, 0, 50, 0, 5),
        ("Ex", SINGLE, 0, 10, 0, -40),
        ("Ry", MAX, 0, -30, 0, 20),
    ]
    roles = dict(
        zip(
            ("D", "SD", "L", "Ex", "Ry"),
            (Role.DEAD, Role.DEAD, Role.LIVE, Role.SEISMIC_X, Role.SEISMIC_Y),
            strict=True,
        )
    )
    found = by_name(strength_demands(forces(*rows), roles))
    assert (
        len(found) == 2 + 8
        and found["1.4D"][0] == approx([168, 14])
        and found["1.2D+1.6L"][1] == approx([224, 20])
    )
    # A static case keeps its signs together; a spectrum's components each go both ways.
    assert np.array(found["1.2D+L-Ex±0.3·Ry"]) == approx(np.array([[184 - 9, 57 - 6], [184 + 9, 57 + 6]]))
    assert np.array(found["0.9D±Ry+0.3·Ex"]) == approx(np.array([[111 - 30, -3 - 20], [111 + 30, -3 + 20]]))


def test_wind_snow_and_roof_loads():
    roles = {"D": Role.DEAD, "L": Role.LIVE, "Lr": Role.ROOF, "S": Role.SNOW, "W": Role.WIND}
    found = by_name(
        strength_demands(forces(*((name, SINGLE, 0, 10.0**i, 0, 0) for i, name in enumerate(roles))), roles)
    )
    expected = {
        "1.2D+1.6L+0.5S": 517.2,
        "1.2D+1.6Lr+L": 171.2,
        "1.2D+1.6S-0.5·W": -3398.8,
        "1.2D+W+L+0.5Lr": 10061.2,
        "0.9D-W": -9999.1,
    }
    assert {name: found[name][0][0] for name in expected} == approx(expected)


def test_a_member_that_lacks_a_case_gets_no_number():
    rows = [("D", SINGLE, 0, 1, 0, 0), ("D", SINGLE, 1, 1, 0, 0), ("L", SINGLE, 0, 1, 0, 0)]
    assert np.isnan(strength_demands(forces(*rows), {"D": Role.DEAD, "L": Role.LIVE}).low).any()


def test_both_sides_of_a_repeated_station_count():
    rows = [
        ("U", step, x, 0, V, M + spread)
        for step, spread in ((MAX, 1), (MIN, -1))
        for x, V, M in ((0, -5, -9), (2000, 0, 13), (2000, 1, 2), (4000, 7, -3))
    ]
    loaded, origins = loaded_beam(beam(), strength_demands(forces(*rows), {"U": Role.STRENGTH}))
    assert [face.Mu for face in loaded.faces.values()] == [10, 0, 0, 14, 4, 0]
    assert (loaded.Vu, loaded.wu * loaded.ln, origins["Flexión, centro inferior"].station) == approx(
        (7, 12, 2000)
    )


@pytest.mark.parametrize("seed", range(5))
def test_the_loads_kept_hold_the_worst_of_all_eight_corners(seed):
    rng, column = np.random.default_rng(seed), Column(400, 600, 3, 4, 20, 10, MATERIALS, clear_height=2000)
    values = rng.normal(size=(60, 6)) * [60 * TF, 1, 1, 1, 8 * TF_M, 12 * TF_M] + [80 * TF, 0, 0, 0, 0, 0]
    given = Forces(
        np.zeros(60, int),
        np.arange(60) // 2,
        np.tile([MAX, MIN], 30),
        np.zeros(60),
        values,
        list(map(str, range(30))),
    )
    corners = np.array(
        [
            corner
            for pair in values.reshape(30, 2, 6)
            for corner in product(pair[:, 0], pair[:, 5], pair[:, 4])
        ]
    )
    loaded, _ = loaded_column(column, strength_demands(given, dict.fromkeys(given.cases, Role.STRENGTH)))
    assert len(loaded.loads) < 12
    assert design_column(loaded, drawings=False).values["relacion"] == approx(
        interaction_of(column).ratios(*corners.T).ratio.max()
    )
