"""Priestley's amplification of a wall's shear, shown beside ACI's for comparison only."""

from rcdesign_xl.rule import rule
from rcdesign_xl.units import Force, Moment, Ratio, Time

SOURCE = "Priestley"


@rule(SOURCE, "φo", "Sobrerresistencia", "{Mpr}/{Mu}")
def overstrength(Mpr: Moment, Mu: Moment) -> Ratio:
    return Mpr / Mu


@rule(
    SOURCE, "C2T", "Coeficiente de modos superiores", "min(max(0.067 + 0.4·({T}/(1 s) − 0.5), 0.067), 1.15)"
)
def C2T(T: Time) -> Ratio:
    return min(max(0.067 + 0.4 * (T - 0.5), 0.067), 1.15)


@rule(SOURCE, "ωv", "Amplificación dinámica, con μ = R/2", "1 + {R}/(2·{phi_o})·{C2T}")
def amplification(R: Ratio, phi_o: Ratio, C2T: Ratio) -> Ratio:
    return 1 + R / (2 * phi_o) * C2T


@rule(SOURCE, "Vbase", "Cortante amplificado en la base", "{phi_o}·{omega_v}·{Vu}")
def base_shear(phi_o: Ratio, omega_v: Ratio, Vu: Force) -> Force:
    return phi_o * omega_v * Vu


@rule(SOURCE, "Vtope", "Cortante amplificado en el tope", "max(0.9 − 0.3·{T}/(1 s), 0.3)·{Vbase}")
def top_shear(T: Time, Vbase: Force) -> Force:
    return max(0.9 - 0.3 * T, 0.3) * Vbase
