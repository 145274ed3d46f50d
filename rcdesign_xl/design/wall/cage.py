"""A ring of vertical bars that one hoop can enclose: a wall's end, or a flange."""

from dataclasses import dataclass
from itertools import pairwise

from rcdesign_xl.codes.aci318_19.materials import bar_area
from rcdesign_xl.design.detailing_shapes import clear_in_row, crosstie, evenly_held, hoop
from rcdesign_xl.drawing import CutBar, Polyline


@dataclass(frozen=True)
class Cage:
    """Rows run across the wall. Each has its two outer bars; the first and the last, middle ones too."""

    name: str  # to tell it from another at the same end
    x: float  # of its first row
    y: float  # of its lowest bars
    rows: int
    pitch: float
    across: int  # bars in its first row
    across_pitch: float
    bar: float
    middle_bar: float
    legs_across: int
    legs_along: int
    margin: float  # of concrete, before its first row
    length: float  # of the concrete that it confines
    width: float
    thickness: float  # of the wall or flange that it lies in

    @property
    def span(self) -> float:
        return (self.rows - 1) * self.pitch

    @property
    def breadth(self) -> float:
        return (self.across - 1) * self.across_pitch

    @property
    def bars(self) -> list[CutBar]:
        outer = [
            CutBar(self.x + i * self.pitch, y, self.bar)
            for i in range(self.rows)
            for y in (self.y, self.y + self.breadth)
        ]
        return outer + [
            CutBar(x, self.y + j * self.across_pitch, self.middle_bar)
            for x in (self.x, self.x + self.span)
            for j in range(1, self.across - 1)
        ]

    @property
    def steel(self) -> float:
        return 2 * (self.rows * bar_area(self.bar) + (self.across - 2) * bar_area(self.middle_bar))

    @property
    def thinnest(self) -> float:
        return min(self.bar, self.middle_bar) if self.across > 2 else self.bar

    @property
    def thickest(self) -> float:
        return max(self.bar, self.middle_bar) if self.across > 2 else self.bar

    @property
    def clear_gap(self) -> float:
        across = clear_in_row(self.across, self.across_pitch, self.bar, self.middle_bar)
        return min(self.pitch - self.bar, across)

    @property
    def held_rows(self) -> list[int]:
        """A leg with no bar to hook round holds nothing."""
        return evenly_held(self.rows, min(self.legs_across, self.rows))

    @property
    def held_across(self) -> list[int]:
        return evenly_held(self.across, min(self.legs_along, self.across))

    @property
    def widest_gaps(self) -> tuple[int, int]:
        """The most bar pitches between held bars: along the wall, and across it."""
        along, across = (max(b - a for a, b in pairwise(held)) for held in (self.held_rows, self.held_across))
        return along, across

    def ties(self, diameter: float) -> list[Polyline]:
        """The hoop, then the crossties across the wall, then those along it."""
        last, top, out = self.x + self.span, self.y + self.breadth, self.bar / 2 + diameter
        rows = (self.x + i * self.pitch for i in self.held_rows[1:-1])
        levels = (self.y + j * self.across_pitch for j in self.held_across[1:-1])
        return [
            hoop(self.x - out, self.y - out, last + out, top + out, diameter, self.bar),
            *(crosstie((x, self.y), (x, top), diameter, self.bar) for x in rows),
            *(crosstie((self.x, y), (last, y), diameter, self.middle_bar) for y in levels),
        ]
