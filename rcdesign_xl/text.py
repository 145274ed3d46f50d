"""Spanish text that holds quantities, so that it can be shown in any system of units."""

import re
from typing import Literal

from rcdesign_xl.units import Quantity, UnitSystem

_SLOT = re.compile(r"\{(\w+)(?::(max|min))?\}")
_LIMITS: dict[str | None, Literal["max", "min"]] = {"max": "max", "min": "min"}


class Text:
    """`Text("separación máxima {s:max}", s=Quantity(97.6, Kind.SIZE))` shows "… 9.7 cm".

    `:max` rounds down and `:min` rounds up. The user's own words go in as a value, never in the
    template, so that braces in them stay as typed.
    """

    def __init__(self, template: str, **values: "Quantity | Text | str") -> None:
        self.template = template
        self.values = values

    def show(self, units: UnitSystem) -> str:
        def fill(slot: re.Match[str]) -> str:
            value = self.values[slot[1]]
            if isinstance(value, Quantity):
                return units.show(value.value, value.kind, _LIMITS.get(slot[2]))
            return show(value, units)

        return _SLOT.sub(fill, self.template)


def show(text: Text | str, units: UnitSystem) -> str:
    return text if isinstance(text, str) else text.show(units)
