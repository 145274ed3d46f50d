"""The vertical earthquake on a cantilever, as a share of its dead load spread as that load is."""

from rcdesign_xl.codes.nec15.description import Building as Ecuadorian
from rcdesign_xl.codes.nsr10.chain import Building as Colombian
from rcdesign_xl.codes.seismic.interface import Building

_AT_THE_TIP = 2.0  # its moment over that of the same force spread evenly


def vertical_share(building: Building) -> float:
    if isinstance(building, Ecuadorian):  # NEC-SE-DS 3.4.4: ⅔·I·η·Z·Fa
        return 2 / 3 * building.I * building.spectrum.Sa(0.0)
    if isinstance(building, Colombian):  # NSR-10 A.3.6.13, by the hazard of A.2.3
        hazard = max(building.spectrum.Aa, building.spectrum.Av)
        return _AT_THE_TIP * (0.30 if hazard > 0.20 else 0.15 if hazard > 0.10 else 0.0)
    return 0.0
