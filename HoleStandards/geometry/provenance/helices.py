"""What a modelled thread says of its hole: which thread it is, unless the history says so, and whether they agree."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import Part
from FreeCAD import Vector

from ...core.helix.naming import thread_of_helix
from ...core.i18n import tr
from ...core.model import Hole, Thread
from ...core.profile import threaded_lengths
from ...core.quantities import short
from ...core.rules.threaded_holes import threaded
from ..helix.plain import Plain
from ..helix.reading import Helix
from ..kernel.tolerances import IMPORT_PARALLEL, IMPORT_TOLERANCE
from ..kernel.vectors import as_array, vector
from ..placed import PlacedHole
from ..recognise import Recognition, recognition_of
from ..solid_copies import originals_in
from .claims import MARK, Intent
from .enrich import flagged


def plain_of(shape: Part.Shape) -> Plain | None:
    """None if it has no helix. Copies of one solid are searched once."""
    if shape.isNull():
        return None
    whole = recognition_of(shape)
    return whole.plain if any(original.plain.helices for original in originals_in(shape)) else None


def plain_shape(shape: Part.Shape) -> Part.Shape:
    """Without its helices."""
    plain = plain_of(shape)
    return plain.shape if plain and plain.differs else shape


def plain_reading(shape: Part.Shape) -> Recognition:
    """Of the shape without its helices. Its names are those of that shape."""
    return recognition_of(plain_shape(shape))


def with_helices(plain: Plain, intents: list[Intent]) -> list[Intent]:
    """The intents, after those of the helices that none of them accounts for."""
    known = [intent.placed for intent in intents if intent.placed.hole.is_threaded and not intent.is_filled]
    found: list[Intent] = []
    for helix, along in zip(plain.helices, _in_line(plain.helices, known), strict=True):
        if not any(_is_cut_in(helix, known[row]) for row in along):
            found += filter(None, (_intent(helix, *span) for span in helix.spans))
    # Where a cross hole parts a thread, the piece that ends has the last word.
    found.sort(key=lambda intent: bool(intent.placed.hole.thread and intent.placed.hole.thread.depth))
    return found + intents


def held_to_helices(plain: Plain, holes: list[PlacedHole]) -> list[PlacedHole]:
    """A hole is irregular if its helix is no thread that can be named, or another than its history says."""
    holes = list(holes)
    for helix, along in zip(plain.helices, _in_line(plain.helices, holes), strict=True):
        for row in along:
            placed = holes[row]
            fault = _disagreement(helix, placed.hole) if _is_cut_in(helix, placed) else ""
            if fault not in placed.hole.irregular:
                holes[row] = replace(placed, hole=flagged(placed.hole, fault))
    return holes


def _in_line(helices: list[Helix], holes: list[PlacedHole]) -> list[list[int]]:
    """For each helix, the places of the holes on its axis."""
    positions = as_array([placed.position for placed in holes]).reshape(-1, 3)
    directions = as_array([placed.direction for placed in holes]).reshape(-1, 3)
    found = []
    for helix in helices:
        across = helix.axis.frame[:2].T
        is_on_axis = np.linalg.norm((positions - helix.axis.origin) @ across, axis=1) < 5 * IMPORT_TOLERANCE
        is_parallel = np.linalg.norm(directions @ across, axis=1) < 5 * IMPORT_PARALLEL
        found.append(np.flatnonzero(is_on_axis & is_parallel).tolist())
    return found


def _is_cut_in(helix: Helix, placed: PlacedHole) -> bool:
    """For a hole on its axis."""
    start, end = (vector(helix.axis.at(helix.profile[index][1])) for index in (0, -1))
    top, bottom = sorted((point - placed.position).dot(placed.direction) for point in (start, end))
    length = placed.length or placed.hole.depth or math.inf
    return bool(min(bottom, length) - max(top, 0.0) > min(helix.pitch, (bottom - top) / 2))


def _thread(helix: Helix, mouth: float) -> Thread | None:
    if helix.starts > 1:
        return None
    root = 2 * helix.root.radius((0, mouth))
    return thread_of_helix(root, helix.pitch, helix.flank_angle, bool(helix.root.by_depth), helix.left_hand)


def _intent(helix: Helix, top: float, bottom: float) -> Intent | None:
    first, last = helix.profile[0][1], helix.profile[-1][1]
    is_from_below = helix.root.by_depth > 0 or (math.isinf(bottom) and math.isfinite(top))
    start, end, way = (last, top, -1) if is_from_below else (first, bottom, 1)
    thread = _thread(helix, start)
    if thread is None:
        return None
    thread = replace(thread, depth=round(abs(end - start), 2) if math.isfinite(end) else None)
    hole = threaded(Hole(round(2 * helix.bore.radius((0, start)), 6)), thread)
    direction: Vector = vector(helix.axis.along * way)
    return Intent(PlacedHole(vector(helix.axis.at(start)), direction, hole), MARK, last - first)


def _disagreement(helix: Helix, hole: Hole) -> str:
    threads = [each.thread for each in threaded_lengths(hole, 0.0)]
    if not threads:
        text = tr("it has a modelled thread of ⌀{major} with a pitch of {pitch}, which is in no table")
        if helix.starts > 1:
            text = tr("it has a modelled thread of ⌀{major} with a pitch of {pitch} and {starts} starts")
        text = text.format(major=short(2 * helix.root.base, 2), pitch=short(helix.pitch, 3), starts=helix.starts)
        return text + ", " + tr("left hand") if helix.left_hand else text
    alike = [thread for thread in threads if abs(thread.pitch - helix.pitch) < 0.01 * helix.pitch]
    if not alike:
        return tr("its modelled helix has a pitch of {pitch}").format(pitch=short(helix.pitch, 3))
    if all(thread.left_hand != helix.left_hand for thread in alike):
        return tr("its modelled helix has the other hand, as a mirrored copy's has")
    return ""
