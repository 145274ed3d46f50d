"""Typing into a new workbook of any code and units."""

from rcdesign_xl.assets import template_path
from rcdesign_xl.codes.registry import CODES
from rcdesign_xl.workbook import entry
from rcdesign_xl.workbook.as_json import as_json
from rcdesign_xl.workbook.file import FileBook
from rcdesign_xl.workbook.run import calculate
from rcdesign_xl.workbook.sheets import catalog
from tests.support.formulas import assert_formulas_hold


class Typed:
    def __init__(self, code, units, inputs, assignments):
        self.book = FileBook.open(template_path(code, units))
        entry.fill(self.book, inputs)
        entry.assign(
            self.book,
            catalog.sheets_of(CODES[code]),
            [f"{name}={each}" for name, each in assignments.items()],
        )
        self.outcome = calculate(self.book)
        found = as_json(self.outcome)
        self.values, self.warnings = found["values"], {each["id"] for each in found["warnings"]}
        self.checks = {each["title"]: each for each in found["checks"]}
        for calc in self.outcome.calculations.values():
            if calc.steps:
                assert_formulas_hold(calc)

    def __getitem__(self, names):
        return [self.values[name] for name in names.split()]

    def status(self, title):
        return self.checks[title]["status"]
