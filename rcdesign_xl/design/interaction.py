"""A section's strength under axial load and bending, by ACI 318-19.

`side` is the compressed side: `section.TOP` or `BOTTOM` for Mx, `RIGHT` or `LEFT` for My.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from rcdesign_xl.calculation import Calculation, Row
from rcdesign_xl.codes.aci318_19 import strength as aci
from rcdesign_xl.drawing import Point
from rcdesign_xl.section import Bar, Material, Section, State, at_axial, state
from rcdesign_xl.section.geometry import Array, Vertex
from rcdesign_xl.section.response import Bending
from rcdesign_xl.section.surface import Surface

DIAGRAM_POINTS = 130  # the most in a closed curve of `Interaction.diagram`
_POINTS_PER_BRANCH = 48


def aci_section(
    outline: Sequence[Vertex], bars: Sequence[Bar], fc: float, fy: float, *, check_fit: bool = True
) -> Section:
    return Section(outline, bars, Material(fc, fy, aci.beta1(fc), aci.ES, aci.EPS_CU), check_fit=check_fit)


@lru_cache(maxsize=512)  # a building's members share a few sections
def interaction_for(
    outline: tuple[Vertex, ...], bars: tuple[Bar, ...], fc: float, fy: float
) -> "Interaction":
    """For bars whose fit has been checked."""
    return Interaction(aci_section(outline, bars, fc, fy, check_fit=False))


@dataclass(frozen=True)
class Ratios:
    """For each load, demand over design strength along its ray from the origin, and the φ used."""

    ratio: Array
    phi: Array


@dataclass(frozen=True)
class ControlPoint:
    name: str
    c: float | None
    eps_t: float | None
    phi: float
    Pn: float
    Mn: float
    phi_Pn: float  # cut at the cap
    phi_Mn: float

    @property
    def row(self) -> Row:
        strengths = {"Pn": self.Pn, "Mn": self.Mn, "phiPn": self.phi_Pn, "phiMn": self.phi_Mn}
        return {"punto": self.name, "c": self.c, "et": self.eps_t, "phi": self.phi, **strengths}


@dataclass(frozen=True)
class Diagram:
    """Closed curves of (M, P): the branch of the side asked for, then the opposite one with M negative."""

    nominal: list[Point]
    design: list[Point]
    probable: list[Point]


class Interaction:
    def __init__(self, section: Section, *, spiral: bool = False) -> None:
        self.section, material = section, section.material
        self.phi_c = aci.PHI_SPIRAL if spiral else aci.PHI_TIED
        self.cap = aci.CAP_SPIRAL if spiral else aci.CAP_TIED
        self.eps_ty = aci.eps_ty(material.fy, material.Es)
        self.Po = aci.Po(material.fc, section.Ag, section.Ast, aci.compression_yield(material.fy))
        self.max_design_axial = aci.max_design_axial(self.phi_c, self.cap, self.Po)
        self.Pnt = aci.Pnt(material.fy, section.Ast)
        self._pure_bending: dict[float, State] = {}

    def record_axial_strengths(self, calc: Calculation) -> None:
        section, material = self.section, self.section.material
        calc.step(aci.beta1, material.fc)
        calc.step(aci.Po, material.fc, section.Ag, section.Ast, aci.compression_yield(material.fy))
        calc.step(aci.max_design_axial, self.phi_c, self.cap, self.Po)
        calc.step(aci.Pnt, material.fy, section.Ast)

    @cached_property
    def _probable(self) -> Section:
        return self.section.with_yield(aci.OVERSTRENGTH * self.section.material.fy)

    @cached_property
    def _surface(self) -> Surface:
        return Surface(self.section)

    def phi(self, eps_t: Array) -> Array:
        return aci.phi_array(eps_t, self.eps_ty, self.phi_c)

    def nominal(self, P: ArrayLike, side: float) -> State:
        """Its `c` and `M` at each axial load, with the neutral axis square to `side`."""
        return at_axial(self.section, P, side)

    def pure_bending(self, side: float) -> State:
        if side not in self._pure_bending:
            self._pure_bending[side] = self.nominal(0, side)
        return self._pure_bending[side]

    def Mn(self, P: ArrayLike, side: float) -> Array:
        """Zero for a load that the section cannot carry."""
        return _moment(self.section, P, side)

    def Mpr(self, P: ArrayLike, side: float) -> Array:
        return _moment(self._probable, P, side)

    def largest_Mpr(self, least_P: float, most_P: float, side: float) -> tuple[float, float]:
        """The largest probable moment over a range of axial load, and the load at which it occurs."""
        bending = Bending(self._probable, side)
        low, high = at_axial(self._probable, [least_P, most_P], side).c
        high = max(min(high, 2 * float(bending.height[0])), low)
        for _ in range(3):
            found = bending.state(np.linspace(low, high, 49))
            best = int(found.M.argmax())
            if best in (0, 48):
                break
            low, high = found.c[best - 1], found.c[best + 1]
        return max(float(found.M[best]), 0.0), min(max(float(found.P[best]), least_P), most_P)

    def ratios(self, P: ArrayLike, Mx: ArrayLike, My: ArrayLike, *, rough: bool = False) -> Ratios:
        """`rough` is for screening many loads: good to half a percent, and several times quicker."""
        loads = np.stack(
            np.broadcast_arrays(*(np.atleast_1d(np.asarray(v, dtype=float)) for v in (P, Mx, My))), axis=1
        )
        ratio, phi = np.zeros(len(loads)), np.full(len(loads), aci.PHI_TENSION)
        loaded = np.flatnonzero(loads.any(axis=1))
        if loaded.size:
            loads = loads[loaded]
            found = self._surface.along(loads, self.cap * self.Po, rough=rough)
            arm = math.sqrt(self.section.Ag)
            demand = np.hypot(loads[:, 0] * arm, np.hypot(loads[:, 1], loads[:, 2]))
            reduction = self.phi(found.eps_t)
            on_surface = demand / (reduction * np.hypot(found.P * arm, np.hypot(found.Mx, found.My)))
            on_cap = loads[:, 0] / self.max_design_axial
            ratio[loaded] = np.maximum(on_surface, on_cap)
            phi[loaded] = np.where(on_cap > on_surface, self.phi_c, reduction)
        return Ratios(ratio, phi)

    def _control_depths(self, side: float) -> dict[str, float]:
        dt = float(Bending(self.section, side).bar_depth.max())
        cap, bending = at_axial(self.section, [self.cap * self.Po, 0.0], side).c

        def depth_at(eps_t: float) -> float:
            return dt * aci.EPS_CU / (aci.EPS_CU + eps_t)

        return {
            "Compresión pura": math.inf,
            "Carga axial máxima": cap,
            "fs = 0": dt,
            "fs = 0.5·fy": depth_at(self.eps_ty / 2),
            "Balanceado": depth_at(self.eps_ty),
            "εt = εty + 0.003": depth_at(self.eps_ty + aci.TRANSITION),
            "Flexión pura": bending,
            "Tracción pura": 0.0,
        }

    def control_points(self, side: float) -> list[ControlPoint]:
        """Eight, from pure compression to pure tension."""
        depths = self._control_depths(side)
        found = state(self.section, list(depths.values()), side)
        points = []
        for (name, c), P, M, eps_t, phi in zip(
            depths.items(),
            np.minimum(found.P, self.Po),
            found.M,
            found.eps_t,
            self.phi(found.eps_t),
            strict=True,
        ):
            # What the search leaves of a zero is not worth printing.
            P, M = (
                0.0 if abs(value) < 1e-7 * self.Po * arm else float(value)
                for value, arm in ((P, 1), (M, 1e3))
            )
            depth, strain = (float(c), float(eps_t)) if 0 < c < math.inf else (None, None)
            points.append(
                ControlPoint(
                    name, depth, strain, float(phi), P, M, min(phi * P, self.max_design_axial), phi * M
                )
            )
        return points

    def diagram(self, side: float) -> Diagram:
        near, far = self._branch(side), self._branch(side + math.pi)

        def closed(first: list[Point], second: list[Point]) -> list[Point]:
            return first + [(-M, P) for M, P in reversed(second)]

        return Diagram(*map(closed, near, far))

    def _branch(self, side: float) -> tuple[list[Point], list[Point], list[Point]]:
        height = float(Bending(self.section, side).height[0])
        spread = height * np.concatenate((np.linspace(0.015, 1.3, _POINTS_PER_BRANCH), [1.6, 2.0, 3.0]))
        depths = np.sort(np.concatenate((spread, list(self._control_depths(side).values()))))[::-1]
        nominal, probable = state(self.section, depths, side), state(self._probable, depths, side)
        phi = self.phi(nominal.eps_t)
        return (
            _points(nominal.M, np.minimum(nominal.P, self.Po)),
            _points(phi * nominal.M, np.minimum(phi * nominal.P, self.max_design_axial)),
            _points(probable.M, probable.P),
        )


def _points(M: Array, P: Array) -> list[Point]:
    # Rounding noise at the ends would stretch a chart's axis below zero.
    M = np.where(np.abs(M) < 1e-7 * np.abs(M).max(), 0, M)
    return list(zip(M.tolist(), P.tolist(), strict=True))


def _moment(section: Section, P: ArrayLike, side: float) -> Array:
    found = at_axial(section, P, side)
    carried = np.abs(found.P - np.asarray(P, dtype=float)) < 1e-6 * section.material.fc * section.Ag
    return np.where(carried, np.maximum(found.M, 0), 0.0)
