"""The lines of ETABS' model text: a keyword, an object's name, and pairs of a word and its value."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

Lines = dict[str, list[list[str]]]  # by keyword
Tables = dict[str, list[dict[str, Any]]]  # by title


def keywords(words: Sequence[str]) -> dict[str, str]:
    return dict(zip(map(str.upper, words[::2]), words[1::2], strict=False))


def merged(lines: list[list[str]], names: int = 1) -> dict[tuple[str, ...], dict[str, str]]:
    """One object's keywords may be spread over several lines."""
    found: dict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
    for words in lines:
        found[tuple(words[:names])] |= keywords(words[names:])
    return found


def number(text: str) -> float:
    return float(text.replace(",", "."))
