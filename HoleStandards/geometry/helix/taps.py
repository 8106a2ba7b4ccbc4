"""The boolean for the helices that cannot be stitched: a tap for each, and a check of what they took."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np
import Part

from ... import compat
from ...core.errors import HoleError
from ...core.helix.groove import Groove, with_lead_ins
from ...core.i18n import tr
from ...core.profile import Point
from ..cutting.boolean.cutters import OCC_ERRORS, origins, tagged
from ..cutting.boolean.soundness import is_tight, is_whole
from ..cutting.stock import Stock
from ..kernel.frames import Axis
from ..kernel.tolerances import TOLERANCE
from .bores import Bore, BoredSolid, Descent
from .wall import PHASES, tool_of

# In mm. A boolean's tool shaves this off the bore, so that no face of it lies on a face of the part.
OVERCUT = 0.004
_SHORT_OF = 0.06  # in radii, of material that lies ahead
_RAYS = 0.3 + np.arange(24) * math.tau / 24
# How far a boolean's result may be from the volume that rays foretell.
_VOLUME_DOUBT = 0.3


def helix_failure() -> HoleError:
    """The error for a helix that no try could cut."""
    message = tr(
        "The helix could not be cut as a sound solid. That happens where it just grazes a face or another hole. "
        "Move the hole a little, change the thread's clearance, or leave the helix out."
    )
    return HoleError(message, "modelled")


def subtracted(part: BoredSolid, bores: list[Bore]) -> tuple[Part.Shape, Descent]:
    """The solid less the taps of these bores. Each try has their threads turned another way."""
    by_hole: dict[tuple[int, Groove], list[Bore]] = {}
    for bore in bores:
        for groove in bore.grooves:
            by_hole.setdefault((bore.tapping.identity, groove), []).append(bore)
    taps = [_tap(part.stock, groove, own) for (_, groove), own in by_hole.items()]
    expected, loose = sum(tap.volume for tap in taps), None
    for attempt in range(len(PHASES)):
        built = cache(tool_of)
        tools = [tap.axis.carry(built(tap.profile, (tap.groove,), tap.turn_at, attempt)) for tap in taps]
        *_, stock = tagged([*tools, part.solid.copy()])
        try:
            results = stock.cut(tools).Solids
        except (*OCC_ERRORS, ValueError):
            continue
        bare = [compat.without_element_names(result).Solids[0] for result in results]
        if len(bare) != 1 or not is_whole(part.solid, bare):
            continue
        removed = part.solid.Volume - bare[0].Volume
        if abs(removed - expected) > _VOLUME_DOUBT * expected + 2e-4 * part.solid.Volume:
            continue
        traced = origins(results[0]).items()
        found = bare[0], {element: number for element, (shape, number) in traced if shape == len(tools)}
        if is_tight(part.solid, bare):
            return found
        loose = loose or found
    if loose is None:
        raise helix_failure()
    return loose


class _Tap(NamedTuple):
    """A boolean's tool for one thread."""

    axis: Axis
    profile: tuple[Point, ...]
    groove: Groove
    turn_at: float
    volume: float  # that it should remove


def _tap(stock: Stock, groove: Groove, bores: list[Bore]) -> _Tap:
    """It reaches into the air at both ends, as far as lines along the thread's root find the wall to go."""
    axis = bores[0].tapping.axis
    top = max(min(bore.top for bore in bores), groove.span[0])
    bottom = min(max(bore.bottom for bore in bores), groove.span[1])
    wide = max(groove.lead_in_at(top), groove.lead_in_at(bottom))
    spans = [span for line in stock.spans(axis, axis.around(wide, _RAYS)) for span in line]
    walls = [span for span in spans if span.end > top and span.start < bottom]
    starts, ends = [span.start for span in walls], [span.end for span in walls]
    first, last = max(min([top, *starts]), top - wide), min(max([bottom, *ends]), bottom + wide)
    is_flat = (
        sum(abs(start - top) < TOLERANCE for start in starts) == len(_RAYS),
        sum(abs(end - bottom) < TOLERANCE for end in ends) == len(_RAYS),
    )
    gaps = [first - span.end for span in spans if span.end < first]
    gaps += [span.start - last for span in spans if span.start > last]
    beyond = min([0.3 * groove.pitch, *(gap / 2 for gap in gaps)])

    groove, middle = replace(groove, overcut=OVERCUT), (top + bottom) / 2
    outline = with_lead_ins([(groove.drilled, first), (groove.drilled, last)], groove, is_flat)
    profile = _profile(outline, groove, beyond, _free_length(stock, axis, groove.drilled, middle))
    volume = _groove_volume(stock, axis, groove, profile[0][1], profile[-1][1])
    volume += sum(math.pi * wide * (wide - groove.drilled) ** 2 / 2 for radius, _ in outline if radius > groove.drilled)
    return _Tap(axis, profile, groove, round(middle, 6), volume)


def _free_length(stock: Stock, axis: Axis, radius: float, middle: float) -> tuple[float, float]:
    """Between which depths the bore is open. A tap must not drill on, as into the far wall of a cross hole."""
    origins = axis.around(np.resize((0.99, 0.6, 0.99, 0.0), len(_RAYS)) * radius, _RAYS)
    ahead = [span for line in stock.spans(axis, origins) for span in line]
    highest = max([-math.inf, *(span.end for span in ahead if span.end < middle)])
    lowest = min([math.inf, *(span.start for span in ahead if span.start > middle)])
    return highest + _SHORT_OF * radius, lowest - _SHORT_OF * radius


def _profile(outline: list[Point], groove: Groove, beyond: float, free: tuple[float, float]) -> tuple[Point, ...]:
    """The tap's core, from the outline of the bore and its lead-ins."""
    profile = [(groove.core if radius == groove.drilled else radius, depth) for radius, depth in outline]
    for end, inner, way, closed in ((0, 1, -1, groove.span[0]), (-1, -2, 1, groove.span[1])):
        radius, depth = profile[end]
        if radius > groove.core:
            profile[inner] = groove.core, outline[inner][1] - way * OVERCUT
            profile[end] = radius + beyond, depth + way * beyond
        elif way * closed <= way * depth:
            profile[end] = radius, closed
        else:
            profile[end] = radius, min(max(depth + way * beyond, free[0]), free[1])
    return tuple((round(radius, 9), round(depth, 9)) for radius, depth in profile)


def _groove_volume(stock: Stock, axis: Axis, groove: Groove, first: float, last: float) -> float:
    """As lines half way up its flanks find the material."""
    low, high = max(first, groove.top - groove.top_run_out / 2), min(last, groove.bottom + groove.bottom_run_out / 2)
    volume = 0.0
    for line in stock.spans(axis, axis.around((groove.drilled + groove.root_at(low)) / 2, _RAYS)):
        for start, end in ((max(span.start, low), min(span.end, high)) for span in line):
            if end > start:
                volume += groove.section_at((start + end) / 2) * (end - start) / len(_RAYS)
    return volume
