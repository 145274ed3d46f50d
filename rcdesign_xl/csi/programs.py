"""The families of programs, each with its own names for the tables."""

import re
from collections.abc import Sequence
from enum import Enum

from rcdesign_xl.csi.table import Table


class Program(Enum):
    ETABS_9 = "ETABS 9"
    ETABS_17 = "ETABS 2013 a 17"
    ETABS_18 = "ETABS 18 o posterior"
    SAP2000 = "SAP2000"


_OWN_COLUMNS = {
    Program.SAP2000: ("frame", "joint", "xorr", "framesection"),
    Program.ETABS_17: ("loadcasecombo", "elementlabel", "frameproperty"),
    Program.ETABS_9: ("loc", "colline"),
}
_NEWEST_TITLES = ("property definitions", "object connectivity", "assignments - section properties")


def program_of(tables: Sequence[Table]) -> Program | None:
    """The one that the files state, or else the one whose columns they have."""
    for table in tables:
        if table.titled("program control") and len(table.cells):
            name, version = (table.text(column).iloc[0] for column in ("programname", "version"))
            if "sap" in name.lower():
                return Program.SAP2000
            if found := re.match(r"\d+", version):
                major = int(found[0]) % 2000
                return Program.ETABS_9 if major < 13 else Program.ETABS_17 if major < 18 else Program.ETABS_18
    for program, columns in _OWN_COLUMNS.items():
        if any(table.find(*columns) for table in tables):
            return program
    if any(
        (table.find("story") and table.find("outputcase")) or table.titled(*_NEWEST_TITLES)
        for table in tables
    ):
        return Program.ETABS_18
    return None
