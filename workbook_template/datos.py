from rcdesign_xl.workbook.sheets import datos
from workbook_template.page import CALCULATE_ALL, Page, Stack


def lay_out(page: Page) -> None:
    page.buttons(CALCULATE_ALL)
    page.row(datos.SITE)
    page.row(datos.STRUCTURE)
    page.row(Stack([datos.IN_PLAN, datos.IN_ELEVATION]), Stack([datos.RESULTS]))
    page.row(datos.SITE_STUDY)
    page.table(datos.STOREYS)
    page.page_break()
    page.listing()
