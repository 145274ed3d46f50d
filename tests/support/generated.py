"""Seeded buildings, solved by a plain 3D stiffness method, and the many ways in which one can be exported.

Units are kN and m. Signs and local axes are ETABS'.
"""

from dataclasses import dataclass, field, replace
from itertools import pairwise, product

import numpy as np

CASES = ("Dead", "Live", "EX", "EY")
E, G = 25e6, 10.4e6
STATIONS = 5


@dataclass(frozen=True)
class Bar:
    """An object of the model. `forces` are by case, station and component; `stands_for`, the bars first made."""

    kind: str
    storey: str
    label: str
    section: str
    start: tuple
    end: tuple
    angle: float = 0.0
    load: float = 0.0
    stations: np.ndarray = None
    forces: np.ndarray = None
    stands_for: tuple = ()

    @property
    def length(self):
        return float(np.linalg.norm(np.subtract(self.end, self.start)))

    @property
    def axes(self):
        one = np.subtract(self.end, self.start) / self.length
        turn = np.radians(self.angle)
        two = np.array([0, 0, 1.0] if self.kind == "Beam" else [np.cos(turn), np.sin(turn), 0])
        return np.array([one, two, np.cross(one, two)])


def _stiffness(depth, width, L):
    k = np.zeros((12, 12))
    for dofs, rigidity in (((0, 6), E * depth * width), ((3, 9), G * 0.02 * depth * width**3)):
        k[np.ix_(dofs, dofs)] = rigidity / L * np.array([[1, -1], [-1, 1]])
    for dofs, inertia, s in (
        ((1, 5, 7, 11), width * depth**3 / 12, L),
        ((2, 4, 8, 10), depth * width**3 / 12, -L),
    ):
        block = [[12, 6 * s, -12, 6 * s], [6 * s, 4 * s * s, -6 * s, 2 * s * s]]
        block += [[-12, -6 * s, 12, -6 * s], [6 * s, 2 * s * s, -6 * s, 4 * s * s]]
        k[np.ix_(dofs, dofs)] = E * inertia / L**3 * np.array(block)
    return k


def solved(bars, sections, push):
    """With fixed feet, `push` on every column at each floor, and a live load of 0.3 of the dead, more on some bars."""
    nodes = {at: i for i, at in enumerate(dict.fromkeys(at for bar in bars for at in (bar.start, bar.end)))}
    K, F, parts = np.zeros((6 * len(nodes),) * 2), np.zeros((6 * len(nodes), 4)), []
    for number, bar in enumerate(bars):
        L, R = bar.length, np.kron(np.eye(4), bar.axes)
        k, dofs = (
            _stiffness(*sections[bar.section], L),
            np.add.outer([6 * nodes[bar.start], 6 * nodes[bar.end]], range(6)).ravel(),
        )
        w = bar.load * np.array([1, 0.3 + 0.05 * (number % 3), 0, 0])
        fixed = np.zeros((12, 4))
        fixed[[1, 5, 7, 11]] = np.outer([L / 2, L * L / 12, L / 2, -L * L / 12], w)
        K[np.ix_(dofs, dofs)] += R.T @ k @ R
        F[dofs] -= R.T @ fixed
        if bar.kind == "Column" and any(each.kind == "Beam" and each.end[2] == bar.end[2] for each in bars):
            F[dofs[6], 2] += push
            F[dofs[7], 3] += push
        parts.append((k @ R, dofs, fixed, w))
    free = np.repeat([at[2] > 0 for at in nodes], 6)
    u = np.zeros_like(F)
    u[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
    done = []
    for bar, (k, dofs, fixed, w) in zip(bars, parts, strict=True):
        f, x = (k @ u[dofs] + fixed)[..., None], np.linspace(0, bar.length, STATIONS)
        q = w[:, None]
        components = (-f[0], -f[1] + q * x, -f[2], -f[3], f[4] + f[2] * x, -f[5] + f[1] * x - q * x * x / 2)
        forces = np.stack([np.broadcast_to(each, (4, STATIONS)) for each in components], axis=-1)
        done.append(replace(bar, stations=x, forces=forces, stands_for=(f"{bar.storey}/{bar.label}",)))
    return done


def combinations(orthogonal=(1, 0.3)):
    """The code's, by number."""
    sums = [{"Dead": 1.4}, {"Dead": 1.2, "Live": 1.6}]
    for gravity, (x, y), sx, sy in product(
        ({"Dead": 1.2, "Live": 1}, {"Dead": 0.9}), (orthogonal, orthogonal[::-1]), (1, -1), (1, -1)
    ):
        terms = gravity | {case: factor for case, factor in (("EX", sx * x), ("EY", sy * y)) if factor}
        sums += [terms] * (terms not in sums)
    return {f"Comb{i}": terms for i, terms in enumerate(sums, 1)}


@dataclass(frozen=True)
class Building:
    bars: list
    sections: dict  # depth and width, by name
    typed: dict = field(default_factory=dict)  # the beams' steel, by field

    def cut(self, rng):
        """Each bar at one of its stations."""
        pieces = []
        for bar in self.bars:
            i = int(rng.integers(1, len(bar.stations) - 1))
            at = tuple((bar.start + bar.axes[0] * bar.stations[i]).round(9).tolist())
            pieces += [
                replace(
                    bar,
                    label=f"{bar.label}a",
                    end=at,
                    stations=bar.stations[: i + 1],
                    forces=bar.forces[:, : i + 1],
                ),
                replace(
                    bar,
                    label=f"{bar.label}b",
                    start=at,
                    stations=bar.stations[i:] - bar.stations[i],
                    forces=bar.forces[:, i:],
                ),
            ]
        return replace(self, bars=pieces)

    def run_through(self):
        """Beams in a row become one object, through columns and other beams."""
        bars = []
        for bar in sorted(self.bars, key=lambda each: each.start):
            before = (
                i
                for i, each in enumerate(bars)
                if each.kind == bar.kind == "Beam"
                and (each.end, each.section) == (bar.start, bar.section)
                and np.allclose(each.axes, bar.axes)
            )
            if (i := next(before, None)) is None:
                bars.append(bar)
                continue
            bars[i] = replace(
                bars[i],
                end=bar.end,
                stations=np.concatenate((bars[i].stations, bar.stations + bars[i].length)),
                forces=np.concatenate((bars[i].forces, bar.forces), axis=1),
                stands_for=bars[i].stands_for + bar.stands_for,
            )
        return replace(self, bars=bars)

    def shuffled(self, rng):
        """Renamed, reordered, and with some beams drawn from the other end."""
        bars = []
        for number, i in enumerate(rng.permutation(len(self.bars))):
            bar = replace(self.bars[i], label=f"E{number}")
            if bar.kind == "Beam" and rng.random() < 0.5:
                forces = bar.forces[:, ::-1] * [1, -1, 1, 1, -1, 1]
                bar = replace(
                    bar, start=bar.end, end=bar.start, stations=bar.length - bar.stations[::-1], forces=forces
                )
            bars.append(bar)
        return replace(self, bars=bars)

    def turned(self):
        """By 90°: what was pushed along X is now pushed along Y, and what along Y, along −X."""

        def turn(at):
            return -at[1] + 0.0, at[0], at[2]

        signs = np.array([1, 1, -1, 1])[:, None, None]
        bars = [
            replace(
                bar,
                start=turn(bar.start),
                end=turn(bar.end),
                angle=bar.angle + 90,
                forces=bar.forces[[0, 1, 3, 2]] * signs,
            )
            for bar in self.bars
        ]
        return replace(self, bars=bars)

    def tables(self, sums=None, cases=CASES):
        """With `sums`, those combinations and their definitions in place of the basic cases."""
        outputs = sums or {case: {case: 1} for case in cases}
        points = {
            at: f"P{i}"
            for i, at in enumerate(dict.fromkeys(at for b in self.bars for at in (b.start, b.end)))
        }
        tables = {}
        for kind in ("Column", "Beam"):
            own = [bar for bar in self.bars if bar.kind == kind]
            tables[f"Element Forces - {kind}s"] = [
                ["Story", kind, "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
                ["", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
                *(
                    [bar.storey, bar.label, name, "Combination" if sums else "LinStatic", x, *row]
                    for bar in own
                    for name, terms in outputs.items()
                    for forces in [
                        sum(factor * bar.forces[CASES.index(case)] for case, factor in terms.items())
                    ]
                    for x, row in zip(bar.stations.tolist(), (forces.round(6) + 0.0).tolist(), strict=True)
                ),
            ]
            tables[f"{kind} Object Connectivity"] = [
                ["Story", f"{kind}Bay", "UniquePtI", "UniquePtJ"],
                *([bar.storey, bar.label, points[bar.start], points[bar.end]] for bar in own),
            ]
        defined = "Frame Section Property Definitions - Concrete "
        bars = [
            "Number Bars 3-Dir",
            "Number Bars 2-Dir",
            "Longitudinal Bar Size",
            "Tie Bar Size",
            "Tie Bar Spacing",
        ]
        tables |= {
            "Point Object Connectivity": [
                ["UniqueName", "PointBay", "X", "Y", "Z"],
                ["", "", "m", "m", "m"],
                *([name, "1", *map(float, at)] for at, name in points.items()),
            ],
            "Frame Assignments - Section Properties": [
                ["Story", "Label", "Section Property"],
                *([bar.storey, bar.label, bar.section] for bar in self.bars),
            ],
            "Frame Assignments - Local Axes": [
                ["Story", "Label", "Angle"],
                ["", "", "deg"],
                *([bar.storey, bar.label, bar.angle] for bar in self.bars if bar.kind == "Column"),
            ],
            defined + "Rectangular": [
                ["Name", "Material", "Depth", "Width"],
                ["", "", "m", "m"],
                *([name, "H28", *sizes] for name, sizes in self.sections.items()),
            ],
            defined + "Column Reinforcing": [
                [
                    "Name",
                    "Longitudinal Bar Material",
                    "Is Designed?",
                    "Clear Cover to Ties",
                    *bars,
                    "Number Ties 3-Dir",
                    "Number Ties 2-Dir",
                ],
                ["", "", "", "mm", "", "", "", "", "mm", "", ""],
                ["C", "A42", "No", 40, 4, 4, "22", "12", 90, 4, 4],
            ],
            "Material Properties - Concrete Data": [["Material", "Fc"], ["", "MPa"], ["H28", 28]],
            "Material Properties - Rebar Data": [["Material", "Fy"], ["", "MPa"], ["A42", 420]],
            "Reinforcing Bar Sizes": [["Name", "Diameter"], ["", "mm"], ["12", 12], ["22", 22]],
            "Load Pattern Definitions": [
                ["Name", "Type"],
                *zip(CASES, ("Dead", "Live", "Seismic", "Seismic"), strict=True),
            ],
        }
        if sums:
            tables["Load Combination Definitions"] = [
                ["Name", "Type", "Load Name", "SF"],
                *(
                    [name, "Linear Add", case, float(factor)]
                    for name, terms in sums.items()
                    for case, factor in terms.items()
                ),
            ]
        return tables


def generated(seed):
    """Two storeys of two bays by one, with a joist and a cantilever, loaded so that some members fail."""
    rng = np.random.default_rng(seed)
    xs = np.cumsum([0, *rng.choice([4.0, 5.0, 6.0], 2)]).tolist()
    ys, zs = [0.0, float(rng.choice([4.5, 5.5]))], np.cumsum([0, *rng.choice([2.8, 3.2, 4.0], 2)]).tolist()
    sections = {
        "C": (float(rng.choice([0.55, 0.6])), 0.5),
        "V": (0.5, float(rng.choice([0.3, 0.35]))),
        "S": (0.4, 0.25),
    }
    angles = {at: float(rng.choice([0, 90])) for at in product(xs, ys)}
    joist, bars = round(xs[1] * float(rng.choice([0.3, 0.5])), 2), []
    for number, (below, z) in enumerate(pairwise(zs), 1):
        spans = [((a, y), (b, y), "V") for y in ys for a, b in pairwise([xs[0], joist, *xs[1:]])]
        spans += [((x, ys[0]), (x, ys[1]), "S" if x == joist else "V") for x in (*xs, joist)]
        spans += [((xs[-1], ys[0]), (xs[-1] + 1.6, ys[0]), "V")]
        bars += [
            Bar("Column", f"N{number}", f"C{i}", "C", (*at, below), (*at, z), angle)
            for i, (at, angle) in enumerate(angles.items())
        ]
        bars += [
            Bar("Beam", f"N{number}", f"B{i}", section, (*a, z), (*b, z), load=float(rng.uniform(6, 22)))
            for i, (a, b, section) in enumerate(spans)
        ]
    steel = {"diametro_sup": 20, "diametro_inf": 18, "n_sup_apoyo": int(rng.integers(3, 5)), "n_inf_apoyo": 3}
    steel |= {"estribo": 10, "separacion": 100, "separacion_central": 150}
    return Building(solved(bars, sections, float(rng.uniform(12, 26))), sections, steel)
