"""Several export files to one `Model`."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from rcdesign_xl.csi import definitions as defined
from rcdesign_xl.csi import results
from rcdesign_xl.csi.containers import read_tables, units_beside
from rcdesign_xl.csi.definitions import Joints
from rcdesign_xl.csi.model import COMPONENTS, Model, Shape
from rcdesign_xl.csi.table import Table
from rcdesign_xl.csi.units import Dimension, FileUnits, UnreadableExport

_PREFIXES = {Shape.WALL: defined.pier_label(""), Shape.SPANDREL: "Acople ", Shape.CUT: "Corte "}
_STEEPEST_BEAM = _MOST_LEANING_COLUMN = math.sin(math.radians(20))
_LEAST_LEVEL_SHARE = 0.02  # of the mass, for a height to count as a storey


def read_model(
    paths: Sequence[Path], units: FileUnits | None = None, progress: Callable[[str], None] = lambda step: None
) -> Model:
    model, joints = Model(), Joints()
    tables: list[tuple[Path, Table]] = []
    for path in dict.fromkeys(paths):
        progress(f"Leyendo {path.name}")
        found = read_tables(path)
        if not found:
            raise UnreadableExport(f"En «{path.name}» no hay ninguna tabla de SAP2000 ni de ETABS.")
        tables += [(path, table) for table in found]
    stated = next((table.file_units for _, table in tables if table.file_units), None)
    forces: list[Any] = []
    unused: dict[str, list[str]] = {}
    while tables:
        path, table = tables.pop(0)
        if table.file_units is None and not any(table.units.values()):
            table.file_units = units or stated or units_beside(path)
        read = _reader_of(table, model, joints, forces)
        if read is None:
            unused.setdefault(table.source, []).append(table.title or "sin título")
        elif table.cells.empty:
            model.skipped.append(f"{table.name}: no tiene filas.")
        else:
            total = len(table.cells)
            read()
            left_out = f" (otras {total - len(table.cells)} no son datos)" * (total > len(table.cells))
            model.read.append(
                f"{table.name}: {len(table.cells)} fila{'s' * (len(table.cells) != 1)}{left_out}."
            )
    model.skipped += [
        f"De {source}, tablas que no se usan: {'; '.join(titles)}." for source, titles in unused.items()
    ]
    _place_members(model, joints)
    if forces:
        _take_forces(model, forces)
    _levels_of_joints(model, joints)
    return model


def _reader_of(table: Table, model: Model, joints: Joints, forces: list[Any]) -> Callable[[], None] | None:
    """By its columns; the title only settles what they leave in doubt."""
    has, with_case = table.find, table.find(*results.CASE)
    name, material = has("sectionname", "name"), has("material")
    if table.titled(
        "design forces",
        "design -",
        "envelope",
        "area ",
        "shell",
        "link",
        "slab",
        "deck",
        "modifier",
        "overwrite",
    ):
        return None
    if (
        with_case
        and has(*results.LABELS)
        and sum(bool(has(each.lower())) for each in COMPONENTS) >= 3
        and not has("f1")
    ):
        return lambda: forces.append(results.read_forces(table, model))
    simple: list[tuple[object, Callable[[Table, Model], None]]] = [
        (
            has("story") and with_case and has("drift", "driftx") and not table.titled("diaphragm"),
            results.read_drifts,
        ),
        (has("story") and with_case and has("avgdrift"), results.read_torsion),
        (
            has("story")
            and with_case
            and has("maximum", "ux")
            and not table.titled("accel", "veloc", "drift"),
            results.read_storey_displacements,
        ),
        (has("story") and with_case and has("vx"), results.read_storey_forces),
        (
            has("joint") and with_case and has("u1") and not table.titled("accel", "veloc", "mass"),
            results.read_joint_displacements,
        ),
        (
            with_case and has("fx", "globalfx") and not has("story", "joint", "label"),
            results.read_base_reactions,
        ),
        (has("period") and has("sumux"), results.read_modes),
        (
            has("story") and has("ux") and not with_case and (table.titled("mass") or not table.title),
            results.read_storey_masses,
        ),
        (has("joint") and has("u1") and table.titled("assembled"), results.read_joint_masses),
        (
            has(*defined.LABEL) and (has(*defined.SECTION) or (has("angle") and table.titled("frame"))),
            defined.read_assignments,
        ),
        (has("pier") and has("widthbottom"), defined.read_piers),
        (name and has("numbars3dir", "numberbars3dir", "numbarscirc"), defined.read_column_bars),
        (name and has("topiendarea", "topleftarea"), defined.read_beam_bars),
        (
            name and material and (has("t3", "depth") or (has("diameter") and table.titled("circle"))),
            defined.read_sections,
        ),
        (
            (has("loadpat") and has("designtype"))
            or (table.titled("load pattern definitions") and has("type")),
            defined.read_load_types,
        ),
        (
            has("scalefactor", "sf") and (has("comboname") or table.titled("combination")),
            defined.read_combinations,
        ),
    ]
    for matches, read in simple:
        if matches:
            return partial(read, table, model)
    if has("jointi", "uniquepti") and has(*defined.LABEL):
        return partial(defined.read_connectivity, table, model, joints)
    if (has("globalx", "xorr") and has("joint")) or (has("uniquename") and has("pointbay")):
        return partial(defined.read_points, table, joints)
    if material and has("fc", "fy"):
        into, value = (model.concrete, "fc") if has("fc") else (model.steel, "fy")
        return partial(defined.read_lookup, table, into, Dimension.STRESS, value, "material")
    if has("diameter") and (has("rebarid") or table.titled("bar sizes")):
        return partial(
            defined.read_lookup, table, model.bar_sizes, Dimension.LENGTH, "diameter", "rebarid", "name"
        )
    if has("name") and has("height") and (table.titled("story") or has("tower")):
        return partial(defined.read_lookup, table, model.storey_heights, Dimension.LENGTH, "height", "name")
    return None


def _place_members(model: Model, joints: Joints) -> None:
    for key, (start, end) in joints.ends.items():
        if start in joints.places and end in joints.places:
            model.member(key).start, model.member(key).end = joints.places[start], joints.places[end]
    for member in model.members.values():
        if (
            member.shape is None
            and member.start
            and member.end
            and (length := math.dist(member.start, member.end))
        ):
            level = abs(member.end[2] - member.start[2]) <= _STEEPEST_BEAM * length
            plumb = math.dist(member.start[:2], member.end[:2]) <= _MOST_LEANING_COLUMN * length
            member.shape = Shape.BEAM if level else Shape.COLUMN if plumb else Shape.OTHER
        if member.shape is None and member.section in model.sections:
            member.shape = model.sections[member.section].use


def _take_forces(model: Model, frames: list[Any]) -> None:
    defined_before = set(model.members)
    for number, frame in enumerate(frames):
        shape = frame.pop("shape").iloc[0] if len(frame) else None
        frame["label"], frame["table"] = _PREFIXES.get(shape, "") + frame["label"], number  # type: ignore[arg-type]
        for key in frame[["storey", "label"]].drop_duplicates().itertuples(index=False, name=None):
            model.member(key).shape = shape or model.member(key).shape
    forces = pd.concat(frames, ignore_index=True)
    repeated = (
        forces.groupby(["storey", "label", "case", "step"], sort=False)["table"].transform("max")
        != forces["table"]
    )
    if repeated.any():
        model.warnings.append(
            f"{repeated.sum()} filas de fuerzas se repiten en otra tabla: se usan las del último archivo."
        )
    forces = model.forces = forces[~repeated].drop(columns="table")
    if (top := forces["station"].isna()).any():
        lengths = {key: math.dist(m.start, m.end) for key, m in model.members.items() if m.start and m.end}
        keys = zip(forces.loc[top, "storey"], forces.loc[top, "label"], strict=True)
        forces.loc[top, "station"] = [lengths.get(key, math.nan) for key in keys]
    loaded = set(forces[["storey", "label"]].drop_duplicates().itertuples(index=False, name=None))
    frame_keys = {key for key in loaded if model.members[key].shape not in _PREFIXES}
    known = {key for key in defined_before if model.members[key].shape not in _PREFIXES}
    if known and (strangers := frame_keys - known):
        model.warnings.append(
            f"{len(strangers)} elementos con fuerzas no están en el modelo: ¿son archivos de otro análisis?"
        )
    if len(loaded) > 20 and not forces[["V3", "M2"]].to_numpy().any():
        model.warnings.append(
            "V3 y M2 son cero en todos los elementos: ¿se analizó el edificio como un pórtico plano?"
        )
    _guess_shapes(model)


def _guess_shapes(model: Model) -> None:
    """A member's own weight changes a beam's shear along it, and a column's axial force."""
    unknown = {key for key, member in model.members.items() if member.shape is None}
    if not unknown:
        return
    cases = model.forces.groupby(["storey", "label", "case", "step"], sort=False)[["P", "V2"]]
    change = (cases.max() - cases.min()).groupby(level=[0, 1], sort=False).min()
    level = cases.mean().abs().groupby(level=[0, 1], sort=False).max()
    guessed = [key for key in change.index if key in unknown]
    is_column = ((change["P"] > change["V2"]) | ((change["V2"] == 0) & (level["P"] > level["V2"]))).to_dict()
    for key in guessed:
        model.members[key].shape = Shape.COLUMN if is_column[key] else Shape.BEAM
    if guessed:
        model.warnings.append(
            f"Sin conectividad, {len(guessed)} elementos se clasificaron por sus fuerzas: revise la hoja Modelo."
        )


def _levels_of_joints(model: Model, joints: Joints) -> None:
    """SAP2000 has no storeys: they are the heights at which the mass gathers."""
    masses = model.results.pop("joint_masses", None)
    sways = model.results.pop("joint_displacements", None)
    if masses is None or model.storey_heights:
        if sways is not None:
            model.skipped.append(
                "Desplazamientos de nudos: para formar los pisos hace falta «Assembled Joint Masses»."
            )
        return
    z = (
        masses["joint"]
        .map({name: place[2] for name, place in joints.places.items()})
        .fillna(masses["z"])
        .round(-1)
    )
    by_height = masses["mass"].groupby(z).sum()
    if len(by_height) < 2:
        model.skipped.append("Masas de nudos: faltan sus coordenadas.")
        return
    base = by_height.index[0]
    levels = [
        base,
        *(at for at, mass in by_height.iloc[1:].items() if mass >= _LEAST_LEVEL_SHARE * by_height.sum()),
    ]
    names = {at: f"N+{(at - base) / 1000:.2f}" for at in levels[1:]}
    for below, at in reversed(list(zip(levels, levels[1:], strict=False))):  # noqa: RUF007
        model.storey_heights[names[at]] = at - below
    for at, mass in by_height.items():
        if name := names.get(min(levels, key=lambda level: abs(level - at))):
            model.storey_masses[name] = model.storey_masses.get(name, 0) + mass
    if sways is not None:
        sways["storey"] = sways["joint"].map(dict(zip(masses["joint"], z.map(names), strict=True)))
        model.results["displacements"] = sways.dropna(subset="storey")
