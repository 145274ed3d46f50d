from rcdesign_xl.workbook.sheets import espectro
from workbook_template.page import CALCULATE_ALL, Page, Stack


def lay_out(page: Page) -> None:
    page.buttons(
        ("Calcular Espectro", "CalcularEspectro"), ("Exportar espectro", "ExportarEspectro"), CALCULATE_ALL
    )
    page.row(Stack([espectro.RESULTS, espectro.EXPORT], width=5), espectro.CHART)
    page.listing()
    page.page_break()
    page.table(espectro.TABLE)
