"""Drift, stability and torsion (NEC-SE-DS 4.2.2, 5.2.3, 6.3.7 to 6.3.9)."""

from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.rule import rule
from rcdesign_xl.units import Displacement, Force, Length, Percent, Ratio

CONCRETE_LIMIT = 0.02
MASONRY_LIMIT = 0.01
P_DELTA_FROM = 0.10
STABILITY_LIMIT = 0.30
TORSION_LIMIT = 1.2


@rule(ds("6.3.9"), "ΔM", "Deriva inelástica", "0.75·{R}·abs({Delta})/{h}", Delta="ΔE")
def inelastic_drift(R: Ratio, Delta: Displacement, h: Length) -> Percent:
    return 0.75 * R * abs(Delta) / h


@rule(ds("6.3.9"), "δu", "Desplazamiento inelástico de la cubierta", "0.75·{R}·abs({delta_E})")
def inelastic_displacement(R: Ratio, delta_E: Displacement) -> Displacement:
    return 0.75 * R * abs(delta_E)


@rule(ds("6.3.8"), "Q", "Índice de estabilidad", "{P}·abs({Delta})/({V}·{h})")
def stability_index(P: Force, Delta: Displacement, V: Force, h: Length) -> Ratio:
    return P * abs(Delta) / (V * h)


def p_delta_factor(Q: float) -> float:
    """6.3.8. Past its limit the storey fails whatever its drift, so the factor stops growing there."""
    return 1 / (1 - min(Q, STABILITY_LIMIT)) if Q >= P_DELTA_FROM else 1.0


@rule(ds("6.3.7"), "Ax", "Amplificación torsional", "min(max(({ratio}/1.2)², 1), 3)", ratio="(δmáx/δprom)")
def Ax(ratio: Ratio) -> Ratio:
    return min(max((ratio / 1.2) ** 2, 1.0), 3.0)


def is_soft(stiffness: float, above: list[float]) -> bool:
    """Table 14, type 1. `above` runs upward from the next storey."""
    if len(above) >= 3 and stiffness < 0.8 * sum(above[:3]) / 3:
        return True
    return bool(above) and stiffness < 0.7 * above[0]
