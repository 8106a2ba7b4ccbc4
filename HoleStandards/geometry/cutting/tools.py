"""The solids that the boolean subtracts, built round the Z axis with depth along +Z."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import Part
from FreeCAD import Vector

from ...core import profile
from ...core.model import Hole
from ...core.profile import Segment

HEXAGON_CORNER = 2 / math.sqrt(3)


@dataclass(frozen=True)
class Form:
    """A tool's shape, wherever it stands. Depth 0 is the near datum."""

    hole: Hole
    length: float = 0.0  # to the far datum; unused by a blind hole
    lead_in: float = 0.0  # how far the tool reaches above the near datum
    lead_out: float = 0.0  # and beyond the far one

    def segments(self) -> list[Segment]:
        """The wall from top to bottom, with the reach at both ends."""
        wall = profile.wall_segments(self.hole, self.length)
        if self.lead_in:
            wall[:1] = _extended(wall[0], -self.lead_in, "near-mouth")
        if self.lead_out:
            wall[-1:] = [_flipped(part) for part in _extended(_flipped(wall[-1]), self.lead_out, "far-mouth")[::-1]]
        return [segment for segment in wall if math.dist(segment.start, segment.end) > 1e-9]


def is_hexagonal(segment: Segment) -> bool:
    return "nut-pocket" in segment.role and not segment.role.endswith("-floor")


def solid(form: Form) -> Part.Shape:
    segments = form.segments()
    corners = [segments[0].start, *(segment.end for segment in segments)]
    prisms = [hexagonal_prism(segment) for segment in segments if is_hexagonal(segment)]
    if not prisms:
        return _revolved(corners)
    # A round tool as wide as the flats would touch them along lines, so the round steps are built apart.
    steps = [
        _revolved([segment.start, segment.end])
        for segment in segments
        if not is_hexagonal(segment) and segment.start[1] != segment.end[1]
    ]
    return prisms[0].fuse([*prisms[1:], *steps]).Solids[0]


def hexagonal_prism(segment: Segment) -> Part.Shape:
    (radius, top), (_, bottom) = segment.start, segment.end
    return Part.Face(hexagon(radius, top)).extrude(Vector(0, 0, bottom - top))


def hexagon(radius: float, depth: float) -> Part.Wire:
    """`radius` is to the flats; the first corner lies on X."""
    reach = radius * HEXAGON_CORNER
    angles = [math.radians(60 * (corner % 6)) for corner in range(7)]
    return Part.makePolygon([Vector(reach * math.cos(angle), reach * math.sin(angle), depth) for angle in angles])


def _revolved(corners: list[profile.Point]) -> Part.Shape:
    outline = [(0.0, corners[0][1]), *corners]
    if corners[-1][0] > 0:
        outline.append((0.0, corners[-1][1]))
    section = Part.Face(Part.makePolygon([Vector(radius, 0, depth) for radius, depth in [*outline, outline[0]]]))
    return section.revolve(Vector(), Vector(0, 0, 1), 360)


def _extended(outermost: Segment, reach: float, role: str) -> list[Segment]:
    """A straight wall grows longer; a cone gets a straight mouth over its rim."""
    radius, depth = outermost.start
    start = (radius, depth + reach)
    if outermost.end[0] == radius:
        return [replace(outermost, start=start)]
    return [Segment(role, start, outermost.start), outermost]


def _flipped(segment: Segment) -> Segment:
    return Segment(segment.role, segment.end, segment.start)
