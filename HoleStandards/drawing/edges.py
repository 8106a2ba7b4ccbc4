"""A view's edges as marks, projected here and now: TechDraw's own may be stale, or not there at all."""

from __future__ import annotations

import math

import Part
import TechDraw
from FreeCAD import Vector

from ..core.sheet.marks import THICK, Arc, Mark, Point, Stroke
from ..core.sheet.threads import clipped
from ..features.base import DocumentObject
from .projection import project
from .views import is_straight

_DEFLECTION = 0.01  # on paper

# Places in what `projectEx` returns.
_SHARP, _SMOOTH, _OUTLINE, _HIDDEN_SHARP, _HIDDEN_OUTLINE = 0, 1, 3, 5, 8


def view_edges(view: DocumentObject) -> tuple[list[Mark], list[Mark]]:
    """The visible and the hidden edges, in the view's paper coordinates."""
    if not is_straight(view):
        # Only TechDraw can unfold these. Its own edges have Y downward.
        points = (edge.discretize(Deflection=_DEFLECTION) for edge in view.getVisibleEdges())
        return [Stroke(tuple((point.x, -point.y) for point in line), THICK) for line in points], []
    projection = project(view)
    if projection is None:
        return [], []
    groups = TechDraw.projectEx(projection.facing, Vector(0, 0, 1))
    origin = projection.to_paper(Vector())

    def marks_of(*places: int) -> list[Mark]:
        edges = (edge for place in places for edge in groups[place].Edges if edge.Length > 1e-6)
        marks = [_mark(edge, projection.scale, origin) for edge in edges]
        return marks if projection.radius is None else clipped(marks, projection.radius)

    visible = marks_of(_SHARP, _OUTLINE, *[_SMOOTH] * view.SmoothVisible)
    if projection.radius is not None:
        visible.append(Arc((0.0, 0.0), projection.radius))
    return visible, marks_of(_HIDDEN_SHARP, _HIDDEN_OUTLINE) if view.HardHidden else []


def _mark(edge: Part.Edge, scale: float, origin: Point) -> Mark:
    def on_paper(point: Vector) -> Point:
        return origin[0] + point.x * scale, origin[1] + point.y * scale

    curve = edge.Curve
    if not isinstance(curve, Part.Circle):
        return Stroke(tuple(map(on_paper, edge.discretize(Deflection=_DEFLECTION / scale))), THICK)
    start = edge.valueAt(edge.FirstParameter if curve.Axis.z > 0 else edge.LastParameter) - curve.Center
    sweep = round(math.degrees(edge.LastParameter - edge.FirstParameter), 6)
    return Arc(on_paper(curve.Center), curve.Radius * scale, math.degrees(math.atan2(start.y, start.x)), sweep, THICK)
