"""Finding points and directions on the face that a hole starts from."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import Part
from FreeCAD import Vector

_TOLERANCE = 1e-6
_NEARLY_SQUARE = 0.01
_LINES_AT_ONCE = 200


def plane_axes(outward: Vector) -> tuple[Vector, Vector]:
    """Right and up for someone who looks at a face from outside, as in FreeCAD's six standard views."""
    is_level = abs(outward.z) > 1 - 1e-9
    right = Vector(1, 0, 0) if is_level else Vector(0, 0, 1).cross(outward).normalize()
    return right, outward.cross(right)


class EntryFace:
    """A face of the stock. A flat one is treated as its whole plane, which a later slot may have split."""

    def __init__(self, face: Part.Face, surface: Part.GeometrySurface | None = None) -> None:
        self.face = face
        self.surface = surface or face.Surface
        self.is_flat = bool(self.surface.isPlanar(_TOLERANCE))
        u_min, u_max, v_min, v_max = face.ParameterRange
        middle = ((u_min + u_max) / 2, (v_min + v_max) / 2)
        self._middle: Vector = face.valueAt(*middle)
        self._outward: Vector = face.normalAt(*middle)

    @cached_property
    def _outline(self) -> Part.Face:
        """The face with its openings filled, so that holes already in it do not count."""
        if not self.is_flat or len(self.face.Wires) == 1:
            return self.face
        return Part.Face(Part.Plane(self._middle, self._outward), self.face.OuterWire)

    def centre(self) -> Vector:
        return self._outline.CenterOfMass if self.is_flat else Vector(self._middle)

    def outward_at(self, point: Vector) -> Vector:
        if self.is_flat:
            return Vector(self._outward)
        return self.face.normalAt(*self.surface.parameter(point))

    def gap_to(self, point: Vector) -> float:
        return float(self._outline.distToShape(Part.Vertex(point))[0])

    def nearest(self, point: Vector) -> Vector:
        if self.is_flat:
            return point - self._outward * (point - self._middle).dot(self._outward)
        return self.surface.value(*self.surface.parameter(point))

    def lies_under(self, point: Vector) -> bool:
        """False where a free-form surface ends short of the point, so that `nearest` gives a spot on its border."""
        foot = self.nearest(point)
        offset = point - foot
        return bool(offset.cross(self.outward_at(foot)).Length < _NEARLY_SQUARE * (1 + offset.Length))

    def along(self, point: Vector, line: Vector, facing: bool = False) -> Vector | None:
        """Where the line through `point` meets the face; with `facing`, only where it goes into the part."""
        if self.is_flat:
            slope = line.dot(self._outward)
            if abs(slope) < _TOLERANCE:
                return None
            return point - line * ((point - self._middle).dot(self._outward) / slope)
        crossings = [Vector(hit.X, hit.Y, hit.Z) for hit in Part.Line(point, point + line).intersectCS(self.surface)[0]]
        if facing:
            crossings = [hit for hit in crossings if self.outward_at(hit).dot(line) < 0]
        if len(crossings) > 1:
            crossings = [hit for hit in crossings if self.gap_to(hit) < 1e-4] or crossings
        return min(crossings, key=point.distanceToPoint, default=None)

    def side_of(self, edge: Part.Edge) -> Vector:
        """The direction within this flat face that leads square off a straight edge, onto the face."""
        start, end = edge.Vertexes[0].Point, edge.Vertexes[-1].Point
        across = self._outward.cross(end - start).normalize()
        middle = self.nearest((start + end) / 2)
        on_face = [self.face.isInside(middle + across * step, _TOLERANCE, True) for step in (1e-3, -1e-3)]
        if on_face[0] != on_face[1]:
            return across if on_face[0] else -across
        return across if (self.centre() - middle).dot(across) >= 0 else -across


def is_straight(edge: Part.Edge) -> bool:
    ends = edge.Vertexes
    return len(ends) == 2 and abs(ends[0].Point.distanceToPoint(ends[1].Point) - edge.Length) < _TOLERANCE


def material_spans(stock: Part.Shape, lines: Sequence[tuple[Vector, Vector]]) -> list[list[tuple[float, float]]]:
    """For each line (a point and a unit direction), its stretches inside `stock`, as distances from the point."""
    spans: list[list[tuple[float, float]]] = [[] for _ in lines]
    box = stock.BoundBox
    # Parallel lines share a boolean. Lines that cross would split each other, and few at a time is quicker.
    batches: dict[tuple[float, ...], list[int]] = defaultdict(list)
    for index, (_, direction) in enumerate(lines):
        batches[(index // _LINES_AT_ONCE, *(round(value, 9) for value in direction))].append(index)
    for batch in batches.values():
        direction, points = lines[batch[0]][1], [lines[index][0] for index in batch]
        reach = box.DiagonalLength + max(point.distanceToPoint(box.Center) for point in points)
        probes = Part.makeCompound([Part.makeLine(at - direction * reach, at + direction * reach) for at in points])
        starts = np.array([tuple(point) for point in points])
        for edge in probes.common(stock).Edges:
            ends = [vertex.Point for vertex in edge.Vertexes]
            aside = np.linalg.norm(np.cross(starts - tuple(ends[0]), tuple(direction)), axis=1)
            for own in np.flatnonzero(aside < 1e-4):
                near, far = sorted((end - points[own]).dot(direction) for end in ends)
                spans[batch[own]].append((near, far))
    return spans
