"""Spirals and circular hoops: 18.7.5.4 and 25.7.3."""

import math

from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.rule import rule
from rcdesign_xl.units import Area, BarSize, Force, Percent, Ratio, Size, Stress

MIN_CLEAR_PITCH, MAX_CLEAR_PITCH = 25.0, 75.0  # 25.7.3.1
MIN_DIAMETER = 9.5  # 25.7.3.2


@rule(clause("18.7.5.4"), "Ach", "Área del núcleo confinado", "π·{Dc}²/4")
def core_area(Dc: Size) -> Area:
    return math.pi * Dc**2 / 4


@rule(clause("18.7.5.4"), "ρs", "Cuantía volumétrica", "π·{de}²·({Dc} − {de})/({Dc}²·{s})")
def volumetric_ratio(de: BarSize, Dc: Size, s: Size) -> Percent:
    """One turn, along its centre line, over the core that it confines."""
    return math.pi * de**2 * (Dc - de) / (Dc**2 * s)


@rule(clause("18.7.5.4"), "ρs,d", "ρs por pérdida del recubrimiento", "0.45·({Ag}/{Ach} − 1)·{fc}/{fyt}")
def ratio_spalling(Ag: Area, Ach: Area, fc: Stress, fyt: Stress) -> Percent:
    return 0.45 * (Ag / Ach - 1) * fc / fyt


@rule(clause("18.7.5.4"), "ρs,e", "ρs mínima", "0.12·{fc}/{fyt}")
def ratio_least(fc: Stress, fyt: Stress) -> Percent:
    return 0.12 * fc / fyt


@rule(clause("18.7.5.4"), "ρs,f", "ρs por carga axial", "0.35·{kf}·{Pu}/({fyt}·{Ach})")
def ratio_axial(kf: Ratio, Pu: Force, fyt: Stress, Ach: Area) -> Percent:
    return 0.35 * kf * Pu / (fyt * Ach)
