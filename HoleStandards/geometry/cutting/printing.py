"""What a printed hole's tool has besides its half section: a nut trap's channel, and the layers of a stepped bridge."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import Bridge, NutTrap
from ..kernel.frames import Axis, frame_along
from ..kernel.rays import Span
from ..kernel.tolerances import ON_FACE
from ..kernel.vectors import array, vector
from .stock import Stock

# A bridge's strip and square are this much wider than the bore, which would else touch them along lines.
BRIDGE_PLAY = 0.1
_WAYS_TRIED = 24
_OVERRUN = 0.5  # of a channel into the open


class Channel(NamedTuple):
    """The way from a nut trap out of the part."""

    angle: float  # radians from the hole's X
    length: float  # from the axis


def prism(corners: list[tuple[float, float]], top: float, bottom: float) -> Part.Shape:
    """A polygon in X and Y, between two depths."""
    points = [Vector(x, y, top) for x, y in corners]
    return Part.Face(Part.makePolygon([*points, points[0]])).extrude(Vector(0, 0, bottom - top))


def trap_solid(trap: NutTrap, compensation: float, channel: Channel) -> Part.Shape:
    """The back half of a hexagon, which centres the nut, with the channel in front of it."""
    half = (trap.width + compensation) / 2
    corner = 2 * half / math.sqrt(3)
    outline = [
        (channel.length, half),
        (-corner / 2, half),
        (-corner, 0.0),
        (-corner / 2, -half),
        (channel.length, -half),
    ]
    solid = prism(outline, trap.top, trap.top + trap.height + compensation)
    return solid.rotated(Vector(), Vector(0, 0, 1), math.degrees(channel.angle))


def bridge_solids(bridge: Bridge, bore: float, pocket: Part.Shape, floor: float, onward: int) -> list[Part.Shape]:
    """A strip across the pocket, and then a square. `onward` is the sign of the way from its floor to the bore."""
    half, reach = (bore + BRIDGE_PLAY) / 2, pocket.BoundBox.DiagonalLength
    strip = prism(_rectangle(reach, half), floor, floor + onward * bridge.layer)
    # Neither may reach beyond the pocket's own walls.
    pocket_floor = min(pocket.Faces, key=lambda face: abs(face.CenterOfMass.z - floor))
    across = pocket_floor.extrude(Vector(0, 0, onward * bridge.height))
    square = prism(_rectangle(half, half), floor + onward * bridge.layer, floor + onward * bridge.height)
    return [strip.common(across), square.common(across)]


def _rectangle(x: float, y: float) -> list[tuple[float, float]]:
    return [(x, y), (-x, y), (-x, -y), (x, -y)]


def channel_of(stock: Stock, axis: Axis, trap: NutTrap, toward: Vector | None, beside: float) -> Channel | None:
    """Toward a side, or the nearest. `beside` is outside any bore that is there. None if the trap is in no material."""
    middle = axis.moved(trap.top + trap.height / 2)
    angle = _nearest_side(stock, middle, beside) if toward is None else axis.angle_toward(array(toward))
    if angle is None:
        return None
    way = axis.turned(angle).frame
    sideways, depths = np.linspace(-0.5, 0.5, 5) * trap.width, np.array([-0.45, 0.0, 0.45]) * trap.height
    origins = middle.origin + (sideways[:, None, None] * way[1] + depths[:, None] * way[2]).reshape(-1, 3)
    lines = [_ahead(line, beside) for line in stock.spans(Axis(middle.origin, frame_along(way[0])), origins)]
    if not any(line and line[0].start < beside for line in lines):
        return None
    exit_at = max(line[0].end for line in lines if line and line[0].start < beside)
    next_wall = min((span.start for line in lines for span in line if span.start > exit_at), default=math.inf)
    return Channel(angle, max(exit_at + min(_OVERRUN, (next_wall - exit_at) / 2), trap.width))


def no_room_for_trap(point: str) -> HoleError:
    """The error for a trap that does not lie within the wall."""
    message = tr("The nut trap of the hole at {point} is not within the part. Put it nearer to the face.")
    return HoleError(message.format(point=point), "nut_trap")


def _ahead(line: list[Span], beside: float) -> list[Span]:
    return [span for span in line if span.end > beside + ON_FACE]


def _nearest_side(stock: Stock, middle: Axis, beside: float) -> float | None:
    """Square to the face that is nearest, of those with no more of the part beyond them if there are any."""
    ways_out = []
    for index in range(_WAYS_TRIED):
        way = middle.turned(index * math.tau / _WAYS_TRIED).frame[0]
        line = _ahead(stock.spans(Axis(middle.origin, frame_along(way)), middle.origin[None])[0], beside)
        if line and line[0].start < beside:
            ways_out.append((len(line) > 1, round(line[0].end, 6), index, line[0].exit, way))
    if not ways_out:
        return None
    _, distance, _, face, way = min(ways_out, key=lambda each: each[:3])
    normal = array(stock.patches[face].normal_at(vector(middle.origin + distance * way)))
    is_square = normal @ way > math.cos(math.tau / _WAYS_TRIED)
    return middle.angle_toward(normal if is_square else way)
