"""Whether other parts of the solid stand between a point and the viewer."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import Part
from FreeCAD import Vector

from .projection import Projection

_TOUCHING = 1e-3


def hidden(projection: Projection, points: Sequence[np.ndarray]) -> list[bool]:
    """`points` are in the view's axes. Most openings lie on the face nearest the viewer, and need no ray."""
    top = projection.extent[1, 2]
    lowest = min((point[2] for point in points), default=top)
    if lowest > top - _TOUCHING:
        return [False] * len(points)
    faces = projection.facing.Faces
    boxes = np.array([(box.XMin, box.YMin, box.XMax, box.YMax, box.ZMax) for box in (face.BoundBox for face in faces)])
    ahead = np.flatnonzero(boxes[:, 4] > lowest + _TOUCHING)
    left, bottom, right, upper, nearest = boxes[ahead].T

    def is_hidden(x: float, y: float, z: float) -> bool:
        suspects = ahead[(left <= x) & (x <= right) & (bottom <= y) & (y <= upper) & (nearest > z + _TOUCHING)]
        return any(_blocks(faces[index], Vector(x, y, z), top + 1) for index in suspects)

    return [is_hidden(*point) for point in points]


def _blocks(face: Part.Face, start: Vector, top: float) -> bool:
    surface = face.Surface
    ray = Part.LineSegment(start + Vector(0, 0, _TOUCHING), Vector(start.x, start.y, max(top, start.z + 1)))
    try:
        hits = [Vector(hit.X, hit.Y, hit.Z) for hit in ray.intersectCS(surface)[0]]
    except (RuntimeError, Part.OCCError):
        return bool(face.section(ray.toShape()).Vertexes)
    return any(hit.z > start.z and face.isInside(hit, 1e-5, True) for hit in hits)
