"""Whether a workbook is ours, and of which format."""

from rcdesign_xl.units import MKS, UnitSystem
from rcdesign_xl.workbook import names
from rcdesign_xl.workbook.book import Book, Cell, UnusableBook

FORMAT_VERSION = 2


def _value(book: Book, name: str) -> Cell:
    area = book.locate(name)
    return book.read(area.cell())[0][0] if area else None


def require_ours(book: Book) -> None:
    version = _value(book, names.FORMAT)
    if not isinstance(version, float):
        raise UnusableBook(
            "Este libro no es de rcdesign-xl, o se eliminó su hoja oculta «Códigos». "
            "Cree uno con «rcdesign-xl new»."
        )
    if version > FORMAT_VERSION:
        raise UnusableBook(
            f"Este libro se hizo con una versión más nueva de rcdesign-xl (formato {version:g}; "
            f"esta llega al {FORMAT_VERSION}). Actualice el programa."
        )


def units_of(book: Book) -> UnitSystem:
    require_ours(book)
    return MKS


def format_of(book: Book) -> int:
    """A workbook that has lost the figure is expected to hold everything."""
    version = _value(book, names.FORMAT)
    return int(version) if isinstance(version, float) else FORMAT_VERSION


def require_format(book: Book, version: int, wanted: str) -> None:
    if format_of(book) < version:
        raise UnusableBook(
            f"Este libro es de una versión anterior, que no tiene {wanted}. "
            "Use antes «Actualizar libro», o «rcdesign-xl upgrade»."
        )
