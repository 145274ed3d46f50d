"""What a user has added to a workbook, found by comparing it with the template."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from rcdesign_xl.workbook.book import Area
from rcdesign_xl.workbook.file import limits
from rcdesign_xl.workbook.file.filebook import FileBook
from rcdesign_xl.workbook.file.markup import MAIN
from rcdesign_xl.workbook.file.opening import workbook_part
from rcdesign_xl.workbook.file.references import Position, contains
from rcdesign_xl.workbook.file.worksheet import Worksheet

_HIDDEN = "Códigos"
_CELLS_NAMED = 15
_OBJECTS = {"image": "imágenes", "chart": "gráficos", "comments": "comentarios"}


def additions(book: FileBook, template: FileBook, headers: Collection[str]) -> Iterator[str]:
    """One Spanish line for each sheet, kind of object or group of cells. All that is under `headers` is ours."""
    twins: dict[str, str] = {}
    ours: dict[str, list[Area]] = {}
    for name in _defined_names(template):
        if (here := book.locate(name)) and (there := template.locate(name)):
            twins[here.sheet] = there.sheet
            ours.setdefault(here.sheet, []).append(
                replace(here, rows=limits.ROWS) if name in headers else here
            )
    for title, sheet in book.sheets.items():
        if title not in twins:
            yield f"Su hoja «{title}»: cópiela desde el original."
            continue
        twin = template.sheets[twins[title]]
        if not twin.all_formulas():  # a sheet of plain data, which may be very large
            continue
        for kind, word in _OBJECTS.items():
            if _count(book, sheet, kind) > _count(template, twin, kind):
                yield f"Hoja «{title}»: sus {word}."
        printed = {twin.stored(*at) for at in _filled(twin)}
        formulas = {(formula.area.row, formula.area.column) for formula in sheet.all_formulas()}
        own = [
            Area(title, *at).address
            for at in _filled(sheet)
            if (at in formulas or sheet.stored(*at) not in printed or isinstance(sheet.stored(*at), float))
            and not any(contains(area, *at) for area in ours[title])
        ]
        if own and twin.name != _HIDDEN:
            more = f" y {len(own) - _CELLS_NAMED} más" if len(own) > _CELLS_NAMED else ""
            yield f"Hoja «{title}»: lo escrito en {', '.join(own[:_CELLS_NAMED])}{more}."


def _defined_names(book: FileBook) -> list[str]:
    declared = book.package.tree(workbook_part(book.package)).iter(MAIN + "definedName")
    return [name.get("name", "") for name in declared if name.get("localSheetId") is None]


def _filled(sheet: Worksheet) -> list[Position]:
    cells = (
        (row, column)
        for row in sorted(sheet.grid.rows)
        for column, cell in sheet.grid.cells(row).items()
        if len(cell)
    )
    return [at for at in cells if sheet.stored(*at) is not None]


def _count(book: FileBook, sheet: Worksheet, kind: str) -> int:
    drawings = [link.target for link in book.package.relationships(sheet.part, "drawing", "vmlDrawing")]
    return sum(len(book.package.relationships(part, kind)) for part in (sheet.part, *drawings))
