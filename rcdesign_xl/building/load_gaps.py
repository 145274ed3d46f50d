"""What a group of members still lacks of the code's loads, once all that can be built has been."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from rcdesign_xl.building.cases import SEISMIC, Case, Role, Terms
from rcdesign_xl.building.facts import Statement
from rcdesign_xl.building.load_plan import LoadPlan
from rcdesign_xl.calculation import Question

_LISTED = 3
ONE_OVER_R = 0.26  # a larger factor may as well be the 30% of the other direction, or of a service check
_NO_EARTHQUAKE = (
    "Ningún caso en uso trae el sismo: expórtelo con las fuerzas, o márquelo como Sismo X o Y en Casos."
)
_NOT_AMPLIFIED = (
    "Hay que amplificar el sismo, y no se puede separar de las combinaciones: hágalo en el modelo."
)
_OR_STATE = "O bien declare que las cargas exportadas son todas las que hay que usar."


@dataclass(frozen=True)
class Gap:
    reason: str
    seismic: bool  # whether it concerns only the members that take the earthquake
    questions: tuple[Question, ...] = ()


@dataclass(frozen=True)
class Wanted:
    unbuilt: Mapping[str, Terms]
    elsewhere: Mapping[str, Case]  # cases that only other members have
    unexported: Mapping[str, Case]  # loads that the model defines
    # Combinations of unknown make-up that show an earthquake; None if it cannot be told.
    lateral: Sequence[str] | None
    every_way: bool  # whether those push along both axes, in both senses
    fewer: Sequence[str]  # combinations that other members have, besides all of these
    in_doubt: Sequence[Question]  # on the roles of its cases
    halved: Sequence[str]  # combinations with only their Max, or only their Min
    weightless: bool
    contradicted: bool  # whether the combinations' definitions were set aside
    ignored_quakes: Sequence[Question]


def listed(names: Iterable[str]) -> str:
    quoted = [f"«{name}»" for name in names]
    return ", ".join(quoted[:_LISTED]) + (f" y {len(quoted) - _LISTED} más" if len(quoted) > _LISTED else "")


def gaps_of(plan: LoadPlan, wanted: Wanted, complete: Statement) -> list[Gap]:
    gaps = []
    if quiet := not any(plan.by_role[role] for role in SEISMIC) and wanted.lateral == []:
        gaps.append(Gap(_NO_EARTHQUAKE, True, (*wanted.ignored_quakes, *wanted.in_doubt)))
    apart = any(plan.by_role[role] for role in SEISMIC) and not any(
        map(plan.is_seismic, wanted.unbuilt.values())
    )
    if plan.earthquake.questions and not (gaps or apart):
        gaps.append(Gap(_NOT_AMPLIFIED, True, plan.earthquake.questions))
    if wanted.halved:
        reason = f"De {listed(wanted.halved)} vienen solo los máximos, o solo los mínimos: exporte los dos."
        gaps.append(Gap(reason, False))
    if wanted.fewer and _is_opaque(plan, wanted, not quiet):
        reason = f"Le faltan las fuerzas de {listed(wanted.fewer)}, que otros elementos traen: expórtelas."
        gaps.append(Gap(reason, False))
    combined = bool(plan.whole or plan.opaque)
    if wanted.elsewhere and not combined:
        reason = f"Le faltan las fuerzas de {listed(wanted.elsewhere)}: expórtelas."
        gaps.append(Gap(reason, False, _to_ignore(wanted.elsewhere)))
    if not complete.made:
        for reason, seismic, supported in _doubts(plan, wanted, with_earthquake=not quiet):
            text = f"{reason} {complete.question.text}"
            question = replace(complete.question, text=text, suggested="Sí" if supported else None)
            gaps.append(Gap(f"{reason} {_OR_STATE}", seismic, (*wanted.in_doubt, question)))
        if absent := {**wanted.unexported, **(wanted.elsewhere if combined else {})}:
            reason = f"No tiene fuerzas de {listed(absent)}: expórtelas, o márquelas como Ignorar en Casos."
            gaps += [] if _is_opaque(plan, wanted, not quiet) else [Gap(reason, False, _to_ignore(absent))]
    return gaps


def _to_ignore(cases: Mapping[str, Case]) -> tuple[Question, ...]:
    text = "Faltan fuerzas del caso «{}». Expórtelas; o, si no hay que usarlo, márquelo como Ignorar."
    own = ((name, case.question) for name, case in cases.items() if case.question)
    return tuple(
        Question(question.name, text.format(name)) if cases[name].role else question for name, question in own
    )


def _missing(plan: LoadPlan, with_earthquake: bool) -> list[Role]:
    return [role for role in (Role.DEAD, Role.LIVE, *SEISMIC * with_earthquake) if not plan.by_role[role]]


def _is_opaque(plan: LoadPlan, wanted: Wanted, with_earthquake: bool) -> bool:
    """Whether it rests on combinations of unknown make-up, which may hold any case."""
    return bool(plan.opaque and (_missing(plan, with_earthquake) or wanted.unbuilt))


def _doubts(plan: LoadPlan, wanted: Wanted, *, with_earthquake: bool) -> Iterator[tuple[str, bool, bool]]:
    """Each with whether it is only of the earthquake, and whether the files suggest that nothing is missing."""
    if _is_opaque(plan, wanted, with_earthquake):
        names = listed(plan.opaque)
        reason = (
            f"Las fuerzas de {names} no concuerdan con sus definiciones: exporte las de ahora."
            if wanted.contradicted
            else f"No se sabe de qué se componen {names}: exporte sus definiciones, o los casos simples."
        )
        yield reason, False, wanted.every_way
        return
    if missing := _missing(plan, with_earthquake):
        yield f"Ningún caso es {listed(role.value for role in missing)}.", set(missing) <= set(SEISMIC), False
    if wanted.weightless:
        yield "La carga muerta no da ninguna fuerza: revise el peso propio del modelo.", False, False
    if wanted.unbuilt and plan.by_role[Role.DEAD]:
        reason = f"Faltan {listed(wanted.unbuilt)}, y no se pueden formar: exporte los casos simples."
        yield reason, all(map(plan.is_seismic, wanted.unbuilt.values())), False
    if plan.reduced:
        name, scale = next(iter(plan.reduced.items()))
        reason = f"Las combinaciones toman «{name}» con un factor de {scale:.3g}, que solo vale si ese caso viene sin reducir."
        yield (
            reason,
            True,
            len(plan.reduced) == len(plan.scales) and max(plan.reduced.values()) <= ONE_OVER_R,
        )
