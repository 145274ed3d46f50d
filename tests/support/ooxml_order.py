"""The order of child elements, from the schemas of ECMA-376 part 1. Excel refuses any other.

"a|b" share a place; "*" marks what may repeat, and "!" what is required.
"""

_AXIS = (
    "axId! scaling! delete axPos! majorGridlines minorGridlines title numFmt majorTickMark minorTickMark "
    "tickLblPos spPr txPr crossAx! crosses|crossesAt "
)
_CACHE = "formatCode ptCount pt* extLst"
_LABEL = (
    "numFmt spPr txPr dLblPos showLegendKey showVal showCatName showSerName showPercent showBubbleSize "
    "separator "
)
_PLOTS = (
    "area area3D line line3D stock radar scatter pie pie3D doughnut bar bar3D ofPie surface surface3D bubble"
)

SPREADSHEET = {
    "workbook": "fileVersion fileSharing workbookPr workbookProtection bookViews sheets! functionGroups "
    "externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes "
    "webPublishing fileRecoveryPr* webPublishObjects extLst",
    "worksheet": "sheetPr dimension sheetViews sheetFormatPr cols* sheetData! sheetCalcPr sheetProtection "
    "protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr "
    "conditionalFormatting* dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter "
    "rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing "
    "legacyDrawingHF drawingHF picture oleObjects controls webPublishItems tableParts extLst",
    "styleSheet": "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst",
    "sheetPr": "tabColor outlinePr pageSetUpPr",
    "sheetData": "row*",
    "row": "c* extLst",
    "c": "f v is extLst",
    "sheets": "sheet*!",
    "cols": "col*!",
    "mergeCells": "mergeCell*!",
    "dataValidations": "dataValidation*!",
    "dataValidation": "formula1 formula2",
    "hyperlinks": "hyperlink*!",
    "conditionalFormatting": "cfRule*! extLst",
}

CHART = {
    "chartSpace": "date1904 lang roundedCorners style clrMapOvr pivotSource protection chart! spPr txPr "
    "externalData printSettings userShapes extLst",
    "chart": "title autoTitleDeleted pivotFmts view3D floor sideWall backWall plotArea! legend plotVisOnly "
    "dispBlanksAs showDLblsOverMax extLst",
    "plotArea": f"layout {'|'.join(plot + 'Chart' for plot in _PLOTS.split())}*! "
    "valAx|catAx|dateAx|serAx* dTable spPr extLst",
    "scatterChart": "scatterStyle! varyColors ser* dLbls axId*! extLst",
    "lineChart": "grouping! varyColors ser* dLbls dropLines hiLowLines upDownBars marker smooth axId*! extLst",
    "barChart": "barDir! grouping varyColors ser* dLbls gapWidth overlap serLines* axId*! extLst",
    "ser": "idx! order! tx spPr invertIfNegative pictureOptions marker explosion dPt* dLbls trendline* "
    "errBars* cat|xVal val|yVal smooth shape bubbleSize bubble3D extLst",
    "valAx": _AXIS + "crossBetween majorUnit minorUnit dispUnits extLst",
    "catAx": _AXIS + "auto lblAlgn lblOffset tickLblSkip tickMarkSkip noMultiLvlLbl extLst",
    "scaling": "logBase orientation max min extLst",
    "title": "tx layout overlay spPr txPr extLst",
    "legend": "legendPos legendEntry* layout overlay spPr txPr extLst",
    "marker": "symbol size spPr extLst",
    "dLbls": "dLbl* delete " + _LABEL + "showLeaderLines leaderLines extLst",
    "dLbl": "idx! delete layout tx " + _LABEL + "extLst",
    "numRef": "f! numCache extLst",
    "strRef": "f! strCache extLst",
    "numCache": _CACHE,
    "strCache": _CACHE,
}
