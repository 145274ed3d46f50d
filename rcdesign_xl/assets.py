"""The built template and add-in. A wheel carries them; a checkout makes them with build_addin.py."""

from pathlib import Path

FOLDER = Path(__file__).with_name("_assets")
# Every workbook ever saved looks for the add-in by this name.
ADDIN = "rcdesign_xl.xlam"
MAC_SCRIPT = "rcdesign_xl.applescript"


class MissingAsset(FileNotFoundError):
    """The message is Spanish and names the remedy."""


def template_name(code: str, units: str) -> str:
    return f"plantilla_{code}_{units}.xlsm"


def template_path(code: str, units: str) -> Path:
    return _built(template_name(code, units))


def addin_path() -> Path:
    return _built(ADDIN)


def mac_script_path() -> Path:
    """The script through which Excel for Mac starts Python."""
    return _built(MAC_SCRIPT)


def _built(name: str) -> Path:
    path = FOLDER / name
    if not path.is_file():
        raise MissingAsset(
            f"Falta el archivo {path}. En una copia del código fuente, genérelo con "
            "«python build_addin.py»; si instaló el programa, vuelva a instalarlo."
        )
    return path
