"""Where a fastener belongs that hangs on one of a hole's circles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import Part
from FreeCAD import Vector

from ..core import profile
from ..core.model import Seat
from ..core.rules.registry import kind_of
from .kernel.surfaces import geometry_of
from .kernel.tolerances import IMPORT_PARALLEL, IMPORT_TOLERANCE
from .placed import PlacedHole


class Seating(NamedTuple):
    """A circle's hole, and how a fastener on that circle must be turned and moved."""

    placed: PlacedHole
    is_inward: bool  # the circle's axis points into the part
    lift: float  # out of the part, from the circle to the seat's floor or the top of its cone


def seating_at(shape: Part.Shape, edge: Part.Edge, holes: Sequence[PlacedHole]) -> Seating | None:
    """None unless the edge is a circle, or a slot's arc, of one of the shape's `holes`."""
    circle = geometry_of(edge)
    if not isinstance(circle, Part.Circle):
        return None
    placed = next((each for each in holes if _is_round(circle, each) and _has_edge(shape, each, edge)), None)
    if placed is None:
        return None
    middle = edge.valueAt(sum(edge.ParameterRange) / 2)
    beside = shape.ancestorsOfType(edge, Part.Face)
    outward = sum(face.normalAt(*face.Surface.parameter(middle)).dot(circle.Axis) for face in beside)
    out = circle.Axis * (-1 if outward < -IMPORT_PARALLEL else 1)
    hole, is_near = placed.hole, out.dot(placed.direction) < 0
    seat = hole.near if is_near else hole.far
    face = placed.position + placed.direction * (0.0 if is_near else placed.length)
    depth = (face - circle.Center).dot(out)
    is_wide = 2 * circle.Radius > hole.diameter + hole.compensation + IMPORT_TOLERANCE
    is_under_a_cone = any(isinstance(geometry_of(each), Part.Cone) for each in beside)
    is_bottom = hole.depth is not None and depth > placed.length - IMPORT_TOLERANCE
    lift = 0.0
    if seat is not None and (is_wide or is_under_a_cone) and not is_bottom and not kind_of(hole).takes_steps:
        lift = depth - _bearing_depth(shape, placed, seat, face, out)
    return Seating(placed, outward < -IMPORT_PARALLEL, round(lift, 6) + 0.0)


def _is_round(circle: Part.Circle, placed: PlacedHole) -> bool:
    """Whether it goes round the hole's axis, or one end of a slot."""
    beside = (circle.Center - placed.position).cross(placed.direction).Length
    is_square = circle.Axis.cross(placed.direction).Length < IMPORT_PARALLEL
    return bool(is_square and abs(beside - placed.hole.travel / 2) < IMPORT_TOLERANCE)


def _has_edge(shape: Part.Shape, placed: PlacedHole, edge: Part.Edge) -> bool:
    return any(edge.isSame(each) for each in _edges(shape, placed))


def _edges(shape: Part.Shape, placed: PlacedHole) -> list[Part.Edge]:
    return [edge for name in placed.faces for edge in shape.getElement(name).Edges]


def _bearing_depth(shape: Part.Shape, placed: PlacedHole, seat: Seat, face: Vector, out: Vector) -> float:
    """On a slope a seat is measured from its lowest rim and not from the axis, so the solid's own circle counts."""
    meant = seat.depth
    if seat.angle is not None and seat.plunge is not None:
        meant = seat.plunge - profile.cone_height(seat.diameter, 0.0, seat.angle)
    depths = []
    for circle in map(geometry_of, _edges(shape, placed)):
        width = 2 * circle.Radius - placed.hole.compensation if isinstance(circle, Part.Circle) else 0.0
        if abs(width - seat.diameter) < 10 * IMPORT_TOLERANCE:
            depths.append(float((face - circle.Center).dot(out)))
    return min(depths, key=lambda depth: abs(depth - meant), default=meant)
