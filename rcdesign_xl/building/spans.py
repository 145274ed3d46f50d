"""Lines of beams, parted at their supports.

Columns and walls hold beams. A beam that is held then holds those that meet it, so girders come before joists,
and a cantilever before the beam at its tip.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from rcdesign_xl.building.contacts import Contact, crossings
from rcdesign_xl.building.lines import SAME_POINT, Line, Piece, pieces_within

_Stretch = tuple[int, Contact | None, Contact | None]  # a line's number, and what holds each end


@dataclass(frozen=True, eq=False)
class Span:
    line: Line
    ends: tuple[Contact | None, Contact | None]  # None where the model shows no support
    grounded: bool = True  # whether columns or walls are known to carry it, through other beams if need be

    @property
    def start(self) -> float:
        return self.ends[0].end if self.ends[0] else 0.0

    @property
    def end(self) -> float:
        return self.ends[1].start if self.ends[1] else self.line[-1].until

    @cached_property
    def pieces(self) -> list[Piece]:
        return pieces_within(self.line, self.start, self.end)

    def heading(self, end: int) -> float:
        """Away from that end, in degrees."""
        return self.pieces[-end].heading + 180 * end


def spans_of(lines: Sequence[Line], uprights: Sequence[Sequence[Contact]]) -> list[Span]:
    """`uprights` are each line's contacts with columns and walls."""
    met = crossings(lines)
    held: list[list[tuple[float, float]]] = [[] for _ in lines]
    spans: list[Span] = []
    loose: list[_Stretch] = []
    grounded = True

    def accept(number: int, left: Contact | None, right: Contact | None) -> None:
        nonlocal grounded
        grounded &= bool(left or right)  # all that follow may rest on one that is in the air
        span = Span(lines[number], (left, right), grounded)
        held[number].append((span.start - SAME_POINT, span.end + SAME_POINT))
        spans.append(span)

    def part(stretches: list[tuple[int, list[Contact | None]]]) -> None:
        for number, supports in stretches:
            for left, right in pairwise(supports):
                span = Span(lines[number], (left, right))
                if span.end - span.start > SAME_POINT and left and right:
                    accept(number, left, right)
                elif span.end - span.start > SAME_POINT:
                    loose.append((number, left, right))

    def on_beams(number: int, left: Contact | None, right: Contact | None) -> list[Contact]:
        span = Span(lines[number], (left, right))
        low, high = (
            span.start + SAME_POINT * (1 if left else -1),
            span.end - SAME_POINT * (1 if right else -1),
        )
        found = (at for at, other, there in met[number] if any(a <= there <= b for a, b in held[other]))
        return [Contact(at, at) for at in sorted(set(found)) if low <= at <= high]

    part([(number, [None, *_in_order(contacts), None]) for number, contacts in enumerate(uprights)])
    while loose:
        found = [(each, on_beams(*each)) for each in loose]
        parted = [(n, [left, *more, right]) for (n, left, right), more in found if more]
        loose = [each for each, more in found if not more]
        part(parted)
        if not parted:
            firmest = max(map(_firmness, loose))
            for each in (each for each in loose if _firmness(each) == firmest):
                accept(*each)
            loose = [each for each in loose if _firmness(each) < firmest]
    return spans


def _firmness(stretch: _Stretch) -> int:
    return max((1 + end.is_upright for end in stretch[1:] if end), default=0)


def _in_order(contacts: Sequence[Contact]) -> list[Contact]:
    """Those that touch become one: a wall with the column at its end, or a wall's pieces."""
    merged: list[Contact] = []
    for contact in sorted(contacts, key=lambda each: (each.start, each.end, each.column is None)):
        last = merged[-1] if merged else None
        if last and contact.end <= last.end + SAME_POINT and contact.column is None:
            continue
        if last and contact.start <= last.end + SAME_POINT and last.column is None and contact.column is None:
            merged[-1] = Contact(last.start, contact.end, wall=last.wall, z=last.z)
        elif not (last and contact.end < last.end - SAME_POINT):
            merged.append(contact)
    return merged
