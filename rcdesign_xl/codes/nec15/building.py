"""Importance, structural systems and irregularities (NEC-SE-DS 4.1, 5.2, 6.3.4)."""

from dataclasses import dataclass

from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.rule import rule
from rcdesign_xl.units import M, Ratio

IMPORTANCE = {"Esencial": 1.5, "Ocupación especial": 1.3, "Otras estructuras": 1.0}
IRREGULAR = 0.9
MASS_STEP = 1.5
PLAN_STEP = 1.3
DUAL_WALL_SHARE = 0.75
CT = 0.055


@dataclass(frozen=True)
class System:
    R: float
    frames: bool
    walls: bool
    most_storeys: int | None = None
    longest_span: float | None = None

    @property
    def dual(self) -> bool:
        return self.frames and self.walls

    @property
    def alpha(self) -> float:
        return 0.75 if self.walls else 0.90


# Tables 15 and 16.
SYSTEMS = {
    "Dual con vigas descolgadas": System(8, frames=True, walls=True),
    "Dual con vigas banda": System(7, frames=True, walls=True),
    "Pórtico especial con vigas descolgadas": System(8, frames=True, walls=False),
    "Pórtico especial con vigas banda": System(5, frames=True, walls=False),
    "Muros estructurales dúctiles": System(5, frames=False, walls=True),
    "Pórtico de ductilidad limitada": System(3, True, False, most_storeys=2, longest_span=5 * M),
    "Pórtico con armadura electrosoldada": System(2.5, True, False, most_storeys=2, longest_span=5 * M),
    "Muros de ductilidad limitada": System(3, frames=False, walls=True, most_storeys=4),
}


@dataclass(frozen=True)
class Irregularities:
    torsion: bool = False
    corners: bool = False
    diaphragm: bool = False
    skew_axes: bool = False
    soft_storey: bool = False
    mass: bool = False
    geometry: bool = False
    # These three have no factor: the code advises against them.
    offset: bool = False
    weak_storey: bool = False
    short_column: bool = False

    @property
    def any(self) -> bool:
        return self != Irregularities()

    @property
    def plan(self) -> tuple[float, ...]:
        return _factors(self.torsion, self.corners, self.diaphragm, self.skew_axes)

    @property
    def elevation(self) -> tuple[float, ...]:
        return _factors(self.soft_storey, self.mass, self.geometry)


def _factors(*present: bool) -> tuple[float, ...]:
    return tuple(IRREGULAR if found else 1.0 for found in present)


@rule(ds("5.2.3"), "φP", "Coeficiente de regularidad en planta", "min({phi_P1}, {phi_P2}, {phi_P3})·{phi_P4}")
def phi_P(phi_P1: Ratio, phi_P2: Ratio, phi_P3: Ratio, phi_P4: Ratio) -> Ratio:
    return min(phi_P1, phi_P2, phi_P3) * phi_P4


@rule(ds("5.2.3"), "φE", "Coeficiente de regularidad en elevación", "{phi_E1}·min({phi_E2}, {phi_E3})")
def phi_E(phi_E1: Ratio, phi_E2: Ratio, phi_E3: Ratio) -> Ratio:
    return phi_E1 * min(phi_E2, phi_E3)
