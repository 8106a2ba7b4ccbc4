"""The spline that one turn of our own thread flanks is stored as, and how to know it again.

Its first parameter is the angle, and its second the radius. That starts at the bore that the thread was cut in, however
much a clearance or a taper has trimmed off, so the drilled size can be read from any piece of a flank.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

# A turn of such a spline is within 1e-8 of its radius from the true helix.
DEGREE, SPANS = 7, 12
POLES = DEGREE + SPANS


class OwnFlank(NamedTuple):
    """What the spline tells of its thread."""

    drilled: float  # the radius of the bore
    on_bore: Vector  # a point at that radius
    along: Vector  # its axis's direction


def own_flank(surface: Any) -> OwnFlank | None:
    """None for any other surface, and for one of ours that has been scaled."""
    if not isinstance(surface, Part.BSplineSurface):
        return None
    if (surface.UDegree, surface.VDegree, surface.NbUPoles, surface.NbVPoles) != (DEGREE, 1, POLES, 2):
        return None
    first, last = surface.getVKnots()
    start = surface.getPole(1, 1)
    along, across = surface.getPole(POLES, 1) - start, surface.getPole(1, 2) - start
    if first * last <= 0 or abs(across.cross(along).Length - (last - first) * along.Length) >= 1e-6 * along.Length:
        return None
    along.normalize()
    return OwnFlank(first, start, along) if first > 0 else OwnFlank(-last, start + across, along)
