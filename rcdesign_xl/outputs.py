"""Declarations of results, tables and charts.

An output named `col_Po` shows the entry `Po` of its sheet's `Calculation`: the name less its topic.
"""

from dataclasses import KW_ONLY, dataclass
from dataclasses import field as attribute
from enum import Enum, auto
from typing import Any

from rcdesign_xl.fields import Field
from rcdesign_xl.units import Kind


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
