"""Which cases push the building sideways, from the shears of its columns and walls."""

from collections.abc import Sequence

import numpy as np

from rcdesign_xl.building.loads import V2, V3, Demands, P
from rcdesign_xl.building.schedule import Class, Element

_UNBALANCED = 0.3  # of the sum of the shears' sizes: under gravity they cancel within each storey
_NOISE = 1e-4  # of the storey's axial force


def swaying_cases(elements: Sequence[Element], rows: Demands) -> frozenset[str] | None:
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
    net = np.hypot(np.bincount(key, shear.real), np.bincount(key, shear.imag))
    least = np.maximum(_UNBALANCED * np.bincount(key, np.abs(shear)), _NOISE * np.bincount(key, rows.size(P)))
    return frozenset(rows.names[i] for i in (np.flatnonzero(net > least) // len(storeys)).tolist())
