"""Formulas that several codes have. Each cites them under its own clause."""

import math
from collections.abc import Sequence

from rcdesign_xl.rule import rule
from rcdesign_xl.units import GRAVITY, Displacement, Force, Length, M, Ratio, Time

LEAST_MODAL_MASS = 0.90
ACCIDENTAL_ECCENTRICITY = 0.05
P_DELTA_FROM = 0.10
STABILITY_LIMIT = 0.30
TORSION_LIMIT = 1.2


@rule("", "Ta", "Periodo aproximado", "{Ct}·({hn}/1 m)^{alpha}")
def Ta(Ct: Ratio, hn: Length, alpha: Ratio) -> Time:
    return Ct * math.pow(hn / M, alpha)


def rayleigh_period(
    weights: Sequence[float], forces: Sequence[float], displacements: Sequence[float]
) -> float:
    inertia = sum(w * u**2 for w, u in zip(weights, displacements, strict=True))
    work = sum(f * u for f, u in zip(forces, displacements, strict=True))
    return 2 * math.pi * math.sqrt(inertia / (GRAVITY * abs(work)))


@rule("", "k", "Exponente de distribución en altura", "min(max(0.75 + 0.5·{T}/1 s, 1), 2)")
def k(T: Time) -> Ratio:
    return min(max(0.75 + 0.5 * T, 1.0), 2.0)


def storey_forces(V: float, weights: Sequence[float], levels: Sequence[float], k: float) -> list[float]:
    shares = [w * math.pow(h, k) for w, h in zip(weights, levels, strict=True)]
    return [V * share / sum(shares) for share in shares]


def accidental_torque(F: float, across: float) -> float:
    """With the plan dimension at right angles to the force."""
    return ACCIDENTAL_ECCENTRICITY * across * F


@rule("", "f", "Factor de ajuste del análisis dinámico", "max({Vmin}/{Vdin}, 1)", Vmin="Vmín")
def dynamic_scaling(Vmin: Force, Vdin: Force) -> Ratio:
    return max(Vmin / Vdin, 1.0)


@rule("", "Q", "Índice de estabilidad", "{P}·abs({Delta})/({V}·{h})")
def stability_index(P: Force, Delta: Displacement, V: Force, h: Length) -> Ratio:
    return P * abs(Delta) / (V * h)


def p_delta_factor(Q: float) -> float:
    """Past its limit the storey fails whatever its drift, so the factor stops growing there."""
    return 1 / (1 - min(Q, STABILITY_LIMIT)) if Q >= P_DELTA_FROM else 1.0


@rule("", "Ax", "Amplificación torsional", "min(max(({ratio}/1.2)², 1), 3)", ratio="(δmáx/δprom)")
def Ax(ratio: Ratio) -> Ratio:
    return min(max((ratio / 1.2) ** 2, 1.0), 3.0)
