"""The model's storeys and response, into Datos iniciales, Cortante Basal and Derivas."""

from collections.abc import Mapping
from typing import Any

from rcdesign_xl.building.loads import Role
from rcdesign_xl.csi.model import Model
from rcdesign_xl.fields import Field
from rcdesign_xl.outputs import Table
from rcdesign_xl.units import GRAVITY
from rcdesign_xl.workbook.identity import code_of
from rcdesign_xl.workbook.importing.editor import Editor, Row
from rcdesign_xl.workbook.sheets import basal, datos, derivas

_SEISMIC = {"X": Role.SEISMIC_X, "Y": Role.SEISMIC_Y}


class _Response:
    def __init__(self, model: Model, roles: Mapping[str, Role]) -> None:
        self.model, self._roles = model, roles

    def rows(self, name: str, way: str, *wanted: Role) -> Any:
        """With sizes for values; None if there are none."""
        table = self.model.results.get(name)
        if table is None:
            return None
        rows = table[(table["way"] == way) & table["case"].map(self._roles).isin(wanted)].dropna(
            subset="value"
        )
        return rows.assign(value=rows["value"].abs()) if len(rows) else None

    def is_spectral(self, rows: Any) -> Any:
        return rows["case"].map(lambda case: "spec" in self.model.case_types.get(case, "").lower()) | (
            rows["step"] == "Max"
        )

    def seismic(self, name: str, way: str) -> Any:
        """The spectrum's results where there are any: the static case beside it is only its yardstick."""
        rows = self.rows(name, way, _SEISMIC[way])
        return rows[self.is_spectral(rows)] if rows is not None and self.is_spectral(rows).any() else rows

    def by_storey(self, name: str, way: str, storeys: list[str]) -> list[float] | None:
        rows = self.seismic(name, way)
        largest = {} if rows is None else rows.groupby("storey")["value"].max().to_dict()
        return [largest[storey] for storey in storeys] if storeys and set(storeys) <= set(largest) else None

    def storey_loads(self, storeys: list[str], *roles: Role) -> list[float] | None:
        """Each storey's own share of the axial force under it."""
        rows = self.rows("storey_forces", "Z", *roles)
        total = (
            {}
            if rows is None
            else rows.groupby(["storey", "case"])["value"].max().groupby("storey").sum().to_dict()
        )
        if not storeys or not set(storeys) <= set(total):
            return None
        return [
            round(total[storey] - above, 3)
            for storey, above in zip(storeys, [0.0, *map(total.get, storeys)], strict=False)
        ]


def write_seismic(editor: Editor, model: Model, roles: Mapping[str, Role]) -> None:
    response = _Response(model, roles)
    old = editor.table_rows(datos.STOREYS)
    typed = [editor.word(row[datos.NAME]) for row in old]
    storeys = _write_storeys(editor, response, old, typed) or typed
    _write_shear(editor, response)
    columns = {
        derivas.RESPONSE: (
            ("displacements", derivas.DISPLACEMENT),
            ("drifts", derivas.RATIO),
            ("storey_forces", derivas.SHEAR),
        ),
        derivas.EDGES: (("torsion", derivas.TORSION),),
    }
    code = code_of(editor.book)
    found: dict[Table, dict[Field[Any], list[float]]] = {
        table: {
            fields[way]: values
            for name, fields in sources
            for way in _SEISMIC
            if (values := response.by_storey(name, way, storeys))
        }
        for table, sources in columns.items()
        if table in derivas.input_tables(code)
    }
    if not any(
        field in found[derivas.RESPONSE]
        for field in (*derivas.DISPLACEMENT.values(), *derivas.RATIO.values())
    ):
        found = {table: {} for table in found}
        if {"drifts", "displacements"} & set(model.results):
            model.skipped.append(
                "Derivas: hacen falta casos marcados como sismo, y los mismos nombres de piso en Datos iniciales."
            )
    for table, filled in found.items():
        if found[derivas.RESPONSE] or storeys != typed:
            _write_columns(editor, model, table, filled, "Derivas")
    if found[derivas.RESPONSE]:
        model.warnings.append(f"{code.drift.note} Compruebe el factor del caso sísmico.")


def _write_columns(
    editor: Editor, model: Model, table: Table, columns: Mapping[Field[Any], list[Any]], title: str
) -> None:
    count = len(next(iter(columns.values()), []))
    rows: list[Row] = [
        {
            f: v[i] if isinstance(v[i], str) else editor.within_limits(f, v[i], f"«{f.label}», fila {i + 1}")
            for f, v in columns.items()
        }
        for i in range(count)
    ]
    if editor.table_rows(table):
        model.warnings.append(f"Se sustituyó la tabla «{table.title}» de {title}.")
    elif rows:
        model.read.append(f"Se llenó la tabla «{table.title}» de {title}.")
    editor.replace_table(table, rows)


def _write_storeys(editor: Editor, response: _Response, old: list[Row], typed: list[str]) -> list[str]:
    model = response.model
    storeys = list(model.storey_heights)
    masses = (
        [GRAVITY * model.storey_masses[s] for s in storeys]
        if set(storeys) <= set(model.storey_masses)
        else None
    )
    dead = response.storey_loads(storeys, Role.DEAD) or masses
    if not dead:
        if storeys:
            model.skipped.append(
                "Pisos: para llenar Datos iniciales hacen falta sus masas, o las fuerzas de piso de la carga muerta."
            )
        return []
    columns: dict[Field[Any], list[Any]] = {
        datos.NAME: storeys,
        datos.HEIGHT: list(model.storey_heights.values()),
        datos.DEAD: dead,
    }
    if live := response.storey_loads(storeys, Role.LIVE, Role.ROOF):
        columns[datos.LIVE] = live
    if storeys != typed:
        _write_columns(editor, model, datos.STOREYS, columns, "Datos iniciales")
        return storeys
    updated = [
        row | {f: editor.within_limits(f, v[i], f.label) for f, v in columns.items() if f is not datos.NAME}
        for i, row in enumerate(old)
    ]
    editor.replace_table(datos.STOREYS, updated)
    return storeys


def _write_shear(editor: Editor, response: _Response) -> None:
    model, values = response.model, dict[Field[Any], float]()
    if (modes := model.results.get("modes")) is not None and len(modes):
        modes = modes[modes["case"] == modes["case"].iloc[0]]
        for way in _SEISMIC:
            values |= {
                basal.PERIOD[way]: modes["period"].iloc[modes[way].argmax()],
                basal.MASS[way]: min(modes[way].sum(), 1.0),
            }
    for way in _SEISMIC:
        rows = response.seismic("base", way)
        if rows is not None and response.is_spectral(rows).all():
            values[basal.SHEAR[way]] = rows["value"].min()
    cells = {
        field: cell
        for field, value in values.items()
        if (cell := editor.within_limits(field, value, f"«{field.label}»"))
    }
    for field, cell in cells.items():
        editor.put(field, cell)
    if code_of(editor.book).shear.has_period_formula and all(
        field in cells for field in basal.PERIOD.values()
    ):
        editor.put(basal.METHOD, "Modelo")
    if cells:
        model.read.append(f"En Cortante Basal se escribió: {'; '.join(field.label for field in cells)}.")
