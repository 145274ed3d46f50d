"""Imports export files into a workbook, open or on disk."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rcdesign_xl.building.loads import Role
from rcdesign_xl.csi.model import Model
from rcdesign_xl.csi.reader import read_model
from rcdesign_xl.csi.units import FileUnits, UnreadableExport
from rcdesign_xl.workbook.book import Book, UnusableBook
from rcdesign_xl.workbook.identity import units_of
from rcdesign_xl.workbook.importing import members
from rcdesign_xl.workbook.importing.editor import Editor
from rcdesign_xl.workbook.importing.roles import guess_roles
from rcdesign_xl.workbook.importing.seismic import write_seismic
from rcdesign_xl.workbook.parsing import Unreadable, allowed, parse
from rcdesign_xl.workbook.sheets import modelo

_LOG_WIDTH = 140


@dataclass(frozen=True)
class Imported:
    members: dict[str, int]
    cases: dict[str, str]  # each one's role
    read: list[str]
    skipped: list[str]
    warnings: list[str]

    @property
    def headline(self) -> str:
        counts = self.members
        return (
            f"Con fuerzas: {counts['columns']} columnas, {counts['beams']} vigas y {counts['walls']} muros."
        )

    @property
    def lines(self) -> list[str]:
        groups = (("Advertencia", self.warnings), ("Leído", self.read), ("Omitido", self.skipped))
        return [self.headline, *(f"{word}: {line}" for word, lines in groups for line in lines)]


def import_files(
    book: Book, paths: Sequence[Path], file_units: str | None = None, roles: Sequence[str] = (),
    progress: Callable[[str], None] = lambda step: None,
) -> Imported:  # fmt: skip
    """Each of `roles` is CASE=ROLE. Nothing is written unless all can be."""
    editor = Editor(book, units_of(book))
    stated = file_units or editor.word(editor.contents(editor.area(modelo.FILE_UNITS).cell())[0])
    try:
        model = read_model(paths, FileUnits.parse(stated) if stated else None, progress)
        if not model.read:
            raise UnreadableExport(
                "Los archivos no tienen ninguna tabla que se pueda usar.\n" + "\n".join(model.skipped)
            )
        progress("Escribiendo el modelo en el libro")
        members.write_forces(editor, model)
    except UnreadableExport as error:
        raise UnusableBook(str(error)) from error
    marked = _write_roles(editor, model, roles)
    members.write_types(editor, model, members.write_members(editor, model))
    write_seismic(editor, model, marked)
    words = {case: role.value for case, role in marked.items()}
    done = Imported(
        members.count_members(model), words, model.read, model.skipped + editor.notices, model.warnings
    )
    log = [
        [part] for line in done.lines for part in textwrap.wrap(line, _LOG_WIDTH, subsequent_indent="    ")
    ]
    editor.replace_bulk(modelo.LOG, log[: modelo.LOG.rows])
    editor.apply()
    return done


def _write_roles(editor: Editor, model: Model, chosen: Sequence[str]) -> dict[str, Role]:
    """The role that the user marked before, or gives now, wins over the guess."""
    name, role, reason = modelo.CASES.inputs
    rows: dict[str, dict[Any, Any]] = {editor.word(row[name]): row for row in editor.table_rows(modelo.CASES)}
    for case, guess, why in guess_roles(model):
        if case not in rows:
            rows[case] = {name: case, role: guess.value, reason: why}
            if "elíja" in why or "elija" in why:
                model.warnings.append(f"Caso «{case}», ignorado. {why} en la hoja Casos.")
    for assignment in chosen:
        case, _, word = assignment.rpartition("=")
        found = next(
            (each for each in (case, *rows) if each in rows and each.casefold() == case.strip().casefold()),
            None,
        )
        if found is None:
            raise UnusableBook(
                f"--role {assignment}: no hay un caso «{case}». Los casos son: {', '.join(rows)}."
            )
        rows[found] = {
            name: found,
            role: _role(editor, word, f"--role {assignment}").value,
            reason: "Elegido al importar",
        }
    editor.replace_table(modelo.CASES, list(rows.values()))
    return {
        case: _role(editor, editor.word(row[role]), f"Hoja Casos, «{case}»") for case, row in rows.items()
    }


def _role(editor: Editor, word: str, where: str) -> Role:
    try:
        return Role(parse(modelo.ROLE, word, editor.units))
    except Unreadable as error:
        raise UnusableBook(
            f"{where}: {error} Valores admitidos: {allowed(modelo.ROLE, editor.units)}."
        ) from None
