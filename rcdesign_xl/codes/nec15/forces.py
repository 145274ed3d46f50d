"""Period, base shear and its distribution (NEC-SE-DS 6.1 to 6.3)."""

import math

from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.rule import rule
from rcdesign_xl.units import GRAVITY, Force, Length, M, Ratio, Spectral, Time

STORAGE_LIVE_SHARE = 0.25
LEAST_MODAL_MASS = 0.90
ACCIDENTAL_ECCENTRICITY = 0.05


@rule(ds("6.1.7"), "W", "Carga sísmica reactiva (bodegas)", "{D} + 0.25·{L}")
def storage_weight(D: Force, L: Force) -> Force:
    return D + STORAGE_LIVE_SHARE * L


@rule(ds("6.3.3"), "Ta", "Periodo aproximado (método 1)", "{Ct}·({hn}/1 m)^{alpha}")
def Ta(Ct: Ratio, hn: Length, alpha: Ratio) -> Time:
    return Ct * math.pow(hn / M, alpha)


def rayleigh_period(weights: list[float], forces: list[float], displacements: list[float]) -> float:
    """6.3.3, method 2."""
    inertia = sum(w * u**2 for w, u in zip(weights, displacements, strict=True))
    work = sum(f * u for f, u in zip(forces, displacements, strict=True))
    return 2 * math.pi * math.sqrt(inertia / (GRAVITY * abs(work)))


@rule(ds("6.3.3"), "T", "Periodo de diseño", "min({T2}, 1.3·{Ta})")
def capped_period(T2: Time, Ta: Time) -> Time:
    return min(T2, 1.3 * Ta)


@rule(ds("6.3.2"), "C", "Coeficiente de cortante basal", "{I}·{Sa}/({R}·{phi_P}·{phi_E})")
def coefficient(I: Ratio, Sa: Spectral, R: Ratio, phi_P: Ratio, phi_E: Ratio) -> Ratio:
    return I * Sa / (R * phi_P * phi_E)


@rule(ds("6.3.2"), "V", "Cortante basal de diseño", "{C}·{W}")
def base_shear(C: Ratio, W: Force) -> Force:
    return C * W


@rule(ds("6.3.5"), "k", "Exponente de distribución en altura", "min(max(0.75 + 0.5·{T}/1 s, 1), 2)")
def k(T: Time) -> Ratio:
    return min(max(0.75 + 0.5 * T, 1.0), 2.0)


def storey_forces(V: float, weights: list[float], levels: list[float], k: float) -> list[float]:
    """6.3.5."""
    shares = [w * math.pow(h, k) for w, h in zip(weights, levels, strict=True)]
    return [V * share / sum(shares) for share in shares]


def accidental_torque(F: float, across: float) -> float:
    """6.3.6, with the plan dimension at right angles to the force."""
    return ACCIDENTAL_ECCENTRICITY * across * F


@rule(ds("6.2.2"), "Vmín", "Cortante dinámico mínimo (regular)", "0.80·{V}")
def least_shear_regular(V: Force) -> Force:
    return 0.80 * V


@rule(ds("6.2.2"), "Vmín", "Cortante dinámico mínimo (irregular)", "0.85·{V}")
def least_shear_irregular(V: Force) -> Force:
    return 0.85 * V


@rule(ds("6.2.2"), "f", "Factor de ajuste del análisis dinámico", "max({Vmin}/{Vdin}, 1)", Vmin="Vmín")
def dynamic_scaling(Vmin: Force, Vdin: Force) -> Ratio:
    return max(Vmin / Vdin, 1.0)
