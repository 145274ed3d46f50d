"""What the program keeps for itself on Códigos, as JSON over a column of cells."""

import json
from typing import Any

from rcdesign_xl.workbook.book import Area, Book, UnusableBook

_CELL_LENGTH = 30_000


def _area(book: Book, name: str) -> Area:
    if area := book.locate(name):
        return area
    raise UnusableBook("Falta parte de la hoja Códigos: repare el libro con «rcdesign-xl upgrade».")


def load(book: Book, name: str) -> dict[str, Any]:
    text = "".join(str(cell)[1:-1] for (cell,) in book.read(_area(book, name)) if cell)
    return json.loads(text or "{}")  # type: ignore[no-any-return]


def keep(book: Book, name: str, content: dict[str, Any]) -> None:
    area, text = _area(book, name), json.dumps(content) if content else ""
    # Each piece is bracketed, so that no program trims it or takes it for a number.
    pieces = [[f"<{text[i : i + _CELL_LENGTH]}>"] for i in range(0, len(text), _CELL_LENGTH)]
    if len(pieces) > area.rows:
        raise UnusableBook("Los datos son demasiados para guardarlos en la hoja Códigos.")
    book.write(area, [*pieces, *[[None]] * (area.rows - len(pieces))])
