"""A rectangle with tension steel alone: its strength, and the steel that a moment needs."""

import math

from rcdesign_xl.codes.aci318_19 import beams, strength


def nominal_moment(b: float, d: float, As: float, fc: float, fy: float) -> float:
    """Steel that does not yield takes the stress of its strain."""
    beta1, elastic = strength.beta1(fc), As * strength.ES * strength.EPS_CU
    per_depth = 0.85 * fc * b * beta1
    unyielded = (math.sqrt(elastic**2 + 4 * per_depth * elastic * d) - elastic) / (2 * per_depth)
    c = min(As * fy / per_depth, unyielded)
    return per_depth * c * (d - beta1 * c / 2)


def largest_moment(b: float, d: float, fc: float, fy: float) -> float:
    """The φMn at which the section stops being tension-controlled (9.3.3.1)."""
    c = d * strength.EPS_CU / (strength.EPS_CU + strength.eps_ty(fy) + strength.TRANSITION)
    a = strength.beta1(fc) * c
    return strength.PHI_TENSION * 0.85 * fc * b * a * (d - a / 2)


def required_steel(b: float, d: float, Mu: float, fc: float, fy: float) -> float:
    """For strength alone: the code's least steel is not applied."""
    if abs(Mu) > largest_moment(b, d, fc, fy):
        raise ValueError("la sección no resiste ese momento sin acero de compresión: agrándela.")
    return beams.required_steel(abs(Mu), b, d, fc, fy)
