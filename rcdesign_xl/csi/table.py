"""One exported table, whose columns are found by name and read in the engine's units."""

import re
import unicodedata
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from rcdesign_xl.csi.units import Dimension, FileUnits, UnreadableExport, unit_size


def key(header: object) -> str:
    """`Output Case` and `OutputCase` are one name."""
    return re.sub(r"[^a-z0-9]", "", str(header).lower())


def _word(cell: object) -> str:
    """An identifier is text in some exports and a number in others."""
    if isinstance(cell, float):
        return "" if np.isnan(cell) else f"{cell:.12g}"
    return "" if cell is None else unicodedata.normalize("NFC", " ".join(str(cell).split()))


@dataclass
class Table:
    source: str  # the file, for messages
    title: str
    cells: Any  # a DataFrame of raw cells by `key`, indexed by their line in the file
    units: dict[str, str] = field(default_factory=dict)
    file_units: FileUnits | None = None  # for the columns that state none

    @property
    def name(self) -> str:
        return f"«{self.title or 'sin título'}» de {self.source}"

    def titled(self, *words: str) -> bool:
        return any(word in self.title.lower() for word in words)

    def find(self, *names: str) -> str | None:
        return next((name for name in names if name in self.cells.columns), None)

    def keep_rows_with(self, *columns: str) -> None:
        """Drops totals, notes and the user's own formulas under the table."""
        for name in columns:
            self.cells = self.cells[self.text(name) != ""]

    def text(self, *names: str) -> Any:
        name = self.find(*names)
        if name is None:
            return pd.Series("", index=self.cells.index, dtype=object)
        codes, distinct = pd.factorize(self.cells[name], use_na_sentinel=False)
        return pd.Series(
            np.array([*map(_word, distinct), ""], dtype=object)[codes], index=self.cells.index, dtype=object
        )

    def number(self, dimension: Dimension, *names: str, required: bool = True) -> Any:
        """If not `required`, a missing column or a blank cell is NaN."""
        name = self.find(*names)
        if name is None:
            if required:
                raise UnreadableExport(f"A la tabla {self.name} le falta la columna {names[0].upper()}.")
            return pd.Series(np.nan, index=self.cells.index)
        raw = self.cells[name]
        values = pd.to_numeric(raw, errors="coerce").astype(float)
        if (unread := ~np.isfinite(values)).any():
            texts = raw[unread].map(_word)
            decimal = texts.str.replace("−", "-").str.replace(",", ".").str.replace(" ", "")
            values[unread] = pd.to_numeric(decimal, errors="coerce").astype(float)
            if (
                raw.map(lambda cell: isinstance(cell, str) and "." in cell).any()
                and texts.str.contains(",").any()
            ):
                self._refuse(
                    texts[texts.str.contains(",")], name, "mezcla comas y puntos: quite el separador de miles"
                )
            wrong = ~np.isfinite(values[unread]) & (required | ~texts.isin(("", "N.A.", "N/A")))
            if wrong.any():
                self._refuse(texts[wrong], name, "no es un número")
        return values * self._size(name, dimension) if values.notna().any() else values

    def _refuse(self, texts: Any, column: str, problem: str) -> None:
        where = f"Tabla {self.name}, fila {texts.index[0]}, columna {column.upper()}"
        raise UnreadableExport(f"{where}: «{texts.iloc[0]}» {problem}.")

    def _size(self, column: str, dimension: Dimension) -> float:
        if dimension is Dimension.NONE:
            return 1.0
        if spelling := self.units.get(column):
            if size := unit_size(spelling, dimension):
                return size
            raise UnreadableExport(
                f"Tabla {self.name}: «{spelling}» no es una unidad válida para {column.upper()}."
            )
        if self.file_units is None:
            raise UnreadableExport(
                f"La tabla {self.name} no indica sus unidades. Impórtela junto con el archivo del modelo (.e2k o .$2k), "
                "o indíquelas en la hoja Casos o con --file-units, como tonf-m."
            )
        return self.file_units.size(dimension)
