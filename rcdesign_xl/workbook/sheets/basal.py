"""Cortante Basal: period, base shear, storey forces and the control of the dynamic analysis."""

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.design.seismic.base_shear import Analysis, ModelResults, design_base_shear
from rcdesign_xl.design.seismic.building import NO_STOREYS
from rcdesign_xl.design.seismic.storeys import DIRECTIONS
from rcdesign_xl.units import TF, Kind, M
from rcdesign_xl.workbook.data import BadInput, Data, Fault
from rcdesign_xl.workbook.fields import Choice, Group, Number, yes_no
from rcdesign_xl.workbook.project import Project
from rcdesign_xl.workbook.sheet import Axis, Chart, Column, Result, Results, Series, Sheet, Style, Table
from rcdesign_xl.workbook.sheets import datos
from rcdesign_xl.workbook.sheets.storey_columns import require_a_row_each, whole_columns


def each_way(name: str, label: str, kind: Kind, low: float, high: float, help: str) -> dict[str, Number]:
    return {
        way: Number(f"{name}_{way.lower()}", f"{label} en {way}", kind, low, high, required=False, help=help)
        for way in DIRECTIONS
    }


METHOD = Choice(
    "basal_metodo", "Método para el periodo", {word: word for word in ("Fórmula", "Rayleigh", "Modelo")},
    default="Fórmula", help="Con Rayleigh o Modelo, el periodo se limita a 1.3·Ta.",
)  # fmt: skip
DYNAMIC = Choice(
    "basal_analisis", "Análisis del modelo", {"Dinámico": True, "Estático": False}, default=True,
    help="El dinámico debe alcanzar el cortante mínimo.",
)  # fmt: skip
SCALED = yes_no(
    "basal_fuerzas_ajustadas", "Las fuerzas de diseño incluyen el ajuste",
    help="Sí, si ya multiplicó el caso espectral por el factor f.",
)  # fmt: skip
PERIOD = each_way("basal_T_modelo", "Periodo del modelo", Kind.TIME, 0.02, 10, "Del modo fundamental.")
SHEAR = each_way(
    "basal_Vdin", "Cortante dinámico", Kind.FORCE, 0.1 * TF, 200_000 * TF, "En la base, antes de ajustarlo."
)
MASS = each_way("basal_masa", "Masa modal acumulada", Kind.PERCENT, 0.05, 1, "Escriba 92 para el 92 %.")
WALLS = each_way(
    "basal_muros", "Cortante que toman los muros", Kind.PERCENT, 0.02, 1, "Solo en sistemas duales."
)
ANALYSIS = Group("Análisis", (METHOD, DYNAMIC, SCALED))
MODEL = {
    way: Group(f"Resultados del modelo en {way}", (PERIOD[way], SHEAR[way], MASS[way], WALLS[way]))
    for way in DIRECTIONS
}

FORCE = each_way(
    "basal_rayleigh_f", "Fuerza f", Kind.FORCE, 0, 50_000 * TF, "Fuerza lateral aplicada al piso."
)
SWAY = each_way(
    "basal_rayleigh_u", "Desplaz. δ", Kind.DISPLACEMENT, -5 * M, 5 * M, "El que causan esas fuerzas."
)
RAYLEIGH = Table(
    "basal_rayleigh",
    "Método de Rayleigh (opcional), de la cubierta hacia abajo",
    datos.MOST_STOREYS,
    inputs=(FORCE["X"], SWAY["X"], FORCE["Y"], SWAY["Y"]),
    note="Una fila por piso.",
)

RESULTS = Results(
    "Resultados, en la dirección de mayor cortante",
    (
        Result("basal_W", "Carga sísmica, W", Kind.FORCE),
        Result("basal_Ta", "Periodo aproximado, Ta", Kind.TIME),
        Result("basal_T", "Periodo de diseño, T", Kind.TIME),
        Result("basal_Sa", "Aceleración elástica, Sa", Kind.SPECTRAL),
        Result("basal_V", "Cortante basal, V", Kind.FORCE),
        Result("basal_escala", "Factor de escala, espectro elástico", Kind.ACCELERATION),
        Result("basal_escala_reducido", "Factor de escala, espectro reducido", Kind.ACCELERATION),
    ),
)
BY_DIRECTION = {
    way: Results(
        f"Dirección {way}",
        tuple(
            Result(f"basal_{key}_{way.lower()}", label, kind, 4 if key in ("C", "k") else None)
            for key, label, kind in (
                ("T", "Periodo de diseño, T", Kind.TIME),
                ("Sa", "Aceleración elástica, Sa", Kind.SPECTRAL),
                ("C", "Coeficiente para el modelo, C", Kind.RATIO),
                ("k", "Exponente para el modelo, k", Kind.RATIO),
                ("V", "Cortante basal, V", Kind.FORCE),
                ("Vmin", "Cortante dinámico mínimo", Kind.FORCE),
                ("ajuste", "Factor de ajuste, f", Kind.RATIO),
            )
        ),
    )
    for way in DIRECTIONS
}
STOREYS = Table(
    "basal_pisos",
    "Fuerzas por piso",
    datos.MOST_STOREYS,
    columns=(
        Column("piso", "Piso", span=2),
        Column("nivel", "Nivel h", Kind.LENGTH),
        Column("W", "Peso w", Kind.FORCE),
        *(
            Column(f"{key}{way.lower()}", f"{label} {way}", kind)
            for way in DIRECTIONS
            for key, label, kind in (
                ("F", "Fuerza", Kind.FORCE),
                ("V", "Cortante", Kind.FORCE),
                ("M", "Volteo", Kind.MOMENT),
                ("Mt", "Torsor", Kind.MOMENT),
            )
        ),
    ),
    note="F = V·w·h^k/Σ(w·h^k) (NEC-SE-DS 6.3.5). Cortante y volteo, al pie del entrepiso. "
    "Torsor accidental = 0.05·L·F, con L perpendicular a la fuerza (6.3.6).",
)
CHART = Chart(
    "Fuerzas y cortantes de piso",
    Axis("Fuerza", Kind.FORCE),
    Axis("Nivel", Kind.LENGTH),
    (
        Series("basal_cortante_x", "Cortante X", Style.MAIN, 2 * datos.MOST_STOREYS),
        Series("basal_cortante_y", "Cortante Y", Style.DASHED, 2 * datos.MOST_STOREYS),
        Series("basal_fuerza_x", "Fuerza X", Style.POINTS, datos.MOST_STOREYS),
        Series("basal_fuerza_y", "Fuerza Y", Style.THIRD, datos.MOST_STOREYS),
    ),
)


def _read(data: Data) -> Analysis:
    method, columns = data[METHOD], whole_columns(data, RAYLEIGH)
    faults: list[Fault] = []
    results = {}
    for way in DIRECTIONS:
        rayleigh = None
        if method == "Modelo" and data.get(PERIOD[way]) is None:
            faults.append(data.fault(PERIOD[way], "el método «Modelo» necesita este periodo."))
        if method == "Rayleigh":
            rayleigh = columns.get(FORCE[way], []), columns.get(SWAY[way], [])
            if not sum(f * u for f, u in zip(*rayleigh, strict=False)):
                problem = f"«Rayleigh» necesita en su tabla las fuerzas y los desplazamientos en {way}."
                faults.append(data.fault(METHOD, problem))
        period = data.get(PERIOD[way]) if method == "Modelo" else None
        results[way] = ModelResults(
            period, rayleigh, data.get(SHEAR[way]), data.get(MASS[way]), data.get(WALLS[way])
        )
    if faults:
        raise BadInput(*faults)
    return Analysis(data[DYNAMIC], data[SCALED], results)


def _design(project: Project) -> Calculation:
    building, analysis = project.model(datos.SHEET), project.model(SHEET)
    if building is None or analysis is None or not building.storeys:
        reason = NO_STOREYS if building else project.absence(datos.SHEET)
        return datos.not_made("Cortante basal", "NEC-SE-DS 6.3.2", reason)
    if project.data(SHEET)[METHOD] == "Rayleigh":
        require_a_row_each(project.data(SHEET), len(building.storeys), RAYLEIGH)
    return design_base_shear(building, analysis)


SHEET = Sheet(
    "basal",
    "Cortante Basal",
    "Cortante basal y fuerzas de piso",
    read=_read,
    design=_design,
    groups=(ANALYSIS, *MODEL.values()),
    tables=(RAYLEIGH, STOREYS),
    results=(RESULTS, *BY_DIRECTION.values()),
    charts=(CHART,),
    listing_rows=120,
    requires=(datos.SHEET,),
)

EXAMPLE = {SHEAR["X"]: 905, SHEAR["Y"]: 890, MASS["X"]: 94, MASS["Y"]: 93, WALLS["X"]: 86, WALLS["Y"]: 85}
