"""Elementos: every member and joint of the building, with the check that governs it."""

from collections import defaultdict
from dataclasses import dataclass
from statistics import fmean
from typing import Any

import numpy as np

from rcdesign_xl.building import verdicts
from rcdesign_xl.building.assembly import Assembly, WallContext
from rcdesign_xl.building.loads import Forces, Numbers, Role, strength_demands
from rcdesign_xl.building.schedule import Class, Element
from rcdesign_xl.building.verdicts import Verdict
from rcdesign_xl.calculation import Calculation, Row, Status
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.outputs import Axis, Chart, Column, Result, Results, Series, Style
from rcdesign_xl.text import show
from rcdesign_xl.units import Kind
from rcdesign_xl.workbook.data import BadInput
from rcdesign_xl.workbook.project import Project
from rcdesign_xl.workbook.sheet import Bulk, Sheet
from rcdesign_xl.workbook.sheets import casos, datos, derivas, modelo, poligono, secciones, supuestos

_MOST_STOREYS_CHARTED = 200
_CHARTED = {
    Class.COLUMN: ("columnas", Style.MAIN),
    Class.BEAM: ("vigas", Style.SECOND),
    Class.WALL: ("muros", Style.THIRD),
    Class.JOINT: ("nudos", Style.DASHED),
}

RESULTS = Results(
    "Elementos y nudos",
    (
        Result("elementos_total", "En total", Kind.COUNT),
        Result("elementos_cumplen", "Que cumplen", Kind.COUNT),
        Result("elementos_fallan", "Que fallan", Kind.COUNT),
        Result("elementos_sin_verificar", "Sin verificar", Kind.COUNT),
        Result("elementos_relacion", "Mayor D/C de resistencia", Kind.RATIO),
    ),
)
CHART = Chart(
    "Mayor D/C de resistencia por piso",
    Axis("D/C", Kind.RATIO),
    Axis("Piso, desde la base", Kind.COUNT),
    (
        *(
            Series(f"elementos_{key}", key.capitalize(), style, _MOST_STOREYS_CHARTED)
            for key, style in _CHARTED.values()
        ),
        Series("elementos_limite", "Límite", Style.LIMIT, 2),
    ),
)
TABLE = Bulk(
    "elementos_tabla",
    "Cada elemento y cada nudo",
    200_000,
    columns=(
        Column("piso", "Piso"),
        Column("elemento", "Elemento"),
        Column("clase", "Clase"),
        Column("seccion", "Sección", span=2),
        Column("resultado", "Resultado"),
        Column("verificacion", "Verificación que rige", span=3),
        Column("relacion", "D/C", Kind.RATIO),
        Column("combinacion", "Combinación", span=2),
        Column("estacion", "Estación", Kind.LENGTH),
        Column("flexion", "D/C a flexión", Kind.RATIO),
        Column("resistencia", "D/C de resistencia", Kind.RATIO),
        Column("clausula", "Cláusula", span=2),
        Column("observacion", "Qué cambiar, o qué falta", span=5),
    ),
)


@dataclass(frozen=True)
class Building:
    assembly: Assembly
    roles: dict[str, Role]  # of the cases that have forces


def _numbered(keys: Any, known: dict[Any, int]) -> Numbers:
    return np.array([known.setdefault(key, len(known)) for key in keys], dtype=np.intp)


def building_of(project: Project) -> Building | None:
    """None if there are no members and no forces."""
    return project.remembered(_assemble)


def _assemble(project: Project) -> Building | None:
    columns, listed = (
        project.data(modelo.FORCES_SHEET).bulks[modelo.FORCES],
        project.model(modelo.MEMBERS_SHEET) or {},
    )
    if not (len(columns) or listed):
        return None
    members, cases = {key: i for i, key in enumerate(listed)}, dict[str, int]()
    storeys = (storey or "" for storey in columns[modelo.FORCE_STOREY].tolist())
    member = _numbered(zip(storeys, columns[modelo.FORCE_LABEL].tolist(), strict=True), members)
    case = _numbered(columns[modelo.FORCE_CASE].tolist(), cases)
    values = np.stack([columns[field] for field in modelo.COMPONENTS], axis=1)
    forces = Forces(
        member, case, columns[modelo.STEP].astype(np.intp), columns[modelo.STATION], values, list(cases)
    )
    marked = project.model(casos.SHEET) or {}
    roles = {name: marked.get(name, Role.STRENGTH) for name in cases}
    problem = "es un caso espectral, sin signos, y no una combinación: márquelo como Sismo X, Sismo Y o Ignorar en la hoja Casos."
    if unsigned := [i for name, i in cases.items() if roles[name] is Role.STRENGTH and forces.is_unsigned(i)]:
        raise BadInput(
            *(
                columns.fault(modelo.FORCE_CASE, int(np.argmax(case == i)), f"«{forces.cases[i]}» {problem}")
                for i in unsigned
            )
        )
    x, y = (derivas.building_response(project, way) for way in "XY")
    sways = [x.roof_displacement, y.roof_displacement]
    context = WallContext(max(filter(None, sways)) if all(sways) else None, x.R, x.T)
    elements = [listed.get(key) or Element(*key) for key in members]
    return Building(
        Assembly(
            elements,
            [*poligono.member_types(project), *(project.model(secciones.SHEET) or [])],
            strength_demands(forces, roles, _member_factor(project)),
            context,
        ),
        roles,
    )


def _member_factor(project: Project) -> float:
    """With no building to say otherwise, the seismic cases count whole."""
    building = datos.building_of(project)
    return building.member_factor if building else 1.0


def verdicts_of(project: Project) -> list[Verdict]:
    return project.remembered(_judge)


def _judge(project: Project) -> list[Verdict]:
    building = building_of(project)
    return (
        list(verdicts.judge(building.assembly, nec=project.nec, progress=project.progress))
        if building
        else []
    )


def _design(project: Project) -> Calculation:
    calc, building = Calculation(), building_of(project)
    if building is None:
        calc.note("Importe un modelo, o escriba los tipos en Secciones y sus fuerzas en Fuerzas.")
        return calc
    judged = verdicts_of(project)
    _check_coverage(calc, project, building)
    verdicts.summarise(calc, judged)
    statuses = [verdict.check.status for verdict in judged]
    counts = {"cumplen": Status.PASS, "fallan": Status.FAIL, "sin_verificar": Status.NOT_CHECKED}
    calc.values |= {key: statuses.count(status) for key, status in counts.items()}
    calc.values |= {
        "total": len(judged),
        "relacion": max((v.strength for v in judged if v.strength is not None), default=None),
    }
    calc.tables[TABLE.key] = [_row(project, verdict) for verdict in judged]
    _chart(calc, judged)
    return calc


def _check_coverage(calc: Calculation, project: Project, building: Building) -> None:
    roles, source = set(building.roles.values()), project.code.combinations_clause
    if Role.STRENGTH in roles:
        calc.note("Se usan las combinaciones marcadas en la hoja Casos, que deben incluir el sismo.")
    elif Role.DEAD in roles:
        calc.note("Se forman las combinaciones, con el sismo al 100 % y al 30 %.", source)
        if (factor := _member_factor(project)) != 1:
            calc.note(
                f"Los casos sísmicos se dividen entre R = {1 / factor:.3g}, porque el modelo no viene reducido."
            )
        if missing := [
            role.value for role in (Role.LIVE, Role.SEISMIC_X, Role.SEISMIC_Y) if role not in roles
        ]:
            calc.not_checked(
                "Combinaciones de carga", source, f"Ningún caso está marcado como {', '.join(missing)}."
            )
    else:
        calc.not_checked(
            "Combinaciones de carga", source, "Ningún caso con fuerzas es una combinación ni carga muerta."
        )
    system, kinds = (
        datos.system_of(project),
        {element.kind for element in building.assembly.elements},
    )
    needs = ((Class.COLUMN, "columnas", "18.7"), (Class.BEAM, "vigas", "18.6")) * bool(
        system and system.frames
    )
    for kind, plural, number in (*needs, *((Class.WALL, "muros", "18.10"),) * bool(system and system.walls)):
        if kind not in kinds:
            calc.not_checked(
                f"{plural.capitalize()} del sistema",
                clause(number),
                f"El modelo no trae {plural}, y el sistema estructural sí.",
            )
    columns = [
        d for i, d in building.assembly.demands.items() if building.assembly.elements[i].kind is Class.COLUMN
    ]
    if sum(bool(each.high[:, 0].max() < 0) for each in columns) > len(columns) / 2:
        calc.warn(
            "axial_sign",
            "La mayoría de las columnas está siempre en tracción: en Fuerzas la compresión es positiva.",
        )


def _row(project: Project, verdict: Verdict) -> Row:
    element, check, origin = verdict.element, verdict.check, verdict.origin
    return {
        "piso": _storey(element) or None, "elemento": element.label, "clase": verdict.kind.value, "seccion": element.section,
        "resultado": check.status, "verificacion": check.title, "relacion": check.ratio,
        "combinacion": origin.combination if origin else None, "estacion": origin.station if origin else None,
        "flexion": verdict.bending, "resistencia": verdict.strength, "clausula": check.clause or None,
        "observacion": show(check.comment, project.units) or None,
    }  # fmt: skip


def _top(element: Element) -> float | None:
    return max(element.start[2], element.end[2]) if element.start and element.end else None


def _storey(element: Element) -> str:
    """SAP2000 has no storeys, so a member's level stands in."""
    top = _top(element)
    return element.storey or ("" if top is None else f"Z = {top / 1000:.2f} m")


def _chart(calc: Calculation, judged: list[Verdict]) -> None:
    by_storey: dict[str, list[Verdict]] = defaultdict(list)
    for verdict in judged:
        by_storey[_storey(verdict.element)].append(verdict)
    tops = {
        name: [top for v in members if (top := _top(v.element)) is not None]
        for name, members in by_storey.items()
    }
    # The programs list storeys from the top.
    order = (
        sorted(by_storey, key=lambda name: fmean(tops[name])) if all(tops.values()) else list(by_storey)[::-1]
    )
    if len(order) > _MOST_STOREYS_CHARTED:
        calc.note("Hay demasiados niveles para el gráfico.")
        return
    for kind, (key, _) in _CHARTED.items():
        ratios = (
            [v.strength for v in by_storey[name] if v.kind is kind and v.strength is not None]
            for name in order
        )
        points = [(max(found), float(number)) for number, found in enumerate(ratios, 1) if found]
        # One point alone draws no line.
        calc.curves[key] = points if len(points) != 1 else [(points[0][0], points[0][1] - 1), points[0]]
    calc.curves["limite"] = [(1.0, 0.0), (1.0, float(len(order)))]


def governing_members(project: Project) -> list[Verdict]:
    """For each type, its worst member among those that could be calculated."""
    worst: dict[tuple[Class, str | None], Verdict] = {}
    for verdict in sorted(
        verdicts_of(project), key=lambda each: (each.check.status is Status.FAIL, each.strength or 0)
    ):
        if verdict.kind is not Class.JOINT and verdict.bending is not None:
            worst[verdict.kind, verdict.element.section] = verdict
    return sorted(worst.values(), key=lambda each: (list(Class).index(each.kind), each.element.section or ""))


def _details(project: Project) -> list[Any]:
    """Every type that has its reinforcement, with the lengths of its governing member."""
    from rcdesign_xl.design.detailing import detail_of

    building = building_of(project)
    if building is None:
        return []
    complete = (v for v in governing_members(project) if not building.assembly.types[v.index].lacking)
    return [
        detail_of(building.assembly.member(v.index)[0], f"{v.kind.value} {v.element.section}")
        for v in complete
    ]


SHEET = Sheet(
    "elementos",
    "Elementos",
    "Elementos del edificio",
    read=lambda data: None,
    design=_design,
    of_members=True,
    details=_details,
    results=(RESULTS,),
    charts=(CHART,),
    bulks=(TABLE,),
    listing_rows=0,
    optional=True,
    requires=(secciones.SHEET, supuestos.SHEET, casos.SHEET, modelo.MEMBERS_SHEET, modelo.FORCES_SHEET),
    uses=(derivas.sheet_for, poligono.SHEET),
)
