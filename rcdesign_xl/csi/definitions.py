"""Tables that define the structure: members, sections, materials and storeys."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rcdesign_xl.csi.model import Key, Model, Place, Shape
from rcdesign_xl.csi.table import Table
from rcdesign_xl.csi.units import Dimension, UnreadableExport

LENGTH, NONE = Dimension.LENGTH, Dimension.NONE
LABEL = ("frame", "label", "beambay", "columnbay", "bracebay", "line", "colline")
SECTION = ("analsect", "analysissection", "sectionproperty", "analysissect", "secid")
_SHAPES = {"column": Shape.COLUMN, "beam": Shape.BEAM, "brace": Shape.OTHER}


@dataclass
class Joints:
    """Gathered apart, since members and their joints may come in different files."""

    places: dict[str, Place] = field(default_factory=dict)
    ends: dict[Key, tuple[str, str]] = field(default_factory=dict)


def _rows(*columns: Any) -> Iterator[tuple[Any, ...]]:
    """With None for a blank."""
    for row in zip(*columns, strict=True):
        yield tuple(
            None if cell == "" or (isinstance(cell, float) and math.isnan(cell)) else cell for cell in row
        )


def _keys(table: Table, *label: str) -> list[Key]:
    table.keep_rows_with(table.find(*label) or "")
    return list(zip(table.text("story"), table.text(*label), strict=True))


def _optional(table: Table, dimension: Dimension, *names: str) -> Any:
    return table.number(dimension, *names, required=False)


def read_assignments(table: Table, model: Model) -> None:
    keys, clashes = _keys(table, *LABEL), []
    ends = [_optional(table, LENGTH, axis + end) for end in "ij" for axis in "xyz"]
    words = table.text(*SECTION), table.text("designtype"), table.text("shape", "sectiontype")
    for key, (section, kind, form, angle, *place) in zip(
        keys, _rows(*words, _optional(table, NONE, "angle"), *ends), strict=True
    ):
        member = model.member(key)
        if section and section not in ("N.A.", "None", "NONE"):
            if member.section not in (None, section):
                clashes.append(f"{' '.join(key).strip()} ({member.section} y {section})")
            member.section = section
            if form and not model.section(section).form:
                model.section(section).form = form_of(form)
        member.shape = (
            Shape.COLUMN if table.find("colline") else _SHAPES.get((kind or "").lower(), member.shape)
        )
        member.angle = member.angle if angle is None else angle
        if None not in place:
            member.start, member.end = (place[0], place[1], place[2]), (place[3], place[4], place[5])
    if clashes:
        raise UnreadableExport(
            f"Los archivos son de modelos distintos: {len(clashes)} elementos tienen otra sección en {table.name}, "
            f"como {clashes[0]}."
        )


def form_of(word: str) -> str:
    word = word.lower().removeprefix("concrete ")
    return {"rectangular": "rectangle", "rectangle": "rectangle", "circular": "circle"}.get(word, word)


def read_connectivity(table: Table, model: Model, joints: Joints) -> None:
    keys = _keys(table, *LABEL)
    shape = next((shape for word, shape in _SHAPES.items() if table.find(f"{word}bay")), None)
    for key, start, end in zip(
        keys, table.text("jointi", "uniquepti"), table.text("jointj", "uniqueptj"), strict=True
    ):
        joints.ends[key] = start, end
        model.member(key).shape = shape or model.member(key).shape


def read_points(table: Table, joints: Joints) -> None:
    table.keep_rows_with(table.find("joint", "uniquename") or "")
    axes = (
        table.number(LENGTH, *names)
        for names in (("globalx", "xorr", "x"), ("globaly", "y"), ("globalz", "z"))
    )
    joints.places |= {
        name: (x, y, z) for name, x, y, z in zip(table.text("joint", "uniquename"), *axes, strict=True)
    }


def read_sections(table: Table, model: Model) -> None:
    table.keep_rows_with(table.find("sectionname", "name") or "")
    sizes = _optional(table, LENGTH, "t3", "depth", "diameter"), _optional(table, LENGTH, "t2", "width")
    words = (
        table.text(*names) for names in (("sectionname", "name"), ("material",), ("shape",), ("designtype",))
    )
    for name, material, form, use, depth, width in _rows(*words, *sizes):
        section = model.section(name)
        section.form = form_of(form or table.title.rpartition(" - ")[2] or "rectangle")
        section.material, section.use = material or "", _SHAPES.get((use or "").lower(), section.use)
        section.depth, section.width = depth or section.depth, width or section.width


def read_column_bars(table: Table, model: Model) -> None:
    table.keep_rows_with(table.find("sectionname", "name") or "")
    columns = {
        "steel": table.text("rebarmatl", "longitudinalbarmaterial"),
        "bars_along_width": _optional(table, NONE, "numbars3dir", "numberbars3dir"),
        "bars_along_depth": _optional(table, NONE, "numbars2dir", "numberbars2dir"),
        "bars_round": _optional(table, NONE, "numbarscirc", "numberbarscirc"),
        "bar": _size(table, "bararea", "barsizel", "longitudinalbarsize"),
        "spiral": [
            word and word.lower().startswith("spiral")
            for word in table.text("latreinf", "tiebartype", "confinementtype")
        ],
        "corner_bar": table.text("cornerbarsize"),
        "tie": _size(table, "tiearea", "barsizec", "tiebarsize"),
        "tie_spacing": _optional(table, LENGTH, "spacingc", "tiebarspacing"),
        "legs_along_width": _optional(table, NONE, "numcbars3", "numberties3dir"),
        "legs_along_depth": _optional(table, NONE, "numcbars2", "numberties2dir"),
        "cover": _optional(table, LENGTH, "cover", "clearcovertoties"),
        "cover_to_centre": _optional(table, LENGTH, "covertocentre"),
    }
    for name, designed, *values in _rows(
        table.text("sectionname", "name"), table.text("reinftype", "isdesigned"), *columns.values()
    ):
        section = model.section(name)
        section.use, section.placeholder_bars = Shape.COLUMN, (designed or "").lower() in ("design", "yes")
        for attribute, value in zip(columns, values, strict=True):
            if value is not None:
                setattr(section, attribute, value)


def _size(table: Table, area: str, *names: str) -> Any:
    """A size's name; or, in a model's text, the diameter of its area."""
    if table.file_units and table.text(area).any():
        return (4 * _optional(table, NONE, area) / math.pi) ** 0.5 * table.file_units.length
    return table.text(*names)


def read_beam_bars(table: Table, model: Model) -> None:
    """They give areas and no bars, so only the use and the steel are taken."""
    for name, steel in _rows(
        table.text("sectionname", "name"), table.text("rebarmatl", "longitudinalbarmaterial")
    ):
        if name:
            model.section(name).use, model.section(name).steel = Shape.BEAM, steel or ""


def read_piers(table: Table, model: Model) -> None:
    keys = _keys(table, "pier")
    sizes = (table.number(LENGTH, name) for name in ("widthbottom", "thicknessbottom"))
    ends = (_optional(table, LENGTH, f"cg{end}{axis}") for end in ("bottom", "top") for axis in "xyz")
    rows = _rows(table.text("material"), _optional(table, NONE, "axisangle"), *sizes, *ends)
    for (storey, label), (material, angle, length, thickness, *place) in zip(keys, rows, strict=True):
        name = f"Muro {round(length) / 10:g}×{round(thickness) / 10:g} {material or ''}".rstrip()
        member, section = model.member((storey, pier_label(label))), model.section(name)
        member.shape, member.section, member.angle = Shape.WALL, name, angle
        if None not in place:
            member.start, member.end = (place[0], place[1], place[2]), (place[3], place[4], place[5])
        section.form, section.use, section.material = "rectangle", Shape.WALL, material or ""
        section.depth, section.width = float(round(length)), float(round(thickness))


def pier_label(label: str) -> str:
    """A pier and a frame may have the same label on one storey."""
    return f"Muro {label}"


def read_lookup(table: Table, into: dict[str, float], dimension: Dimension, value: str, *name: str) -> None:
    rows = _rows(table.text(*name), _optional(table, dimension, value))
    into |= {key: number for key, number in rows if key and number}


def read_load_types(table: Table, model: Model) -> None:
    model.load_types |= dict(
        zip(table.text("loadpat", "name"), table.text("designtype", "type"), strict=True)
    )


def read_combinations(table: Table, model: Model) -> None:
    current = ""
    for name, factor in _rows(table.text("comboname", "name"), _optional(table, NONE, "scalefactor", "sf")):
        current = name or current
        model.largest_factors[current] = max(abs(factor or 0), model.largest_factors.get(current, 0))
