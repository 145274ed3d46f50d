"""ETABS' model text (.e2k, .$et), recast as the tables that the program exports."""

import re
from collections import defaultdict
from typing import Any

import pandas as pd

from rcdesign_xl.csi.table import Table
from rcdesign_xl.csi.units import FileUnits, UnreadableExport

_TOKEN = re.compile(r'"([^"]*)"|(\S+)')

_Lines = dict[str, list[list[str]]]


def tables(source: str, text: str) -> list[Table]:
    lines: _Lines = defaultdict(list)
    for line in text.splitlines():
        if words := [quoted or bare for quoted, bare in _TOKEN.findall(line)]:
            lines[words[0].upper()].append(words[1:])
    units = FileUnits.parse(" ".join(lines["UNITS"][0])) if lines["UNITS"] else None
    try:
        found = _frames(lines) | _properties(lines)
    except (KeyError, IndexError, ValueError) as error:
        raise UnreadableExport(
            f"«{source}» está incompleto o dañado: expórtelo de nuevo ({error})."
        ) from error
    return [
        Table(source, title, pd.DataFrame(rows, dtype=object), {}, units)
        for title, rows in found.items()
        if rows
    ]


def _merged(lines: list[list[str]], names: int = 1) -> dict[tuple[str, ...], dict[str, str]]:
    """One object's keywords may be spread over several lines."""
    found: dict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
    for words in lines:
        found[tuple(words[:names])] |= dict(
            zip(map(str.upper, words[names::2]), words[names + 1 :: 2], strict=False)
        )
    return found


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _frames(lines: _Lines) -> dict[str, list[dict[str, Any]]]:
    storeys = {name: words for (name,), words in _merged(lines["STORY"]).items()}
    order, levels, z = list(storeys), {}, 0.0
    for name in reversed(order):
        z = levels[name] = (
            _number(storeys[name]["ELEV"])
            if "ELEV" in storeys[name]
            else z + _number(storeys[name]["HEIGHT"])
        )
    points = {name: [*map(_number, rest[:3]), 0.0] for name, *rest in lines["POINT"]}
    shapes = {name: rest for name, *rest in lines["LINE"]}
    members = []
    for (label, storey), words in _merged(lines["LINEASSIGN"], names=2).items():
        kind, start, end, *span = shapes[label]
        row = {
            "story": storey,
            "label": label,
            "designtype": kind,
            "analysissection": words.get("SECTION"),
            "angle": words.get("ANG"),
        }
        for suffix, point, level in (
            ("i", start, order[order.index(storey) + int(span[0] if span else 0)]),
            ("j", end, storey),
        ):
            x, y, drop = points[point][:3]
            row |= {f"x{suffix}": str(x), f"y{suffix}": str(y), f"z{suffix}": str(levels[level] - drop)}
        members.append(row)
    heights = [
        {"name": name, "height": words["HEIGHT"]} for name, words in storeys.items() if "HEIGHT" in words
    ]
    return {"Story Definitions": heights, "Frame Assignments - Summary": members}


def _properties(lines: _Lines) -> dict[str, list[dict[str, Any]]]:
    materials, sections = _merged(lines["MATERIAL"]), _merged(lines["FRAMESECTION"])
    reinforcing = []
    for (name,), words in _merged(lines["CONCRETESECTION"]).items():
        # R-3-6 has 3 bars along the depth and 6 along the width; C-8 is a circle of 8.
        shape, *counts = words.get("PATTERN", "").split("-")
        if counts:
            bars = (
                {"numbars2dir": counts[0], "numbars3dir": counts[-1]}
                if shape == "R"
                else {"numbarscirc": counts[0]}
            )
            older = "REBAR" in words
            reinforcing.append(
                {
                    "sectionname": name,
                    "numbars3dir": None,
                    **bars,
                    "latreinf": words.get("TRANSREINF"),
                    "barsizel": words.get("REBAR"),
                    "bararea": words.get("LONGBARAREA"),
                    "tiearea": words.get("CONFINEBARAREA"),
                    "spacingc": words.get("CONFINEBARSPACING"),
                    "numcbars2": words.get("NUMCONFINEBARS2"),
                    "numcbars3": words.get("NUMCONFINEBARS3"),
                    "covertocentre" if older else "cover": words.get("COVER"),
                    "reinftype": words.get("DESIGNCHECK"),
                    "rebarmatl": words.get("LONGBARMATERIAL") or sections.get((name,), {}).get("MATERIAL"),
                }
            )
    return {
        "Frame Section Properties 01 - General": [
            {
                "sectionname": name,
                "material": w.get("MATERIAL"),
                "shape": w.get("SHAPE"),
                "t3": w.get("D"),
                "t2": w.get("B"),
            }
            for (name,), w in sections.items()
        ],
        "Frame Section Properties 02 - Concrete Column": reinforcing,
        "Material Properties - Concrete Data": [
            {"material": n, "fc": w["FC"]} for (n,), w in materials.items() if "FC" in w
        ],
        "Material Properties - Rebar Data": [
            {"material": n, "fy": w["FY"]} for (n,), w in materials.items() if "FY" in w
        ],
        "Rebar Sizes": [
            {"rebarid": name, "diameter": w.get("DIA")}
            for (name,), w in _merged(lines["REBARDEFINITION"]).items()
        ],
        "Load Pattern Definitions": [
            {"loadpat": name, "designtype": w["TYPE"]}
            for (name,), w in _merged(lines["LOADPATTERN"] or lines["LOADCASE"]).items()
            if "TYPE" in w
        ],
    }
