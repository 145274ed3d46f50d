"""Any sum of basic cases, from the cases and the combinations that were exported.

A case's forces are a middle and a spread about it. A combination adds the middles with their factors and the
spreads with the factors' sizes, so both can be solved for.
"""

from collections.abc import Collection, Mapping
from functools import cached_property

import numpy as np

from rcdesign_xl.building.cases import Terms
from rcdesign_xl.building.loads import Demands, Numbers
from rcdesign_xl.section.geometry import Array

Range = tuple[Array, Array]  # the middle and the spread, by point and component

_EXACT = 1e-6
_ROUNDING = 0.02  # of the largest force: beyond it, the combinations are not what they are said to be
_MOST_AMPLIFIED = 200.0  # the exported rounding, by the weights of a solution


class Recovery:
    def __init__(
        self,
        rows: Demands,
        points: Numbers,
        sums: Mapping[str, Terms],
        spectra: Collection[str],
        steady: Collection[str],
    ) -> None:
        """`sums` has every case of `rows` that is known: a basic one is itself. `steady` cases have no spread."""
        self._rows, self._sums, self._spectra, self._steady = rows, sums, spectra, steady
        _, self.first, self._point = np.unique(points, return_index=True, return_inverse=True)
        self._basic = list(dict.fromkeys(name for terms in sums.values() for name in terms))
        self._ranges: dict[str, Range] = {}

    def exported(self, name: str) -> Range:
        """NaN where a station lacks it."""
        if name not in self._ranges:
            rows = self._rows.combination == self._rows.names.index(name)
            middle, spread = np.full((2, len(self.first), 6), np.nan)
            low, high = self._rows.low[rows], self._rows.high[rows]
            if name in self._spectra:
                high = np.maximum(np.abs(low), np.abs(high))
                low = -high
            middle[self._point[rows]], spread[self._point[rows]] = (high + low) / 2, (high - low) / 2
            self._ranges[name] = middle, spread
        return self._ranges[name]

    @property
    def is_contradicted(self) -> bool:
        """Whether the forces show that the combinations are not what they are said to be."""
        return len(self._sums) > 1 and self._systems is None

    def is_direct(self, terms: Terms) -> bool:
        return all(self._sums.get(name) == {name: 1.0} for name in terms)

    def differs(self, name: str, terms: Terms) -> bool:
        """Whether a combination's forces are not the sum of these basic cases, all of which were exported."""
        total = self.total(terms)
        assert total is not None
        ours, theirs = (np.array([mid - wide, mid + wide]) for mid, wide in (total, self.exported(name)))
        size = np.abs(np.nan_to_num(ours))
        return bool((np.abs(ours - theirs) > _ROUNDING * (size + 0.05 * size.max(axis=(0, 1)))).any())

    def total(self, terms: Terms) -> Range | None:
        """None if the exports do not determine it."""
        direct = {name: factor for name, factor in terms.items() if self._sums.get(name) == {name: 1.0}}
        rest = {name: factor for name, factor in terms.items() if name not in direct}
        weights = [direct, {name: abs(factor) for name, factor in direct.items()}]
        for part in (0, 1) if rest else ():
            if (found := self._solve(rest, part)) is None:
                return None
            weights[part] = {n: weights[part].get(n, 0.0) + found.get(n, 0.0) for n in (*direct, *found)}
        zero = np.zeros((len(self.first), 6))
        middle, spread = (
            sum((weight * self.exported(name)[part] for name, weight in weights[part].items()), zero)
            for part in (0, 1)
        )
        return middle, np.abs(spread)

    def _vector(self, terms: Terms, part: int) -> Array:
        absent = self._steady if part else self._spectra
        factors = np.array([0.0 if name in absent else terms.get(name, 0.0) for name in self._basic])
        return np.abs(factors) if part else factors

    @cached_property
    def _systems(self) -> list[tuple[Array, Array]] | None:
        """For the middles and the spreads, the factors and their inverse. None if the forces contradict them."""
        systems = []
        for part in (0, 1):
            factors = np.array([self._vector(terms, part) for terms in self._sums.values()])
            inverse = np.linalg.pinv(factors, 1e-9)
            forces = np.nan_to_num(np.array([self.exported(name)[part] for name in self._sums]))
            whole = np.isfinite([self.exported(name)[part] for name in self._sums]).all(axis=(0, 2))
            error = np.abs(forces - np.tensordot(factors @ inverse, forces, 1))[:, whole]
            for kind in (slice(0, 3), slice(3, 6)):
                largest = max(np.nanmax(np.abs(self.exported(name)[0][:, kind])) for name in self._sums)
                if error[..., kind].max(initial=0.0) > _ROUNDING * max(
                    largest, np.abs(forces[..., kind]).max()
                ):
                    return None
            systems.append((factors, inverse))
        return systems

    def _solve(self, terms: Terms, part: int) -> dict[str, float] | None:
        if not set(terms) <= set(self._basic) or self._systems is None:
            return None
        (factors, inverse), wanted = self._systems[part], self._vector(terms, part)
        weights = wanted @ inverse
        if np.abs(weights @ factors - wanted).max() > _EXACT or np.abs(weights).sum() > _MOST_AMPLIFIED:
            return None
        return {name: w for name, w in zip(self._sums, weights.tolist(), strict=True) if abs(w) > _EXACT}
