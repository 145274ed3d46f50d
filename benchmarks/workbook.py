"""The example as whole processes, and what it asks of Excel: python -m benchmarks.workbook"""

import tempfile
from pathlib import Path

import build_addin
from benchmarks.measure import measure
from rcdesign_xl.addin import server
from rcdesign_xl.workbook.files import new_workbook
from tests.support import stand_in

_BUTTON = "from rcdesign_xl import macros; macros.calculate('col')"


def count_calls(state: Path) -> None:
    def show(work: str, excel: stand_in.Excel) -> None:
        assert not excel.messages, excel.messages
        print(f"{work}: {excel.calls['access']:,} accesses, {excel.calls['cells read']:,} cells read")

    for system in stand_in.SYSTEMS:
        excel = stand_in.Excel.load(state)
        excel.system = system
        excel.books(1).type("col_b", 80.0)
        stand_in.press(excel, _BUTTON)
        show(f"Calcular Columna after changing b, on {system}", excel)
    excel = stand_in.Excel.load(state)
    anchor = excel.books(1).in_xlwings().sheets[0].range("A1")
    for work in ("a refresh of SA", "each further SA"):
        excel.calls.clear()
        assert isinstance(server.evaluate("SA", anchor, [[1.0]])[0][0], float)
        show(work, excel)


def main() -> None:
    build_addin.build()
    with tempfile.TemporaryDirectory() as folder:
        book, state = Path(folder, "ejemplo.xlsm"), Path(folder, "excel")
        new_workbook(book, example=True)
        print("calc:", measure("-m", "rcdesign_xl", "calc", book))
        print(
            "the memory:", measure("-m", "rcdesign_xl", "report", book, "--out", Path(folder, "memoria.pdf"))
        )
        excel = stand_in.Excel()
        excel.open(book)
        excel.save(state)
        count_calls(state)
        print("a button, on a stand-in for Excel:", measure("-m", "tests.support.stand_in", state, _BUTTON))


if __name__ == "__main__":
    main()
