"""A first guess at each load case's role, with its reason."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from rcdesign_xl.building.loads import Role
from rcdesign_xl.csi.model import COMPONENTS, Model
from rcdesign_xl.workbook.book import UnusableBook
from rcdesign_xl.workbook.importing.editor import Editor
from rcdesign_xl.workbook.parsing import Unreadable, allowed, folded, parse
from rcdesign_xl.workbook.sheets import casos

_BY_NAME = {
    Role.ROOF: r"lr\b|roof|cubierta|techo",
    Role.DEAD: r"(s?dl?|cm|pp|scp|sc?d|cmp?)\d*\b|.*(dead|muert|perman|peso|acabad|mampost)",
    Role.LIVE: r"(ll?|cv)\d*\b|.*(live|viva)",
    Role.SNOW: r"s\b|.*(snow|granizo|nieve|ceniza)",
    Role.WIND: r"w[xy\d+-]*\b|.*(wind|viento)",
}
_SEISMIC = r"(e|s|f|q|eq|rs|rsa|sd|se|ed|ee)[ _-]?[xy]|.*(sism|seism|quake|spec|espec|dinam)"
_FACTOR = re.compile(r"(?<![\w.])(\d[.,]\d+)\s*\*?\s*[a-z]")
_ROWS_TO_BE_SURE = 20


def guess_roles(model: Model) -> Iterator[tuple[str, Role, str]]:
    unsigned = _unsigned_cases(model)
    for case, kind in model.case_types.items():
        yield case, *_guess(model, case, kind.lower(), case in unsigned)


def _unsigned_cases(model: Model) -> set[str]:
    if model.forces is None:
        return set()
    cases = model.forces.groupby("case", sort=False)
    least, most = cases[list(COMPONENTS)].min().min(axis=1), cases[list(COMPONENTS)].max().max(axis=1)
    sure = (cases["step"].agg(lambda steps: (steps == "Max").all())) | (cases.size() >= _ROWS_TO_BE_SURE)
    return set(least.index[(least >= 0) & (most > 0) & sure])


def _guess(model: Model, case: str, kind: str, unsigned: bool) -> tuple[Role, str]:
    name = folded(case)
    stated = folded(model.load_types.get(case.partition(" #")[0], ""))
    if "mod" in kind or re.match(r"(modal|mode|modo)\b", name):
        return Role.IGNORED, "Es modal"
    factors = [float(each.replace(",", ".")) for each in _FACTOR.findall(name)]
    combined = (
        "comb" in kind
        or case in model.largest_factors
        or bool(factors)
        or (not kind and bool(re.search(r"[a-z]\+[a-z]", name)))
    )
    if (
        unsigned
        or "spec" in kind
        or stated in ("quake", "seismic")
        or (not combined and re.match(_SEISMIC, name))
    ):
        ways = set(re.findall(r"[xy]", re.sub(r"ext|exc|dyn", "", name)))
        if len(ways) != 1:
            return Role.IGNORED, "Es sísmico, pero no se sabe su dirección: elíjala"
        return Role.SEISMIC_X if ways == {
            "x"
        } else Role.SEISMIC_Y, "Espectral, sin signos" if unsigned else "Por su nombre o su tipo"
    if not combined:
        for role, pattern in _BY_NAME.items():
            if re.match(pattern, stated or name):
                return role, "Por su tipo" if stated else "Por su nombre"
        if kind or stated:
            return Role.IGNORED, "Es un caso sin mayorar que no se reconoce: elija su papel"
    largest = model.largest_factors.get(case) or max(factors, default=None)
    if re.search(r"serv|sls|asd|deriva|drift", name) or (
        largest is not None
        and largest <= 1
        and 0.9 not in factors
        and not re.search(r"[xy]|\be|0\.9", name)
        and case not in _enveloped(model)
    ):
        return Role.IGNORED, "Parece de servicio"
    if name.startswith("env") and len(model.case_types) > 1:
        return Role.IGNORED, "Parece una envolvente de las demás"
    return Role.STRENGTH, "Es una combinación" if combined else "Sin más datos, se supone mayorada"


def _enveloped(model: Model) -> set[str]:
    """Those with Min rows, which hold a spectrum."""
    return set() if model.forces is None else set(model.forces.loc[model.forces["step"] == "Min", "case"])


def write_roles(editor: Editor, model: Model, chosen: Sequence[str]) -> dict[str, Role]:
    """The role that the user marked before, or gives now, wins over the guess."""
    name, role, reason = casos.CASES.inputs
    rows: dict[str, dict[Any, Any]] = {editor.word(row[name]): row for row in editor.table_rows(casos.CASES)}
    for case, guess, why in guess_roles(model):
        if case not in rows:
            rows[case] = {name: case, role: guess.value, reason: why}
            if "elíja" in why or "elija" in why:
                model.warnings.append(f"Caso «{case}», ignorado. {why} en la hoja Casos.")
    for assignment in chosen:
        case, _, word = assignment.rpartition("=")
        found = next(
            (each for each in (case, *rows) if each in rows and each.casefold() == case.strip().casefold()),
            None,
        )
        if found is None:
            raise UnusableBook(
                f"--role {assignment}: no hay un caso «{case}». Los casos son: {', '.join(rows)}."
            )
        rows[found] = {
            name: found,
            role: _role(editor, word, f"--role {assignment}").value,
            reason: "Elegido al importar",
        }
    editor.replace_table(casos.CASES, list(rows.values()))
    return {
        case: _role(editor, editor.word(row[role]), f"Hoja Casos, «{case}»") for case, row in rows.items()
    }


def _role(editor: Editor, word: str, where: str) -> Role:
    try:
        return Role(parse(casos.ROLE, word, editor.units))
    except Unreadable as error:
        raise UnusableBook(
            f"{where}: {error} Valores admitidos: {allowed(casos.ROLE, editor.units)}."
        ) from None
