"""A stand-in for Excel under xlwings' real code for Windows or Mac, on any system.

    excel = Excel("mac"); book = excel.open(path)
    press(excel, "from rcdesign_xl import macros; macros.calculate('col')")
    LiveBook(book.in_xlwings()).read(...)

In a process of its own, as a real button: python -m tests.support.stand_in STATE COMMAND, where
STATE is a file made by `Excel.save`, and is saved again after all that xlwings does at exit.
"""

import atexit
import ctypes
import importlib
import sys
from contextlib import contextmanager
from functools import cache
from unittest import mock

from rcdesign_xl.addin import lean_xlwings
from rcdesign_xl.addin.lean_xlwings import xlwings
from tests.support import excel_mac, excel_windows
from tests.support.excel_model import ERROR_CODES, Excel

__all__ = ["ERROR_CODES", "Excel", "app_in_xlwings", "on", "press"]

SYSTEMS = {"windows": excel_windows, "mac": excel_mac}


@cache
def back_end(system):
    """xlwings' own module for that system, imported over the stand-in, and then treated as the add-in does."""
    fakes, in_ctypes, afterwards = SYSTEMS[system].system()
    fakes |= dict.fromkeys(("pandas", "PIL"))
    name = f"xlwings._xl{system}"
    before = {each: sys.modules[each] for each in fakes if each in sys.modules}
    sys.modules.pop(name, None)
    sys.modules.update(fakes)
    try:
        with mock.patch.dict(vars(ctypes), in_ctypes):
            module = importlib.import_module(name)
    finally:
        for each in fakes:
            del sys.modules[each]
        sys.modules.update(before)
    vars(module).update(afterwards)
    importlib.reload(lean_xlwings)
    return module


@contextmanager
def on(system):
    with mock.patch.object(xlwings.engines, "active", xlwings.Engine(impl=back_end(system).engine)):
        yield


def app_in_xlwings(excel):
    return xlwings.App(impl=back_end(excel.system).App(xl=excel.bring_to_front()))


def _command_line(excel, book_name):
    name = next(iter(excel.books.values())).name if book_name is None else book_name
    process = excel.bring_to_front()
    window = [f"--hwnd={process}"] if excel.system == "windows" else []
    return ["-c", f"--wb=utf16:{name.encode('utf-16-be').hex().upper()}", "--from_xl=1", *window]


def press(excel, command, book_name=None):
    """Run the add-in's Python command as xlwings does, from the first workbook unless one is named."""
    with on(excel.system), mock.patch.object(sys, "argv", _command_line(excel, book_name)):
        exec(command, {})


if __name__ == "__main__":
    _, path, command = sys.argv
    state = Excel.load(path)
    atexit.register(state.save, path)
    sys.argv = _command_line(state, None)
    xlwings.engines.active = xlwings.Engine(impl=back_end(state.system).engine)
    exec(command, {})
