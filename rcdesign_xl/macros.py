"""What the buttons and the ribbon run, each in a new process, on the workbook that called."""

import os
from pathlib import Path

from rcdesign_xl.addin.excel import calling_excel
from rcdesign_xl.workbook import run, site
from rcdesign_xl.workbook.book import UnusableBook

__all__ = ["calculate", "export_spectrum", "new_example", "new_project"]


def calculate(topic: str | None = None) -> None:
    """With a topic, such as "col", only a fault on that sheet or on those it needs stops the run."""
    with calling_excel() as excel:
        with excel.paused():
            outcome = run.calculate(excel.live_book(), topic, excel.progress)
        excel.conclude(outcome.headline)


def export_spectrum() -> None:
    """Save the spectrum as the text that SAP2000 and ETABS read."""
    with calling_excel() as excel:
        excel.refresh_formulas()
        text = site.spectrum_text(excel.live_book())
        path = excel.ask_save_path("espectro.txt", "Texto")
        if path is None or (path.exists() and not excel.confirm(f"«{path.name}» ya existe. ¿Reemplazarlo?")):
            excel.conclude("No se exportó el espectro.")
            return
        _save_text(path, text)
        excel.conclude(f"Espectro guardado en {path}")


def new_project() -> None:
    _new("Proyecto.xlsm", example=False)


def new_example() -> None:
    _new("Ejemplo.xlsm", example=True)


def _new(suggestion: str, *, example: bool) -> None:
    from rcdesign_xl.workbook.files import new_workbook

    with calling_excel() as excel:
        path = excel.ask_save_path(suggestion, "Libro de Excel con macros")
        if path is None:
            excel.conclude("No se creó el libro.")
            return
        _require_local(path)
        excel.progress("Creando el libro")
        new_workbook(path, example=example)
        excel.app.books.open(path)
        excel.conclude(f"Libro creado en {path}")


def _require_local(path: Path) -> None:
    """Excel's dialog gives a web address for a folder of OneDrive or SharePoint."""
    if not path.is_absolute():
        raise UnusableBook("Elija una carpeta de este equipo: no se puede guardar en una dirección web.")


def _save_text(path: Path, text: str) -> None:
    _require_local(path)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        try:
            # The programs that read it run on Windows.
            draft.write_text(text, encoding="ascii", newline="\r\n")
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UnusableBook(
            f"No se pudo guardar «{path}». Compruebe que no esté abierto en otro programa, "
            "que pueda escribir en su carpeta y que haya espacio en el disco."
        ) from error
