"""Exports of walls alone, with their forces written down, in kN and m."""

from dataclasses import dataclass, replace

from tests.building.buildings import ANSWERS, Checked

SITE = {
    "sitio_region": "Sierra",
    "sitio_zona": "V",
    "sitio_suelo": "C",
    "edificio_categoria": "Otras estructuras",
    "edificio_sistema": "Pórtico especial con vigas descolgadas",
}
TIED = {
    "filas": 26,
    "diametro_v": 12,
    "diametro_h": 12,
    "separacion_h": 200,
    "filas_borde": 5,
    "diametro_borde": 25,
    "paso_borde": 140,
    "estribo": 10,
    "separacion_estribos": 150,
    "ramas_ancho": 5,
    "ramas_largo": 2,
}
CONFINED = TIED | {"estribo": 12, "separacion_estribos": 70, "ramas_largo": 3, "intermedias": 1}


@dataclass(frozen=True)
class Pier:
    """Three metres high. Its storey N1 stands on z = 0."""

    storey: int
    P: float
    V: float
    foot: float
    head: float
    label: str = "P1"
    x: float = 0.0
    lw: float = 4.0
    bw: float = 0.3
    angle: float = 0.0


def cantilever(storeys, P, V, **alike):
    """Under a triangle of forces that add up to V, and equal floors that add up to P."""
    shears = [V * sum(range(i + 1, storeys + 1)) / sum(range(storeys + 1)) for i in range(storeys)]
    return [
        Pier(
            i + 1,
            P * (storeys - i) / storeys,
            shears[i],
            3 * sum(shears[i:]),
            3 * sum(shears[i + 1 :]),
            **alike,
        )
        for i in range(storeys)
    ]


def relabelled(piers):
    return [replace(pier, label=f"P{pier.storey}") for pier in piers]


def tables(piers, *, placed=True):
    forces = [
        ["Story", "Pier", "Output Case", "Case Type", "Location", "P", "V2", "V3", "T", "M2", "M3"],
        [""] * 5 + ["kN"] * 3 + ["kN-m"] * 3,
    ]
    places = [f"CG {end} {axis}" for end in ("Bottom", "Top") for axis in "XYZ"] * placed
    sections = [
        ["Story", "Pier", "AxisAngle", "Width Bottom", "Thickness Bottom", "Material", *places],
        ["", "", "deg", "m", "m", "", *["m"] * len(places)],
    ]
    for pier in sorted(piers, key=lambda pier: -pier.storey):
        name, z = [f"N{pier.storey}", pier.label], 3 * pier.storey
        sections.append(
            [*name, pier.angle, pier.lw, pier.bw, "H28", *[pier.x, 0, z - 3, pier.x, 0, z] * placed]
        )
        for end, M in (("Top", pier.head), ("Bottom", pier.foot)):
            cases = {
                "Dead": (-pier.P, 0, 0, 0, 0, 0),
                "Live": (-pier.P / 4, 0, 0, 0, 0, 0),
                "EX": (0, pier.V, 0, 0, 0, M),
                "EY": (0, 0, 1, 0, 0, 0),
            }
            forces += [[*name, case, "LinStatic", end, *values] for case, values in cases.items()]
    roles = {"Dead": "Dead", "Live": "Live", "EX": "Seismic", "EY": "Seismic"}
    return {
        "Pier Forces": forces,
        "Pier Section Properties": sections,
        "Material Properties - Concrete Data": [["Material", "Fc"], ["", "MPa"], ["H28", 28]],
        "Load Pattern Definitions": [["Name", "Type"], *roles.items()],
    }


def storeys_of(count):
    return SITE | {
        f"piso_{name}[{row + 1}]": value
        for name, value in (("altura", 3), ("peso", 2000))
        for row in range(count)
    }


def swaying(count, elastic, ways="xy"):
    """`elastic` is the roof's, in mm. δu is 0.75·8 times that."""
    return {
        f"deriva_u_{way}[{row + 1}]": elastic * (count - row) / count for way in ways for row in range(count)
    }


def checked(piers, *steels, placed=True, **inputs):
    """The steels go on the types from the roof down."""
    typed = {
        f"tmuro_{key}[{row}]": value for row, steel in enumerate(steels, 1) for key, value in steel.items()
    }
    frame = Checked(tables(piers, placed=placed), **ANSWERS | {"supuesto_fy": 420} | typed | inputs)
    if not placed:
        heights = frame.book.locate("modelo_longitud_libre")
        for row in range(len(piers)):
            frame.book.write(heights.cell(row + 1), [[3.0]])
        frame.type()
    return frame
