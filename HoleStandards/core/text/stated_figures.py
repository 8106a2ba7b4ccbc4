"""How firmly a callout states a figure: with limits, as a minimum, or for reference only."""

from __future__ import annotations

import math

from ..checks.purpose import grips_the_fastener, passes_the_screw
from ..errors import HoleError
from ..model import DRILL_POINT_ANGLE, INCH, Hole, Limits, Seat
from ..quantities import settled
from ..standards.bundled import bundled_sizes
from ..standards.fits import fit_limits
from ..standards.threads import run_out

# MAP 1753's class for a hole under a position frame. Its band is no wider than that of ISO 2768-m.
_CLASS_UNDER_FRAME = "H13"
# A counterbore with less than this over its head has nothing to give to a general tolerance.
_LEAST_ALLOWANCE = 0.1
_SAME_DEPTH = 0.001


def needs_least_size(hole: Hole) -> bool:
    """Whether a frame at maximum material takes the bore for the smallest, and nothing says that it is."""
    is_loose = hole.thread is None and not grips_the_fastener(hole)
    return hole.position_tolerance is not None and hole.limits is None and is_loose


def plus_only_limits(hole: Hole) -> Limits | None:
    """From the bore upward, in round figures of the hole's own unit. None beyond the sizes of ISO 286."""
    try:
        low, high = fit_limits(hole.diameter, _CLASS_UNDER_FRAME)
    except HoleError:
        return None
    if hole.units == "mm":
        return low, high
    least = math.ceil(round(low / INCH * 10_000, 2)) / 10_000
    band = math.floor((high - low) / INCH * 1000) / 1000
    return settled(least * INCH), settled((least + band) * INCH)


def least_depth(hole: Hole, seat: Seat) -> float | None:
    """The seat's depth as a MIN: the standard's, or its own where it only just takes the head."""
    if seat.min_depth is not None or seat.kind != "counterbore":
        return seat.min_depth
    for height in _head_heights(hole):
        if -_SAME_DEPTH < seat.depth - height < _LEAST_ALLOWANCE - _SAME_DEPTH:
            return seat.depth
    return None


def _head_heights(hole: Hole) -> list[float]:
    """Of its own screw, and of the socket cap that a far counterbore is made for."""
    if hole.fastener is None or not passes_the_screw(hole):
        return []
    heights = [hole.fastener.room_height]
    for cap in bundled_sizes("socket-cap").get(hole.size, ()):
        heights.append(cap.needed("head_height") + (hole.fastener.washer_thickness or 0.0))
    return list(filter(None, heights))


def is_mere_tap_drill(hole: Hole) -> bool:
    """Whether the bore is only a means to the thread. One that was chosen, or that has limits, is a size to hold."""
    is_chosen = hole.limits is not None or "diameter" in hole.overrides
    # A forming tap's drill decides how much thread there is, and the model has that bore.
    return hole.thread is not None and not hole.thread.forming and not is_chosen


def is_mere_run_out(hole: Hole) -> bool:
    """Whether a blind hole is just as much deeper than its thread as the tap needs."""
    if hole.depth is None or hole.thread is None or hole.thread.depth is None:
        return False
    extra, _ = run_out(hole.thread.pitch)
    return abs(hole.depth - hole.thread.depth - extra) < _SAME_DEPTH and hole.point_angle == DRILL_POINT_ANGLE
