"""Threads from their standards' own figures, to hold the modelled ones against."""

import math
from typing import NamedTuple

import MeshPart
import Part
from FreeCAD import Vector

from HoleStandards import api, core

from .parts import solid


class Form(NamedTuple):
    """In pitches. The figures are those of ISO 68-1, ASME B1.20.1 and BS 84."""

    half_angle: float
    depth: float
    flat: float  # at the major diameter
    radius: float = 0.0  # of a screw's crest and root


def form_of(thread):
    if "NPT" in thread.designation:
        return Form(30, 0.8, 0.038)
    if thread.designation[0] in "GR" or "BS" in thread.designation:
        return Form(27.5, 0.640327, 1 / 6, 0.137329)
    return Form(30, 0.541266, 1 / 8)


def groove_volume(thread, bore, top, bottom, clearance=0.0):
    """Outside the bore, between two depths: the groove's width is summed over thin rings."""
    form, pitch, total, steps = form_of(thread), thread.pitch, 0.0, 200
    slope = math.tan(math.radians(form.half_angle))
    for slab in range(20):
        root = (thread.major + clearance - thread.taper * (top + (bottom - top) * (slab + 0.5) / 20)) / 2
        crest = root - (form.depth - form.radius * (1 - math.sin(math.radians(form.half_angle)))) * pitch
        crest = max(crest, (bore + (0 if thread.taper else clearance)) / 2)
        area = math.pi * (crest**2 - bore**2 / 4)
        for ring in range(steps if root > crest else 0):
            radius = crest + (root - crest) * (ring + 0.5) / steps
            area += math.tau * radius * (root - crest) / steps * (form.flat + 2 * slope * (root - radius) / pitch)
        total += area * (bottom - top) / 20
    return total


def screw_radius(thread, depth, offset):
    """Of the basic screw, so far along the axis from the middle of a crest."""
    form, pitch = form_of(thread), thread.pitch
    signed = (offset / pitch + 0.5) % 1 - 0.5
    along, major = abs(signed), thread.major / 2 - thread.taper * depth / 2
    angle = math.radians(form.half_angle)
    below = (along - form.flat / 2) / math.tan(angle)
    if along < form.radius * math.cos(angle):
        below = form.radius - math.sqrt(form.radius**2 - along**2)
    elif 0.5 - along < form.radius * math.cos(angle):
        below = form.depth - form.radius + math.sqrt(form.radius**2 - (0.5 - along) ** 2)
    # A taper thread's flanks are square to its axis, and its crest and root follow the cone.
    below -= thread.taper * signed / 2
    return major - pitch * min(max(below, 0.0), form.depth)


def collisions(shape, thread, left_hand, top, bottom, grow=-0.002, count=30):
    """How many points of a screw lie in a plate that is drilled down Z, when it is turned to suit the groove."""
    middle, pitch = (top + bottom) / 2, thread.pitch
    probe = thread.major / 2 - thread.taper * middle / 2 - 0.2 * pitch
    line = Part.makeLine(Vector(probe, 0, -middle + pitch), Vector(probe, 0, -middle - pitch))
    gap = max(line.cut(shape).Edges, key=lambda edge: edge.Length)
    crest = -gap.CenterOfMass.z
    inside = 0
    for index in range(count):
        angle, depth = index * 2.39996, top + (bottom - top) * (index * 0.618034 % 1)
        # Going down and clockwise as seen from above is a right hand.
        offset = depth - crest - pitch * angle / math.tau * (1 if left_hand else -1)
        radius = screw_radius(thread, depth, offset) + grow
        inside += _is_in_the_wall(shape, Vector(radius * math.cos(angle), radius * math.sin(angle), -depth))
    return inside


def _is_in_the_wall(shape, point):
    """By the nearest face where there is one, since `isInside` errs now and then so close to a spline."""
    near = [face for face in shape.Faces if face.BoundBox.ZMin - 0.5 < point.z < face.BoundBox.ZMax + 0.5]
    _, ((nearest, _), *_), ((kind, index, parameters, *_), *_) = Part.Compound(near).distToShape(Part.Vertex(point))
    if kind != "Face":
        return shape.isInside(point, 1e-6, False)
    return near[index].normalAt(*parameters).dot(point - nearest) < 0


def is_watertight(shape):
    mesh = MeshPart.meshFromShape(shape.copy(), LinearDeflection=0.05, AngularDeflection=0.5)
    return mesh.isSolid() and not mesh.hasNonManifolds()


def block(thickness, side=60):
    """Its top is at z = 0, round the origin."""
    return Part.makeBox(side, side, thickness, Vector(-side / 2, -side / 2, -thickness))


def drill(doc, shape, kind, size, at=((0, 0, 0),), **options):
    part, point = solid(doc, shape), Part.Vertex(Vector(*at[0]))
    nearest = min(range(len(shape.Faces)), key=lambda index: shape.Faces[index].distToShape(point)[0])
    feature = api.make_holes(part, f"Face{nearest + 1}", kind, size, at=list(at), **options)
    doc.recompute()
    return feature


def callouts(obj):
    return sorted(core.callout(placed.hole) for placed in api.find_holes(obj))


def has_helix(shape):
    return any(isinstance(face.Surface, Part.BSplineSurface) for face in shape.Faces)
