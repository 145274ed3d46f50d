"""The least clear distance between bars: 25.2."""

from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.rule import rule
from rcdesign_xl.units import BarSize, Size

BETWEEN_LAYERS = 25.0  # 25.2.2


@rule(clause("25.2.1"), "s,libre", "Separación libre mínima", "max(25 mm, {db}, 4/3·{dagg})")
def clear_in_beams(db: BarSize, dagg: BarSize) -> Size:
    return max(25, db, 4 / 3 * dagg)


@rule(clause("25.2.3"), "s,libre", "Separación libre mínima", "max(40 mm, 1.5·{db}, 4/3·{dagg})")
def clear_in_columns(db: BarSize, dagg: BarSize) -> Size:
    """Also in a wall's boundary elements."""
    return max(40, 1.5 * db, 4 / 3 * dagg)
