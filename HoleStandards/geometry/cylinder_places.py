"""Points on a cylindrical face as an angle round it and a height along it."""

from __future__ import annotations

import math
from functools import cached_property

import Part
from FreeCAD import Rotation, Vector

from .kernel.frames import plane_axes
from .kernel.surfaces import geometry_of
from .kernel.tolerances import IMPORT_PARALLEL, IMPORT_TOLERANCE
from .picked_elements import circle_of
from .signature import Elements

# Where FreeCAD's top, front and right views look from.
_VIEWS = (Vector(0, 0, 1), Vector(0, -1, 0), Vector(1, 0, 0))


def is_cylinder(face: Part.Face) -> bool:
    """Whether a face is stored as a cylinder, and so has an exact axis."""
    return isinstance(geometry_of(face), Part.Cylinder)


class CylinderRulers:
    """Measures angles from the right, as the cylinder is seen end on, and heights along it from one end."""

    def __init__(self, elements: Elements, face: str, edge: str | None = None, seen_from: Vector | None = None) -> None:
        """Heights start at the round `edge`. `seen_from` is an earlier `axis`, whose zero is kept as the face tilts."""
        self._elements, self._face = elements, elements.get(face)
        surface = elements.geometry(face)
        self.radius: float = surface.Radius
        self._centre: Vector = surface.Center
        view = seen_from or max(_VIEWS, key=lambda each: round(abs(each.dot(surface.Axis)), 6))
        self.axis: Vector = surface.Axis if surface.Axis.dot(view) >= 0 else -surface.Axis
        fixed = Vector(seen_from or self.axis).normalize()
        self._right, self._up = map(Rotation(fixed, self.axis).multVec, plane_axes(fixed))
        self._rising = self.axis if max(fixed, key=lambda value: round(abs(value), 6)) > 0 else -self.axis
        self._start = self._centre
        low, high = self._heights_of(self._face)
        level = low if edge is None else self.height_of(elements.get(edge).Curve.Center)
        self._start = self._centre + self._rising * level
        if level > (low + high) / 2 + IMPORT_TOLERANCE:
            self._rising = -self._rising
        self.span = self._heights_of(self._face)

    def point_at(self, angle: float, height: float) -> Vector:
        """On the whole cylinder, whether or not the face reaches there."""
        turn = math.radians(angle)
        spoke = self._right * math.cos(turn) + self._up * math.sin(turn)
        return self._start + self._rising * height + spoke * self.radius

    def height_of(self, point: Vector) -> float:
        """Of any point, along the axis."""
        return float((point - self._start).dot(self._rising))

    def place_of(self, point: Vector) -> list[float]:
        """The angle and the height, without the noise of the arithmetic."""
        offset = point - self._start
        angle = math.degrees(math.atan2(offset.dot(self._up), offset.dot(self._right)))
        return [round(angle, 9) % 360, round(self.height_of(point), 9) + 0.0]

    def reaches(self, height: float) -> bool:
        """Whether the cylinder is there at a height, in this face or in another that a groove or a seam parts off."""
        spans = map(self._heights_of, self._faces)
        return any(low - IMPORT_TOLERANCE <= height <= high + IMPORT_TOLERANCE for low, high in spans)

    def is_buried(self, point: Vector) -> bool:
        """Whether a point of the whole cylinder lies within the solid, as those behind a fillet do."""
        if any(face.isInside(point, IMPORT_TOLERANCE, True) for face in self._faces):
            return False
        return any(solid.isInside(point, IMPORT_TOLERANCE, False) for solid in self._elements.shape.Solids)

    def is_tube(self, height: float) -> bool:
        """Whether the face is the outside of something that is hollow at a height."""
        middle, point = self._start + self._rising * height, self.point_at(0, height)
        if self._face.normalAt(*self._face.Surface.parameter(point)).dot(point - middle) < 0:
            return False
        return not any(solid.isInside(middle, IMPORT_TOLERANCE, True) for solid in self._elements.shape.Solids)

    def holds(self, point: Vector) -> bool:
        """Whether a point is on the whole cylinder."""
        return bool(abs(point.distanceToLine(self._centre, self.axis) - self.radius) < IMPORT_TOLERANCE)

    def sweep(self) -> float:
        """How far round the cylinder goes, in degrees, by all its faces."""
        return sum(math.degrees(face.ParameterRange[1] - face.ParameterRange[0]) for face in self._faces)

    def goes_round(self, edge: Part.Shape) -> bool:
        """Whether an element is a round edge that lies square to the axis, and so has one height."""
        circle = circle_of(edge)
        return circle is not None and circle.Axis.cross(self.axis).Length < IMPORT_PARALLEL

    def end_near(self, point: Vector) -> Part.Edge | None:
        """The round edge at the nearer end of the face, or beyond its chamfer or fillet, where it is measured from."""
        height = self.height_of(point)
        ends = [edge for edge in self._face.Edges if self.goes_round(edge)]
        end = min(ends, key=lambda edge: round(abs(self._level(edge) - height), 6), default=None)
        if end is None:
            return None
        for face in self._elements.shape.ancestorsOfType(end, Part.Face):
            if isinstance(geometry_of(face), (Part.Cone, Part.Toroid)):
                for edge in filter(self.goes_round, face.Edges):
                    beside = self._elements.shape.ancestorsOfType(edge, Part.Face)
                    if any(isinstance(geometry_of(each), Part.Plane) for each in beside):
                        return edge
        return end

    def _level(self, edge: Part.Edge) -> float:
        return self.height_of(edge.Curve.Center)

    def _heights_of(self, face: Part.Face) -> tuple[float, float]:
        u_first, _, *ends = face.ParameterRange
        low, high = sorted(self.height_of(face.valueAt(u_first, end)) for end in ends)
        return low, high

    @cached_property
    def _faces(self) -> list[Part.Face]:
        faces = []
        for number, face in enumerate(self._elements.all("Face"), 1):
            surface = self._elements.geometry(f"Face{number}")
            if isinstance(surface, Part.Cylinder) and surface.Axis.cross(self.axis).Length < IMPORT_PARALLEL:
                gaps = surface.Radius - self.radius, surface.Center.distanceToLine(self._centre, self.axis)
                if max(map(abs, gaps)) < IMPORT_TOLERANCE:
                    faces.append(face)
        return faces
