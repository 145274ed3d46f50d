"""The checks of a wall, in the order in which they are read."""

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19.materials import MAX_FY_WALL
from rcdesign_xl.codes.aci318_19.walls import is_pier
from rcdesign_xl.design.common import check_materials
from rcdesign_xl.design.wall import layout
from rcdesign_xl.design.wall.across import check_across
from rcdesign_xl.design.wall.boundary import check_boundaries
from rcdesign_xl.design.wall.flexure import check_flexure
from rcdesign_xl.design.wall.inputs import Wall
from rcdesign_xl.design.wall.ordinary import check_ordinary
from rcdesign_xl.design.wall.shear import check_shear
from rcdesign_xl.design.wall.web import check_web, record_laps
from rcdesign_xl.units import Kind


def design_wall(wall: Wall, *, nec: bool = True, drawings: bool = True) -> Calculation:
    """`nec` adds NEC-SE-HM's advice; `drawings`, the diagrams and the pictures."""
    calc = Calculation()
    calc.heading("Materiales y dimensiones")
    check_materials(calc, wall.materials, max_fy=MAX_FY_WALL, max_fyt=MAX_FY_WALL, seismic=wall.seismic)
    calc.found(
        "hwcs",
        "Altura sobre la sección crítica",
        wall.hw,
        Kind.LENGTH,
        clause("18.10.3.1"),
        "Toda, hasta el tope del muro",
    )
    calc.found("hw/ℓw", "Esbeltez", wall.hw / wall.lw, Kind.RATIO, clause("18.10.4.1"), "hwcs/ℓw")
    if wall.seismic and is_pier(wall.lw, wall.bw, wall.hu or wall.hw):
        reason = "Con ℓw/bw ≤ 6 y una altura libre de 2·ℓw o más es un machón: verifíquelo aparte."
        calc.not_checked("Machón de muro", clause("18.10.8"), reason)
    flexure = check_flexure(calc, wall, drawings=drawings)
    if wall.seismic:
        Ve = check_shear(calc, wall, flexure)
        check_web(calc, wall, Ve, nec=nec)
        check_boundaries(calc, wall, flexure.c if flexure else None, Ve)
        record_laps(calc, wall)
    else:
        check_ordinary(calc, wall)
    check_across(calc, wall)
    if drawings:
        left, right = layout.draw_ends(wall)
        calc.drawings |= {"seccion": layout.draw_section(wall), "extremo": left, "extremo_derecho": right}
    return calc
