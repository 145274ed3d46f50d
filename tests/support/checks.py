"""Looking into a calculation's checks."""

from rcdesign_xl.calculation import Status


def titled(calc, title):
    (found,) = [check for check in calc.checks if check.title == title]
    return found


def titles(calc, status=Status.FAIL):
    return {check.title for check in calc.checks if check.status is status}


def stepped(calc, symbol):
    return [step.value for step in calc.steps if step.symbol == symbol]
