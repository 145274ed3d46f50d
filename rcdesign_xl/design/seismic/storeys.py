"""A building's storeys, from the roof down."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

DIRECTIONS = ("X", "Y")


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
