"""Rows of forces to the strength combinations that each member must carry."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import product

import numpy as np
from numpy.typing import NDArray

from rcdesign_xl.section.geometry import Array

Numbers = NDArray[np.intp]
P, V2, V3, T, M2, M3 = range(6)
SINGLE, MAX, MIN = range(3)

_ROWS_TO_BE_SURE = 20  # that forces all of one sign are no coincidence


class Role(Enum):
    STRENGTH = "Combinación"
    DEAD = "Muerta"
    LIVE = "Viva"
    ROOF = "Cubierta"
    SNOW = "Granizo"
    WIND = "Viento"
    SEISMIC_X = "Sismo X"
    SEISMIC_Y = "Sismo Y"
    IGNORED = "Ignorar"


@dataclass(frozen=True)
class Forces:
    """One entry to a row. `values` has the six components, with compression positive."""

    member: Numbers
    case: Numbers
    step: Numbers
    station: Array
    values: Array
    cases: Sequence[str]

    def is_unsigned(self, case: int) -> bool:
        """A response spectrum gives magnitudes only, so its P looks like tension everywhere."""
        rows = self.case == case
        steps, values = self.step[rows], self.values[rows]
        enveloped = bool((steps == MAX).all()) or len(steps) >= _ROWS_TO_BE_SURE
        return (
            enveloped
            and MIN not in steps
            and values.any()
            and (values[:, P] <= 0).all()
            and bool((values[:, 1:] >= 0).all())
        )


@dataclass(frozen=True)
class Demands:
    """Each component lies between `low` and `high`, and its extremes need not act together."""

    member: Numbers
    combination: Numbers
    station: Array
    low: Array
    high: Array
    names: Sequence[str]

    def of_members(self) -> Iterator[tuple[int, "Demands"]]:
        order = np.argsort(self.member, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(self.member[order])) + 1) if order.size else ():
            yield (
                int(self.member[rows[0]]),
                Demands(
                    self.member[rows],
                    self.combination[rows],
                    self.station[rows],
                    self.low[rows],
                    self.high[rows],
                    self.names,
                ),
            )

    def size(self, component: int) -> Array:
        return np.maximum(np.abs(self.low[:, component]), np.abs(self.high[:, component]))


def _groups(*keys: NDArray[np.generic]) -> tuple[Numbers, Numbers]:
    """Each row's group, and its place within it in the rows' own order."""
    order = np.lexsort(keys[::-1])
    starts = np.zeros(len(order), dtype=bool)
    starts[:1] = True
    for key in keys:
        starts[1:] |= key[order][1:] != key[order][:-1]
    group, place = np.empty_like(order), np.empty_like(order)
    group[order] = np.cumsum(starts) - 1
    place[order] = np.arange(len(order)) - np.flatnonzero(starts)[group[order]]
    return group, place


def _envelopes(forces: Forces, points: Numbers, rows: NDArray[np.bool_]) -> Demands:
    """A Max row and the Min row of the same point become one."""
    pair, _ = _groups(points[rows], forces.case[rows])
    count = int(pair.max(initial=-1)) + 1
    low, high, first = (
        np.full((count, 6), np.inf),
        np.full((count, 6), -np.inf),
        np.zeros(count, dtype=np.intp),
    )
    np.minimum.at(low, pair, forces.values[rows])
    np.maximum.at(high, pair, forces.values[rows])
    first[pair] = np.flatnonzero(rows)
    return Demands(forces.member[first], forces.case[first], forces.station[first], low, high, forces.cases)


def strength_demands(forces: Forces, roles: Mapping[str, Role], seismic_factor: float = 1.0) -> Demands:
    """The cases marked as combinations; if there are none, the code's own, with `seismic_factor` on E.

    NaN where a member lacks a case.
    """
    # A station that is repeated, at a mesh point, carries different forces on its two sides.
    _, repeat = _groups(forces.member, forces.case, forces.step, forces.station)
    points, _ = _groups(forces.member, forces.station, repeat)
    by_role = {role: [i for i, case in enumerate(forces.cases) if roles.get(case) is role] for role in Role}
    if by_role[Role.STRENGTH] or not by_role[Role.DEAD]:
        return _envelopes(forces, points, np.isin(forces.case, by_role[Role.STRENGTH]))

    count = int(points.max()) + 1
    first, ranges = np.zeros(count, dtype=np.intp), {}
    first[points] = np.arange(len(points))
    for case in (case for role, cases in by_role.items() if role is not Role.IGNORED for case in cases):
        rows, low, high = forces.case == case, np.full((count, 6), np.nan), np.full((count, 6), np.nan)
        lateral = case in by_role[Role.SEISMIC_X] + by_role[Role.SEISMIC_Y]
        values = forces.values[rows] * (seismic_factor if lateral else 1)
        for sign in (
            (1, -1) if lateral and (forces.is_unsigned(case) or (forces.step[rows] == MAX).all()) else (1,)
        ):
            np.fmin.at(low, points[rows], sign * values)
            np.fmax.at(high, points[rows], sign * values)
        ranges[case] = low, high
    both_ways = {case for case, (low, high) in ranges.items() if np.array_equal(low, -high, equal_nan=True)}
    combinations = factored_combinations(by_role, forces.cases, both_ways)
    lows, highs = (
        np.concatenate(
            [
                sum(f * ranges[case][int((f > 0) == upper)] for case, f in terms.items())
                for terms in combinations.values()
            ]
        )
        for upper in (False, True)
    )
    rows_first, which = np.tile(first, len(combinations)), np.repeat(np.arange(len(combinations)), count)
    return Demands(
        forces.member[rows_first], which, forces.station[rows_first], lows, highs, list(combinations)
    )


Terms = dict[int, float]


def factored_combinations(
    by_role: Mapping[Role, list[int]], names: Sequence[str], both_ways: set[int]
) -> dict[str, Terms]:
    """NEC-SE-CG 3.4.3, which are also ACI 318-19 5.3.1.

    Gravity cases of one role add up; wind and seismic ones are alternatives.
    """

    def all_of(role: Role, factor: float, symbol: str) -> list[tuple[str, Terms]]:
        label = f"+{factor:g}{symbol}" if factor != 1 else f"+{symbol}"
        return [(label, dict.fromkeys(by_role[role], factor))] if by_role[role] else []

    def one_of(role: Role, factor: float) -> list[tuple[str, Terms]]:
        size = f"{factor:g}·" * (factor != 1)
        return [
            (f"{mark}{size}{names[case]}", {case: sign * factor})
            for case in by_role[role]
            for mark, sign in ((("±", 1),) if case in both_ways else (("+", 1), ("-", -1)))
        ]

    def roof(factor: float) -> list[tuple[str, Terms]]:
        return all_of(Role.ROOF, factor, "Lr") + all_of(Role.SNOW, factor, "S")

    nothing: list[tuple[str, Terms]] = [("", {})]
    dead, light, live = (
        all_of(Role.DEAD, 1.2, "D"),
        all_of(Role.DEAD, 0.9, "D"),
        all_of(Role.LIVE, 1, "L") or nothing,
    )
    recipes = [
        [all_of(Role.DEAD, 1.4, "D")],
        [dead, all_of(Role.LIVE, 1.6, "L"), roof(0.5) or nothing],
        [dead, roof(1.6), live + one_of(Role.WIND, 0.5)],
        [dead, one_of(Role.WIND, 1), live, roof(0.5) or nothing],
        [light, one_of(Role.WIND, 1)],
    ]
    for main, other in ((Role.SEISMIC_X, Role.SEISMIC_Y), (Role.SEISMIC_Y, Role.SEISMIC_X)):
        quake = [one_of(main, 1), one_of(other, 0.3) or nothing]
        recipes += [[dead, live, all_of(Role.SNOW, 0.2, "S") or nothing, *quake], [light, *quake]]
    return {
        "".join(label for label, _ in parts).lstrip("+"): {
            case: factor for _, terms in parts for case, factor in terms.items()
        }
        for recipe in recipes
        for parts in product(*recipe)
    }
