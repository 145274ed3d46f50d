"""Slenderness of a column (6.2.5) and the magnifier of the moments along its length (6.6.4.5)."""

import math

from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.rule import rule
from rcdesign_xl.units import Force, Inertia, Length, Moment, Ratio, Rigidity, Size, Stress

UNBRACED_LIMIT = 22.0  # 6.2.5.1
MAX_MAGNIFIER = 1.4  # 6.2.5.3
STIFFNESS_REDUCTION = 0.75  # on Pc, in 6.6.4.5.2


@rule(clause("6.2.5.2"), "r", "Radio de giro", "0.3·{h}")
def radius_of_gyration(h: Size) -> Size:
    return 0.3 * h


@rule(clause("6.2.5.1"), "k·ℓu/r", "Esbeltez", "{k}·{lu}/{r}")
def slenderness(k: Ratio, lu: Length, r: Size) -> Ratio:
    return k * lu / r


@rule(
    clause("6.2.5.1"), "límite", "Esbeltez que puede despreciarse", "min(34 + 12·{ratio}, 40)", ratio="M1/M2"
)
def braced_limit(ratio: Ratio) -> Ratio:
    """M1/M2 is negative in single curvature."""
    return min(34 + 12 * ratio, 40)


@rule(clause("6.6.4.4.4"), "Ig", "Inercia bruta", "{b}·{h}³/12")
def gross_inertia(b: Size, h: Size) -> Inertia:
    return b * h**3 / 12


@rule(clause("6.6.4.4.4"), "EI", "Rigidez efectiva", "0.4·{Ec}·{Ig}/(1 + {beta_dns})")
def effective_rigidity(Ec: Stress, Ig: Inertia, beta_dns: Ratio) -> Rigidity:
    return 0.4 * Ec * Ig / (1 + beta_dns)


@rule(clause("6.6.4.4.2"), "Pc", "Carga crítica de pandeo", "π²·{EI}/({k}·{lu})²")
def critical_load(EI: Rigidity, k: Ratio, lu: Length) -> Force:
    return math.pi**2 * EI / (k * lu) ** 2


@rule(clause("6.6.4.5.3"), "Cm", "Factor de momento equivalente", "0.6 − 0.4·{ratio}", ratio="M1/M2")
def moment_gradient_factor(ratio: Ratio) -> Ratio:
    return 0.6 - 0.4 * ratio


@rule(clause("6.6.4.5.4"), "M2,mín", "Momento mínimo", "{Pu}·(15 mm + 0.03·{h})")
def least_moment(Pu: Force, h: Size) -> Moment:
    return Pu * (15 + 0.03 * h)


@rule(clause("6.6.4.5.2"), "δ", "Factor de amplificación", "max({Cm}/(1 − {Pu}/(0.75·{Pc})), 1)")
def magnifier(Cm: Ratio, Pu: Force, Pc: Force) -> Ratio:
    """Endless from 0.75·Pc on, where the column buckles and the formula no longer holds."""
    reserve = 1 - Pu / (STIFFNESS_REDUCTION * Pc)
    return max(Cm / reserve, 1) if reserve > 0 else math.inf


@rule(clause("6.2.5.2"), "r", "Radio de giro", "0.25·{D}")
def circular_radius_of_gyration(D: Size) -> Size:
    return 0.25 * D


@rule(clause("6.6.4.4.4"), "Ig", "Inercia bruta", "π·{D}^4/64")
def circular_inertia(D: Size) -> Inertia:
    return math.pi * D**4 / 64
