"""A rectangular column of a special frame.

`b` lies along X and `h` along Y. Mux turns about X, so it bends over `h` and goes with Vuy and with
the beams that run along Y. Compression is positive.
"""

from dataclasses import KW_ONLY, dataclass
from enum import Enum
from functools import cached_property

from rcdesign_xl.codes.aci318_19.materials import bar_area
from rcdesign_xl.design.common import Materials
from rcdesign_xl.drawing import CutBar

# Why a check could not be made.
NO_LOADS = "Faltan las combinaciones de carga."
NO_HEIGHT = "Falta la altura libre de la columna."


class Direction(Enum):
    """The way that a shear, a beam or a hoop's leg runs."""

    X = "X"
    Y = "Y"

    @property
    def other(self) -> "Direction":
        return Direction.Y if self is Direction.X else Direction.X


@dataclass(frozen=True)
class Load:
    """One factored combination. A shear of None was not given."""

    Pu: float
    Mux: float = 0.0
    Muy: float = 0.0
    Vux: float | None = 0.0
    Vuy: float | None = 0.0
    name: str = ""

    def moment(self, direction: Direction) -> float:
        """The one that bends the column in this direction."""
        return self.Muy if direction is Direction.X else self.Mux

    def shear(self, direction: Direction) -> float | None:
        return self.Vux if direction is Direction.X else self.Vuy


@dataclass(frozen=True)
class Framing:
    """How the column is held when the building sways in one direction."""

    beams: int = 2  # that frame into each end: 0, 1 or 2
    k: float = 1.0
    braced: bool = False
    end_moment_ratio: float | None = None  # M1/M2, negative in single curvature
    beams_Mpr_top: float | None = None  # ΣMpr of the beams at that joint, if known
    beams_Mpr_bottom: float | None = None


@dataclass(frozen=True)
class Column:
    b: float
    h: float
    bars_b: int  # along each face of length b, corners included
    bars_h: int
    bar: float  # diameter
    hoop: float  # diameter of hoops and crossties
    materials: Materials
    _: KW_ONLY
    legs_x: int = 2  # legs that run along X: they hold bars of the faces of length h
    legs_y: int = 2
    spacing: float = 100.0  # of the hoops within ℓo
    spacing_outside: float = 150.0
    confined_length: float | None = None  # ℓo as detailed; None takes the least allowed
    clear_height: float | None = None  # ℓu
    loads: tuple[Load, ...] = ()
    on_foundation: bool = False
    at_roof: bool = False
    framing_x: Framing = Framing()
    framing_y: Framing = Framing()
    share_top: float | None = None  # of the beams' ΣMpr; None is 1/2, or 1 at a roof
    share_bottom: float | None = None
    sustained: float = 0.6  # βdns
    seismic: bool = True  # else it carries gravity only

    @property
    def Ag(self) -> float:
        return self.b * self.h

    @property
    def bar_count(self) -> int:
        return 2 * (self.bars_b + self.bars_h) - 4

    @property
    def Ast(self) -> float:
        return self.bar_count * bar_area(self.bar)

    @property
    def edge(self) -> float:
        """From a face to the centres of its bars."""
        return self.materials.cover + self.hoop + self.bar / 2

    def depth(self, direction: Direction) -> float:
        return self.b if direction is Direction.X else self.h

    def width(self, direction: Direction) -> float:
        return self.depth(direction.other)

    def bars_along(self, direction: Direction) -> int:
        return self.bars_b if direction is Direction.X else self.bars_h

    def pitch(self, direction: Direction) -> float:
        """Between the centres of the bars of a face that runs this way."""
        return (self.depth(direction) - 2 * self.edge) / (self.bars_along(direction) - 1)

    def legs(self, direction: Direction) -> int:
        return self.legs_x if direction is Direction.X else self.legs_y

    def framing(self, direction: Direction) -> Framing:
        return self.framing_x if direction is Direction.X else self.framing_y

    def position(self, direction: Direction, index: int) -> float:
        """The coordinate, from the section's centre, of a face's bar."""
        return (index - (self.bars_along(direction) - 1) / 2) * self.pitch(direction)

    @cached_property
    def bars(self) -> tuple[CutBar, ...]:
        return tuple(
            CutBar(self.position(Direction.X, i), self.position(Direction.Y, j), self.bar)
            for i in range(self.bars_b)
            for j in range(self.bars_h)
            if i in (0, self.bars_b - 1) or j in (0, self.bars_h - 1)
        )
