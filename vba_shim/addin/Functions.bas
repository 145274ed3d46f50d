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
    RunFunction = WithErrors(XLPy().CallUDF("rcdesign_xl.addin.server", "evaluate", sent))
    Exit Function

Unreachable:
    lastFailure = CDbl(Now)
End Function

' Python sends errors as text, which SUM would skip in silence.
Public Function WithErrors(ByVal result As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(result) Then
        result = AsCell(result)
    ElseIf HasColumns(result) Then
        For i = LBound(result, 1) To UBound(result, 1)
            For j = LBound(result, 2) To UBound(result, 2)
                result(i, j) = AsCell(result(i, j))
            Next j
        Next i
    Else
        For i = LBound(result) To UBound(result)
            result(i) = AsCell(result(i))
        Next i
    End If
    WithErrors = result
End Function

Private Function AsCell(ByVal item As Variant) As Variant
    If VarType(item) <> vbString Then
        AsCell = item
        Exit Function
    End If
    Select Case item
        Case "#DIV/0!": AsCell = CVErr(2007)
        Case "#N/A": AsCell = CVErr(2042)
        Case "#NAME?": AsCell = CVErr(2029)
        Case "#NULL!": AsCell = CVErr(2000)
        Case "#NUM!": AsCell = CVErr(2036)
        Case "#REF!": AsCell = CVErr(2023)
        Case Else: AsCell = CVErr(2015)
    End Select
End Function

Private Function HasColumns(ByVal items As Variant) As Boolean
    On Error GoTo OneDimension
    HasColumns = UBound(items, 2) >= LBound(items, 2)
OneDimension:
End Function
