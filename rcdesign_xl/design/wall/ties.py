"""The hoops of a wall's ends, with or without special boundary elements (18.10.6.4, 18.10.6.5)."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause, confinement
from rcdesign_xl.codes.aci318_19 import walls as aci
from rcdesign_xl.codes.aci318_19.materials import bars_area
from rcdesign_xl.design.gravity import CLOSER
from rcdesign_xl.design.wall.cage import Cage
from rcdesign_xl.design.wall.inputs import Hoops, Wall
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity

_SPECIAL, _ORDINARY = clause("18.10.6.4"), clause("18.10.6.5")
NO_HOOPS = "Faltan los estribos de los extremos."


def check_ties(calc: Calculation, wall: Wall, cage: Cage, special: bool) -> None:
    calc.heading("Estribos de los extremos")
    rho = cage.steel / (cage.width * (2 * cage.margin + cage.span))
    how = "As/(b·(2·x + a)); x hasta la primera fila, a entre la primera y la última"
    calc.found("ρ", "Cuantía del extremo", rho, Kind.PERCENT, _ORDINARY, how)
    tied = not within(rho, calc.step(aci.tied_ratio, wall.materials.fy))
    if not (special or tied):
        calc.not_applicable("Estribos de los extremos", _ORDINARY, "ρ ≤ 2.8/fy.")
    elif wall.hoops is None:
        calc.not_checked("Estribos de los extremos", _SPECIAL if special else _ORDINARY, NO_HOOPS)
    else:
        _check_hoops(calc, wall, cage, wall.hoops, special, tied)


def _check_hoops(calc: Calculation, wall: Wall, cage: Cage, hoops: Hoops, special: bool, tied: bool) -> None:
    source, fy, bar = _SPECIAL if special else _ORDINARY, wall.materials.fy, cage.bar
    calc.check(
        "Diámetro de los estribos", clause("25.7.2.2"), "diámetro mínimo ≤ diámetro", confinement.least_hoop_diameter(bar),
        hoops.diameter, Kind.BAR, "Use estribos de al menos {demand:min}.",
    )  # fmt: skip
    along, across = cage.widest_gaps
    hx = max(along * cage.pitch, across * cage.across_pitch)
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
        calc.step(aci.max_hx, cage.thickness) if special else confinement.MAX_HX, Kind.SIZE,
        "Añada vinchas, y varillas intermedias si hacen falta, hasta que hx no pase de {capacity:max}.",
    )  # fmt: skip
    loose = [(gap - 1) * pitch - bar for gap, pitch in ((along, cage.pitch), (across, cage.across_pitch))]
    calc.require(
        "Apoyo de las varillas sin vincha", clause("25.7.2.3"), "Nunca dos seguidas, ni a más de 150 mm libres de una apoyada",
        max(along, across) <= 2 and within(max(loose), confinement.MAX_CLEAR_TO_SUPPORTED_BAR), "Añada vinchas.",
    )  # fmt: skip
    _check_height(calc, wall, hoops)
    if special:
        _check_confinement(calc, wall, cage, hoops, hx)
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
            CLOSER,
        )
    title = "Separación de estribos más arriba"
    if tied:
        limit = calc.step(aci.tie_spacing.at("más arriba"), bar, *aci.tie_limits(fy, in_hinge=False))
        calc.check(
            title, _ORDINARY, "s ≤ s,máx", hoops.spacing_above or hoops.spacing, limit, Kind.SIZE, CLOSER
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


def _check_confinement(calc: Calculation, wall: Wall, cage: Cage, hoops: Hoops, hx: float) -> None:
    fc, fy, fyt = wall.materials.fc, wall.materials.fy, wall.materials.fyt
    s_db = calc.step(
        confinement.buckling_spacing.under(_SPECIAL), confinement.buckling_multiple(fy), cage.bar
    )
    limit = calc.step(
        aci.boundary_spacing,
        cage.thickness,
        wall.boundary_length if cage.width == wall.bw else cage.length,
        s_db,
        calc.step(confinement.so, hx),
    )
    calc.check(
        "Separación de estribos en el elemento de borde",
        _SPECIAL,
        "s ≤ s,máx",
        hoops.spacing,
        limit,
        Kind.SIZE,
        CLOSER,
    )
    beyond_bars = cage.bar + 2 * hoops.diameter
    length, width = cage.span + beyond_bars, cage.breadth + beyond_bars
    Ach = calc.step(confinement.core_area.under(_SPECIAL), length, width)
    rho = max(
        calc.step(confinement.ash_ratio_spalling.under(_SPECIAL), cage.length * cage.width, Ach, fc, fyt),
        calc.step(confinement.ash_ratio_least.under(_SPECIAL), fc, fyt),
    )
    for way, held, bc in (
        ("a lo ancho", cage.held_rows, length),
        ("a lo largo", cage.held_across, width),
    ):
        needed = calc.step(
            confinement.ash_required.under(_SPECIAL).at(f"ramas {way}"), rho, hoops.spacing, bc
        )
        given = calc.step(
            bars_area.at(f"ramas {way} que abrazan una varilla", "Ash"), len(held), hoops.diameter
        )
        remedy = Text(
            f"Añada ramas. O bien: {CLOSER.lower()}",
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
