"""A section as concreteproperties models it, for an independent answer."""

import math
import warnings


def peer_section(outline, bars, material):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.geometry import Geometry
    from shapely import Polygon

    block = profiles.RectangularStressBlock(material.fc, material.block, material.beta1, material.eps_cu)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(30_000), "grey", block, 3.0)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(material.fy, material.Es, 1.0), "black")
    shape = Polygon(outline)
    geometry = Geometry(shape, concrete)
    for bar in bars:
        geometry = add_bar(geometry, math.pi * bar.diameter**2 / 4, steel, bar.x, bar.y, n=8)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return ConcreteSection(geometry, moment_centroid=(shape.centroid.x, shape.centroid.y))
