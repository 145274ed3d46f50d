"""A proposal for every type, in the order of capacity design: beams, then columns with their joints, then walls."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from rcdesign_xl.building.assembly import Assembly, NotCheckable, Physical
from rcdesign_xl.building.loads import M3, P
from rcdesign_xl.building.schedule import Class, MemberType
from rcdesign_xl.building.spans import Span
from rcdesign_xl.building.topology import Part
from rcdesign_xl.calculation import Calculation, Check
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.design.beam import Beam, Face
from rcdesign_xl.design.column import Column
from rcdesign_xl.design.joint.checks import check_beam_bars
from rcdesign_xl.design.member import Member
from rcdesign_xl.design.polygon import Polygon
from rcdesign_xl.design.wall import Wall
from rcdesign_xl.proposal.catalogue import Catalogue
from rcdesign_xl.proposal.propose import Judge, Proposal, propose
from rcdesign_xl.unknowns import Guess

_ORDER = (Class.BEAM, Class.COLUMN, Class.WALL)
_JOINT_SHEAR = clause("18.8.4.3")
_Check = Callable[
    [Assembly, bool], Calculation
]  # of a building, at the worse end of its unknowns or the better


def propose_types(
    assembly: Assembly,
    typed: Callable[[MemberType], MemberType],
    catalogue: Catalogue,
    progress: Callable[[str], None],
) -> Iterator[tuple[MemberType, Proposal | str]]:
    """Each is made with the lightest alternatives of those before it; a text says why one cannot be made.

    `assembly` has stand-in bars in every type. One that gets no proposal goes back to what is `typed`.
    """
    members: dict[MemberType, list[int]] = defaultdict(list)
    for index, found in assembly.types.items():
        if not isinstance(found.prototype, Polygon):
            members[found].append(index)

    def place(found: MemberType) -> tuple[int, float]:
        """Upper columns go first: the heavier ones below make up what a joint lacks. A wall follows its base."""
        tops = [
            element.end[2] for element in map(assembly.elements.__getitem__, members[found]) if element.end
        ]
        return _ORDER.index(found.kind), min(tops, default=0.0) if found.kind is Class.WALL else -max(
            tops, default=0.0
        )

    pending = {index for indices in members.values() for index in indices}
    for number, found in enumerate(sorted(members, key=place), 1):
        progress(f"Proponiendo {found.name}, {number} de {len(members)}")
        pending -= set(members[found])
        proposal = _propose(assembly, members[found], pending, catalogue)
        yield found, proposal
        best = (
            proposal.alternatives[0].member
            if isinstance(proposal, Proposal) and proposal.alternatives
            else None
        )
        assembly = assembly.with_type(_with_steel(found, best) if best else typed(found))


def _with_steel(found: MemberType, member: Member) -> MemberType:
    """Without the place and the loads of the member that the search was made on."""
    bare = found.prototype
    if isinstance(member, Column) and isinstance(bare, Column):
        place = {
            name: getattr(bare, name)
            for name in ("on_foundation", "at_roof", "under_wall", "sustained", "loads", "Tu")
        }
        member = replace(member, framing_x=bare.framing_x, framing_y=bare.framing_y, **place)
        return replace(found, prototype=member, width=member.b, depth=member.h)
    if isinstance(member, Beam) and isinstance(bare, Beam):
        steel = {
            name: getattr(member, name)
            for name in ("bw", "h", "hoop", "legs", "spacing", "spacing_outside", "skin")
        }
        faces = {place: Face(face.layers) for place, face in member.faces.items()}
        return replace(found, prototype=replace(bare, faces=faces, **steel), width=member.bw, depth=member.h)
    assert isinstance(member, Wall)
    return replace(found, prototype=member, width=member.bw, depth=member.lw)


def _propose(
    assembly: Assembly, indices: list[int], pending: set[int], catalogue: Catalogue
) -> Proposal | str:
    found, reason = assembly.types[indices[0]], ""
    sizes: dict[tuple[int, Physical], tuple[bool, float]] = {}
    for index, where in ((i, each) for i in indices for each in assembly.physical(i)):
        try:
            member = assembly.member_at(index, where, Guess())[0]
        except NotCheckable as error:
            reason = reason or str(error)
            continue
        force = assembly.loads(index, Guess()).demands.size(P if found.kind is Class.COLUMN else M3).max()
        sizes[index, where] = not isinstance(member, Beam) or member.special, float(force)
    if not sizes:
        return reason
    order = sorted(sizes, key=sizes.__getitem__, reverse=True)
    checks: list[_Check] = [partial(_member, index=index, where=where) for index, where in order]
    for index, part in _joints(assembly, order, pending):
        checks.append(partial(_beam_bars if found.kind is Class.BEAM else _joint, index=index, part=part))
    latest: list[tuple[Member, Assembly]] = []

    def judge(check: _Check, hopeful: bool, member: Member) -> Calculation:
        if not latest or latest[0][0] is not member:
            latest[:] = [(member, assembly.with_type(_with_steel(found, member)))]
        return check(latest[0][1], hopeful)

    def attempt(*, hopeful: bool, enlarge: bool) -> Proposal:
        judges: list[Judge] = [partial(judge, check, hopeful) for check in checks]
        member = assembly.member_at(*order[0], Guess(hopeful=hopeful))[0]
        return propose(
            member, catalogue, nec=assembly.facts.nec, judges=judges, for_type=True, enlarge=enlarge
        )

    # Steel that passes whatever the answers is best; failing that, steel that some answer would pass.
    assembly.member_at(*order[0], guess := Guess())
    in_doubt = len(checks) > len(order) or any(unknown.ordered for unknown in guess.met)
    proposal = attempt(hopeful=False, enlarge=not in_doubt)
    return attempt(hopeful=True, enlarge=True) if in_doubt and not proposal.alternatives else proposal


def _member(assembly: Assembly, hopeful: bool, index: int, where: Physical) -> Calculation:
    return assembly.under(Guess(hopeful=hopeful), index, where)[0]


def _joint(assembly: Assembly, hopeful: bool, index: int, part: Part) -> Calculation:
    """No column is sized for beams that have no bars yet, and no bar of its own helps the joint's shear."""
    types = (assembly.types.get(arm.span.pieces[-arm.end].index) for arm in part[0].levels[part[1] + 1].arms)
    hopeful |= not all(each and each.prototype for each in types)
    calc = assembly.under(Guess(hopeful=hopeful), index, part, joint=True)[0]
    if hopeful or not any(check.clause == _JOINT_SHEAR and (check.ratio or 0) > 1 for check in calc.checks):
        return calc
    best = assembly.under(Guess(hopeful=True), index, part, joint=True)[0]
    calc.lines = [
        line for line in calc.lines if not (isinstance(line, Check) and line.clause == _JOINT_SHEAR)
    ]
    calc.lines += [check for check in best.checks if check.clause == _JOINT_SHEAR]
    return calc


def _beam_bars(assembly: Assembly, hopeful: bool, index: int, part: Part) -> Calculation:
    """Other beams at the joint still have their thin stand-in bars, or bars that passed."""
    try:
        return check_beam_bars(assembly.joint_at(part, Guess(hopeful=True)))
    except NotCheckable:
        return Calculation()


def _joints(
    assembly: Assembly, members: list[tuple[int, Physical]], pending: set[int]
) -> list[tuple[int, Part]]:
    """Those that these members meet, each by its own column. One with two columns is left to the later."""
    parts: list[Part] = []
    for _, where in members:
        if isinstance(where, Span):
            under = (
                part
                for end in where.ends
                if end and end.column is not None
                for part in assembly.frame.parts[end.column]
            )
            parts += [
                (stack, n) for stack, n in under if any(arm.span is where for arm in stack.levels[n + 1].arms)
            ]
        elif where:
            stack, number = where
            last = len(stack.levels) - 2
            parts += [
                (stack, n)
                for n in (number - 1, number)
                if not pending & {stack.piece(max(n, 0)).index, stack.piece(min(n + 1, last)).index}
            ]
    found = (
        ((stack.under(n + 1) if n >= 0 else stack.line[0]).index, (stack, n))
        for stack, n in dict.fromkeys(parts)
    )
    return [
        (i, part) for i, part in found if assembly.has_joint(i) and part in assembly.physical(i, joint=True)
    ]
