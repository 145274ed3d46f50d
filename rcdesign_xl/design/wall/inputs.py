"""A wall, with its length along X. Its vertical bars stand in rows across the thickness."""

from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from rcdesign_xl.codes.aci318_19 import walls
from rcdesign_xl.design.common import Materials
from rcdesign_xl.drawing import CutBar

NO_LOADS = "Faltan las combinaciones de carga."


@dataclass(frozen=True)
class WallLoad:
    """One factored combination, with compression positive. Mu and Vu are in the wall's plane."""

    Pu: float
    Mu: float
    Vu: float
    Mu_across: float = 0.0
    name: str = ""


@dataclass(frozen=True)
class Ends:
    """The vertical bars of each end: a pair to a row."""

    rows: int
    bar: float
    pitch: float | None = None  # None spaces all the wall's rows evenly
    edge: float | None = None  # to the first row; None puts it against the hoop
    middle_bars: int = 0  # between the pair, in the first row and in the last
    middle_bar: float = 0.0


@dataclass(frozen=True)
class Hoops:
    """Round the bars of each end."""

    diameter: float
    spacing: float  # within the height where the bars may yield
    spacing_above: float | None = None
    legs_across: int = 2
    legs_along: int = 2
    height: float | None = None  # over which `spacing` is kept; None takes the least allowed


@dataclass(frozen=True)
class Wall:
    lw: float
    bw: float
    hw: float  # above the critical section
    storeys: int
    rows: int  # the ends' included
    web_bar: float
    ends: Ends
    horizontal_bar: float
    horizontal_spacing: float
    materials: Materials
    _: KW_ONLY
    curtains: int = 2
    hoops: Hoops | None = None
    hu: float | None = None
    loads: tuple[WallLoad, ...] = ()
    continuous: bool = True  # from base to top, with one critical section
    one_of_several: bool = False  # segments that share a lateral force
    roof_displacement: float | None = None  # inelastic
    R: float | None = None
    T: float | None = None
    seismic: bool = True  # else it carries gravity only

    @property
    def Ag(self) -> float:
        return self.lw * self.bw

    @property
    def slender(self) -> bool:
        return self.hw / self.lw >= walls.SLENDER

    @property
    def by_displacement(self) -> bool:
        """Whether it is within the scope of 18.10.6.2."""
        return self.continuous and self.slender

    @property
    def tie(self) -> float:
        """The thickest bar outside the end's vertical ones."""
        return max(self.horizontal_bar, self.hoops.diameter if self.hoops else 0)

    @property
    def inset(self) -> float:
        """From a face to the centres of the end's bars."""
        return self.materials.cover + self.tie + self.ends.bar / 2

    @property
    def edge(self) -> float:
        return self.ends.edge or self.inset

    @property
    def end_pitch(self) -> float:
        return self.ends.pitch or (self.lw - 2 * self.edge) / (self.rows - 1)

    @property
    def end_span(self) -> float:
        """From the end's first row to its last."""
        return (self.ends.rows - 1) * self.end_pitch

    @property
    def web_pitch(self) -> float:
        return (self.lw - 2 * (self.edge + self.end_span)) / (self.rows - 2 * self.ends.rows + 1)

    @property
    def across_pitch(self) -> float:
        """Between the bars of the end's first row."""
        return (self.bw - 2 * self.inset) / (self.ends.middle_bars + 1)

    @property
    def boundary_length(self) -> float:
        """From the wall's end to the outside of the hoop."""
        return self.edge + self.end_span + self.ends.bar / 2 + (self.hoops.diameter if self.hoops else 0)

    @cached_property
    def end_bars(self) -> tuple[CutBar, ...]:
        """Of the end at −X, with the wall's centre at the origin."""
        ends, first, y = self.ends, self.edge - self.lw / 2, self.bw / 2 - self.inset
        pairs = [
            CutBar(first + i * self.end_pitch, side * y, ends.bar)
            for i in range(ends.rows)
            for side in (-1, 1)
        ]
        return *pairs, *(
            CutBar(x, j * self.across_pitch - y, ends.middle_bar)
            for x in dict.fromkeys((first, first + self.end_span))
            for j in range(1, ends.middle_bars + 1)
        )

    @cached_property
    def bars(self) -> tuple[CutBar, ...]:
        start = self.edge + self.end_span - self.lw / 2
        y = self.bw / 2 - self.materials.cover - self.horizontal_bar - self.web_bar / 2
        web = [
            CutBar(start + i * self.web_pitch, at, self.web_bar)
            for i in range(1, self.rows - 2 * self.ends.rows + 1)
            for at in ((-y, y) if self.curtains == 2 else (0.0,))
        ]
        return *self.end_bars, *web, *(CutBar(-bar.x, bar.y, bar.diameter) for bar in self.end_bars)

    def name_of(self, load: WallLoad) -> str:
        return load.name or f"n.º {self.loads.index(load) + 1}"
