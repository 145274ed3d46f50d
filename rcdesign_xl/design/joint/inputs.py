"""A joint: the column below it, the one above, and up to four beams."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass

from rcdesign_xl.calculation import within
from rcdesign_xl.design.column import Column, Direction


@dataclass(frozen=True)
class BeamEnd:
    """What a joint needs to know of a beam at its face. Negative bending puts the top in tension."""

    bw: float
    h: float
    length: float  # past the column's face
    fy: float
    largest_bar: float
    As_top: float
    As_bottom: float
    Mn_negative: float  # with the slab's steel
    Mn_positive: float
    Mpr_negative: float
    Mpr_positive: float
    offset: float = 0.0  # of its axis from the column's

    @property
    def is_stub(self) -> bool:
        """Too short to continue a beam (15.2.7) or to confine the joint (15.2.8)."""
        return not within(self.h, self.length)


Pair = tuple[BeamEnd | None, BeamEnd | None]  # on the − side and on the + side


@dataclass(frozen=True)
class Joint:
    column: Column  # below the joint; its section and hoops run through it
    above: Column | None  # None at a roof
    beams: Mapping[Direction, Pair]
    height_below: float
    height_above: float
    _: KW_ONLY
    hoop_spacing: float | None = None  # None takes the column's within ℓo
    upper_moments: Mapping[Direction, float] | None = None  # the upper column's least Mn, if it is given
    column_extends: bool = False  # above a roof, by 15.2.6
    beams_extend: frozenset[Direction] = frozenset()  # past an exterior joint, by 15.2.7
    axes: Mapping[Direction, str] | None = None  # what the texts call each direction, if not X and Y

    def name(self, direction: Direction) -> str:
        return (self.axes or {}).get(direction, direction.value)

    def side(self, direction: Direction) -> float:
        """A circular column counts as the square of its area (15.4.2.4)."""
        return math.sqrt(self.column.Ag) if self.column.circular else self.column.depth(direction)

    def along(self, direction: Direction) -> list[BeamEnd]:
        return [beam for beam in self.beams.get(direction, ()) if beam]

    def is_crossed(self, direction: Direction) -> bool:
        """Whether a beam goes on past both faces."""
        return sum(not beam.is_stub for beam in self.along(direction)) == 2

    def sways(self, direction: Direction) -> dict[str, Pair]:
        """For each sense, the beam with its top in tension and the one with its bottom in tension."""
        before, after = self.beams.get(direction, (None, None))
        return {f"+{self.name(direction)}": (before, after), f"−{self.name(direction)}": (after, before)}

    @property
    def kind(self) -> str:
        sides = sorted(sum(not beam.is_stub for beam in self.along(direction)) for direction in Direction)
        place = "Interior" if sides in ([2, 2], [0, 2]) else "De esquina" if sides == [1, 1] else "Exterior"
        return place + (", de cubierta" if self.above is None else "")
