"""Kinds of quantity, and their units at the edge. The engine works in N, mm, MPa and s."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import Annotated, Literal

CM = 10.0
M = 1000.0
KN = 1000.0
KGF = 9.80665
TF = 1000 * KGF
TF_M = TF * M
KGF_CM2 = KGF / CM**2
GRAVITY = 9.81 * M  # mm/s², as the seismic codes round it


class Kind(Enum):
    RATIO = auto()
    PERCENT = auto()  # held as a fraction
    COUNT = auto()
    STRESS = auto()
    SIZE = auto()  # of a section, a cover or a spacing
    BAR = auto()  # a bar's diameter
    LENGTH = auto()  # of a span or a storey
    DISPLACEMENT = auto()
    AREA = auto()
    AREA_PER_LENGTH = auto()
    INERTIA = auto()
    RIGIDITY = auto()  # EI
    FORCE = auto()
    MOMENT = auto()
    LINE_LOAD = auto()
    TIME = auto()
    SPECTRAL = auto()  # an acceleration as a fraction of g
    ACCELERATION = auto()


# Annotating a rule with these tells the sheet how to show each number.
Ratio = Annotated[float, Kind.RATIO]
Percent = Annotated[float, Kind.PERCENT]
Count = Annotated[float, Kind.COUNT]
Stress = Annotated[float, Kind.STRESS]
Size = Annotated[float, Kind.SIZE]
BarSize = Annotated[float, Kind.BAR]
Length = Annotated[float, Kind.LENGTH]
Displacement = Annotated[float, Kind.DISPLACEMENT]
Area = Annotated[float, Kind.AREA]
AreaPerLength = Annotated[float, Kind.AREA_PER_LENGTH]
Inertia = Annotated[float, Kind.INERTIA]
Rigidity = Annotated[float, Kind.RIGIDITY]
Force = Annotated[float, Kind.FORCE]
Moment = Annotated[float, Kind.MOMENT]
LineLoad = Annotated[float, Kind.LINE_LOAD]
Time = Annotated[float, Kind.TIME]
Spectral = Annotated[float, Kind.SPECTRAL]
Acceleration = Annotated[float, Kind.ACCELERATION]


@dataclass(frozen=True)
class Quantity:
    value: float
    kind: Kind


@dataclass(frozen=True)
class Unit:
    label: str
    size: float  # in the engine's units
    decimals: int


@dataclass(frozen=True, eq=False)
class UnitSystem:
    name: str
    units: Mapping[Kind, Unit]

    def label(self, kind: Kind) -> str:
        return self.units[kind].label

    def to_engine(self, value: float, kind: Kind) -> float:
        return value * self.units[kind].size

    def from_engine(self, value: float, kind: Kind) -> float:
        return value / self.units[kind].size

    def rounded(self, value: float, kind: Kind) -> float:
        """The value as it is printed: the unit's decimals, and at least four significant digits."""
        shown = self.from_engine(value, kind)
        if not math.isfinite(shown):
            return shown
        if abs(shown) < 1e-9:
            return 0.0
        significant = 3 - math.floor(math.log10(abs(shown)))
        return round(shown, max(self.units[kind].decimals, significant))

    def show(self, value: float, kind: Kind, limit: Literal["max", "min"] | None = None) -> str:
        """The value with its unit. A `limit` is rounded to its safe side, so that typing it passes."""
        shown = self.rounded(value, kind)
        if limit and math.isfinite(shown):
            scale = 10 ** self.units[kind].decimals
            steps = round(self.from_engine(value, kind) * scale, 7)
            shown = (math.floor(steps) if limit == "max" else math.ceil(steps)) / scale
        return f"{plain(shown)} {self.label(kind)}".rstrip()


def plain(number: float) -> str:
    """A number with no exponent and no trailing zeros."""
    if math.isinf(number):
        return "∞" if number > 0 else "-∞"
    return f"{number + 0.0:.9f}"[:17].rstrip("0").rstrip(".") if abs(number) < 1e7 else f"{number:.0f}"


_COMMON = {
    Kind.RATIO: Unit("", 1, 3),
    Kind.PERCENT: Unit("%", 0.01, 3),
    Kind.COUNT: Unit("", 1, 0),
    Kind.BAR: Unit("mm", 1, 1),
    Kind.LENGTH: Unit("m", M, 2),
    Kind.DISPLACEMENT: Unit("mm", 1, 2),
    Kind.TIME: Unit("s", 1, 3),
    Kind.SPECTRAL: Unit("g", 1, 4),
    Kind.ACCELERATION: Unit("m/s²", M, 5),
}

MKS = UnitSystem(
    "mks",
    _COMMON
    | {
        Kind.STRESS: Unit("kgf/cm²", KGF_CM2, 0),
        Kind.SIZE: Unit("cm", CM, 1),
        Kind.AREA: Unit("cm²", CM**2, 2),
        Kind.AREA_PER_LENGTH: Unit("cm²/m", CM**2 / M, 2),
        Kind.INERTIA: Unit("cm⁴", CM**4, 0),
        Kind.RIGIDITY: Unit("tf·m²", TF * M**2, 0),
        Kind.FORCE: Unit("tf", TF, 2),
        Kind.MOMENT: Unit("tf·m", TF_M, 2),
        Kind.LINE_LOAD: Unit("tf/m", TF / M, 2),
    },
)

SI = UnitSystem(
    "si",
    _COMMON
    | {
        Kind.STRESS: Unit("MPa", 1, 1),
        Kind.SIZE: Unit("mm", 1, 0),
        Kind.AREA: Unit("mm²", 1, 0),
        Kind.AREA_PER_LENGTH: Unit("mm²/m", 1 / M, 0),
        Kind.INERTIA: Unit("mm⁴", 1, 0),
        Kind.RIGIDITY: Unit("kN·m²", KN * M**2, 0),
        Kind.FORCE: Unit("kN", KN, 1),
        Kind.MOMENT: Unit("kN·m", KN * M, 1),
        Kind.LINE_LOAD: Unit("kN/m", KN / M, 1),
    },
)
UNIT_SYSTEMS = {each.name: each for each in (MKS, SI)}

# For the numbers put into a formula whose coefficients hold only in N, mm and MPa.
ENGINE = UnitSystem(
    "engine",
    _COMMON
    | {
        Kind.STRESS: Unit("MPa", 1, 2),
        Kind.SIZE: Unit("mm", 1, 1),
        Kind.LENGTH: Unit("mm", 1, 0),
        Kind.AREA: Unit("mm²", 1, 0),
        Kind.AREA_PER_LENGTH: Unit("mm²/mm", 1, 3),
        Kind.INERTIA: Unit("mm⁴", 1, 0),
        Kind.RIGIDITY: Unit("N·mm²", 1, 0),
        Kind.FORCE: Unit("N", 1, 0),
        Kind.MOMENT: Unit("N·mm", 1, 0),
        Kind.LINE_LOAD: Unit("N/mm", 1, 2),
    },
)
