"""A workbook's spectrum, from only the cells that it needs: a fault elsewhere does not stop `=SA(T)`."""

from typing import Any

from rcdesign_xl.codes.nec15.site import Site
from rcdesign_xl.codes.nec15.spectrum import Spectrum
from rcdesign_xl.design.seismic.spectrum import periods
from rcdesign_xl.units import MKS
from rcdesign_xl.workbook.book import Book, Cell
from rcdesign_xl.workbook.data import BadInput, Data
from rcdesign_xl.workbook.fields import Choice, Group
from rcdesign_xl.workbook.identity import units_of
from rcdesign_xl.workbook.parsing import Unreadable, allowed, parse
from rcdesign_xl.workbook.reader import SheetReader
from rcdesign_xl.workbook.sheets import datos, espectro

__all__ = ["nec_spectrum", "read_spectrum", "spectrum_text", "units_of"]


def _read_groups(book: Book, title: str, *groups: Group) -> Data:
    reader = SheetReader(book, title, units_of(book))
    for group in groups:
        for field in group.fields:
            reader.read_field(field)
    if faults := reader.reading.faults + reader.reading.blanks:
        raise BadInput(*faults)
    return reader.reading.data


def read_spectrum(book: Book, reduced: bool) -> Spectrum:
    if not reduced:
        return Spectrum(datos.read_site(_read_groups(book, datos.SHEET.title, datos.SITE, datos.SITE_STUDY)))
    data = _read_groups(book, datos.SHEET.title, *datos.SHEET.groups)
    data.tables[datos.STOREYS] = []
    return datos.SHEET.read(data).spectrum


def spectrum_text(book: Book) -> str:
    """Period (s) and acceleration (g), with no header and a decimal point, as SAP2000 and ETABS read it."""
    export = espectro.SHEET.read(_read_groups(book, espectro.SHEET.title, espectro.EXPORT))
    spectrum = read_spectrum(book, export.reduced)
    return "".join(
        f"{T:.5f}\t{spectrum.Sa_design(T, export.ramp):.6f}\n" for T in periods(spectrum, per_second=100)
    )


def nec_spectrum(zone: Cell, soil: Cell, region: Cell) -> Spectrum:
    def chosen(field: Choice[str], cell: Cell) -> Any:
        try:
            return parse(field, cell, MKS)
        except Unreadable as error:
            raise Unreadable(f"{field.label}: {error} Valores admitidos: {allowed(field, MKS)}.") from None

    site = Site(chosen(datos.ZONE, zone), chosen(datos.SOIL, soil), chosen(datos.REGION, region))
    if site.soil == "F":
        raise Unreadable("El suelo F necesita un estudio de sitio: escríbalo en Datos iniciales y use SA.")
    return Spectrum(site)
