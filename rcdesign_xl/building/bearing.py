"""Which of the columns and walls that a beam touches hold it, and which it carries.

The drawing does not tell a column on a footing, with its tie beams, from one planted on a beam. The forces do:
a support makes the beam's shear jump upward.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from rcdesign_xl.building import span_loads
from rcdesign_xl.building.contacts import Contact, Uprights
from rcdesign_xl.building.lines import SAME_POINT, Line
from rcdesign_xl.building.loads import DEAD, Loads, P
from rcdesign_xl.section.geometry import Array

LoadsOf = Callable[[int], Loads | None]

_NOISE = 0.05  # of the beams' largest shear


def shear_along(line: Line, loads_of: LoadsOf) -> tuple[Array, Array]:
    """Stations and the vertical shear under gravity, which is nought just outside both ends, and NaN with no forces."""
    stations, shears = [np.zeros(1)], [np.zeros(1)]
    for piece in line:
        loads = loads_of(piece.index)
        rise = (piece.end[2] - piece.start[2]) / piece.length
        found = span_loads.vertical_shear(loads, -rise if piece.backwards else rise) if loads else None
        x, V = found or (np.array([0, piece.length]), np.full(2, np.nan))
        stations.append(piece.until - x[::-1] if piece.backwards else piece.at + x)
        shears.append(-V[::-1] if piece.backwards else V)
    return np.concatenate((*stations, [line[-1].until])), np.concatenate((*shears, [0.0]))


def _reaction(x: Array, V: Array, contact: Contact) -> float:
    """Upward, on the beam. A lone station at an edge may belong to either side, so the next one is taken."""
    start, end = np.clip((contact.start, contact.end), 0, x[-1])
    first, last = int(np.searchsorted(x, start - SAME_POINT)), int(np.searchsorted(x, end + SAME_POINT)) - 1
    before = first if first < last and x[first] <= start + SAME_POINT else max(first - 1, 0)
    after = last if first < last and x[last] >= end - SAME_POINT else min(last + 1, len(x) - 1)
    return float(V[after] - V[before])


def _weight_on(loads: Loads | None) -> float:
    """An upright's compression, under the load that `shear_along` takes."""
    if loads is None:
        return 0.0
    rows = loads.demands
    if steady := loads.steady:
        rows = steady.take(steady.combination == steady.names.index(DEAD))
    return float(rows.middle(P).mean())


def _touch(a: Contact, b: Contact) -> bool:
    return a.start <= b.end + SAME_POINT and b.start <= a.end + SAME_POINT


def sort_contacts(
    lines: Sequence[Line], contacts: Sequence[list[Contact]], uprights: Sequence[Uprights], loads_of: LoadsOf
) -> tuple[list[list[Contact]], list[list[Contact]]]:
    """Each line's supports, and what stands on it. With no forces to tell, whatever it touches holds it."""
    base = min((piece.start[2] for each in uprights for piece in each.pieces), default=0.0)
    shear = cache(lambda number: shear_along(lines[number], loads_of))

    def push(number: int, contact: Contact) -> float:
        return _reaction(*shear(number), contact)

    def is_planted(upright: int, met: list[tuple[int, Contact]]) -> bool:
        pushes = [push(*each) for each in met]
        up = float(np.nansum(pushes))
        if np.isnan(pushes).all():
            return False
        noise = _NOISE * max(float(np.nanmax(np.abs(shear(n)[1]))) for n, _ in met)
        if met[0][1].z <= base + SAME_POINT:
            # A foundation beam is pushed down by all its columns, and still spans between them.
            return up < -noise and any(push(n, other) > noise for n, _ in met for other in contacts[n])
        # On a footing, the ground takes both its own load and that of the beams.
        return up < -noise or _weight_on(loads_of(upright)) + up / 2 < noise

    def passes_by(number: int, contact: Contact) -> bool:
        """A column beside the span, which the model does not join to it."""
        within = contact.extent[0] > 0 and contact.extent[1] < lines[number][-1].until
        return bool(contact.offset) and within and push(number, contact) < 0

    supports: list[list[Contact]] = [[] for _ in lines]
    carried: list[list[Contact]] = [[] for _ in lines]
    in_doubt: dict[int, list[tuple[int, Contact]]] = defaultdict(list)
    for number, own in enumerate(contacts):
        below = [each for each in own if not each.stands and not passes_by(number, each)]
        supports[number] += below
        for contact in (each for each in own if each.stands):
            if any(_touch(contact, each) for each in below):
                (supports if contact.wall is None else carried)[number].append(contact)
            else:
                in_doubt[contact.upright].append((number, contact))
    for upright, met in in_doubt.items():
        into = carried if is_planted(upright, met) else supports
        for number, contact in met:
            into[number].append(contact)
    return supports, carried
