"""The file that keeps the details which a short message leaves out."""

from datetime import datetime
from pathlib import Path

from rcdesign_xl import __version__

_LARGEST = 1_000_000  # bytes, after which one older file is kept


def log_path() -> Path:
    return Path.home() / ".rcdesign_xl" / "rcdesign_xl.log"


def record(details: str) -> bool:
    """False if the log cannot be written, which must not hide the error that it was to describe."""
    path = log_path()
    try:
        path.parent.mkdir(exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="replace") as log:
            log.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} rcdesign-xl {__version__}\n{details}\n")
    except OSError:
        return False
    return True
