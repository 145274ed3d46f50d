"""Where a frame stands against the line between its joints: its insertion point and its end offsets."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field

from rcdesign_xl.csi.definitions import LABEL, keys_of
from rcdesign_xl.csi.model import Key, Member, Model, Place, Shape
from rcdesign_xl.csi.table import Table, rows_of
from rcdesign_xl.csi.units import Dimension

CARDINAL = ("cardinalpoint", "cardinalpt")
END_I, END_J = ("offseti", "offsetiend", "lengthi"), ("offsetj", "offsetjend", "lengthj")

_ON_A_SIDE = {1, 3, 4, 6, 7, 9}  # of the cardinal points
_NEAR = 10.0  # mm
_ACROSS = math.sin(math.radians(45))

_Cell = tuple[int, ...]


@dataclass(frozen=True)
class _Insertion:
    on_a_side: bool
    local: bool  # whether `shifts` go along the axes 1, 2 and 3
    shifts: tuple[Place, Place]  # of its two ends


@dataclass
class Offsets:
    insertions: dict[Key, _Insertion] = field(default_factory=dict)
    lengths: dict[Key, tuple[float, float]] = field(default_factory=dict)


def _shift_names(axis: str, number: int, end: str) -> tuple[str, ...]:
    return (
        f"jtoffset{axis}{end}",
        f"offset{axis}{end}",
        f"offset{number}{end}",
        f"{axis}offset{end}",
        f"{axis}{end}",
        f"{end}endoffset{axis}",
    )


def read_insertions(table: Table, offsets: Offsets) -> None:
    keys = keys_of(table, *LABEL)
    shifts = [
        table.number(Dimension.LENGTH, *_shift_names(axis, number, end), required=False).fillna(0)
        for end in "ij"
        for number, axis in enumerate("xyz", 1)
    ]
    systems = table.text("coordsys", "offsetcsys", "coordinatesystem", "offsetcoordinatesystem")
    for key, point, system, *shift in zip(keys, table.text(*CARDINAL), systems, *shifts, strict=True):
        number = re.match(r"\d+", point)
        offsets.insertions[key] = _Insertion(
            int(number[0]) in _ON_A_SIDE if number else bool(re.search("left|right", point.lower())),
            system.lower() == "local",
            (tuple(shift[:3]), tuple(shift[3:])),
        )


def read_end_offsets(table: Table, offsets: Offsets) -> None:
    keys = keys_of(table, *LABEL)
    lengths = rows_of(*(table.number(Dimension.LENGTH, *names, required=False) for names in (END_I, END_J)))
    offsets.lengths |= {key: (i or 0.0, j or 0.0) for key, (i, j) in zip(keys, lengths, strict=True)}


def _cell(place: Place) -> _Cell:
    return tuple(round(each / _NEAR) for each in place)


def apply_offsets(model: Model, offsets: Offsets) -> None:
    ends = {
        key: (m.start, m.end) for key, m in model.members.items() if m.start and m.end and m.start != m.end
    }
    heads = {_cell(end): key for key, (_, end) in ends.items() if model.members[key].shape is Shape.COLUMN}
    levels: dict[int, list[Place]] = defaultdict(list)
    for cell, key in heads.items():
        levels[cell[2]].append(ends[key][1])
    beams: dict[_Cell, list[Member]] = defaultdict(list)
    for key, places in ends.items() if offsets.lengths else ():
        for place in places if model.members[key].shape is Shape.BEAM else ():
            beams[_cell(place)].append(model.members[key])
    for key, (start, end) in ends.items():
        member = model.members[key]
        if member.shape is Shape.BEAM and key in offsets.insertions:
            under = [offsets.insertions.get(heads.get(_cell(place), ("", ""))) for place in (start, end)]
            member.offset = _lateral(model, member, offsets.insertions[key], under, (start, end))
        (i, j), length = offsets.lengths.get(key, (0.0, 0.0)), math.dist(start, end)
        # The length between its offsets is a member's only where the object runs from one support to the next.
        if member.shape is Shape.COLUMN:
            framed = [_is_framed_alike(model, beams[_cell(place)]) for place in (start, end)]
            whole = bool(j) and framed[1] and (framed[0] or _cell(start) not in heads)
        else:
            whole = bool(i and j) and not any(_is_between(head, start, end) for head in levels[_cell(end)[2]])
        if whole and length > i + j + _NEAR:
            member.clear_length = length - i - j


def _is_framed_alike(model: Model, beams: list[Member]) -> bool:
    """A column has one end offset, which holds in both directions only if beams of one depth come from both."""
    depths = {
        section.depth if (section := model.sections.get(each.section or "")) else None for each in beams
    }
    turns = [math.atan2(b.end[1] - b.start[1], b.end[0] - b.start[0]) for b in beams if b.start and b.end]
    return (
        len(depths) == 1 and None not in depths and any(abs(math.sin(t - turns[0])) > _ACROSS for t in turns)
    )


def _is_between(point: Place, start: Place, end: Place) -> bool:
    a, b = math.dist(start, point), math.dist(point, end)
    return min(a, b) > _NEAR and a + b - math.dist(start, end) <= _NEAR


def _lateral(
    model: Model, beam: Member, own: _Insertion, under: list[_Insertion | None], ends: tuple[Place, Place]
) -> float | None:
    """The larger of its two ends', from the axis of the column there. None unless the beam states one."""
    turn = math.atan2(ends[1][1] - ends[0][1], ends[1][0] - ends[0][0])

    def across(shift: Place) -> float:
        return shift[0] * math.sin(turn) - shift[1] * math.cos(turn)  # along local 3

    shifts = [shift[2] if own.local else across(shift) for shift in own.shifts]
    section = model.sections.get(beam.section or "")
    side = (section.width if section else None) if own.on_a_side else 0.0
    if side is None or (not side and max(map(abs, shifts)) < 1):
        return None
    if any(column and (column.on_a_side or (column.local and any(column.shifts[1]))) for column in under):
        return None
    columns = [across(column.shifts[1]) if column else 0.0 for column in under]
    # Mirroring swaps the sides, so a side point is taken to add to the shift.
    return round(
        side / 2 + max(abs(shift - column) for shift, column in zip(shifts, columns, strict=True)), 3
    )
