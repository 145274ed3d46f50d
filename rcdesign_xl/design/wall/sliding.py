"""Sliding on a wall's construction joint (18.10.10, 22.9)."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause, friction, shear
from rcdesign_xl.codes.aci318_19.materials import bar_area
from rcdesign_xl.design.wall.inputs import NO_LOADS, Wall
from rcdesign_xl.units import Kind

_TITLE, _SOURCE = "Deslizamiento en la junta de construcción", clause("22.9.4.2")


def check_sliding(calc: Calculation, wall: Wall, Ve: float | None = None) -> None:
    calc.heading("Junta de construcción")
    if not wall.loads:
        calc.not_checked(_TITLE, _SOURCE, NO_LOADS)
        return
    steel = sum(bar_area(bar.diameter) for bar in wall.effective_bars)
    Avf = calc.found("Avf", "Acero que cruza la junta", steel, Kind.AREA, _SOURCE, "Las varillas verticales")
    Vu, Nu = max(abs(load.Vu) for load in wall.loads), min(load.Pu for load in wall.loads)
    limit = calc.step(friction.Vn_max, wall.materials.fc, wall.Acv)
    Vn = calc.step(friction.Vn, friction.MU_ROUGHENED, Avf, wall.materials.fy, Nu, limit)
    remedy = "Aumente el acero vertical." if within(Vu, shear.PHI * limit) else "Aumente el espesor o f'c."
    criterion = "El mayor Vu ≤ 0.75·Vnf, con la menor carga axial"
    calc.check(_TITLE, _SOURCE, criterion, Vu, shear.PHI * Vn, Kind.FORCE, remedy)
    if Ve and within(Vu, shear.PHI * Vn) and not within(Ve, shear.PHI * Vn):
        text = "La junta resiste Vu, pero no el cortante amplificado Ve: conviene más acero vertical."
        calc.warn("wall_sliding", text, _SOURCE)
    calc.note(
        "Deje cada junta limpia, sin lechada y con una rugosidad de 6 mm, y desarrolle fy a sus dos lados.",
        clause("18.10.10" if wall.seismic else "22.9.4.2"),
    )
