"""Carries a workbook's inputs into the newest template. The original is only read."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rcdesign_xl.assets import template_path
from rcdesign_xl.fields import Field, Words
from rcdesign_xl.outputs import Table
from rcdesign_xl.units import MKS
from rcdesign_xl.workbook import backups, bulk, names
from rcdesign_xl.workbook.book import Area, Cell, CellError, Constant, Date, Uncalculated, UnusableBook
from rcdesign_xl.workbook.data import BadInput
from rcdesign_xl.workbook.file import FileBook
from rcdesign_xl.workbook.file.additions import additions
from rcdesign_xl.workbook.identity import code_of, format_of, require_ours, shown_code, shown_units, units_of
from rcdesign_xl.workbook.parsing import is_blank, parse
from rcdesign_xl.workbook.run import calculate
from rcdesign_xl.workbook.sheet import Bulk
from rcdesign_xl.workbook.sheets import catalog


@dataclass(frozen=True)
class Upgraded:
    path: Path
    left_behind: list[str]
    faults: list[str]  # why the new workbook could not be calculated
    backup: Path | None = None  # of another file that had the new one's name

    @property
    def message(self) -> str:
        lines = [f"Libro actualizado: {self.path}. El original queda como estaba."]
        for title, items in (
            ("No se pudo pasar:", self.left_behind),
            ("Corrija antes de calcular:", self.faults),
        ):
            lines += [title, *(f"  {item}" for item in items)] if items else []
        return "\n".join(lines + backups.notices(self.backup))


def upgrade(path: Path, out: Path | None = None) -> Upgraded:
    old = FileBook.open(path)
    if out and backups.same_file(out, path):
        raise UnusableBook("El libro actualizado no puede sustituir al original: elija otro nombre.")
    # A workbook that lost its hidden sheet is still ours, and this is how it is mended.
    if old.locate(names.FORMAT) or not any(
        old.locate(field.name) for s in catalog.SHEETS for field in s.fields
    ):
        require_ours(old)
    code, units = shown_code(old), shown_units(old)
    if old.locate(names.FORMAT):
        code, units = code or code_of(old), units or units_of(old)
    if not (code and units):
        raise UnusableBook(
            "El libro perdió lo que dice su norma o sus unidades: cree otro y copie en él los datos."
        )
    new = FileBook.open(template_path(code.key, units.name))
    left_behind = list(
        additions(
            old, new, {name for s in catalog.SHEETS for each in s.bulks for name in bulk.header_names(each)}
        )
    )
    version = format_of(old)
    for sheet in (sheet for sheet in catalog.sheets_of(code) if sheet.since <= version):
        for field in sheet.fields:
            if field.since <= version:
                left_behind += _carry_field(old, new, field, sheet.title)
        for table in sheet.tables:
            if table.inputs and table.since <= version:
                left_behind += _carry_table(old, new, table, sheet.title)
        for each in sheet.bulks:
            left_behind += _carry_bulk(old, new, each, sheet.title)
    faults = []
    try:
        calculate(new)
    except BadInput as error:
        faults = [str(fault) for fault in error.faults]
    target = out or backups.free_name(path, "actualizado", ".xlsm")
    return Upgraded(target, left_behind, faults, backups.save(new, path, target))


def _lost(field: Field[Any], title: str) -> str:
    return f"Hoja «{title}», «{field.label}»: no se encontró en el original; revise este dato."


def _value(field: Field[Any], cell: Cell) -> Constant:
    if isinstance(cell, Date):
        # In a numeric cell it goes as text, so that it is still refused.
        return str(parse(Words(field.name, field.label), cell, MKS))
    if isinstance(cell, CellError):
        return cell.code
    return "(fórmula sin resultado)" if isinstance(cell, Uncalculated) else cell


def _formula_notes(old: FileBook, field: Field[Any], area: Area) -> Iterator[str]:
    for index, (formula,) in enumerate(old.formulas(area)):
        if formula:
            cell = area.cell(index)
            yield f"Hoja «{cell.sheet}», celda {cell.address}, «{field.label}»: pasó el valor, no la fórmula ={formula}"


def _carry_field(old: FileBook, new: FileBook, field: Field[Any], title: str) -> Iterator[str]:
    source, target = old.locate(field.name), new.locate(field.name)
    if source is None or target is None:
        yield _lost(field, title)
    elif names.lookup(field).lower() not in (old.formulas(source.cell())[0][0] or "").lower():
        new.write(target, [[_value(field, old.read(source.cell())[0][0])]])
        yield from _formula_notes(old, field, source.cell())


def _carry_table(old: FileBook, new: FileBook, table: Table, title: str) -> Iterator[str]:
    columns: dict[Field[Any], dict[int, Cell]] = {}
    for field in (field for field in table.inputs if field.since <= format_of(old)):
        area = old.locate(field.name)
        if area is None or area.rows < 2:
            yield _lost(field, title)
            continue
        body = Area(area.sheet, area.row + 1, area.column, area.rows - 1)
        columns[field] = {
            body.row + i: cell for i, (cell,) in enumerate(old.read(body)) if not is_blank(cell)
        }
        yield from _formula_notes(old, field, body)
    used = sorted({row for cells in columns.values() for row in cells})
    places = dict(enumerate(used[: table.rows]))
    if table.row_labels:
        marks = old.locate(names.row_marks(table))
        labels = enumerate(old.read(replace(marks, columns=1)), marks.row) if marks else ()
        places = {int(mark): row for row, (mark,) in labels if isinstance(mark, float)}
    for row in sorted(set(used) - set(places.values())):
        yield f"Hoja «{title}», fila {row}: no cabe en la tabla «{table.title}»."
    for field, cells in columns.items():
        if target := new.locate(field.name):
            for index, row in places.items():
                new.write(target.cell(index + 1), [[_value(field, cells.get(row))]])


def _carry_bulk(old: FileBook, new: FileBook, declared: Bulk, title: str) -> Iterator[str]:
    if declared.calculated and not declared.inputs:
        return
    sources, targets = (
        [header for header in bulk.headers_of(book, declared) if header] for book in (old, new)
    )
    if len(sources) < len(targets):
        yield f"Hoja «{title}»: no se encontró la tabla «{declared.title}»; importe el modelo de nuevo."
        return
    if cell := old.formula_below(sources):
        yield f"Hoja «{title}»: pasaron los valores, no las fórmulas, como la de {cell.address}."
    text = Words(declared.name, declared.title)
    new.write_below(
        targets, [[_value(text, each) for each in row] for row in zip(*old.read_below(sources), strict=True)]
    )
