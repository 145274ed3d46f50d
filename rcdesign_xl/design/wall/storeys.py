"""A wall's storeys as one member, from its base to its top."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from rcdesign_xl.calculation import Calculation, Status, within
from rcdesign_xl.codes.aci318_19 import walls as aci
from rcdesign_xl.design.wall import critical, flexure
from rcdesign_xl.design.wall.boundary import edge_stress
from rcdesign_xl.design.wall.inputs import Inherited, Wall
from rcdesign_xl.design.wall.method import method_is_open, status_by_stress

SAME_LENGTH = 0.10  # a larger change of ℓw makes another critical section


def as_one_wall(storeys: Sequence[Wall | None], heights: Sequence[float]) -> list[Wall | None]:
    """Each storey ready for `design_wall`. They run from the base up; None is one that is not known.

    Loads at a storey's top should be marked `above_foot`, or their smaller moments will raise Ωv.
    One storey that is not `continuous` has the whole wall judged by stress.
    """
    placed = [
        each and replace(each, hw=sum(heights), storeys=len(heights), inherited=None) for each in storeys
    ]
    if not any(each and each.seismic for each in placed):
        return placed
    known = [each if each and each.loads else None for each in placed]
    walls = [
        each and replace(each, inherited=inherited)
        for each, inherited in zip(placed, _inheritances(placed, known, heights), strict=True)
    ]
    special = [each for each in walls if each and each.seismic]
    if not special[0].by_displacement:
        return _by_stress(walls)
    if None in known or not all(map(method_is_open, special)):
        return walls
    by_stress, worst = _by_stress(walls), Status.PASS
    for each in by_stress:
        if each and each.seismic and (worst := Status.worst([worst, status_by_stress(each)])) is Status.FAIL:
            return walls
    if worst is Status.PASS:
        return by_stress
    return [each and _inheriting(each, incomplete=True) for each in walls]


def _inheriting(wall: Wall, **changes: Any) -> Wall:
    return replace(wall, inherited=replace(wall.inherited or Inherited(), **changes))


def _critical_storeys(placed: Sequence[Wall | None]) -> list[int]:
    """The base, and each storey whose length departs from that of the last critical one."""
    found, length = [0], next(each.lw for each in placed if each)
    for index, each in enumerate(placed):
        if each and not within(abs(each.lw - length), SAME_LENGTH * length):
            found.append(index)
            length = each.lw
    return found


def _inheritances(
    placed: Sequence[Wall | None], known: Sequence[Wall | None], heights: Sequence[float]
) -> list[Inherited]:
    starts = _critical_storeys(placed)
    single = len(starts) == 1 and all(each.continuous for each in placed if each)
    first = next(each for each in placed if each)
    found: list[Inherited] = []
    for index, each in enumerate(placed):
        below = replace(found[-1], rise=found[-1].rise + heights[index - 1]) if found else None
        if below and index not in starts:
            found.append(below)
            continue
        section = Inherited(lw=(each or first).lw, by_stress=not single, incomplete=None in known)
        if base := known[index]:
            section = _of_critical_section(base, section)
        found.append(_worse(section, below) if below else section)
    return found


def _of_critical_section(base: Wall, section: Inherited) -> Inherited:
    by_displacement = base.slender and not section.by_stress
    return replace(
        section,
        Omega_v=critical.overstrength(Calculation(), base),
        shear_span=critical.shear_span(base),
        c=flexure.depths(base, flexure.strength_of(base)) if by_displacement else None,
    )


def _worse(section: Inherited, below: Inherited) -> Inherited:
    """A higher critical section keeps the amplification of those under it, and what is left of their hinge."""
    assert section.lw and below.lw
    lw, span = min(section.lw, below.lw), section.shear_span
    if below.Omega_v is None or below.shear_span is None or section.Omega_v is None or span is None:
        return replace(section, lw=lw, Omega_v=None, shear_span=None)
    hinge = max(section.lw, aci.hinge_height_for_span(below.lw, below.shear_span) - below.rise)
    return replace(
        section, lw=lw, Omega_v=max(section.Omega_v, below.Omega_v), shear_span=max(span, 4 * hinge)
    )


def _by_stress(walls: Sequence[Wall | None]) -> list[Wall | None]:
    ends = [_run_on([_stress_share(each, end) for each in walls]) for end in (0, 1)]
    return [
        each and _inheriting(each, by_stress=True, runs_on=(left, right))
        for each, left, right in zip(walls, *ends, strict=True)
    ]


def _stress_share(wall: Wall | None, end: int) -> float:
    """Of f'c."""
    if wall is None or not wall.loads:
        return 0.0
    return edge_stress(Calculation(), wall.mirrored if end else wall) / wall.materials.fc


def _run_on(shares: Sequence[float]) -> list[bool]:
    """Whether each storey adjoins another's boundary element, which runs both ways while the stress stays high."""
    adjoins = [False] * len(shares)
    for order in (range(len(shares)), range(len(shares))[::-1]):
        running = False
        for index in order:
            adjoins[index] |= running
            share = shares[index]
            running = not within(share, aci.STRESS_TO_START) or (running and share >= aci.STRESS_TO_STOP)
    return adjoins
