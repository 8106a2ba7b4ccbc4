"""The hatching of the faces that a section cuts."""

from __future__ import annotations

import Part
from FreeCAD import Vector

from ...geometry.kernel.surfaces import is_plane
from ...geometry.kernel.tolerances import TOLERANCE
from ...paper.clipping import clipped, hatching
from ...paper.primitives import Mark, Point, add
from .projection import Projection

_SPACING = 2.0  # on paper


def hatched(projection: Projection) -> list[Mark]:
    """At 45°. A view that is no section has none."""
    if projection.cut_height is None:
        return []
    return list(projection.memo.answer("hatching", lambda: _hatching(projection)))


def _hatching(projection: Projection) -> list[Mark]:
    origin = projection.to_paper(Vector())
    marks: list[Mark] = []
    for face in projection.facing.Faces:
        plane = face.Surface if is_plane(face) else None
        if plane and abs(plane.Axis.z) > 1 - 1e-9 and abs(plane.Position.z - (projection.cut_height or 0.0)) < 1e-4:
            # Edge by edge, since dividing up a whole wire can end FreeCAD.
            edges = [edge for edge in face.Edges if not edge.Degenerated and edge.Length > TOLERANCE]
            marks += hatching([_points(edge, projection.scale, origin) for edge in edges], _SPACING)
    return marks if projection.radius is None else clipped(marks, projection.radius)


def _points(edge: Part.Edge, scale: float, origin: Point) -> list[Point]:
    return [add(origin, (point.x, point.y), scale) for point in edge.discretize(Deflection=0.02 / scale)]
