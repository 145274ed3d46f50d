"""A wall's distributed and end steel (18.10.2), with its spacing and laps."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause, spacing
from rcdesign_xl.codes.aci318_19 import walls as aci
from rcdesign_xl.codes.aci318_19.materials import bar_area
from rcdesign_xl.codes.nec15 import concrete as nec15
from rcdesign_xl.design.development import record_development
from rcdesign_xl.design.wall.inputs import NO_LOADS, Wall
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity


def check_web(calc: Calculation, wall: Wall, Ve: float | None, *, nec: bool) -> None:
    calc.heading("Acero distribuido")
    fc, source = wall.materials.fc, clause("18.10.2.1")
    rho_l = calc.step(
        aci.web_ratio.at("vertical", "ρl"), wall.curtains, wall.web_bar, wall.web_pitch, wall.bw
    )
    rho_t = calc.step(
        aci.web_ratio.at("horizontal", "ρt"),
        wall.curtains,
        wall.horizontal_bar,
        wall.horizontal_spacing,
        wall.bw,
    )
    calc.values |= {"cuantia_v": rho_l, "cuantia_h": rho_t}
    low_shear = Ve is not None and within(Ve, calc.step(aci.low_shear, fc, wall.Ag))
    least_t = aci.MIN_RHO_T_LOW_SHEAR if low_shear and wall.horizontal_bar <= 16 else aci.MIN_RHO
    for way, least, rho, s in (
        ("vertical", aci.MIN_RHO, rho_l, wall.web_pitch),
        ("horizontal", least_t, rho_t, wall.horizontal_spacing),
    ):
        remedy = Text(
            "Use varillas más gruesas o acérquelas: separación máxima {s:max}.",
            s=Quantity(s * rho / least, Kind.SIZE),
        )
        calc.check(f"Cuantía {way} mínima", source, "ρ mínima ≤ ρ", least, rho, Kind.PERCENT, remedy)
        closer = "Acerque las varillas: separación máxima {capacity:max}."
        calc.check(f"Separación del acero {way}", source, "s ≤ 450 mm", s, aci.MAX_SPACING, Kind.SIZE, closer)
        if nec and not within(s, nec15.WALL_MAX_WEB_SPACING):
            calc.warn(
                "wall_web_spacing",
                f"La NEC limita a 250 mm la separación del acero {way}.",
                nec15.WALL_CLAUSE,
            )

    title, source = "Cuantía vertical en un muro bajo", clause("18.10.4.3")
    if wall.hw / wall.lw <= aci.SLENDER:
        calc.check(
            title, source, "ρt ≤ ρl", rho_t, rho_l, Kind.PERCENT, "Suba la cuantía vertical a {demand:min}."
        )
    else:
        calc.not_applicable(title, source, "hw/ℓw > 2.")
    needed = 2 if wall.slender or not within(Ve or 0, calc.step(aci.one_curtain_shear, fc, wall.Ag)) else 1
    calc.check(
        "Cortinas de refuerzo", clause("18.10.2.2"), "Dos, si hw/ℓw ≥ 2 o Ve > 0.17·√f'c·Acv", needed, wall.curtains,
        Kind.COUNT, "Use dos cortinas.", lacking=NO_LOADS * (Ve is None and wall.curtains == 1),
    )  # fmt: skip
    _check_ends(calc, wall)
    _check_clear_spacing(calc, wall)


def _check_ends(calc: Calculation, wall: Wall) -> None:
    title, source = "Acero mínimo en los extremos", clause("18.10.2.4")
    if not wall.slender:
        calc.not_applicable(title, source, "hw/ℓw < 2.")
        return
    zone = aci.END_ZONE * wall.lw
    steel = sum(bar_area(bar.diameter) for bar in wall.bars if bar.x + wall.lw / 2 <= zone)
    least = calc.step(aci.least_end_ratio, wall.materials.fc, wall.materials.fy)
    remedy = Text(
        "Coloque al menos {As:min} a menos de {zone:max} de cada extremo.",
        As=Quantity(least * zone * wall.bw, Kind.AREA),
        zone=Quantity(zone, Kind.SIZE),
    )
    calc.check(title, source, "ρmín ≤ As/(0.15·ℓw·bw)", least, steel / (zone * wall.bw), Kind.PERCENT, remedy)


def _check_clear_spacing(calc: Calculation, wall: Wall) -> None:
    ends = wall.ends
    thickest = max(ends.bar, wall.web_bar, ends.middle_bar)
    gaps = (
        wall.end_pitch - ends.bar,
        wall.web_pitch - max(wall.web_bar, (wall.web_bar + ends.bar) / 2),
        wall.across_pitch - ((ends.bar + ends.middle_bar) / 2 if ends.middle_bars else ends.bar),
    )
    calc.check(
        "Separación libre entre varillas", clause("25.2.3"), "separación mínima ≤ separación libre",
        calc.step(spacing.clear_in_columns, thickest, wall.materials.aggregate), min(gaps), Kind.SIZE,
        "Use menos varillas o un muro más grueso, hasta dejar {demand:min} libres.",
    )  # fmt: skip
    calc.check(
        "Recubrimiento en el extremo", clause("20.5.1.3"), "recubrimiento + estribo + db/2 ≤ distancia a la primera fila",
        wall.inset, wall.edge, Kind.SIZE, "Lleve la primera fila a {demand:min} del extremo.",
    )  # fmt: skip


def record_laps(calc: Calculation, wall: Wall) -> dict[float, float]:
    """Returns the longest lap of each diameter."""
    calc.heading("Desarrollo y traslapes")
    ends, cover = wall.ends, wall.materials.cover
    bars = [
        (ends.bar, wall.inset, min(wall.end_pitch, wall.across_pitch), "del extremo"),
        (wall.web_bar, cover + wall.horizontal_bar + wall.web_bar / 2, wall.web_pitch, "del alma"),
        (wall.horizontal_bar, cover + wall.horizontal_bar / 2, wall.horizontal_spacing, "horizontal"),
    ]
    if ends.middle_bars:
        bars.append((ends.middle_bar, wall.edge, wall.across_pitch, "intermedia"))
    laps: dict[float, float] = {}
    for db, edge, pitch, place in bars:
        _, lap = record_development(
            calc, wall.materials, db, edge=edge, pitch=pitch, top_bar=place == "horizontal", place=place
        )
        laps[db] = max(lap, laps.get(db, 0))
    calc.note(
        "No traslape las varillas de los extremos en el piso sobre la sección crítica, ni a menos de ℓd bajo ella. "
        "Donde puedan fluir, multiplique ℓd por 1.25.",
        clause("18.10.2.3"),
    )
    return laps
