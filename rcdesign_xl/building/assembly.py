"""Each member as its own sheet would have it: a type, with this member's lengths, neighbours and loads."""

import copy
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rcdesign_xl.building import governing
from rcdesign_xl.building.governing import Origins
from rcdesign_xl.building.loads import Demands
from rcdesign_xl.building.schedule import Class, Element, MemberType
from rcdesign_xl.building.topology import Frame, Node
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19.walls import is_pier
from rcdesign_xl.design.beam import Beam, Station
from rcdesign_xl.design.column import Column, Direction, Framing
from rcdesign_xl.design.joint import BeamEnd, Joint
from rcdesign_xl.design.joint.beam_ends import beam_end, probable_sum
from rcdesign_xl.design.joint.inputs import Pair
from rcdesign_xl.design.member import Member
from rcdesign_xl.design.polygon import Polygon
from rcdesign_xl.design.wall import Wall


class NotCheckable(Exception):
    def __init__(self, reason: str, source: str = "") -> None:
        super().__init__(reason)
        self.clause = source


@dataclass(frozen=True)
class WallContext:
    """What walls take from the seismic sheets."""

    roof_displacement: float | None = None
    R: float | None = None
    T: float | None = None


class Assembly:
    def __init__(
        self, elements: Sequence[Element], types: Sequence[MemberType], demands: Demands, walls: WallContext
    ) -> None:
        self.elements, self._wall_context = list(elements), walls
        by_name: dict[str, list[MemberType]] = defaultdict(list)
        for each in types:
            by_name[each.name.casefold()].append(each)
        self.types: dict[int, MemberType] = {}
        for index, element in enumerate(elements):
            # With no model, a member is named for its type.
            named = by_name.get((element.section or element.label).casefold(), [])
            if found := next((each for each in named if element.kind in (None, each.kind)), None):
                self.types[index] = found
                self.elements[index] = replace(element, kind=found.kind, section=found.name)
        self.demands = dict(demands.of_members())
        self.frame = Frame(self.elements, self.types)
        self._members: dict[int, tuple[Member, Origins]] = {}
        self._ends: dict[tuple[int, Station], BeamEnd | None] = {}
        self._stacks: dict[str, list[Element]] = defaultdict(list)
        for element in self.elements:
            if element.kind is Class.WALL:
                self._stacks[element.label].append(element)

    def with_type(self, changed: MemberType) -> "Assembly":
        """The same building with one type reinforced, or sized, otherwise."""
        other = copy.copy(self)
        indices = [
            i for i, each in self.types.items() if (each.kind, each.name) == (changed.kind, changed.name)
        ]
        other.types = self.types | dict.fromkeys(indices, changed)
        other.frame, other._members = self.frame.with_types(other.types), {}
        old = self.types[indices[0]]
        if changed.kind is Class.BEAM or (old.width, old.depth) != (changed.width, changed.depth):
            other._ends = {}
        return other

    def member(self, index: int) -> tuple[Member, Origins]:
        if index not in self._members:
            prototype, demands = self._prototype(index), self.demands.get(index)
            if demands is None:
                raise NotCheckable("No tiene fuerzas en ninguna combinación.")
            if np.isnan(demands.low).any():
                raise NotCheckable("Le faltan las fuerzas de algún caso de carga.")
            if isinstance(prototype, Column):
                self._members[index] = governing.loaded_column(self._column(index, prototype), demands)
            elif isinstance(prototype, Beam):
                self._members[index] = governing.loaded_beam(self._beam(index, prototype), demands)
            elif isinstance(prototype, Polygon):
                self._members[index] = governing.loaded_polygon(prototype, demands)
            else:
                self._members[index] = governing.loaded_wall(self._wall(index, prototype), demands)
        return self._members[index]

    def _prototype(self, index: int) -> Member:
        element, found = self.elements[index], self.types.get(index)
        if element.kind is Class.SPANDREL:
            raise NotCheckable("Es una viga de acople: verifíquela aparte.", clause("18.10.7"))
        if found is None:
            if element.note or element.kind in (Class.OTHER, Class.CUT):
                raise NotCheckable(
                    element.note or "No es columna, viga ni muro: dele clase y sección en la hoja Modelo."
                )
            raise NotCheckable(
                f"Su sección «{element.section}» no está en Secciones."
                if element.section
                else "No tiene sección."
            )
        if found.prototype is None:
            if found.kind is Class.WALL and found.seismic and self._is_pier(index, found):
                raise NotCheckable(f"Es un machón: verifíquelo aparte. {found.lacking}", clause("18.10.8"))
            raise NotCheckable(found.lacking)
        return found.prototype

    def _is_pier(self, index: int, found: MemberType) -> bool:
        height = (
            self.elements[index].clear_length or self.elements[index].length or self._stations_span(index)
        )
        return bool(found.depth and found.width and height and is_pier(found.depth, found.width, height))

    def _stations_span(self, index: int) -> float | None:
        """With end offsets the stations cover the clear length; without them, the whole."""
        return float(np.ptp(self.demands[index].station)) or None if index in self.demands else None

    def _beam(self, index: int, prototype: Beam) -> Beam:
        element, placed = self.elements[index], index in self.frame.ends
        supports = [
            self.frame.support(index, end) if placed else None for end in (Station.LEFT, Station.RIGHT)
        ]
        left, right = (support[0] if support else 0.0 for support in supports)
        from_axes = element.length - (left + right) / 2 if element.length else None
        # Stations that stop short of the axes know of a support that the frame does not, such as a wall.
        clear = element.clear_length or min(
            filter(None, (from_axes, self._stations_span(index))), default=0.0
        )
        if clear <= 0:
            raise NotCheckable("No se conoce su luz libre: escríbala en la hoja Modelo.")
        width = min((support[1] for support in supports if support), default=None)
        return replace(
            prototype, span=clear + (left + right) / 2, supports=(left, right), support_width=width
        )

    def _column(self, index: int, prototype: Column) -> Column:
        element, ends = self.elements[index], self.frame.ends.get(index)
        from_frame = self.frame.clear_height(index) if ends else None
        known = [each for each in (from_frame, self._stations_span(index)) if each and each > 0]
        column = replace(prototype, clear_height=element.clear_length or min(known, default=element.length))
        if ends is None:
            return column
        foot, head = ends

        def framing(way: Direction) -> Framing:
            top, bottom = (self._probable_sum(node, index, way) for node in (head, foot))
            return replace(column.framing(way), beams_Mpr_top=top, beams_Mpr_bottom=bottom)

        return replace(
            column, on_foundation=foot.below is None, at_roof=head.above is None,
            framing_x=framing(Direction.X), framing_y=framing(Direction.Y),
        )  # fmt: skip

    def _probable_sum(self, node: Node, column: int, way: Direction) -> float | None:
        try:
            pair = self._pair(node, column, way)
        except NotCheckable:
            return None
        return probable_sum([pair]) or None

    def _pair(self, node: Node, column: int, way: Direction) -> Pair:
        faces = self.frame.beams_at(node, column)
        if any(len(faces[way, side]) > 1 for side in (0, 1)):
            raise NotCheckable("Llega más de una viga a una cara de la columna.", clause("18.8"))
        before, after = (
            self._beam_end(*faces[way, side][0]) if faces[way, side] else None for side in (0, 1)
        )
        return before, after

    def _beam_end(self, index: int, end: Station) -> BeamEnd:
        if (index, end) not in self._ends:
            found = self.types.get(index)
            beam = found.prototype if found else None
            self._ends[index, end] = (
                beam_end(self._beam(index, beam), end) if isinstance(beam, Beam) else None
            )
        if (result := self._ends[index, end]) is None:
            raise NotCheckable(
                f"No se conoce el armado de la viga {self.elements[index].name}.", clause("18.8")
            )
        return result

    def _wall(self, index: int, prototype: Wall) -> Wall:
        """Its storeys are the piers of its name. The lowest has the critical section."""
        element = self.elements[index]
        stack = self._stacks[element.label]
        heights = [
            each.length or each.clear_length or (self._stations_span(index) if len(stack) == 1 else None)
            for each in stack
        ]
        if not all(heights):
            raise NotCheckable("No se conoce su altura: escríbala en la hoja Modelo.")
        # With no coordinates, the programs list the lowest last.
        lowest = min(reversed(stack), key=lambda each: each.start[2] if each.start else 0.0)
        context = self._wall_context
        return replace(
            prototype,
            hw=sum(filter(None, heights)),
            storeys=len(stack),
            hu=element.clear_length or heights[stack.index(element)],
            continuous=element is lowest,
            roof_displacement=context.roof_displacement,
            R=context.R,
            T=context.T,
        )

    def has_joint(self, index: int) -> bool:
        """Whether a seismic column has a joint at its head, or may have."""
        found, ends = self.types.get(index), self.frame.ends.get(index)
        if found is None or found.kind is not Class.COLUMN or not found.seismic:
            return False
        return ends is None or not self.frame.has_beams or bool(ends[1].beams)

    def joint(self, index: int) -> Joint:
        """At the head of this column."""
        if index not in self.frame.ends or not self.frame.has_beams:
            raise NotCheckable("Sin conectividad no se conocen sus vigas.", clause("18.8"))
        foot, head = self.frame.ends[index]
        below, above, upper_height = self._joint_column(index), None, head.z - foot.z
        if head.above is not None:
            turn = ((self.elements[head.above].angle or 0) - (self.elements[index].angle or 0)) % 180
            if min(turn, 180 - turn) > 45:
                raise NotCheckable("La columna superior está girada respecto de esta.", clause("18.8"))
            above, upper_height = self._joint_column(head.above), self.frame.ends[head.above][1].z - head.z
        beams: Mapping[Direction, Pair] = {way: self._pair(head, index, way) for way in Direction}
        return Joint(below, above, beams, head.z - foot.z, upper_height)

    def _joint_column(self, index: int) -> Column:
        try:
            column = self.member(index)[0]
        except NotCheckable as error:
            raise NotCheckable(f"Columna {self.elements[index].name}: {error}", clause("18.8")) from None
        if not isinstance(column, Column):
            raise NotCheckable(f"La columna {self.elements[index].name} es poligonal.", clause("18.8"))
        return column
