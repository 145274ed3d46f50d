"""Shear at right angles to a wall, which its concrete resists alone (11.5.5)."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause, shear
from rcdesign_xl.codes.aci318_19.materials import bar_area
from rcdesign_xl.design.wall.inputs import Wall, WallLoad
from rcdesign_xl.units import Kind

_TITLE, _SOURCE = "Cortante fuera del plano", clause("11.5.5.1")


def check_across(calc: Calculation, wall: Wall) -> None:
    if any(flange and not wall.is_column(flange) for flange in wall.flanges):
        text = "Cada ala es un muro para el sismo en su dirección: verifique aparte su cortante y sus bordes."
        if wall.seismic and any(load.Mu_across or load.Vu_across for load in wall.loads):
            calc.not_checked("Alas como muros en su dirección", clause("18.10"), text)
        else:
            calc.warn("wall_flange", text, clause("18.10"))
    loads = [load for load in wall.loads if load.Vu_across]
    if not loads:
        return
    calc.heading(_TITLE)
    d = wall.bw - wall.inset if wall.curtains == 2 else wall.bw / 2
    rho_w = bar_area(wall.web_bar) / (wall.web_pitch * d)

    def concrete(load: WallLoad) -> tuple[float, float, float, float, float, float, float]:
        return shear.size_effect(d), rho_w, wall.materials.fc, load.Pu, wall.Ag, wall.lw, d

    load = max(
        loads, key=lambda each: abs(each.Vu_across) / max(shear.Vc_unreinforced(*concrete(each)), 1e-9)
    )
    calc.found("d", "Peralte a través del alma", d, Kind.SIZE, _SOURCE, "Hasta la cortina en tracción")
    calc.found("ρw", "Cuantía de esa cortina", rho_w, Kind.PERCENT, _SOURCE, "Una varilla del alma/(s·d)")
    calc.step(shear.size_effect, d)
    Vu, strength = abs(load.Vu_across), shear.PHI * calc.step(shear.Vc_unreinforced, *concrete(load))
    if wall.flanged and not within(Vu, strength):
        calc.not_checked(_TITLE, _SOURCE, "El alma sola no lo resiste: verifique las alas como muros.")
    else:
        calc.check(_TITLE, _SOURCE, "Vu ≤ 0.75·Vc", Vu, strength, Kind.FORCE, "Aumente el espesor.")
