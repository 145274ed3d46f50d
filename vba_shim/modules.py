"""Which VBA modules go in the workbook, and which in the add-in."""

from pathlib import Path

from vba_shim import wrappers, xlwings_vba

_HERE = Path(__file__).parent

WORKBOOK_EVENTS = """\
Option Explicit

Private Sub Workbook_Open()
    DescribeFunctions
End Sub
"""


def of_workbook() -> dict[str, str]:
    generated = {"WorksheetFunctions": wrappers.functions_module(), "FunctionHelp": wrappers.help_module()}
    return _written("workbook") | generated


def of_addin() -> dict[str, str]:
    return _written("addin") | xlwings_vba.modules()


def ribbon() -> bytes:
    return (_HERE / "addin" / "ribbon.xml").read_text(encoding="utf-8").encode()


def _written(folder: str) -> dict[str, str]:
    return {path.stem: path.read_text(encoding="utf-8") for path in sorted((_HERE / folder).glob("*.bas"))}
