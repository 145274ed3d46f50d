"""Shear and moment along a span that carries gravity and has reached its probable end moments."""

from dataclasses import dataclass
from itertools import pairwise

from rcdesign_xl.design.beam.inputs import ShearDiagram


def uniform(wu: float, ln: float) -> ShearDiagram:
    return (0.0, wu * ln / 2), (ln, -wu * ln / 2)


def within_span(diagram: ShearDiagram, ln: float) -> ShearDiagram:
    """Rounding must not leave an end's reaction, or a load at the face, out of the span."""
    return tuple((min(max(x, 0), ln), V) for x, V in diagram)


def mirrored(diagram: ShearDiagram, ln: float) -> ShearDiagram:
    """As seen from the right end."""
    return tuple((ln - x, -V) for x, V in reversed(diagram))


def between(diagram: ShearDiagram, start: float, end: float) -> ShearDiagram:
    """That stretch, with both sides of a point load at its edge. Past its ends the diagram stays level."""
    points = [(x, V) for x, V in diagram if start <= x <= end]
    if not points or points[0][0] > start:
        points.insert(0, (start, _at(diagram, start)))
    if points[-1][0] < end:
        points.append((end, _at(diagram, end)))
    return tuple(points)


def _at(diagram: ShearDiagram, x: float) -> float:
    for (x0, V0), (x1, V1) in pairwise(diagram):
        if x0 <= x < x1:
            return V0 + (V1 - V0) * (x - x0) / (x1 - x0)
    return diagram[0 if x < diagram[0][0] else -1][1]


def largest(diagram: ShearDiagram, start: float, end: float) -> float:
    return max(V for _, V in between(diagram, start, end))


def _area(diagram: ShearDiagram, start: float, end: float) -> float:
    return sum((x1 - x0) * (V0 + V1) / 2 for (x0, V0), (x1, V1) in pairwise(between(diagram, start, end)))


@dataclass(frozen=True)
class Sway:
    """One sense of the earthquake. Its x runs from the end whose top it puts in tension."""

    ln: float
    hogging: float  # Mpr at x = 0
    sagging: float  # at x = ℓn
    gravity: ShearDiagram
    least_gravity: ShearDiagram

    @property
    def Vp(self) -> float:
        return (self.hogging + self.sagging) / self.ln

    def moment(self, x: float) -> float:
        """Sagging. A diagram that only bounds the shear does not close, so the larger side is taken."""
        simple = max(_area(self.gravity, 0, x), -_area(self.gravity, x, self.ln))
        return simple - self.hogging + self.Vp * x

    def peaks(self) -> list[float]:
        """Where the shear turns negative."""
        shear = [(x, V + self.Vp) for x, V in self.gravity]
        return [x0 + (x1 - x0) * V0 / (V0 - V1) for (x0, V0), (x1, V1) in pairwise(shear) if V0 >= 0 > V1]
