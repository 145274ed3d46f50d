"""Storey drifts, the stability index and torsional irregularity."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from rcdesign_xl.calculation import Calculation, Status, Value, within
from rcdesign_xl.codes.nec15 import drift as nec
from rcdesign_xl.codes.nec15 import forces
from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.design.seismic.base_shear import Analysis, LateralForces, lateral_forces
from rcdesign_xl.design.seismic.building import Building
from rcdesign_xl.design.seismic.storeys import DIRECTIONS, levels, relative
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind


@dataclass(frozen=True)
class Sway:
    """The model's elastic response in one direction, a value for each storey from the roof down."""

    displacements: list[float] | None = None
    drift_ratios: list[float] | None = None
    shears: list[float] | None = None
    edges: tuple[list[float], list[float]] | None = None  # displacements at the two ends of the plan
    torsion_ratios: list[float] | None = None  # largest drift over the mean


@dataclass(frozen=True)
class Drifts:
    sways: Mapping[str, Sway]
    already_scaled: bool = False
    limit: float = nec.CONCRETE_LIMIT


def design_drift(building: Building, analysis: Analysis, drifts: Drifts) -> Calculation:
    calc = Calculation()
    for direction in DIRECTIONS:
        calc.heading(f"Dirección {direction}")
        lateral = lateral_forces(building, analysis, direction)
        _drift(calc, building, drifts, lateral, direction)
        _torsion(calc, building, drifts.sways.get(direction, Sway()), lateral, direction)
    calc.curves["tope"] = [(drifts.limit, 0.0), (drifts.limit, building.height)]
    calc.values["limite"] = drifts.limit
    return calc


def _storey_drifts(building: Building, sway: Sway) -> tuple[list[float], str] | None:
    """Elastic drifts as lengths, and where they came from."""
    if sway.drift_ratios:
        found = [abs(ratio) * s.height for ratio, s in zip(sway.drift_ratios, building.storeys, strict=True)]
        return found, "Se usan las derivas del modelo."
    lines = [line for line in (sway.displacements, *(sway.edges or ())) if line]
    if not lines:
        return None
    found = [max(map(abs, storey)) for storey in zip(*map(relative, lines), strict=True)]
    return (
        found,
        "Se usan diferencias de desplazamientos; en un análisis modal son mejores las derivas del modelo.",
    )


def _drift(
    calc: Calculation, building: Building, drifts: Drifts, lateral: LateralForces, direction: str
) -> None:
    storeys, R, axis = building.storeys, building.system.R, direction.lower()
    sway = drifts.sways.get(direction, Sway())
    title, stability_title = f"Deriva inelástica en {direction}", f"Estabilidad (P-Δ) en {direction}"
    found = _storey_drifts(building, sway)
    if found is None:
        reason = f"Faltan los desplazamientos o las derivas en {direction}."
        calc.not_checked(title, ds("4.2.2"), reason)
        calc.not_checked(stability_title, ds("6.3.8"), reason)
        return
    calc.note(found[1])
    scaling = lateral.scaling or 1.0
    scale = 1.0 if drifts.already_scaled else scaling
    method = "Los resultados ya incluyen el ajuste" if drifts.already_scaled else "De la hoja Cortante Basal"
    calc.found(
        "f", f"Ajuste que se aplica a las derivas, en {direction}", scale, Kind.RATIO, ds("6.2.2"), method
    )
    elastic = [scale * drift for drift in found[0]]
    # Q needs the shear that caused these drifts, which is less than the static one in a dynamic analysis.
    shears = [scale * V for V in sway.shears or ()] or [
        V * lateral.model_share * scaling for V in lateral.shears
    ]
    loads = list(accumulate(storey.dead + (storey.live or 0) for storey in storeys))
    Q = [
        nec.stability_index(*row)
        for row in zip(loads, elastic, shears, (s.height for s in storeys), strict=True)
    ]
    amplified = [drift * nec.p_delta_factor(index) for drift, index in zip(elastic, Q, strict=True)]
    inelastic = [nec.inelastic_drift(R, drift, s.height) for drift, s in zip(amplified, storeys, strict=True)]

    unscaled = lateral.scaling is None and not drifts.already_scaled
    no_live = any(storey.live is None for storey in storeys)
    drift_gap = (
        "Falta el cortante dinámico en Cortante Basal: las derivas pueden necesitar ajuste." * unscaled
    )
    stability_gap = "Falta la carga viva de algún piso en Datos iniciales." * no_live

    i = Q.index(max(Q))
    calc.step(
        nec.stability_index.at(f"el mayor en {direction}"), loads[i], elastic[i], shears[i], storeys[i].height
    )
    calc.check(
        stability_title, ds("6.3.8"), Text("Q ≤ 0.30; gobierna {s}", s=storeys[i].name), Q[i],
        nec.STABILITY_LIMIT, Kind.RATIO, "Rigidice la estructura: es potencialmente inestable.", lacking=stability_gap,
    )  # fmt: skip
    if Q[i] >= nec.P_DELTA_FROM:
        text = f"Q llega a 0.10 en {direction}: las derivas se amplifican por 1/(1 − Q); amplifique también las fuerzas."
        calc.warn("p_delta", text, ds("6.3.8"))

    j = inelastic.index(max(inelastic))
    calc.step(nec.inelastic_drift.at(f"la mayor en {direction}"), R, amplified[j], storeys[j].height)
    calc.check(
        title, ds("4.2.2"), Text("ΔM ≤ límite de la Tabla 7; gobierna {s}", s=storeys[j].name),
        inelastic[j], drifts.limit, Kind.PERCENT,
        "Rigidice la estructura: la deriva inelástica máxima es {capacity:max}.", lacking=drift_gap,
    )  # fmt: skip

    roof = scale * sway.displacements[0] if sway.displacements else sum(elastic)
    roof_inelastic = calc.step(nec.inelastic_displacement.at(f"en {direction}"), R, roof)
    calc.values |= {
        f"max_{axis}": inelastic[j],
        f"Q_{axis}": Q[i],
        f"cubierta_{axis}": None if unscaled else roof_inelastic,
    }
    rows: list[dict[str, Value]] = []
    for storey, drift, P, V, index, ratio in zip(storeys, elastic, loads, shears, Q, inelastic, strict=True):
        status = Status.of(ratio, drifts.limit)
        rows.append({
            "piso": storey.name, "h": storey.height, "elastica": drift, "P": P, "V": V, "Q": index,
            "factor": nec.p_delta_factor(index), "inelastica": ratio,
            "resultado": Status.worst([status, Status.NOT_CHECKED]) if unscaled else status,
        })  # fmt: skip
    calc.tables[f"tabla_{axis}"] = rows
    calc.curves[f"perfil_{axis}"] = [*zip(inelastic, levels(storeys), strict=True), (0.0, 0.0)]
    _soft_storeys(calc, building, shears, elastic, direction)


def _soft_storeys(
    calc: Calculation, building: Building, shears: list[float], elastic: list[float], direction: str
) -> None:
    if building.irregularities.soft_storey or not all(elastic):
        return
    stiffness = [V / drift for V, drift in zip(shears, elastic, strict=True)]
    soft = [s.name for i, s in enumerate(building.storeys) if nec.is_soft(stiffness[i], stiffness[:i][::-1])]
    if soft:
        text = Text(
            "La rigidez V/Δ en {direction} indica un piso flexible ({storeys}) que no está declarado.",
            direction=direction,
            storeys=", ".join(soft),
        )
        calc.warn("soft_storey", text, ds("5.2.3"))


def over_mean(one: float, other: float) -> float:
    """The larger of two edges' movements over their mean. Edges that move opposite ways only turn."""
    largest, mean = max(abs(one), abs(other)), abs(one + other) / 2
    if not largest:
        return 1.0
    return largest / mean if mean else float("inf")


def _torsion(
    calc: Calculation, building: Building, sway: Sway, lateral: LateralForces, direction: str
) -> None:
    title, axis = f"Regularidad torsional en {direction}", direction.lower()
    if sway.edges:
        ratios = list(map(over_mean, *map(relative, sway.edges)))
        displacement_ratios = list(map(over_mean, *sway.edges))
    elif sway.torsion_ratios:
        ratios = displacement_ratios = sway.torsion_ratios
    else:
        calc.not_checked(
            title, ds("5.2.3"), "Faltan los desplazamientos de los bordes o su razón Δmáx/Δprom."
        )
        return
    worst = max(ratios)
    calc.values[f"torsion_{axis}"] = worst
    if building.irregularities.torsion:
        calc.not_applicable(title, ds("5.2.3"), "La irregularidad torsional está declarada.")
    else:
        criterion = Text("Δmáx/Δprom ≤ 1.2; gobierna {s}", s=building.storeys[ratios.index(worst)].name)
        remedy = "Declare la irregularidad torsional en Datos iniciales, o rigidice el perímetro."
        calc.check(title, ds("5.2.3"), criterion, worst, nec.TORSION_LIMIT, Kind.RATIO, remedy)

    irregular = building.irregularities.torsion or not within(worst, nec.TORSION_LIMIT)
    if irregular:
        calc.step(nec.Ax.at(f"la mayor en {direction}"), max(displacement_ratios))
    earlier = calc.tables.get("amplificacion") or [{"piso": storey.name} for storey in building.storeys]
    rows = []
    for row, storey, ratio, whole, F in zip(
        earlier, building.storeys, ratios, displacement_ratios, lateral.forces, strict=True
    ):
        Ax, across = nec.Ax(whole) if irregular else 1.0, storey.across(direction)
        torque = Ax * forces.accidental_torque(F, across) if across else None
        rows.append({**row, f"razon_{axis}": ratio, f"A{axis}": Ax, f"Mt{axis}": torque})
    calc.tables["amplificacion"] = rows
