"""Which columns and beams meet, from the coordinates of their ends."""

import copy
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from rcdesign_xl.building.schedule import Class, Element, MemberType, Place
from rcdesign_xl.design.beam import Station
from rcdesign_xl.design.column import Direction

_SAME_POINT = 20.0  # mm
_NEIGHBOURS = sorted(product((0, -1, 1), repeat=3), key=lambda cell: sum(map(abs, cell)))


@dataclass
class Node:
    z: float
    below: int | None = None
    above: int | None = None
    beams: list[tuple[int, Station]] = field(default_factory=list)


class Frame:
    """Members are known by their index."""

    def __init__(self, elements: Sequence[Element], types: Mapping[int, MemberType]) -> None:
        self._elements, self._types = elements, types
        self._cells: dict[tuple[int, ...], tuple[Place, Node]] = {}
        self.ends: dict[int, tuple[Node, Node]] = {}  # a column's foot and head; a beam's left and right
        for index, element in enumerate(elements):
            if not (element.start and element.end):
                continue
            if element.kind is Class.COLUMN:
                foot, head = (
                    self._node(at) for at in sorted((element.start, element.end), key=lambda at: at[2])
                )
                foot.above = head.below = index
                self.ends[index] = foot, head
            elif element.kind is Class.BEAM:
                left, right = self.ends[index] = self._node(element.start), self._node(element.end)
                left.beams.append((index, Station.LEFT))
                right.beams.append((index, Station.RIGHT))
        self.has_beams = any(node.beams for _, node in self._cells.values())

    def with_types(self, types: Mapping[int, MemberType]) -> "Frame":
        other = copy.copy(self)
        other._types = types
        return other

    def _node(self, at: Place) -> Node:
        cell = tuple(round(each / _SAME_POINT) for each in at)
        for dx, dy, dz in _NEIGHBOURS:
            near = self._cells.get((cell[0] + dx, cell[1] + dy, cell[2] + dz))
            if near and math.dist(near[0], at) <= 2 * _SAME_POINT:
                return near[1]
        return self._cells.setdefault(cell, (at, Node(at[2])))[1]

    def side(self, column: int, beam: int, end: Station) -> tuple[Direction, int]:
        """The face that the beam meets: its direction in the column's section, and 0 or 1 for − or +.

        A column's local 2, its depth, is the section's Y.
        """
        element = self._elements[beam]
        assert element.start and element.end
        near, far = (element.start, element.end) if end is Station.LEFT else (element.end, element.start)
        turn = math.atan2(far[1] - near[1], far[0] - near[0]) - math.radians(
            self._elements[column].angle or 0
        )
        along_2, along_3 = math.cos(turn), math.sin(turn)
        return (
            (Direction.Y, int(along_2 > 0))
            if abs(along_2) >= abs(along_3)
            else (Direction.X, int(along_3 > 0))
        )

    def beams_at(self, node: Node, column: int) -> dict[tuple[Direction, int], list[tuple[int, Station]]]:
        faces = defaultdict(list)
        for beam, end in node.beams:
            faces[self.side(column, beam, end)].append((beam, end))
        return faces

    def support(self, beam: int, end: Station) -> tuple[float, float] | None:
        """c1 and c2 of the column at a beam's end."""
        node = self.ends[beam][end is Station.RIGHT]
        column = node.above if node.below is None else node.below
        found = None if column is None else self._types.get(column)
        if column is None or found is None or not (found.width and found.depth):
            return None
        along_depth = self.side(column, beam, end)[0] is Direction.Y
        return (found.depth, found.width) if along_depth else (found.width, found.depth)

    def clear_height(self, column: int) -> float | None:
        """To the underside of the deepest beam at its head, which makes its shear largest."""
        foot, head = self.ends[column]
        depths = [(found := self._types.get(beam)) and found.depth for beam, _ in head.beams]
        if not (self.has_beams and all(depths)):
            return None
        return (
            head.z - foot.z - max((depth for depth in depths if isinstance(depth, float | int)), default=0.0)
        )
