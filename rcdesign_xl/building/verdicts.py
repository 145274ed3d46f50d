"""The verdict on every member and joint, and what they add up to."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from rcdesign_xl.building.assembly import Assembly, NotCheckable
from rcdesign_xl.building.governing import Origin, Origins
from rcdesign_xl.building.schedule import Class, Element
from rcdesign_xl.calculation import Calculation, Check, Status
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.design.joint import design_joint
from rcdesign_xl.design.member import BENDING_CLAUSES, STRENGTH_CLAUSES, design_member
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind

_PLURALS = {
    Class.COLUMN: ("Columnas", "18.7"),
    Class.BEAM: ("Vigas", "18.6"),
    Class.WALL: ("Muros", "18.10"),
    Class.JOINT: ("Nudos", "18.8"),
    Class.SPANDREL: ("Vigas de acople", "18.10.7"),
}
_REASONS_LISTED = 3
_PROGRESS_EVERY = 250


@dataclass(frozen=True)
class Verdict:
    index: int
    element: Element
    kind: Class
    check: Check  # the one that governs
    origin: Origin | None = None
    bending: float | None = None
    strength: float | None = None  # the largest ratio of bending, shear and the like: not of detailing
    gaps: bool = False  # whether any of its checks could not be made

    @property
    def severity(self) -> tuple[int, float]:
        return -list(Status).index(self.check.status), self.check.ratio or self.strength or 0


def design(
    assembly: Assembly, index: int, *, nec: bool, joint: bool = False, drawings: bool = False
) -> Calculation:
    """Raises `NotCheckable`."""
    if joint:
        calc = design_joint(assembly.joint(index), drawings=drawings)
    else:
        calc = design_member(assembly.member(index)[0], nec=nec, drawings=drawings)
    if lacking := assembly.types[index].lacking:
        # Its hoops are only assumed, to place the bars: nothing else may pass or fail by them.
        kept = (clause("18.7.3.2"),) if joint else BENDING_CLAUSES
        calc = Calculation([check for check in calc.checks if check.clause in kept], calc.values)
        calc.not_checked("Cortante, confinamiento y detalles", "", lacking)
    return calc


def judge(assembly: Assembly, *, nec: bool, progress: Callable[[str], None]) -> Iterator[Verdict]:
    for index, element in enumerate(assembly.elements):
        if index and index % _PROGRESS_EVERY == 0:
            progress(f"Verificando el elemento {index} de {len(assembly.elements)}")
        yield _verdict(assembly, index, element.kind or Class.OTHER, nec)
        if assembly.has_joint(index):
            yield _verdict(assembly, index, Class.JOINT, nec)


def _verdict(assembly: Assembly, index: int, kind: Class, nec: bool) -> Verdict:
    element = assembly.elements[index]
    try:
        calc = design(assembly, index, nec=nec, joint=kind is Class.JOINT)
    except NotCheckable as error:
        return Verdict(
            index,
            element,
            kind,
            Check("Todas", error.clause, Status.NOT_CHECKED, comment=str(error)),
            gaps=True,
        )
    checks, status = calc.checks, calc.status
    # Many details sit at their limit by design, so among passing checks it is strength that governs.
    check = max(
        (each for each in checks if each.status is status),
        key=lambda each: (status is Status.PASS and each.clause in STRENGTH_CLAUSES, each.ratio or 1),
    )
    bending, strength = (
        max((each.ratio for each in checks if each.clause in family and each.ratio is not None), default=None)
        for family in (BENDING_CLAUSES, STRENGTH_CLAUSES)
    )
    origins = {} if kind is Class.JOINT else assembly.member(index)[1]
    gaps = any(each.status is Status.NOT_CHECKED for each in checks)
    return Verdict(index, element, kind, check, _origin(check, calc, origins), bending, strength, gaps)


def _origin(check: Check, calc: Calculation, origins: Origins) -> Origin | None:
    named = {"Flexocompresión": "critica", "Cortante": "critica_cortante"}.get(
        check.title.partition(" ")[0], ""
    )
    if isinstance(load := calc.values.get(named), str) and load in origins:
        return origins[load]
    return next((origin for start, origin in origins.items() if check.title.startswith(start)), None)


def summarise(calc: Calculation, verdicts: list[Verdict]) -> None:
    """A few lines for each class, whatever the building's size."""
    by_class: dict[tuple[str, str], list[Verdict]] = defaultdict(list)
    for verdict in sorted(verdicts, key=lambda each: list(Class).index(each.kind)):
        by_class[_PLURALS.get(verdict.kind, ("Otros elementos", "18.2"))].append(verdict)
    for (plural, number), members in by_class.items():
        judged = [each for each in members if each.check.status in (Status.PASS, Status.FAIL)]
        if judged:
            worst = max(judged, key=lambda each: each.severity)
            failing = sum(each.check.status is Status.FAIL for each in judged)
            where = Text("rige {name}: {title}", name=worst.element.name, title=worst.check.title)
            remedy = Text("Fallan {n}; {where}. Véase la hoja Elementos.", n=str(failing), where=where)
            title = f"{plural}: {len(judged)} de {len(members)} con veredicto"
            if worst.check.ratio is None:
                calc.require(title, worst.check.clause, where, not failing, remedy)
            else:
                calc.check(title, worst.check.clause, where, worst.check.ratio, 1, Kind.RATIO, remedy)
        if incomplete := [each for each in members if each.gaps]:
            unchecked = (each.check for each in incomplete if each.check.status is Status.NOT_CHECKED)
            reasons = Counter(
                check.comment if isinstance(check.comment, str) else check.title for check in unchecked
            )
            listed = " ".join(f"({count}) {reason}" for reason, count in reasons.most_common(_REASONS_LISTED))
            calc.not_checked(
                f"{plural}: {len(incomplete)} de {len(members)} sin verificar del todo",
                clause(number),
                listed or "Véase la hoja Elementos.",
            )
