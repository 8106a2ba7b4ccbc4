"""A view's edges as marks, projected here and now: TechDraw's own may be stale, or not there at all."""

from __future__ import annotations

import io
import math
import re
from zipfile import ZipFile

import Part
import TechDraw
from FreeCAD import Vector

from ...features.document.objects import DocumentObject
from ...paper.clipping import clipped
from ...paper.primitives import THICK, Arc, Mark, Point, Stroke, angle_of
from .navigation import is_plain_projection
from .projection import project

_DEFLECTION = 0.01  # on paper

# Places in what `projectEx` returns.
_SHARP, _SMOOTH, _SEAM, _OUTLINE, _HIDDEN_SHARP, _HIDDEN_SMOOTH, _HIDDEN_OUTLINE = 0, 1, 2, 3, 5, 6, 8

_SOLID = 1  # among TechDraw's styles of line


def view_edges(view: DocumentObject) -> tuple[list[Mark], list[Mark]]:
    """The visible and the hidden edges, in the view's paper coordinates."""
    projection = project(view) if is_plain_projection(view) else None
    # Only TechDraw can unfold a folded or broken view, and only its edges have the numbers that formats name.
    if projection is None or (edge_styles(view) and view.getVisibleEdges()):
        return _techdraws_edges(view)
    groups = TechDraw.projectEx(projection.facing, Vector(0, 0, 1))
    origin = projection.to_paper(Vector())

    def marks_of(*places: int) -> list[Mark]:
        edges = (edge for place in places for edge in groups[place].Edges if edge.Length > 1e-6)
        marks = [_mark(edge, projection.scale, origin) for edge in edges]
        return marks if projection.radius is None else clipped(marks, projection.radius)

    visible = marks_of(_SHARP, _OUTLINE)
    if view.SmoothVisible:
        visible += marks_of(_SMOOTH)
    if view.SeamVisible:
        visible += marks_of(_SEAM)
    if projection.radius is not None:
        visible.append(Arc((0.0, 0.0), projection.radius))
    hidden: list[Mark] = []
    if view.HardHidden:
        hidden += marks_of(_HIDDEN_SHARP, _HIDDEN_OUTLINE)
    if view.SmoothHidden:
        hidden += marks_of(_HIDDEN_SMOOTH)
    return visible, hidden


def added_edges(view: DocumentObject) -> tuple[list[Mark], list[Mark], list[Mark]]:
    """The solid and the dashed cosmetic edges, and the centre lines. TechDraw lists them after the part's edges."""
    added, edges = [*view.CosmeticEdges, *view.CenterLines], view.getVisibleEdges()
    solid: list[Mark] = []
    dashed: list[Mark] = []
    chains: list[Mark] = []
    for index, (line, edge) in enumerate(zip(added, edges[len(edges) - len(added) :], strict=False)):
        style, *_, is_visible = line.Format.values() if isinstance(line.Format, dict) else line.Format
        if is_visible:
            marks = chains if index >= len(view.CosmeticEdges) else solid if style == _SOLID else dashed
            marks.append(_mark(edge, 1.0, (0.0, 0.0), up=-1))
    return solid, dashed, chains


def edge_styles(view: DocumentObject) -> dict[int, int]:
    """By number, the style of each edge that the user has restyled, or 0 if it is hidden.

    They are read as they would be saved. Merely getting `GeomFormats` frees them, which ends FreeCAD later on.
    """
    with ZipFile(io.BytesIO(view.dumpPropertyContent("GeomFormats"))) as archive:
        saved = archive.read("Persistence.xml").decode("utf-8", errors="replace")
    formats = re.findall(r'<GeomIndex value="(\d+)"/>\s*<Style value="(\d+)".*?<Visible value="(\d)"', saved, re.S)
    return {int(index): int(style) * int(is_visible) for index, style, is_visible in formats}


def _techdraws_edges(view: DocumentObject) -> tuple[list[Mark], list[Mark]]:
    """With those that the user has hidden or dashed treated so."""
    edges = view.getVisibleEdges()
    edges = edges[: len(edges) - len(view.CosmeticEdges) - len(view.CenterLines)]
    styles = edge_styles(view)
    visible: list[Mark] = []
    hidden: list[Mark] = []
    for index, edge in enumerate((*edges, *view.getHiddenEdges())):
        if style := styles.get(index, _SOLID):
            (visible if style == _SOLID and index < len(edges) else hidden).append(_mark(edge, 1.0, (0.0, 0.0), up=-1))
    return visible, hidden


def _mark(edge: Part.Edge, scale: float, origin: Point, up: int = 1) -> Mark:
    """TechDraw's own edges have Y downward, and so an `up` of -1."""

    def on_paper(point: Vector) -> Point:
        return origin[0] + point.x * scale, origin[1] + point.y * scale * up

    curve = edge.Curve
    if not isinstance(curve, Part.Circle):
        return Stroke(tuple(map(on_paper, edge.discretize(Deflection=_DEFLECTION / scale))), THICK)
    start = edge.valueAt(edge.FirstParameter if curve.Axis.z * up > 0 else edge.LastParameter) - curve.Center
    sweep = round(math.degrees(edge.LastParameter - edge.FirstParameter), 6)
    return Arc(on_paper(curve.Center), curve.Radius * scale, angle_of((start.x, start.y * up)), sweep, THICK)
