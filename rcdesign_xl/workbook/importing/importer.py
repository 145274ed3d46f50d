"""Imports export files into a workbook, open or on disk."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from rcdesign_xl.csi.reader import read_model
from rcdesign_xl.csi.units import FileUnits, UnreadableExport
from rcdesign_xl.workbook.book import Book, UnusableBook
from rcdesign_xl.workbook.identity import units_of
from rcdesign_xl.workbook.importing import members
from rcdesign_xl.workbook.importing.editor import Editor
from rcdesign_xl.workbook.importing.roles import write_roles
from rcdesign_xl.workbook.importing.seismic import write_seismic
from rcdesign_xl.workbook.sheets import casos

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
    stated = file_units or editor.word(editor.contents(editor.area(casos.FILE_UNITS).cell())[0])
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
    marked = write_roles(editor, model, roles)
    members.write_types(editor, model, members.write_members(editor, model))
    write_seismic(editor, model, marked)
    words = {case: role.value for case, role in marked.items()}
    done = Imported(
        members.count_members(model), words, model.read, model.skipped + editor.notices, model.warnings
    )
    log = [
        [part] for line in done.lines for part in textwrap.wrap(line, _LOG_WIDTH, subsequent_indent="    ")
    ]
    editor.replace_bulk(casos.LOG, log[: casos.LOG.rows])
    editor.apply()
    return done
