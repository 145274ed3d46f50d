"""What is refused for its size, before any time or memory is spent on it."""

from rcdesign_xl.workbook.book import UnusableBook

MEGABYTE = 1_000_000
FILE_BYTES = 200 * MEGABYTE
UNPACKED_BYTES = 1000 * MEGABYTE
PARTS = 10_000

# Excel's own limits.
ROWS = 1_048_576
COLUMNS = 16_384
TEXT_LENGTH = 32_767
FORMULA_LENGTH = 8_192

_REMEDY = "Quite las hojas o imágenes que no necesite."


def check_file(size: int) -> None:
    if size > FILE_BYTES:
        raise UnusableBook(
            f"El archivo pesa {size / MEGABYTE:.0f} MB y el límite es {FILE_BYTES // MEGABYTE} MB. {_REMEDY}"
        )


def check_contents(parts: int, unpacked: int) -> None:
    if parts > PARTS:
        raise UnusableBook(f"El libro tiene {parts} partes y el límite es {PARTS}. {_REMEDY}")
    if unpacked > UNPACKED_BYTES:
        raise UnusableBook(
            f"El libro ocupa {unpacked / MEGABYTE:.0f} MB al descomprimirlo y el límite es "
            f"{UNPACKED_BYTES // MEGABYTE} MB. {_REMEDY}"
        )


def check_rows(sheet: str, rows: int) -> None:
    if rows > ROWS:
        raise UnusableBook(f"La hoja «{sheet}» tiene {rows} filas y el límite es {ROWS}.")
