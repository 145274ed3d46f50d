"""A rectangular special structural wall, at its critical section."""

from rcdesign_xl.design.wall.design import design_wall
from rcdesign_xl.design.wall.inputs import Ends, Hoops, Wall, WallLoad

__all__ = ["Ends", "Hoops", "Wall", "WallLoad", "design_wall"]
