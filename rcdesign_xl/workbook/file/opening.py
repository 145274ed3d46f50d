"""Tells a workbook that we can patch from the other files that people will try."""

import stat
from pathlib import Path

from rcdesign_xl.workbook.book import UnusableBook
from rcdesign_xl.workbook.file import limits
from rcdesign_xl.workbook.file.markup import MAIN
from rcdesign_xl.workbook.file.package import CONTENT_TYPES, MACRO_WORKBOOK, PLAIN_WORKBOOK, Package

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")  # both an .xls and an encrypted workbook
_SAVE_AGAIN = "Ábralo en Excel y guárdelo como .xlsm o .xlsx."
_NOT_A_WORKBOOK = "El archivo no es un libro de Excel (.xlsm o .xlsx)."


def read_file(path: Path) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise UnusableBook(f"«{path}» no es un archivo: indique el libro .xlsm o .xlsx.")
        limits.check_file(status.st_size)
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError) as error:
        raise UnusableBook(f"No existe el archivo «{path}».") from error
    except PermissionError as error:
        raise UnusableBook(
            f"No hay permiso para leer «{path}». Si está abierto en otro programa, ciérrelo."
        ) from error
    except OSError as error:
        raise UnusableBook(f"No se pudo leer «{path}»: {error.strerror}.") from error


def open_package(data: bytes) -> Package:
    if not data:
        raise UnusableBook("El archivo está vacío (0 bytes). Si está en OneDrive, espere a que se descargue.")
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise UnusableBook(
                "El libro está cifrado con contraseña. Quítela en Excel (Archivo > Información > "
                "Proteger libro) y guárdelo de nuevo."
            )
        raise UnusableBook(f"El archivo tiene el formato antiguo de Office (.xls). {_SAVE_AGAIN}")
    if not data.startswith(b"PK"):
        raise UnusableBook(_NOT_A_WORKBOOK)
    package = Package(data)
    if "mimetype" in package and b"opendocument.spreadsheet" in package.read("mimetype"):
        raise UnusableBook(f"El libro tiene el formato de LibreOffice (.ods). {_SAVE_AGAIN}")
    return package


def workbook_part(package: Package) -> str:
    documents = package.relationships("", "officeDocument")
    if not documents or CONTENT_TYPES not in package:
        raise UnusableBook(_NOT_A_WORKBOOK)
    part = documents[0].target
    content_type = package.content_type(part)
    if "sheet.binary" in content_type:
        raise UnusableBook(f"El libro tiene el formato binario (.xlsb). {_SAVE_AGAIN}")
    if "excel.addin" in content_type:
        raise UnusableBook("El archivo es un complemento (.xlam): indique el libro del proyecto.")
    if "excel.template" in content_type or "spreadsheetml.template" in content_type:
        raise UnusableBook(f"El archivo es una plantilla (.xltx o .xltm). {_SAVE_AGAIN}")
    if content_type not in (PLAIN_WORKBOOK, MACRO_WORKBOOK):
        raise UnusableBook(_NOT_A_WORKBOOK)
    if package.tree(part).tag != MAIN + "workbook":
        raise UnusableBook(f"El libro tiene el formato «Open XML estricto». {_SAVE_AGAIN}")
    return part
