"""Cut holes in a solid."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import Part
from FreeCAD import Placement, Vector

from ..core import profile
from ..core.errors import HoleError
from ..core.i18n import tr
from .cutting import tools
from .cutting.drilling import Axis, Drilling, vector

__all__ = ["MAX_HOLES", "Cut", "Drilling", "cut_holes"]

MAX_HOLES = 20_000


@dataclass
class Cut:
    shape: Part.Shape
    missed: list[int]
    stitched: list[int]
    datums: dict[int, Vector]
    _tools: list[Part.Shape]

    def named(self, seed: int) -> Part.Shape:
        return self.shape

    def tool(self) -> Part.Shape:
        return Part.makeCompound(self._tools)


def cut_holes(
    stock: Part.Shape,
    drillings: Sequence[Drilling],
    method: str = "auto",
    progress: Callable[[int, int], None] | None = None,
) -> Cut:
    if len(drillings) > MAX_HOLES:
        raise HoleError(tr("One feature can cut at most {limit} holes.").format(limit=MAX_HOLES), "at")
    cutters, missed, datums = [], [], {}
    for done, drilling in enumerate(drillings):
        hole = drilling.hole
        axis = Axis.of(drilling, stock.Placement.Rotation)
        along = vector(axis.along)
        size = stock.BoundBox.DiagonalLength
        face = min(stock.Faces, key=lambda face: face.distToShape(Part.Vertex(drilling.position))[0])
        tilt = face.normalAt(*face.Surface.parameter(drilling.position)).getAngle(-along)
        drop = profile.outer_diameter(hole, hole.near_seats) / 2 * math.tan(tilt) if 1e-7 < tilt < 1.4 else 0.0
        axis = axis.moved(drop)
        line = Part.makeLine(drilling.position, drilling.position + along * size)
        exits = sorted((end.Point - vector(axis.origin)).dot(along) for end in stock.common(line).Vertexes)
        length = size
        if exits and (hole.one_wall or hole.far_seats):
            length = exits[1 if hole.one_wall else -1]
        if drilling.up_to is not None:
            length = drilling.up_to.distToShape(Part.Vertex(vector(axis.origin)))[0]
        cutter = tools.solid(tools.Form(hole, length, size if drilling.clear_head else 3 * drop))
        cutter.Placement = axis.placement()
        if exits or stock.distToShape(cutter)[0] < 1e-6:
            cutters.append(cutter)
            datums[drilling.identity] = vector(axis.origin)
        else:
            missed.append(drilling.identity)
        if progress:
            progress(done + 1, len(drillings))
    if not cutters:
        raise HoleError(tr("Every hole misses the part. Put the points on the face."), "at")
    shape = stock.cut(cutters)
    if len(shape.Solids) == 1 and shape.Solids[0].Placement == Placement():
        shape = shape.Solids[0]
    return Cut(shape, missed, [], datums, cutters)
