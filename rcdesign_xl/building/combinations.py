"""The strength combinations that the code asks for, as sums of the basic cases."""

from collections.abc import Callable, Collection, Mapping
from itertools import product

from rcdesign_xl.building.cases import Role, Terms

SOIL_FACTOR = 1.6

ByRole = Mapping[Role, list[str]]
_Part = list[tuple[str, Terms]]  # the alternatives for one place in a sum, each with its label
_NOTHING: _Part = [("", {})]


def factored_combinations(
    by_role: ByRole,
    both_ways: Collection[str],
    scales: Terms,
    orthogonal: Collection[str] = (),
    shown: Collection[str] = (),
) -> dict[str, Terms]:
    """NEC-SE-CG 3.4.3, which are also ACI 318-19 5.3.1. `scales` turn seismic cases into E.

    Gravity cases of one role add up; wind and seismic ones are alternatives. An `orthogonal` case needs no
    share of the other direction. The scale of a `shown` one goes in its label.
    """

    def all_of(role: Role, factor: float, symbol: str) -> _Part:
        label = f"+{factor:g}{symbol}" if factor != 1 else f"+{symbol}"
        return [(label, dict.fromkeys(by_role[role], factor))] if by_role[role] else []

    def one_of(role: Role, factor: float, keep: Callable[[str], bool] = bool) -> _Part:
        sizes = {
            case: factor * (scales[case] if case in shown else 1) for case in filter(keep, by_role[role])
        }
        return [
            (mark + f"{size:.3g}·" * (size != 1) + case, {case: sign * factor * scales.get(case, 1.0)})
            for case, size in sizes.items()
            for mark, sign in ((("±", 1),) if case in both_ways else (("+", 1), ("-", -1)))
        ]

    def roof(factor: float) -> _Part:
        return all_of(Role.ROOF, factor, "Lr") + all_of(Role.SNOW, factor, "S")

    dead, light = all_of(Role.DEAD, 1.2, "D"), all_of(Role.DEAD, 0.9, "D")
    live = all_of(Role.LIVE, 1, "L") or _NOTHING
    recipes = [
        [all_of(Role.DEAD, 1.4, "D")],
        [dead, all_of(Role.LIVE, 1.6, "L"), roof(0.5) or _NOTHING],
        [dead, roof(1.6), live + one_of(Role.WIND, 0.5)],
        [dead, one_of(Role.WIND, 1), live, roof(0.5) or _NOTHING],
        [light, one_of(Role.WIND, 1)],
    ]
    for main, other in ((Role.SEISMIC_X, Role.SEISMIC_Y), (Role.SEISMIC_Y, Role.SEISMIC_X)):
        for quake in (
            [one_of(main, 1, lambda case: case not in orthogonal), one_of(other, 0.3) or _NOTHING],
            [one_of(main, 1, orthogonal.__contains__)],
        ):
            recipes += [[dead, live, all_of(Role.SNOW, 0.2, "S") or _NOTHING, *quake], [light, *quake]]
    if soil := all_of(Role.SOIL, SOIL_FACTOR, "H"):  # 5.3.8: or none of it, where it relieves
        recipes = [[*recipe, soil + _NOTHING] for recipe in recipes]
    return {
        "".join(label for label, _ in parts).lstrip("+"): {
            case: factor for _, terms in parts for case, factor in terms.items()
        }
        for recipe in recipes
        for parts in product(*recipe)
    }


def gravity_with_earthquake(by_role: ByRole) -> Terms:
    """1.2D + L + 0.2S."""
    factors = {Role.DEAD: 1.2, Role.LIVE: 1.0, Role.SNOW: 0.2}
    return {case: factor for role, factor in factors.items() for case in by_role[role]}
