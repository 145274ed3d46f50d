"""Derivas: drifts, the stability index and torsional irregularity."""

from dataclasses import dataclass

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.nec15.drift import CONCRETE_LIMIT, MASONRY_LIMIT
from rcdesign_xl.design.seismic.base_shear import Analysis
from rcdesign_xl.design.seismic.building import NO_STOREYS
from rcdesign_xl.design.seismic.drift import Drifts, Sway, design_drift
from rcdesign_xl.design.seismic.storeys import DIRECTIONS
from rcdesign_xl.units import TF, Kind, M
from rcdesign_xl.workbook.data import BadInput, Data, Fault
from rcdesign_xl.workbook.fields import Choice, Group, yes_no
from rcdesign_xl.workbook.project import Project
from rcdesign_xl.workbook.sheet import Axis, Chart, Column, Result, Results, Series, Sheet, Style, Table
from rcdesign_xl.workbook.sheets import basal, datos
from rcdesign_xl.workbook.sheets.basal import each_way
from rcdesign_xl.workbook.sheets.storey_columns import require_a_row_each, whole_columns

SCALED = yes_no(
    "deriva_ajustada", "Los resultados ya incluyen el ajuste",
    help="Si no, se multiplican por el factor f de Cortante Basal.",
)  # fmt: skip
LIMIT = Choice(
    "deriva_material", "Estructura, para el límite", {"Hormigón armado": CONCRETE_LIMIT, "Mampostería": MASONRY_LIMIT},
    default=CONCRETE_LIMIT, help="2 % en hormigón armado; 1 % en mampostería.",
)  # fmt: skip
OPTIONS = Group("Opciones", (SCALED, LIMIT))

_ELASTIC = "Elástico, con las fuerzas reducidas"
DISPLACEMENT = each_way(
    "deriva_u", "Desplaz.", Kind.DISPLACEMENT, -5 * M, 5 * M, f"{_ELASTIC}, en el punto más desfavorable."
)
RATIO = each_way("deriva_modelo", "Deriva", Kind.RATIO, -0.05, 0.05, "Elástica y sin unidades, como 0.0012.")
SHEAR = each_way(
    "deriva_V", "Cortante", Kind.FORCE, 0.01 * TF, 200_000 * TF, "Opcional: el de piso, del mismo caso."
)
EDGE_A = each_way(
    "deriva_borde_a", "Borde A", Kind.DISPLACEMENT, -5 * M, 5 * M, f"{_ELASTIC}, en un extremo de la planta."
)
EDGE_B = each_way(
    "deriva_borde_b", "Borde B", Kind.DISPLACEMENT, -5 * M, 5 * M, f"{_ELASTIC}, en el extremo opuesto."
)
TORSION = each_way(
    "deriva_razon", "Δmáx/Δprom", Kind.RATIO, 1, 100, "La razón que da el modelo, en vez de los bordes."
)
RESPONSE = Table(
    "deriva_datos",
    "Respuesta elástica del modelo, de la cubierta hacia abajo",
    datos.MOST_STOREYS,
    inputs=(*DISPLACEMENT.values(), *RATIO.values(), *SHEAR.values()),
    columns=(Column("piso", "Piso", span=2),),
    note="Una fila por piso. Escriba los desplazamientos o, mejor, las derivas; si están ambos, se usan las derivas.",
    required=True,
)
EDGES = Table(
    "deriva_bordes",
    "Torsión en planta, de la cubierta hacia abajo",
    datos.MOST_STOREYS,
    inputs=(EDGE_A["X"], EDGE_B["X"], EDGE_A["Y"], EDGE_B["Y"], *TORSION.values()),
    columns=(Column("piso", "Piso", span=2),),
    note="Una fila por piso, con la torsión accidental. Escriba los desplazamientos de los dos bordes o la razón del modelo.",
)

RESULTS = Results(
    "Resultados",
    (
        *(
            Result(f"deriva_{key}_{way.lower()}", f"{label} en {way}", kind, 5 if key == "max" else None)
            for key, label, kind in (
                ("max", "Deriva inelástica máxima", Kind.RATIO),
                ("Q", "Índice de estabilidad máximo", Kind.RATIO),
                ("torsion", "Δmáx/Δprom máxima", Kind.RATIO),
                ("cubierta", "Desplazamiento inelástico de cubierta", Kind.DISPLACEMENT),
            )
            for way in DIRECTIONS
        ),
        Result("deriva_limite", "Deriva límite", Kind.RATIO),
    ),
)
BY_DIRECTION = {
    way: Table(
        f"deriva_tabla_{way.lower()}",
        f"Derivas y estabilidad en {way}",
        datos.MOST_STOREYS,
        columns=(
            Column("piso", "Piso", span=2),
            Column("h", "Altura h", Kind.LENGTH),
            Column("elastica", "ΔE", Kind.DISPLACEMENT, decimals=3),
            Column("P", "Carga P", Kind.FORCE),
            Column("V", "Cortante V", Kind.FORCE),
            Column("Q", "Índice Q", Kind.RATIO, decimals=4),
            Column("factor", "Factor P-Δ", Kind.RATIO),
            Column("inelastica", "Deriva inelástica ΔM", Kind.PERCENT, span=2),
            Column("resultado", "Deriva", span=2),
        ),
        note="Q = P·ΔE/(V·h); desde 0.10, el factor P-Δ es 1/(1 − Q) (NEC-SE-DS 6.3.8). ΔM = 0.75·R·ΔE·factor/h (6.3.9).",
    )
    for way in DIRECTIONS
}
AMPLIFICATION = Table(
    "deriva_amplificacion",
    "Torsión accidental amplificada",
    datos.MOST_STOREYS,
    columns=(
        Column("piso", "Piso", span=2),
        *(
            column
            for way in DIRECTIONS
            for column in (
                Column(f"razon_{way.lower()}", f"Δmáx/Δprom en {way}", Kind.RATIO, span=2),
                Column(f"A{way.lower()}", f"Ax en {way}", Kind.RATIO),
                Column(f"Mt{way.lower()}", f"Torsor en {way}", Kind.MOMENT, span=2),
            )
        ),
    ),
    note="Con irregularidad torsional, Ax = (δmáx/(1.2·δprom))², de 1 a 3. Torsor = Ax·0.05·L·F (NEC-SE-DS 6.3.7).",
)
CHART = Chart(
    "Derivas inelásticas",
    Axis("Deriva", Kind.PERCENT),
    Axis("Nivel", Kind.LENGTH),
    (
        Series("deriva_perfil_x", "X", Style.MAIN, datos.MOST_STOREYS + 1),
        Series("deriva_perfil_y", "Y", Style.SECOND, datos.MOST_STOREYS + 1),
        Series("deriva_tope", "Límite", Style.LIMIT, 2),
    ),
)

# Below this a building would be all but rigid: the figures are metres typed as millimetres.
_LEAST_PLAUSIBLE_SWAY = 0.05


def _read(data: Data) -> Drifts:
    columns = whole_columns(data, RESPONSE) | whole_columns(data, EDGES)
    faults: list[Fault] = []
    sways = {}
    for way in DIRECTIONS:
        a, b = columns.get(EDGE_A[way]), columns.get(EDGE_B[way])
        if bool(a) != bool(b):
            faults.append(
                data.rows(EDGES)[0].fault((EDGE_B if a else EDGE_A)[way], "hacen falta los dos bordes.")
            )
        for field, least in ((DISPLACEMENT[way], _LEAST_PLAUSIBLE_SWAY), (RATIO[way], 0.0)):
            if field in columns and max(map(abs, columns[field])) <= least:
                problem = "toda la columna es casi cero: revise la unidad y el caso de carga."
                faults.append(data.rows(RESPONSE)[0].fault(field, problem))
        sways[way] = Sway(
            columns.get(DISPLACEMENT[way]),
            columns.get(RATIO[way]),
            columns.get(SHEAR[way]),
            (a, b) if a and b else None,
            columns.get(TORSION[way]),
        )
    if faults:
        raise BadInput(*faults)
    return Drifts(sways, data[SCALED], data[LIMIT])


def _design(project: Project) -> Calculation:
    building, analysis, drifts = project.model(datos.SHEET), project.model(basal.SHEET), project.model(SHEET)
    if building is None or analysis is None or drifts is None or not building.storeys:
        reason = project.absence(datos.SHEET if building is None else SHEET)
        return datos.not_made(
            "Derivas de piso", "NEC-SE-DS 4.2.2", NO_STOREYS if building and drifts else reason
        )
    data = project.data(SHEET)
    require_a_row_each(data, len(building.storeys), RESPONSE, EDGES)
    calc = design_drift(building, analysis, drifts)
    for table in (RESPONSE, EDGES):
        calc.tables[table.key] = [{"piso": storey.name} for storey in building.storeys if data.rows(table)]
    return calc


SHEET = Sheet(
    "deriva",
    "Derivas",
    "Derivas, estabilidad y torsión",
    read=_read,
    design=_design,
    groups=(OPTIONS,),
    tables=(RESPONSE, EDGES, *BY_DIRECTION.values(), AMPLIFICATION),
    results=(RESULTS,),
    charts=(CHART,),
    listing_rows=100,
    requires=(datos.SHEET, basal.SHEET),
)


@dataclass(frozen=True)
class Response:
    """What a wall takes from the building. Whatever is unknown is None."""

    height: float | None = None
    storeys: int | None = None
    R: float | None = None
    T: float | None = None
    roof_displacement: float | None = None  # inelastic


def building_response(project: Project, direction: str) -> Response:
    """For a sheet that lists this one among its `uses`. The direction is "X" or "Y"."""
    building = project.model(datos.SHEET)
    if building is None:
        return Response()

    def result(sheet: Sheet[Drifts] | Sheet[Analysis], key: str) -> float | None:
        calc = project.calculation(sheet)
        value = calc.values.get(f"{key}_{direction.lower()}") if calc else None
        return value if isinstance(value, float) else None

    return Response(
        building.height or None,
        len(building.storeys) or None,
        building.system.R,
        result(basal.SHEET, "T"),
        result(SHEET, "cubierta"),
    )


_X = (14.8848, 12.9013, 10.7077, 8.4491, 6.1957, 4.0606, 2.1968, 0.7747)
_Y = (15.5393, 13.4371, 11.1273, 8.7594, 6.4066, 4.1865, 2.2564, 0.7931)
EXAMPLE = {RESPONSE: list(zip(_X, _Y, strict=True)), EDGES: [(None, None, None, None, 1.08, 1.11)] * 8}
