"""The drawings that a report shows, each with the verdict of what it draws."""

from dataclasses import replace
from typing import Any

from rcdesign_xl.design.detailing.detail import Detail
from rcdesign_xl.workbook.run import Outcome
from rcdesign_xl.workbook.sheet import Sheet


def details_of(outcome: Outcome, sheet: Sheet[Any]) -> list[Detail]:
    """A drawing with no verdict of its own takes its sheet's."""
    status = outcome.calculations[sheet].status
    return [replace(detail, status=detail.status or status) for detail in sheet.details(outcome.project)]
