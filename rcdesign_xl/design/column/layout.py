"""Where the bars and the legs are: what can be built, which bars are held, and the drawing."""

import math
from itertools import pairwise

from rcdesign_xl.design.column.inputs import Column, Direction
from rcdesign_xl.design.detailing_shapes import crosstie, evenly_held, hoop
from rcdesign_xl.drawing import Dimension, Drawing, Layer, Polyline
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity, plain


def least_side(column: Column, direction: Direction) -> float:
    """The side that runs this way, were its bars touching one another."""
    return 2 * column.edge + (column.bars_along(direction) - 1) * column.bar


def bars_fit(column: Column, direction: Direction) -> bool:
    return column.depth(direction) >= least_side(column, direction) - 1e-6


def legs_have_bars(column: Column, direction: Direction) -> bool:
    """Whether each leg that runs this way can end at a bar of its own."""
    return 2 <= column.legs(direction) <= column.bars_along(direction.other)


def held_bars(column: Column, face: Direction) -> list[int]:
    """The bars of a face that its legs hold, spread as evenly as the bars allow."""
    return evenly_held(column.bars_along(face), column.legs(face.other))


def widest_gap(column: Column, face: Direction) -> int:
    """The most bar pitches between two held bars of a face."""
    return max(after - before for before, after in pairwise(held_bars(column, face)))


def draw(column: Column) -> Drawing:
    x, y, cover = column.b / 2, column.h / 2, column.materials.cover
    outline = Polyline(Layer.CONCRETE, ((-x, -y), (x, -y), (x, y), (-x, y)), closed=True)
    lines = [outline, hoop(cover - x, cover - y, x - cover, y - cover, column.hoop, column.bar)]
    bar_x, bar_y = x - column.edge, y - column.edge
    for index in held_bars(column, Direction.X)[1:-1]:
        at = column.position(Direction.X, index)
        lines.append(crosstie((at, -bar_y), (at, bar_y), column.hoop, column.bar))
    for index in held_bars(column, Direction.Y)[1:-1]:
        at = column.position(Direction.Y, index)
        lines.append(crosstie((-bar_x, at), (bar_x, at), column.hoop, column.bar))
    offset = 0.1 * max(column.b, column.h)
    return Drawing(
        "Sección de la columna",
        lines,
        list(column.bars),
        [Dimension((x, -y), (-x, -y), offset), Dimension((-x, -y), (-x, y), offset)],
        [
            f"{column.bar_count} Ø{plain(column.bar)}; ramas: {column.legs_x} en X (→), {column.legs_y} en Y (↑)",
            Text(
                "Estribos Ø{hoop} a {within} en ℓo y a {beyond} fuera",
                hoop=plain(column.hoop),
                within=Quantity(column.spacing, Kind.SIZE),
                beyond=Quantity(column.spacing_outside, Kind.SIZE),
            ),
        ],
    )


def require_possible(column: Column) -> None:
    """Raises ValueError, in Spanish, for a column that cannot be built."""
    materials = column.materials
    sizes = (column.b, column.h, column.bar, column.hoop, column.spacing, column.spacing_outside)
    if not all(0 < each < math.inf for each in (*sizes, materials.fc, materials.fy, materials.fyt)):
        raise ValueError("Las dimensiones y las resistencias deben ser mayores que cero.")
    if not materials.cover >= 0:
        raise ValueError("El recubrimiento no puede ser negativo.")
    if min(column.bars_b, column.bars_h) < 2:
        raise ValueError("Cada cara necesita al menos sus dos varillas esquineras.")
    if not all(bars_fit(column, way) for way in Direction):
        raise ValueError("Las varillas no caben en la sección: se superponen.")
    if not all(legs_have_bars(column, way) for way in Direction):
        raise ValueError("Las ramas deben ser al menos dos, y no más que las varillas de la cara.")
