"""A metre of a polygonal member."""

from collections import Counter

from rcdesign_xl.design.detailing.detail import Detail
from rcdesign_xl.design.polygon import Polygon, draw, interaction_of
from rcdesign_xl.units import M


def detail_polygon(polygon: Polygon, title: str = "Polígono") -> Detail:
    scope = "Por metro de elemento, solo con el acero longitudinal y sin traslapes."
    detail = Detail(title, "P", interaction_of(polygon).section.Ag * M, scope, [draw(polygon)])
    for diameter, count in sorted(Counter(bar.diameter for bar in polygon.bars).items(), reverse=True):
        detail.add("Recta", diameter, count, M)
    return detail
