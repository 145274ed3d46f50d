"""The building's members, and the types that they belong to."""

import math
from dataclasses import dataclass
from enum import Enum

from rcdesign_xl.design.member import Member

Place = tuple[float, float, float]


class Class(Enum):
    COLUMN = "Columna"
    BEAM = "Viga"
    WALL = "Muro"
    SPANDREL = "Viga de acople"
    CUT = "Corte"
    OTHER = "Otro"
    JOINT = "Nudo"


@dataclass(frozen=True)
class MemberType:
    name: str
    kind: Class
    width: float | None  # along local 3; a wall's thickness
    depth: float | None  # along local 2; a wall's length
    seismic: bool = True
    prototype: Member | None = None  # with no loads and no length
    lacking: str = ""  # why there is no prototype; or, if there is, the hoops that it only assumes


@dataclass(frozen=True)
class Element:
    storey: str
    label: str
    kind: Class | None = None
    section: str | None = None
    clear_length: float | None = None
    start: Place | None = None
    end: Place | None = None
    angle: float | None = None  # of a column's or a wall's local 2 from global X, in degrees
    note: str = ""  # what the model says of a section that cannot be checked
    slab: bool | None = None  # whether a slab or a diaphragm holds a column's or a wall's head
    offset: float | None = None  # in plan, of a beam's axis from the line between its ends

    @property
    def length(self) -> float | None:
        return math.dist(self.start, self.end) if self.start and self.end else None

    @property
    def name(self) -> str:
        return f"{self.label} ({self.storey})" if self.storey else self.label
