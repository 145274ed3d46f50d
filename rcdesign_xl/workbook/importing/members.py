"""The model's members, types and forces, merged with what the workbook already holds."""

from collections import Counter
from typing import Any

from rcdesign_xl.building.schedule import Class
from rcdesign_xl.csi.model import COMPONENTS, Model, SectionData, Shape
from rcdesign_xl.csi.units import UnreadableExport
from rcdesign_xl.fields import Field
from rcdesign_xl.workbook.importing.editor import Editor
from rcdesign_xl.workbook.sheets import columna, modelo, secciones

_ASSUMED_TIE = 10.0


def class_of(shape: Shape | None) -> Class | None:
    return Class[shape.name] if shape else None


def write_forces(editor: Editor, model: Model) -> None:
    if model.forces is None:
        return
    forces, units = model.forces, editor.units
    if len(forces) > modelo.MOST_FORCES:
        raise UnreadableExport(
            f"Hay {len(forces)} filas de fuerzas y la hoja admite {modelo.MOST_FORCES}. Exporte menos casos o "
            "estaciones, o reparta el edificio en varios libros."
        )
    # A pier's top, where its height is unknown, is told from its bottom by the order of the rows.
    numbers = [forces["station"].fillna(0), -forces["P"], *(forces[name] for name in COMPONENTS[1:])]
    columns = [
        [word or None for word in forces[name].tolist()] for name in ("storey", "label", "case", "step")
    ]
    for field, values in zip((modelo.STATION, *modelo.COMPONENTS), numbers, strict=True):
        columns.append((values / units.units[field.kind].size).round(7).add(0.0).tolist())
    # Changing P's sign turns its largest value into its least, but the two rows are read as one range.
    editor.replace_bulk(modelo.FORCES, list(zip(*columns, strict=True)))


def _cannot_check(model: Model, name: str | None, shape: Shape | None) -> str | None:
    section = model.sections.get(name or "")
    if section is None or not section.form:
        return None
    if section.form != "rectangle" and not (section.form == "circle" and shape is Shape.COLUMN):
        return f"Su sección es de tipo «{section.form}», que no se verifica. Si es de hormigón, use la hoja Polígono."
    if (
        section.material
        and model.concrete
        and section.material not in model.concrete
        and section.material in model.steel
    ):
        return "Su sección es de acero, que no se verifica."
    return None


def write_members(editor: Editor, model: Model) -> dict[tuple[Class, str], None]:
    """New forces replace the list, and other tables add to it. Returns the types that it uses."""
    fields = modelo.MEMBERS.inputs
    old = {(editor.word(row[0]), editor.word(row[1])): row for row in editor.bulk_rows(modelo.MEMBERS)}
    rows = {key: row for key, row in old.items() if model.forces is None or key in model.members}
    if model.forces is None and old and model.members and not old.keys() & model.members.keys():
        model.warnings.append(
            "Ningún elemento de estos archivos coincide con los del libro: ¿son de otro modelo?"
        )
    changed = 0
    for key, member in model.members.items():
        kind, place = class_of(member.shape), [*(member.start or [None] * 3), *(member.end or [None] * 3)]
        new = [
            key[0] or None,
            key[1],
            kind and kind.value,
            member.section,
            None,
            *place,
            member.angle,
            _cannot_check(model, member.section, member.shape),
        ]
        before = rows.get(key, [None] * len(fields))
        changed += bool(member.section and before[3] and editor.word(before[3]) != member.section)
        rows[key] = [
            kept if value is None else editor.cell(field, value)
            for field, kept, value in zip(fields, before, new, strict=True)
        ]
        if member.section:
            rows[key][-1] = new[-1]
    if changed:
        model.warnings.append(
            f"{changed} elementos cambian de sección: compruebe que sus fuerzas son del mismo análisis."
        )
    if model.members:
        editor.replace_bulk(modelo.MEMBERS, list(rows.values()))
    kinds = {kind.value: kind for kind in secciones.TABLES}
    return {
        (kinds[str(row[2])], editor.word(row[3])): None
        for row in rows.values()
        if row[2] in kinds and row[3] and not row[-1]
    }


def count_members(model: Model) -> dict[str, int]:
    """Those that have forces, checkable or not."""
    keys = (
        ()
        if model.forces is None
        else model.forces[["storey", "label"]].drop_duplicates().itertuples(index=False, name=None)
    )
    counts = Counter(model.members[key].shape for key in keys)
    return {f"{shape.value}s": counts[shape] for shape in Shape}


def write_types(editor: Editor, model: Model, used: dict[tuple[Class, str], None]) -> None:
    """Sizes and f'c follow the model. Reinforcement is filled only where the row has none."""
    rows_of_flanges = editor.table_rows(secciones.FLANGES)
    flanged = {editor.word(row[secciones.FLANGED_TYPE]).casefold() for row in rows_of_flanges}
    for kind, table in secciones.TABLES.items():
        name, _, width, depth, fc, *_ = table.inputs
        rows = {editor.word(row[name]).casefold(): row for row in editor.table_rows(table)}
        for section_name in (each for of, each in used if of is kind):
            row = rows.setdefault(section_name.casefold(), {name: section_name})
            section = model.sections.get(section_name, SectionData())
            if section.form == "circle":
                shape = row.get(secciones.COL_SHAPE)
                row[secciones.COL_SHAPE] = (
                    columna.SPIRAL if section.spiral or shape == columna.SPIRAL else columna.HOOPED_CIRCLE
                )
            # The model knows a flanged wall only as a rectangle, which must not replace its true sizes.
            sized = kind is not Class.WALL or section_name.casefold() not in flanged
            for field, value in (
                (width, sized and (section.depth if section.form == "circle" else section.width)),
                (depth, sized and section.depth),
                (fc, model.concrete.get(section.material)),
            ):
                if (
                    value
                    and (cell := editor.within_limits(field, value, f"{section_name}, {field.label}"))
                    is not None
                ):
                    row[field] = cell
            reinforcement = _reinforcement(model, section, kind)
            if reinforcement and all(row.get(field) is None for field in reinforcement):
                row |= {
                    f: editor.within_limits(f, value, f"{section_name}, {f.label}")
                    for f, value in reinforcement.items()
                }
                if section.placeholder_bars:
                    model.warnings.append(
                        f"El armado de «{section_name}» es el que el modelo trae para diseñar: revíselo."
                    )
        editor.replace_table(table, list(rows.values()))


def _reinforcement(model: Model, section: SectionData, kind: Class) -> dict[Field[Any], float]:
    fy = model.steel.get(section.steel)
    if kind is not Class.COLUMN:
        return {secciones.BEAM.fy: fy} if fy and kind is Class.BEAM else {}
    bar, tie = (
        model.bar_sizes.get(size) if isinstance(size, str) else size for size in (section.bar, section.tie)
    )
    cover = section.cover
    if cover is None and section.cover_to_centre and bar:
        cover = section.cover_to_centre - bar / 2 - (tie or _ASSUMED_TIE)
    counts = section.bars_along_width, section.bars_along_depth
    # A leg along the width needs a bar on the faces that run along the depth.
    legs = [
        min(n, most) if n and most else None
        for n, most in zip((section.legs_along_width, section.legs_along_depth), counts[::-1], strict=True)
    ]
    found: dict[Field[Any], float | None] = {
        secciones.COL.fy: fy, secciones.COL.cover: cover, secciones.COL_BAR: bar, secciones.COL_HOOP: tie,
        secciones.COL_SPACING: section.tie_spacing, **dict(zip(secciones.COL_BARS, counts, strict=True)),
        **dict(zip(secciones.COL_LEGS, legs, strict=True)),
    }  # fmt: skip
    corner = model.bar_sizes.get(section.corner_bar or "")
    if section.form == "circle":
        found |= dict.fromkeys((*secciones.COL_BARS, *secciones.COL_LEGS))
        if section.bars_round and section.bars_round % 2:
            model.warnings.append(
                f"Una sección circular tiene {section.bars_round:g} varillas: solo se admite un número par."
            )
        else:
            found[secciones.COL_ROUND] = section.bars_round
    elif corner != bar:
        found[secciones.COL_CORNER] = corner
    return {field: value for field, value in found.items() if value}
