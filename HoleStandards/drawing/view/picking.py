"""From what the user picks, on a page or in the 3D view, to the points that the API takes."""

from __future__ import annotations

import math

import numpy as np
import Part
from FreeCAD import Vector

from ...core.profile import outer_diameter
from ...features.document.objects import DocumentObject
from ...features.document.parts import global_placement
from ...paper.free_space import distance_to_segments
from ...paper.primitives import Point
from .misdrawn import in_model
from .navigation import sources_of
from .projection import project
from .sources import source_placement
from .view_holes import CUT_OPEN, PLAN, ViewHoles, holes_in_view

_SAME_SPOT, _ON_THE_CIRCLE = 0.3, 0.01  # on paper


def paper_point(view: DocumentObject, element: str) -> Point | None:
    """Where a view's vertex is on paper, or the centre of its round edge, or the middle of any other."""
    projection = project(view)
    if projection is None or not element.startswith(("Vertex", "Edge")):
        return None
    if element.startswith("Vertex"):
        point = view.getVertexBySelection(element).Point
        return _off_a_seam(view, (point.x * projection.scale, point.y * projection.scale))
    edge = view.getEdgeBySelection(element)
    point = getattr(edge.Curve, "Center", edge.BoundBox.Center)
    return point.x * projection.scale, point.y * projection.scale


def _off_a_seam(view: DocumentObject, vertex: Point) -> Point:
    """A hole's circle has a vertex where it starts. Whoever clicks there means the hole."""
    in_view = holes_in_view(view)
    if in_view is None:
        return vertex
    for as_seen in in_view.visible.values():
        distance = math.dist(vertex, as_seen.rim.centre)
        radii = as_seen.rim.radius, as_seen.hole.diameter / 2 * in_view.projection.scale
        if as_seen.how == PLAN and any(abs(distance - radius) < _ON_THE_CIRCLE for radius in radii):
            return as_seen.rim.centre
    return vertex


def holes_on_paper(view: DocumentObject, point: Point) -> list[Vector]:
    """A point inside the hole that the view shows there, if it shows one."""
    in_view = holes_in_view(view)
    if in_view is None:
        return []
    misses = {index: miss for index in in_view.visible if (miss := _miss(in_view, index, point)) < 1.01}
    return [_inside(view, in_view, index) for index in sorted(misses, key=misses.__getitem__)[:1]]


def holes_at(view: DocumentObject, in_view: ViewHoles, point: Vector) -> list[int]:
    """The hole whose bore holds a point, given in the coordinates of that hole's source."""
    if not in_view.found:
        return []
    names, starts, ends, radii = in_view.bores
    distances = np.full(len(radii), np.inf)
    for source in sources_of(view):
        own, in_world = names == source.Name, np.array(tuple(source_placement(source).multVec(point)))
        distances[own] = distance_to_segments(in_world, starts[own], ends[own])
    inside = np.flatnonzero(distances <= radii + 1e-6)
    return [int(inside[np.argmin(distances[inside])])] if len(inside) else []


def holes_in_world(view: DocumentObject, point: Vector) -> list[Vector]:
    """The same for a point of the 3D view."""
    in_view = holes_in_view(view)
    points = [global_placement(source).inverse().multVec(point) for source in sources_of(view)]
    return [] if in_view is None else [local for local in points if holes_at(view, in_view, local)][:1]


def holes_made_by(view: DocumentObject, feature: DocumentObject) -> list[Vector]:
    """A point inside each of the view's holes that this feature cut, in the coordinates of its part."""
    in_view = holes_in_view(view)
    if in_view is None:
        return []
    return [
        _inside(view, in_view, index) for index, hole in enumerate(in_view.found) if hole.placed.feature == feature.Name
    ]


def origin_on_paper(view: DocumentObject, point: Point) -> Vector | None:
    """The corner or centre of the part that is drawn there. A view's own vertices are only nearly exact."""
    projection = project(view)
    if projection is None:
        return None
    curves = (edge.Curve for edge in projection.shape.Edges if not edge.Degenerated)
    centres = [curve.Center for curve in curves if isinstance(curve, Part.Circle | Part.Ellipse)]
    vertices = [vertex.Point for vertex in projection.shape.Vertexes]
    corners = np.array([tuple(each) for each in centres + vertices])
    seen = (corners - projection.centre) @ projection.axes.T
    misses = np.linalg.norm(seen[:, :2] * projection.scale - point, axis=1)
    if misses.min() < _SAME_SPOT:
        in_world = corners[np.argmax(np.where(misses < misses.min() + 1e-6, seen[:, 2], -np.inf))]
    else:
        # Where outlines only cross on paper.
        in_world = projection.centre + np.array(point) / projection.scale @ projection.axes[:2]
    return source_placement(sources_of(view)[0]).inverse().multVec(in_model(view, Vector(*in_world)))


def origin_in_world(view: DocumentObject, point: Vector) -> Vector:
    """A point picked in the world, in the coordinates of the view's first source."""
    return global_placement(sources_of(view)[0]).inverse().multVec(point)


def _miss(in_view: ViewHoles, index: int, point: Point) -> float:
    """How far a point lies from a hole on paper, in radii of its widest seat."""
    as_seen, placed = in_view.visible[index], in_view.found[index].placed
    if as_seen.how != CUT_OPEN:
        return math.hypot(*as_seen.rim.offset_of(point)) / as_seen.rim.radius
    hole, projection = placed.hole, in_view.projection_of(index)
    ends = (projection.to_paper(placed.position + placed.direction * depth) for depth in (0, placed.length))
    radius = outer_diameter(hole, (*hole.near_seats, *hole.far_seats)) * projection.scale / 2
    return float(distance_to_segments(np.array(point), *map(np.array, ends))) / radius


def _inside(view: DocumentObject, in_view: ViewHoles, index: int) -> Vector:
    found = in_view.found[index]
    source = next(source for source in sources_of(view) if source.Name == found.source)
    return source_placement(source).inverse().multVec(found.placed.middle)
