"""The shear that the beam's hinges can deliver, the strength to carry it, and torsion."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import beams, clause
from rcdesign_xl.codes.aci318_19 import shear as aci
from rcdesign_xl.codes.aci318_19.materials import bars_area
from rcdesign_xl.design.beam.hoops import CLOSER
from rcdesign_xl.design.beam.inputs import ENDS, PLACES, Beam, Place
from rcdesign_xl.design.beam.strengths import probable_moment
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity

_CAPACITY = clause("18.6.5.1")


def check_shear(calc: Calculation, beam: Beam) -> None:
    calc.heading("Cortante por capacidad")
    fc, fyt = beam.materials.fc, beam.materials.fyt
    Mpr = {place: probable_moment(beam, place, calc) for place in PLACES if place.station in ENDS}
    for place, moment in Mpr.items():
        calc.values[f"Mpr_{'neg' if place.top else 'pos'}_{place.station.value[:3].lower()}"] = moment
    if beam.wu is None:
        wu = calc.step(beams.gravity_load, beam.dead or 0, beam.live or 0, beam.snow)
    else:
        wu = calc.found(
            "wu", beams.gravity_load.description, beam.wu, Kind.LINE_LOAD, _CAPACITY, "Del modelo"
        )
    Vg = calc.step(beams.gravity_shear, wu, beam.ln)
    how = "El menor de las seis caras"
    d = calc.found("d", "Peralte efectivo", min(map(beam.d, PLACES)), Kind.SIZE, clause("22.5.2.1"), how)
    Av = calc.step(bars_area.at("de las ramas", "Av"), beam.legs, beam.hoop)
    Av_min = calc.step(aci.Av_min, fc, beam.bw, fyt)
    widest = max(beam.spacing, beam.spacing_outside) if beam.has_middle_zone else beam.spacing
    remedy = Text(CLOSER, capacity=Quantity(Av / Av_min, Kind.SIZE))
    calc.check(
        "Acero mínimo de cortante",
        clause("9.6.3.4"),
        "Av,mín/s ≤ Av/s",
        Av_min,
        Av / widest,
        Kind.AREA_PER_LENGTH,
        remedy,
    )
    calc.step(aci.Vs_max, fc, beam.bw, d)
    Vc = calc.step(aci.Vc, fc, -beam.tension, beam.Ag, beam.bw, d)

    seismic, hinges = [], []
    # Each end has its largest shear in the sway that puts its top in tension.
    for end, other in (ENDS, ENDS[::-1]):
        zone = f"rótula {end.value.lower()}"
        Vp = calc.step(beams.seismic_shear.at(zone), Mpr[Place(end, True)], Mpr[Place(other, False)], beam.ln)
        Ve = calc.step(beams.design_shear.at(zone), Vp, Vg, beam.Vu or 0)
        hinge_Vc = Vc
        if aci.concrete_is_ignored(Vp, Vp + Vg, 0 if beam.tension else beam.compression, beam.Ag, fc):
            why = "Nulo: el cortante sísmico es al menos la mitad del total y Pu < Ag·f'c/20"
            hinge_Vc = calc.found(
                "Vc", f"{aci.Vc.description}, {zone}", 0, Kind.FORCE, clause("18.6.5.2"), why
            )
        hinges.append((Ve, _check_zone(calc, beam, zone, Ve, hinge_Vc, Av, d, beam.spacing), hinge_Vc))
        seismic.append(Vp)
    calc.values["Ve"], calc.values["phiVn"], _ = max(hinges, key=lambda hinge: hinge[0] / hinge[1])
    needed = max(Ve / aci.PHI - concrete for Ve, _, concrete in hinges)
    _check_spacing(calc, beam, "en las rótulas", needed, d, beam.spacing)

    if not beam.has_middle_zone:
        calc.not_applicable(
            "Cortante, tramo central", _CAPACITY, "Las zonas confinadas cubren toda la luz libre."
        )
        return
    Ve = calc.step(beams.shear_beyond_hinge, max(seismic), Vg, wu, beam.hinge, beam.Vu or 0)
    _check_zone(calc, beam, "tramo central", Ve, Vc, Av, d, beam.spacing_outside)
    _check_spacing(calc, beam, "en el tramo central", Ve / aci.PHI - Vc, d, beam.spacing_outside)


def _lacking(beam: Beam) -> str:
    if beam.wu is None and (beam.dead is None or beam.live is None):
        return "Faltan las cargas muerta y viva de la viga."
    return "Falta el cortante Vu del análisis." if beam.Vu is None else ""


def _check_zone(
    calc: Calculation, beam: Beam, zone: str, Ve: float, Vc: float, Av: float, d: float, s: float
) -> float:
    fyt, Vs_max = beam.materials.fyt, aci.Vs_max(beam.materials.fc, beam.bw, d)
    required = calc.step(aci.Av_required.at(zone), Ve, Vc, fyt, d)
    strength = calc.step(aci.design_strength.at(zone), Vc, calc.step(aci.Vs.at(zone), Av, fyt, d, s, Vs_max))
    remedy: Text | str = "Los estribos no pueden resistir tanto: agrande la sección o suba f'c."
    if 0 < required * fyt * d <= Vs_max:
        remedy = Text(CLOSER, capacity=Quantity(Av / required, Kind.SIZE))
    calc.check(
        f"Cortante, {zone}", _CAPACITY, "Ve ≤ φVn", Ve, strength, Kind.FORCE, remedy, lacking=_lacking(beam)
    )
    return strength


def _check_spacing(calc: Calculation, beam: Beam, zone: str, Vs_needed: float, d: float, s: float) -> None:
    """9.7.6.2.2, whose d/2 is also 18.6.4.6's."""
    high = aci.is_high_shear(Vs_needed, beam.materials.fc, beam.bw, d)
    limit = calc.step((aci.max_spacing_high_shear if high else aci.max_spacing).at(zone), d)
    source, lacking = clause("9.7.6.2.2"), _lacking(beam)
    calc.check(
        f"Separación por cortante {zone}", source, "s ≤ s,máx", s, limit, Kind.SIZE, CLOSER, lacking=lacking
    )
    across = (beam.bw - 2 * beam.materials.cover - beam.hoop) / (beam.legs - 1)
    calc.check(
        f"Distancia entre ramas {zone}", source, "distancia a lo ancho ≤ 2·s,máx", across, min(2 * limit, 300 if high else 600),
        Kind.SIZE, "Añada ramas hasta que no disten más de {capacity:max}.", lacking=lacking,
    )  # fmt: skip


def check_torsion(calc: Calculation, beam: Beam) -> None:
    calc.heading("Torsión")
    title, source = "Torsión despreciable", clause("22.7.4.1")
    threshold = calc.step(beams.torsion_threshold, beam.materials.fc, beam.bw, beam.h)
    if beam.tension:
        relief = max(1 - beam.tension / (0.33 * beam.Ag * beam.materials.fc**0.5), 0) ** 0.5
        how = "φTth·√(1 + Nu/(0.33·Ag·√f'c))"
        threshold = calc.found(
            "φTth", "Torsión despreciable con tracción", threshold * relief, Kind.MOMENT, source, how
        )
    if beam.Tu is None:
        calc.not_checked(title, source, "Falta el torsor Tu del análisis.")
    elif within(beam.Tu, threshold):
        calc.check(title, source, "Tu ≤ φTth", beam.Tu, threshold, Kind.MOMENT, "")
    else:
        reason = Text(
            "Tu pasa de {T}: diseñe aparte el refuerzo por torsión.", T=Quantity(threshold, Kind.MOMENT)
        )
        calc.not_checked("Torsión", clause("22.7.6"), reason)
