"""The elastic and reduced spectra (NEC-SE-DS 3.3)."""

import math
from dataclasses import dataclass
from functools import cached_property

from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.codes.nec15.site import ETA, Site
from rcdesign_xl.codes.seismic.spectra import displacement
from rcdesign_xl.rule import Rule, rule
from rcdesign_xl.units import GRAVITY, Acceleration, Ratio, Spectral, Time


@rule(ds("3.3.1"), "To", "Periodo de inicio de la meseta", "0.10·{Fs}·{Fd}/{Fa}")
def To(Fa: Ratio, Fd: Ratio, Fs: Ratio) -> Time:
    return 0.10 * Fs * Fd / Fa


@rule(ds("3.3.1"), "Tc", "Periodo de fin de la meseta", "0.55·{Fs}·{Fd}/{Fa}")
def Tc(Fa: Ratio, Fd: Ratio, Fs: Ratio) -> Time:
    return 0.55 * Fs * Fd / Fa


@rule(ds("3.3.2"), "TL", "Periodo de desplazamiento constante", "2.4·{Fd}")
def TL(Fd: Ratio) -> Time:
    return 2.4 * Fd


@rule(ds("3.3.2"), "TL", "Periodo de desplazamiento constante (suelos D y E)", "min(2.4·{Fd}, 4 s)")
def TL_soft_soil(Fd: Ratio) -> Time:
    return min(2.4 * Fd, 4.0)


@rule(ds("3.3.1"), "Sa,máx", "Aceleración de la meseta", "{eta}·{Z}·{Fa}")
def plateau(eta: Ratio, Z: Spectral, Fa: Ratio) -> Spectral:
    return eta * Z * Fa


@rule(ds("3.3.1"), "Sa", "Aceleración espectral elástica", "{eta}·{Z}·{Fa}·({Tc}/max({T}, {Tc}))^{r}")
def Sa(eta: Ratio, Z: Spectral, Fa: Ratio, Tc: Time, T: Time, r: Ratio) -> Spectral:
    return eta * Z * Fa * math.pow(Tc / max(T, Tc), r)


@rule(ds("6.3.2"), "fr", "Factor de reducción del espectro", "{I}/({R}·{phi_P}·{phi_E})")
def reduction(I: Ratio, R: Ratio, phi_P: Ratio, phi_E: Ratio) -> Ratio:
    return I / (R * phi_P * phi_E)


@rule(ds("6.3.2"), "FE", "Factor de escala con el espectro elástico", "{I}·{g}/({R}·{phi_P}·{phi_E})")
def scale_factor(I: Ratio, R: Ratio, phi_P: Ratio, phi_E: Ratio, g: Acceleration = GRAVITY) -> Acceleration:
    return g * reduction(I, R, phi_P, phi_E)


@dataclass(frozen=True)
class Spectrum:
    """The short-period ramp is only for the higher modes of a dynamic analysis."""

    site: Site
    reduction: float = 1.0

    @property
    def eta(self) -> float:
        return ETA[self.site.region]

    @property
    def r(self) -> float:
        return 1.5 if self.site.soil == "E" else 1.0

    @property
    def TL_rule(self) -> Rule[[float]]:
        return TL_soft_soil if self.site.soil in ("D", "E") else TL

    @cached_property
    def corners(self) -> tuple[float, float, float]:
        """To, Tc and TL."""
        factors = self.site.factors
        return To(*factors), Tc(*factors), self.TL_rule(factors[1])

    def Sa(self, T: float, ramp: bool = False) -> float:
        start, end, _ = self.corners
        Z, Fa = self.site.Z, self.site.factors[0]
        if ramp and start > T:
            return Z * Fa * (1 + (self.eta - 1) * T / start)
        return Sa(self.eta, Z, Fa, end, T, self.r)

    def Sa_design(self, T: float, ramp: bool = False) -> float:
        return self.reduction * self.Sa(T, ramp)

    def Sd(self, T: float, ramp: bool = False) -> float:
        T = min(T, self.corners[2])
        return displacement(self.Sa(T, ramp), T)
