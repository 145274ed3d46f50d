"""Period, base shear, storey forces and the control of the dynamic analysis."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import accumulate

from rcdesign_xl.calculation import Calculation, Value
from rcdesign_xl.codes.nec15 import forces as nec
from rcdesign_xl.codes.nec15 import spectrum
from rcdesign_xl.codes.nec15.building import CT, DUAL_WALL_SHARE
from rcdesign_xl.codes.nec15.clauses import ds
from rcdesign_xl.design.seismic.building import Building
from rcdesign_xl.design.seismic.spectrum import record_scale_factors
from rcdesign_xl.design.seismic.storeys import DIRECTIONS, levels
from rcdesign_xl.drawing import Point
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity


@dataclass(frozen=True)
class ModelResults:
    """What the analysis model gave in one direction."""

    period: float | None = None
    rayleigh: tuple[list[float], list[float]] | None = None  # forces, and the displacements they cause
    base_shear: float | None = None  # before any scaling
    modal_mass: float | None = None
    wall_share: float | None = None


@dataclass(frozen=True)
class Analysis:
    dynamic: bool = True
    forces_scaled: bool = False  # the members' forces already include the scaling to the least shear
    results: Mapping[str, ModelResults] = field(default_factory=dict)

    def along(self, direction: str) -> ModelResults:
        return self.results.get(direction, ModelResults())


@dataclass(frozen=True)
class LateralForces:
    """The outcome in one direction. `scaling` is None if the model's base shear is missing."""

    T: float
    forces: list[float]
    scaling: float | None
    model_share: float  # the model's base shear before scaling, over V

    @property
    def shears(self) -> list[float]:
        return list(accumulate(self.forces))


def lateral_forces(building: Building, analysis: Analysis, direction: str) -> LateralForces:
    return _direction(Calculation(), building, analysis, direction)


def design_base_shear(building: Building, analysis: Analysis) -> Calculation:
    calc = Calculation()
    calc.heading("Peso y periodo aproximado")
    method = "Σ de la carga sísmica de los pisos"
    W = calc.found("W", "Carga sísmica reactiva", sum(building.weights), Kind.FORCE, ds("6.1.7"), method)
    method = "0.90 en pórticos solos; 0.75 con muros o diagonales"
    alpha = calc.found("α", "Exponente del periodo", building.system.alpha, Kind.RATIO, ds("6.3.3"), method)
    calc.values |= {"W": W, "Ta": calc.step(nec.Ta, CT, building.height, alpha)}
    record_scale_factors(calc, building)
    if not analysis.dynamic and building.irregularities.any:
        calc.warn("static_irregular", "Una estructura irregular pide un análisis dinámico.", ds("6.2.2"))

    outcomes = {direction: _direction(calc, building, analysis, direction) for direction in DIRECTIONS}
    governing = max(DIRECTIONS, key=lambda direction: outcomes[direction].shears[-1]).lower()
    calc.values |= {key: calc.values[f"{key}_{governing}"] for key in ("T", "Sa", "V")}
    _storey_table(calc, building, outcomes)
    return calc


def _direction(calc: Calculation, building: Building, analysis: Analysis, direction: str) -> LateralForces:
    calc.heading(f"Dirección {direction}")
    place, results = f"en {direction}", analysis.along(direction)
    site, curve = building.site, building.spectrum
    T = _period(calc, building, results, place)
    Sa = calc.step(spectrum.Sa.at(place), curve.eta, site.Z, site.factors[0], curve.corners[1], T, curve.r)
    C = calc.step(
        nec.coefficient.at(place), building.I, Sa, building.system.R, building.phi_P, building.phi_E
    )
    V = calc.step(nec.base_shear.at(place), C, sum(building.weights))
    k = calc.step(nec.k.at(place), T)
    least_rule = nec.least_shear_irregular if building.irregularities.any else nec.least_shear_regular
    least = calc.step(least_rule.at(place), V)

    scaling: float | None = 1.0
    if analysis.dynamic:
        scaling = _dynamic_shear(calc, results.base_shear, least, analysis.forces_scaled, place)
        _share(
            calc, f"Masa modal acumulada {place}", ds("6.2.2"), nec.LEAST_MODAL_MASS, results.modal_mass,
            "Incluya más modos en el análisis.",
        )  # fmt: skip
    else:
        calc.not_applicable(f"Cortante dinámico mínimo {place}", ds("6.2.2"), "El análisis es estático.")
    if building.system.dual:
        _share(
            calc, f"Cortante basal que toman los muros {place}", ds("1.2.2"), DUAL_WALL_SHARE,
            results.wall_share, "El sistema no es dual: añada muros o elija otro sistema estructural.",
        )  # fmt: skip

    values = {"T": T, "Sa": Sa, "C": C, "V": V, "k": k, "Vmin": least, "ajuste": scaling}
    calc.values |= {f"{key}_{direction.lower()}": value for key, value in values.items()}
    forces = nec.storey_forces(V, building.weights, levels(building.storeys), k)
    share = (results.base_shear or least) / V if analysis.dynamic else 1.0
    return LateralForces(T, forces, scaling, share)


def _period(calc: Calculation, building: Building, results: ModelResults, place: str) -> float:
    Ta = nec.Ta(CT, building.height, building.system.alpha)
    if results.rayleigh:
        T2, method = nec.rayleigh_period(building.weights, *results.rayleigh), "2π·√(Σw·δ²/(g·Σf·δ))"
    elif results.period:
        T2, method = results.period, "Análisis modal del modelo"
    else:
        return calc.found("T", f"Periodo de diseño, {place}", Ta, Kind.TIME, ds("6.3.3"), "Ta")
    calc.found("T2", f"Periodo por el método 2, {place}", T2, Kind.TIME, ds("6.3.3"), method)
    return calc.step(nec.capped_period.at(place), T2, Ta)


def _dynamic_shear(
    calc: Calculation, model_shear: float | None, least: float, scaled: bool, place: str
) -> float | None:
    title = f"Cortante dinámico mínimo {place}"
    if model_shear is None:
        calc.not_checked(title, ds("6.2.2"), "Falta el cortante basal dinámico del modelo.")
        return None
    scaling = calc.step(nec.dynamic_scaling.at(place), least, model_shear)
    remedy = Text(
        "Multiplique el caso espectral por {f:min} y declare que las fuerzas de diseño incluyen el ajuste.",
        f=Quantity(scaling, Kind.RATIO),
    )
    criterion = "Vmín ≤ f·Vdin; se declara que las fuerzas de diseño incluyen f" if scaled else "Vmín ≤ Vdin"
    calc.check(
        title, ds("6.2.2"), criterion, least, model_shear * (scaling if scaled else 1), Kind.FORCE, remedy
    )
    return scaling


def _share(
    calc: Calculation, title: str, clause: str, least: float, given: float | None, remedy: str
) -> None:
    if given is None:
        calc.not_checked(title, clause, "Falta este porcentaje, que se lee en el modelo.")
    else:
        calc.check(title, clause, "Porcentaje exigido ≤ el del modelo", least, given, Kind.PERCENT, remedy)


def _storey_table(calc: Calculation, building: Building, outcomes: Mapping[str, LateralForces]) -> None:
    storeys, heights = building.storeys, levels(building.storeys)
    rows: list[dict[str, Value]] = [
        {"piso": storey.name, "nivel": level, "W": weight}
        for storey, level, weight in zip(storeys, heights, building.weights, strict=True)
    ]
    for direction, outcome in outcomes.items():
        axis, overturning = direction.lower(), 0.0
        stairs: list[Point] = []
        for row, storey, level, F, V in zip(
            rows, storeys, heights, outcome.forces, outcome.shears, strict=True
        ):
            overturning += V * storey.height
            across = storey.across(direction)
            torque = nec.accidental_torque(F, across) if across else None
            row |= {f"F{axis}": F, f"V{axis}": V, f"M{axis}": overturning, f"Mt{axis}": torque}
            stairs += [(V, level), (V, level - storey.height)]
        calc.curves[f"cortante_{axis}"] = stairs
        calc.curves[f"fuerza_{axis}"] = list(zip(outcome.forces, heights, strict=True))
    calc.tables["pisos"] = rows
    if not all(storey.Lx and storey.Ly for storey in storeys):
        calc.not_checked(
            "Torsión accidental", ds("6.3.6"), "Faltan Lx y Ly de algún piso en Datos iniciales."
        )
