"""Makes a worksheet function of a plain one: cells in, checked and converted, and arrays out."""

import functools
import inspect
import math
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from numbers import Real
from pathlib import Path
from typing import Any, get_args

import numpy as np
from numpy.typing import NDArray

from rcdesign_xl.codes.seismic.interface import Misfit
from rcdesign_xl.codes.seismic.spectra import Spectrum
from rcdesign_xl.fields import Choice, Field
from rcdesign_xl.text import show
from rcdesign_xl.units import MKS, Kind, UnitSystem
from rcdesign_xl.workbook.book import Book, Cell, CellError, Date, UnusableBook
from rcdesign_xl.workbook.data import BadInput
from rcdesign_xl.workbook.identity import units_of
from rcdesign_xl.workbook.live import LiveBook
from rcdesign_xl.workbook.parsing import Unreadable, allowed, is_blank, parse


class FunctionError(ValueError):
    """A worksheet function has no answer. The message is Spanish; `code` is the error that a cell shows."""

    def __init__(self, message: str, code: str) -> None:
        super().__init__(message)
        self.code = code


class Caller:
    """What functions need of the calling workbook, each part read once."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._spectra: dict[bool, Spectrum] = {}

    @functools.cached_property
    def units(self) -> UnitSystem:
        return units_of(self._book)

    def spectrum(self, *, reduced: bool) -> Spectrum:
        from rcdesign_xl.workbook.site import read_spectrum

        if reduced not in self._spectra:
            self._spectra[reduced] = read_spectrum(self._book, reduced)
        return self._spectra[reduced]


@dataclass(frozen=True)
class WorksheetFunction:
    name: str
    description: str
    fields: dict[str, Field[Any]]  # by argument, in order
    result: Kind
    reads_site: bool
    scalar: Callable[..., float]

    def cells(self, arguments: Sequence[Any], libro: Any) -> NDArray[np.object_]:
        """A float or a `FunctionError` for each element. Raises what spoils them all."""
        try:
            grids = np.broadcast_arrays(*(np.asarray(argument, dtype=object) for argument in arguments))
        except ValueError:
            raise FunctionError(f"{self.name}: los rangos no tienen el mismo tamaño.", "#VALUE!") from None
        results = np.empty(grids[0].shape, dtype=object)
        try:
            caller = None if libro is None else _caller_of(libro)
            if self.reads_site and caller is None:
                raise UnusableBook("falta «libro», el libro del que se toma el sitio.")
            for index in np.ndindex(results.shape):
                try:
                    results[index] = self._one([grid[index] for grid in grids], caller)
                except FunctionError as error:
                    results[index] = error
        except (BadInput, UnusableBook) as error:
            raise FunctionError(f"{self.name}: {error}", "#N/A") from error
        return results

    def _one(self, given: Sequence[Any], caller: Caller | None) -> float:
        units = caller.units if caller else MKS
        values = [self._value(name, each, units) for name, each in zip(self.fields, given, strict=True)]
        try:
            result = self.scalar(*values, **({"libro": caller} if self.reads_site else {}))
        except Misfit as error:
            raise FunctionError(f"{self.name}: {' '.join(error.problems.values())}", "#NUM!") from None
        except ValueError as error:
            code = "#VALUE!" if isinstance(error, Unreadable) else "#NUM!"
            raise FunctionError(f"{self.name}: {show(error.args[0], units)}", code) from error
        if not math.isfinite(result):
            raise FunctionError(f"{self.name}: no hay resultado con estos datos.", "#NUM!")
        return float(units.from_engine(result, self.result))

    def _value(self, name: str, given: Any, units: UnitSystem) -> Any:
        field, cell = self.fields[name], _cell_of(given)
        try:
            if not is_blank(cell):
                return parse(field, cell, units)
            if field.default is None:
                raise Unreadable("falta este dato.")
            return field.default
        except Unreadable as error:
            code = "#NUM!" if isinstance(cell, float) and not isinstance(field, Choice) else "#VALUE!"
            message = f"{self.name}, argumento «{name}»: {error} Valores admitidos: {allowed(field, units)}."
            raise FunctionError(message, cell.code if isinstance(cell, CellError) else code) from None


FUNCTIONS: dict[str, WorksheetFunction] = {}


def worksheet_function(result: Kind) -> Callable[[Callable[..., float]], Callable[..., Any]]:
    """For a function of scalars in the engine's units, each annotated with its `Field`.

    Its docstring's first line is its help in Excel. If it takes `libro`, it gets a `Caller`.
    """

    def register(scalar: Callable[..., float]) -> Callable[..., Any]:
        declared = inspect.signature(scalar).parameters
        positional = [parameter for name, parameter in declared.items() if name != "libro"]
        function = FUNCTIONS[scalar.__name__] = WorksheetFunction(
            scalar.__name__,
            (scalar.__doc__ or "").partition("\n")[0],
            {parameter.name: get_args(parameter.annotation)[1] for parameter in positional},
            result,
            "libro" in declared,
            scalar,
        )
        signature = inspect.Signature(
            [parameter.replace(annotation=parameter.empty) for parameter in positional]
            + [inspect.Parameter("libro", inspect.Parameter.KEYWORD_ONLY, default=None)]
        )

        @functools.wraps(scalar)
        def call(*args: Any, **kwargs: Any) -> Any:
            bound = signature.bind(*args, **kwargs)
            bound.apply_defaults()
            results = function.cells(bound.args, bound.kwargs["libro"])
            for each in results.flat:
                if isinstance(each, FunctionError):
                    raise each
            keep_array = results.ndim and any(isinstance(argument, np.ndarray) for argument in bound.args)
            return results.astype(float) if keep_array else results.tolist()

        call.__signature__ = signature  # type: ignore[attr-defined]
        return call

    return register


def _caller_of(libro: Any) -> Caller:
    if isinstance(libro, Caller):
        return libro
    if isinstance(libro, str | os.PathLike):
        from rcdesign_xl.workbook.file import FileBook

        return Caller(FileBook.open(Path(libro)))
    return Caller(libro if hasattr(libro, "locate") else LiveBook(libro))


def _cell_of(given: Any) -> Cell:
    if isinstance(given, np.generic):
        given = given.item()
    if given is None or isinstance(given, bool | str | CellError | Date):
        return given
    return float(given) if isinstance(given, Real) else str(given)
