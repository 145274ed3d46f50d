"""Which parts of a mostly empty sheet hold anything, from one formula that Excel evaluates."""

from collections.abc import Sequence
from dataclasses import replace

from rcdesign_xl.workbook.book import Area

# The 40th root of a sum of 40th powers is at least their largest base, and little more.
# Unlike a maximum, such a sum can be had for every row or column from one matrix product.
_POWER = 40
_WIDE = 100  # columns: such a sheet is a row of lists, and a narrower one a page
_CELLS_WORTH_A_CALL = 60


def formula(area: Area) -> str:
    """A figure for each column of a wide area, or each row of another, that tells how far it is filled."""
    filled = f"1-ISBLANK({area.span})"
    if area.columns > _WIDE:
        return f"MMULT(TRANSPOSE(ROW({replace(area, columns=1).span}))^{_POWER},{filled})"
    return f"MMULT({filled},TRANSPOSE(COLUMN({replace(area, rows=1).span}))^{_POWER})"


def blocks(area: Area, figures: Sequence[float]) -> list[Area]:
    """They do not overlap, and hold every filled cell."""
    found: list[Area] = []
    for index, figure in enumerate(figures):
        if not figure:
            continue
        last = round(figure ** (1 / _POWER))
        if area.columns > _WIDE:
            line = replace(area.cell(0, index), rows=min(last - area.row + 1, area.rows))
        else:
            line = replace(area.cell(index), columns=min(last - area.column + 1, area.columns))
        if (
            found
            and (both := line.around(found[-1])).size - found[-1].size - line.size <= _CELLS_WORTH_A_CALL
        ):
            found[-1] = both
        else:
            found.append(line)
    return found
