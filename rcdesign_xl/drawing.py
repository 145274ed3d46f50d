"""One description of a member's geometry for every picture of it. In mm, with y upward."""

from dataclasses import dataclass, field
from enum import Enum

from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind

Point = tuple[float, float]


class Layer(Enum):
    CONCRETE = "HORMIGON"
    BARS = "ACERO_LONGITUDINAL"
    HOOPS = "ESTRIBOS"
    CROSSTIES = "VINCHAS"
    GUIDES = "REFERENCIAS"


@dataclass(frozen=True)
class Polyline:
    """An edge of the concrete, or the centre line of a bar of this diameter."""

    layer: Layer
    points: tuple[Point, ...]
    closed: bool = False
    diameter: float = 0.0


@dataclass(frozen=True)
class CutBar:
    x: float
    y: float
    diameter: float


@dataclass(frozen=True)
class Dimension:
    """The distance between two points, drawn `offset` to the left of the way from start to end."""

    start: Point
    end: Point
    offset: float
    kind: Kind = Kind.SIZE


@dataclass
class Drawing:
    title: str
    lines: list[Polyline] = field(default_factory=list)
    bars: list[CutBar] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    captions: list[Text | str] = field(default_factory=list)  # such as "16 Ø25", printed below it
