"""A beam's largest sagging moments, where they fall between its stations."""

from dataclasses import replace

import numpy as np

from rcdesign_xl.building.loads import M3, V2, Demands

_APART = 1.0  # mm
_LEAST_LOAD = 1e-9  # N/mm


def peaks_between(demands: Demands, zone: tuple[float, float]) -> Demands:
    """A row at each peak, and another as near to it as `zone` comes. Only their upper M3 is their own.

    The shear that is lost between two stations is a uniform load, as heavy as that on either side allows,
    and one point load, which stands where the two moments put it. No other load of that kind peaks higher.
    """
    order = np.lexsort((demands.station.round(), demands.combination))
    x, combination = demands.station[order], demands.combination[order]
    real = (np.diff(combination) == 0) & (np.diff(x) > _APART)
    left, right = order[:-1][real], order[1:][real]
    V, M, high = -demands.middle(V2), demands.middle(M3), demands.high[:, M3]
    length = demands.station[right] - demands.station[left]
    chord = (M[right] - M[left]) / length
    # Typed forces may follow the other convention, in which the shear falls along the span.
    if (V[left] - V[right]).sum() < 0 and (chord * (V[left] + V[right])).sum() <= 0:
        V = -V
    slope = (high[right] - high[left]) / length
    at = np.flatnonzero((slope + V[left] - chord > 0) & (slope + V[right] - chord < 0))
    load = np.maximum((V[left] - V[right]) / length, _LEAST_LOAD)
    joins = np.concatenate(([False], np.diff(demands.combination[left]) == 0, [False]))
    before, after = (
        np.where(joins[at], load[at - 1], np.inf),
        np.where(joins[at + 1], np.roll(load, -1)[at], np.inf),
    )
    w = np.minimum(load[at], np.minimum(before, after))
    w[np.isinf(before) & np.isinf(after)] = _LEAST_LOAD
    left, length, slope = left[at], length[at], slope[at]
    point = (load[at] - w) * length
    # The reactions of the stretch as a simple span, and where the point load stands.
    on_left = np.clip(V[left] - chord[at] - w * length / 2, 0, point)
    a, b = w * length / 2 + on_left, w * length / 2 + point - on_left
    under = length * (1 - on_left / np.maximum(point, _LEAST_LOAD))
    peak = np.clip(np.clip(under, length - (b - slope) / w, (a + slope) / w), 0, length)
    start = demands.station[left]
    t = np.stack((peak, np.clip(np.clip(start + peak, *zone) - start, 0, length)))
    rest = length - t
    moment = high[left] + slope * t + np.minimum(a * t - w * t**2 / 2, b * rest - w * rest**2 / 2)
    rows = demands.take(np.tile(left, 2))
    rows.high[:, M3] = moment.ravel()
    return replace(rows, station=(start + t).ravel())
