"""The forces on a section whose extreme fibre is at the crushing strain."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rcdesign_xl.section.geometry import Array, Section
from rcdesign_xl.section.roots import Indices, find_root, find_roots

RIGHT, TOP, LEFT, BOTTOM = 0.0, math.pi / 2, math.pi, 3 * math.pi / 2

# A `share` runs from 0 (pure tension) to 1 (pure compression), as c runs from 0 to infinity.
LEAST_SHARE, MOST_SHARE = 1e-10, 1 - 1e-10
_FEW = 4
_SHARES = np.concatenate(([LEAST_SHARE], np.linspace(0.01, 0.7, 38), [0.75, 0.85, MOST_SHARE]))


@dataclass(frozen=True)
class State:
    """One entry for each neutral axis."""

    angle: Array
    c: Array
    P: Array
    Mx: Array
    My: Array
    eps_t: Array  # of the bar farthest from the compressed fibre, positive in tension

    @property
    def M(self) -> Array:
        """The moment about the neutral axis' direction, positive when it compresses the `angle` side."""
        return np.asarray(self.Mx * np.sin(self.angle) + self.My * np.cos(self.angle))


@dataclass(frozen=True)
class Breakdown:
    """One neutral axis, bar by bar. The concrete's force is net of what the bars displace."""

    a: float
    concrete: float
    depth: Array
    strain: Array
    stress: Array
    force: Array


def _summed(by_bar: Array, weights: Array) -> Array:
    """`weights` is the same for every row, or has a row for each."""
    return np.asarray(by_bar @ weights if weights.ndim == 1 else np.einsum("ij,ij->i", by_bar, weights))


class Bending:
    """A section turned so that its compressed side is up, for one angle or for one angle to a row."""

    def __init__(self, section: Section, angle: ArrayLike) -> None:
        self.section = section
        self.angle: Array = np.atleast_1d(np.asarray(angle, dtype=float))
        self._cos, self._sin = np.cos(self.angle), np.sin(self.angle)
        up = np.array((self._cos, self._sin))
        # Transposed, so that the angles run along memory: NumPy is slow over many short rows.
        heights = (section.ring @ up).T
        self.top: Array = heights.max(1)
        self.height: Array = self.top - heights.min(1)
        self._ring_depth = self.top[:, None] - heights
        self._ring_across = (section.ring @ np.array((-self._sin, self._cos))).T
        rise = heights[:, 1:] - heights[:, :-1]
        run = self._ring_across[:, 1:] - self._ring_across[:, :-1]
        self._slope = run / np.where(np.abs(rise) > 1e-9, rise, np.inf)
        self.bar_depth: Array = self.top[:, None] - (
            (section.bar_xy @ up).T
            if section.bar_xy.ndim == 2
            else np.einsum("ki,ijk->ij", up, section.bar_xy)
        )

    def depth_of(self, share: Array) -> Array:
        return self.height * share / (1 - share)

    def _block_edges(self, a: Array) -> tuple[Array, Array, Array, Array]:
        """Each edge cut to the stress block, measured from its lower limit, so that the cut adds nothing."""
        above = a[:, None] - self._ring_depth
        inside = np.maximum(above, 0)
        moved = inside - above
        start = self._ring_across[:, :-1] + self._slope * moved[:, :-1]
        end = self._ring_across[:, 1:] + self._slope * moved[:, 1:]
        return inside[:, :-1], inside[:, 1:], start, end

    def _bars(self, c: Array, a: Array) -> tuple[Array, Array, Array]:
        """Each bar's stress, the share of it inside the block, and the half chord where the block cuts it."""
        material = self.section.material
        crushing = material.Es * material.eps_cu
        stress = np.minimum(
            np.maximum(crushing - (crushing / c)[:, None] * self.bar_depth, -material.fy), material.fy
        )
        cut = np.minimum(np.maximum((a[:, None] - self.bar_depth) / self.section.bar_radius, -1), 1)
        chord = np.sqrt(1 - cut * cut)
        return stress, 0.5 + (cut * chord + np.arcsin(cut)) / math.pi, chord

    def eps_t(self, c: Array) -> Array:
        return np.asarray(self.section.material.eps_cu * (self.bar_depth.max(1) / c - 1))

    def _block_depth(self, c: Array) -> Array:
        return np.minimum(self.section.material.beta1 * c, self.height)

    def axial(self, c: Array) -> Array:
        material, a = self.section.material, self._block_depth(c)
        u0, u1, v0, v1 = self._block_edges(a)
        stress, covered, _ = self._bars(c, a)
        block = material.block * material.fc
        area = ((u0 + u1) * (v1 - v0)).sum(1) / 2
        return np.asarray(block * area + (stress - block * covered) @ self.section.bar_area)

    def depth_at(self, P: float) -> float:
        """The c of one load, for one angle. It is `axial` on plain numbers, where arrays cost more than the sums."""
        material, height = self.section.material, self.height.item()
        block, crushing, fy = material.block * material.fc, material.Es * material.eps_cu, material.fy
        depth, across = self._ring_depth[0].tolist(), self._ring_across[0].tolist()
        edges = [
            each
            for each in zip(depth, depth[1:], across, across[1:], self._slope[0].tolist(), strict=False)
            if each[2] != each[3]
        ]
        layers = Counter(
            zip(self.bar_depth[0].round(9).tolist(), self.section.bar_radius.tolist(), strict=True)
        )
        bars = [(y, radius, count * math.pi * radius * radius) for (y, radius), count in layers.items()]

        def excess(share: float) -> float:
            c = height * share / (1 - share)
            a, concrete, steel = min(material.beta1 * c, height), 0.0, 0.0
            for y0, y1, v0, v1, slope in edges:
                u0, u1 = a - y0, a - y1
                if u0 > 0 and u1 > 0:
                    concrete += (u0 + u1) * (v1 - v0) / 2
                elif u0 > 0 or u1 > 0:
                    concrete += (u0 * (v1 - slope * u1 - v0) if u0 > 0 else u1 * (v1 - v0 + slope * u0)) / 2
            for y, radius, area in bars:
                stress, cut = crushing * (1 - y / c), (a - y) / radius
                steel += area * (fy if stress > fy else -fy if stress < -fy else stress)
                if cut > -1:
                    concrete -= area * (
                        1 if cut >= 1 else 0.5 + (cut * math.sqrt(1 - cut * cut) + math.asin(cut)) / math.pi
                    )
            return block * concrete + steel - P

        middle = excess(0.25)
        end = LEAST_SHARE if middle > 0 else MOST_SHARE
        share = find_root(excess, end, 0.25, excess(end), middle, 1e-11 * block * self.section.Ag)
        return height * share / (1 - share)

    def state(self, c: Array) -> State:
        section, a = self.section, self._block_depth(c)
        block = section.material.block * section.material.fc
        u0, u1, v0, v1 = self._block_edges(a)
        run, both = v1 - v0, u0 + u1
        area = (both * run).sum(1) / 2
        up = ((both * both - u0 * u1) * run).sum(1) / 6 + area * (self.top - a)
        across = ((both * (v0 + v1) + u0 * v0 + u1 * v1) * run).sum(1) / 6
        stress, covered, chord = self._bars(c, a)
        up -= _summed(chord * chord * chord, section.bar_radius * section.bar_area) * (2 / 3 / math.pi)
        forces = (stress - block * covered) * section.bar_area
        steel = [_summed(forces, section.bar_xy[..., axis]) for axis in (0, 1)]
        return State(
            self.angle + np.zeros_like(area),
            c,
            block * area + forces.sum(1),
            block * (up * self._sin + across * self._cos) + steel[1],
            block * (up * self._cos - across * self._sin) + steel[0],
            self.eps_t(c),
        )


def state(section: Section, c: ArrayLike, angle: ArrayLike) -> State:
    depths, angles = np.atleast_1d(np.asarray(c, dtype=float)), np.asarray(angle, dtype=float)
    depths = np.broadcast_to(depths, np.broadcast_shapes(depths.shape, angles.shape))
    return Bending(section, angles).state(np.clip(depths, 1e-9, 1e15))


def at_axial(section: Section, P: ArrayLike, angle: float) -> State:
    """The states with these axial forces. A force beyond the section's strength gets the nearest end."""
    bending, wanted = Bending(section, angle), np.atleast_1d(np.asarray(P, dtype=float))
    if len(wanted) <= _FEW:
        return bending.state(np.array([bending.depth_at(each) for each in wanted.tolist()]))
    table = bending.axial(bending.depth_of(_SHARES))
    upper, tolerance = table[1:-1].searchsorted(wanted) + 1, 1e-11 * (table[-1] - table[0])

    def excess(share: Array, which: Indices) -> Array:
        return np.asarray(bending.axial(bending.depth_of(share)) - wanted[which])

    brackets = _SHARES[upper - 1], _SHARES[upper], table[upper - 1] - wanted, table[upper] - wanted
    return bending.state(bending.depth_of(find_roots(excess, *brackets, tolerance)))


def around(
    section: Section, P: float, angles: Array, factor: Callable[[Array], Array] = np.ones_like
) -> State:
    """For each angle, the state whose axial force, times `factor(eps_t)`, is P."""
    bending, shares, every = Bending(section, angles), np.full(len(angles), 0.3), np.arange(len(angles))

    def excess(share: Array, which: Indices) -> Array:
        shares[which] = share
        c = bending.depth_of(shares)
        return np.asarray((factor(bending.eps_t(c)) * bending.axial(c))[which] - P)

    middle = shares.copy()
    at_middle = excess(middle, every)
    end = np.where(at_middle > 0, LEAST_SHARE, MOST_SHARE)
    tolerance = 1e-11 * section.material.fc * section.Ag
    found = find_roots(excess, end, middle, excess(end, every), at_middle, tolerance)
    return bending.state(bending.depth_of(found))


def breakdown(section: Section, c: float, angle: float) -> Breakdown:
    bending, material = Bending(section, angle), section.material
    depth = bending.bar_depth[0]
    strain = material.eps_cu * (1 - depth / c)
    stress = np.clip(material.Es * strain, -material.fy, material.fy)
    force = stress * section.bar_area
    concrete = float(bending.axial(np.array([c]))[0] - force.sum())
    return Breakdown(
        min(material.beta1 * c, float(bending.height[0])), concrete, depth, strain, stress, force
    )
