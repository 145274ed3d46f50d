"""Whether a wall's ends need special boundary elements, and their size (18.10.6)."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19 import walls as aci
from rcdesign_xl.design.wall.inputs import NO_LOADS, Wall
from rcdesign_xl.design.wall.ties import check_ties
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity

_SPECIAL, _ORDINARY = clause("18.10.6.4"), clause("18.10.6.5")
_THICKER = "Aumente el espesor a {demand:min}."
_NO_DISPLACEMENT = "Falta el desplazamiento inelástico de la cubierta: complete Derivas o escríbalo aquí."
_VERDICTS = ("Necesarios", "Sin determinar", "No necesarios")
_DETAILING = (
    "Use estribos traslapados, sin ramas más largas que dos veces el espesor del núcleo.",
    "En la altura del elemento de borde, ate las varillas verticales del alma con vinchas cada 300 mm o menos.",
    "Prolongue los estribos ℓd dentro del apoyo, o 300 mm dentro de una zapata.",
    "Ancle las varillas horizontales dentro del núcleo confinado.",
)


def check_boundaries(
    calc: Calculation, wall: Wall, c: tuple[float, float] | None, Ve: float | None, *, ties: bool = True
) -> None:
    """`c` is with each end compressed. Without `ties`, only the elements' sizes are checked."""
    if c is None or Ve is None:
        calc.heading("Elementos de borde")
        calc.not_checked("Elementos de borde", clause("18.10.6"), NO_LOADS)
        return
    parts = []
    for (name, end), depth in zip(wall.distinct_ends.items(), c, strict=False):
        parts.append(part := Calculation())
        special = _check_end(part, end, depth, Ve)
        calc.include(part, name)
        for cage in end.cages if ties else ():
            parts.append(part := Calculation())
            check_ties(part, end, cage, special)
            calc.include(part, f"{cage.name} {name}".strip())
        if not special:
            calc.note("Termine las varillas horizontales con ganchos o con estribos en U.", _ORDINARY)
    calc.values["borde"] = next(
        word for word in _VERDICTS if any(p.values.get("borde") == word for p in parts)
    )
    for key in ("longitud_borde", "altura_borde"):
        calc.values[key] = max(
            (v for p in parts if isinstance(v := p.values.get(key), float | int)), default=None
        )


def _elastic_stress(calc: Calculation, wall: Wall) -> float:
    if not wall.flanged:
        load = max(wall.loads, key=lambda each: aci.edge_stress(each.Pu, abs(each.Mu), wall.lw, wall.bw))
        return calc.step(aci.edge_stress, load.Pu, abs(load.Mu), wall.lw, wall.bw)
    blocks = [(wall.Acv, wall.lw, wall.lw / 2)]  # area, length, and centre from this end
    for flange, far in zip(wall.flanges, (False, True), strict=True):
        if flange:
            t = flange.thickness
            blocks.append((t * sum(wall.overhangs(flange)), t, wall.lw - t / 2 if far else t / 2))
    Ag = sum(area for area, _, _ in blocks)
    y = sum(area * centre for area, _, centre in blocks) / Ag
    Ig = sum(area * (length**2 / 12 + (centre - y) ** 2) for area, length, centre in blocks)
    load = max(wall.loads, key=lambda each: aci.flanged_edge_stress(each.Pu, abs(each.Mu), Ag, y, Ig))
    return calc.step(aci.flanged_edge_stress, load.Pu, abs(load.Mu), Ag, y, Ig)


def _check_end(calc: Calculation, wall: Wall, c: float, Ve: float) -> bool:
    """Returns whether it needs a special element."""
    calc.heading("Elementos de borde")
    if wall.by_displacement:
        r = calc.step(aci.design_drift, wall.roof_displacement or 0, wall.hw)
        special = c >= calc.step(aci.limiting_depth, wall.lw, r)
        source, reason = clause("18.10.6.2"), "c ≥ c,lím" if special else "c < c,lím"
    else:
        stress = _elastic_stress(calc, wall)
        special = not within(stress, calc.step(aci.limiting_stress, wall.materials.fc))
        source, reason = clause("18.10.6.3"), "σ > σlím" if special else "σ ≤ σlím"
    unknown = wall.by_displacement and wall.roof_displacement is None
    calc.values["borde"] = "Necesarios" if special else "Sin determinar" if unknown else "No necesarios"

    if special:
        calc.note(f"Se necesitan elementos especiales de borde: {reason}.", source)
        if wall.by_displacement:
            _check_drift_capacity(calc, wall, c, Ve, r)
        else:
            calc.note("Prolónguelos hacia arriba hasta que el esfuerzo baje de 0.15·f'c.", source)
        _check_size(calc, wall, c)
    elif unknown:
        calc.not_checked("Elementos especiales de borde", source, _NO_DISPLACEMENT)
    else:
        calc.not_applicable("Elementos especiales de borde", source, f"No se necesitan: {reason}.")
    return special


def _check_drift_capacity(calc: Calculation, wall: Wall, c: float, Ve: float, r: float) -> None:
    title, source = "Capacidad de deriva del muro", clause("18.10.6.2")
    width, b = calc.step(aci.width_for_drift, c, wall.lw), wall.bw
    if flange := wall.flanges[0]:
        b += sum(wall.overhangs(flange)) * min(flange.thickness / c, 1)
        calc.found(
            "b", "Ancho de la zona comprimida", b, Kind.SIZE, source, "El promedio en la profundidad c"
        )
    if within(width, b):
        calc.check(title, source, "b,mín ≤ b", width, b, Kind.SIZE, _THICKER)
        return
    capacity = calc.step(aci.drift_capacity, wall.lw, b, c, Ve, wall.materials.fc, wall.Acv)
    remedy = Text(_THICKER, demand=Quantity(width, Kind.SIZE))
    lacking = _NO_DISPLACEMENT * (wall.roof_displacement is None)
    calc.check(
        title,
        source,
        "1.5·r ≤ δc/hwcs, ya que b < b,mín",
        1.5 * r,
        capacity,
        Kind.RATIO,
        remedy,
        lacking=lacking,
    )


def _check_size(calc: Calculation, wall: Wall, c: float) -> None:
    length = calc.values["longitud_borde"] = calc.step(aci.boundary_length, c, wall.lw)
    calc.check(
        "Longitud del elemento de borde", _SPECIAL, "ℓbe ≤ del extremo al exterior del estribo", length,
        wall.boundary_length, Kind.SIZE, "Encierre más filas, hasta llegar a {demand:min} del extremo.",
    )  # fmt: skip
    b, flange = wall.bw, wall.flanges[0]
    if flange and not wall.is_column(flange):
        calc.check(
            "Prolongación en el alma", _SPECIAL, "espesor del ala + 300 mm ≤ longitud confinada",
            flange.thickness + aci.INTO_THE_WEB, wall.boundary_length, Kind.SIZE,
            "Encierre filas del alma, hasta llegar a {demand:min} del extremo.",
        )  # fmt: skip
    elif flange and within(length, flange.thickness):
        b += flange.above + flange.below
    if flange and flange.rows:
        calc.note("Prolongue los estribos del alma hasta abrazar varillas del ala.", _SPECIAL)
    title = "Espesor frente a la altura libre"
    if wall.hu is None:
        calc.not_checked(title, _SPECIAL, "Falta la altura libre del entrepiso.")
    else:
        calc.check(
            title,
            _SPECIAL,
            "hu/16 ≤ b",
            calc.step(aci.width_for_stability, wall.hu),
            b,
            Kind.SIZE,
            _THICKER,
        )
    title = "Espesor con un eje neutro profundo"
    if c / wall.lw >= aci.DEEP_COMPRESSION:
        calc.check(title, _SPECIAL, "300 mm ≤ b", aci.MIN_WIDTH_DEEP_COMPRESSION, b, Kind.SIZE, _THICKER)
    else:
        calc.not_applicable(title, _SPECIAL, "c/ℓw < 3/8.")
    for text in _DETAILING:
        calc.note(text, _SPECIAL)
