"""What members outside the seismic system share: ordinary shear, and 18.14 left unchecked."""

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19 import shear as aci
from rcdesign_xl.design.common import Materials
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity

CLOSER = "Acerque los estribos: separación máxima {capacity:max}."


def leave_deformation_unchecked(calc: Calculation) -> None:
    reason = "Es un elemento de gravedad: verifique aparte que soporta la deriva de diseño."
    calc.not_checked("Compatibilidad de deformaciones", clause("18.14"), reason)


def check_ordinary_shear(
    calc: Calculation, place: str, materials: Materials, *, bw: float, Ag: float, d: float, Av: float, s: float,
    Vu: float | None, Nu: float,
) -> None:  # fmt: skip
    title, fc, fyt = f"Cortante {place}".strip(), materials.fc, materials.fyt
    if Vu is None:
        calc.not_checked(title, clause("22.5.1.1"), "Falta el cortante del análisis.")
        return
    Av_min, Vc = calc.step(aci.Av_min, fc, bw, fyt), calc.step(aci.Vc, fc, Nu, Ag, bw, d)
    if Vu > 0.5 * aci.PHI * Vc:
        remedy = Text(CLOSER, capacity=Quantity(Av / Av_min, Kind.SIZE))
        calc.check(
            f"Acero mínimo de cortante {place}".strip(),
            clause("9.6.3.4"),
            "Av,mín/s ≤ Av/s",
            Av_min,
            Av / s,
            Kind.AREA_PER_LENGTH,
            remedy,
        )
    if not within(Av_min, Av / s):
        Vc = calc.found(
            "Vc", aci.Vc.description, 0, Kind.FORCE, clause("22.5.5.1"), "No se cuenta, porque Av < Av,mín"
        )
    Vs = calc.step(aci.Vs, Av, fyt, d, s, aci.Vs_max(fc, bw, d))
    strength = calc.step(aci.design_strength, Vc, Vs)
    calc.check(
        title,
        clause("22.5.1.1"),
        "Vu ≤ φVn",
        Vu,
        strength,
        Kind.FORCE,
        "Añada ramas, acerque los estribos o agrande la sección.",
    )
    limit = calc.step(
        aci.max_spacing_high_shear if aci.is_high_shear(Vu / aci.PHI - Vc, fc, bw, d) else aci.max_spacing, d
    )
    calc.check(
        f"Separación por cortante {place}".strip(),
        clause("9.7.6.2.2"),
        "s ≤ s,máx",
        s,
        limit,
        Kind.SIZE,
        CLOSER,
    )
