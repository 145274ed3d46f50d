"""Hoops that confine a column's core (18.7.5), and a wall's boundary element (18.10.6.4)."""

from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.codes.aci318_19.materials import steel_grade
from rcdesign_xl.rule import rule
from rcdesign_xl.units import Area, BarSize, Count, Force, Ratio, Size, Stress

MAX_FYT = 690.0  # Table 20.2.2.4(a)
MAX_HX = 350.0  # 18.7.5.2(e)
MAX_HX_HIGH_AXIAL = 200.0  # 18.7.5.2(f)
HIGH_STRENGTH_FC = 70.0  # above it, the rules for a high axial load apply
MAX_CLEAR_TO_SUPPORTED_BAR = 150.0  # 25.7.2.3


def least_hoop_diameter(largest_bar: float) -> float:
    """25.7.2.2: ACI's No. 10 (9.5 mm) up to its No. 32 (32.3 mm), then its No. 13."""
    return 12.7 if largest_bar > 32.3 else 9.5


def buckling_multiple(fy: float) -> int:
    """How many bar diameters may lie between hoops: 6 for Grade 420, 5 for 550, 4 for 690."""
    return {420: 6, 550: 5, 690: 4}[steel_grade(fy)]


@rule(clause("18.7.5.3"), "s,db", "Separación que evita el pandeo de las varillas", "{n}·{db}")
def buckling_spacing(n: Count, db: BarSize) -> Size:
    """`n` is `buckling_multiple(fy)`, and `db` the smallest longitudinal bar."""
    return n * db


@rule(
    clause("18.7.5.3"),
    "so",
    "Separación según la distancia entre ramas",
    "min(max(100 mm + (350 mm − {hx})/3, 100 mm), 150 mm)",
)
def so(hx: Size) -> Size:
    return min(max(100 + (350 - hx) / 3, 100), 150)


@rule(clause("18.7.5.4"), "bc", "Lado del núcleo, al exterior del estribo", "{b} − 2·{rec}")
def core_side(b: Size, rec: Size) -> Size:
    return b - 2 * rec


@rule(clause("18.7.5.4"), "Ach", "Área del núcleo confinado", "{bc1}·{bc2}")
def core_area(bc1: Size, bc2: Size) -> Area:
    return bc1 * bc2


@rule(
    clause("18.7.5.4"), "ρsh,a", "Ash/(s·bc) por pérdida del recubrimiento", "0.3·({Ag}/{Ach} − 1)·{fc}/{fyt}"
)
def ash_ratio_spalling(Ag: Area, Ach: Area, fc: Stress, fyt: Stress) -> Ratio:
    return 0.3 * (Ag / Ach - 1) * fc / fyt


@rule(clause("18.7.5.4"), "ρsh,b", "Ash/(s·bc) mínima", "0.09·{fc}/{fyt}")
def ash_ratio_least(fc: Stress, fyt: Stress) -> Ratio:
    return 0.09 * fc / fyt


@rule(clause("18.7.5.4"), "kf", "Factor de resistencia del hormigón", "max({fc}/(175 MPa) + 0.6, 1)")
def kf(fc: Stress) -> Ratio:
    return max(fc / 175 + 0.6, 1)


@rule(clause("18.7.5.4"), "kn", "Factor de efectividad del confinamiento", "{nl}/({nl} − 2)")
def kn(nl: Count) -> Ratio:
    return nl / (nl - 2)


@rule(clause("18.7.5.4"), "ρsh,c", "Ash/(s·bc) por carga axial", "0.2·{kf}·{kn}·{Pu}/({fyt}·{Ach})")
def ash_ratio_axial(kf: Ratio, kn: Ratio, Pu: Force, fyt: Stress, Ach: Area) -> Ratio:
    return 0.2 * kf * kn * Pu / (fyt * Ach)


@rule(clause("18.7.5.4"), "Ash,req", "Acero de confinamiento requerido", "{rho_sh}·{s}·{bc}")
def ash_required(rho_sh: Ratio, s: Size, bc: Size) -> Area:
    """`rho_sh` is the largest of the terms that apply; `bc` is measured across the legs counted."""
    return rho_sh * s * bc
