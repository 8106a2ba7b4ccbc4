"""Which elements of a sketch place holes."""

from __future__ import annotations

import Part
from FreeCAD import Vector

from .. import compat
from .base import DocumentObject
from .stock import shape_of


def is_sketch(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("Sketcher::SketchObject"))


def marks_of(obj: DocumentObject, construction_points: bool) -> dict[str, Vector]:
    """Points and circle centres by a key of their own, in the coordinates of `obj.Shape`.

    Arcs count only where there is nothing else, so that the corners of an outline get no holes.
    """
    if not is_sketch(obj):
        return _marks_of_shape(shape_of(obj))
    middles = _middles_of_outlines(obj) if construction_points else set()
    marks: dict[str, Vector] = {}
    arcs: dict[str, Vector] = {}
    for index, facade in enumerate(obj.GeometryFacadeList):
        geometry = facade.Geometry
        is_point = isinstance(geometry, Part.Point)
        is_wanted_point = is_point and construction_points and index not in middles
        if facade.InternalType != "None" or (facade.Construction and not is_wanted_point):
            continue
        if is_point or isinstance(geometry, (Part.Circle, Part.ArcOfCircle)):
            centre = Vector(geometry.X, geometry.Y, 0) if is_point else geometry.Center
            key = f"#{facade.Id}" if compat.SKETCH_IDS_LAST else point_key(centre)
            (arcs if isinstance(geometry, Part.ArcOfCircle) else marks)[key] = obj.Placement.multVec(centre)
    return marks or arcs


def _middles_of_outlines(sketch: DocumentObject) -> set[int]:
    """The Sketcher's centred rectangle keeps its middle as a construction point. The middle of two holes is a hole."""
    lines = {index for index, geometry in enumerate(sketch.Geometry) if isinstance(geometry, Part.LineSegment)}
    return {rule.Third for rule in sketch.Constraints if rule.Type == "Symmetric" and rule.First in lines}


def _marks_of_shape(shape: Part.Shape) -> dict[str, Vector]:
    """For what stands in for a sketch: a binder, a clone, a Draft array of points."""
    if shape.isNull():
        return {}
    centres = [edge.Curve.Center for edge in shape.Edges if edge.isClosed() and isinstance(edge.Curve, Part.Circle)]
    on_edges = {point_key(vertex.Point) for edge in shape.Edges for vertex in edge.Vertexes}
    centres += [vertex.Point for vertex in shape.Vertexes if point_key(vertex.Point) not in on_edges]
    return {point_key(centre): centre for centre in centres}


def keys_move(obj: DocumentObject) -> bool:
    """Whether a mark's key is its position, so that it changes when the mark is moved."""
    return not (is_sketch(obj) and compat.SKETCH_IDS_LAST)


def point_key(point: Vector) -> str:
    return ",".join(f"{round(value, 6) + 0.0:.12g}" for value in point)
