"""A special structural wall, rectangular or flanged, at its critical section."""

from rcdesign_xl.design.wall.design import design_wall
from rcdesign_xl.design.wall.inputs import Ends, Flange, Hoops, Inherited, Wall, WallLoad
from rcdesign_xl.design.wall.storeys import as_one_wall

__all__ = ["Ends", "Flange", "Hoops", "Inherited", "Wall", "WallLoad", "as_one_wall", "design_wall"]
