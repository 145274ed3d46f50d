"""A column that carries gravity only: ordinary steel, ties and shear (10.6, 25.7.2)."""

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.aci318_19 import clause, columns
from rcdesign_xl.codes.aci318_19.materials import bar_area
from rcdesign_xl.design.column.hoops import check_diameter, check_held_bars, widest_spacing
from rcdesign_xl.design.column.inputs import Column, Direction
from rcdesign_xl.design.gravity import CLOSER, check_ordinary_shear, leave_deformation_unchecked
from rcdesign_xl.units import Kind


def check_ordinary(calc: Calculation, column: Column) -> None:
    calc.heading("Estribos y cortante")
    check_diameter(calc, column, nec=False)
    check_held_bars(calc, column)
    s = widest_spacing(column)
    limit = calc.step(columns.ordinary_tie_spacing, column.bar, column.hoop, min(column.b, column.h))
    calc.check("Separación de estribos", clause("25.7.2.1"), "s ≤ s,máx", s, limit, Kind.SIZE, CLOSER)
    for way in Direction:
        shears = [load.shear(way) for load in column.loads]
        check_ordinary_shear(
            calc, f"en {way.value}", column.materials, bw=column.width(way), h=column.depth(way),
            d=column.depth(way) - column.edge, Av=column.legs(way) * bar_area(column.hoop), s=s,
            Vu=None if None in shears or not shears else max(abs(V or 0) for V in shears),
            Nu=min((load.Pu for load in column.loads), default=0.0),
        )  # fmt: skip
    leave_deformation_unchecked(calc)
