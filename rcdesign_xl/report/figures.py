"""Charts and drawings as paths, discs and words on a page, in points and with y downward."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.drawing import Drawing, Layer, Point
from rcdesign_xl.outputs import Axis, Chart, Series, Style
from rcdesign_xl.text import show
from rcdesign_xl.units import UnitSystem, plain

_BLACK, _GREY, _GRID, _RED, _TEAL = "#111111", "#5F6B7A", "#DDE3EA", "#A61B1B", "#2C7A7B"
_PENS = {
    Style.MAIN: ("#2B6CB0", 1.3, False),
    Style.SECOND: ("#C05621", 1.0, False),
    Style.THIRD: (_TEAL, 0.8, False),
    Style.DASHED: (_GREY, 0.8, True),
    Style.LIMIT: (_RED, 1.0, True),
}
_COLOURS = {
    Layer.CONCRETE: _GREY,
    Layer.BARS: _BLACK,
    Layer.HOOPS: _RED,
    Layer.CROSSTIES: _TEAL,
    Layer.GUIDES: _GREY,
}
_CHARACTER = 3.9  # a generous width, at the figures' type size


@dataclass
class Figure:
    title: str
    width: float
    height: float
    caption: str = ""
    paths: list[dict[str, Any]] = field(default_factory=list)
    discs: list[tuple[float, float, float]] = field(default_factory=list)
    words: list[dict[str, Any]] = field(default_factory=list)

    def path(self, points: Sequence[Point], colour: str, width: float, dashed: bool = False) -> None:
        if len(points) > 1:
            self.paths.append(
                {
                    "points": [(round(x, 2), round(y, 2)) for x, y in points],
                    "colour": colour,
                    "width": width,
                    "dashed": dashed,
                }
            )

    def say(self, at: Point, text: str, align: str = "center", angle: float = 0) -> None:
        self.words.append({"x": at[0], "y": at[1], "text": text, "align": align, "angle": angle})


def _ticks(values: Sequence[float]) -> list[float]:
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / 6
    magnitude = 10 ** math.floor(math.log10(rough))
    step = next(magnitude * n for n in (1, 2, 5, 10) if magnitude * n >= rough)
    first = math.floor(low / step + 1e-9)
    return [step * i for i in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _name(axis: Axis, units: UnitSystem) -> str:
    return f"{axis.label} ({units.label(axis.kind)})" if units.label(axis.kind) else axis.label


def chart_figure(
    chart: Chart, calc: Calculation, units: UnitSystem, width: float, height: float
) -> Figure | None:
    curves = {
        series: [
            (units.from_engine(x, chart.x.kind), units.from_engine(y, chart.y.kind))
            for x, y in calc.curves[series.key]
            if math.isfinite(x + y)
        ]
        for series in chart.series
        if calc.curves.get(series.key)
    }
    if not any(curves.values()):
        return None
    xs, ys = map(_ticks, zip(*(point for curve in curves.values() for point in curve), strict=True))
    figure, left, right, top, bottom = Figure(chart.title, width, height), 42, width - 10, 5, height - 44

    def placed(x: float, y: float) -> Point:
        return left + (right - left) * (x - xs[0]) / (xs[-1] - xs[0]), bottom - (bottom - top) * (
            y - ys[0]
        ) / (ys[-1] - ys[0])

    for x in xs:
        figure.path([placed(x, ys[0]), placed(x, ys[-1])], _GRID if x else _GREY, 0.5)
        figure.say((placed(x, 0)[0], bottom + 8), plain(x))
    for y in ys:
        figure.path([placed(xs[0], y), placed(xs[-1], y)], _GRID if y else _GREY, 0.5)
        figure.say((left - 3, placed(0, y)[1]), plain(y), "right")
    figure.say(((left + right) / 2, bottom + 20), _name(chart.x, units))
    figure.say((5, (top + bottom) / 2), _name(chart.y, units), angle=-90)
    for series, curve in curves.items():
        _plot(figure, series.style, [placed(*point) for point in curve])
    _legend(figure, list(curves))
    return figure


def _plot(figure: Figure, style: Style, points: Sequence[Point]) -> None:
    if style is Style.POINTS:
        figure.discs += [(x, y, 1.6) for x, y in points]
    else:
        figure.path(points, *_PENS[style])


def _legend(figure: Figure, series: Sequence[Series]) -> None:
    """At the foot, in two rows if one is too long."""
    widths = {each: 24 + _CHARACTER * len(each.label) for each in series}
    cut = len(series) if sum(widths.values()) <= figure.width else math.ceil(len(series) / 2)
    for row, y in ((series[:cut], figure.height - 12), (series[cut:], figure.height - 3)):
        x = (figure.width - sum(widths[each] for each in row)) / 2
        for each in row:
            _plot(figure, each.style, [(x + 8, y)] if each.style is Style.POINTS else [(x, y), (x + 14, y)])
            figure.say((x + 17, y), each.label, "left")
            x += widths[each]


def drawing_figure(drawing: Drawing, units: UnitSystem, width: float, most_height: float) -> Figure:
    left, bottom, right, top = drawing.bounds
    labels = [(label, show(label.text, units)) for label in drawing.labels]
    margin = 15
    beside = max((_CHARACTER * len(text) for label, text in labels if not label.centred), default=0)
    scale = min((width - 2 * margin - beside) / (right - left), (most_height - 2 * margin) / (top - bottom))
    caption = " · ".join(show(each, units) for each in drawing.captions)
    figure = Figure(drawing.title, width, (top - bottom) * scale + 2 * margin, caption)
    start = (width - beside - (right - left) * scale) / 2

    def placed(point: Point) -> Point:
        return start + (point[0] - left) * scale, margin + (top - point[1]) * scale

    for line in drawing.lines:
        weight = (
            max(line.diameter * scale, 0.15)
            if line.diameter
            else 0.8
            if line.layer is Layer.CONCRETE
            else 0.4
        )
        points = line.points + line.points[:1] * line.closed
        figure.path([*map(placed, points)], _COLOURS[line.layer], weight, line.layer is Layer.GUIDES)
    figure.discs += [(*placed((bar.x, bar.y)), max(bar.diameter * scale / 2, 0.5)) for bar in drawing.bars]
    for dimension in drawing.dimensions:
        a, b = map(placed, dimension.line)
        figure.path([placed(dimension.start), a, b, placed(dimension.end)], _GREY, 0.3)
        foot = placed(dimension.start)
        away = 6 / math.dist(a, foot)
        middle = ((a[0] + b[0]) / 2 + (a[0] - foot[0]) * away, (a[1] + b[1]) / 2 + (a[1] - foot[1]) * away)
        text = units.show(math.dist(dimension.start, dimension.end), dimension.kind)
        figure.say(middle, text, angle=-90 if abs(a[1] - b[1]) > abs(a[0] - b[0]) else 0)
    for label, text in labels:
        figure.say(placed(label.at), text, "center" if label.centred else "left")
    return figure
