"""A workbook that is open in Excel, through xlwings.

Every call to Excel is slow, so a `LiveBook` remembers what it has seen: make a new one for each run.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from itertools import groupby
from typing import Any, NamedTuple

from rcdesign_xl.workbook import below
from rcdesign_xl.workbook.book import Area, Cell, CellError, Constant, Date, Formula, UnusableBook

ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")

_READS_BEFORE_SNAPSHOT = 4  # a worksheet function wants one cell of a large sheet
_LARGEST_SNAPSHOT = 1_000_000  # cells; one stray entry can make a sheet's used range far larger
_LONGEST_FORMULA_IN_BLOCK = 255
_DAY_ZERO = datetime(1899, 12, 30)
_REFERENCE = re.compile(
    r"=(?:'(?P<quoted>(?:[^'\[]|'')+)'|(?P<bare>[^'!\[#(]+))!"
    r"\$(?P<left>[A-Z]+)\$(?P<top>\d+)(?::\$(?P<right>[A-Z]+)\$(?P<bottom>\d+))?"
)


class _Content(NamedTuple):
    value: Cell = None
    formula: str | None = None


_EMPTY = _Content()
_Cells = dict[tuple[int, int], _Content]  # by row and column; an empty cell may be left out


class LiveBook:
    def __init__(self, book: Any, references: Mapping[str, str] | None = None) -> None:
        """`book` is an `xlwings.Book`. Without `references`, all its names, each is asked for singly."""
        self._book = book
        self._has_all_names = references is not None
        self._areas = {name.lower(): _area_of(text) for name, text in (references or {}).items()}
        self._sheets: dict[str, Any] = {}
        self._reads: Counter[str] = Counter()
        self._snapshots: dict[str, _Cells | None] = {}

    def locate(self, name: str) -> Area | None:
        key = name.lower()
        if key not in self._areas and not self._has_all_names:
            names = self._book.names
            self._areas[key] = _area_of(names[name].refers_to) if name in names else None
        return self._areas.get(key)

    def titles(self) -> list[str]:
        try:
            return [sheet.name for sheet in self._book.sheets]
        except Exception:  # Excel gives a copied sheet its own version of our names, so these will do
            return list(dict.fromkeys(area.sheet for area in self._areas.values() if area))

    def read_corner(self, area: Area) -> tuple[list[list[Cell]], list[list[str | None]]]:
        return self.read(area), self.formulas(area)

    def read(self, area: Area) -> list[list[Cell]]:
        return [[content.value for content in row] for row in self._contents(area)]

    def formulas(self, area: Area) -> list[list[str | None]]:
        return [[content.formula for content in row] for row in self._contents(area)]

    def write(self, area: Area, rows: Sequence[Sequence[Constant | Formula]]) -> None:
        if len(rows) != area.rows or any(len(row) != area.columns for row in rows):
            raise ValueError(f"the rows do not have the shape of {area}")
        new = [[_content_of(entry) for entry in row] for row in rows]
        old = self._contents(area)
        changed = [i for i in range(area.rows) if not all(map(_same, old[i], new[i]))]
        if not changed:
            return
        new = new[changed[0] : changed[-1] + 1]
        block = Area(area.sheet, area.row + changed[0], area.column, len(new), area.columns)
        try:
            self._send(block, new)
        except Exception as error:  # COM and AppleScript share no narrower class
            raise _refused(area.sheet) from error
        if (snapshot := self._snapshots.get(area.sheet)) is not None:
            for i, row in enumerate(new):
                snapshot.update({(block.row + i, block.column + j): each for j, each in enumerate(row)})

    def store_results(self, area: Area, rows: Sequence[Sequence[Constant]]) -> None:
        """Excel computes them itself."""

    def show_rows(self, area: Area, count: int) -> None:
        filled = self._filled_rows(area)

        def hide(row: int) -> bool | None:
            return False if row < area.row + count else None if row in filled else True

        try:
            for hidden, run in groupby(range(area.row, area.row + area.rows), hide):
                rows = list(run)
                if hidden is not None:
                    self._range(Area(area.sheet, rows[0], area.column, len(rows))).rows.hidden = hidden
        except Exception as error:
            raise _refused(area.sheet) from error

    def read_below(self, headers: Sequence[Area]) -> list[list[Cell]]:
        return below.read_below(self, headers, self._last_row(headers))

    def formula_below(self, headers: Sequence[Area]) -> Area | None:
        return below.formula_below(self, headers, self._last_row(headers))

    def write_below(self, headers: Sequence[Area], rows: Sequence[Sequence[Constant]]) -> None:
        # Excel misplaces a block that is written over filtered rows. With no filter on, this fails.
        with suppress(Exception):
            self._sheet(headers[0].sheet).api.ShowAllData()
        below.write_below(self, headers, rows, self._last_row(headers))

    def _last_row(self, headers: Sequence[Area]) -> int:
        used = self._used(headers[0].sheet)
        return used.row + used.rows - 1

    def _send(self, area: Area, rows: list[list[_Content]]) -> None:
        self._range(area).value = [[_typed(content) for content in row] for row in rows]
        # Only `formula` takes English syntax in every locale.
        for j, column in enumerate(zip(*rows, strict=True)):
            for first, run in _formula_runs(content.formula for content in column):
                cells = self._range(Area(area.sheet, area.row + first, area.column + j, len(run)))
                cells.formula = [[text] for text in run] if len(run) > 1 else run[0]

    def _contents(self, area: Area) -> list[list[_Content]]:
        self._reads[area.sheet] += 1
        snapshot = self._snapshot(area.sheet) if self._reads[area.sheet] > _READS_BEFORE_SNAPSHOT else None
        cells = self._fetch(area) if snapshot is None else snapshot
        columns = range(area.column, area.column + area.columns)
        return [[cells.get((i, j), _EMPTY) for j in columns] for i in range(area.row, area.row + area.rows)]

    def _filled_rows(self, area: Area) -> set[int]:
        cells = self._snapshot(area.sheet)
        if cells is None:
            used = self._used(area.sheet)
            cells = self._fetch(Area(area.sheet, area.row, used.column, area.rows, used.columns))
        return {row for (row, _), content in cells.items() if content != _EMPTY}

    def _snapshot(self, sheet: str) -> _Cells | None:
        if sheet not in self._snapshots:
            used = self._used(sheet)
            fits = used.rows * used.columns <= _LARGEST_SNAPSHOT
            self._snapshots[sheet] = self._fetch(used) if fits else None
        return self._snapshots[sheet]

    def _fetch(self, area: Area) -> _Cells:
        cells = self._range(area)
        values, texts = cells.options(ndim=2, err_to_str=True).value, cells.formula
        found: _Cells = {}
        for i, row in enumerate(zip(values, _as_rows(texts), strict=True), area.row):
            for j, (value, text) in enumerate(zip(*row, strict=True), area.column):
                # Text that only looks like a formula is its own value.
                is_formula = isinstance(text, str) and text.startswith("=") and text != value
                if is_formula or value is not None:
                    found[i, j] = _Content(cell_from_excel(value), text[1:] if is_formula else None)
        return found

    def _used(self, sheet: str) -> Area:
        used = self._sheet(sheet).used_range
        return Area(sheet, used.row, used.column, *used.shape)

    def _range(self, area: Area) -> Any:
        last = (area.row + area.rows - 1, area.column + area.columns - 1)
        return self._sheet(area.sheet).range((area.row, area.column), last)

    def _sheet(self, name: str) -> Any:
        if name not in self._sheets:
            self._sheets[name] = self._book.sheets[name]
        return self._sheets[name]


def cell_from_excel(value: Any) -> Cell:
    """From what xlwings gives when it is asked for errors as text."""
    if isinstance(value, str):
        return CellError(value) if value in ERRORS else value or None
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, datetime):
        return Date((value - _DAY_ZERO) / timedelta(days=1))
    # COM's code for an error that xlwings has no name for, such as #SPILL!
    if isinstance(value, int) and value >> 16 == -0x7FF6:
        return CellError("#VALUE!")
    return float(value)


def _area_of(reference: str) -> Area | None:
    match = _REFERENCE.fullmatch(reference)
    if match is None:
        return None
    top, left = int(match["top"]), _column_number(match["left"])
    bottom, right = int(match["bottom"] or top), _column_number(match["right"] or match["left"])
    sheet = match["bare"] or match["quoted"].replace("''", "'")
    return Area(sheet, top, left, bottom - top + 1, right - left + 1)


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _as_rows(block: Any) -> Sequence[Sequence[Any]]:
    """One cell comes bare, and on Mac one row may come flat."""
    if not isinstance(block, list | tuple):
        return [[block]]
    return block if isinstance(block[0], list | tuple) else [block]


def _content_of(entry: Constant | Formula) -> _Content:
    if isinstance(entry, Formula):
        return _Content(cell_from_excel(entry.result), entry.text)
    if isinstance(entry, str):
        return _Content(entry or None)
    return _Content(entry if entry is None or isinstance(entry, bool) else float(entry))


def _same(old: _Content, new: _Content) -> bool:
    if old.formula or new.formula:
        return old.formula == new.formula
    return type(old.value) is type(new.value) and old.value == new.value


def _typed(content: _Content) -> Cell:
    """The apostrophe stops Excel from taking text for a formula, a number or a date."""
    if content.formula:
        return None
    return f"'{content.value}" if isinstance(content.value, str) else content.value


def _formula_runs(formulas: Iterable[str | None]) -> Iterator[tuple[int, list[str]]]:
    """Neighbouring formulas of a column, and where they begin. Excel takes a long one only alone."""
    first = 0
    run: list[str] = []
    for index, formula in enumerate([*formulas, None]):
        if formula and len(formula) < _LONGEST_FORMULA_IN_BLOCK:
            run.append(f"={formula}")
            continue
        if run:
            yield first, run
        if formula:
            yield index, [f"={formula}"]
        first, run = index + 1, []


def _refused(sheet: str) -> UnusableBook:
    return UnusableBook(
        f"Excel no permitió escribir en la hoja «{sheet}». Si está protegida, desprotéjala "
        "(Revisar > Desproteger hoja) y vuelva a calcular."
    )
