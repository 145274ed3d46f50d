"""Whether a wall's ends need special boundary elements, and their hoops either way (18.10.6)."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause, confinement
from rcdesign_xl.codes.aci318_19 import walls as aci
from rcdesign_xl.codes.aci318_19.materials import bar_area, bars_area
from rcdesign_xl.design.wall import layout
from rcdesign_xl.design.wall.inputs import NO_LOADS, Hoops, Wall
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity

_SPECIAL, _ORDINARY = clause("18.10.6.4"), clause("18.10.6.5")
_CLOSER = "Acerque los estribos: separación máxima {capacity:max}."
_THICKER = "Aumente el espesor a {demand:min}."
_NO_DISPLACEMENT = "Falta el desplazamiento inelástico de la cubierta: complete Derivas o escríbalo aquí."
_NO_HOOPS = "Faltan los estribos de los extremos."
_DETAILING = (
    "Use estribos traslapados, sin ramas más largas que dos veces el espesor del núcleo.",
    "En la altura del elemento de borde, ate las varillas verticales del alma con vinchas cada 300 mm o menos.",
    "Prolongue los estribos ℓd dentro del apoyo, o 300 mm dentro de una zapata.",
    "Ancle las varillas horizontales dentro del núcleo confinado.",
)


def check_boundaries(calc: Calculation, wall: Wall, c: float | None, Ve: float | None) -> None:
    calc.heading("Elementos de borde")
    if c is None or Ve is None:
        calc.not_checked("Elementos de borde", clause("18.10.6"), NO_LOADS)
        return
    if wall.by_displacement:
        r = calc.step(aci.design_drift, wall.roof_displacement or 0, wall.hw)
        special = c >= calc.step(aci.limiting_depth, wall.lw, r)
        source, reason = clause("18.10.6.2"), "c ≥ c,lím" if special else "c < c,lím"
    else:
        load = max(wall.loads, key=lambda each: aci.edge_stress(each.Pu, abs(each.Mu), wall.lw, wall.bw))
        stress = calc.step(aci.edge_stress, load.Pu, abs(load.Mu), wall.lw, wall.bw)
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

    calc.heading("Estribos de los extremos")
    steel = sum(bar_area(bar.diameter) for bar in wall.end_bars)
    rho = steel / (wall.bw * (2 * wall.edge + wall.end_span))
    calc.found(
        "ρ",
        "Cuantía del extremo",
        rho,
        Kind.PERCENT,
        _ORDINARY,
        "As/(bw·(2·x + a)); x hasta la primera fila, a entre la primera y la última",
    )
    tied = not within(rho, calc.step(aci.tied_ratio, wall.materials.fy))
    if not (special or tied):
        calc.not_applicable("Estribos de los extremos", _ORDINARY, "ρ ≤ 2.8/fy.")
    elif wall.hoops is None:
        calc.not_checked("Estribos de los extremos", _SPECIAL if special else _ORDINARY, _NO_HOOPS)
    else:
        _check_hoops(calc, wall, wall.hoops, special, tied)
    if not special:
        calc.note("Termine las varillas horizontales con ganchos o con estribos en U.", _ORDINARY)


def _check_drift_capacity(calc: Calculation, wall: Wall, c: float, Ve: float, r: float) -> None:
    title, source = "Capacidad de deriva del muro", clause("18.10.6.2")
    width = calc.step(aci.width_for_drift, c, wall.lw)
    if within(width, wall.bw):
        calc.check(title, source, "b,mín ≤ b", width, wall.bw, Kind.SIZE, _THICKER)
        return
    capacity = calc.step(aci.drift_capacity, wall.lw, wall.bw, c, Ve, wall.materials.fc, wall.Ag)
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
    title = "Espesor frente a la altura libre"
    if wall.hu is None:
        calc.not_checked(title, _SPECIAL, "Falta la altura libre del entrepiso.")
    else:
        calc.check(
            title,
            _SPECIAL,
            "hu/16 ≤ b",
            calc.step(aci.width_for_stability, wall.hu),
            wall.bw,
            Kind.SIZE,
            _THICKER,
        )
    title = "Espesor con un eje neutro profundo"
    if c / wall.lw >= aci.DEEP_COMPRESSION:
        calc.check(
            title, _SPECIAL, "300 mm ≤ b", aci.MIN_WIDTH_DEEP_COMPRESSION, wall.bw, Kind.SIZE, _THICKER
        )
    else:
        calc.not_applicable(title, _SPECIAL, "c/ℓw < 3/8.")
    for text in _DETAILING:
        calc.note(text, _SPECIAL)


def _check_hoops(calc: Calculation, wall: Wall, hoops: Hoops, special: bool, tied: bool) -> None:
    source, fy, bar = _SPECIAL if special else _ORDINARY, wall.materials.fy, wall.ends.bar
    calc.check(
        "Diámetro de los estribos", clause("25.7.2.2"), "diámetro mínimo ≤ diámetro", confinement.least_hoop_diameter(bar),
        hoops.diameter, Kind.BAR, "Use estribos de al menos {demand:min}.",
    )  # fmt: skip
    along, across = layout.widest_gaps(wall, hoops)
    hx = max(along * wall.end_pitch, across * wall.across_pitch)
    calc.found(
        "hx",
        "Mayor distancia entre varillas apoyadas",
        hx,
        Kind.SIZE,
        source,
        "En todo el perímetro, también a lo ancho",
    )
    calc.check(
        "Distancia entre varillas apoyadas", source, "hx ≤ hx,máx", hx,
        calc.step(aci.max_hx, wall.bw) if special else confinement.MAX_HX, Kind.SIZE,
        "Añada vinchas, y varillas intermedias si hacen falta, hasta que hx no pase de {capacity:max}.",
    )  # fmt: skip
    loose = [(gap - 1) * pitch - bar for gap, pitch in ((along, wall.end_pitch), (across, wall.across_pitch))]
    calc.require(
        "Apoyo de las varillas sin vincha", clause("25.7.2.3"), "Nunca dos seguidas, ni a más de 150 mm libres de una apoyada",
        max(along, across) <= 2 and within(max(loose), confinement.MAX_CLEAR_TO_SUPPORTED_BAR), "Añada vinchas.",
    )  # fmt: skip
    _check_height(calc, wall, hoops)
    if special:
        _check_confinement(calc, wall, hoops, hx)
    else:
        limit = calc.step(
            aci.tie_spacing.at("en la zona de fluencia"), bar, *aci.tie_limits(fy, in_hinge=True)
        )
        calc.check(
            "Separación de estribos en la zona de fluencia",
            source,
            "s ≤ s,máx",
            hoops.spacing,
            limit,
            Kind.SIZE,
            _CLOSER,
        )
    title = "Separación de estribos más arriba"
    if tied:
        limit = calc.step(aci.tie_spacing.at("más arriba"), bar, *aci.tie_limits(fy, in_hinge=False))
        calc.check(
            title, _ORDINARY, "s ≤ s,máx", hoops.spacing_above or hoops.spacing, limit, Kind.SIZE, _CLOSER
        )
    else:
        calc.not_applicable(title, _ORDINARY, "ρ ≤ 2.8/fy.")


def least_confined_height(wall: Wall, calc: Calculation | None = None) -> float:
    """Mu/4Vu comes from the combination with the largest moment: a gravity one would give any figure."""
    load = max(wall.loads, key=lambda each: abs(each.Mu), default=None)
    if load is None or not load.Vu:
        return wall.hw
    return min((calc or Calculation()).step(aci.hinge_height, wall.lw, abs(load.Mu), abs(load.Vu)), wall.hw)


def _check_height(calc: Calculation, wall: Wall, hoops: Hoops) -> None:
    height = calc.values["altura_borde"] = least_confined_height(wall, calc)
    remedy = "Mantenga la separación menor hasta {demand:min} sobre la sección crítica."
    if hoops.height is None:
        calc.note(Text(remedy, demand=Quantity(height, Kind.LENGTH)), clause("18.10.6.2"))
    else:
        calc.check(
            "Altura confinada",
            clause("18.10.6.2"),
            "hbe ≤ altura confinada",
            height,
            hoops.height,
            Kind.LENGTH,
            remedy,
        )


def _check_confinement(calc: Calculation, wall: Wall, hoops: Hoops, hx: float) -> None:
    fc, fy, fyt = wall.materials.fc, wall.materials.fy, wall.materials.fyt
    s_db = calc.step(
        confinement.buckling_spacing.under(_SPECIAL), confinement.buckling_multiple(fy), wall.ends.bar
    )
    limit = calc.step(
        aci.boundary_spacing, wall.bw, wall.boundary_length, s_db, calc.step(confinement.so, hx)
    )
    calc.check(
        "Separación de estribos en el elemento de borde",
        _SPECIAL,
        "s ≤ s,máx",
        hoops.spacing,
        limit,
        Kind.SIZE,
        _CLOSER,
    )
    beyond_bars = wall.ends.bar + 2 * hoops.diameter
    length, width = wall.end_span + beyond_bars, wall.bw - 2 * wall.inset + beyond_bars
    Ach = calc.step(confinement.core_area.under(_SPECIAL), length, width)
    rho = max(
        calc.step(
            confinement.ash_ratio_spalling.under(_SPECIAL), wall.boundary_length * wall.bw, Ach, fc, fyt
        ),
        calc.step(confinement.ash_ratio_least.under(_SPECIAL), fc, fyt),
    )
    for way, held, bc in (
        ("a lo ancho", layout.held_rows(wall, hoops), length),
        ("a lo largo", layout.held_across(wall, hoops), width),
    ):
        needed = calc.step(
            confinement.ash_required.under(_SPECIAL).at(f"ramas {way}"), rho, hoops.spacing, bc
        )
        given = calc.step(
            bars_area.at(f"ramas {way} que abrazan una varilla", "Ash"), len(held), hoops.diameter
        )
        remedy = Text(
            f"Añada ramas. O bien: {_CLOSER.lower()}",
            capacity=Quantity(hoops.spacing * given / needed, Kind.SIZE),
        )
        calc.check(
            f"Acero de confinamiento, ramas {way}",
            _SPECIAL,
            "Ash,req ≤ Ash",
            needed,
            given,
            Kind.AREA,
            remedy,
        )
