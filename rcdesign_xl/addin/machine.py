"""Where the add-in lives for one user, and the part of the registry that Excel reads."""

import locale
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from rcdesign_xl import assets

EXCEL_KEY = r"Software\Microsoft\Office\16.0\Excel"  # Office 2016 and all since


class Registry(Protocol):
    """Under HKEY_CURRENT_USER, which needs no administrator."""

    def values(self, key: str) -> dict[str, object]: ...
    def put(self, key: str, name: str, value: str) -> None: ...
    def delete(self, key: str, name: str) -> None: ...


@dataclass(frozen=True)
class Machine:
    system: str  # as `sys.platform`
    home: Path
    roaming: Path  # %APPDATA%
    interpreter: Path
    encoding: str  # in which VBA reads a text file
    registry: Registry | None = None

    @property
    def windows(self) -> bool:
        return self.system == "win32"

    @property
    def has_excel(self) -> bool:
        return self.system in ("win32", "darwin")

    @property
    def addin(self) -> Path:
        if self.windows:
            return self.roaming / "Microsoft" / "AddIns" / assets.ADDIN
        startup = "Library/Group Containers/UBF8T346G9.Office/User Content.localized/Startup.localized/Excel"
        return self.home / startup / assets.ADDIN

    @property
    def config(self) -> Path:
        """As xlwings' GetConfigFilePath."""
        folder = ".rcdesign_xl" if self.windows else "Library/Containers/com.microsoft.Excel/Data"
        return self.home / folder / "rcdesign_xl.conf"

    @property
    def mac_script(self) -> Path:
        return self.home / "Library/Application Scripts/com.microsoft.Excel" / assets.MAC_SCRIPT

    @property
    def setting(self) -> str:
        return "INTERPRETER_WIN" if self.windows else "INTERPRETER_MAC"

    def short_path(self, path: Path) -> Path:
        """Its ASCII 8.3 form, where the disk keeps one."""
        if sys.platform == "win32":
            import ctypes

            buffer = ctypes.create_unicode_buffer(32_768)
            if ctypes.windll.kernel32.GetShortPathNameW(str(path), buffer, len(buffer)):
                return Path(buffer.value)
        return path


def this_machine() -> Machine:
    home = Path.home()
    roaming = Path(os.environ.get("APPDATA") or home / "AppData" / "Roaming")
    # The interpreter's links are not resolved: that would lead out of its environment.
    if sys.platform == "win32":
        return Machine(
            sys.platform, home, roaming, Path(sys.executable), locale.getencoding(), _UserRegistry()
        )
    encoding = "mac_roman" if sys.platform == "darwin" else locale.getencoding()
    return Machine(sys.platform, home, roaming, Path(sys.executable), encoding)


if sys.platform == "win32":
    import winreg

    class _UserRegistry:
        def values(self, key: str) -> dict[str, object]:
            try:
                with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
                    return dict(
                        winreg.EnumValue(opened, i)[:2] for i in range(winreg.QueryInfoKey(opened)[1])
                    )
            except FileNotFoundError:
                return {}

        def put(self, key: str, name: str, value: str) -> None:
            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, key) as opened:
                winreg.SetValueEx(opened, name, 0, winreg.REG_SZ, value)

        def delete(self, key: str, name: str) -> None:
            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, key) as opened:
                winreg.DeleteValue(opened, name)
