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
        FromPython = Application.Run("'" & ADDIN_FILE & "'!RunFunction", ThisWorkbook.Name, functionName, arguments)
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

' Were it not open, Application.Run would look for a file of that name in the current folder.
Private Function AddinIsOpen() As Boolean
    On Error GoTo NotOpen
    AddinIsOpen = Len(Application.Workbooks(ADDIN_FILE).Name) > 0
NotOpen:
End Function
