"""Finding points and directions on the face that a hole starts from."""

from __future__ import annotations

from functools import cached_property

import Part
from FreeCAD import Vector

from .kernel.surfaces import line_meets, middle_parameters
from .kernel.tolerances import TOLERANCE

_NEARLY_SQUARE = 0.01


class EntryFace:
    """A face of the stock. A flat one is treated as its whole plane, which a later slot may have split."""

    def __init__(self, face: Part.Face, surface: Part.GeometrySurface | None = None) -> None:
        self.face = face
        self.surface = surface or face.Surface
        self.is_flat = bool(self.surface.isPlanar(TOLERANCE))
        middle = middle_parameters(face)
        self._middle: Vector = face.valueAt(*middle)
        self._outward: Vector = face.normalAt(*middle)

    @cached_property
    def _outline(self) -> Part.Face:
        """The face with its openings filled, so that holes already in it do not count."""
        if not self.is_flat or len(self.face.Wires) == 1:
            return self.face
        return Part.Face(Part.Plane(self._middle, self._outward), self.face.OuterWire)

    def centre(self) -> Vector:
        """The centroid of a flat face's outline, or the middle of a curved face's parameters."""
        return self._outline.CenterOfMass if self.is_flat else Vector(self._middle)

    def outward_at(self, point: Vector) -> Vector:
        """The unit normal, out of the material, at the spot that is nearest to a point."""
        if self.is_flat:
            return Vector(self._outward)
        return self.face.normalAt(*self.surface.parameter(point))

    def gap_to(self, point: Vector) -> float:
        """How far a point is from the face, with a flat one's openings filled."""
        return float(self._outline.distToShape(Part.Vertex(point))[0])

    def nearest(self, point: Vector) -> Vector:
        """The foot of a point on the face's whole surface."""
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
            if abs(slope) < TOLERANCE:
                return None
            return point - line * ((point - self._middle).dot(self._outward) / slope)
        crossings = line_meets(self.surface, point, line)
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
        # `Patch.holds` allows for an import's tolerance, which is more than this step.
        on_face = [self.face.isInside(middle + across * step, TOLERANCE, True) for step in (1e-3, -1e-3)]
        if on_face[0] != on_face[1]:
            return across if on_face[0] else -across
        return across if (self.centre() - middle).dot(across) >= 0 else -across


def is_straight(edge: Part.Edge) -> bool:
    """Whether an edge is a straight line, however it is stored."""
    ends = edge.Vertexes
    return len(ends) == 2 and abs(ends[0].Point.distanceToPoint(ends[1].Point) - edge.Length) < TOLERANCE
