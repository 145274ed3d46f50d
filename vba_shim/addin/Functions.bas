Attribute VB_Name = "Functions"
' Evaluates a function of rcdesign_xl.udfs in xlwings' server, which exists on Windows only.
Option Explicit
Option Private Module

Private Const RETRY_SECONDS As Double = 60

Private lastFailure As Double

' Called by the worksheet functions of every workbook ever saved. Empty if Python cannot be reached.
Public Function RunFunction(ByVal bookName As String, ByVal functionName As String, ByVal arguments As Variant) As Variant
    ' A server that does not start would otherwise be waited for once in every cell.
    If IsMac() Or (CDbl(Now) - lastFailure) * 86400 < RETRY_SECONDS Then Exit Function
    On Error GoTo Unreachable
    If Not PythonIsConfigured() Then Exit Function

    Dim sent() As Variant, i As Long
    ReDim sent(0 To UBound(arguments) + 2)
    sent(0) = functionName
    Set sent(1) = Application.Workbooks(bookName).Worksheets(1).Range("A1")
    For i = 0 To UBound(arguments)
        sent(i + 2) = arguments(i)
    Next i
    RunFunction = XLPy().CallUDF("rcdesign_xl.addin.server", "evaluate", sent)
    Exit Function

Unreachable:
    lastFailure = CDbl(Now)
End Function
