"""The four curves."""

from dataclasses import dataclass

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.ntc17 import rules
from rcdesign_xl.codes.seismic.spectra import displacement


@dataclass(frozen=True)
class Spectrum:
    """Its rising branch belongs to every curve, so there is no `ramp` to choose."""

    a0: float
    c: float
    Ta: float
    Tb: float
    k: float
    Ts: float = 0.0
    I: float = 1.0
    Q: float = 1.0
    regularity: float = 1.0
    k1: float = 1.0
    R0: float = 1.0

    @property
    def corners(self) -> list[float]:
        """With the period at which Q' leaves its floor of 1, if it has one."""
        gain = (self.Q - 1) * self.k**-0.5
        leaves = self.Ta * (1 / self.regularity - 1) / gain if gain else 0.0
        return [leaves, self.Ta, self.Tb] if 0 < leaves < self.Ta else [self.Ta, self.Tb]

    def reductions(self, T: float, calc: Calculation | None = None, place: str = "") -> tuple[float, float]:
        """Q' and R."""
        calc = Calculation() if calc is None else calc
        p = calc.step(rules.p.at(place), self.k, self.Tb, T) if self.Tb < T else 1.0
        Q_reduced = calc.step(rules.Q_reduced.at(place), self.regularity, self.Q, self.k, p, self.Ta, T)
        return Q_reduced, calc.step(rules.R.at(place), self.k1, self.R0, self.Ta, T)

    def Sa(self, T: float, ramp: bool = False) -> float:
        return rules.elastic(self.I, self.a0, self.c, self.Ta, self.Tb, rules.p(self.k, self.Tb, T), T)

    def Sa_design(self, T: float, ramp: bool = False) -> float:
        Q_reduced, R = self.reductions(T)
        return self.Sa(T) / (Q_reduced * R)

    def collapse(self, T: float) -> float:
        return self.Sa_design(T) * self.Q * self.reductions(T)[1]

    def frequent(self, T: float) -> float:
        return self.Sa(T) * rules.Ks(self.Ts)

    def Sd(self, T: float, ramp: bool = False) -> float:
        return displacement(self.Sa(T), T)
