"""How a span sits on its supports: how far off its columns' axes, and how deep into its walls."""

from dataclasses import replace

from rcdesign_xl.building.contacts import Contact, off_axis, reach_of_sides
from rcdesign_xl.building.facts import Alignment
from rcdesign_xl.building.inventory import Inventory
from rcdesign_xl.building.spans import Span
from rcdesign_xl.codes.aci318_19 import beams as aci
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.design.beam import Beam
from rcdesign_xl.unknowns import Guess, between

_AMPLE = 5000.0  # mm: more than any hook needs
_WEAKEST_WALL, _STRONGEST_WALL = 17.0, 55.0  # MPa
_ACROSS = 45.0  # degrees
_APART = "Con ese giro de la columna, la viga no la toca: revise su ángulo en la hoja Modelo."


def seated(inventory: Inventory, span: Span, beam: Beam, guess: Guess) -> Beam:
    on_columns = [(end, each) for end, each in enumerate(span.ends) if each and each.column is not None]
    for end, contact in on_columns:
        if contact.offset and not _touches(inventory, contact, span.heading(end), beam.bw, guess):
            guess.leave_open("Apoyo", clause("18.6.5.1"), _APART)
    if beam.special and on_columns:
        beam = replace(beam, offset=max(_offset(inventory, span, *each, beam, guess) for each in on_columns))
    walls = [each.wall for each in span.ends if each and each.wall is not None]
    if not walls:
        return beam
    depths = _wall_depth(inventory, span, 0), _wall_depth(inventory, span, 1)
    return replace(beam, walls=depths, wall_fc=min(_wall_fc(inventory, wall, guess) for wall in walls))


def _touches(inventory: Inventory, contact: Contact, heading: float, bw: float, guess: Guess) -> bool:
    """The frame has taken a column with no angle to be turned toward the beam."""
    found = inventory.types.get(contact.upright)
    if (
        not (found and found.depth and found.width)
        or contact.offset < (min(found.depth, found.width) + bw) / 2
    ):
        return True
    turn = inventory.turn(contact.upright, guess)
    return contact.offset < reach_of_sides(found.depth / 2, found.width / 2, heading - turn)[1] + bw / 2


def _offset(inventory: Inventory, span: Span, end: int, contact: Contact, beam: Beam, guess: Guess) -> float:
    """The alignment is asked for only if a beam flush with one face would jut too far past the other."""
    stated = inventory.elements[span.pieces[-end].index].offset
    if contact.offset or stated is not None:
        return contact.offset + abs(stated or 0.0)
    c1, c2 = min(filter(None, beam.supports), default=0.0), beam.support_width or beam.bw
    flush = (beam.bw - c2) / 2
    if aci.projection(beam.bw, c2, flush) <= aci.most_projection(c1, c2):
        return 0.0
    alignment = guess(inventory.facts.alignment)
    if alignment is Alignment.EDGES_FLUSH and _has_spans_on_both_sides(inventory, span, end, contact):
        return 0.0
    return 0.0 if alignment is Alignment.CENTRED else flush


def _has_spans_on_both_sides(inventory: Inventory, span: Span, end: int, contact: Contact) -> bool:
    stack = inventory.frame.parts[contact.upright][0][0]
    level, heading = min(stack.levels, key=lambda each: abs(each.z - contact.z)), span.heading(end)
    across = (arm for arm in level.arms if all(arm.span.ends) and off_axis(arm.heading, heading) > _ACROSS)
    return len({(arm.heading - heading) % 360 < 180 for arm in across}) == 2


def _wall_depth(inventory: Inventory, span: Span, end: int) -> float | None:
    """From the wall's face to as far as the bars can go: its other face, or on along the beam."""
    contact = span.ends[end]
    if contact is None or contact.wall is None:
        return None
    in_wall = contact.extent[1] - span.end if end else span.start - contact.extent[0]
    in_beam = span.line[-1].until - span.end if end else span.start
    found = inventory.types.get(contact.wall)
    if inventory.elements[contact.wall].angle is None and found and found.width:
        in_wall = min(in_wall, found.width)
    return min(max(in_wall, in_beam), _AMPLE)


def _wall_fc(inventory: Inventory, wall: int, guess: Guess) -> float:
    found = inventory.types.get(wall)
    if found and found.fc:
        return found.fc
    asked = found.questions if found else ()
    return guess(
        inventory.lasting(("wall fc", asked), lambda: between(_WEAKEST_WALL, _STRONGEST_WALL, *asked))
    )
