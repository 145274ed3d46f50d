"""The demands on members that have forces in the same cases: the model's combinations, and those that it lacks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np

from rcdesign_xl.building import case_names
from rcdesign_xl.building.cases import NOT_SEISMIC, SEISMIC, Case, Definition, Role, Terms
from rcdesign_xl.building.combinations import SOIL_FACTOR, gravity_with_earthquake
from rcdesign_xl.building.exports import Exports
from rcdesign_xl.building.facts import Statement
from rcdesign_xl.building.load_gaps import Gap, Wanted, gaps_of
from rcdesign_xl.building.load_plan import Earthquake, LoadPlan
from rcdesign_xl.building.loads import DEAD, GRAVITY, Demands, Loads, Mask, joined
from rcdesign_xl.building.recovery import Range, Recovery
from rcdesign_xl.building.swaying import push_every_way
from rcdesign_xl.unknowns import Fact, one_of

_ANY_ROLE = (1.6, -1.0)  # the factors that bound those of every role
_ROUNDING = 1e-3


class Reading(Enum):
    """How the cases with no confirmed role are taken."""

    SUGGESTED = auto()
    WORST = auto()
    LEFT_OUT = auto()


@dataclass
class Outcome:
    members: dict[int, Loads]
    gaps: list[Gap]
    plan: LoadPlan
    built: list[str] = field(default_factory=list)


class LoadGroup:
    """Members with forces in the same cases."""

    def __init__(
        self,
        exports: Exports,
        complete: Statement,
        members: list[int],
        exported: list[str],
        mask: Mask,
        earthquake: Earthquake,
    ) -> None:
        self._exports, self._complete = exports, complete
        self.members, self._exported, self._mask = members, exported, mask
        self._earthquake = earthquake
        self._outcomes: dict[tuple[Reading, Earthquake], Outcome] = {}

    def _plan(self, taken: Mapping[str, Role | None], earthquake: Earthquake) -> LoadPlan:
        """`taken` has the roles of cases that have none."""
        return self._planned(taken, earthquake, {} if self._contradicted else self._exports.definitions)

    def _planned(
        self, taken: Mapping[str, Role | None], earthquake: Earthquake, definitions: Mapping[str, Definition]
    ) -> LoadPlan:
        exports = self._exports
        ignored = {name: case for name, case in exports.cases.items() if case.role is Role.IGNORED}
        roles = {name: case.role or taken.get(name) for name, case in exports.cases.items()} | {
            name: case_names.sure_role(name) or (None if case.suggested is Role.STRENGTH else case.suggested)
            for name, case in ignored.items()
        }
        spectra, orthogonal = exports.spectra(roles), {n for n, c in exports.cases.items() if c.orthogonal}
        return LoadPlan(self._exported, roles, definitions, spectra, earthquake, ignored, orthogonal)

    @cached_property
    def _rows(self) -> Demands:
        return self._exports.rows.take(self._mask)

    def _recovery(self, plan: LoadPlan) -> Recovery:
        return Recovery(self._rows, self._exports.points[self._mask], plan.sums, plan.spectra, plan.steady)

    @cached_property
    def _contradicted(self) -> bool:
        """Whether the definitions are of another model, where nothing else could take their place."""
        plan = self._planned({}, self._earthquake, self._exports.definitions)
        if not plan.whole:
            return False
        recovery = self._recovery(plan)
        return not all(map(recovery.is_direct, plan.required.values())) and recovery.is_contradicted

    @cached_property
    def _unmarked(self) -> dict[str, Role | None]:
        """The cases with no role, each with any for which the model's combinations are all that the code asks."""
        plan, cases = self._plan({}, self._earthquake), self._exports.cases
        held = {name for whole in plan.whole for name in plan.defined[whole].cases}
        complete = not plan.lacking and all(plan.by_role[role] for role in (Role.DEAD, *SEISMIC))

        def by_factors(name: str) -> Role | None:
            factors = {t.get(name) for each in plan.defined.values() for t in each.alternatives}
            if cases[name].suggested is Role.SOIL and SOIL_FACTOR in factors:
                return Role.SOIL
            roles = (*NOT_SEISMIC, *SEISMIC) if complete and name in held else ()
            fitting = [role for role in roles if not self._plan({name: role}, self._earthquake).lacking]
            return min(fitting, key=lambda role: role is not cases[name].suggested, default=None)

        return {n: by_factors(n) for n in plan.cases if cases[n].role is None and cases[n].question}

    @cached_property
    def _doubtful(self) -> list[str]:
        return [name for name, role in self._unmarked.items() if role is None]

    @cached_property
    def reading(self) -> Fact[Reading]:
        questions = dict.fromkeys(self._exports.cases[name].question for name in self._doubtful)
        return one_of(Reading, *filter(None, questions)) if questions else Reading.LEFT_OUT

    def outcome(self, reading: Reading, earthquake: Earthquake) -> Outcome:
        if (reading, earthquake) not in self._outcomes:
            self._outcomes[reading, earthquake] = self._combine(reading, earthquake)
        return self._outcomes[reading, earthquake]

    def _combine(self, reading: Reading, earthquake: Earthquake) -> Outcome:
        def taken(case: Case) -> Role | None:
            if reading is Reading.WORST:
                return Role.STRENGTH if case.definition else None
            return None if reading is Reading.LEFT_OUT else case.suggested or Role.DEAD

        cases = self._exports.cases
        plan = self._plan({n: role or taken(cases[n]) for n, role in self._unmarked.items()}, earthquake)
        rows, recovery = self._rows, self._recovery(plan)
        # A combination stands for the code's only if its forces bear that out.
        belied = {
            name: plan.required[name]
            for name, whole in plan.given_as.items()
            if recovery.is_direct(plan.required[name]) and recovery.differs(whole, plan.required[name])
        }
        built = {n: found for n, terms in (plan.lacking | belied).items() if (found := recovery.total(terms))}
        built = built if plan.by_role[Role.DEAD] else {}
        unbuilt = {name: terms for name, terms in plan.lacking.items() if name not in built}
        given = self._without_envelopes(rows, [*plan.whole, *plan.opaque], plan)
        lateral, halved = self._lateral(plan, given), self._exports.halved(self.members) & {*given}
        sums = {
            DEAD: dict.fromkeys(plan.by_role[Role.DEAD], 1.0),
            GRAVITY: gravity_with_earthquake(plan.by_role),
        }
        steady = {n: found for n, terms in sums.items() if sums[DEAD] and (found := recovery.total(terms))}
        if reading is Reading.WORST and (loose := [name for name in self._doubtful if name in plan.sums]):
            built = _with_any_role({name: recovery.exported(name) for name in given} | built, loose, recovery)
            steady |= {GRAVITY: _heavier(steady[GRAVITY], loose, recovery)} if GRAVITY in steady else {}
            given = []
        first = rows.take(recovery.first)
        own = rows.take(np.isin(rows.combination, [rows.names.index(name) for name in given]))
        demands = joined([own, _demands(first, built)]) if built else own
        steadies = dict(_demands(first, steady).of_members()) if steady else {}
        certain, unsure = self._gravity_in(plan, lateral, bool(unbuilt) or GRAVITY not in steady)
        gaps = self._gaps(plan, unbuilt, lateral, sorted(halved))
        members = {
            i: Loads(each, steadies.get(i), certain, unsure, not gaps) for i, each in demands.of_members()
        }
        return Outcome(members, gaps, plan, list(built))

    def _without_envelopes(self, rows: Demands, names: list[str], plan: LoadPlan) -> list[str]:
        """An envelope of the others adds nothing to them, and its extremes do not act together."""
        envelopes = [
            name
            for name in names
            if (
                len(plan.defined[name].alternatives) > 1
                if name in plan.defined
                else case_names.is_envelope(name)
            )
        ]
        others = [name for name in names if name not in envelopes]
        if not (envelopes and others):
            return names
        points = np.unique(self._exports.points[self._mask], return_inverse=True)[1]
        low, high = np.full((points.max() + 1, 6), np.inf), np.full((points.max() + 1, 6), -np.inf)
        of_others = np.isin(rows.combination, [rows.names.index(name) for name in others])
        np.minimum.at(low, points[of_others], rows.low[of_others])
        np.maximum.at(high, points[of_others], rows.high[of_others])
        slack = _ROUNDING * np.maximum(np.abs(rows.low), np.abs(rows.high)).max(axis=0)
        beyond = ((rows.low < low[points] - slack) | (rows.high > high[points] + slack)).any(axis=1)
        return others + [
            name for name in envelopes if beyond[rows.combination == rows.names.index(name)].any()
        ]

    def _lateral(self, plan: LoadPlan, given: Sequence[str]) -> list[str] | None:
        """The combinations of unknown make-up that show an earthquake; None if none does, but one might hold it."""
        exports, opaque = self._exports, [name for name in plan.opaque if name in given]
        swaying = exports.swaying if opaque else {}
        found = [name for name in opaque if name in exports.reversing or name in (swaying or ())]
        return found or (None if swaying is None else [])

    def _gravity_in(
        self, plan: LoadPlan, lateral: list[str] | None, incomplete: bool
    ) -> tuple[frozenset[str], frozenset[str]]:
        single = [name for name in plan.whole if name in plan.sums]
        certain = [name for name in single if plan.is_seismic(plan.sums[name])]
        if not incomplete and (certain or any(plan.by_role[role] for role in SEISMIC)):
            return frozenset(certain), frozenset()
        lateral = lateral if self._complete.made else None
        return frozenset(certain), frozenset(
            [*(n for n in plan.whole if n not in single), *(lateral or plan.opaque)]
        )

    def _gaps(
        self, plan: LoadPlan, unbuilt: Mapping[str, Terms], lateral: list[str] | None, halved: list[str]
    ) -> list[Gap]:
        exports = self._exports
        absent = {
            name: case
            for name, case in exports.cases.items()
            if name not in plan.cases and (case.role or case.suggested) not in (Role.STRENGTH, Role.IGNORED)
        }
        ignored_quakes = (
            case.question
            for name, case in exports.cases.items()
            if case.role is Role.IGNORED and name in exports.forces.cases and case_names.looks_seismic(name)
        )
        moved = {*exports.forces.cases} - exports.empty
        weighted = [name for name in lateral or () if name not in exports.weightless]
        shears = exports.swaying or {} if weighted else {}
        wanted = Wanted(
            unbuilt,
            elsewhere={n: case for n, case in absent.items() if n in moved and (case.role or case.question)},
            unexported={
                name: case
                for name, case in absent.items()
                if name not in exports.forces.cases and case.question and case.role in NOT_SEISMIC
            },
            lateral=lateral,
            every_way=any(name in exports.reversing for name in weighted)
            or push_every_way(shears[name] for name in weighted if name in shears),
            fewer=[] if any(map(case_names.is_envelope, plan.opaque)) else exports.beyond(self._exported),
            in_doubt=[each for name in self._doubtful if (each := exports.cases[name].question)],
            halved=halved,
            weightless=bool(plan.by_role[Role.DEAD]) and exports.idle.issuperset(plan.by_role[Role.DEAD]),
            contradicted=self._contradicted,
            ignored_quakes=[replace(each, suggested=None) for each in ignored_quakes if each],
        )
        return gaps_of(plan, wanted, self._complete)


def _demands(first: Demands, totals: Mapping[str, Range]) -> Demands:
    """`first` has a row for each point."""
    middle, spread = (np.concatenate(part) for part in zip(*totals.values(), strict=True))
    count = len(totals)
    which = np.repeat(np.arange(count), len(first))
    return Demands(
        np.tile(first.member, count),
        which,
        np.tile(first.station, count),
        middle - spread,
        middle + spread,
        list(totals),
    )


def _with_any_role(totals: Mapping[str, Range], loose: Sequence[str], recovery: Recovery) -> dict[str, Range]:
    """Each of the `loose` cases adds whatever any role would have it add, or acts alone."""
    most, least = _ANY_ROLE
    ranges = [recovery.exported(name) for name in loose]
    shift = sum((most + least) / 2 * middle for middle, _ in ranges)
    growth = sum((most - least) / 2 * np.abs(middle) + most * spread for middle, spread in ranges)
    widened = {f"{name}, y los casos sin papel": (a + shift, b + growth) for name, (a, b) in totals.items()}
    return widened | dict(zip(loose, ranges, strict=True))


def _heavier(gravity: Range, loose: Sequence[str], recovery: Recovery) -> Range:
    return gravity[0] + sum(1.2 * recovery.exported(name)[0] for name in loose), gravity[1]
