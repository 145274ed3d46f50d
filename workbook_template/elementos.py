from rcdesign_xl.workbook.sheets import elementos
from workbook_template.page import IMPORT, Page

COLUMNS = 13


def lay_out(page: Page) -> None:
    page.buttons(
        ("Calcular Elementos", "CalcularElementos"),
        ("Ver detalle", "VerDetalle"),
        ("Recuperar mis datos", "RecuperarDatos"),
        IMPORT,
        columns=6,
    )
    page.row(elementos.RESULTS, elementos.CHART, chart_rows=14)
    page.bulk(elementos.TABLE)
