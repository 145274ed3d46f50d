"""Follows changed cells to the formulas whose stored results can no longer be trusted."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping

from rcdesign_xl.workbook.book import Area
from rcdesign_xl.workbook.file.precedents import Precedents
from rcdesign_xl.workbook.file.references import Position, last_row, positions
from rcdesign_xl.workbook.file.worksheet import Worksheet

_Place = tuple[str, int, int]  # sheet, row, column
_FEW = 32


class _Watchlist:
    """Areas, indexed so that a long chain of formulas does not search them all at every link."""

    def __init__(self, areas: list[Area]) -> None:
        self._by_cell: dict[_Place, list[Area]] = defaultdict(list)
        self._by_column: dict[tuple[str, int], set[Area]] = defaultdict(set)
        self._wide: dict[str, set[Area]] = defaultdict(set)
        for area in areas:
            if area.rows * area.columns <= _FEW:
                for row, column in positions(area):
                    self._by_cell[area.sheet, row, column].append(area)
            elif area.columns <= _FEW:
                for column in range(area.column, area.column + area.columns):
                    self._by_column[area.sheet, column].add(area)
            else:
                self._wide[area.sheet].add(area)

    def take(self, cells: list[_Place]) -> Iterator[Area]:
        """The areas that hold any of the cells."""
        rows_by_column: dict[tuple[str, int], list[int]] = defaultdict(list)
        for sheet, row, column in sorted(cells):
            yield from self._by_cell.pop((sheet, row, column), ())
            rows_by_column[sheet, column].append(row)
        for (sheet, column), rows in rows_by_column.items():
            for watched in (self._by_column[sheet, column], self._wide[sheet]):
                hit = [a for a in watched if 0 <= column - a.column < a.columns and _any_within(rows, a)]
                watched.difference_update(hit)
                yield from hit


def _any_within(sorted_rows: list[int], area: Area) -> bool:
    index = bisect_left(sorted_rows, area.row)
    return index < len(sorted_rows) and sorted_rows[index] <= last_row(area)


def remove_stale_results(
    sheets: Mapping[str, Worksheet],
    changes: Mapping[str, list[Position]],
    precedents: Precedents,
    replaced: set[str],
) -> list[Area]:
    """The cells that lost their result, in reading order. Any cell of a `replaced` sheet may have changed."""
    readers: dict[Area, list[Area]] = defaultdict(list)
    for sheet in sheets.values():
        for formula in sheet.all_formulas():
            if (formula.area.row, formula.area.column) not in sheet.given:
                for area in precedents.of(formula.text, formula.area):
                    readers[area].append(formula.area)
    watchlist = _Watchlist(list(readers))
    reached: set[Area] = set()
    removed = []
    wave = [(name, *position) for name, changed in changes.items() for position in changed]
    wave += [(area.sheet, area.row, area.column) for area in readers if area.sheet in replaced]
    while wave:
        stale = {reader for area in watchlist.take(wave) for reader in readers.pop(area, ())} - reached
        reached |= stale
        wave = [(a.sheet, *position) for a in stale for position in sheets[a.sheet].cells_of(a)]
        removed += [Area(*place) for place in wave if sheets[place[0]].remove_result(*place[1:])]
    order = list(sheets)
    return sorted(removed, key=lambda cell: (order.index(cell.sheet), cell.row, cell.column))
