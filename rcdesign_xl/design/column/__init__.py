"""The rectangular column of a special moment frame."""

from rcdesign_xl.design.column.inputs import Column, Direction, Framing, Load

__all__ = ["Column", "Direction", "Framing", "Load"]
