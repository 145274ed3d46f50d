"""Places, registers and removes the add-in, for one user."""

import csv
import re
from pathlib import Path

from rcdesign_xl import assets
from rcdesign_xl.addin.machine import EXCEL_KEY, Machine, Registry
from rcdesign_xl.workbook.book import UnusableBook
from rcdesign_xl.workbook.file.saving import write_atomically

NO_EXCEL = (
    "En este sistema no hay Excel ni complemento que instalar. Los comandos, como «calc», funcionan sin él."
)
_OPTIONS = EXCEL_KEY + r"\Options"
_OPEN = re.compile(r"OPEN(\d*)")


def install(machine: Machine) -> str:
    if not machine.has_excel:
        return NO_EXCEL
    settings = read_settings(machine) | {machine.setting: _spelled_for_vba(machine)}
    files = {machine.addin: assets.addin_path().read_bytes(), machine.config: _as_text(settings, machine)}
    if not machine.windows:
        files[machine.mac_script] = assets.mac_script_path().read_bytes()
    for path, content in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise UnusableBook(
                f"No se pudo crear la carpeta «{path.parent}»: revise sus permisos."
            ) from error
        write_atomically(path, content)
    if machine.registry:
        _register(machine.registry, [*_others(machine.registry), f'/R "{machine.addin}"'])
    return f"Complemento instalado en {machine.addin}.\nCierre Excel y ábralo de nuevo: verá la pestaña «Hormigón armado»."


def uninstall(machine: Machine) -> str:
    if not machine.has_excel:
        return NO_EXCEL
    for path in (machine.addin, machine.config, machine.mac_script):
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            raise UnusableBook(f"No se pudo borrar «{path}». Cierre Excel e intente de nuevo.") from error
    if machine.registry:
        _register(machine.registry, _others(machine.registry))
    return "Complemento desinstalado. Sus libros no cambian."


def read_settings(machine: Machine) -> dict[str, str]:
    if not machine.config.is_file():
        return {}
    lines = machine.config.read_text(encoding=machine.encoding, errors="replace").splitlines()
    return {row[0].upper(): row[1] for row in csv.reader(lines) if len(row) == 2}


def _as_text(settings: dict[str, str], machine: Machine) -> bytes:
    ending = "\r\n" if machine.windows else "\n"
    return "".join(f'"{name}","{value}"{ending}' for name, value in settings.items()).encode(
        machine.encoding, "replace"
    )


def _spelled_for_vba(machine: Machine) -> str:
    """VBA reads the path in the system's code page. Then cmd.exe expands %, and the Mac script splits at |."""
    unsafe = set('"%' if machine.windows else '"|')
    path: Path
    for path in (machine.interpreter, machine.short_path(machine.interpreter)):
        text = str(path)
        if (
            not unsafe & set(text)
            and text.encode(machine.encoding, "replace").decode(machine.encoding) == text
        ):
            return text
    raise UnusableBook(
        f"Excel no puede usar la ruta «{machine.interpreter}», por un carácter que contiene. "
        "Instale el programa en una carpeta con un nombre sencillo, como C:\\rcdesign."
    )


def opened_at_start(registry: Registry) -> list[str]:
    values = registry.values(_OPTIONS)
    numbered = {int(found[1] or 0): str(values[name]) for name in values if (found := _OPEN.fullmatch(name))}
    return [numbered[number] for number in sorted(numbered)]


def is_ours(entry: str) -> bool:
    return bool(re.search(rf'(^|[\\/" ]){re.escape(assets.ADDIN)}"?$', entry, re.IGNORECASE))


def _others(registry: Registry) -> list[str]:
    return [entry for entry in opened_at_start(registry) if not is_ours(entry)]


def _register(registry: Registry, entries: list[str]) -> None:
    """Excel reads OPEN, OPEN1, OPEN2... and stops at the first gap."""
    wanted = {f"OPEN{index or ''}": entry for index, entry in enumerate(entries)}
    for name, entry in wanted.items():
        registry.put(_OPTIONS, name, entry)
    for name in list(registry.values(_OPTIONS)):
        if _OPEN.fullmatch(name) and name not in wanted:
            registry.delete(_OPTIONS, name)
