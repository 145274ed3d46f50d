"""`doctor --excel`: the example in a real Excel, against the file back end."""

import math
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Protocol

from rcdesign_xl import udfs
from rcdesign_xl.addin.doctor import Finding
from rcdesign_xl.addin.lean_xlwings import xlwings
from rcdesign_xl.addin.machine import Machine
from rcdesign_xl.addin.rehearsed_edits import EXPORT, EXPORT_NAME, edits
from rcdesign_xl.workbook import entry, names, stores
from rcdesign_xl.workbook.book import Area, Book
from rcdesign_xl.workbook.files import calculate_file, new_workbook
from rcdesign_xl.workbook.live import LiveBook
from rcdesign_xl.workbook.run import calculate
from rcdesign_xl.workbook.sheets import catalog

BUTTONS = (
    "CalcularTodo", "CalcularEspectro", "CalcularBasal", "CalcularDerivas", "CalcularColumna", "CalcularViga",
    "CalcularConexion", "CalcularMuro", "CalcularElementos", "CalcularPoligono",
)  # fmt: skip
# Each of these asks for a file, which the person at the machine must choose.
ASKING_BUTTONS = {"ExportarEspectro": "espectro.txt", "ExportarMemoria": "Memoria.pdf"}
_COLUMN = (75, 75, 5, 5, 25, 10, 4, 280, 4200)
CALLS: dict[str, tuple[float | str, ...]] = {
    "SA": (1,), "SA_DISENO": (1,), "SD": (1,), "SA_NEC": (1, "V", "C", "Sierra"), "DERIVA": (12, 10, 2700, 8),
    "MN_VIGA": (35, 49.1, 7.63, 280, 4200), "AS_VIGA": (35, 49.1, 6.78, 280, 4200), "MN_COLUMNA": (*_COLUMN, 200),
    "DC_COLUMNA": (*_COLUMN, 200, 60, 40), "SA_NSR10": (1, 0.15, 0.15, "D", 1), "SA_NTC17": (2, 0.119, 0.326, 0.35, 1.383, 1.5),
}  # fmt: skip
_PATIENCE = 90  # s
_SEE_LOG = "Ejecute «rcdesign-xl doctor» y envíe esta salida con el archivo rcdesign_xl.log."


class Session(Protocol):
    def open(self, path: Path) -> None: ...
    def book(self) -> Book: ...
    def select(self, cell: Area) -> None: ...
    def press(self, macro: str) -> None: ...
    def evaluate(self, formula: str) -> object: ...
    def close(self) -> None: ...


class DesktopExcel:
    """An Excel of its own, so that the user's open workbooks are not touched."""

    def __init__(self, machine: Machine) -> None:
        self._machine, self._app = machine, xlwings.App(visible=True, add_book=False)
        self._book: Any = None

    def open(self, path: Path) -> None:
        # An Excel started by a program loads no add-in by itself.
        if self._machine.windows:
            self._app.books.open(self._machine.addin)
        self._book = self._app.books.open(path)

    def book(self) -> Book:
        return LiveBook(self._book)

    def select(self, cell: Area) -> None:
        sheet = self._book.sheets[cell.sheet]
        sheet.activate()
        sheet.range(cell.address).select()

    def press(self, macro: str) -> None:
        self._book.macro(macro)()
        # On Mac the macro returns before Python has finished.
        deadline = time.monotonic() + _PATIENCE
        while str(self._app.status_bar).endswith("...") and time.monotonic() < deadline:
            time.sleep(0.5)

    def evaluate(self, formula: str) -> object:
        cell = self._book.sheets[0].range("P5")
        cell.formula = formula
        return cell.options(err_to_str=True).value

    def close(self) -> None:
        if self._book is not None:
            self._book.close()
        self._app.quit()


def rehearse(session: Session, machine: Machine) -> Iterator[Finding]:
    # Excel for Mac opens without asking only what is in its container.
    parent = None if machine.windows or not machine.config.parent.is_dir() else machine.config.parent
    with tempfile.TemporaryDirectory(
        prefix="Diseño & Cálculo ", dir=parent, ignore_cleanup_errors=True
    ) as folder:
        path = Path(folder, "ejemplo.xlsm")
        new_workbook(path, example=True)
        try:
            session.open(path)
            yield from _buttons(session, path)
            yield from _edits(session, path)
            yield from _functions(session, machine)
            for macro, name in ASKING_BUTTONS.items():
                print(f"En el cuadro que abrirá Excel, guarde como: {path.with_name(name)}", flush=True)
                session.press(macro)
                yield Finding(
                    f"Botón {macro}", path.with_name(name).is_file(), f"No apareció el archivo. {_SEE_LOG}"
                )
        finally:
            session.close()


def _changes(number: int) -> list[str]:
    """New values for each press, so that a button that does nothing is noticed."""
    return [f"sitio_zona={('IV', 'III')[number % 2]}", f"col_fc={300 + number}", f"viga_fc={300 + number}"]


def _buttons(session: Session, path: Path) -> Iterator[Finding]:
    for number, macro in enumerate(BUTTONS):
        changes = _changes(number)
        entry.assign(session.book(), catalog.SHEETS, changes)
        session.press(macro)
        yield _compared(macro, list(_differences(session.book(), calculate_file(path, changes).book)))


def _edits(session: Session, path: Path) -> Iterator[Finding]:
    expected, export = calculate_file(path, _changes(len(BUTTONS) - 1)).book, path.with_name(EXPORT_NAME)
    export.write_text(EXPORT, encoding="utf-8")
    for edit in edits(export):
        for book in (session.book(), expected):
            entry.assign(book, catalog.SHEETS, edit.typed)
        if edit.below and (header := session.book().locate(edit.below)):
            session.select(header.cell(1))
        if edit.asks:
            print(f"En el cuadro que abrirá Excel, {edit.asks}", flush=True)
        session.press(edit.macro)
        edit.on_file(expected)
        calculate(expected)
        live = session.book()
        wrong = list(_differences(live, expected))
        if _alternatives(live, edit.proposes) != _alternatives(expected, edit.proposes):
            wrong.insert(0, "las alternativas")
        yield _compared(edit.macro, wrong)


def _compared(macro: str, wrong: list[str]) -> Finding:
    return Finding(f"Botón {macro}", not wrong, f"Difieren: {', '.join(wrong[:8])}. {_SEE_LOG}")


def _alternatives(book: Book, topic: str) -> list[list[str]]:
    proposals = stores.load(book, names.PROPOSALS).get(topic, {}).get("proposals", [])
    return [each["description"] for proposal in proposals for each in proposal["alternatives"]]


def _differences(live: Book, expected: Book) -> Iterator[str]:
    for sheet in catalog.SHEETS:
        results = [result.name for block in sheet.results for result in block.results]
        for name in (
            *results,
            names.verdict(sheet),
            *(names.listing(sheet, part) for part in ("texto", "capacidad") if sheet.listing_rows),
        ):
            here, there = live.locate(name), expected.locate(name)
            if not (
                here
                and there
                and all(
                    _close(a[0], b[0]) for a, b in zip(live.read(here), expected.read(there), strict=True)
                )
            ):
                yield name


def _close(found: object, expected: object, tolerance: float = 1e-9) -> bool:
    if isinstance(found, float) and isinstance(expected, float):
        return math.isclose(found, expected, rel_tol=tolerance, abs_tol=1e-12)
    return found == expected


def _functions(session: Session, machine: Machine) -> Iterator[Finding]:
    for name, arguments in CALLS.items():
        # On Mac only the three that read Espectro's table exist.
        if machine.windows or name in ("SA", "SA_DISENO", "SD"):
            typed = ",".join(f'"{each}"' if isinstance(each, str) else str(each) for each in arguments)
            found = session.evaluate(f"={name}({typed})")
            expected = getattr(udfs, name)(*arguments, libro=session.book())
            yield Finding(
                f"Función {name}",
                _close(found, expected, 1e-3),
                f"Dio {found} y no {expected:.6g}. {_SEE_LOG}",
            )
