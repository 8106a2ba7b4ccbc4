"""Parts with one cross-section along Y, and rows of holes in them."""

import Part
from FreeCAD import Placement, Rotation, Vector

from HoleStandards import core
from HoleStandards.geometry.cut import Drilling

from .drilling import box, plain, rod

# The top is at z = 0.
BAR = box((-30, 30), (-50, 50), (-16, 0))

HOLES = [
    core.hole("flat-head", "M4"),
    core.hole("flat-head", "M3", depth=9),
    core.hole("socket-cap", "M4"),
    core.hole("socket-cap", "M3", entry_chamfer=0.3, far_seat="chamfer", end="next"),
    core.hole("clearance", "M4", nut_pocket="far", nut_depth=2),
    plain(8, depth=7, flat_bottom=True),
    plain(3, end="next"),
    plain(6),
]


def slot(x, z):
    return box(x, (-51, 51), z)


def bore(diameter, x, z, seam=0):
    """With its seam turned by so many degrees."""
    tool = rod(diameter, (x, -51, z), (x, 51, z))
    tool.rotate(Vector(x, 0, z), Vector(0, 1, 0), seam)
    return tool


def wavy_underside():
    """What to take off the bar to give it one."""
    wave = Part.BSplineCurve()
    wave.interpolate([Vector(x, -51, z) for x, z in [(-31, -12), (-12, -14), (0, -12), (14, -11), (31, -14)]])
    rest = Part.makePolygon([Vector(x, -51, z) for x, z in [(31, -14), (31, -20), (-31, -20), (-31, -12)]])
    return Part.Face(Part.Wire([wave.toShape(), *rest.Edges])).extrude(Vector(0, 102, 0))


def random_section(dice):
    """The bar with grooves, bores and ribs along it, at times with something across it, anywhere in space."""
    between = dice.uniform

    def across(width):
        left = between(-14, 10)
        return left, left + between(1, width)

    makers = [
        lambda part: part.cut(slot(across(12), (-17, between(-14, -8)))),
        lambda part: part.cut(slot(across(6), (between(-4, -1), 1))),
        lambda part: part.cut(slot(across(14), (-11, between(-10, -6)))),
        lambda part: part.fuse(box(across(8), (-50, 50), (between(-25, -17), -15))),
        lambda part: part.cut(bore(between(2, 10), between(-9, 9), -9, between(0, 360))),
        lambda part: part.cut(bore(between(2, 10), between(-9, 9), -9, dice.choice([0, 90]))),
        lambda part: part.cut(bore(120, between(-5, 5), between(-75, -72), 90)),
        lambda part: part.common(bore(between(90, 120), 0, -45, 90)),
        lambda part: part.cut(wavy_underside()),
        lambda part: part.cut(rod(between(1, 4), (-31, y := between(-45, 45), -5), (31, y, -5))),
        lambda part: part.cut(Part.makeSphere(2, Vector(between(-9, 9), between(-45, 45), -5))),
        lambda part: part.cut(box(across(12), (between(-20, 20), 51), (-17, -13))),
    ]
    part = BAR
    for make in dice.sample(makers, dice.randint(1, 3)):
        part = make(part)
    if dice.random() < 0.5:
        part.Placement = Placement(Vector(between(-99, 99), 0, 7), Rotation(*(between(-180, 180) for _ in range(3))))
    return part


def random_rows(dice, place):
    """One or two rows along Y, unevenly spaced, of single holes or of pairs that overlap, upright or leaning."""
    points = []
    for middle in dice.choice([[0], [-9, 9], [29]]):
        x, hole = middle + dice.uniform(-3, 3), dice.choice(HOLES)
        direction = dice.choice([Vector(0, 0, -1)] * 3 + [Vector(dice.uniform(-0.3, 0.3), dice.uniform(-0.2, 0.2), -1)])
        cluster = dice.choice([[(0, 0)], [(0, 0)], [(0, 0), (dice.uniform(1, 4), dice.uniform(-2, 2))]])
        for y in range(-40, 41, 20):
            y += dice.choice([0, 0, dice.uniform(-2, 2)])
            points += [(Vector(x + dx, y + dy, 0), direction, hole) for dx, dy in cluster]
    if dice.random() < 0.3:
        dice.shuffle(points)
    return [
        Drilling(identity, place.multVec(point), place.Rotation.multVec(direction).normalize(), hole)
        for identity, (point, direction, hole) in enumerate(points, 1)
    ]
