"""Which cases push the building sideways, from the shears of its columns and walls."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from rcdesign_xl.building.loads import V2, V3, Demands, P
from rcdesign_xl.building.schedule import Class, Element

_UNBALANCED = 0.3  # of the sum of the shears' sizes: under gravity they cancel within each storey
_NOISE = 1e-4  # of the storey's axial force
_ALONG = 0.7  # the cosine within which a push is along an axis

Sways = Mapping[str, complex]  # each case's largest storey shear, as X + iY


def push_every_way(shears: Iterable[complex]) -> bool:
    """Along both axes, in both senses."""
    pushes = [each / abs(each) for each in shears]
    return all(any((each / way).real > _ALONG for each in pushes) for way in (1, -1, 1j, -1j))


def swaying_cases(elements: Sequence[Element], rows: Demands) -> Sways | None:
    """None if no column or wall has forces."""
    upright = np.array([each.kind in (Class.COLUMN, Class.WALL) for each in elements], dtype=bool)
    rows = rows.take(upright[rows.member])
    if not len(rows):
        return None
    rows = rows.take(np.unique(rows.member * len(rows.names) + rows.combination, return_index=True)[1])
    storeys: dict[str, int] = {}
    storey = np.array([storeys.setdefault(each.storey, len(storeys)) for each in elements])[rows.member]
    turn = np.exp(1j * np.radians([each.angle or 0.0 for each in elements]))[rows.member]
    shear = (rows.middle(V2) + 1j * rows.middle(V3)) * turn
    key = rows.combination * len(storeys) + storey
    net = np.bincount(key, shear.real) + 1j * np.bincount(key, shear.imag)
    least = np.maximum(_UNBALANCED * np.bincount(key, np.abs(shear)), _NOISE * np.bincount(key, rows.size(P)))
    pushed = sorted(np.flatnonzero(np.abs(net) > least).tolist(), key=lambda i: abs(net[i]))
    return {rows.names[i // len(storeys)]: complex(net[i]) for i in pushed}
