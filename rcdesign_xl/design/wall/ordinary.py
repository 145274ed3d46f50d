"""A wall that carries gravity only: chapter 11's shear and least steel."""

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.codes.aci318_19 import clause, shear
from rcdesign_xl.codes.aci318_19 import walls as aci
from rcdesign_xl.design.gravity import leave_deformation_unchecked
from rcdesign_xl.design.wall.inputs import NO_LOADS, Wall, WallLoad
from rcdesign_xl.design.wall.shear import rho_t
from rcdesign_xl.units import Kind


def check_ordinary(calc: Calculation, wall: Wall) -> None:
    calc.heading("Cortante y acero distribuido")
    fc, source = wall.materials.fc, clause("11.5.4.3")

    def strength(into: Calculation, load: WallLoad) -> float:
        alpha_c = aci.alpha_c(wall.hw, wall.lw) if load.Pu >= 0 else aci.alpha_c_in_tension(load.Pu, wall.Acv)
        return shear.PHI * into.step(
            aci.Vn.under(source), alpha_c, fc, rho_t(wall), wall.materials.fyt, wall.Acv
        )

    low = False
    if wall.loads:
        load = max(wall.loads, key=lambda each: abs(each.Vu) / strength(Calculation(), each))
        calc.values["critica_cortante"] = wall.name_of(load)
        calc.check(
            "Cortante",
            source,
            "Vu ≤ 0.75·Vn",
            abs(load.Vu),
            strength(calc, load),
            Kind.FORCE,
            "Aumente el acero horizontal o el espesor.",
        )
        low = max(abs(each.Vu) for each in wall.loads) <= 0.5 * shear.PHI * aci.one_curtain_shear(
            fc, wall.Acv
        )
    else:
        calc.not_checked("Cortante", source, NO_LOADS)
    for way, bar, s, (thin, thick) in (
        ("vertical", wall.web_bar, wall.web_pitch, (0.0012, 0.0015)),
        ("horizontal", wall.horizontal_bar, wall.horizontal_spacing, (0.0020, 0.0025)),
    ):
        least = (thin if bar <= 16 else thick) if low else aci.MIN_RHO
        rho = calc.step(aci.web_ratio.under(clause("11.6")).at(way), wall.curtains, bar, s, wall.bw)
        calc.check(
            f"Cuantía {way} mínima",
            clause("11.6"),
            "ρ mínima ≤ ρ",
            least,
            rho,
            Kind.PERCENT,
            "Suba la cuantía a {demand:min}.",
        )
        calc.check(
            f"Separación del acero {way}", clause("11.7"), "s ≤ mín(3·bw, 450 mm)", s, min(3 * wall.bw, aci.MAX_SPACING),
            Kind.SIZE, "Acerque las varillas: separación máxima {capacity:max}.",
        )  # fmt: skip
    leave_deformation_unchecked(calc)
