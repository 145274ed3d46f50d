"""A storey of a wall as the sheet Muro would have it, with what it takes from the whole wall."""

import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

import numpy as np

from rcdesign_xl.building import governing
from rcdesign_xl.building.governing import Origins
from rcdesign_xl.building.inventory import Inventory, NotCheckable
from rcdesign_xl.building.lines import Piece
from rcdesign_xl.building.loads import Loads, P
from rcdesign_xl.building.schedule import Class
from rcdesign_xl.calculation import within
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19.walls import is_pier
from rcdesign_xl.design.wall import Wall
from rcdesign_xl.design.wall.storeys import SAME_LENGTH, as_one_wall
from rcdesign_xl.unknowns import Guess

_Storey = tuple[Piece, ...]
_Known = tuple[Wall, Loads | None] | None


def _lines(inventory: Inventory) -> dict[int, Sequence[Piece]]:
    """Piers with no coordinates are one wall by their name, the most loaded lowest."""
    lines: dict[int, Sequence[Piece]] = {
        piece.index: line for line in inventory.frame.walls for piece in line
    }
    by_label = defaultdict(list)
    for index, element in enumerate(inventory.elements):
        if element.kind is Class.WALL and index not in lines:
            by_label[element.label].append(index)
    for indices in by_label.values():
        loads = {index: inventory.loading.of(index, Guess()) for index in indices}
        weights = {
            index: float(each.demands.middle(P).mean()) if each else 0.0 for index, each in loads.items()
        }
        line, z = [], 0.0
        for index in sorted(indices, key=lambda index: (-weights[index], -index)):
            stations = float(np.ptp(each.demands.station)) if (each := loads[index]) else 0.0
            height = inventory.elements[index].clear_length or stations
            line.append(Piece(index, (0, 0, z), (0, 0, z := z + height), z - height, False))
        lines |= dict.fromkeys(indices, line)
    return lines


def _between_floors(inventory: Inventory, line: Sequence[Piece]) -> list[list[Piece]]:
    """A level with no slab does not end a storey."""
    floors = [[line[0]]]
    for lower, upper in pairwise(line):
        slab = inventory.elements[lower.index].slab
        if slab or (slab is None and not inventory.is_mere_cut(lower, upper)):
            floors.append([])
        floors[-1].append(upper)
    return floors


def _storeys(inventory: Inventory, line: Sequence[Piece]) -> list[tuple[_Storey, float]]:
    """Each of one type, with the height between the floors that hold it."""
    storeys: list[tuple[_Storey, float]] = []
    for floor in _between_floors(inventory, line):
        hu = inventory.typed_length(floor) or floor[-1].until - floor[0].at
        for piece in floor:
            last = storeys[-1][0] if piece is not floor[0] else ()
            if last and inventory.types.get(last[-1].index) is inventory.types.get(piece.index):
                storeys[-1] = (*last, piece), hu
            else:
                storeys.append(((piece,), hu))
    return storeys


def _loads(inventory: Inventory, storey: _Storey, guess: Guess) -> Loads:
    return inventory.loads_along(storey, storey[0].at, storey[-1].until, guess)


def wall_of(inventory: Inventory, index: int, guess: Guess) -> tuple[Wall, Origins]:
    inventory.require_forces(index)
    line = inventory.lasting("walls", lambda: _lines(inventory))[index]
    storeys = inventory.remembered(("storeys", line[0].index), lambda: _storeys(inventory, line))
    own = next(number for number, (pieces, _) in enumerate(storeys) if any(p.index == index for p in pieces))
    found = inventory.type_of(index)
    lw, bw = found.depth, found.width
    if found.prototype is None and found.seismic and lw and bw and is_pier(lw, bw, storeys[own][1]):
        raise NotCheckable(
            f"Es un machón: verifíquelo aparte. {found.lacking}", clause("18.10.8"), found.questions
        )
    inventory.prototype(index, guess)
    loads = _loads(inventory, storeys[own][0], guess)
    if not all(piece.length for piece in line):
        raise NotCheckable(
            "No se conoce su altura: exporte «Pier Section Properties», o escríbala en la hoja Modelo."
        )
    parts = [_known(inventory, pieces, guess) for pieces, _ in storeys]
    key = ("wall", line[0].index, *(part and (id(part[0]), part[1]) for part in parts))
    wall = inventory.remembered(key, lambda: _whole(inventory, storeys, parts))[own]
    assert wall is not None
    return wall, _wall_loads(inventory, loads)[1]


def _known(inventory: Inventory, storey: _Storey, guess: Guess) -> _Known:
    """What another storey leaves open is on its own row."""
    quiet = guess.aside()
    prototype, loads = None, None
    with suppress(NotCheckable):
        prototype = inventory.prototype(storey[0].index, quiet)
        loads = _loads(inventory, storey, quiet)
    return (prototype, loads) if isinstance(prototype, Wall) else None


def _wall_loads(inventory: Inventory, loads: Loads) -> governing.WallLoads:
    return inventory.lasting(("wall loads", loads), lambda: governing.wall_loads(loads.demands))


def _whole(
    inventory: Inventory, storeys: Sequence[tuple[_Storey, float]], parts: Sequence[_Known]
) -> list[Wall | None]:
    context, angle = inventory.facts.walls, inventory.elements[storeys[0][0][0].index].angle
    sway = None
    if context.roof_displacement:
        x, y = context.roof_displacement
        turn = math.radians(angle or 0.0)
        sway = max(x, y) if angle is None else math.hypot(x * math.cos(turn), y * math.sin(turn))
    lengths = [
        found.depth
        for pieces, _ in storeys
        if (found := inventory.types.get(pieces[0].index)) and found.depth
    ]
    # A storey with no steel yet still tells, by its length, whether the wall has one critical section.
    even = all(within(abs(length - lengths[0]), SAME_LENGTH * lengths[0]) for length in lengths)
    walls = [
        part
        and replace(
            part[0],
            hu=hu,
            loads=_wall_loads(inventory, part[1])[0] if part[1] else (),
            continuous=even,
            exposed=context.exposed,
            roof_displacement=sway,
            R=context.R,
            T=context.T,
        )
        for part, (_, hu) in zip(parts, storeys, strict=True)
    ]
    return as_one_wall(walls, [pieces[-1].until - pieces[0].at for pieces, _ in storeys])
