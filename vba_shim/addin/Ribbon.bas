Attribute VB_Name = "Ribbon"
' A ribbon button's tag names its macro and, after a space, its topic.
Option Explicit
Option Private Module

Public Sub RibbonOnProject(ByVal control As Object)
    RunOnActiveBook control.Tag
End Sub

Public Sub RibbonOnExcel(ByVal control As Object)
    RunOnExcel control.Tag
End Sub

Public Sub RunOnExcel(ByVal tagText As String)
    Dim words As Variant, placeholder As Object
    words = Split(tagText & " ", " ")
    ' On Windows, Python can reach Excel only through a workbook's window.
    If ActiveWorkbook Is Nothing And Not IsMac() Then Set placeholder = Application.Workbooks.Add()
    RunMacro "", words(0), words(1)
    If placeholder Is Nothing Then Exit Sub
    ' Excel may have closed it already, on opening the new workbook.
    On Error Resume Next
    If placeholder.Saved Then placeholder.Close False
End Sub

Public Sub RunOnActiveBook(ByVal tagText As String)
    Dim words As Variant
    words = Split(tagText & " ", " ")
    If ActiveWorkbook Is Nothing Then
        ShowMessage "Abra un proyecto y habilite su edición, o cree uno con «Nuevo proyecto»."
    Else
        RunMacro ActiveWorkbook.Name, words(0), words(1)
    End If
End Sub
