Attribute VB_Name = "Macros"
' Starts a function of rcdesign_xl.macros in a new Python process.
Option Explicit
Option Private Module

Private pendingCommand As String
Private callerName As String

' Called by the buttons of every workbook ever saved, and by the ribbon.
Public Sub RunMacro(ByVal bookName As String, ByVal macroName As String, ByVal topic As String)
    If pendingCommand <> "" Then Exit Sub
    If macroName = "" Or Not IsPlainWord(macroName & topic) Then Exit Sub
    If Not PythonIsConfigured() Then
        ShowNotInstalled
        Exit Sub
    End If

    Dim screenWasOn As Boolean, eventsWereOn As Boolean, calculationMode As Long, failure As String
    screenWasOn = Application.ScreenUpdating
    eventsWereOn = Application.EnableEvents
    If bookName <> "" Then calculationMode = Application.Calculation

    On Error GoTo Failed
    callerName = bookName
    If topic <> "" Then topic = "'" & topic & "'"
    pendingCommand = "from rcdesign_xl import macros; macros." & macroName & "(" & topic & ")"
    Application.StatusBar = "rcdesign-xl: iniciando..."
    RunPython pendingCommand

Restore:
    ' Python restores these itself, unless it was killed.
    On Error Resume Next
    pendingCommand = ""
    Application.ScreenUpdating = screenWasOn
    Application.EnableEvents = eventsWereOn
    If bookName <> "" Then
        If Application.Calculation <> calculationMode Then Application.Calculation = calculationMode
    End If
    If failure <> "" Then ShowError "", failure
    Exit Sub

Failed:
    failure = "VBA " & Err.Number & ": " & Err.Description
    Resume Restore
End Sub

' With no interpreter set, xlwings would run any python.exe in the current folder.
Public Function PythonIsConfigured() As Boolean
    Dim interpreter As String
    If IsMac() Then
        interpreter = GetConfig("INTERPRETER_MAC")
    Else
        interpreter = GetConfig("INTERPRETER_WIN")
    End If
    If Left$(interpreter, 1) = "/" Then
        ' Excel's sandbox on Mac hides the file.
        PythonIsConfigured = True
    ElseIf Mid$(interpreter, 2, 2) = ":\" Or Left$(interpreter, 2) = "\\" Then
        PythonIsConfigured = xlwings.FileExists(interpreter)
    End If
End Function

Public Function IsMac() As Boolean
    IsMac = InStr(Application.OperatingSystem, "Mac") > 0
End Function

' xlwings' module asks this before it starts anything.
Public Function IsPendingCommand(ByVal pythonCommand As String) As Boolean
    IsPendingCommand = pendingCommand <> "" And pythonCommand = pendingCommand
End Function

' The workbook's name in a form that means nothing to a shell.
Public Function EncodedCaller() As String
    Dim i As Long, digits As String
    For i = 1 To Len(callerName)
        digits = digits & Right$("000" & Hex$(AscW(Mid$(callerName, i, 1))), 4)
    Next i
    EncodedCaller = "utf16:" & digits
End Function

' A line "name=reference" for each defined name: one call from Python in place of thousands.
Public Function DefinedNames(ByVal bookName As String) As String
    Dim entry As Object, listing As String
    For Each entry In Application.Workbooks(bookName).Names
        listing = listing & entry.Name & entry.RefersTo & vbLf
    Next entry
    DefinedNames = listing
End Function

' The workbook as it stands, for Python to read as a file.
Public Sub SaveCopy(ByVal bookName As String, ByVal target As String)
    Application.Workbooks(bookName).SaveCopyAs target
End Sub

Private Function IsPlainWord(ByVal word As String) As Boolean
    Dim i As Long
    For i = 1 To Len(word)
        If InStr(1, "abcdefghijklmnopqrstuvwxyz0123456789_", Mid$(word, i, 1), vbBinaryCompare) = 0 Then Exit Function
    Next i
    IsPlainWord = True
End Function
