"""Datos iniciales: the site, the structural system and the storeys."""

from enum import Enum, auto
from typing import Any

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.nec15.building import IMPORTANCE, SYSTEMS, Irregularities
from rcdesign_xl.codes.nec15.site import CITIES, ETA, SOILS, ZONES, Site
from rcdesign_xl.design.seismic.building import Building, describe_building
from rcdesign_xl.design.seismic.storeys import Storey
from rcdesign_xl.units import TF, Kind, M
from rcdesign_xl.workbook.data import BadInput, Data, Fault
from rcdesign_xl.workbook.fields import Choice, Group, Lookup, Number, Words, yes_no
from rcdesign_xl.workbook.project import Project
from rcdesign_xl.workbook.sheet import Column, Result, Results, Sheet, Table

MOST_STOREYS = 60

CITY = Choice(
    "sitio_ciudad", "Ciudad", {city: city for city in (*CITIES, "Otra")}, required=False,
    help="Llena la región y sugiere la zona. Si no consta, elija Otra.",
)  # fmt: skip
REGION = Choice(
    "sitio_region", "Región", {region: region for region in ETA},
    follows=Lookup(CITY, {city: region for city, (_, region) in CITIES.items() if region}),
    help="Sale de la ciudad. En Santo Domingo o en otra ciudad, elíjala.",
)  # fmt: skip
ZONE = Choice(
    "sitio_zona", "Zona sísmica", {zone: zone for zone in ZONES},
    aliases={str(number): zone for number, zone in enumerate(ZONES, 1)},
    follows=Lookup(CITY, {city: zone for city, (zone, _) in CITIES.items()}),
    help="La sugiere la ciudad (Tabla 19); puede elegir otra.",
)  # fmt: skip
SOIL = Choice(
    "sitio_suelo", "Perfil de suelo", {soil: soil for soil in SOILS},
    help="Del estudio de suelos. El perfil F exige Fa, Fd y Fs propios.",
)  # fmt: skip
VS30 = Number(
    "sitio_Vs30", "Velocidad de onda Vs30, en m/s", Kind.RATIO, 30, 5000, required=False,
    help="Opcional: avisa si no corresponde al perfil de suelo.",
)  # fmt: skip
LARGER_Z = Number(
    "sitio_Z",
    "Z mayor que 0.50",
    Kind.SPECTRAL,
    0.5,
    1.5,
    required=False,
    help="Opcional, solo en la zona VI.",
)
STUDY = tuple(
    Number(
        f"sitio_{factor}", f"{factor} del estudio de sitio", Kind.RATIO, 0.3, 4, required=False,
        help="Con suelo F o microzonificación; sustituye al de la tabla.",
    )
    for factor in ("Fa", "Fd", "Fs")
)  # fmt: skip
SITE = Group("Sitio", (CITY, REGION, ZONE, SOIL))
SITE_STUDY = Group("Estudio de sitio (opcional)", (VS30, LARGER_Z, *STUDY))

CATEGORY = Choice(
    "edificio_categoria", "Categoría de uso", IMPORTANCE,
    aliases={"Otras": "Otras estructuras", "Otra": "Otras estructuras", "Especial": "Ocupación especial"},
    help="Viviendas y oficinas son «Otras estructuras» (Tabla 6).",
)  # fmt: skip
SYSTEM = Choice(
    "edificio_sistema", "Sistema estructural", SYSTEMS, help="Fija R, el periodo y las hojas que hacen falta."
)
STORAGE = yes_no("edificio_bodega", "Es bodega o almacén", help="Suma el 25 % de la carga viva a W.")
DUAL_EXEMPTION = yes_no(
    "edificio_dual_phiE", "Tomar φE = 1 por ser dual", help="La norma lo permite solo en sistemas duales."
)
SPAN = Number(
    "edificio_luz", "Luz mayor", Kind.LENGTH, 1 * M, 30 * M, required=False,
    help="Solo para pórticos de ductilidad limitada.",
)  # fmt: skip
STRUCTURE = Group("Edificio", (CATEGORY, SYSTEM, STORAGE, DUAL_EXEMPTION, SPAN))

_IRREGULARITIES = {
    attribute: yes_no(f"irregularidad_{name}", label, help=help)
    for attribute, name, label, help in (
        ("torsion", "torsion", "Tipo 1: torsional", "La deriva de un borde supera 1.2 veces el promedio."),
        ("corners", "esquinas", "Tipo 2: retrocesos en las esquinas", "Entrantes excesivos en la planta."),
        ("diaphragm", "diafragma", "Tipo 3: piso discontinuo", "Huecos o cambios de rigidez en la losa."),
        ("skew_axes", "ejes", "Tipo 4: ejes no paralelos", "Ejes resistentes que no son ortogonales."),
        ("soft_storey", "piso_flexible", "Tipo 1: piso flexible", "Rigidez menor que el 70 % de la del piso superior."),
        ("mass", "masa", "Tipo 2: de masa", "Un piso pesa más de 1.5 veces que el adyacente."),
        ("geometry", "geometrica", "Tipo 3: geométrica", "La planta cambia más de 1.3 veces entre pisos."),
        ("offset", "ejes_verticales", "Ejes verticales discontinuos", "Columnas o muros que no llegan a la base."),
        ("weak_storey", "piso_debil", "Piso débil", "Un piso mucho menos resistente que el superior."),
        ("short_column", "columna_corta", "Columnas cortas", "Columnas restringidas en parte de su altura."),
    )
}  # fmt: skip
_DECLARED = tuple(_IRREGULARITIES.values())
IN_PLAN = Group("Irregularidades en planta", _DECLARED[:4])
IN_ELEVATION = Group("Irregularidades en elevación", _DECLARED[4:])

NAME = Words("piso_nombre", "Piso", required=False, help="Si falta, se numera desde la base.")
HEIGHT = Number("piso_altura", "Altura del entrepiso", Kind.LENGTH, 0.5 * M, 15 * M, help="De losa a losa.")
DEAD = Number("piso_peso", "Carga muerta D", Kind.FORCE, 0.5 * TF, 20_000 * TF, help="Total del piso.")
LIVE = Number(
    "piso_viva", "Carga viva L", Kind.FORCE, 0, 20_000 * TF, required=False,
    help="Total del piso, sin mayorar. La necesita el índice de estabilidad.",
)  # fmt: skip
LX, LY = (
    Number(
        f"piso_L{axis}", f"Planta L{axis}", Kind.LENGTH, 1 * M, 300 * M, required=False,
        help=f"Dimensión de la planta en {axis.upper()}, para la torsión accidental.",
    )
    for axis in "xy"
)  # fmt: skip
STOREYS = Table(
    "edificio_pisos",
    "Pisos, de la cubierta hacia abajo",
    MOST_STOREYS,
    inputs=(NAME, HEIGHT, DEAD, LIVE, LX, LY),
    columns=(Column("nivel", "Nivel", Kind.LENGTH), Column("W", "Carga sísmica", Kind.FORCE)),
    note="La carga sísmica es D; en bodegas, D + 0.25·L (NEC-SE-DS 6.1.7).",
    starts_sheet=False,
)

RESULTS = Results(
    "Resultados",
    (
        Result("edificio_Z", "Factor de zona, Z", Kind.SPECTRAL),
        Result("edificio_I", "Importancia, I", Kind.RATIO),
        Result("edificio_R", "Reducción de resistencia, R", Kind.RATIO),
        Result("edificio_phiP", "Regularidad en planta, φP", Kind.RATIO),
        Result("edificio_phiE", "Regularidad en elevación, φE", Kind.RATIO),
        Result("edificio_regularidad", "Configuración"),
        Result("edificio_n", "Número de pisos", Kind.COUNT),
        Result("edificio_hn", "Altura total, hn", Kind.LENGTH),
        Result("edificio_W", "Carga sísmica, W", Kind.FORCE),
    ),
)


def read_site(data: Data) -> Site:
    faults: list[Fault] = []
    given = [data.get(factor) for factor in STUDY]
    if data[SOIL] == "F" or any(given):
        problem = "el suelo F, o un estudio de sitio, necesita los tres factores Fa, Fd y Fs."
        faults += [data.fault(factor, problem) for factor in STUDY if data.get(factor) is None]
    if data.get(LARGER_Z) and data[ZONE] != "VI":
        faults.append(
            data.fault(LARGER_Z, "solo la zona VI admite otro Z: borre este dato o cambie la zona.")
        )
    if faults:
        raise BadInput(*faults)
    Fa, Fd, Fs = given
    study = (Fa, Fd, Fs) if Fa and Fd and Fs else None
    return Site(
        data[ZONE], data[SOIL], data[REGION], data.get(CITY), data.get(VS30), data.get(LARGER_Z), study
    )


def _read(data: Data) -> Building:
    rows = data.rows(STOREYS)
    problem = "en una bodega la carga viva entra en W: escríbala."
    faults = [row.fault(LIVE, problem) for row in rows if data[STORAGE] and row.get(LIVE) is None]
    try:
        site = read_site(data)
    except BadInput as error:
        raise BadInput(*error.faults, *faults) from None
    if faults:
        raise BadInput(*faults)
    storeys = tuple(
        Storey(
            row.get(NAME) or f"Piso {len(rows) - i}",
            row[HEIGHT],
            row[DEAD],
            row.get(LIVE),
            row.get(LX),
            row.get(LY),
        )
        for i, row in enumerate(rows)
    )
    declared = Irregularities(**{attribute: data[field] for attribute, field in _IRREGULARITIES.items()})
    return Building(
        site,
        data[SYSTEM],
        data[CATEGORY],
        storeys,
        declared,
        data[STORAGE],
        data[DUAL_EXEMPTION],
        data.get(SPAN),
    )


def _design(project: Project) -> Calculation:
    building = project.model(SHEET)
    if building is None:
        return not_made("Sitio, sistema estructural y pisos", "NEC-SE-DS 3.1", project.absence(SHEET))
    return describe_building(building)


SHEET = Sheet(
    "edificio",
    "Datos iniciales",
    "Datos iniciales del edificio",
    read=_read,
    design=_design,
    groups=(SITE, STRUCTURE, IN_PLAN, IN_ELEVATION, SITE_STUDY),
    tables=(STOREYS,),
    results=(RESULTS,),
    listing_rows=90,
)


def not_made(title: str, clause: str, reason: str) -> Calculation:
    calc = Calculation()
    calc.not_checked(title, clause, reason)
    return calc


class Member(Enum):
    FRAME = auto()
    WALL = auto()


def unfilled(project: Project, sheet: Sheet[Any], member: Member, clause: str) -> Calculation:
    """The calculation of an empty member sheet, which must list `STRUCTURE` among its `uses`."""
    system = project.data(SHEET).get(SYSTEM)
    if project.has_building:
        calc = Calculation()
        calc.not_applicable(
            sheet.heading, clause, "La hoja está vacía: los elementos se verifican en Elementos."
        )
        return calc
    if system is None or (system.frames if member is Member.FRAME else system.walls):
        needed = " El sistema estructural la necesita." if system else ""
        return not_made(sheet.heading, clause, project.absence(sheet) + needed)
    calc = Calculation()
    missing = "pórticos" if member is Member.FRAME else "muros"
    calc.not_applicable(
        sheet.heading, clause, f"El sistema estructural no tiene {missing} sismorresistentes."
    )
    return calc


EXAMPLE = {
    CITY: "Quito",
    SOIL: "C",
    CATEGORY: "Otras estructuras",
    SYSTEM: "Dual con vigas descolgadas",
    STOREYS: [(f"Piso {n}", 2.7, 899.646, 65 if n == 8 else 186, 30.5, 30.5) for n in range(8, 0, -1)],
}
