"""The worksheet functions, which are also plain Python functions.

Arguments and results are in kgf/cm², cm, tf and tf·m, and bars in mm, unless the keyword `libro` (a
path, or an `xlwings.Book`) has other units. Any argument may be a list or an array, and the result then
has its shape. A bad argument raises `FunctionError`, a `ValueError`.

Inside each function, values are in the engine's units. The build makes the VBA from these signatures.
"""

from typing import Annotated

from rcdesign_xl.codes.nec15.drift import inelastic_drift
from rcdesign_xl.units import Kind
from rcdesign_xl.workbook import site
from rcdesign_xl.workbook.fields import Choice, Number, Words
from rcdesign_xl.workbook.functions import Caller, FunctionError, worksheet_function

__all__ = [
    "DERIVA",
    "SA",
    "SA_DISENO",
    "SA_NEC",
    "SD",
    "FunctionError",
]


def _number(label: str, kind: Kind, low: float, high: float) -> Number:
    return Number("", label, kind, low, high)


_RAMP = Choice(
    "",
    "VERDADERO aplica la rampa de periodos cortos, solo para los modos superiores. Si se omite, FALSO",
    {"VERDADERO": True, "FALSO": False},
    aliases={"Sí": "VERDADERO", "1": "VERDADERO", "No": "FALSO", "0": "FALSO"},
    default=False,
)
_Ramp = Annotated[bool, _RAMP]
_Period = Annotated[float, _number("Periodo de vibración", Kind.TIME, 0, 100)]


@worksheet_function(Kind.SPECTRAL)
def SA(T: _Period, rampa: _Ramp = False, *, libro: Caller) -> float:
    """Aceleración del espectro elástico (g) en el sitio de este libro (NEC-SE-DS 3.3.1)."""
    return libro.spectrum(reduced=False).Sa(T, rampa)


@worksheet_function(Kind.SPECTRAL)
def SA_DISENO(T: _Period, rampa: _Ramp = False, *, libro: Caller) -> float:
    """Aceleración del espectro reducido (g) del edificio de este libro: I·Sa/(R·φP·φE) (NEC-SE-DS 6.3.2)."""
    return libro.spectrum(reduced=True).Sa_design(T, rampa)


@worksheet_function(Kind.LENGTH)
def SD(T: _Period, rampa: _Ramp = False, *, libro: Caller) -> float:
    """Desplazamiento del espectro elástico (m) en el sitio de este libro (NEC-SE-DS 3.3.2)."""
    return libro.spectrum(reduced=False).Sd(T, rampa)


@worksheet_function(Kind.SPECTRAL)
def SA_NEC(
    T: _Period,
    zona: Annotated[str, Words("", "Zona sísmica, de I a VI o de 1 a 6")],
    suelo: Annotated[str, Words("", "Tipo de suelo, de A a E")],
    region: Annotated[str, Words("", "Costa, Sierra, Oriente, Esmeraldas o Galápagos")],
    rampa: _Ramp = False,
) -> float:
    """Aceleración del espectro elástico (g) en cualquier sitio (NEC-SE-DS 3.3.1)."""
    return site.nec_spectrum(zona, suelo, region).Sa(T, rampa)


@worksheet_function(Kind.RATIO)
def DERIVA(
    u_sup: Annotated[float, _number("Desplazamiento elástico del nivel superior", Kind.RATIO, -1e6, 1e6)],
    u_inf: Annotated[float, _number("Desplazamiento elástico del nivel inferior", Kind.RATIO, -1e6, 1e6)],
    h: Annotated[
        float, _number("Altura del piso, en la unidad de los desplazamientos", Kind.RATIO, 1e-3, 1e6)
    ],
    R: Annotated[float, _number("Factor de reducción de resistencia sísmica", Kind.RATIO, 1, 10)],
) -> float:
    """Deriva inelástica de un piso, como fracción: 0.75·R·|u_sup − u_inf|/h (NEC-SE-DS 6.3.9)."""
    return inelastic_drift(R, u_sup - u_inf, h)
