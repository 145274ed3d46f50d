"""A special structural wall, rectangular or flanged, at its critical section."""

from rcdesign_xl.design.wall.design import design_wall
from rcdesign_xl.design.wall.inputs import Ends, Flange, Hoops, Wall, WallLoad

__all__ = ["Ends", "Flange", "Hoops", "Wall", "WallLoad", "design_wall"]
