"""Códigos, the hidden sheet: lists, the charts' points, and the copy of the inputs."""

from collections.abc import Sequence
from typing import Any

from rcdesign_xl.units import UnitSystem
from rcdesign_xl.workbook import names
from rcdesign_xl.workbook.fields import Group
from rcdesign_xl.workbook.freshness import ERROR_MARK
from rcdesign_xl.workbook.identity import FORMAT_VERSION
from rcdesign_xl.workbook.listing import CALCULATED
from rcdesign_xl.workbook.reader import SPARE_ROWS
from rcdesign_xl.workbook.sheet import Sheet, Table
from rcdesign_xl.workbook.sheets import espectro
from workbook_template.surface import Block, Surface

_FIRST_FREE_COLUMN = 3


class Support:
    """Single values go down the first two columns; each block takes columns of its own."""

    def __init__(self, surface: Surface, units: UnitSystem) -> None:
        self.surface = surface
        self._row, self._column = 1, _FIRST_FREE_COLUMN
        surface.worksheet.hide()
        surface.worksheet.set_column(0, 1, 34)
        surface.put(Block(0, 0), "Hoja de apoyo del programa: no la modifique.", {"bold": True})
        for name, value in ((names.FORMAT, FORMAT_VERSION), (names.CODE, "nec15"), (names.UNITS, units.name)):
            surface.put(self._single(name), value)
        current = f'={names.status(espectro.SHEET)}="{CALCULATED}"'
        surface.put_formula(self._single(names.SPECTRUM_IS_CURRENT), current, False)

    def block(self, name: str, rows: int, columns: int = 1) -> Block:
        block = Block(1, self._column, rows, columns)
        self.surface.put(Block(0, self._column), name, {"bold": True})
        self.surface.define(name, block)
        self._column += columns
        return block

    def table(self, name: str, rows: Sequence[Sequence[str | float]]) -> None:
        block = self.block(name, len(rows), len(rows[0]))
        for i, row in enumerate(rows):
            for j, value in enumerate(row):
                self.surface.put(Block(block.row + i, block.column + j), value)

    def watch(self, sheet: Sheet[Any]) -> None:
        """For each block of inputs, its copy and a formula that counts the cells that differ from it."""
        self._single(names.verdict(sheet))
        for block in sheet.inputs:
            if isinstance(block, Group):
                self.block(names.copy(block), len(block.fields))
                terms = _group_differences(block)
            else:
                self.block(names.copy(block), block.rows + SPARE_ROWS + 1, len(block.inputs))
                terms = _table_differences(block)
            formula = "{=IFERROR(" + "+".join(terms) + ",1)}"
            self.surface.worksheet.write_array_formula(
                *self._single(names.changes(block)).corners, formula, None, 1
            )

    def _single(self, name: str) -> Block:
        block = Block(self._row, 1)
        self.surface.put(Block(self._row, 0), name)
        self.surface.define(name, block)
        self._row += 1
        return block


def _differ(cells: str, copy: str) -> str:
    return f'SUM(1-EXACT(IFERROR({cells}&"","{ERROR_MARK}"),{copy}&""))'


def _group_differences(group: Group) -> list[str]:
    return [_differ(field.name, f"INDEX({names.copy(group)},{i})") for i, field in enumerate(group.fields, 1)]


def _table_differences(table: Table) -> list[str]:
    """The table may have grown or shrunk: compare row by row, and expect nothing in the copy below that."""
    copy, rows = names.copy(table), f"ROWS({table.inputs[0].name})"
    terms = [
        _differ(field.name, f"INDEX({copy},1,{j}):INDEX({copy},{rows},{j})")
        for j, field in enumerate(table.inputs, 1)
    ]
    return [*terms, f"COUNTA(INDEX({copy},{rows}+1,1):INDEX({copy},ROWS({copy}),COLUMNS({copy})))"]
