"""Inelastic drift and soft storeys (NEC-SE-DS 4.2.2, 5.2.3, 6.3.9)."""

from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.rule import rule
from rcdesign_xl.units import Displacement, Length, Percent, Ratio

CONCRETE_LIMIT = 0.02
MASONRY_LIMIT = 0.01


@rule(ds("6.3.9"), "ΔM", "Deriva inelástica", "0.75·{R}·abs({Delta})/{h}", Delta="ΔE")
def inelastic_drift(R: Ratio, Delta: Displacement, h: Length) -> Percent:
    return 0.75 * R * abs(Delta) / h


@rule(ds("6.3.9"), "δu", "Desplazamiento inelástico de la cubierta", "0.75·{R}·abs({delta_E})")
def inelastic_displacement(R: Ratio, delta_E: Displacement) -> Displacement:
    return 0.75 * R * abs(delta_E)


def is_soft(stiffness: float, above: list[float]) -> bool:
    """Table 14, type 1. `above` runs upward from the next storey."""
    if len(above) >= 3 and stiffness < 0.8 * sum(above[:3]) / 3:
        return True
    return bool(above) and stiffness < 0.7 * above[0]
