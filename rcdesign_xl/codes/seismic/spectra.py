"""The periods at which a spectrum is tabulated and drawn."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Protocol

from rcdesign_xl.calculation import Calculation, Row
from rcdesign_xl.units import GRAVITY

_CHART_END = 4.0
_BETWEEN_ROWS = 7e-4  # the error allowed to a workbook that interpolates in the table


class Spectrum(Protocol):
    """In g, and mm. A code with no short-period `ramp` ignores it."""

    @property
    def corners(self) -> Sequence[float]: ...
    def Sa(self, T: float, ramp: bool = False) -> float: ...
    def Sa_design(self, T: float, ramp: bool = False) -> float: ...
    def Sd(self, T: float, ramp: bool = False) -> float: ...


def displacement(Sa: float, T: float) -> float:
    return Sa * GRAVITY * (T / (2 * math.pi)) ** 2


def periods(spectrum: Spectrum, per_second: int) -> list[float]:
    """Evenly to 4 s and more widely to 10 s, with the spectrum's corners exactly."""
    grid = [i / per_second for i in range(int(_CHART_END * per_second))]
    grid += [_CHART_END + i * 10 / per_second for i in range(6 * per_second // 10 + 1)]
    corners = set(spectrum.corners)
    return sorted(corners | {T for T in grid if all(abs(T - corner) > 1e-4 for corner in corners)})


def drawn_periods(spectrum: Spectrum) -> list[float]:
    return [T for T in periods(spectrum, per_second=30) if T <= _CHART_END]


def refined(spectrum: Spectrum, coarse: Sequence[float]) -> list[float]:
    """With rows added where the spectrum is no power of T, as SpectrumTable.bas takes it to be between two."""

    def between(low: float, high: float) -> list[float]:
        middle = math.sqrt(low * high) if low else high / 4
        for curve in (spectrum.Sa, spectrum.Sa_design):
            guess = math.sqrt(curve(low) * curve(high)) if low else (3 * curve(low) + curve(high)) / 4
            # From zero, Sd is extrapolated as a power, which only a nearly level first step allows.
            if abs(guess / curve(middle) - 1) > _BETWEEN_ROWS or (
                not low and abs(curve(high) / curve(0) - 1) > 0.005
            ):
                middle = float(f"{middle:.3g}")
                return [*between(low, middle), *between(middle, high)] if low < middle < high else [high]
        return [high]

    return [coarse[0], *(T for low, high in pairwise(coarse) for T in between(low, high))]


def ordinates(spectrum: Spectrum, T: float) -> Row:
    ramped = spectrum.Sa(T, ramp=True)
    return {
        "T": T,
        "Sa": spectrum.Sa(T),
        "Sa_diseno": spectrum.Sa_design(T),
        "Sa_rampa": ramped,
        "Sd": spectrum.Sd(T),
    }


def record_with_ramp(calc: Calculation, spectrum: Spectrum) -> None:
    """The table and the three curves of a code that has a short-period ramp."""
    calc.note("La rampa de periodos cortos es solo para modos superiores, nunca para el cortante basal.")
    calc.tables["tabla"] = [ordinates(spectrum, T) for T in periods(spectrum, per_second=10)]
    drawn = drawn_periods(spectrum)
    calc.curves["elastico"] = [(T, spectrum.Sa(T)) for T in drawn]
    calc.curves["reducido"] = [(T, spectrum.Sa_design(T)) for T in drawn]
    calc.curves["subida"] = [(T, spectrum.Sa(T, ramp=True)) for T in (0.0, spectrum.corners[0])]
