"""Objects end to end, joined into lines: beams in a row, and columns or walls one on another."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product

from rcdesign_xl.building.schedule import Element, Place

SAME_POINT = 40.0  # mm
_KINKED = math.cos(math.radians(50))
_NEIGHBOURS = sorted(product((0, -1, 1), repeat=3), key=lambda cell: sum(map(abs, cell)))


@dataclass(frozen=True, eq=False)
class Piece:
    """An object within its line. `at` is where it begins along the line; in an upright one, that height."""

    index: int
    start: Place
    end: Place
    at: float
    backwards: bool  # its stations run against the line
    upright: bool = False  # its line is measured in height, however it leans

    @cached_property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @cached_property
    def until(self) -> float:
        return self.end[2] if self.upright else self.at + self.length

    @cached_property
    def stretch(self) -> float:
        """Its own length, to a unit of its line."""
        return self.length / (self.until - self.at) if self.upright else 1.0

    @cached_property
    def heading(self) -> float:
        """In plan, in degrees."""
        return math.degrees(math.atan2(self.end[1] - self.start[1], self.end[0] - self.start[0]))

    def place(self, along: float) -> Place:
        share = (along - self.at) * self.stretch / self.length
        x, y, z = (a + share * (b - a) for a, b in zip(self.start, self.end, strict=True))
        return x, y, z


Line = tuple[Piece, ...]


class Points:
    """Numbers places, giving one number to those that all but coincide."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, ...], list[tuple[Place, int]]] = defaultdict(list)
        self._exact: dict[Place, int] = {}

    def __call__(self, at: Place) -> int:
        if at not in self._exact:
            x, y, z = (round(each / SAME_POINT) for each in at)
            near = (
                each for dx, dy, dz in _NEIGHBOURS for each in self._cells.get((x + dx, y + dy, z + dz), ())
            )
            found = next(
                (number for place, number in near if math.dist(place, at) <= SAME_POINT), len(self._exact)
            )
            self._cells[x, y, z].append((at, found))
            self._exact[at] = found
        return self._exact[at]


def ends_of(element: Element) -> tuple[Place, Place]:
    assert element.start and element.end
    return element.start, element.end


def beam_lines(beams: Mapping[int, Element]) -> list[Line]:
    """Through every point where one goes on from another. The straightest pair first; it may be kinked."""
    points, meeting = Points(), defaultdict[int, list[tuple[int, int]]](list)
    for index, beam in beams.items():
        for end, place in enumerate(ends_of(beam)):
            meeting[points(place)].append((index, end))

    def straightness(pair: tuple[tuple[int, int], tuple[int, int]]) -> float:
        a, b = (
            [ends_of(beams[i])[1 - end][k] - ends_of(beams[i])[end][k] for k in (0, 1)] for i, end in pair
        )
        return -(a[0] * b[0] + a[1] * b[1]) / (math.hypot(*a) * math.hypot(*b) or math.inf)

    goes_on: dict[tuple[int, int], tuple[int, int]] = {}
    for ends in meeting.values():
        for score, (a, b) in sorted(
            ((straightness(pair), pair) for pair in combinations(ends, 2)), reverse=True
        ):
            if score >= _KINKED and a not in goes_on and b not in goes_on:
                goes_on[a], goes_on[b] = b, a
    lines, left = [], dict.fromkeys(beams)
    free = [(index, end) for index in beams for end in (0, 1) if (index, end) not in goes_on]
    for first in (*free, *((index, 0) for index in beams)):  # a ring has no free end
        pieces: list[Piece] = []
        entry: tuple[int, int] | None = first
        while entry and entry[0] in left:
            index, end = entry
            del left[index]
            places = ends_of(beams[index])
            pieces.append(
                Piece(index, places[end], places[1 - end], pieces[-1].until if pieces else 0.0, bool(end))
            )
            entry = goes_on.get((index, 1 - end))
        lines += [tuple(pieces)] if pieces else []
    return lines


def upright_lines(
    objects: Mapping[int, Element], mismatch: Callable[[Piece, Piece], float | None]
) -> list[Line]:
    """From the base up. `mismatch` of a lower and an upper object is None if one cannot go on from the other."""
    pieces = []
    for index, element in objects.items():
        foot, head = sorted(ends_of(element), key=lambda place: place[2])
        pieces.append(Piece(index, foot, head, foot[2], foot != element.start, upright=True))
    by_foot: dict[tuple[int, int, int], list[Piece]] = defaultdict(list)
    for piece in pieces:
        by_foot[_cell(piece.start)].append(piece)
    pairs = [
        (score, lower.end, upper.start, lower.index, upper.index)
        for lower in pieces
        for x, y, z in [_cell(lower.end)]
        for dx, dy, dz in _NEIGHBOURS
        for upper in by_foot.get((x + dx, y + dy, z + dz), ())
        if upper is not lower
        and abs(upper.start[2] - lower.end[2]) <= SAME_POINT
        and (score := mismatch(lower, upper)) is not None
    ]
    above: dict[int, int] = {}
    carried: set[int] = set()
    for *_, below, on_top in sorted(pairs):
        if below not in above and on_top not in carried:
            above[below] = on_top
            carried.add(on_top)
    by_index, lines = {piece.index: piece for piece in pieces}, []
    for piece in pieces:
        if piece.index not in carried:
            line = [piece]
            while line[-1].index in above:
                line.append(by_index[above[line[-1].index]])
            lines.append(tuple(line))
    return lines


def _cell(at: Place) -> tuple[int, int, int]:
    """In plan, as wide as half a long wall."""
    return round(at[0] / 8000), round(at[1] / 8000), round(at[2] / 500)


def stretch_within(pieces: Sequence[Piece], start: float, end: float) -> float:
    """The true length of this part of a line, to a unit of it."""
    extra = sum((each.stretch - 1) * (min(each.until, end) - max(each.at, start)) for each in pieces)
    return 1 + extra / (end - start) if extra > 0 else 1.0


def pieces_within(line: Sequence[Piece], start: float, end: float) -> list[Piece]:
    overlaps = {piece: min(piece.until, end) - max(piece.at, start) for piece in line}
    return [piece for piece, overlap in overlaps.items() if overlap > SAME_POINT] or [
        max(line, key=overlaps.__getitem__)
    ]
