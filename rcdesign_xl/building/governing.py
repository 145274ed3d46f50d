"""From all the demands on a member, those that its checks need."""

from dataclasses import dataclass, replace

import numpy as np

from rcdesign_xl.building.loads import M2, M3, V2, V3, Demands, P, T
from rcdesign_xl.calculation import Calculation
from rcdesign_xl.design.beam import Beam, Station
from rcdesign_xl.design.column import Column, Load, interaction_of
from rcdesign_xl.design.column.magnified import check_slenderness, design_moments
from rcdesign_xl.design.polygon import Polygon
from rcdesign_xl.design.wall import Wall, WallLoad
from rcdesign_xl.section.geometry import Array

_SCREENED_WITHIN = 0.02  # of the worst rough ratio; the rough ones are good to 0.005
_MOST_CANDIDATES = 40


@dataclass(frozen=True)
class Origin:
    combination: str
    station: float


# By a load's name, or by the start of a check's title.
Origins = dict[str, Origin]


def _origin(demands: Demands, row: int) -> Origin:
    return Origin(demands.names[demands.combination[row]], float(demands.station[row]))


def _corners(demands: Demands) -> tuple[Array, Array]:
    """Each row at its least and at its most P, with every other component at its largest size.

    These two are the worst of the eight corners in a symmetric section; any other is tried with both signs.
    """
    twice = np.flatnonzero(demands.low[:, P] != demands.high[:, P])
    rows = np.concatenate((np.arange(len(demands.low)), twice))
    values = np.maximum(np.abs(demands.low), np.abs(demands.high))[rows]
    values[:, P] = np.concatenate((demands.low[:, P], demands.high[twice, P]))
    return rows.astype(float), values


def _named(demands: Demands, row: float, origins: Origins) -> str:
    origin = _origin(demands, int(row))
    name = f"{origin.combination} @ {origin.station / 1000:.2f} m"
    origins[name] = origin
    return name


def loaded_column(column: Column, demands: Demands) -> tuple[Column, Origins]:
    """With the loads of the worst ratio, and the extremes of axial force and of shear."""
    rows, values = _corners(demands)
    trials, owner = values[:, [P, M3, M2]], np.arange(len(values))
    if slender := check_slenderness(Calculation(), replace(column, loads=())):
        loads = (Load(*row) for row in trials.tolist())
        trials = np.array(
            [(load.Pu, x.moment, y.moment) for load in loads for x, y in design_moments(load, slender)]
        )
        owner = np.repeat(owner, len(slender))
    ratios = interaction_of(column).ratios(*np.nan_to_num(trials, posinf=1e15).T, rough=True).ratio
    worst = [
        i
        for i in np.argsort(-ratios)[:_MOST_CANDIDATES]
        if ratios[i] >= (1 - _SCREENED_WITHIN) * ratios.max()
    ]
    measures = (
        values[:, P],
        -values[:, P],
        values[:, V2],
        values[:, V3],
        values[:, V2] * values[:, V3],
        np.hypot(values[:, V2], values[:, V3]),
    )
    chosen = dict.fromkeys([*owner[worst].tolist(), *(int(measure.argmax()) for measure in measures)])
    origins = {
        f"Cortante en {way}": _origin(demands, int(rows[values[:, shear].argmax()]))
        for way, shear in (("X", V3), ("Y", V2))
    }
    loads_kept = tuple(
        Load(at[P], at[M3], at[M2], at[V3], at[V2], _named(demands, rows[i], origins))
        for i in chosen
        for at in [values[i].tolist()]
    )
    return replace(column, loads=loads_kept), origins


def loaded_wall(wall: Wall, demands: Demands) -> tuple[Wall, Origins]:
    rows, values = _corners(demands)
    origins: Origins = {}
    loads = (
        WallLoad(at[P], at[M3], at[V2], at[M2], _named(demands, row, origins), at[V3])
        for row, at in zip(rows, values.tolist(), strict=True)
    )
    return replace(wall, loads=tuple(dict.fromkeys(loads))), origins


def loaded_polygon(polygon: Polygon, demands: Demands) -> tuple[Polygon, Origins]:
    """Its Y lies along local 2, as a column's does."""
    rows, values = _corners(demands)
    origins: Origins = {}
    loads = (
        Load(at[P], at[M3], at[M2], name=_named(demands, row, origins))
        for row, at in zip(rows, values.tolist(), strict=True)
    )
    return replace(polygon, loads=tuple(dict.fromkeys(loads)), signed=False), origins


def loaded_beam(beam: Beam, demands: Demands) -> tuple[Beam, Origins]:
    """Each end answers for its quarter of the span, and the middle for the half between them."""
    start, reach = demands.station.min(), np.ptp(demands.station)
    along = (demands.station - start) / reach if reach else np.full(len(demands.station), np.nan)
    zones = {
        Station.LEFT: ~(along > 0.25),
        Station.MIDDLE: ~((along < 0.25) | (along > 0.75)),
        Station.RIGHT: ~(along < 0.75),
    }
    origins, faces = {"Cortante": _origin(demands, int(demands.size(V2).argmax()))}, {}
    origins["Torsión"] = _origin(demands, int(demands.size(T).argmax()))
    for place, face in beam.faces.items():
        moments = np.where(
            zones[place.station], -demands.low[:, M3] if place.top else demands.high[:, M3], -np.inf
        )
        row = int(moments.argmax())
        faces[place] = replace(face, Mu=max(float(moments[row]), 0.0) if zones[place.station].any() else None)
        origins[f"Flexión, {place}"] = _origin(demands, row)
    loaded = replace(
        beam,
        faces=faces,
        wu=_carried_load(demands) / beam.ln if reach else None,
        Vu=float(demands.size(V2).max()),
        Tu=float(demands.size(T).max()),
        compression=max(float(demands.high[:, P].max()), 0.0),
        tension=max(-float(demands.low[:, P].min()), 0.0),
    )
    return loaded, origins


def _carried_load(demands: Demands) -> float:
    """The most that the shear changes along the span in any one combination: all the load on it."""
    middle = (demands.low[:, V2] + demands.high[:, V2]) / 2
    least, most = np.full(len(demands.names), np.inf), np.full(len(demands.names), -np.inf)
    np.minimum.at(least, demands.combination, middle)
    np.maximum.at(most, demands.combination, middle)
    return float((most - least).max())
