"""A stand-in for Excel under xlwings, so that xlwings' real ranges and converters run on any system.

It answers as COM does and takes entries as Excel takes typing. It computes no formula.

    excel = Excel(); book = excel.open(path)
    press(excel, "from rcdesign_xl import macros; macros.calculate('col')")
    LiveBook(book.in_xlwings()).read(...)

In a process of its own, as a real button: python -m tests.support.stand_in STATE COMMAND, where
STATE is a file made by `Excel.save` and is saved again afterwards.
"""

import pickle
import re
import sys
from collections import Counter
from datetime import datetime
from pathlib import Path
from types import SimpleNamespace

from rcdesign_xl.addin.lean_xlwings import xlwings
from rcdesign_xl.workbook.live import LiveBook

ERROR_CODES = {"#DIV/0!": -2146826281, "#N/A": -2146826246, "#NAME?": -2146826259, "#NULL!": -2146826288,
               "#NUM!": -2146826252, "#REF!": -2146826265, "#VALUE!": -2146826273}  # fmt: skip
_ERROR_TEXTS = {code: text for text, code in ERROR_CODES.items()}


class ComError(Exception):
    pass


class Engine:
    name, type = "excel", "desktop"

    def __init__(self, excel):
        self.apps = [excel]

    @staticmethod
    def prepare_xl_data_element(value, options):
        return "" if value is None else value

    @staticmethod
    def clean_value_data(data, datetime_builder, empty_as, number_builder, err_to_str):
        def clean(value):
            if value is None or value == "":
                return empty_as
            if type(value) is int and value in _ERROR_TEXTS:
                return _ERROR_TEXTS[value] if err_to_str else None
            return value

        return [[clean(value) for value in row] for row in data]


class Named(dict):
    """Excel's collections are called, and ignore case."""

    def __call__(self, name):
        return self[name.lower()]

    def contains(self, name):
        return name.lower() in self


class Sheets(Named):
    def __iter__(self):
        return iter(self.values())


class Books(Named):
    def open(self, path, *options):
        return self.app.open(path)


class Excel:
    pid = 1

    def __init__(self):
        self.books = Books()
        self.books.app = self
        self.calculation, self.enable_events, self.screen_updating = "automatic", True, True
        self.statuses, self.messages, self.questions = [False], [], []
        self.answers = []  # what the user will reply to each dialog
        self.calls = Counter()

    @property
    def engine(self):
        return Engine(self)

    @property
    def status_bar(self):
        return self.statuses[-1]

    @status_bar.setter
    def status_bar(self, text):
        self.statuses.append(text)

    def calculate(self):
        self.calls["calculate"] += 1

    def run(self, macro, arguments):
        """The add-in's procedures that Python calls."""
        addin, procedure = macro.split("!")
        assert addin == "'rcdesign_xl.xlam'"
        if procedure == "DefinedNames":
            names = self.books(arguments[0]).references
            return "".join(f"{name}{reference}\n" for name, reference in names.items())
        if procedure == "SaveCopy":
            return self.books(arguments[0]).save_copy(Path(arguments[1]))
        if procedure in ("AskOpenPaths", "ActiveRow"):
            return self.answers.pop(0)
        if procedure == "GoToName":
            return self.statuses.append(arguments[1])
        if procedure in ("AskYesNo", "AskSavePath"):
            self.questions.append(arguments[0])
            return self.answers.pop(0)
        return {"ShowMessage": self.messages, "ShowStatus": self.statuses}[procedure].append(*arguments)

    def add(self, name):
        book = self.books[name.lower()] = Book(self, name)
        return book

    def open(self, path, name=None):
        import openpyxl

        book = self.add(name or Path(path).name)
        book.fullname = str(Path(path).with_name(book.name))
        book.source = Path(path).read_bytes()
        typed, stored = (
            openpyxl.load_workbook(path, read_only=True, data_only=only) for only in (False, True)
        )
        book.references = {name: f"={each.attr_text}" for name, each in typed.defined_names.items()}
        for source in typed:
            sheet = book.add(source.title)
            for cell in (cell for row in stored[source.title] for cell in row if cell.value is not None):
                value = ERROR_CODES[cell.value] if cell.data_type == "e" else cell.value
                sheet.values[cell.row, cell.column] = float(value) if cell.data_type == "n" else value
            for cell in (cell for row in source for cell in row if cell.data_type == "f"):
                sheet.formulas[cell.row, cell.column] = getattr(cell.value, "text", cell.value)
        typed.close()
        stored.close()
        return book

    def save(self, path):
        Path(path).write_bytes(pickle.dumps(self))

    @staticmethod
    def load(path):
        return pickle.loads(Path(path).read_bytes())


class Book:
    def __init__(self, app, name):
        self.app, self.name, self.fullname = app, name, name
        self.sheets, self.references = Sheets(), {}

    def save_copy(self, path):
        """The file that was opened, with the constants that its sheets now hold."""
        from rcdesign_xl.workbook.book import Area
        from rcdesign_xl.workbook.file import FileBook

        file = FileBook(self.source)
        for title, stored in file.sheets.items():
            sheet = self.sheets(title)
            for at, value in sheet.values.items():
                if at not in sheet.formulas and value != stored.stored(*at):
                    file.write(Area(title, *at), [[value]])
        file.save(path)

    @property
    def names(self):
        self.app.calls["name"] += 1
        return Named(
            {name.lower(): SimpleNamespace(refers_to=text) for name, text in self.references.items()}
        )

    def add(self, name):
        sheet = self.sheets[name.lower()] = Sheet(self, name)
        return sheet

    def in_xlwings(self):
        return xlwings.Book(impl=self)

    def _cell(self, name):
        area = LiveBook(None, {name: self.references[name]}).locate(name)
        return self.sheets(area.sheet), (area.row, area.column)

    def value(self, name):
        sheet, position = self._cell(name)
        return sheet.values.get(position)

    def type(self, name, entry):
        sheet, position = self._cell(name)
        sheet.enter(position, entry)


class Sheet:
    def __init__(self, book, name):
        self.book, self.name = book, name
        self.values, self.formulas, self.hidden = {}, {}, {}
        self.protected = False

    def range(self, first, last=None):
        corners = [
            (each.row, each.column) if isinstance(each, Range) else each for each in (first, last or first)
        ]
        return Range(self, *corners)

    @property
    def used_range(self):
        rows, columns = zip(*(self.values | self.formulas or [(1, 1)]), strict=True)
        return Range(self, (min(rows), min(columns)), (max(rows), max(columns)))

    def enter(self, position, entry):
        self.values.pop(position, None)
        self.formulas.pop(position, None)
        if not isinstance(entry, str):
            self.values[position] = entry if isinstance(entry, bool) else float(entry)
        elif entry.startswith("'"):
            self.values[position] = entry[1:]
        elif re.fullmatch(r"[+-]?\d+(\.\d+)?", entry):
            self.values[position] = float(entry)
        elif entry.startswith(("=", "+", "-", "@")):
            self.formulas[position] = "=" + entry.removeprefix("=")
        elif re.fullmatch(r"\d+[-/]\d+", entry):
            self.values[position] = datetime(2000, 1, 2)
        elif entry:
            self.values[position] = entry


class Range:
    api = True
    max_cells_per_read = max_cells_per_write = None

    def __init__(self, sheet, first, last):
        self.sheet, (self.row, self.column) = sheet, first
        self.shape = (last[0] - first[0] + 1, last[1] - first[1] + 1)

    def __call__(self, row, column):
        return self.sheet.range((self.row + row - 1, self.column + column - 1))

    def _positions(self):
        columns = range(self.column, self.column + self.shape[1])
        return [[(i, j) for j in columns] for i in range(self.row, self.row + self.shape[0])]

    def _get(self, content):
        self.sheet.book.app.calls["read"] += 1
        rows = tuple(tuple(map(content, row)) for row in self._positions())
        return rows[0][0] if self.shape == (1, 1) else rows

    def _change(self, kind):
        if self.sheet.protected:
            raise ComError("the sheet is protected")
        self.sheet.book.app.calls[kind] += 1

    def _set(self, block):
        self._change("write")
        rows = block if isinstance(block, list) else [[block] * self.shape[1]] * self.shape[0]
        for positions, row in zip(self._positions(), rows, strict=True):
            for position, entry in zip(positions, row, strict=True):
                self.sheet.enter(position, entry)

    def _formula(self, position):
        return self.sheet.formulas.get(position) or str(self.sheet.values.get(position, ""))

    def _hide(self, hidden):
        self._change("hide")
        self.sheet.hidden |= dict.fromkeys(range(self.row, self.row + self.shape[0]), hidden)

    raw_value = property(lambda self: self._get(self.sheet.values.get), _set)
    formula = property(lambda self: self._get(self._formula), _set)
    row_hidden = property(None, _hide)


def press(excel, command, book_name=None):
    """Run the add-in's Python command as xlwings does, from the first workbook unless one is named."""
    name = next(iter(excel.books.values())).name if book_name is None else book_name
    before = sys.argv, xlwings.engines.active
    sys.argv = ["-c", f"--wb=utf16:{name.encode('utf-16-be').hex().upper()}", "--from_xl=1"]
    xlwings.engines.active = xlwings.Engine(impl=excel.engine)
    try:
        exec(command, {})
    finally:
        sys.argv, xlwings.engines.active = before


if __name__ == "__main__":
    from tests.support import stand_in  # the name under which the state was saved

    state = stand_in.Excel.load(sys.argv[1])
    stand_in.press(state, sys.argv[2])
    state.save(sys.argv[1])
