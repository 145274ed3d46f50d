"""Which of the point and the comma is a file's decimal mark: "62.500" may be sixty-two thousand."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

POINT, COMMA = ".", ","
OTHER = {POINT: COMMA, COMMA: POINT}


def _lines(pattern: str, mark: str) -> re.Pattern[str]:
    pattern = pattern.replace("D", re.escape(mark)).replace("G", re.escape(OTHER[mark]))
    return re.compile(rf"^[-+]?(?:{pattern})$", re.MULTILINE)


# D is the decimal mark, and G the other one, which may group thousands.
_DECIMAL = {mark: _lines(r"(?![1-9]\d{0,2}D\d{3}$)\d*D\d+(?:[eE][-+]?\d+)?", mark) for mark in OTHER}
_SURELY_GROUPED = {mark: _lines(r"[1-9]\d{0,2}(?:G\d{3})+(?:G\d{3}|D\d+)", mark) for mark in OTHER}
_GROUPED = {mark: _lines(r"[1-9]\d{0,2}(?:G\d{3})+(?:D\d*)?", mark) for mark in OTHER}
_SPACERS = " \t\r\u00a0\u202f\u2009'’"


def tidy(text: str) -> str:
    for spacer in _SPACERS:
        text = text.replace(spacer, "")
    return text.replace("−", "-")


@dataclass(frozen=True)
class Evidence:
    marks: frozenset[str] = frozenset()  # those that some number shows to be decimal
    groups: bool = False  # whether some number surely has its thousands grouped

    @staticmethod
    def of(numbers: str) -> "Evidence":
        """From tidy numbers, one to a line."""
        grouped = {mark for mark in OTHER if OTHER[mark] in numbers and _SURELY_GROUPED[mark].search(numbers)}
        decimal = {mark for mark in OTHER if mark in numbers and _DECIMAL[mark].search(numbers)}
        return Evidence(frozenset(grouped | decimal), bool(grouped))

    @staticmethod
    def joined(parts: Iterable["Evidence"]) -> "Evidence":
        found = list(parts)
        return Evidence(
            frozenset().union(*(each.marks for each in found)), any(each.groups for each in found)
        )


def is_grouped(number: str, mark: str) -> bool:
    return bool(_GROUPED[mark].fullmatch(number))


def plain(numbers: str, mark: str) -> str:
    """As Python reads them."""
    return numbers.replace(OTHER[mark], "").replace(mark, POINT)
