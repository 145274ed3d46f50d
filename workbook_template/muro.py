from rcdesign_xl.workbook.sheets import muro
from workbook_template.page import CALCULATE_ALL, Page, Stack


def lay_out(page: Page) -> None:
    page.buttons(("Calcular Muro", "CalcularMuro"), CALCULATE_ALL)
    page.row(
        Stack([muro.SECTION, muro.WEB, muro.MATERIALS_GROUP]), Stack([muro.ENDS, muro.HOOPS, muro.OVERRIDES])
    )
    page.row(muro.PLAN)
    page.row(Stack([muro.END_DETAIL, muro.RESULTS]), muro.CHART, chart_rows=29)
    page.page_break()
    page.table(muro.LOADS)
    page.table(muro.CONTROL_POINTS)
    page.listing()
