"""The example as whole processes: python -m benchmarks.workbook"""

import tempfile
from pathlib import Path

import build_addin
from benchmarks.measure import measure
from rcdesign_xl.workbook.files import new_workbook
from tests.support import stand_in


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
        button = "from rcdesign_xl import macros; macros.calculate('col')"
        print("a button, on a stand-in for Excel:", measure("-m", "tests.support.stand_in", state, button))


if __name__ == "__main__":
    main()
