from rcdesign_xl.workbook.sheets import casos
from workbook_template.page import CALCULATE_ALL, IMPORT, Page


def lay_out(page: Page) -> None:
    for column, pixels in ((1, 230), (2, 100), (3, 330)):
        page.canvas.surface.worksheet.set_column_pixels(column, column, pixels)
    page.canvas.surface.worksheet.set_column_pixels(4, 12, 40)
    page.canvas.surface.worksheet.set_column_pixels(5, 5, 80)
    page.buttons(IMPORT, CALCULATE_ALL, columns=2)
    page.row(casos.IMPORTING)
    page.table(casos.CASES)
    page.bulk(casos.LOG)
