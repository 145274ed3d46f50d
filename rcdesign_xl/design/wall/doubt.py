"""Part of a wall's checks, made at both ends of what its δu or its other storeys could be.

Unlike `unknowns.settle`, this leaves out the checks of a boundary element that only might be needed: a proposal
would try to meet them, and with no base no steel can.
"""

from collections.abc import Callable

from rcdesign_xl.calculation import Calculation, Check, Question, Status

_SETTLED = (Status.PASS, Status.NOT_APPLICABLE)


def unverified(check: Check, reason: str, *questions: Question) -> Check:
    return Check(check.title, check.clause, Status.NOT_CHECKED, comment=reason, questions=questions)


def at_both_ends(
    check: Callable[[Calculation, bool], object], title: str, clause: str, reason: str, *questions: Question
) -> Calculation:
    """`check` takes whether to assume the worst. What passes only at the better end is not verified."""
    check(worst := Calculation(), True)
    if worst.status in _SETTLED:
        return worst
    check(best := Calculation(), False)
    doubtful = {(each.title, each.clause) for each in worst.checks if each.status not in _SETTLED}
    doubtful.add((title, clause))
    best.lines = [
        unverified(line, reason, *questions)
        if isinstance(line, Check) and line.status in _SETTLED and (line.title, line.clause) in doubtful
        else line
        for line in best.lines
    ]
    for name, rows in worst.tables.items():
        best.tables[name] = [
            {
                key: Status.NOT_CHECKED if cell is Status.PASS and other[key] is not cell else cell
                for key, cell in row.items()
            }
            for row, other in zip(best.tables[name], rows, strict=True)
        ]
    if best.status in _SETTLED:
        best.not_checked(title, clause, reason, *questions)
    return best


def merge(calc: Calculation, part: Calculation) -> None:
    calc.lines += part.lines
    calc.values |= part.values
    calc.tables |= part.tables
