"""The checks of a beam, in the order in which they are read."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import beams as aci
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19.materials import bar_area
from rcdesign_xl.codes.nec15 import concrete as nec15
from rcdesign_xl.design.beam import layout
from rcdesign_xl.design.beam.flexure import check_bars, check_flexure
from rcdesign_xl.design.beam.hoops import check_hoops, record_laps
from rcdesign_xl.design.beam.inputs import PLACES, Beam, Station
from rcdesign_xl.design.beam.shear import check_shear, check_torsion
from rcdesign_xl.design.common import check_materials
from rcdesign_xl.design.gravity import check_ordinary_shear, leave_deformation_unchecked
from rcdesign_xl.units import Kind


def design_beam(beam: Beam, *, nec: bool = True, drawings: bool = True) -> Calculation:
    """`nec` adds NEC-SE-HM's stricter limits; `drawings`, the layer table, the chart and the pictures."""
    if beam.ln <= 0 or not all(layout.fits(beam, place) for place in PLACES):
        raise ValueError("Las varillas no caben en la sección, o no queda luz libre.")
    calc = Calculation()
    calc.heading("Materiales y dimensiones")
    check_materials(calc, beam.materials, seismic=beam.seismic)
    _check_dimensions(calc, beam, nec)
    check_bars(calc, beam, nec=nec)
    check_flexure(calc, beam, drawings=drawings)
    if beam.seismic:
        check_hoops(calc, beam)
        check_shear(calc, beam)
        record_laps(calc, beam)
    else:
        _check_ordinary(calc, beam)
    check_torsion(calc, beam)
    if drawings:
        calc.drawings |= {
            f"seccion_{station.value.lower()}": layout.draw(beam, station) for station in Station
        }
    return calc


def _check_ordinary(calc: Calculation, beam: Beam) -> None:
    calc.heading("Cortante")
    check_ordinary_shear(
        calc, "", beam.materials, bw=beam.bw, Ag=beam.Ag, d=min(map(beam.d, PLACES)), Av=beam.legs * bar_area(beam.hoop),
        s=max(beam.spacing, beam.spacing_outside), Vu=beam.Vu, Nu=-beam.tension,
    )  # fmt: skip
    leave_deformation_unchecked(calc)


def _check_dimensions(calc: Calculation, beam: Beam, nec: bool) -> None:
    source, wider = clause("18.6.2.1"), "Ensanche la viga a {demand:min}."
    depth = calc.step(aci.suggested_depth, beam.span, beam.span_over_depth)
    calc.values |= {"h_sugerido": depth, "b_sugerido": calc.step(aci.suggested_width, depth)}
    if not within(depth, beam.h):
        calc.warn(
            "beam_deflection",
            "El peralte es menor que el sugerido: calcule las deflexiones.",
            clause("9.3.1.1"),
        )
    calc.values["ln"] = calc.step(aci.clear_span, beam.span, *beam.supports)
    if flange := beam.flange:
        width = aci.tee_width if flange.sides == 2 else aci.ell_width
        calc.values["bf"] = calc.step(width, beam.bw, flange.hf, flange.sw, beam.ln)
    if not beam.seismic:
        return
    calc.check(
        "Luz libre mínima", source, "4·d ≤ ℓn", 4 * max(map(beam.d, PLACES)), beam.ln, Kind.LENGTH,
        "Reduzca el peralte: con este, la luz libre debe ser de al menos {demand:min}.",
    )  # fmt: skip
    calc.check(
        "Ancho mínimo", source, "bw,mín ≤ bw", calc.step(aci.least_width, beam.h), beam.bw, Kind.SIZE, wider
    )
    if nec:
        title = "Ancho mínimo según la NEC"
        calc.check(title, nec15.BEAM_CLAUSE, "250 mm ≤ bw", nec15.BEAM_MIN_WIDTH, beam.bw, Kind.SIZE, wider)
    title = "Ancho que sobresale de la columna"
    if beam.support_width is None:
        calc.not_checked(title, source, "Faltan las dimensiones de la columna de apoyo.")
    else:
        most = calc.step(aci.most_width, min(filter(None, beam.supports), default=0.0), beam.support_width)
        calc.check(
            title, source, "bw ≤ bw,máx", beam.bw, most, Kind.SIZE, "Angoste la viga a {capacity:max}."
        )
