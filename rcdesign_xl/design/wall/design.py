"""The checks of a wall, in the order in which they are read."""

from dataclasses import replace

from rcdesign_xl.calculation import Calculation, Check, Status
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19.materials import MAX_FY_WALL
from rcdesign_xl.codes.aci318_19.walls import is_pier
from rcdesign_xl.design.common import check_materials
from rcdesign_xl.design.wall import layout
from rcdesign_xl.design.wall.across import check_across
from rcdesign_xl.design.wall.boundary import DISPLACEMENT, check_boundaries
from rcdesign_xl.design.wall.doubt import between, merge, unverified
from rcdesign_xl.design.wall.flexure import Flexure, check_flexure
from rcdesign_xl.design.wall.inputs import OTHER_STOREYS, Wall
from rcdesign_xl.design.wall.method import method_is_open, status_by_stress
from rcdesign_xl.design.wall.ordinary import check_ordinary
from rcdesign_xl.design.wall.shear import check_shear
from rcdesign_xl.design.wall.web import check_web, record_laps
from rcdesign_xl.units import Kind

_STRESS_MAY_SETTLE = (
    "No cumple por 18.10.6.2, pero podría cumplir por esfuerzos: faltan datos del muro, y δu."
)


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
    calc.found("hw/ℓw", "Esbeltez", wall.slenderness, Kind.RATIO, clause("18.10.4.1"), "hwcs/ℓw")
    if wall.rise:
        how = "De ella vienen Ωv, el método de los bordes y la zona de fluencia"
        calc.found(
            "z", "Del pie del piso a la sección crítica", wall.rise, Kind.LENGTH, clause("18.10.6.2"), how
        )
    if wall.seismic and is_pier(wall.lw, wall.bw, wall.hu or wall.hw):
        reason = "Con ℓw/bw ≤ 6 y una altura libre de 2·ℓw o más es un machón: verifíquelo aparte."
        calc.not_checked("Machón de muro", clause("18.10.8"), reason)
    flexure = check_flexure(calc, wall, drawings=drawings)
    if wall.seismic:
        _check_special(calc, wall, flexure, nec)
    else:
        check_ordinary(calc, wall)
    check_across(calc, wall)
    if drawings:
        left, right = layout.draw_ends(wall)
        calc.drawings |= {"seccion": layout.draw_section(wall), "extremo": left, "extremo_derecho": right}
    return calc


def _check_special(calc: Calculation, wall: Wall, flexure: Flexure | None, nec: bool) -> None:
    stress_may_settle = False
    if flexure and method_is_open(wall) and (wall.inherited is None or wall.inherited.incomplete):
        whole = wall.inherited
        by_stress = (
            replace(wall, inherited=replace(whole, by_stress=True))
            if whole
            else replace(wall, continuous=False)
        )
        status = status_by_stress(by_stress)
        if status is Status.PASS and whole is None:
            wall = by_stress
        else:
            stress_may_settle = status is not Status.FAIL
    Ve = 0.0

    def check_shear_and_web(part: Calculation, worst: bool) -> None:
        nonlocal Ve
        found = check_shear(part, wall, flexure, least=not worst)
        check_web(part, wall, found, nec=nec)
        Ve = found or 0.0

    if wall.base_unknown:
        merge(calc, between(check_shear_and_web, "Cortante amplificado", clause("18.10.3.1"), OTHER_STOREYS))
    else:
        check_shear_and_web(calc, True)
    check_boundaries(ends := Calculation(), wall, flexure.c if flexure else None, Ve)
    if stress_may_settle:
        ends.lines = [
            unverified(line, _STRESS_MAY_SETTLE, DISPLACEMENT)
            if isinstance(line, Check) and line.status is Status.FAIL
            else line
            for line in ends.lines
        ]
    merge(calc, ends)
    record_laps(calc, wall)
