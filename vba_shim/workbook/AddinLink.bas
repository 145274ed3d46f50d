Attribute VB_Name = "AddinLink"
' All that a workbook knows of the add-in. Saved workbooks keep this text for ever,
' so the add-in's file name, RunMacro and RunFunction must never change.
Option Explicit
Option Private Module

Private Const ADDIN_FILE As String = "rcdesign_xl.xlam"

Public Sub PressButton(ByVal macroName As String, ByVal topic As String)
    If AddinIsOpen() Then
        Application.Run "'" & ADDIN_FILE & "'!RunMacro", ThisWorkbook.Name, macroName, topic
    Else
        MsgBox "Para calcular hace falta el complemento rcdesign-xl, que no está cargado en este Excel." & _
            vbLf & vbLf & "También puede guardar y cerrar el libro, y calcularlo desde una terminal con " & _
            "«rcdesign-xl calc».", vbExclamation, "rcdesign-xl"
    End If
End Sub

' A worksheet function's result; Empty where Python cannot be reached.
Public Function FromPython(ByVal functionName As String, ByVal arguments As Variant) As Variant
    On Error GoTo Unreachable
    If AddinIsOpen() Then
        FromPython = WithErrors(Application.Run("'" & ADDIN_FILE & "'!RunFunction", _
            ThisWorkbook.Name, functionName, arguments))
    End If
Unreachable:
End Function

Public Function ValuesOf(ByVal argument As Variant) As Variant
    Dim block As Object
    If TypeName(argument) = "Range" Then
        Set block = argument
        ValuesOf = block.Value
    Else
        ValuesOf = argument
    End If
End Function

Public Function IsGrid(ByVal items As Variant) As Boolean
    On Error GoTo OneDimension
    IsGrid = UBound(items, 2) >= LBound(items, 2)
OneDimension:
End Function

' Python sends errors as text, which SUM would skip in silence.
Public Function WithErrors(ByVal result As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(result) Then
        result = AsCell(result)
    ElseIf IsGrid(result) Then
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
        Case "": AsCell = Empty
        Case "#DIV/0!": AsCell = CVErr(2007)
        Case "#N/A": AsCell = CVErr(2042)
        Case "#NAME?": AsCell = CVErr(2029)
        Case "#NULL!": AsCell = CVErr(2000)
        Case "#NUM!": AsCell = CVErr(2036)
        Case "#REF!": AsCell = CVErr(2023)
        Case Else: AsCell = CVErr(2015)
    End Select
End Function

' Were it not open, Application.Run would look for a file of that name in the current folder.
Private Function AddinIsOpen() As Boolean
    On Error GoTo NotOpen
    AddinIsOpen = Len(Application.Workbooks(ADDIN_FILE).Name) > 0
NotOpen:
End Function
