"""A proposal for every type, in the order of capacity design: beams, then columns with their joints, then walls."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from rcdesign_xl.building import verdicts
from rcdesign_xl.building.assembly import Assembly, NotCheckable
from rcdesign_xl.building.loads import M3, P
from rcdesign_xl.building.schedule import Class, MemberType
from rcdesign_xl.calculation import Calculation
from rcdesign_xl.design.beam import Beam
from rcdesign_xl.design.column import Column
from rcdesign_xl.design.joint.checks import check_beam_bars
from rcdesign_xl.design.member import Member
from rcdesign_xl.design.wall import Wall
from rcdesign_xl.proposal.catalogue import Catalogue
from rcdesign_xl.proposal.propose import Judge, Proposal, propose

_ORDER = (Class.BEAM, Class.COLUMN, Class.WALL)


def propose_types(
    assembly: Assembly, typed: Callable[[MemberType], MemberType], catalogue: Catalogue, *, nec: bool,
    progress: Callable[[str], None],
) -> Iterator[tuple[MemberType, Proposal]]:  # fmt: skip
    """Each is made with the lightest alternatives of those before it.

    `assembly` has stand-in bars in every type. One that gets no proposal goes back to what is `typed`.
    """
    members: dict[tuple[Class, str], list[int]] = defaultdict(list)
    for index, found in assembly.types.items():
        if isinstance(found.prototype, Column | Beam | Wall):
            members[found.kind, found.name].append(index)

    def place(indices: list[int]) -> tuple[int, float]:
        """Upper columns go first: the heavier ones below make up what a joint lacks."""
        tops = (element.end[2] for element in map(assembly.elements.__getitem__, indices) if element.end)
        return _ORDER.index(assembly.types[indices[0]].kind), -max(tops, default=0.0)

    pending = {index for indices in members.values() for index in indices}
    for number, indices in enumerate(sorted(members.values(), key=place), 1):
        found = assembly.types[indices[0]]
        progress(f"Proponiendo {found.name}, {number} de {len(members)}")
        pending -= set(indices)
        proposal = _propose(assembly, indices, pending, catalogue, nec)
        if proposal:
            yield found, proposal
        best = proposal.alternatives[0].member if proposal and proposal.alternatives else None
        assembly = assembly.with_type(_with_steel(found, best) if best else typed(found))


def _with_steel(found: MemberType, member: Member) -> MemberType:
    """The assembly gives each member its own lengths and loads, but a column keeps its joints unless it has others."""
    if isinstance(member, Column):
        bare = found.prototype
        assert isinstance(bare, Column)
        member = replace(
            member, on_foundation=False, at_roof=False, framing_x=bare.framing_x, framing_y=bare.framing_y
        )
        return replace(found, prototype=member, width=member.b, depth=member.h)
    assert isinstance(member, Beam | Wall)
    return replace(
        found, prototype=member, width=member.bw, depth=member.h if isinstance(member, Beam) else member.lw
    )


def _propose(
    assembly: Assembly, indices: list[int], pending: set[int], catalogue: Catalogue, nec: bool
) -> Proposal | None:
    found, loaded = assembly.types[indices[0]], {}
    for index in indices:
        with suppress(NotCheckable):
            loaded[index] = assembly.member(index)[0]
    if not loaded:
        return None
    latest: list[tuple[Member, Assembly]] = []

    def judge(check: Callable[[Assembly], Calculation], member: Member) -> Calculation:
        if not latest or latest[0][0] is not member:
            latest[:] = [(member, assembly.with_type(_with_steel(found, member)))]
        try:
            return check(latest[0][1])
        except NotCheckable:
            return Calculation()

    component = P if found.kind is Class.COLUMN else M3
    order = sorted(loaded, key=lambda index: -assembly.demands[index].size(component).max())
    checks: list[Callable[[Assembly], Calculation]] = [
        partial(verdicts.design, index=index, nec=nec) for index in order
    ]
    for index in _joints(assembly, order, pending):
        if found.kind is Class.BEAM:
            checks.append(partial(_beam_bars, index=index))
        else:
            checks.append(partial(verdicts.design, index=index, nec=nec, joint=True))
    judges: list[Judge] = [partial(judge, check) for check in checks]
    return propose(loaded[order[0]], catalogue, nec=nec, judges=judges, for_type=True)


def _beam_bars(assembly: Assembly, index: int) -> Calculation:
    """Other beams at the joint still have their thin stand-in bars, or bars that passed."""
    return check_beam_bars(assembly.joint(index))


def _joints(assembly: Assembly, indices: list[int], pending: set[int]) -> list[int]:
    """The columns under the joints that these members meet. A joint is left to the later of its two columns."""
    nodes = [node for index in indices for node in assembly.frame.ends.get(index, ())]
    if assembly.types[indices[0]].kind is Class.COLUMN:
        nodes = [node for node in nodes if not pending & {node.below, node.above}]
    return [
        index
        for index in dict.fromkeys(node.below for node in nodes)
        if index is not None and assembly.has_joint(index)
    ]
