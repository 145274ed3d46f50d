"""Shear along both sides of a rectangular column at once."""

from collections.abc import Mapping

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19 import shear as aci
from rcdesign_xl.design.column.inputs import Column, Direction
from rcdesign_xl.units import Kind


def check_biaxial_shear(calc: Calculation, column: Column, phi_Vn: Mapping[Direction, float]) -> None:
    """Only a combination past half of both strengths needs it. A circle is checked for the resultant."""
    if column.circular or len(phi_Vn) < len(Direction):
        return
    x, y = phi_Vn[Direction.X], phi_Vn[Direction.Y]
    shears = ((abs(load.Vux or 0), abs(load.Vuy or 0)) for load in column.loads)
    if both := [(Vux, Vuy) for Vux, Vuy in shears if min(Vux / x, Vuy / y) > aci.NEGLIGIBLE_BIAXIAL]:
        Vux, Vuy = max(both, key=lambda pair: pair[0] / x + pair[1] / y)
        calc.check(
            "Cortante biaxial",
            clause("22.5.1.11"),
            "Vux/φVnx + Vuy/φVny ≤ 1.5",
            calc.step(aci.biaxial_ratio, Vux, x, Vuy, y),
            aci.MAX_BIAXIAL,
            Kind.RATIO,
            "Añada ramas, acerque los estribos o agrande la sección.",
            lacking=column.missing_shear(Direction.X) or column.missing_shear(Direction.Y),
        )
