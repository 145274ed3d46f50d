"""Storeys for the exports that do not define them."""

from collections import defaultdict
from itertools import pairwise

from rcdesign_xl.csi.definitions import Joints
from rcdesign_xl.csi.model import Model, Shape

_LEAST_LEVEL_SHARE = 0.02  # of the mass, for a height to count as a storey


def settle_storeys(model: Model, joints: Joints) -> None:
    if not model.storey_heights:
        _storeys_of_joints(model, joints)
    _levels_of_joints(model, joints)
    if (masses := model.results.pop("diaphragm_masses", None)) and not model.storey_masses:
        model.storey_masses = masses
        model.warnings.append(
            "Las masas de piso son las de los diafragmas: no incluyen lo que el modelo deja fuera de ellos."
        )


def _storeys_of_joints(model: Model, joints: Joints) -> None:
    """In ETABS a joint belongs to the storey at or above it."""
    heights: dict[str, list[float]] = defaultdict(list)
    for joint, storey in joints.storeys.items():
        heights[storey].append(joints.places[joint][2])
    levels = sorted(((max(each), storey) for storey, each in heights.items()), reverse=True)
    standing = {storey for (storey, _), member in model.members.items() if member.shape is Shape.COLUMN}
    if levels and levels[-1][1] not in standing:  # or else the base is missing
        model.storey_heights = {storey: top - below for (top, storey), (below, _) in pairwise(levels)}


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
