"""What keeps a beam's deflection and cracks small: its depth, the spacing of its bars, and skin bars."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import beams as aci
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.design.beam.inputs import PLACES, Beam, Duty, Place
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity

DEFLECTION, SKIN = "Deflexiones", "Refuerzo superficial"


def check_depth(calc: Calculation, beam: Beam) -> None:
    source = clause("9.3.1.1")
    if beam.duty is Duty.CANTILEVER:
        depth = calc.step(aci.suggested_depth, beam.ln, aci.SPAN_OVER_DEPTH["En voladizo"])
    else:
        depth = calc.step(aci.suggested_depth, beam.span, beam.span_over_depth)
    calc.values |= {"h_sugerido": depth, "b_sugerido": calc.step(aci.suggested_width, depth)}
    least = calc.step(aci.least_depth, depth, beam.materials.fy)
    if within(least, beam.h):
        return
    if beam.deflection_checked:
        calc.not_applicable(DEFLECTION, source, "El ingeniero declara que las calculó aparte, y que cumplen.")
        return
    calc.warn("beam_deflection", "El peralte es menor que el sugerido: calcule las deflexiones.", source)
    reason = Text(
        "Con menos de {h:min} de peralte hay que calcular las deflexiones: hágalo aparte y declárelo.",
        h=Quantity(least, Kind.SIZE),
    )
    calc.not_checked(DEFLECTION, source, reason)


def check_cracking(calc: Calculation, beam: Beam) -> None:
    most = calc.step(aci.crack_spacing, beam.materials.fy, beam.inset)
    if pitches := {place: _pitch(beam, place) for place in PLACES if beam.faces[place].Mu != 0}:
        place = max(pitches, key=pitches.__getitem__)
        calc.check(
            "Separación de varillas por fisuración",
            clause("24.3.2"),
            f"s ≤ s,máx; rige {place}",
            pitches[place],
            most,
            Kind.SIZE,
            "Reparta el acero en más varillas, a {capacity:max} o menos entre centros.",
            about=place if most > 0 else None,
        )
    if within(beam.h, aci.MAX_DEPTH_WITHOUT_SKIN):
        return
    source, remedy = clause("9.7.2.3"), "Ponga varillas en las dos caras laterales, a {capacity:max} o menos."
    if beam.skin is None:
        reason = Text(
            f"Con más de 900 mm de peralte hace falta. {remedy}", capacity=Quantity(most, Kind.SIZE)
        )
        calc.not_checked(SKIN, source, reason)
    else:
        calc.check(SKIN, source, "s ≤ s,máx", beam.skin.spacing, most, Kind.SIZE, remedy)


def _pitch(beam: Beam, place: Place) -> float:
    """Between the centres of the outer layer's bars. A single bar serves the whole face (24.3.3)."""
    layer = beam.faces[place].layers[0]
    if len(layer) == 1:
        return beam.bw
    return (beam.bw - 2 * beam.inset - max(layer)) / (len(layer) - 1)
