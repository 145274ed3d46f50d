"""What the buttons and the ribbon run, each in a new process, on the workbook that called."""

from pathlib import Path

from rcdesign_xl.addin.excel import calling_excel
from rcdesign_xl.workbook import run, site
from rcdesign_xl.workbook.book import UnusableBook
from rcdesign_xl.workbook.file.saving import write_atomically

__all__ = ["calculate", "export_report", "export_spectrum", "new_example", "new_project", "upgrade"]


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
        _require_local(path)
        # The programs that read it run on Windows.
        write_atomically(path, text.replace("\n", "\r\n").encode("ascii"))
        excel.conclude(f"Espectro guardado en {path}")


def export_report() -> None:
    """Calculate, then save the memory, the reviewer's copy and the drawings under one name."""
    from rcdesign_xl.report.export import export

    with calling_excel() as excel:
        with excel.paused():
            run.calculate(excel.live_book(), None, excel.progress)
        path = excel.ask_save_path("Memoria.pdf", "PDF")
        targets = [path.with_suffix(suffix) for suffix in (".pdf", ".xlsx", ".dxf")] if path else []
        taken = ", ".join(f"«{target.name}»" for target in targets if target.exists())
        if path is None or (taken and not excel.confirm(f"Ya existe {taken}. ¿Reemplazar?")):
            excel.conclude("No se exportó la memoria.")
            return
        _require_local(path)
        with excel.saved_copy() as copy:
            headline, *notices = export(copy, targets, progress=excel.progress)
        excel.conclude(f"Memoria guardada en {path.parent}. {headline}")
        if notices:
            excel.tell("\n".join(notices))


def upgrade() -> None:
    """Carry the inputs into a new workbook of the newest format, and open it."""
    from rcdesign_xl.workbook.upgrade import upgrade as carry

    with calling_excel() as excel:
        path = excel.ask_save_path(
            f"{Path(excel.book.name).stem} (actualizado).xlsm", "Libro de Excel con macros"
        )
        if path is None:
            excel.conclude("No se actualizó el libro.")
            return
        _require_local(path)
        with excel.saved_copy() as copy:
            done = carry(copy, path)
        excel.app.books.open(path)
        excel.conclude(f"Libro actualizado en {path}")
        excel.tell(done.message)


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
