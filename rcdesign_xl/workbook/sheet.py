"""The declaration of a sheet: what it asks for, what it shows, and the design behind it.

An output named `col_Po` shows the entry `Po` of its sheet's `Calculation`: the name less its topic.
"""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from dataclasses import field as attribute
from enum import Enum, auto
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.units import Kind
from rcdesign_xl.workbook.fields import Field, Group

if TYPE_CHECKING:
    from rcdesign_xl.design.detailing.detail import Detail
    from rcdesign_xl.workbook.data import Data
    from rcdesign_xl.workbook.project import Project

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Output:
    name: str
    since: int = attribute(default=1, kw_only=True)  # the first format of workbook that has it

    @property
    def key(self) -> str:
        return self.name.partition("_")[2]


@dataclass(frozen=True, eq=False)
class Result(Output):
    """A headline figure in a named cell, from `Calculation.values`. With no kind it is text."""

    label: str
    kind: Kind | None = None
    decimals: int | None = None  # if not those of its unit


@dataclass(frozen=True, eq=False)
class Results:
    title: str
    results: tuple[Result, ...]


@dataclass(frozen=True, eq=False)
class Column:
    """A calculated column of a table. With no kind it holds text or a `Status`."""

    key: str
    label: str
    kind: Kind | None = None
    span: int = 1  # how many of the page's twelve columns it takes
    decimals: int | None = None  # if not those of its unit


@dataclass(frozen=True, eq=False)
class Table(Output):
    """Rows of inputs, of results from `Calculation.tables`, or of both side by side.

    Results stand beside the input rows that are not blank, in order. Each input column is the
    defined name of its field; a result column is `<table>_<key>`.
    """

    title: str
    rows: int
    _: KW_ONLY
    inputs: tuple[Field[Any], ...] = ()
    columns: tuple[Column, ...] = ()
    row_labels: tuple[str, ...] = ()  # for a table of fixed rows, such as the faces of a beam
    note: str = ""  # how to fill it in; the formulas and clauses of its results
    required: bool = False  # whether a sheet in use needs at least one row
    starts_sheet: bool = True  # whether its rows alone put the sheet in use; an import fills some unasked


@dataclass(frozen=True, eq=False)
class Bulk(Output):
    """A table that runs to the end of its sheet, all inputs or all results. Its names are its header cells."""

    title: str
    rows: int
    _: KW_ONLY
    inputs: tuple[Field[Any], ...] = ()
    columns: tuple[Column, ...] = ()
    calculated: bool = True  # else its rows are left as an import wrote them
    large: bool = False  # it has its sheet to itself, with no formula, so that it can be streamed


class Style(Enum):
    MAIN = auto()
    SECOND = auto()
    THIRD = auto()
    DASHED = auto()
    LIMIT = auto()
    POINTS = auto()


@dataclass(frozen=True, eq=False)
class Series(Output):
    """From `Calculation.curves`. A point of NaNs breaks the line."""

    label: str
    style: Style
    points: int  # the most that it may hold


@dataclass(frozen=True)
class Axis:
    label: str
    kind: Kind


@dataclass(frozen=True, eq=False)
class Chart:
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    since: int = 1


@dataclass(frozen=True, eq=False)
class Sketch(Output):
    """A drawing to scale, from `Calculation.drawings`."""

    width: int  # in the page's twelve columns
    height: int  # in rows
    bars: int  # the most cut bars that it may hold
    earlier_heights: Mapping[int, int] = attribute(
        default_factory=dict
    )  # by format: a chart's axes are its pixels


@dataclass(frozen=True, eq=False)
class Sheet(Generic[T]):
    topic: str  # the prefix of its defined names
    title: str  # its tab
    heading: str
    _: KW_ONLY
    read: "Callable[[Data], T]"  # its own cells to typed inputs; called only if it is in use
    design: "Callable[[Project], Calculation]"
    groups: tuple[Group, ...] = ()
    tables: tuple[Table, ...] = ()
    bulks: tuple[Bulk, ...] = ()
    results: tuple[Results, ...] = ()
    charts: tuple[Chart, ...] = ()
    sketches: tuple[Sketch, ...] = ()
    details: "Callable[[Project], list[Detail]]" = lambda project: []  # for the drawings and the memory
    listing_rows: int = 500
    optional: bool = False  # it belongs to the whole building, which a workbook need not have
    since: int = 1  # the first format of workbook that has it
    requires: "tuple[Sheet[Any], ...]" = ()  # a fault in one of these stops this sheet too
    uses: "tuple[Sheet[Any] | Group | Table, ...]" = ()  # other inputs that its results depend on

    @property
    def fields(self) -> list[Field[Any]]:
        return [field for group in self.groups for field in group.fields]

    @property
    def inputs(self) -> list[Group | Table | Bulk]:
        return [*self.groups, *(t for t in self.tables if t.inputs), *(b for b in self.bulks if b.inputs)]

    @property
    def sources(self) -> list[Group | Table | Bulk]:
        """Every block of inputs that, when changed, makes this sheet stale."""
        blocks = self.inputs
        for other in (*self.requires, *self.uses):
            blocks += other.sources if isinstance(other, Sheet) else [other]
        return list(dict.fromkeys(blocks))
