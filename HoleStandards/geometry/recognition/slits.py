"""Tell a clamp's slit, which leaves its bore as it was drilled, from a keyway, which is part of the hole."""

from __future__ import annotations

from ..kernel.boundary import SAMPLES
from ..kernel.centreline import widest_gap
from ..kernel.surfaces import Flat
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import vector
from .passages import Passage
from .steps import Step

_WIDEST_SLIT = 45  # degrees
_DEEPEST_KEYWAY = 2.0  # in its widths


def is_only_slit(passage: Passage, bore: Step) -> bool:
    """Whether all that the bore lacks of its wall is narrow gaps between flats that have no bottom nearby."""
    boundary, axis = passage.boundary, passage.axis
    walls: dict[int, Flat] = {}
    for _, face in bore.border:
        flat = boundary.surfaces[face]
        if face in passage.lining or not isinstance(flat, Flat) or abs(flat.normal.dot(axis.direction)) >= 1e-3:
            continue
        # One that looks away from the axis is an outer face, which comes into the bore beside the slit.
        if flat.normal.dot(axis.origin - flat.point) > -bore.narrowest / 2:
            walls[face] = flat
    if widest_gap(bore.angles) > _WIDEST_SLIT or len(walls) < 2:
        return False
    slit = [flat for face, flat in walls.items() if _is_wall_of_slit(passage, bore, face, walls)]
    # The saw may have gone on beyond the bore, to let the clamp flex.
    return all(any(_is_in_plane(flat, other) for other in slit) for flat in walls.values())


def _is_in_plane(flat: Flat, other: Flat) -> bool:
    offset = (flat.point - other.point).dot(other.normal)
    return bool(flat.normal.dot(other.normal) > 0.9999 and abs(offset) < IMPORT_TOLERANCE)


def _is_wall_of_slit(passage: Passage, bore: Step, face: int, walls: dict[int, Flat]) -> bool:
    flat, boundary = walls[face], passage.boundary
    opposite = [other for other, each in walls.items() if each.normal.dot(flat.normal) < -0.9]
    if not opposite:
        return False
    width = abs((walls[opposite[0]].point - flat.point).dot(flat.normal))
    beside, beyond = (boundary.neighbours(faces) for faces in ({face}, set(opposite)))
    joining = (beside & beyond) - passage.lining
    return not any(_is_bottom(passage, each, bore.widest + _DEEPEST_KEYWAY * width) for each in joining)


def _is_bottom(passage: Passage, face: int, within: float) -> bool:
    """Whether a face looks at the axis from no farther than this."""
    boundary, axis = passage.boundary, passage.axis
    for edge in boundary.edges_of[face]:
        for point in map(vector, boundary.samples(edge)[:: SAMPLES // 4]):
            inward = axis.at(axis.station(point)) - point
            if inward.Length < within and inward.dot(boundary.normal(face, point)) > 0.3 * inward.Length:
                return True
    return False
