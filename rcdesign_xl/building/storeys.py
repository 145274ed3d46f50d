"""Which levels brace a stack of columns, and so where each physical column begins and ends."""

from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from itertools import chain

import numpy as np

from rcdesign_xl.building.arms import SQUARE, arms_at, heading_of, is_cantilever
from rcdesign_xl.building.contacts import off_axis
from rcdesign_xl.building.inventory import Inventory, NotCheckable
from rcdesign_xl.building.levels import Level
from rcdesign_xl.building.lines import SAME_POINT, Piece, pieces_within, stretch_within
from rcdesign_xl.building.loads import M2, M3, Loads, P
from rcdesign_xl.building.topology import Part, Stack
from rcdesign_xl.design.column import Direction
from rcdesign_xl.unknowns import Guess

_NO_LOAD, _NO_MOMENT = 5e3, 1e6  # N and N·mm: about what a railing puts on a post
_LOWEST_STOREY = 2000.0  # mm


class Top(Enum):
    """What keeps the head of a column from swaying."""

    HELD = "held"
    FREE = "free"  # nothing, though it may carry a floor
    BARE = "bare"  # nothing: it is a post or a starter


@dataclass(frozen=True)
class Reach:
    """From one level of a stack to another."""

    stack: Stack
    low: int
    high: int

    @property
    def foot(self) -> Level:
        return self.stack.levels[self.low]

    @property
    def head(self) -> Level:
        return self.stack.levels[self.high]

    @property
    def height(self) -> float:
        return self.head.z - self.foot.z

    @property
    def stretch(self) -> float:
        """Its length over its height."""
        return stretch_within(self.pieces, self.foot.z, self.head.z)

    @cached_property
    def pieces(self) -> list[Piece]:
        return pieces_within(self.stack.line, self.foot.z, self.head.z)

    @property
    def above(self) -> Part | None:
        return (self.stack, self.high) if self.high < len(self.stack.levels) - 1 else None

    @property
    def below(self) -> Part | None:
        return (self.stack, self.low - 1) if self.low else None

    def loads(self, inventory: Inventory, guess: Guess) -> Loads:
        return inventory.loads_along(self.pieces, self.foot.z, self.head.z, guess)


def _is_framed(inventory: Inventory, level: Level, heading: float | None) -> bool:
    """By beams or walls. With no `heading`, in any direction."""
    beams = (arm.heading for arm in arms_at(inventory, level) if not is_cantilever(inventory, arm))
    return any(heading is None or off_axis(each, heading) < 90 - SQUARE for each in chain(level.walls, beams))


def _braces(inventory: Inventory, stack: Stack, number: int, heading: float | None, guess: Guess) -> bool:
    level = stack.levels[number]
    if _is_framed(inventory, level, heading):
        return True
    if level.slab is not None:
        return level.slab
    lower, upper = stack.under(number), stack.over(number)
    if not level.arms and lower is not upper and inventory.is_mere_cut(lower, upper):
        return False
    return guess(inventory.facts.levels_brace)


def reach_of(
    inventory: Inventory, part: Part, guess: Guess, turn: float = 0.0, way: Direction | None = None
) -> Reach:
    """Between the levels that brace this part that `way`, or else in any direction."""
    (stack, low), high = part, part[1] + 1
    heading = None if way is None else heading_of(turn, way)
    while low and not _braces(inventory, stack, low, heading, guess):
        low -= 1
    while high < len(stack.levels) - 1 and not _braces(inventory, stack, high, heading, guess):
        high += 1
    return Reach(stack, low, high)


def top_of(inventory: Inventory, stack: Stack, number: int, heading: float | None, guess: Guess) -> Top:
    """Of what rises from this level. A level that the model shows nothing at holds no column that it does not load."""
    levels = stack.levels[number + 1 :]
    if any(level.slab or _is_framed(inventory, level, heading) for level in levels):
        return Top.HELD
    if is_post(inventory, stack, number):
        return Top.BARE
    if inventory.frame.has_loose_beams or (inventory.frame.lacks_beams and levels[-1].slab is None):
        return Top.HELD  # by the beams that were not exported
    return Top.HELD if guess(inventory.facts.levels_brace) else Top.FREE


def is_post(inventory: Inventory, stack: Stack, number: int) -> bool:
    """Whether all that rises from this level stands free, and carries no floor."""
    if any(level.arms or level.slab or level.walls for level in stack.levels[number + 1 :]):
        return False
    rest = Reach(stack, number, len(stack.levels) - 1)
    if number + 1 < rest.high and not is_post(
        inventory, stack, rest.high - 1
    ):  # spares joining all its loads
        return False
    return inventory.lasting(("post", stack, number), lambda: _is_bare(inventory, rest))


def _is_bare(inventory: Inventory, reach: Reach) -> bool:
    """Whether its head has no moment, and neither that nor a level on the way can be a floor."""
    try:
        demands = reach.loads(inventory, Guess()).demands
    except NotCheckable:
        return False
    head = demands.take(demands.station > reach.height * reach.stretch - SAME_POINT)
    pieces = reach.pieces
    too_short = reach.height < _LOWEST_STOREY and not inventory.frame.lacks_beams
    return bool(
        len(head)
        and (too_short or head.size(P).max() <= _NO_LOAD)
        and np.maximum(head.size(M2), head.size(M3)).max() <= _NO_MOMENT
        and (demands.size(P).max() <= _NO_LOAD or all(map(inventory.is_mere_cut, pieces, pieces[1:])))
    )
