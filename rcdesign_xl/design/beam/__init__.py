"""The beam of a special moment frame."""

from rcdesign_xl.design.beam.design import design_beam
from rcdesign_xl.design.beam.inputs import PLACES, Beam, Face, Flange, Place, Station

__all__ = ["PLACES", "Beam", "Face", "Flange", "Place", "Station", "design_beam"]
