"""Supuestos: the engineer's answers on what a model does not say. Each holds for the whole project."""

from dataclasses import replace

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.fields import Choice, Group, Number, Words
from rcdesign_xl.outputs import Table
from rcdesign_xl.units import CM, Kind, M
from rcdesign_xl.workbook.sheet import Sheet
from rcdesign_xl.workbook.sheets import common

_LIKE = common.material_fields("supuesto")


def _yes_no(name: str, label: str, help: str) -> Choice[bool]:
    return Choice(f"supuesto_{name}", label, {"Sí": True, "No": False}, help=help, required=False, since=3)


def _blank(field: Number, **changes: str) -> Number:
    return replace(field, default=None, si_default=None, required=False, since=3, **changes)  # type: ignore[arg-type]


FY = _blank(_LIKE.fy, label="Fluencia del acero, fy", help="Para los tipos de Secciones que no la tienen.")
COVER = _blank(
    _LIKE.cover, label="Recubrimiento libre", help="Al estribo, para los tipos de Secciones que no lo tienen."
)
SLAB = Number(
    "supuesto_losa", "Espesor de la losa", Kind.SIZE, 0, 60 * CM, required=False, since=3,
    help="Si es nervada, el de la loseta; 0 si no hay. Para las vigas sin forma en Secciones.",
)  # fmt: skip
SLAB_STEEL = Number(
    "supuesto_acero_losa", "Acero de la losa junto a las vigas", Kind.AREA_PER_LENGTH, 0, 100 * CM**2 / M,
    required=False, since=3, help="El paralelo a ellas, superior e inferior, por metro de ancho.",
)  # fmt: skip
MEMBERS = Group("Materiales y losa", (FY, COVER, SLAB, SLAB_STEEL))

NAME = Words("material_nombre", "Material", since=3, help="Su nombre en el modelo.")
FC = _blank(_LIKE.fc, name="material_fc", label="f'c", help="Si es un hormigón.")
STEEL = _blank(_LIKE.fy, name="material_fy", label="fy", help="Si es un acero de refuerzo.")
MATERIALS = Table(
    "material_tabla", "Materiales cuya resistencia no trae el modelo", 60, inputs=(NAME, FC, STEEL), since=3,
    note="Valen para los tipos de Secciones que los nombran y no tienen la suya.",
)  # fmt: skip

SHEET = Sheet(
    "supuesto",
    "Supuestos",
    "Declaraciones del ingeniero sobre el modelo",
    read=lambda data: None,
    design=lambda project: Calculation(),
    groups=(MEMBERS,),
    tables=(MATERIALS,),
    listing_rows=0,
    optional=True,
    since=3,
)
