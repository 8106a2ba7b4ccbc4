"""Cutters made with plain Part operations, independent of the add-on's own."""

import math

import Part
from FreeCAD import Placement, Rotation, Vector

DOWN = (0, 0, -1)


def block(length=60, width=40, height=20):
    return Part.makeBox(length, width, height)


def aimed(tool, at, direction=DOWN):
    """A tool that was built along +Z from the origin, put at a point and aimed into the part."""
    return tool.transformed(Placement(Vector(*at), Rotation(Vector(0, 0, 1), Vector(*direction))).toMatrix())


def turned(outline, at, direction=DOWN):
    """Revolve (diameter, depth) corners, closed along the axis."""
    corners = [Vector(diameter / 2, 0, depth) for diameter, depth in outline]
    on_axis = [Vector(0, 0, corner.z) for corner in (corners[-1], corners[0]) if corner.x > 0]
    section = Part.Face(Part.makePolygon([*corners, *on_axis, corners[0]]))
    return aimed(section.revolve(Vector(), Vector(0, 0, 1), 360), at, direction)


def rod(diameter, at, direction=DOWN, depth=500, lead=0):
    return aimed(Part.makeCylinder(diameter / 2, depth + lead, Vector(0, 0, -lead)), at, direction)


def drill(diameter, depth, at, direction=DOWN, angle=118, lead=0):
    point = diameter / 2 / math.tan(math.radians(angle / 2))
    return turned([(diameter, -lead), (diameter, depth), (0, depth + point)], at, direction)


def hexagon(across_flats, depth, at, direction=DOWN):
    corner = across_flats / math.sqrt(3)
    points = [Vector(corner * math.cos(n * math.pi / 3), corner * math.sin(n * math.pi / 3), 0) for n in range(6)]
    return aimed(Part.Face(Part.makePolygon([*points, points[0]])).extrude(Vector(0, 0, depth)), at, direction)


def cut(stock, *tools):
    for tool in tools:
        stock = stock.cut(tool)
    return stock


def seats(stack):
    """Seats as plain tuples: kind, diameter, depth."""
    return [(seat.kind, round(seat.diameter, 4), round(seat.depth, 4)) for seat in stack]


def place(placed):
    return tuple(round(value, 4) + 0.0 for value in (*placed.position, *placed.direction))
