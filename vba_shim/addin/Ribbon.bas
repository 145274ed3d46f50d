Attribute VB_Name = "Ribbon"
' A ribbon button's tag names its macro and, after a space, its topic.
Option Explicit
Option Private Module

Public Sub RibbonOnProject(ByVal control As Object)
    RunOnActiveBook control.Tag
End Sub

Public Sub RibbonOnExcel(ByVal control As Object)
    Dim words As Variant
    words = Split(control.Tag & " ", " ")
    RunMacro "", words(0), words(1)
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
