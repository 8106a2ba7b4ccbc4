"""The tool that a Part Design pattern subtracts for each copy of a hole with a helix."""

from __future__ import annotations

import math
from dataclasses import replace

import Part

from ...core.helix.groove import LEAD_IN, grooves_of, with_lead_ins
from ...core.model import Hole
from ...core.profile import Point
from ..cutting import tools
from ..cutting.tools import Form
from .taps import OVERCUT
from .wall import tool_of


def threaded_tools(form: Form, hole: Hole, length: float, deepest: float) -> list[Part.Shape]:
    """In the place of `tools.solids`. The hole is `length` long here, and the part goes on to the depth `deepest`."""
    grooves, segments = grooves_of(hole, length), form.segments()
    goes_on = form.bottom > length + 1e-6 and hole.depth is None
    ends_flat = abs(deepest - length) < 1e-6 or not goes_on
    if goes_on:
        # A copy may come to a thicker place. Beyond the part's own extent, the tool is a bare drill.
        last = length - LEAD_IN * grooves[0].pitch / 2 if ends_flat else deepest + grooves[0].pitch
        grooves = [
            replace(each, bottom=last, bottom_run_out=LEAD_IN * each.pitch / 4) if math.isinf(each.bottom) else each
            for each in grooves
        ]
    if not tools.is_turned(form.hole) or any(map(tools.is_hexagonal, segments)):
        taps = [replace(groove, overcut=OVERCUT) for groove in grooves]
        spans = [(max(tap.span[0], -form.lead_in), min(tap.span[1], form.bottom)) for tap in taps]
        first, *others = tools.solids(form) + [
            tool_of([(tap.core, top), (tap.core, bottom)], [tap], length / 2)
            for tap, (top, bottom) in zip(taps, spans, strict=True)
        ]
        return list(first.fuse(others).Solids)

    profile: list[Point] = [segments[0].start, *(segment.end for segment in segments)]
    tail: list[Point] = []
    if goes_on and ends_flat and not hole.far_seats:
        end = profile[-1][0], length
        tail, profile = [end, profile[-1]], [*profile[:-1], end]
    for groove in grooves_of(hole, length):
        profile = with_lead_ins(profile, groove, (not form.lead_in, hole.depth is None and ends_flat))
    if tail and profile[-1] == tail[0]:
        # The wall is too thin for a lead-in, so the thread has to come out through the face.
        profile, tail = profile[:-1], tail[1:]
        grooves = [
            replace(each, bottom=each.bottom + each.pitch) if each.bottom > length / 2 else each for each in grooves
        ]
    return [tool_of(profile + tail, grooves, math.inf if hole.depth is not None else length / 2)]
