"""A section: its outline, bars and materials."""

import copy
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Vertex = tuple[float, float]

_TOUCHING = 1e-6  # mm
_CIRCLE_SIDES = 64


class ImpossibleSection(ValueError):
    """The message is Spanish. `bar` is the index of a bar at fault, if one is."""

    def __init__(self, message: str, bar: int | None = None) -> None:
        super().__init__(message)
        self.bar = bar


@dataclass(frozen=True)
class Material:
    """A rectangular stress block, and elastic-plastic steel."""

    fc: float
    fy: float
    beta1: float
    Es: float = 200_000.0
    eps_cu: float = 0.003
    block: float = 0.85


class Bar(NamedTuple):
    x: float
    y: float
    diameter: float

    @classmethod
    def of_area(cls, x: float, y: float, area: float) -> "Bar":
        return cls(x, y, math.sqrt(4 * area / math.pi))


def rectangle(b: float, h: float) -> list[Vertex]:
    """Centred on the origin, with `b` along X."""
    return [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)]


def circle(diameter: float) -> list[Vertex]:
    """A polygon of the circle's area, centred on the origin, with a side square to each axis."""
    step = 2 * math.pi / _CIRCLE_SIDES
    radius = diameter / 2 * math.sqrt(step / math.sin(step))
    return [
        (radius * math.cos(a), radius * math.sin(a)) for a in ((i + 0.5) * step for i in range(_CIRCLE_SIDES))
    ]


def crosses_itself(outline: Sequence[Vertex]) -> bool:
    """Sides that only touch do not cross, so a hole may be reached through a slit."""
    start = np.array(outline, dtype=float)
    edge = np.roll(start, -1, axis=0) - start

    def side_of(points: Array) -> Array:
        to = points - start[:, None]
        turn = edge[:, None, 0] * to[..., 1] - edge[:, None, 1] * to[..., 0]
        return np.asarray(np.sign(turn) * (np.abs(turn) > _TOUCHING))

    straddles = side_of(start) * side_of(start + edge) < 0
    return bool((straddles & straddles.T).any())


class Section:
    """Holds its coordinates from the gross centroid, the outline anticlockwise and closed."""

    def __init__(
        self, outline: Sequence[Vertex], bars: Sequence[Bar], material: Material, *, check_fit: bool = True
    ) -> None:
        """`check_fit` is off for steel that is lumped in layers, or whose spacing is checked elsewhere."""
        if len(outline) < 3 or not bars:
            raise ImpossibleSection("La sección necesita al menos tres vértices y una varilla.")
        if check_fit and crosses_itself(outline):
            raise ImpossibleSection("El contorno se cruza a sí mismo: escriba los vértices en orden.")
        first = np.array(outline[0], dtype=float)
        ring = np.array([*outline, outline[0]], dtype=float) - first
        cross = ring[:-1, 0] * ring[1:, 1] - ring[1:, 0] * ring[:-1, 1]
        signed_area = float(cross.sum()) / 2
        if abs(signed_area) < _TOUCHING:
            raise ImpossibleSection("El contorno de la sección no encierra un área.")
        offset = cross @ (ring[:-1] + ring[1:]) / (6 * signed_area)
        self.material = material
        self.Ag = abs(signed_area)
        self.centroid: Array = first + offset
        self.ring: Array = (ring if signed_area > 0 else ring[::-1]) - offset
        self.bar_xy: Array = np.array([(bar.x, bar.y) for bar in bars], dtype=float) - self.centroid
        self.bar_radius: Array = np.array([bar.diameter / 2 for bar in bars], dtype=float)
        self.bar_area: Array = math.pi * self.bar_radius**2
        self.Ast = float(self.bar_area.sum())
        if check_fit:
            self._require_fit()

    def with_yield(self, fy: float) -> "Section":
        other = copy.copy(self)
        other.material = replace(self.material, fy=fy)
        return other

    def with_each(self, sets: Sequence[Sequence[tuple[float, float, float]]], copies: int) -> "Section":
        """A stack of sections, a set of bars to each row, for `Bending.state`. Bars of no area fill short rows."""
        bars = np.zeros((len(sets), max(map(len, sets)), 3))
        bars[..., :2] = self.centroid
        for row, each in zip(bars, sets, strict=True):
            row[: len(each)] = np.fromiter(chain.from_iterable(each), float).reshape(-1, 3)
        bars, stack = np.tile(bars, (copies, 1, 1)), copy.copy(self)
        stack.bar_xy, stack.bar_radius = (
            bars[..., :2] - self.centroid,
            np.maximum(bars[..., 2] / 2, _TOUCHING),
        )
        stack.bar_area = math.pi * stack.bar_radius**2
        return stack

    def _require_fit(self) -> None:
        start, edge = self.ring[:-1], np.diff(self.ring, axis=0)
        to_bar = self.bar_xy[:, None] - start
        along = np.clip((to_bar * edge).sum(2) / np.maximum((edge**2).sum(1), _TOUCHING), 0, 1)
        to_face = np.linalg.norm(to_bar - along[..., None] * edge, axis=2).min(1)
        bearings = np.arctan2(*(self.ring - self.bar_xy[:, None]).T[::-1])
        winding = ((np.diff(bearings, axis=0) + math.pi) % (2 * math.pi) - math.pi).sum(0)
        # A loop of the outline that runs the other way, or twice round, winds otherwise too.
        outside = (np.abs(winding - 2 * math.pi) > math.pi) | (to_face < self.bar_radius - _TOUCHING)
        if outside.any():
            raise ImpossibleSection("Hay varillas fuera del hormigón.", int(outside.argmax()))
        gaps = (
            np.linalg.norm(self.bar_xy[:, None] - self.bar_xy, axis=2)
            - self.bar_radius
            - self.bar_radius[:, None]
        )
        np.fill_diagonal(gaps, 0)
        if gaps.min() < -_TOUCHING:
            raise ImpossibleSection(
                "Hay varillas que se superponen: no caben en la sección.", int(gaps.min(1).argmin())
            )
