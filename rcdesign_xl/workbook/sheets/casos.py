"""Casos: the role of each load case, and the record of the last import."""

from rcdesign_xl.building.loads import Role
from rcdesign_xl.calculation import Calculation
from rcdesign_xl.fields import Choice, Group, Words
from rcdesign_xl.outputs import Column, Table
from rcdesign_xl.workbook.data import BadInput, Data
from rcdesign_xl.workbook.sheet import Bulk, Sheet

FILE_UNITS = Choice(
    "importar_unidades",
    "Unidades de un archivo que no las trae",
    {name: name for name in ("tonf-m", "kN-m", "kgf-cm", "kgf-m", "N-mm", "kip-in", "kip-ft")},
    required=False,
    help="Solo si no hay un modelo al lado.",
)
IMPORTING = Group("Importación", (FILE_UNITS,))
CASE = Words("caso_nombre", "Caso")
ROLE = Choice(
    "caso_papel",
    "Papel",
    {role.value: role for role in Role},
    aliases={role.name.replace("_", joint): role.value for role in Role for joint in ("_", "-", " ", "")}
    | {
        "combo": "Combinación",
        "combination": "Combinación",
        "ignore": "Ignorar",
        "sismo-x": "Sismo X",
        "sismo-y": "Sismo Y",
    },
    help="Combinación: ya mayorada. Las de servicio, las envolventes y los modos van como Ignorar.",
)
CASES = Table(
    "caso_tabla",
    "Papel de cada caso de carga",
    400,
    inputs=(CASE, ROLE, Words("caso_motivo", "Por qué se supuso", required=False)),
    note="Si ningún caso es una combinación, se forman con los demás las que lista Datos iniciales.",
)
LOG = Bulk(
    "importar_registro",
    "Registro de la última importación",
    10_000,
    columns=(Column("texto", "Qué se leyó y qué no", span=12),),
    calculated=False,
)


def _roles(data: Data) -> dict[str, Role]:
    roles: dict[str, Role] = {}
    for row in data.rows(CASES):
        if roles.setdefault(row[CASE], row[ROLE]) is not row[ROLE]:
            raise BadInput(row.fault(CASE, "este caso ya tiene otro papel en otra fila."))
    return roles


SHEET = Sheet(
    "caso",
    "Casos",
    "Casos de carga del modelo",
    read=_roles,
    design=lambda project: Calculation(),
    groups=(IMPORTING,),
    tables=(CASES,),
    bulks=(LOG,),
    listing_rows=0,
    optional=True,
)
