"""A beam-column joint of a special frame."""

from rcdesign_xl.design.joint.checks import design_joint
from rcdesign_xl.design.joint.inputs import BeamEnd, Joint

__all__ = ["BeamEnd", "Joint", "design_joint"]
