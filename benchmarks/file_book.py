"""Times the file back end alone: python -m benchmarks.file_book [DATA_ROWS]"""

import sys
import tempfile
import time
from pathlib import Path

import xlsxwriter

from rcdesign_xl.workbook.file import FileBook

SHEETS, BLOCKS, BLOCK_ROWS, COLUMNS = 10, 70, 5, 12
RUNS = 5


def make(path: Path, data_rows: int) -> None:
    """42,000 styled cells, 700 names, 300 long formulas, 20 charts and a sheet of plain data."""
    with xlsxwriter.Workbook(path) as book:
        style = book.add_format({"border": 1})
        for number in range(SHEETS):
            sheet = book.add_worksheet(f"Hoja{number}")
            for row in range(BLOCKS * BLOCK_ROWS):
                sheet.write_row(row, 0, [None] * COLUMNS, style)
            for block in range(BLOCKS):
                cells = f"$A${block * BLOCK_ROWS + 1}:$D${(block + 1) * BLOCK_ROWS}"
                book.define_name(f"b_{number}_{block}", f"={sheet.name}!{cells}")
            for row in range(30):
                sheet.write_formula(row, COLUMNS, "+".join(f"SUM(b_{number}_{row + n})" for n in range(30)))
            for column in "AC":
                chart = book.add_chart({"type": "line"})
                chart.add_series({"values": f"={sheet.name}!${column}$1:${column}$300"})
                sheet.insert_chart("P1", chart)
        data = book.add_worksheet("Fuerzas")
        for row in range(data_rows):
            data.write_row(row, 0, [row * 1.37 + column for column in range(10)])


def patch(path: Path) -> float:
    start = time.process_time()
    book = FileBook.open(path)
    for number in range(SHEETS):
        for block in range(BLOCKS):
            area = book.locate(f"b_{number}_{block}")
            assert area
            book.read(area)
            if block % 2:
                book.write(area, [[block / 7, "Cumple", row / 3, None] for row in range(BLOCK_ROWS)])
    book.invalidate()
    book.save(path.with_name("out.xlsx"))
    return time.process_time() - start


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "in.xlsx")
        make(source, int(sys.argv[1]) if sys.argv[1:] else 0)
        print(f"{min(patch(source) for _ in range(RUNS)):.2f} s of CPU, best of {RUNS}")
