"""Puts a file in place whole, or not at all."""

import contextlib
import errno
import os
import shutil
from pathlib import Path

from rcdesign_xl.workbook.book import UnusableBook


def write_atomically(path: Path, data: bytes, *, overwrite: bool = True) -> None:
    """Write beside the target and rename, so that a failure or a kill leaves the target as it was."""
    target = Path(os.path.realpath(path))  # a link stays a link
    draft = target.with_name(f".rcdesign-{os.urandom(6).hex()}.tmp")
    try:
        existed = target.exists()
        if existed:
            if not overwrite:
                raise FileExistsError
            _check_replaceable(target)
        with draft.open("xb") as stream:
            if existed:
                _copy_access(target, draft)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if overwrite:
            draft.replace(target)
        else:
            _claim(draft, target)
    except OSError as error:
        raise UnusableBook(f"No se guardó «{path}»: {_cause(error)}") from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _check_replaceable(target: Path) -> None:
    if target.is_dir():
        raise IsADirectoryError
    for program, lock in (("Excel", f"~${target.name}"), ("LibreOffice", f".~lock.{target.name}#")):
        if os.path.lexists(target.with_name(lock)):
            raise UnusableBook(
                f"No se guardó «{target.name}»: está abierto en {program}. Ciérrelo e intente de nuevo. "
                f"Si ya está cerrado, borre el archivo oculto «{lock}» de su carpeta."
            )
    # A rename would replace a read-only file without complaint.
    if not (os.access(target, os.W_OK) and target.stat().st_mode & 0o222):
        raise UnusableBook(f"No se guardó «{target.name}»: es de solo lectura. Guárdelo con otro nombre.")


def _copy_access(source: Path, draft: Path) -> None:
    """As far as the disk allows: a USB stick or a network share may have no owners or modes."""
    if hasattr(os, "chown"):
        status = source.stat()
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with contextlib.suppress(OSError):
                os.chown(draft, owner, group)
    with contextlib.suppress(OSError):
        shutil.copymode(source, draft)


def _claim(draft: Path, target: Path) -> None:
    """Take the name only if it is still free."""
    try:
        os.link(draft, target)
    except OSError:  # the name is taken, or the disk has no hard links
        if target.exists():
            raise FileExistsError from None
        draft.rename(target)


def _cause(error: OSError) -> str:
    if isinstance(error, FileExistsError):
        return "ya existe un archivo con ese nombre. Elija otro."
    if isinstance(error, IsADirectoryError):
        return "ese es el nombre de una carpeta."
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "la carpeta no existe."
    if isinstance(error, PermissionError):
        return "está abierto en Excel, o no hay permiso para escribir en su carpeta."
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return "no hay espacio en el disco. Libere espacio e intente de nuevo."
    return f"falló la escritura ({error.strerror})."
