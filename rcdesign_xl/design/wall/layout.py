"""Which of a wall's bars are held, and the drawings of its section and of one end."""

from dataclasses import replace
from itertools import pairwise

from rcdesign_xl.design.detailing_shapes import crosstie, evenly_held, hoop
from rcdesign_xl.design.wall.inputs import Hoops, Wall
from rcdesign_xl.drawing import Dimension, Drawing, Layer, Polyline
from rcdesign_xl.text import Text
from rcdesign_xl.units import Kind, Quantity, plain


def held_rows(wall: Wall, hoops: Hoops) -> list[int]:
    """A leg with no bar to hook round holds nothing."""
    return evenly_held(wall.ends.rows, min(hoops.legs_across, wall.ends.rows))


def held_across(wall: Wall, hoops: Hoops) -> list[int]:
    count = wall.ends.middle_bars + 2
    return evenly_held(count, min(hoops.legs_along, count))


def widest_gaps(wall: Wall, hoops: Hoops) -> tuple[int, int]:
    """The most bar pitches between held bars: along the wall, and across it."""
    along, across = (
        max(b - a for a, b in pairwise(held)) for held in (held_rows(wall, hoops), held_across(wall, hoops))
    )
    return along, across


def end_hoops(wall: Wall) -> list[Polyline]:
    """Of the end at −X: the hoop, then the crossties across the wall, then those along it."""
    if wall.hoops is None:
        return []
    db, bar = wall.hoops.diameter, wall.ends.bar
    first, y, out = wall.edge - wall.lw / 2, wall.bw / 2 - wall.inset, bar / 2 + db
    last = first + wall.end_span
    rows = (first + i * wall.end_pitch for i in held_rows(wall, wall.hoops)[1:-1])
    levels = (j * wall.across_pitch - y for j in held_across(wall, wall.hoops)[1:-1])
    return [
        hoop(first - out, -y - out, last + out, y + out, db, bar),
        *(crosstie((x, -y), (x, y), db, bar) for x in rows),
        *(crosstie((first, at), (last, at), db, wall.ends.middle_bar) for at in levels),
    ]


def _horizontal_bars(wall: Wall, until: float) -> list[Polyline]:
    y = (wall.bw - wall.horizontal_bar) / 2 - wall.materials.cover
    levels = (-y, y) if wall.curtains == 2 else ((wall.web_bar + wall.horizontal_bar) / 2,)
    start = wall.edge - wall.lw / 2
    return [
        Polyline(Layer.CROSSTIES, ((start, at), (until, at)), diameter=wall.horizontal_bar) for at in levels
    ]


def _size(value: float) -> Quantity:
    return Quantity(value, Kind.SIZE)


def draw_section(wall: Wall) -> Drawing:
    x, y, near = wall.lw / 2, wall.bw / 2, end_hoops(wall)
    far = [replace(line, points=tuple((-px, py) for px, py in line.points)) for line in near]
    outline = Polyline(Layer.CONCRETE, ((-x, -y), (x, -y), (x, y), (-x, y)), closed=True)
    web = Text(
        "Alma: {n} Ø{vertical} a {pitch}; horizontal: {n} Ø{horizontal} a {s}",
        n=str(wall.curtains), vertical=plain(wall.web_bar), pitch=_size(round(wall.web_pitch)),
        horizontal=plain(wall.horizontal_bar), s=_size(wall.horizontal_spacing),
    )  # fmt: skip
    return Drawing(
        "Sección del muro",
        [outline, *_horizontal_bars(wall, x - wall.edge), *near, *far],
        list(wall.bars),
        [Dimension((x, -y), (-x, -y), 0.04 * wall.lw), Dimension((-x, -y), (-x, y), 0.04 * wall.lw)],
        [web],
    )


def draw_end(wall: Wall) -> Drawing:
    x, y, ends, hoops = -wall.lw / 2, wall.bw / 2, wall.ends, wall.hoops
    inner = x + wall.boundary_length
    cut = min(inner + 0.5 * wall.bw, 0)
    middle = sum(abs(bar.y) < y - wall.inset - 1e-6 for bar in wall.end_bars)
    captions: list[Text | str] = [
        f"{2 * ends.rows} Ø{plain(ends.bar)}" + f" + {middle} Ø{plain(ends.middle_bar)}" * bool(middle)
    ]
    if hoops:
        legs = f"{len(held_rows(wall, hoops))} ramas a lo ancho y {len(held_across(wall, hoops))} a lo largo"
        captions.append(
            Text("Estribos Ø{d} a {s}: {legs}", d=plain(hoops.diameter), s=_size(hoops.spacing), legs=legs)
        )
    return Drawing(
        "Extremo del muro",
        [
            Polyline(Layer.CONCRETE, ((cut, y), (x, y), (x, -y), (cut, -y))),
            *_horizontal_bars(wall, cut),
            *end_hoops(wall),
        ],
        [bar for bar in wall.bars if bar.x + bar.diameter / 2 < cut],
        [Dimension((inner, -y), (x, -y), 0.2 * wall.bw), Dimension((x, -y), (x, y), 0.2 * wall.bw)],
        captions,
    )
