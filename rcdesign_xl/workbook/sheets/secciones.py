"""Secciones: one row for each type of column, beam and wall."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from rcdesign_xl.building.schedule import Class, MemberType
from rcdesign_xl.calculation import Calculation
from rcdesign_xl.design.beam import PLACES, Beam, Flange, Station
from rcdesign_xl.design.beam import layout as beam_layout
from rcdesign_xl.design.column import Column, Framing
from rcdesign_xl.design.column.layout import require_possible
from rcdesign_xl.design.common import Materials
from rcdesign_xl.design.wall import Ends, Hoops, Wall
from rcdesign_xl.design.wall.flexure import require_buildable
from rcdesign_xl.fields import Choice, Field, Integer, Number, Words
from rcdesign_xl.outputs import Table
from rcdesign_xl.units import CM, Kind
from rcdesign_xl.workbook.data import BadInput, Data, Fault, Record
from rcdesign_xl.workbook.project import Project
from rcdesign_xl.workbook.sheet import Sheet
from rcdesign_xl.workbook.sheets import columna, muro, viga
from rcdesign_xl.workbook.sheets.common import MaterialFields
from rcdesign_xl.workbook.sheets.flanges import flange_fields

_ASSUMED_HOOP, _ASSUMED_SPACING = 10.0, 100.0


class _Types:
    """One table. Its columns are fields of the member's own sheet, renamed and optional."""

    def __init__(self, prefix: str, materials: MaterialFields) -> None:
        self._prefix = prefix
        self.name = Words(f"{prefix}_nombre", "Tipo", help="El nombre de la sección en el modelo.")
        self.seismic = Choice(
            f"{prefix}_funcion", "Función", {"Sísmica": True, "Gravedad": False}, default=True,
            help="Si falta, sísmica. Un elemento de gravedad lleva detallado ordinario.",
        )  # fmt: skip
        self.fc, self.fy = self.like(materials.fc, "f'c"), self.like(materials.fy, "fy")
        self.cover = self.like(materials.cover, "Recubrim.")
        self.fyt = self.like(
            materials.fyt, "fyt", default=None, si_default=None, since=3, help="Si falta, fy."
        )
        self.concrete, self.steel = (
            Words(
                f"{prefix}_{name}",
                label,
                required=False,
                since=3,
                help="Su nombre en el modelo y en Supuestos.",
            )
            for name, label in (("hormigon", "Hormigón"), ("acero", "Acero"))
        )

    def like(self, field: Any, label: str, **changes: Any) -> Any:
        name = f"{self._prefix}_{field.name.partition('_')[2]}"
        return replace(field, **{"name": name, "label": label, "required": False, **changes})

    def materials(self, row: Record) -> Materials:
        return Materials(row[self.fc], row[self.fy], row[self.fy], row[self.cover])

    def table(
        self, title: str, rows: int, width: Field[Any], depth: Field[Any], *fields: Field[Any], note: str
    ) -> Table:
        inputs = (
            self.name,
            self.seismic,
            width,
            depth,
            self.fc,
            self.fy,
            self.cover,
            *fields,
            self.fyt,
            self.concrete,
            self.steel,
        )
        return Table(f"{self._prefix}_tipos", title, rows, inputs=inputs, note=note)


COL, BEAM, WALL = (
    _Types("tcol", columna.MATERIALS),
    _Types("tviga", viga.MATERIALS),
    _Types("tmuro", muro.MATERIALS),
)

COL_B, COL_H = (
    COL.like(columna.B, "b", help="Width, o t2."),
    COL.like(columna.H, "h", help="Depth, o t3: el peralte para M3."),
)
COL_BARS = [
    COL.like(field, f"Varillas en {side}") for field, side in zip(columna.BARS.values(), "bh", strict=True)
]
COL_BAR, COL_HOOP = COL.like(columna.BAR, "Ø"), COL.like(columna.HOOP, "Ø estribo")
COL_LEGS = [
    COL.like(field, f"Ramas según {side}") for field, side in zip(columna.LEGS.values(), "bh", strict=True)
]
COL_SPACING, COL_OUTSIDE = (
    COL.like(columna.SPACING, "s en ℓo"),
    COL.like(columna.SPACING_OUTSIDE, "s central"),
)
COL_K = Number(
    "tcol_k", "k", Kind.RATIO, 0.5, 10, default=1.2, help="Factor de longitud efectiva. Si falta, 1.2."
)
COL_BRACED = COL.like(next(iter(columna.BRACED.values())), "Arriostrada", name="tcol_arriostrado")
COL_SHAPE = COL.like(columna.SHAPE, "Forma")
COL_ROUND, COL_CORNER = (
    COL.like(columna.BARS_ROUND, "Varillas en círculo"),
    COL.like(columna.CORNER_BAR, "Ø esquinas"),
)
COL_PLACEHOLDER = Words(
    "tcol_por_defecto", "Armado por defecto", required=False, since=3,
    help="El que el modelo trae solo para diseñar. Mientras el tipo lo conserve, no da veredicto.",
)  # fmt: skip
COLUMNS = COL.table(
    "Tipos de columna", 400, COL_B, COL_H, *COL_BARS, COL_BAR, COL_HOOP, *COL_LEGS, COL_SPACING, COL_OUTSIDE, COL_K, COL_BRACED,
    COL_CORNER, COL_SHAPE, COL_ROUND, COL_PLACEHOLDER,
    note="h va según el eje local 2 del modelo; en una circular, b es el diámetro. En blanco, el acero es de grado 420 y el "
    "recubrimiento de 40 mm.",
)  # fmt: skip

BEAM_B, BEAM_H = BEAM.like(viga.B, "bw", low=5 * CM), BEAM.like(viga.H, "h", low=5 * CM)
TOP_BAR, BOTTOM_BAR = (
    BEAM.like(viga.HOOP, f"Ø {side}", name=f"tviga_diametro_{side[:3]}") for side in ("superior", "inferior")
)
BEAM_BARS = {
    (top, at_end): Integer(
        f"tviga_n_{side}_{zone}", f"N.º {side}. {zone}", 1, 45, required=False,
        help="Se reparten solas en hasta tres capas." + " Si falta, las del apoyo." * (not at_end),
    )
    for at_end, zone in ((True, "apoyo"), (False, "centro"))
    for top, side in ((True, "sup"), (False, "inf"))
}  # fmt: skip
BEAM_HOOP, BEAM_LEGS = BEAM.like(viga.HOOP, "Ø estribo"), BEAM.like(viga.LEGS, "Ramas")
BEAM_SPACING, BEAM_OUTSIDE = (
    BEAM.like(viga.SPACING, "s en rótula"),
    BEAM.like(viga.SPACING_OUTSIDE, "s central"),
)
SHAPE, SLAB = BEAM.like(viga.SHAPE, "Forma"), BEAM.like(viga.SLAB, "Ala hf")
NEXT_BEAM, SLAB_STEEL = BEAM.like(viga.NEXT_BEAM, "Entre ejes"), BEAM.like(viga.SLAB_STEEL, "As de losa")
BEAMS = BEAM.table(
    "Tipos de viga", 400, BEAM_B, BEAM_H, TOP_BAR, BOTTOM_BAR, *BEAM_BARS.values(), BEAM_HOOP, BEAM_LEGS, BEAM_SPACING,
    BEAM_OUTSIDE, SHAPE, SLAB, NEXT_BEAM, SLAB_STEEL,
    note="Los apoyos responden por el cuarto extremo de la luz, y el centro por la mitad central.",
)  # fmt: skip

WALL_B, WALL_L = (
    WALL.like(muro.THICKNESS, "bw", low=5 * CM),
    WALL.like(muro.LENGTH, "ℓw", low=5 * CM, high=10_000 * CM),
)
ROWS, WEB_BAR = WALL.like(muro.ROWS, "Filas"), WALL.like(muro.WEB_BAR, "Ø vertical")
HORIZONTAL_BAR, HORIZONTAL_SPACING = (
    WALL.like(muro.HORIZONTAL_BAR, "Ø horiz."),
    WALL.like(muro.HORIZONTAL_SPACING, "s horiz."),
)
END_ROWS, END_BAR = WALL.like(muro.END_ROWS, "Filas de borde"), WALL.like(muro.END_BAR, "Ø de borde")
END_PITCH, MIDDLE_BARS = (
    WALL.like(muro.END_PITCH, "Paso de borde"),
    WALL.like(muro.MIDDLE_BARS, "Intermedias"),
)
WALL_HOOP, WALL_SPACING = WALL.like(muro.HOOP, "Ø estribo"), WALL.like(muro.HOOP_SPACING, "s estribos")
LEGS_ACROSS, LEGS_ALONG = (
    WALL.like(muro.LEGS_ACROSS, "Ramas a lo ancho"),
    WALL.like(muro.LEGS_ALONG, "Ramas a lo largo"),
)
EDGE = WALL.like(muro.EDGE, "Primera fila", since=2)
WALLS = WALL.table(
    "Tipos de muro", 400, WALL_B, WALL_L, ROWS, WEB_BAR, HORIZONTAL_BAR, HORIZONTAL_SPACING, END_ROWS, END_BAR, END_PITCH,
    MIDDLE_BARS, WALL_HOOP, WALL_SPACING, LEGS_ACROSS, LEGS_ALONG, EDGE,
    note="Con dos cortinas, y los datos de la hoja Muro. De un muro con alas el modelo da un rectángulo equivalente: corríjalo.",
)  # fmt: skip
FLANGED_TYPE = Words("tala_tipo", "Tipo de muro", since=2)
FLANGED_END = Choice("tala_extremo", "Extremo", {"Izquierdo": 0, "Derecho": 1}, since=2)
FLANGE = flange_fields("tala")
FLANGES = Table(
    "tala_tipos", "Alas y columnas de borde de los tipos de muro", 100, since=2,
    inputs=(FLANGED_TYPE, FLANGED_END, *FLANGE.inputs),
    note="Una fila por ala, como en la hoja Muro. Los momentos se prueban en ambos sentidos.",
)  # fmt: skip
TABLES = {Class.COLUMN: COLUMNS, Class.BEAM: BEAMS, Class.WALL: WALLS}


def bars_in_words(counts: Sequence[float | None], bar: float) -> str:
    """For `COL_PLACEHOLDER`: the bars along b, along h and round a circle, and their diameter."""
    return "×".join(f"{count:g}" for count in counts if count) + f" Ø{bar:.1f}"


def _is_circular(row: Record) -> bool:
    return row.get(COL_SHAPE) in (columna.HOOPED_CIRCLE, columna.SPIRAL)


def _column(row: Record) -> Column:
    framing = Framing(k=row[COL_K], braced=row[COL_BRACED])
    spacing = row.get(COL_SPACING) or _ASSUMED_SPACING
    circular = _is_circular(row)
    bars_b, bars_h, legs_x, legs_y = (
        2 if circular else row.get(field) or 2 for field in (*COL_BARS, *COL_LEGS)
    )
    column = Column(
        row[COL_B], row[COL_B if circular else COL_H], bars_b, bars_h, row[COL_BAR], row.get(COL_HOOP) or _ASSUMED_HOOP,
        COL.materials(row), corner_bar=row.get(COL_CORNER), bars_round=row[COL_ROUND] if circular else 0,
        spiral=row[COL_SHAPE] == columna.SPIRAL, legs_x=legs_x, legs_y=legs_y, spacing=spacing,
        spacing_outside=row.get(COL_OUTSIDE) or spacing, framing_x=framing, framing_y=framing, seismic=row[COL.seismic],
    )  # fmt: skip
    require_possible(column)
    return column


def _beam(row: Record) -> Beam:
    flange = None
    if row[SHAPE]:
        if any(row.get(field) is None for field in (SLAB, NEXT_BEAM, SLAB_STEEL)):
            raise ValueError(
                "Una viga en T o en L necesita hf, la distancia entre ejes y el acero de la losa."
            )
        if row[SLAB] >= row[BEAM_H] or row[NEXT_BEAM] <= row[BEAM_B]:
            raise ValueError(
                "El ala debe ser más delgada que la viga, y la distancia entre ejes mayor que su ancho."
            )
        flange = Flange(row[SHAPE], row[SLAB], row[NEXT_BEAM] - row[BEAM_B], row[SLAB_STEEL])
    spacing = row.get(BEAM_SPACING) or _ASSUMED_SPACING
    beam = Beam(
        row[BEAM_B], row[BEAM_H], 0.0, {}, row.get(BEAM_HOOP) or _ASSUMED_HOOP, BEAM.materials(row), flange=flange,
        legs=row[BEAM_LEGS], spacing=spacing, spacing_outside=row.get(BEAM_OUTSIDE) or spacing, seismic=row[BEAM.seismic],
    )  # fmt: skip
    faces = {}
    for place in PLACES:
        count = (
            row.get(BEAM_BARS[place.top, place.station is not Station.MIDDLE])
            or row[BEAM_BARS[place.top, True]]
        )
        faces[place] = beam_layout.in_layers(beam, count, row[TOP_BAR if place.top else BOTTOM_BAR])
    beam = replace(beam, faces=faces)
    if not all(beam_layout.fits(beam, place) for place in PLACES):
        raise ValueError("Las varillas no caben en la sección.")
    return beam


def _wall(row: Record) -> Wall:
    hoops = None
    if row.get(WALL_HOOP) and row.get(WALL_SPACING):
        hoops = Hoops(row[WALL_HOOP], row[WALL_SPACING], None, row[LEGS_ACROSS], row[LEGS_ALONG])
    bar = row.get(END_BAR) or row[WEB_BAR]
    ends = Ends(
        row.get(END_ROWS) or 2,
        bar,
        row.get(END_PITCH),
        row.get(EDGE),
        row[MIDDLE_BARS],
        bar * bool(row[MIDDLE_BARS]),
    )
    return Wall(
        row[WALL_L], row[WALL_B], 0.0, 0, row[ROWS], row[WEB_BAR], ends, row[HORIZONTAL_BAR], row[HORIZONTAL_SPACING],
        WALL.materials(row), hoops=hoops, seismic=row[WALL.seismic],
    )  # fmt: skip


def _with_flanges(wall: Wall, rows: Sequence[Record]) -> Wall:
    flanges = {row[FLANGED_END]: FLANGE.read(row, wall.lw) for row in rows}
    if len(flanges) < len(rows):
        raise BadInput(rows[-1].fault(FLANGED_END, "este extremo ya tiene un ala en otra fila."))
    wall = replace(wall, flanges=(flanges.get(0), flanges.get(1)))
    require_buildable(wall)
    return wall


# For each class: how to build it, what that needs, and what only its hoops need.
_BUILDERS: dict[Class, tuple[Callable[[Record], Column | Beam | Wall], list[Any], list[Any]]] = {
    Class.COLUMN: (_column, [*COL_BARS, COL_BAR], [COL_HOOP, *COL_LEGS, COL_SPACING]),
    Class.BEAM: (
        _beam,
        [TOP_BAR, BOTTOM_BAR, BEAM_BARS[True, True], BEAM_BARS[False, True]],
        [BEAM_HOOP, BEAM_SPACING],
    ),
    Class.WALL: (_wall, [ROWS, WEB_BAR, HORIZONTAL_BAR, HORIZONTAL_SPACING], []),
}


def _type_of(kind: Class, row: Record, flanges: Sequence[Record]) -> MemberType:
    name, seismic, width, depth, fc, *_ = TABLES[kind].inputs
    build, needed, for_hoops = _BUILDERS[kind]
    if _is_circular(row):
        depth, needed, for_hoops = width, [COL_ROUND, COL_BAR], [COL_HOOP, COL_SPACING]
    found = MemberType(row[name], kind, row.get(width), row.get(depth), row[seismic])

    def lacking(fields: list[Any]) -> str:
        blank = ", ".join(field.label for field in dict.fromkeys(fields) if row.get(field) is None)
        return blank and f"Falta en Secciones: {blank}."

    if reason := lacking([width, depth, fc, *needed]):
        return replace(found, lacking=reason)
    member = build(row)
    return replace(
        found,
        prototype=_with_flanges(member, flanges) if isinstance(member, Wall) else member,
        lacking=lacking(for_hoops),
    )


def _read(data: Data) -> Sequence[MemberType]:
    types: dict[tuple[Class, str], MemberType] = {}
    faults: list[Fault] = []
    for kind, table in TABLES.items():
        name = table.inputs[0]
        for row in data.rows(table):
            try:
                if (kind, row[name].casefold()) in types:
                    raise ValueError("Este nombre ya está en otra fila.")
                flanges = [
                    each
                    for each in data.rows(FLANGES)
                    if each[FLANGED_TYPE].casefold() == row[name].casefold()
                ]
                types[kind, row[name].casefold()] = _type_of(kind, row, flanges)
            except ValueError as error:
                if data.assumed and (kind, row[name].casefold()) not in types:  # too small for any bars
                    types[kind, row[name].casefold()] = MemberType(
                        row[name], kind, None, None, lacking=str(error)
                    )
                    continue
                faults.append(row.fault(name, str(error)))
    walls = {row[WALL.name].casefold() for row in data.rows(WALLS)}
    faults += [
        row.fault(FLANGED_TYPE, "no es un tipo de muro.")
        for row in data.rows(FLANGES)
        if row[FLANGED_TYPE].casefold() not in walls
    ]
    if faults:
        raise BadInput(*faults)
    return list(types.values())


def _design(project: Project) -> Calculation:
    return Calculation()


SHEET = Sheet(
    "secciones",
    "Secciones",
    "Tipos de sección y su armado",
    read=_read,
    design=_design,
    tables=(*TABLES.values(), FLANGES),
    listing_rows=0,
    optional=True,
)
