"""The grid and the bolt circle that a face starts with: round figures, and holes that lie on it."""

from __future__ import annotations

from FreeCAD import Vector

from ...core.model import Hole
from ...core.placing.snapping import roundest
from ...core.profile import outer_diameter
from ...core.vocabulary import Unit
from ...geometry.kernel.frames import plane_axes
from ...geometry.picked_elements import TOUCHING, circle_of
from ...geometry.round_faces import clear_rings, round_centre
from .workpiece import Workpiece

_OF_THE_WIDTH = 0.7  # a bolt circle's share of a face that has nothing in its middle
_LARGEST_SCREW_HOLE = 15  # mm, that is usual in the middle of a disc
_NEAR_THE_CLICK = 0.04


def is_round(part: Workpiece, face: str) -> bool:
    """Whether a face is a disc or a ring, such as a flange's."""
    return round_centre(part.face(face)) is not None


def is_flange_bore(part: Workpiece, face: str, rim: str) -> bool:
    """Whether a hole is the large one in the middle of a round face, which a bolt circle is to go round."""
    centre, circle = round_centre(part.face(face)), circle_of(part.elements.get(rim))
    if centre is None or circle is None:
        return False
    return bool(2 * circle.Radius > _LARGEST_SCREW_HOLE and circle.Center.distanceToPoint(centre) < TOUCHING)


def middle_of(part: Workpiece, face: str) -> Vector:
    """The centre of a round face, or else the centroid of the outline."""
    entry = part.face(face)
    return Vector(*(round(value, 9) for value in round_centre(entry) or entry.centre()))


def circle_diameter(
    part: Workpiece, face: str, centre: Vector, clicked: Vector | None, hole: Hole | None, units: Unit
) -> float:
    """On a round face, through the clicked point if the holes have room there. Else within the widest clear ring."""
    entry = part.face(face)
    rings = [(2 * inner, 2 * outer) for inner, outer in clear_rings(entry, centre)] if entry.is_flat else []
    if clicked is not None and is_round(part, face):
        wanted, room = 2 * clicked.distanceToPoint(centre), _width_of(hole)
        for inner, outer in rings:
            low, high = max(inner + room, 2 * room), outer - room
            if low < wanted < high:
                slack = _NEAR_THE_CLICK * wanted
                return roundest(wanted, max(low, wanted - slack), min(high, wanted + slack), units)
    inner, outer = max(rings, key=lambda ring: ring[1] - ring[0], default=(0.0, part.width_of(face)))
    wanted, slack = (inner + outer) / 2 if inner else _OF_THE_WIDTH * outer, (outer - inner) / 10
    return roundest(wanted, wanted - slack, wanted + slack, units)


def grid_pitches(part: Workpiece, face: str, first: Vector, hole: Hole | None, units: Unit) -> list[float]:
    """For two columns and two rows that lie evenly about the middle of the face, or else run toward it."""
    entry, third = part.face(face), part.width_of(face) / 3
    usual = roundest(third, 0.75 * third, third, units)
    if not entry.is_flat:
        return [usual, usual]
    right, up = plane_axes(entry.outward_at(first))
    x, y = (round(2 * (middle_of(part, face) - first).dot(way), 6) for way in (right, up))
    near = [-usual if pitch < 0 else usual for pitch in (x, y)]
    even = [
        pitch if abs(pitch) > 2 * _width_of(hole) + TOUCHING else other
        for pitch, other in zip((x, y), near, strict=True)
    ]
    corners = (right * even[0], up * even[1], right * even[0] + up * even[1])
    return even if all(entry.face.isInside(first + corner, TOUCHING, False) for corner in corners) else near


def _width_of(hole: Hole | None) -> float:
    return 0.0 if hole is None else outer_diameter(hole, hole.near_seats)
