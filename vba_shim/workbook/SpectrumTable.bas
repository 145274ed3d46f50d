Attribute VB_Name = "SpectrumTable"
' SA, SA_DISENO and SD where Python cannot be reached, from the table that it wrote on Espectro.
' The table holds the spectrum's corners, and between its rows each branch is a power of T, or all but,
' so it is interpolated on logarithmic axes.
Option Explicit
Option Private Module

Private Const ERROR_VALUE As Long = 2015
Private Const ERROR_NUM As Long = 2036
Private Const ERROR_NA As Long = 2042
Private Const LONGEST_PERIOD As Double = 100

Private periods() As Double, ordinates() As Double, rampFactors() As Double
Private lastRow As Long

Public Function FromTable(ByVal columnName As String, ByVal period As Variant, ByVal ramp As Variant) As Variant
    Dim i As Long, j As Long
    If Not TableLoads(columnName) Then
        FromTable = CVErr(ERROR_NA)
    ElseIf Not IsArray(period) Then
        FromTable = Ordinate(period, ramp)
    ElseIf IsGrid(period) Then
        Dim grid() As Variant
        ReDim grid(LBound(period, 1) To UBound(period, 1), LBound(period, 2) To UBound(period, 2))
        For i = LBound(period, 1) To UBound(period, 1)
            For j = LBound(period, 2) To UBound(period, 2)
                grid(i, j) = Ordinate(period(i, j), ramp)
            Next j
        Next i
        FromTable = grid
    Else
        Dim across() As Variant
        ReDim across(LBound(period) To UBound(period))
        For i = LBound(period) To UBound(period)
            across(i) = Ordinate(period(i), ramp)
        Next i
        FromTable = across
    End If
End Function

Private Function Ordinate(ByVal period As Variant, ByVal ramp As Variant) As Variant
    If IsError(period) Then
        Ordinate = period
    ElseIf IsError(ramp) Then
        Ordinate = ramp
    ElseIf Not IsPlainNumber(period) Or Not IsSwitch(ramp) Then
        Ordinate = CVErr(ERROR_VALUE)
    ElseIf period < 0 Or period > LONGEST_PERIOD Then
        Ordinate = CVErr(ERROR_NUM)
    ElseIf ramp Then
        Ordinate = Interpolated(period) * RampFactor(period)
    Else
        Ordinate = Interpolated(period)
    End If
End Function

Private Function Interpolated(ByVal period As Double) As Double
    Dim i As Long, exponent As Double
    ' Row 0 is T = 0, which has no logarithm.
    If period = 0 Or (period < periods(1) And ordinates(0) > 0) Then
        Interpolated = ordinates(0) + (ordinates(1) - ordinates(0)) * period / periods(1)
    Else
        i = SegmentOf(period, 1)
        exponent = Log(ordinates(i + 1) / ordinates(i)) / Log(periods(i + 1) / periods(i))
        Interpolated = ordinates(i) * (period / periods(i)) ^ exponent
    End If
End Function

Private Function RampFactor(ByVal period As Double) As Double
    Dim i As Long, share As Double
    i = SegmentOf(period, 0)
    share = (period - periods(i)) / (periods(i + 1) - periods(i))
    RampFactor = rampFactors(i) + share * (rampFactors(i + 1) - rampFactors(i))
End Function

' The row that begins the segment which holds the period, or is nearest to it.
Private Function SegmentOf(ByVal period As Double, ByVal firstRow As Long) As Long
    Dim i As Long
    i = firstRow
    Do While i < lastRow - 1 And periods(i + 1) < period
        i = i + 1
    Loop
    SegmentOf = i
End Function

' False if the table is stale, empty or damaged.
Private Function TableLoads(ByVal columnName As String) As Boolean
    Dim isCurrent As Variant, times As Variant, wanted As Variant, elastic As Variant, ramped As Variant
    Dim i As Long
    On Error GoTo Damaged
    isCurrent = NamedValues("espectro_vigente")
    If Not IsSwitch(isCurrent) Then Exit Function
    If Not CBool(isCurrent) Then Exit Function
    times = NamedValues("espectro_tabla_T")
    wanted = NamedValues(columnName)
    elastic = NamedValues("espectro_tabla_Sa")
    ramped = RampedOr(elastic)
    ReDim periods(0 To UBound(times, 1))
    ReDim ordinates(0 To UBound(times, 1))
    ReDim rampFactors(0 To UBound(times, 1))
    lastRow = -1
    For i = LBound(times, 1) To UBound(times, 1)
        If IsPlainNumber(times(i, 1)) Then
            If Not IsPlainNumber(wanted(i, 1)) Or Not IsPlainNumber(ramped(i, 1)) Then Exit Function
            lastRow = lastRow + 1
            periods(lastRow) = times(i, 1)
            ordinates(lastRow) = wanted(i, 1)
            rampFactors(lastRow) = ramped(i, 1) / elastic(i, 1)
            If lastRow > 0 Then
                If periods(lastRow) <= periods(lastRow - 1) Or ordinates(lastRow) <= 0 Then Exit Function
            End If
        End If
    Next i
    TableLoads = lastRow >= 2 And periods(0) = 0
Damaged:
End Function

' Not every code has a ramp.
Private Function RampedOr(ByVal elastic As Variant) As Variant
    RampedOr = elastic
    If NamedValues("_espectro_con_rampa") = 1 Then RampedOr = NamedValues("espectro_tabla_Sa_rampa")
End Function

Private Function NamedValues(ByVal definedName As String) As Variant
    NamedValues = ThisWorkbook.Names(definedName).RefersToRange.Value
End Function

Private Function IsPlainNumber(ByVal item As Variant) As Boolean
    IsPlainNumber = VarType(item) >= vbInteger And VarType(item) <= vbCurrency
End Function

Private Function IsSwitch(ByVal item As Variant) As Boolean
    If IsPlainNumber(item) Then
        IsSwitch = item = 0 Or item = 1
    Else
        IsSwitch = IsEmpty(item) Or VarType(item) = vbBoolean
    End If
End Function
