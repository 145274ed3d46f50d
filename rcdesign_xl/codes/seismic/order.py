"""Signs that a table of storeys was typed from the ground up. They warn, since none is proof."""

import re
from collections.abc import Sequence
from itertools import pairwise

from rcdesign_xl.calculation import Calculation

_ROOF = re.compile(r"cubierta|azotea|techo|tapa ?grada|roof", re.IGNORECASE)
_GROUND = re.compile(r"planta baja|\bp\.?b\b|ground", re.IGNORECASE)
_BASEMENT = re.compile(r"s[óo]tano|subsuelo|basement|^(s|ss|sub|b)\W*\d", re.IGNORECASE)
_ORDINALS = ("primer", "segund", "tercer", "cuart", "quint", "sext", "séptim", "octav", "noven", "décim")
# The dash of "Nivel -1" or "N-3.20" is a sign, and that of "Piso-2" is not.
_NUMBER = re.compile(r"(?:(?<!\S)-|-(?=\d+[.,]))?\d+(?:[.,]\d+)?")
_ROOF_LIKE = 0.7  # of the lightest other floor's load


def _level(name: str) -> float | None:
    """Its number, negative below ground."""
    if found := _NUMBER.search(name):
        number = float(found[0].replace(",", "."))
        return -abs(number) if _BASEMENT.search(name) else number
    return next((n for n, word in enumerate(_ORDINALS, 1) if name.casefold().startswith(word)), None)


def _rises(values: Sequence[float]) -> bool:
    return len(values) > 1 and all(a < b for a, b in pairwise(values))


def _names_rise(names: Sequence[str]) -> bool:
    roofs = [bool(_ROOF.search(name)) for name in names]
    numbers = [
        level
        for name, roof in zip(names, roofs, strict=True)
        if not roof and (level := _level(name)) is not None
    ]
    if len(numbers) > 1:
        return _rises(numbers)
    return not roofs[0] and (roofs[-1] or bool(_GROUND.search(names[0]) or _BASEMENT.search(names[0])))


def _ends_in_a_roof(loads: Sequence[float | None]) -> bool:
    known = [load for load in loads if load is not None]
    return len(known) == len(loads) and known[-1] < _ROOF_LIKE * min(known[:-1])


def _warn(calc: Calculation, sign: str) -> None:
    calc.warn(
        "storey_order",
        f"{sign}: los pisos parecen escritos de abajo hacia arriba, y van de la cubierta hacia abajo.",
    )


def warn_of_storeys(
    calc: Calculation, names: Sequence[str], dead: Sequence[float], live: Sequence[float | None]
) -> None:
    if len(names) < 2:
        return
    if _names_rise(names):
        _warn(calc, "Los nombres suben hacia el final de la tabla")
    elif _ends_in_a_roof(dead) or _ends_in_a_roof(live):
        _warn(calc, "La última fila es liviana como una cubierta")


def warn_of_response(
    calc: Calculation, direction: str, displacements: Sequence[float] | None, shears: Sequence[float] | None
) -> None:
    if displacements and abs(displacements[0]) < abs(displacements[-1]):
        _warn(calc, f"En {direction}, la última fila se desplaza más que la primera")
    elif shears and abs(shears[0]) > abs(shears[-1]):
        _warn(calc, f"En {direction}, la primera fila tiene más cortante que la última")
