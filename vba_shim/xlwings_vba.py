"""xlwings' VBA and Mac script, taken from the installed package and edited for our add-in.

As shipped, they let the active workbook choose the interpreter and paste its path into a shell
command. Each edit states how many places it must match, so another version of xlwings fails the build.
"""

import re
from importlib.metadata import distribution
from pathlib import Path

from rcdesign_xl import assets

_LEAN = "import rcdesign_xl.addin.lean_xlwings;"
_PRELUDE = "import xlwings.utils;xlwings.utils.prepare_sys_path"
_ONLY_OURS = "    If Not IsPendingCommand(PythonCommand) Then Exit {}\n"
_USED_BY_OUR_MODULES = ("RunPython", "XLPy", "GetConfig", "GetConfigFilePath", "FileExists", "CleanUp")

_VBA_EDITS = (
    ('PROJECT_NAME As String = "myaddin"', 'PROJECT_NAME As String = "rcdesign_xl"', 1),
    ('\'Attribute VB_Name = "Main"\n', "'Edited for rcdesign-xl.\nOption Private Module\n", 1),
    # Settings come from the user's file: not from a sheet, nor from a file beside the workbook.
    ('Optional source As String = ""', 'Optional source As String = "user"', 1),
    # Code never comes from a sheet named *.py, nor from the workbook's folder or the current one (-P).
    ("    For i = 1 To 2\n", "    For i = 1 To 0\n", 1),
    ('GetConfig("ADD_WORKBOOK_TO_PYTHONPATH", "true")', '"false"', 2),
    # Without -B, Python keeps what it compiles for the next click.
    (" -B -c ", " -P -c ", 2),
    ('"cmd.exe ', 'Environ("ComSpec") & " ', 3),
    # No shell sees the workbook's path, and its name travels as hexadecimal digits.
    ("ActiveWorkbook.FullName", "vbNullString", 5),
    ("ThisWorkbook.FullName", "vbNullString", 5),
    ("ActiveWorkbook.Name", "EncodedCaller()", 2),
    # An add-in's procedures can be named by any workbook's cells and shapes.
    ("    SourcePythonCommand = PythonCommand\n", _ONLY_OURS.format("Function") + r"\g<0>", 1),
    ("    ' Transform paths\n", _ONLY_OURS.format("Sub") + r"\g<0>", 1),
    ("    Dim ShowConsole As Integer\n", _ONLY_OURS.format("Function") + r"\g<0>", 1),
    # Our prelude must come before the first import of xlwings. Its own puts the current folder on the path.
    (_PRELUDE + r"""(\""" & PYTHONPATH & "\"");""", _LEAN, 2),
    # On Mac, Python calls it at exit.
    ("Private Sub CleanUp()", "Public Sub CleanUp()", 1),
    # The status bar and the messages are ours, in Spanish.
    ('Application.StatusBar = "Running..."', "", 1),
    ("    'Clean up\n    Application.StatusBar = False\n", "", 1),
    ('"xlwings-" & XLWINGS_VERSION & ".applescript"', f'"{assets.MAC_SCRIPT}"', 1),
    (
        "MsgBox \"To enable RunPython, please run 'xlwings runpython install' in a terminal once and "
        'try again.", vbCritical',
        "ShowNotInstalled",
        1,
    ),
)
# Dialogs.bas has the ShowError that takes the place of xlwings'. The others write or delete files.
_DROPPED = ("ShowError", "SaveConfigToFile", "ImportXlwingsUdfsModule", "RunFrozenPython")

_MAC_EDITS = (
    ("set ShellCommand to PythonInterpreter", "set ShellCommand to (quoted form of PythonInterpreter)", 1),
    (" -B -u ", " -P -u ", 1),
    (_PRELUDE + """('" & PYTHONPATH & "');""", _LEAN, 1),
)


def modules() -> dict[str, str]:
    vba = _edited(_installed("xlwings_custom_addin.bas"), _VBA_EDITS)
    for name in _DROPPED:
        vba = _replaced(vba, rf"(?ms)^(?:Public )?(Sub|Function) {name}\(.*?^End \1\n", "", 1)
    kept_public = "|".join(_USED_BY_OUR_MODULES)
    vba = re.sub(rf"(?m)^(?:Public )?(?=(?:Sub|Function) (?!(?:{kept_public})\())", "Private ", vba)
    return {"xlwings": vba, "Dictionary": _installed("addin/Dictionary.cls")}


def mac_script() -> bytes:
    name = f"xlwings-{distribution('xlwings').version}.applescript"
    # Latin-1 carries every byte through unchanged, whatever the script's own encoding.
    return _edited(_installed(name), _MAC_EDITS).encode("latin-1")


def _installed(name: str) -> str:
    return Path(str(distribution("xlwings").locate_file(f"xlwings/{name}"))).read_text(encoding="latin-1")


def _edited(text: str, edits: tuple[tuple[str, str, int], ...]) -> str:
    for old, new, places in edits:
        text = _replaced(text, re.escape(old), new, places)
    return text


def _replaced(text: str, pattern: str, new: str, places: int) -> str:
    text, found = re.subn(pattern, new, text)
    if found != places:
        raise ValueError(f"xlwings has changed: expected {places} of {pattern!r}, found {found}")
    return text
