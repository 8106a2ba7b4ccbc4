"""Shapes to drill without a document, and ways to look at what is left."""

import math

import Part
from FreeCAD import Vector
from pytest import approx

from HoleStandards import core
from HoleStandards.geometry.cut import Drilling, cut_holes

DOWN = (0, 0, -1)


def box(x, y, z):
    """Between two values along each axis."""
    return Part.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], Vector(x[0], y[0], z[0]))


def rod(diameter, start, end):
    run = Vector(*end) - Vector(*start)
    return Part.makeCylinder(diameter / 2, run.Length, Vector(*start), run)


def fused(first, *others):
    return first.fuse(others).removeSplitter().Solids[0]


def slope(degrees, thickness=30):
    """An 80 × 60 block on z = -thickness whose top passes through the origin and rises along X."""
    rise = 40 * math.tan(math.radians(degrees))
    corners = [(-40, -thickness), (40, -thickness), (40, rise), (-40, -rise), (-40, -thickness)]
    return Part.Face(Part.makePolygon([Vector(x, -30, z) for x, z in corners])).extrude(Vector(0, 60, 0))


def tube(diameter, wall, length=80):
    """Along Y, centred on the origin."""
    ends = (0, -length / 2, 0), (0, length / 2, 0)
    return rod(diameter, *ends).cut(rod(diameter - 2 * wall, *ends)).Solids[0]


def plain(diameter, **options):
    return core.hole("plain", str(diameter), **options)


def drill(stock, hole, points, direction=DOWN, method="auto", **options):
    """Cut one kind of hole at each point, and insist on a valid result."""
    drillings = [
        Drilling(identity, Vector(*point), Vector(*direction).normalize(), hole, **options)
        for identity, point in enumerate(points, 1)
    ]
    cut = cut_holes(stock, drillings, method)
    assert cut.shape.isValid()
    return cut


def assert_same_solid(fast, slow, rel=1e-6):
    assert fast.shape.isValid() and slow.shape.isValid()
    assert fast.shape.Volume == approx(slow.shape.Volume, rel=rel)
    assert (len(fast.shape.Solids), len(fast.shape.Faces)) == (len(slow.shape.Solids), len(slow.shape.Faces))
    assert (fast.missed, slow.stitched) == (slow.missed, [])


def removed(stock, cut):
    return stock.Volume - cut.shape.Volume


def material_in(shape, region):
    return shape.common(region).Volume


def holds(shape, *point):
    return any(solid.isInside(Vector(*point), 1e-7, True) for solid in shape.Solids)


def face_at(shape, *point):
    return min(shape.Faces, key=lambda face: face.distToShape(Part.Vertex(Vector(*point)))[0])
