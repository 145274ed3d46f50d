"""Torsion in a solid section under axial load: 22.7."""

import math

from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19.shear import PHI
from rcdesign_xl.rule import rule
from rcdesign_xl.units import Area, AreaPerLength, Force, Moment, Size, Stress

MAX_FYT = 420.0  # Table 20.2.2.4(a)


def rupture_modulus(fc: float) -> float:
    """19.2.3.1."""
    return 0.62 * math.sqrt(fc)


@rule(
    clause("22.7.4.1"),
    "φTth",
    "Torsión despreciable",
    "0.75·0.083·min(√({fc}), 8.3)·{Ag}²/{pcp}·√(max(1 + {Nu}/(0.33·{Ag}·√({fc})), 0))",
)
def threshold(fc: Stress, Ag: Area, pcp: Size, Nu: Force) -> Moment:
    root = math.sqrt(fc)
    return PHI * 0.083 * min(root, 8.3) * Ag**2 / pcp * math.sqrt(max(1 + Nu / (0.33 * Ag * root), 0))


@rule(
    clause("22.7.7.1"),
    "vu",
    "Esfuerzo de cortante y torsión",
    "√(({Vu}/({bw}·{d}))² + ({Tu}·{ph}/(1.7·{Aoh}²))²)",
)
def combined_stress(Vu: Force, bw: Size, d: Size, Tu: Moment, ph: Size, Aoh: Area) -> Stress:
    return math.hypot(Vu / (bw * d), Tu * ph / (1.7 * Aoh**2))


@rule(clause("22.7.7.1"), "φvn", "Esfuerzo que admite la sección", "0.75·({Vc}/({bw}·{d}) + 0.66·√({fc}))")
def stress_limit(Vc: Force, bw: Size, d: Size, fc: Stress) -> Stress:
    return PHI * (Vc / (bw * d) + 0.66 * math.sqrt(fc))


@rule(clause("22.7.6.1"), "At/s", "Rama que pide la torsión", "{Tu}/(0.75·1.7·{Aoh}·{fyt})")
def leg_required(Tu: Moment, Aoh: Area, fyt: Stress) -> AreaPerLength:
    """With θ = 45° and Ao = 0.85·Aoh."""
    return Tu / (PHI * 1.7 * Aoh * fyt)


@rule(clause("22.7.6.1"), "Nt", "Tracción que la torsión pone en las varillas", "{Tu}·{ph}/(0.75·1.7·{Aoh})")
def bar_tension(Tu: Moment, ph: Size, Aoh: Area) -> Force:
    """Aℓ·fy."""
    return Tu * ph / (PHI * 1.7 * Aoh)


@rule(clause("9.7.6.3.3"), "s,máx", "Separación máxima por torsión", "min({ph}/8, 300 mm)")
def max_spacing(ph: Size) -> Size:
    return min(ph / 8, 300)
