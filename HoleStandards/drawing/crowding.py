"""What the tags in a view have to keep off."""

from __future__ import annotations

from itertools import pairwise

from FreeCAD import Vector

from ..core.sheet.marks import Box, add, outline
from ..core.sheet.tags import Crowd
from ..features.base import DocumentObject
from .scene import Scene
from .sheet import position_of, room_on
from .views import page_of

_DEFLECTION = 0.2  # on paper


def crowd_around(view: DocumentObject, scene: Scene, without: str) -> Crowd:
    """Holes and all that is on the page but the object named `without`, in the view's paper coordinates."""
    crowd = Crowd()
    for rim in scene.rims:
        crowd.add_rim(rim)
    page = page_of(view)
    if page is not None and page.Template is not None:
        room, (x, y) = room_on(page, (view.Name, without)), position_of(view)
        near = scene.projection.box.grown(30)
        for box in (box.moved((-x, -y)) for box in room.boxes):
            if box.overlaps(near):
                crowd.add_box(box, 1.0)
        lines = [*room.lines, *pairwise(outline(room.frame).points)]
        crowd.add_lines((add(start, (-x, -y)), add(end, (-x, -y))) for start, end in lines)
    return crowd


def edge_crowd(scene: Scene) -> Crowd:
    """The part's edges, hidden ones included, but for those of its holes."""
    if "edges" not in scene.remembered:
        projection, holes, crowd = scene.projection, Crowd(), Crowd()
        for rim in scene.rims:
            holes.add_rim(rim)
        scale, (x, y) = projection.scale, projection.to_paper(Vector())
        near = projection.box.grown(10)
        for edge in projection.facing.Edges:
            box = edge.BoundBox
            on_paper = Box(box.XMin * scale, box.YMin * scale, box.XMax * scale, box.YMax * scale).moved((x, y))
            size = max(on_paper.width, on_paper.height)
            if size > _DEFLECTION and on_paper.overlaps(near) and not holes.covers(on_paper):
                points = edge.discretize(Deflection=_DEFLECTION / scale)
                crowd.add_lines(pairwise((x + point.x * scale, y + point.y * scale) for point in points))
        scene.remembered["edges"] = crowd
    edges: Crowd = scene.remembered["edges"]
    return edges
