"""Period, base shear and its distribution (NEC-SE-DS 6.1 to 6.3)."""

from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.rule import rule
from rcdesign_xl.units import Force, Ratio, Spectral, Time

STORAGE_LIVE_SHARE = 0.25


@rule(ds("6.1.7"), "W", "Carga sísmica reactiva (bodegas)", "{D} + 0.25·{L}")
def storage_weight(D: Force, L: Force) -> Force:
    return D + STORAGE_LIVE_SHARE * L


@rule(ds("6.3.3"), "T", "Periodo de diseño", "min({T2}, 1.3·{Ta})")
def capped_period(T2: Time, Ta: Time) -> Time:
    return min(T2, 1.3 * Ta)


@rule(ds("6.3.2"), "C", "Coeficiente de cortante basal", "{I}·{Sa}/({R}·{phi_P}·{phi_E})")
def coefficient(I: Ratio, Sa: Spectral, R: Ratio, phi_P: Ratio, phi_E: Ratio) -> Ratio:
    return I * Sa / (R * phi_P * phi_E)


@rule(ds("6.3.2"), "V", "Cortante basal de diseño", "{C}·{W}")
def base_shear(C: Ratio, W: Force) -> Force:
    return C * W


@rule(ds("6.2.2"), "Vmín", "Cortante dinámico mínimo (regular)", "0.80·{V}")
def least_shear_regular(V: Force) -> Force:
    return 0.80 * V


@rule(ds("6.2.2"), "Vmín", "Cortante dinámico mínimo (irregular)", "0.85·{V}")
def least_shear_irregular(V: Force) -> Force:
    return 0.85 * V
