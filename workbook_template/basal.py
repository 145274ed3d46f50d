from rcdesign_xl.workbook.sheets import basal
from workbook_template.page import CALCULATE_ALL, Page, Stack


def lay_out(page: Page) -> None:
    page.buttons(("Calcular Cortante", "CalcularBasal"), CALCULATE_ALL)
    page.row(basal.ANALYSIS)
    page.row(*basal.MODEL.values())
    page.row(Stack([basal.RESULTS, *basal.BY_DIRECTION.values()]), basal.CHART, chart_rows=26)
    page.table(basal.STOREYS)
    page.table(basal.RAYLEIGH)
    page.page_break()
    page.listing()
