"""The workbook's sheets, in order, and the example that fills them."""

from typing import Any

from rcdesign_xl.workbook.sheet import Sheet
from rcdesign_xl.workbook.sheets import (
    basal,
    columna,
    conexion,
    datos,
    derivas,
    elementos,
    espectro,
    modelo,
    muro,
    poligono,
    propuestas,
    resumen,
    secciones,
    viga,
)

_DESIGN_SHEETS: tuple[Sheet[Any], ...] = (
    datos.SHEET,
    espectro.SHEET,
    basal.SHEET,
    derivas.SHEET,
    columna.SHEET,
    viga.SHEET,
    conexion.SHEET,
    muro.SHEET,
    secciones.SHEET,
    elementos.SHEET,
    propuestas.SHEET,
    poligono.SHEET,
    modelo.CASES_SHEET,
    modelo.MEMBERS_SHEET,
    modelo.FORCES_SHEET,
)
SHEETS: tuple[Sheet[Any], ...] = (resumen.sheet_for(_DESIGN_SHEETS), *_DESIGN_SHEETS)

_EXAMPLES: tuple[dict[Any, Any], ...] = (
    resumen.EXAMPLE,
    datos.EXAMPLE,
    basal.EXAMPLE,
    derivas.EXAMPLE,
    columna.EXAMPLE,
    viga.EXAMPLE,
    conexion.EXAMPLE,
    muro.EXAMPLE,
)
EXAMPLE = {key: value for inputs in _EXAMPLES for key, value in inputs.items()}
