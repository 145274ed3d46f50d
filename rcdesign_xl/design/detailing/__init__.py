"""What the site needs of a member: sections, an elevation, a bar schedule and the concrete."""

from rcdesign_xl.design.beam import Beam
from rcdesign_xl.design.column import Column
from rcdesign_xl.design.detailing.beam import detail_beam
from rcdesign_xl.design.detailing.column import detail_column
from rcdesign_xl.design.detailing.detail import Detail
from rcdesign_xl.design.detailing.wall import detail_wall
from rcdesign_xl.design.wall import Wall


def detail_of(member: Column | Beam | Wall, title: str) -> Detail:
    if isinstance(member, Column):
        return detail_column(member, title)
    return detail_beam(member, title) if isinstance(member, Beam) else detail_wall(member, title)
