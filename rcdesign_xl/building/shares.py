"""How the analysis divides the moment of a joint's beams between its two columns."""

import numpy as np

from rcdesign_xl.building import governing
from rcdesign_xl.building.contacts import off_axis
from rcdesign_xl.building.inventory import Inventory, NotCheckable
from rcdesign_xl.building.loads import V2, V3, Demands, Loads
from rcdesign_xl.building.storeys import reach_of
from rcdesign_xl.building.topology import Part
from rcdesign_xl.design.column import Direction
from rcdesign_xl.unknowns import Guess

_SHEAR = {Direction.X: V3, Direction.Y: V2}
_MOST = 20.0  # where the two columns all but balance each other; it leaves the column to hinge


def share_of(inventory: Inventory, neighbour: Part | None, own: Part, way: Direction, guess: Guess) -> float:
    """All of it, if that is not known; and more than all, where the neighbour bends with the beams."""
    if neighbour is None:
        return 1.0
    parts = own, neighbour
    angles = [inventory.angle(stack.piece(number).index) for stack, number in parts]
    try:
        loads = [reach_of(inventory, part, guess).loads(inventory, guess.aside()) for part in parts]
    except NotCheckable:
        return 1.0
    at_head = own[1] < neighbour[1]
    mine, theirs = _sway(inventory, loads[0])[at_head], _sway(inventory, loads[1])[not at_head]
    turned = off_axis(angles[0] or 0.0, angles[1] or 0.0) > 45
    # With no angle, either of its axes may be the one along these beams.
    ways = list(Direction) if angles[0] is None else [way]
    pairs = [(mine[each], theirs[each.other if turned else each]) for each in ways]
    return max((_share(a, b) for a, b in pairs if a or b), default=1.0)


def _share(mine: float, theirs: float) -> float:
    if mine > 0 > theirs:
        return mine / max(abs(mine + theirs), mine / _MOST)
    return abs(mine) / (abs(mine) + abs(theirs))


def _sway(inventory: Inventory, loads: Loads) -> tuple[dict[Direction, float], dict[Direction, float]]:
    return inventory.lasting((loads, "sway"), lambda: _end_moments(loads.demands))


def _end_moments(demands: Demands) -> tuple[dict[Direction, float], dict[Direction, float]]:
    """At the foot and at the head. With no inflection point, the lesser is negative.

    A spectrum gives no signs, so it is the shear that tells: times the length, it is their sum or their difference.
    """
    foot, head = (governing.sway_moments(demands, at_head) for at_head in (False, True))
    length = float(np.ptp(demands.station))
    for way, shear in _SHEAR.items():
        swing = float(demands.high[:, shear].max() - demands.low[:, shear].min()) / 2
        lesser, greater = sorted((foot[way], head[way]))
        if (greater - lesser) / 2 < swing * length < greater:
            (foot if foot[way] < head[way] else head)[way] = -lesser
    return foot, head
