"""The joint at the head of a column, as the sheet Conexión would have it."""

from dataclasses import replace

from rcdesign_xl.building import arms
from rcdesign_xl.building.columns import beams_are_unknown, turn_of
from rcdesign_xl.building.contacts import off_axis
from rcdesign_xl.building.facts import Alignment
from rcdesign_xl.building.inventory import Inventory, NotCheckable
from rcdesign_xl.building.loads import P
from rcdesign_xl.building.storeys import Reach, reach_of
from rcdesign_xl.building.topology import Arm, Part
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.design.column import Column, Direction, Load
from rcdesign_xl.design.joint import BeamEnd, Joint
from rcdesign_xl.design.joint.inputs import Pair
from rcdesign_xl.unknowns import Guess

_SOURCE = clause("18.8")
_ON_AN_AXIS = 10.0  # degrees


def has_joint(inventory: Inventory, part: Part | None) -> bool:
    """At its head; or whether it may have one."""
    if part is None:
        return True
    level = part[0].levels[part[1] + 1]
    return bool(arms.arms_at(inventory, level)) or beams_are_unknown(inventory, level)


def joint_of(inventory: Inventory, part: Part | None, guess: Guess) -> Joint:
    if part is None or beams_are_unknown(inventory, part[0].levels[part[1] + 1]):
        raise NotCheckable("No se conocen sus vigas: exporte la conectividad y las coordenadas.", _SOURCE)
    stack, number = part
    level, turn = stack.levels[number + 1], turn_of(inventory, part, guess)
    lower = replace(reach_of(inventory, part, guess), high=number + 1)
    column, above, upper = _column(inventory, part, lower, guess), None, lower
    if lower.above:
        upper = replace(reach_of(inventory, lower.above, guess), low=number + 1)
        above = _column(inventory, lower.above, upper, guess)
        apart = off_axis(turn_of(inventory, lower.above, guess), turn)
        if arms.SQUARE < apart < 90 - arms.SQUARE and not above.circular:
            raise NotCheckable("La columna superior está girada en diagonal respecto de esta.", _SOURCE)
        above = _turned(above) if apart > 45 else above
    faces = arms.faces_at(inventory, level, turn)
    if any(arms.is_skew(arm, turn) for each in faces.values() for arm in each.arms):
        guess.leave_open(
            "Vigas oblicuas", _SOURCE, "Llega una viga en diagonal, que carga las dos direcciones a la vez."
        )
    beams: dict[Direction, Pair] = {}
    axes = {}
    for way in Direction:
        at_edge = not all(
            any(not arms.is_cantilever(inventory, arm) for arm in side) for side in faces[way.other].sides
        )
        sides = 1 if sum(map(bool, faces[way.other].sides)) == 1 else 2
        before, after = (
            arms.together([_end(inventory, arm, column.width(way), at_edge, sides, guess) for arm in side])
            for side in faces[way].sides
        )
        axes[way], against = _axis(arms.heading_of(turn, way), way)
        beams[way] = (after, before) if against else (before, after)
    return Joint(column, above, beams, lower.height, upper.height, axes=axes)


def _axis(heading: float, way: Direction) -> tuple[str, bool]:
    """The building's axis that lies this way, if one does, and whether it points against it."""
    for name, angle in (("X", 0), ("Y", 90)):
        if off_axis(heading, angle) <= _ON_AN_AXIS:
            return name, (heading - angle + 90) % 360 > 180
    return f"eje local {2 if way is Direction.Y else 3}", False


def _turned(column: Column) -> Column:
    return replace(
        column,
        b=column.h,
        h=column.b,
        bars_b=column.bars_h,
        bars_h=column.bars_b,
        legs_x=column.legs_y,
        legs_y=column.legs_x,
    )


def _column(inventory: Inventory, part: Part, reach: Reach, guess: Guess) -> Column:
    """With its least and its most axial load, which is all that a joint takes of its loads."""
    stack, number = part
    index = stack.piece(number).index
    name = inventory.elements[index].name
    try:
        demands, column = reach.loads(inventory, guess).demands, inventory.prototype(index, guess)
    except NotCheckable as error:
        raise NotCheckable(f"Columna {name}: {error}", _SOURCE, error.questions) from None
    if not isinstance(column, Column):
        raise NotCheckable(f"La columna {name} es poligonal.", _SOURCE)
    extremes = float(demands.low[:, P].min()), float(demands.high[:, P].max())
    return replace(column, loads=tuple(map(Load, extremes)), clear_height=reach.height)


def _end(inventory: Inventory, arm: Arm, face: float, at_edge: bool, sides: int, guess: Guess) -> BeamEnd:
    element, found = inventory.elements[arm.span.pieces[-arm.end].index], arms.type_at(inventory, arm)
    if found is None:
        raise NotCheckable(f"No se conocen las dimensiones de la viga {element.name}.", _SOURCE)
    end = arms.delivered(inventory, arm, found, guess, slab_sides=sides)
    flush = (face - end.bw) / 2
    if arm.offset or element.offset is not None:
        return replace(end, offset=arm.offset + abs(element.offset or 0.0))
    if flush <= 0:
        return end
    alignment = guess(inventory.facts.alignment)
    is_flush = alignment is Alignment.FLUSH or (alignment is Alignment.EDGES_FLUSH and at_edge)
    return replace(end, offset=flush) if is_flush else end
