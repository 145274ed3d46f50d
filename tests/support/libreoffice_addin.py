"""A workbook and the built add-in as one document, since LibreOffice cannot call from one to another.

The document takes the add-in's file name, so the workbook's own VBA finds it unchanged. Our modules are
as built, but for MsgBox. xlwings' module is cut down to its Windows branches, and where it would touch Windows (the shell,
the DLL, the user's folder) it calls the module Rig, which records.
"""

import re
import shutil

from pyopenvba import ExcelFile, VBAModuleKind

from rcdesign_xl import assets

INTERPRETER = r"C:\Programas\Obras & Planos\python.exe"

_QUALIFIER = """"'" & ADDIN_FILE & "'!"""
_TRUE_ON_WINDOWS = {"VBA7", "Win64", "Not Mac", 'App = "Microsoft Excel"'}
_REDIRECTED = {
    "WScript.Run(": "RigShell(",
    "WScript.ExpandEnvironmentStrings(s)": "s",
    "Application.Path": '"C:\\Office"',
    # LibreOffice's Randomize takes 16 bits, which the seconds since midnight pass at eight in the morning.
    "Randomize Timer()": "Randomize 1",
    "Application.Hwnd": "4242",
    'Environ("ComSpec")': '"cmd.exe"',
    'Environ("USERPROFILE") & "\\." & PROJECT_NAME & "\\"': "RigFolder()",
    "FileExistsOnWindows(FileSpec)": "RigFileExists(FileSpec)",
    'Application.Name = "Microsoft Excel"': "True",
}
_RIG = """\
Private shellLines As String, shown As String, exitCode As Long, shellFails As Boolean
Private serverOn As Boolean, serverCalls As Long

Public Function RigShell(commandLine, style, wait)
    shellLines = shellLines & commandLine & vbLf
    If exitCode <> 0 Or shellFails Then Application.EnableEvents = False
    If exitCode <> 0 Or shellFails Then Application.Calculation = xlCalculationManual
    If shellFails Then Err.Raise 70
    RigShell = exitCode
End Function

Public Function RigFolder()
    RigFolder = "{folder}/"
End Function

Public Function RigFileExists(path)
    RigFileExists = Right(path, 10) = "python.exe"
    If Left(path, 1) = "/" Then RigFileExists = Dir(path) <> ""
End Function

Public Function RigMsgBox(prompt, Optional buttons, Optional title)
    shown = shown & prompt & vbLf
End Function

Public Function XLPy()
    serverCalls = serverCalls + 1
    If Not serverOn Then Err.Raise 1000
    Set XLPy = New RigServer
End Function

Public Sub Arrange(ByVal newExitCode, ByVal newShellFails, ByVal newServerOn)
    shellLines = "": shown = "": serverCalls = 0
    exitCode = newExitCode: shellFails = newShellFails: serverOn = newServerOn
End Sub

' In LibreOffice no cell takes an array that holds an error, and Application.Run spoils a grid.
Public Function TypesIn(block)
    Dim item
    For Each item In WithErrors(ValuesOf(block))
        TypesIn = TypesIn & TypeName(item) & " "
    Next item
End Function

Public Function Seen()
    Seen = Array(shellLines, shown, serverCalls, Application.EnableEvents, _
        Application.Calculation = xlCalculationAutomatic)
End Function
"""
# Records the call, and answers with its last argument.
_SERVER = """\
Public Function CallUDF(moduleName, functionName, sent)
    RigShell moduleName & "." & functionName & " " & sent(0) & " " & TypeName(sent(1)) & " " & sent(2), 0, 0
    CallUDF = sent(UBound(sent))
End Function
"""


def joined(workbook, addin, folder):
    """Returns the document's path. The user's configuration is `folder`/user/rcdesign_xl.conf."""
    (folder / "user").mkdir()
    draft = shutil.copy(workbook, folder / "joined.xlsm")
    with ExcelFile(addin) as source, ExcelFile(draft) as target:
        project = target.vba_project()
        link = target.get_module("AddinLink")
        assert link.count(_QUALIFIER) == 2
        target.set_module("AddinLink", link.replace(_QUALIFIER, '"').replace("MsgBox", "RigMsgBox"))
        for name, text in source.vba_modules().items():
            if name not in ("ThisWorkbook", "Sheet1", "Dictionary"):
                text = _for_libreoffice(text) if name == "xlwings" else text
                project.add_module(name, text.replace("MsgBox", "RigMsgBox"))
        project.add_module("Rig", _RIG.format(folder=folder / "user").replace("\n", "\r\n"))
        project.add_module("RigServer", _SERVER.replace("\n", "\r\n"), kind=VBAModuleKind.other)
        target.save()
    return draft.rename(folder / assets.ADDIN)


def _for_libreoffice(source):
    kept, branches = [], []  # each branch: [is it the one taken, was any taken]
    for line in source.splitlines():
        directive = re.match(r"\s*#(If|ElseIf|Else|End If|Const)\b ?(.*?)(?: Then.*)?$", line)
        if not directive:
            if all(active for active, _ in branches) and " Declare " not in f" {line}":
                kept.append(line)
        elif directive[1] == "If":
            branches.append([directive[2] in _TRUE_ON_WINDOWS] * 2)
        elif directive[1] == "End If":
            branches.pop()
        elif directive[1] != "Const":
            active = not branches[-1][1] and (directive[1] == "Else" or directive[2] in _TRUE_ON_WINDOWS)
            branches[-1] = [active, active or branches[-1][1]]
    text = "\r\n".join(kept) + "\r\n"
    for old, new in _REDIRECTED.items():
        assert old in text, old
        text = text.replace(old, new)
    unused = "XLPy|XLPyLoadDLL|NDims|KillPy|GetDLLVersion|ImportPythonUDFs\\w*"
    return re.sub(rf"(?ms)^(?:Private )?(Sub|Function) (?:{unused})\(.*?^End \1\r\n", "", text)
