"""A wall's slenderness out of its plane: by 11.5.3 where that suffices, and otherwise as a column's (6.6.4.5)."""

from dataclasses import replace

from rcdesign_xl.calculation import Calculation, within
from rcdesign_xl.codes.aci318_19 import clause, slenderness, walls
from rcdesign_xl.codes.aci318_19.materials import elastic_modulus
from rcdesign_xl.design.wall.inputs import NO_LOADS, Wall, WallLoad
from rcdesign_xl.units import Kind

_TITLE, _SIMPLIFIED = "Esbeltez fuera del plano", clause("11.5.3.1")
_SUSTAINED = 0.6  # βdns
_REMEDY = "Aumente el espesor, o reduzca la altura libre."


def _thickness(wall: Wall) -> float:
    return min([wall.bw, *(flange.thickness for flange in wall.flanges if flange)])


def _is_slender(calc: Calculation, wall: Wall, hu: float) -> bool:
    r = calc.step(slenderness.radius_of_gyration, _thickness(wall))
    return not within(calc.step(slenderness.slenderness, 1, hu, r), slenderness.braced_limit(-1))


def _simplified_strength(calc: Calculation, wall: Wall, hu: float) -> float:
    return calc.step(
        walls.bearing_strength, wall.materials.fc, wall.Ag, walls.K_RESTRAINED, hu, _thickness(wall)
    )


def _beyond_simplified(wall: Wall, hu: float) -> list[bool]:
    """For each load. A flange takes the moment across the web, so only a rectangle has a middle third."""
    t = _thickness(wall)
    in_scope = within(walls.least_bearing_thickness(hu), t)
    most = _simplified_strength(Calculation(), wall, hu) if in_scope else 0.0
    flanged = wall.flanged
    return [
        load.Pu > 0 and (load.Pu > most or (not flanged and abs(load.Mu_across) > load.Pu * t / 6))
        for load in wall.loads
    ]


def _critical_load(calc: Calculation, wall: Wall, hu: float) -> float:
    """With flanges, of all the concrete as one flat plate, which they can only stiffen."""
    t = _thickness(wall)
    Ec = calc.step(elastic_modulus, wall.materials.fc)
    EI = calc.step(
        slenderness.effective_rigidity, Ec, calc.step(slenderness.gross_inertia, wall.Ag / t, t), _SUSTAINED
    )
    return calc.step(slenderness.critical_load, EI, 1, hu)


def magnified_loads(wall: Wall) -> tuple[WallLoad, ...]:
    """With the moments across that the section must carry. One that buckles it is left as it is."""
    hu = wall.hu
    if (
        hu is None
        or not _is_slender(Calculation(), wall, hu)
        or not any(beyond := _beyond_simplified(wall, hu))
    ):
        return wall.loads
    Pc, t = _critical_load(Calculation(), wall, hu), _thickness(wall)

    def magnified(load: WallLoad) -> WallLoad:
        if load.Pu >= slenderness.STIFFNESS_REDUCTION * Pc:
            return load
        moment = max(abs(load.Mu_across), slenderness.least_moment(load.Pu, t)) * slenderness.magnifier(
            1, load.Pu, Pc
        )
        return replace(load, Mu_across=-moment if load.Mu_across < 0 else moment)

    return tuple(magnified(load) if far else load for load, far in zip(wall.loads, beyond, strict=True))


def check_stability(calc: Calculation, wall: Wall) -> None:
    calc.heading(_TITLE)
    hu, source = wall.hu, clause("6.2.5.1")
    if hu is None:
        calc.not_checked(_TITLE, source, "Falta la altura libre del entrepiso.")
        return
    calc.note("Se supone que las losas o la cimentación arriostran el muro en su pie y en su cabeza.", source)
    if not _is_slender(calc, wall, hu):
        calc.not_applicable(_TITLE, source, "k·ℓu/r ≤ 22: puede despreciarse.")
        return
    if not wall.loads:
        calc.not_checked(_TITLE, source, NO_LOADS)
        return
    pairs = list(zip(wall.loads, _beyond_simplified(wall, hu), strict=True))
    if simple := [load.Pu for load, far in pairs if load.Pu > 0 and not far]:
        criterion = "Pu ≤ φPn, con la carga en el tercio central"
        strength = _simplified_strength(calc, wall, hu)
        calc.found(
            "Pu", "La mayor carga que basta verificar así", max(simple), Kind.FORCE, _SIMPLIFIED, criterion
        )
        if not any(far for _, far in pairs):
            calc.check(_TITLE, _SIMPLIFIED, criterion, max(simple), strength, Kind.FORCE, _REMEDY)
    if others := [load.Pu for load, far in pairs if far]:
        _check_magnifier(calc, wall, hu, max(others))
    elif not simple:
        calc.not_applicable(_TITLE, source, "Ninguna combinación lo comprime.")


def _check_magnifier(calc: Calculation, wall: Wall, hu: float, Pu: float) -> None:
    source = clause("6.6.4.5.2")
    calc.note("Donde 11.5.3 no basta, la flexocompresión lleva δ·máx(Mu fuera del plano, M2,mín).", source)
    Pc = _critical_load(calc, wall, hu)
    calc.step(slenderness.least_moment, Pu, _thickness(wall))
    stable = slenderness.STIFFNESS_REDUCTION * Pc
    if wall.flanged and not within(slenderness.magnifier(1, Pu, Pc), slenderness.MAX_MAGNIFIER):
        calc.not_checked(
            _TITLE, source, "Sin contar con la rigidez de las alas no cumple: verifíquela aparte."
        )
    elif not within(Pu, stable):
        calc.check(_TITLE, source, "Pu < 0.75·Pc", Pu, stable, Kind.FORCE, f"El muro pandea. {_REMEDY}")
    else:
        delta = calc.step(slenderness.magnifier, 1, Pu, Pc)
        calc.check(
            _TITLE, clause("6.2.5.3"), "δ ≤ 1.4", delta, slenderness.MAX_MAGNIFIER, Kind.RATIO, _REMEDY
        )
