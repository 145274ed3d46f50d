"""A member as the inputs of its own sheet, in the engine's units: the inverse of each sheet's `read`."""

from collections import Counter
from typing import Any

from rcdesign_xl.calculation import Calculation
from rcdesign_xl.design.beam import PLACES, Beam, Face
from rcdesign_xl.design.column import Column, Direction
from rcdesign_xl.design.joint import Joint
from rcdesign_xl.design.joint.strong_column import weakest_moment
from rcdesign_xl.design.polygon import Polygon
from rcdesign_xl.workbook.sheets import columna, conexion, poligono, viga

# A value for each field, and rows for each table. What is left out is blank.
Entries = dict[Any, Any]


def column_reinforcement(column: Column) -> Entries:
    return {
        **{columna.BARS[way]: None if column.circular else column.bars_along(way) for way in Direction},
        **{columna.LEGS[way]: None if column.circular else column.legs(way) for way in Direction},
        columna.BARS_ROUND: column.bars_round or None,
        columna.CORNER_BAR: column.corner_bar,
        columna.BAR: column.bar,
        columna.HOOP: column.hoop,
        columna.SPACING: column.spacing,
        columna.SPACING_OUTSIDE: column.spacing_outside,
        columna.CONFINED_LENGTH: column.confined_length,
    }


def column_entries(column: Column) -> Entries:
    entries = column_reinforcement(column) | columna.MATERIALS.holding(column.materials)
    entries |= {
        columna.SHAPE: columna.SPIRAL
        if column.spiral
        else columna.HOOPED_CIRCLE
        if column.circular
        else columna.RECTANGLE,
        columna.B: column.b,
        columna.H: column.h,
        columna.CLEAR_HEIGHT: column.clear_height,
        columna.SEISMIC: column.seismic,
        columna.FOUNDATION: column.on_foundation,
        columna.ROOF: column.at_roof,
        columna.OWN_BEAMS: True,
        columna.LOADS: [
            (load.name, load.Pu, load.Mux, load.Muy, load.Vux, load.Vuy) for load in column.loads
        ],
    }
    for way in Direction:
        framing = column.framing(way)
        entries |= {
            columna.K[way]: framing.k,
            columna.BRACED[way]: framing.braced,
            columna.BEAMS_TOP[way]: framing.beams_Mpr_top,
            columna.BEAMS_BOTTOM[way]: framing.beams_Mpr_bottom,
        }
    return entries


def _face_row(face: Face) -> list[float | None]:
    outer, *inner = (sorted(Counter(layer).items(), reverse=True) for layer in face.layers)
    groups = [*outer, *[None] * (2 - len(outer)), *(layer[0] for layer in inner)]
    return [face.Mu, *(value for group in groups for value in (group[::-1] if group else (None, None)))]


def beam_reinforcement(beam: Beam) -> Entries:
    return {
        viga.HOOP: beam.hoop,
        viga.LEGS: beam.legs,
        viga.SPACING: beam.spacing,
        viga.SPACING_OUTSIDE: beam.spacing_outside,
        viga.HINGE: beam.hinge_length,
        viga.FIRST_HOOP: beam.first_hoop,
        viga.BARS: [_face_row(beam.faces[place]) for place in PLACES],
    }


def beam_entries(beam: Beam) -> Entries:
    entries = beam_reinforcement(beam) | viga.MATERIALS.holding(beam.materials)
    if flange := beam.flange:
        entries |= {
            viga.SHAPE: flange.sides,
            viga.SLAB: flange.hf,
            viga.NEXT_BEAM: flange.sw + beam.bw,
            viga.SLAB_STEEL: flange.steel,
        }
    return entries | {
        viga.B: beam.bw,
        viga.H: beam.h,
        viga.SPAN: beam.span,
        viga.COLUMN_LEFT: beam.supports[0],
        viga.COLUMN_RIGHT: beam.supports[1],
        viga.COLUMN_WIDTH: beam.support_width,
        viga.SEISMIC: beam.seismic,
        viga.WU: beam.wu,
        viga.VU: beam.Vu,
        viga.TU: beam.Tu,
        viga.PU: beam.compression,
        viga.NU: beam.tension,
    }


def polygon_entries(polygon: Polygon) -> Entries:
    return {
        poligono.MATERIALS.fc: polygon.fc,
        poligono.MATERIALS.fy: polygon.fy,
        poligono.VERTICES: polygon.outline,
        poligono.BARS: polygon.bars,
        poligono.LOADS: [(load.name, load.Pu, load.Mux, load.Muy) for load in polygon.loads],
    }


def joint_entries(joint: Joint) -> Entries:
    ends = [end for way in Direction for end in joint.beams[way]]
    entries: Entries = {
        conexion.HEIGHT_BELOW: joint.height_below,
        conexion.HEIGHT_ABOVE: joint.height_above,
        conexion.OWN_BEAMS: [
            [getattr(end, name) for name in conexion.BEAM_DATA] if end else [] for end in ends
        ],
    }
    if joint.above:
        entries |= {
            conexion.UPPER_MOMENT[way]: weakest_moment(Calculation(), joint.above, way, "")
            for way in Direction
        }
    return entries
