"""Points on a flat face as distances from two straight edges."""

from __future__ import annotations

from collections.abc import Sequence

import Part
from FreeCAD import Vector

from .entry_face import EntryFace, is_straight
from .picked_elements import direction_of

_PARALLEL = 1e-3  # a sine
_CLEARLY_ACROSS = 0.1


class EdgeRulers:
    """Measures square off each edge, onto the face."""

    def __init__(self, face: EntryFace, edges: Sequence[Part.Edge]) -> None:
        self._starts = [face.nearest(edge.Vertexes[0].Point) for edge in edges]
        self.ways = [face.side_of(edge) for edge in edges]

    def distances_to(self, point: Vector) -> list[float]:
        """From each edge, without the noise of the arithmetic."""
        return [round((point - start).dot(way), 9) for start, way in zip(self._starts, self.ways, strict=True)]

    def feet_of(self, point: Vector) -> list[Vector]:
        """Where the two distances of a point meet the lines of their edges."""
        return [point - way * distance for way, distance in zip(self.ways, self.distances_to(point), strict=True)]

    def points_at(self, distances: Sequence[Sequence[float]]) -> list[Vector]:
        """A point for each pair of distances, or none at all if the edges are parallel."""
        (start, corner), (first, second) = self._starts, self.ways
        normal = first.cross(second)
        if normal.Length < _PARALLEL:
            return []
        lead = (corner - start).dot(second)
        along_second, along_first = second.cross(normal), normal.cross(first)
        scale = normal.dot(normal)
        return [start + (along_second * one + along_first * (other + lead)) / scale for one, other in distances]


def edges_near(face: EntryFace, point: Vector) -> list[Part.Edge]:
    """The nearest straight edge of a flat face's outline and the nearest across it, or none if it has no such pair."""
    if not face.is_flat:
        return []
    straight = list(filter(is_straight, face.face.OuterWire.Edges))
    straight.sort(key=lambda edge: round(point.distanceToLineSegment(*(end.Point for end in edge.Vertexes)).Length, 6))
    for edge in straight:
        if direction_of(edge).cross(direction_of(straight[0])).Length > _CLEARLY_ACROSS:
            return [straight[0], edge]
    return []


def most_parallel(edges: Sequence[Part.Edge], edge: Part.Edge) -> int:
    """The place in `edges` of the one that runs most nearly as `edge` does."""
    alike = [abs(direction_of(other).dot(direction_of(edge))) for other in edges]
    return alike.index(max(alike))
