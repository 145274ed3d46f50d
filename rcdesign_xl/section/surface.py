"""Where the ray from the origin through a load meets the section's strength surface."""

import math
from functools import cached_property

import numpy as np

from rcdesign_xl.section.geometry import Array, Section
from rcdesign_xl.section.response import LEAST_SHARE, MOST_SHARE, Bending, State
from rcdesign_xl.section.roots import Indices, find_roots

_TURNS = np.linspace(0, 2 * math.pi, 24, endpoint=False)
_SHARES = np.concatenate(([0.005, 0.02], np.linspace(0.045, 0.62, 20)))
_ALIGNED = 1e-9  # radians between the ray and the point found
_NEWTON_STEPS = 14
_NUDGE = 1e-7
_CHUNK = 2048


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.maximum(np.sqrt((vectors * vectors).sum(-1, keepdims=True)), 1e-300))


def _dot(a: Array, b: Array) -> Array:
    return np.asarray((a * b).sum(-1))


class Surface:
    """Works in forces scaled to the section's size, and in a `turn` that is the angle on a square of it."""

    def __init__(self, section: Section) -> None:
        self._section = section
        self._width, self._depth = np.ptp(section.ring, axis=0)
        material = section.material
        squash = material.block * material.fc * section.Ag + material.fy * section.Ast
        self._scale = np.array([1, 5 / self._depth, 5 / self._width]) / squash

    def _state(self, turn: Array, share: Array) -> State:
        bending = Bending(self._section, np.arctan2(np.sin(turn) * self._width, np.cos(turn) * self._depth))
        return bending.state(bending.depth_of(share))

    def _point(self, turn: Array, share: Array) -> Array:
        found = self._state(turn, share)
        return np.asarray(np.stack((found.P, found.Mx, found.My), axis=1) * self._scale)

    @cached_property
    def _mesh(self) -> tuple[Array, Array, Array]:
        turn, share = (grid.ravel() for grid in np.meshgrid(_TURNS, _SHARES))
        return turn, share, _unit(self._point(turn, share))

    @cached_property
    def _poles(self) -> Array:
        """Pure tension and pure compression."""
        return _unit(self._point(np.zeros(2), np.array([LEAST_SHARE, MOST_SHARE])))

    def along(self, loads: Array, ceiling: float = math.inf) -> State:
        """Each row of `loads` is P, Mx and My, not all zero. A point well above `ceiling` is found roughly."""
        rays = _unit(loads * self._scale)
        parts = [
            self._solve(rays[i : i + _CHUNK], ceiling * self._scale[0]) for i in range(0, len(rays), _CHUNK)
        ]
        return self._state(*np.concatenate(parts, axis=1))

    def _solve(self, rays: Array, ceiling: float) -> Array:
        turns, shares, directions = self._mesh
        nearest = (rays @ directions.T).argmax(1)
        found = np.stack((turns[nearest], shares[nearest]))
        tension, compression = (pole - _dot(rays, pole)[:, None] * rays for pole in self._poles)
        axial = np.minimum(
            *(np.linalg.norm(rays - pole, axis=1) for pole in self._poles)
        ) < 1e-7  # fmt: skip
        found[1, axial] = np.where(rays[axial, 0] > 0, MOST_SHARE, LEAST_SHARE)
        # A plane through the ray that has one pole on each side, so that every meridian crosses it.
        normal = _unit(_unit(compression) - _unit(tension))
        frames = np.stack((rays, normal, np.cross(rays, normal)), axis=1)
        unsolved = self._newton(frames, found, np.flatnonzero(~axial), ceiling)
        if unsolved.size:
            found[:, unsolved] = self._bracketed(frames[unsolved])
        return found

    def _newton(self, frames: Array, found: Array, which: Indices, ceiling: float) -> Indices:
        """Improves `found` in place, and returns the rays that it could not settle."""
        for _ in range(_NEWTON_STEPS):
            if not which.size:
                break
            turn, share = found[:, which]
            points = self._point(
                np.concatenate((turn, turn + _NUDGE, turn)), np.concatenate((share, share, share + _NUDGE))
            ).reshape(3, -1, 3)
            local = np.einsum("nij,knj->kin", frames[which], points)
            miss, by_turn, by_share = local[:, 1:] / np.maximum(local[:, :1], 1e-9)
            by_turn, by_share = (by_turn - miss) / _NUDGE, (by_share - miss) / _NUDGE
            error = np.hypot(*miss)
            settled = (error < _ALIGNED) | ((error < 0.01) & (points[0, :, 0] > 1.05 * ceiling))
            determinant = by_turn[0] * by_share[1] - by_turn[1] * by_share[0]
            determinant[np.abs(determinant) < 1e-12] = np.inf
            d_turn = (miss[1] * by_share[0] - miss[0] * by_share[1]) / determinant
            d_share = (miss[0] * by_turn[1] - miss[1] * by_turn[0]) / determinant
            damping = np.maximum(np.maximum(np.abs(d_turn) / 0.3, np.abs(d_share) / 0.06), 1)
            moved = np.stack((turn + d_turn / damping, np.clip(share + d_share / damping, share / 4, 0.95)))
            which = which[~settled]
            found[:, which] = moved[:, ~settled]
        return which

    def _crossing(self, turn: Array, normal: Array) -> Array:
        """The share at which each meridian crosses its plane."""

        def side(share: Array, which: Indices) -> Array:
            return _dot(self._point(turn[which], share), normal[which])

        everything = np.arange(len(turn))
        low, high = np.full(len(turn), LEAST_SHARE), np.full(len(turn), MOST_SHARE)
        return find_roots(side, low, high, side(low, everything), side(high, everything), 1e-12)

    def _bracketed(self, frames: Array) -> Array:
        """Slow but sure: follow the curve that the plane cuts from the surface, round to the ray."""

        def bearing(turn: Array, which: Indices) -> Array:
            point = self._point(turn, self._crossing(turn, frames[which, 1]))
            return np.asarray(np.arctan2(_dot(point, frames[which, 2]), _dot(point, frames[which, 0])))

        rows = np.arange(len(frames))
        here = bearing(np.tile(_TURNS, len(rows)), np.repeat(rows, len(_TURNS))).reshape(len(rows), -1)
        after = np.roll(here, -1, axis=1)
        # The bearing changes sign twice: through the ray, and by a jump on the far side.
        start = np.where(here * after <= 0, np.abs(here - after), np.inf).argmin(1)
        brackets = _TURNS[start], _TURNS[start] + _TURNS[1], here[rows, start], after[rows, start]
        turn = find_roots(bearing, *brackets, _ALIGNED)
        return np.stack((turn, self._crossing(turn, frames[:, 1])))
