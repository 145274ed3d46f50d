"""Espectro: the site's factors, the spectra, and how they are exported."""

from dataclasses import dataclass

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.design.seismic.spectrum import design_spectrum
from rcdesign_xl.units import Kind
from rcdesign_xl.workbook.data import Data
from rcdesign_xl.workbook.fields import Choice, Group, yes_no
from rcdesign_xl.workbook.project import Project
from rcdesign_xl.workbook.sheet import Axis, Chart, Column, Result, Results, Series, Sheet, Style, Table
from rcdesign_xl.workbook.sheets import datos

REDUCED = Choice(
    "espectro_exportar", "Espectro que se exporta", {"Elástico": False, "Reducido": True}, default=False,
    help="Cada uno lleva su propio factor de escala en el modelo.",
)  # fmt: skip
RAMP = yes_no("espectro_rampa", "Exportar con la rampa inicial", help="Solo vale para los modos superiores.")
EXPORT = Group("Exportación a SAP2000 y ETABS", (REDUCED, RAMP))

RESULTS = Results(
    "Parámetros del espectro",
    (
        Result("espectro_eta", "Amplificación espectral, η", Kind.RATIO),
        Result("espectro_Fa", "Factor de sitio Fa", Kind.RATIO),
        Result("espectro_Fd", "Factor de sitio Fd", Kind.RATIO),
        Result("espectro_Fs", "Factor de sitio Fs", Kind.RATIO),
        Result("espectro_r", "Exponente r", Kind.RATIO),
        Result("espectro_meseta", "Meseta elástica", Kind.SPECTRAL),
        Result("espectro_To", "Periodo To", Kind.TIME),
        Result("espectro_Tc", "Periodo Tc", Kind.TIME),
        Result("espectro_TL", "Periodo TL", Kind.TIME),
        Result("espectro_reduccion", "Reducción, I/(R·φP·φE)", Kind.RATIO),
        Result("espectro_escala", "Factor de escala, espectro elástico", Kind.ACCELERATION),
        Result("espectro_escala_reducido", "Factor de escala, espectro reducido", Kind.ACCELERATION),
    ),
)
TABLE = Table(
    "espectro_tabla",
    "Ordenadas del espectro",
    60,
    columns=(
        Column("T", "Periodo T", Kind.TIME, span=2),
        Column("Sa", "Sa elástica", Kind.SPECTRAL, span=2),
        Column("Sa_diseno", "Sa reducida", Kind.SPECTRAL, span=2),
        Column("Sa_rampa", "Sa elástica con rampa", Kind.SPECTRAL, span=3),
        Column("Sd", "Desplazamiento Sd", Kind.LENGTH, span=3, decimals=4),
    ),
    note="Sa = η·Z·Fa hasta Tc, y luego η·Z·Fa·(Tc/T)^r. Reducida: I·Sa/(R·φP·φE). "
    "Rampa, hasta To: Z·Fa·(1 + (η − 1)·T/To). Sd = Sa·g·(T/2π)² hasta TL, y luego constante (NEC-SE-DS 3.3).",
)
CHART = Chart(
    "Espectro de aceleraciones",
    Axis("Periodo T", Kind.TIME),
    Axis("Sa", Kind.SPECTRAL),
    (
        Series("espectro_elastico", "Elástico", Style.MAIN, 130),
        Series("espectro_reducido", "Reducido", Style.SECOND, 130),
        Series("espectro_subida", "Rampa (modos superiores)", Style.DASHED, 2),
    ),
)


@dataclass(frozen=True)
class Export:
    reduced: bool
    ramp: bool


def _read(data: Data) -> Export:
    return Export(data[REDUCED], data[RAMP])


def _design(project: Project) -> Calculation:
    building = project.model(datos.SHEET)
    if building is None:
        return datos.not_made("Espectro de diseño", "NEC-SE-DS 3.3", project.absence(datos.SHEET))
    return design_spectrum(building)


SHEET = Sheet(
    "espectro",
    "Espectro",
    "Espectro de diseño",
    read=_read,
    design=_design,
    groups=(EXPORT,),
    tables=(TABLE,),
    results=(RESULTS,),
    charts=(CHART,),
    listing_rows=60,
    requires=(datos.SHEET,),
)
