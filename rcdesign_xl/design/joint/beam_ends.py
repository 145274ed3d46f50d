"""What a beam delivers to the joints at its ends."""

from collections.abc import Sequence

from rcdesign_xl.design.beam import Beam, Duty, Place, Station
from rcdesign_xl.design.beam.strengths import nominal_with_slab, probable_moment
from rcdesign_xl.design.joint.inputs import BeamEnd, Pair


def beam_end(beam: Beam, end: Station, offset: float = 0.0) -> BeamEnd:
    top, bottom = Place(end, True), Place(end, False)
    return BeamEnd(
        beam.bw,
        beam.h,
        beam.ln,
        beam.materials.fy,
        max(beam.faces[top].bars + beam.faces[bottom].bars),
        beam.faces[top].As,
        beam.faces[bottom].As,
        nominal_with_slab(beam, top),
        nominal_with_slab(beam, bottom),
        probable_moment(beam, top),
        probable_moment(beam, bottom),
        offset,
    )


def joint_ends(beam: Beam, offset: float = 0.0) -> tuple[BeamEnd, BeamEnd]:
    """Left and right, for a beam that stands for all of a joint's. One with a single hinge gives that end twice."""
    ends = [beam_end(beam, end, offset) for end in beam.hinging_ends]
    return ends[0], ends[-1]


def frames_columns(beam: Beam) -> bool:
    return beam.duty is Duty.FRAME and any(beam.hinges) and not beam.on_walls


def probable_sum(pairs: Sequence[Pair]) -> float:
    """The largest ΣMpr that any of these pairs of beams delivers, in either sway."""
    return max(
        (hogging.Mpr_negative if hogging else 0.0) + (sagging.Mpr_positive if sagging else 0.0)
        for pair in pairs
        for hogging, sagging in (pair, pair[::-1])
    )
