from rcdesign_xl.workbook.sheets import derivas
from workbook_template.page import CALCULATE_ALL, Page


def lay_out(page: Page) -> None:
    page.buttons(("Calcular Derivas", "CalcularDerivas"), CALCULATE_ALL)
    page.row(derivas.OPTIONS)
    page.row(derivas.RESULTS, derivas.CHART)
    page.table(derivas.RESPONSE)
    page.table(derivas.EDGES)
    page.page_break()
    for table in (*derivas.BY_DIRECTION.values(), derivas.AMPLIFICATION):
        page.table(table)
    page.listing()
