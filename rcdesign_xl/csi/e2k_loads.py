"""The loads of ETABS' model text, recast as the tables that the program exports."""

import re

from rcdesign_xl.csi.e2k_lines import Lines, Tables, keywords, merged

_ANALYSIS = re.compile("static|spectrum|modal|history|buckling|staged", re.IGNORECASE)
_TERMS = {"LOAD": "Case", "LOADCASE": "Case", "SPEC": "Case", "COMBO": "Combo", "LOADCOMBO": "Combo"}


def tables(lines: Lines) -> Tables:
    cases = {name: words for (name,), words in merged(lines["LOADCASE"]).items()}
    # In ETABS 9 a LOADCASE is a pattern, and a static case of that pattern alone.
    older = {
        name: words
        for name, words in cases.items()
        if not lines["LOADPATTERN"] and not _ANALYSIS.search(words.get("TYPE", ""))
    }
    patterns = {name: words for (name,), words in merged(lines["LOADPATTERN"]).items()} | older
    static = [{"case": name, "loadname": name, "loadsf": "1"} for name in older]
    spectra = []
    for name, *rest in lines["LOADCASE"]:
        words, kind = keywords(rest), cases[name].get("TYPE", "").lower()
        load = {
            "case": name,
            "loadname": words.get("LOADPAT") or words.get("ACCEL"),
            "loadsf": words.get("SF"),
        }
        if "spectrum" in kind:
            spectra.append(load | {"angle": words.get("ANGLE") or words.get("ANG")})
        elif "static" in kind and load["loadname"]:
            static.append(load | {"loadtype": "Accel" if "ACCEL" in words else "Load"})  # type: ignore[arg-type]
    for (name,), words in merged(lines["RSCASE"]).items():
        spectra += [
            {
                "case": name,
                "loadname": f"U{axis}",
                "loadsf": words.get(f"SF{axis}", "0"),
                "angle": words.get("ANG"),
            }
            for axis in "123"
        ]
    return {
        "Load Pattern Definitions": [
            {"loadpat": name, "designtype": words["TYPE"]}
            for name, words in patterns.items()
            if "TYPE" in words
        ],
        "Load Pattern Definitions - Auto Seismic and Auto Wind": [
            {"loadpat": name, "dir": words.get("DIR"), "angle": words.get("ANGLE")}
            for (name, _), words in merged(lines["SEISMIC"] + lines["WIND"], names=2).items()
        ],
        "Load Case Definitions - Linear Static": static,
        "Load Case Definitions - Response Spectrum": spectra,
        "Load Combination Definitions": _combinations(lines),
    }


def _combinations(lines: Lines) -> list[dict[str, str | None]]:
    kinds, rows = merged(lines["COMBO"]), []
    for name, *rest in lines["COMBO"]:
        words = keywords(rest)
        # Any other word before a factor names a case too, such as a history's.
        word = next((each for each in words if each in _TERMS), next(iter(words)) if "SF" in words else "")
        rows.append(
            {
                "comboname": name,
                "combotype": kinds[name,].get("TYPE"),
                "casename": words.get(word),
                "casetype": _TERMS.get(word),
                "scalefactor": words.get("SF"),
            }
        )
    return rows
