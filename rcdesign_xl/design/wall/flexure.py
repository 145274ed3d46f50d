"""A wall under axial force and bending (18.10.5)."""

from dataclasses import dataclass

import numpy as np

from rcdesign_xl.calculation import Calculation, Status
from rcdesign_xl.codes.aci318_19 import clause
from rcdesign_xl.design.interaction import Interaction, aci_section, interaction_for
from rcdesign_xl.design.wall.inputs import NO_LOADS, Wall
from rcdesign_xl.section import RIGHT, Bar, ImpossibleSection, rectangle
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity

_TITLE = "Flexocompresión"


@dataclass(frozen=True)
class Flexure:
    """What the checks of shear and of the ends need from the section."""

    c: float  # the largest over the loads
    Mpr: float  # likewise
    Mn: list[float]  # at each load
    ratios: list[float]


def _bars(wall: Wall) -> tuple[Bar, ...]:
    return tuple(Bar(bar.x, bar.y, bar.diameter) for bar in wall.bars)


def require_buildable(wall: Wall) -> None:
    """Raises `ImpossibleSection` for bars that overlap or stand outside."""
    if wall.rows < 2 * wall.ends.rows:
        raise ImpossibleSection(
            f"El total de filas debe incluir las {2 * wall.ends.rows} de los dos extremos."
        )
    if min(wall.web_pitch, wall.end_pitch, wall.across_pitch) <= 0:
        raise ImpossibleSection("Las varillas no caben: se cruzan los dos extremos o las dos caras.")
    aci_section(rectangle(wall.lw, wall.bw), _bars(wall), wall.materials.fc, wall.materials.fy)


def interaction_of(wall: Wall) -> Interaction:
    return interaction_for(
        tuple(rectangle(wall.lw, wall.bw)), _bars(wall), wall.materials.fc, wall.materials.fy
    )


def check_flexure(calc: Calculation, wall: Wall, *, drawings: bool) -> Flexure | None:
    calc.heading(_TITLE)
    strength, source = interaction_of(wall), clause("18.10.5.1")
    strength.record_axial_strengths(calc)
    calc.values["Po"] = strength.Po
    if drawings:
        diagram = strength.diagram(RIGHT)
        for key, curve in (
            ("nominal", diagram.nominal),
            ("diseno", diagram.design),
            ("probable", diagram.probable),
        ):
            calc.curves[key] = curve[: len(curve) // 2]
        calc.curves["demanda"] = [(abs(load.Mu), load.Pu) for load in wall.loads]
        calc.tables["puntos"] = [point.row for point in strength.control_points(RIGHT)]
    if not wall.loads:
        calc.not_checked(_TITLE, source, NO_LOADS)
        return None

    P, along, across = np.array([(load.Pu, load.Mu, load.Mu_across) for load in wall.loads]).T
    ratios, Mn = strength.ratios(P, across, along).ratio, strength.Mn(P, RIGHT)
    at = Text(
        "Compatibilidad de deformaciones con la mayor carga axial, Pu = {Pu}",
        Pu=Quantity(P.max(), Kind.FORCE),
    )
    c = min(float(strength.nominal(P.max(), RIGHT).c[0]), wall.lw / strength.section.material.beta1)
    Mpr, Pu = strength.largest_Mpr(P.min(), P.max(), RIGHT)
    probable = Text(
        "Con 1.25·fy y φ = 1; el mayor de las combinaciones, con Pu = {Pu}", Pu=Quantity(Pu, Kind.FORCE)
    )
    calc.values |= {
        "c": calc.found("c", "Profundidad del eje neutro", c, Kind.SIZE, clause("18.10.6.2"), at),
        "Mn": calc.found("Mn", "Momento nominal", Mn[P.argmax()], Kind.MOMENT, clause("22.2"), at),
        "Mpr": calc.found("Mpr", "Momento probable", Mpr, Kind.MOMENT, clause("18.10.3.1.2"), probable),
        "relacion": float(ratios.max()),
    }
    name = calc.values["critica"] = wall.name_of(wall.loads[int(ratios.argmax())])
    failing = sum(Status.of(ratio, 1) is Status.FAIL for ratio in ratios)
    calc.check(
        _TITLE, source, Text("demanda/capacidad ≤ 1 en cada combinación; rige {name}", name=name), ratios.max(), 1,
        Kind.RATIO, f"Fallan {failing} de {len(ratios)} combinaciones. Aumente el acero de los extremos o la sección.",
    )  # fmt: skip
    return Flexure(c, Mpr, Mn.tolist(), ratios.tolist())
