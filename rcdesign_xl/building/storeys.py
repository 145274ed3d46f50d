"""Which levels brace a stack of columns, and so where each physical column begins and ends."""

from dataclasses import dataclass

from rcdesign_xl.building.arms import SQUARE, arms_at, heading_of, is_cantilever
from rcdesign_xl.building.contacts import off_axis
from rcdesign_xl.building.inventory import Inventory
from rcdesign_xl.building.lines import Piece, pieces_within
from rcdesign_xl.building.loads import Loads
from rcdesign_xl.building.topology import Level, Part, Stack
from rcdesign_xl.design.column import Direction
from rcdesign_xl.unknowns import Guess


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


def _braces(inventory: Inventory, stack: Stack, number: int, heading: float | None, guess: Guess) -> bool:
    """With no `heading`, in any direction."""
    level = stack.levels[number]
    beams = (arm.heading for arm in arms_at(inventory, level) if not is_cantilever(inventory, arm))
    if any(heading is None or off_axis(each, heading) < 90 - SQUARE for each in (*beams, *level.walls)):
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
