"""A building's storeys, from the roof down."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.seismic import order
from rcdesign_xl.units import Kind

DIRECTIONS = ("X", "Y")
NO_STOREYS = "Falta la tabla de pisos en Datos iniciales."


@dataclass(frozen=True)
class Storey:
    name: str
    height: float
    dead: float
    live: float | None = None
    Lx: float | None = None
    Ly: float | None = None

    def across(self, direction: str) -> float | None:
        """The plan dimension at right angles to a force."""
        return self.Ly if direction == "X" else self.Lx


def from_the_base(values: Iterable[float]) -> list[float]:
    """Each storey's value summed with all those below it."""
    return list(accumulate(reversed(list(values))))[::-1]


def levels(storeys: Sequence[Storey]) -> list[float]:
    return from_the_base(storey.height for storey in storeys)


def relative(displacements: Sequence[float]) -> list[float]:
    """Each floor's displacement less that of the floor below; the base does not move."""
    return [upper - lower for upper, lower in zip(displacements, [*displacements[1:], 0.0], strict=True)]


def warn_if_upside_down(calc: Calculation, storeys: Sequence[Storey]) -> None:
    order.warn_of_storeys(
        calc, [s.name for s in storeys], [s.dead for s in storeys], [s.live for s in storeys]
    )


def describe_storeys(
    calc: Calculation, storeys: Sequence[Storey], weights: Sequence[float], how: str, clause: str
) -> None:
    """For a code whose seismic weight is a plain sum."""
    calc.heading("Altura y peso")
    if not storeys:
        calc.not_checked("Altura y carga sísmica", clause, NO_STOREYS)
        return
    warn_if_upside_down(calc, storeys)
    height = calc.found(
        "hn", "Altura del edificio", levels(storeys)[0], Kind.LENGTH, clause, "Σ de los entrepisos"
    )
    calc.values |= {
        "n": len(storeys),
        "hn": height,
        "W": calc.found("W", "Carga sísmica", sum(weights), Kind.FORCE, clause, how),
    }
    calc.tables["pisos"] = [
        {"nivel": level, "W": weight} for level, weight in zip(levels(storeys), weights, strict=True)
    ]
