"""Add to a measured hole what only its history knows, as far as the solid bears it out."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

from ...core.i18n import tr
from ...core.model import DRILL_POINT_ANGLE, Hole, Seat, Thread
from ...core.profile import seats_depth
from ...core.standards.thread_bores import drawn_thread
from ...core.vocabulary import Unit
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..placed import PlacedHole
from ..recognition.describe import entry_side, is_entrance, read_hole
from ..recognition.passages import Passage
from ..recognition.rounding import snap_length
from .claims import MARK, OURS, PART_DESIGN, Claim, Intent
from .drawn_threads import seats_above

# On a curved face, cutting and measuring each search for the rim's lowest point, to about this.
_SAME_DEPTH = 0.01
_SAME_ANGLE = 0.05
_HEAD_SEATS = ("countersink", "counterbore")


def enrich(claim: Claim, units: Unit) -> PlacedHole:
    """The hole of a claimed passage: as measured, with the standard, thread and identity that it was given."""
    passage = claim.passage
    intents = []
    for intent in claim.intents:
        if intent.source == MARK:
            intent = _at_drawn_thread(intent, passage)
        intents.append(intent)
    # A later plain hole only reshapes the one that is there; any other gives it a new purpose.
    purposeful = [intent for intent in intents if intent.has_purpose]
    base = max(reversed(intents), key=_authority)
    tapper = thread = None
    if purposeful and (thread := purposeful[-1].placed.hole.thread):
        tapper = purposeful[-1]
    side = _entry(passage, base, tapper)
    measured = _measure(passage, side, base, units, thread)
    if base.opening is not None and len(passage.steps) == 1 and side == base.side(passage):
        meant = base.placed.hole
        measured = replace(measured, hole=meant, length=meant.depth or measured.length, opening=base.opening)
    hole = _with_geometry(base, intents, passage, side, measured)
    if tapper is not None:
        if tapper.source == MARK:
            hole = _without_drawn_thread(hole, tapper, passage, side)
        hole = _with_thread(hole, tapper, base, passage, side, measured)
        from_behind = [other for other in purposeful if _threads_other_end(other, tapper, passage, measured)]
        if from_behind:
            hole = _with_far_thread(hole, from_behind[-1], passage, measured)
    named = base.placed
    return replace(
        measured, hole=hole, identity=named.identity, feature=named.feature, role=named.role, lineage=named.lineage
    )


def _authority(intent: Intent) -> tuple[bool, bool, bool]:
    """Which intent says most of a hole: ours with a purpose, then ours, then anything that drilled, then a mark."""
    is_ours = intent.source == OURS
    return is_ours and intent.has_purpose, is_ours, intent.source != MARK


def _at_drawn_thread(mark: Intent, passage: Passage) -> Intent:
    """A mark with no depth, on a through hole whose thread is drawn at one end, is that thread."""
    hole = mark.placed.hole
    assert hole.thread is not None
    if hole.thread.depth is not None or len(passage.steps) == 1:
        return mark
    for side in (mark.side(passage), -mark.side(passage)):
        if not is_entrance(passage, side):
            continue
        seen = read_hole(passage, side)
        if drawn := drawn_thread(seen.hole.near_seats, hole.thread):
            hole = replace(hole, thread=replace(hole.thread, depth=drawn.depth))
            return replace(
                mark, placed=replace(mark.placed, position=seen.position, direction=seen.direction, hole=hole)
            )
    return mark


def _without_drawn_thread(hole: Hole, mark: Intent, passage: Passage, side: int) -> Hole:
    """What was read as a counterbore is the marked thread, unless that goes on below it."""
    thread = mark.placed.hole.thread
    assert thread is not None
    drawn = drawn_thread(hole.near_seats, thread)
    depth = _thread_depth(mark, passage, side) if side == mark.side(passage) else None
    if drawn is None or depth is None or depth > drawn.depth + _SAME_DEPTH:
        return hole
    hole = replace(hole, near_seats=seats_above(drawn, hole.near_seats, hole.diameter))
    if other := drawn_thread(hole.far_seats, thread):
        hole = replace(hole, far_seats=seats_above(other, hole.far_seats, hole.diameter))
        return replace(hole, far_thread=replace(thread, depth=other.depth))
    return hole


def _entry(passage: Passage, base: Intent, tapper: Intent | None) -> int:
    thread = tapper.placed.hole.thread if tapper else None
    if tapper and thread and thread.depth is not None:
        side = tapper.side(passage)
    elif base.source != MARK:
        side = base.side(passage)
    else:
        return entry_side(passage)
    return side if is_entrance(passage, side) else -side


def _measure(passage: Passage, side: int, base: Intent, units: Unit, thread: Thread | None) -> PlacedHole:
    """Where a rim lies on several levels, read it the way that the hole was cut."""
    usual = read_hole(passage, side, units, thread=thread)
    if all(abs(passage.end(end).datum - passage.end(end).lowest) < IMPORT_TOLERANCE for end in (side, -side)):
        return usual
    meant = base.placed.hole

    def agreement(placed: PlacedHole) -> int:
        hole = placed.hole
        pairs = [*product(hole.near_seats, meant.near_seats), *product(hole.far_seats, meant.far_seats)]
        seats = sum(_is_seat(seat, other, meant.compensation) for seat, other in pairs)
        return seats + _is_depth(hole.depth, meant.depth)

    return max(usual, read_hole(passage, side, units, True, thread), key=agreement)


def _is_depth(measured: float | None, meant: float | None) -> bool:
    return measured is not None and meant is not None and abs(measured - meant) < _SAME_DEPTH


def _has_form_of(measured: Seat, meant: Seat, compensation: float) -> bool:
    return (
        (measured.kind == "nut-pocket") == (meant.kind == "nut-pocket")
        and abs((measured.angle or 0) - (meant.angle or 0)) < _SAME_ANGLE
        and abs(measured.diameter - compensation - meant.diameter)
        < (2 * _SAME_DEPTH if meant.angle else 2 * IMPORT_TOLERANCE)
    )


def _is_seat(measured: Seat, meant: Seat, compensation: float) -> bool:
    return _has_form_of(measured, meant, compensation) and _is_depth(measured.depth, meant.depth)


def _seats(measured: tuple[Seat, ...], end: int, passage: Passage, intents: list[Intent]) -> tuple[Seat, ...]:
    """The seats of one end: as meant where the solid has them so, and otherwise as measured."""
    meant = []
    for intent in reversed(intents):
        if intent.source == OURS:
            hole = intent.placed.hole
            seats = hole.near_seats if intent.side(passage) == end else hole.far_seats
            meant += [(seat, hole.compensation) for seat in seats]
    seats = tuple(_seat(seat, meant) for seat in measured)
    # A modelled thread may leave nothing of a chamfer that is narrower than itself.
    last = intents[-1]
    hole = last.placed.hole
    own = hole.near_seats if last.side(passage) == end else hole.far_seats
    if last.source == OURS and hole.modelled and hole.thread and own and own[-1].is_cone and len(seats) < len(own):
        seats += own[-1:] * (own[-1].diameter < hole.thread.major + hole.thread_clearance)
    return seats


def _seat(measured: Seat, meant: list[tuple[Seat, float]]) -> Seat:
    for seat, compensation in meant:
        if _is_seat(measured, seat, compensation):
            return replace(seat, bridge=measured.bridge)
    for seat, compensation in meant:
        if _has_form_of(measured, seat, compensation):  # the face has moved since
            plunge = seat.plunge and seat.plunge + measured.depth - seat.depth
            seat = replace(seat, thread=_moved_thread(seat, measured.depth), bridge=measured.bridge)
            return replace(seat, depth=measured.depth, plunge=plunge, min_depth=None, gauge_depth=None)
    return measured


def _moved_thread(seat: Seat, floor: float) -> Thread | None:
    """That of a step whose floor now lies at this depth. It ends as far above the floor as it did."""
    if seat.thread is None or seat.thread.depth is None:
        return seat.thread
    depth = snap_length(seat.thread.depth + floor - seat.depth)
    return replace(seat.thread, depth=depth) if depth > 0 else None


def _with_shape(hole: Hole, found: Hole) -> Hole:
    """A hole as it was meant, with the outline, the taper and the nut trap that the solid shows."""
    trap, meant = found.nut_trap, hole.nut_trap
    if trap is not None and meant is not None and abs(trap.width - hole.compensation - meant.width) < _SAME_DEPTH:
        trap = replace(meant, top=trap.top)
    end = found.taper_end and snap_length(found.taper_end - hole.compensation)
    taper = hole.taper if abs(hole.taper - found.taper) < _SAME_ANGLE else found.taper
    return replace(hole, teardrop=found.teardrop, flat_top=found.flat_top, taper=taper, taper_end=end, nut_trap=trap)


def _with_geometry(base: Intent, intents: list[Intent], passage: Passage, side: int, measured: PlacedHole) -> Hole:
    found, meant = measured.hole, base.placed.hole
    if base.source != OURS:
        return found
    depth, point_angle, one_wall = found.depth, found.point_angle, found.one_wall
    if _is_depth(depth, meant.depth):
        depth = meant.depth
    elif one_wall and side == base.side(passage) and _ends_in_hollow(base, passage, side, measured):
        depth, point_angle, one_wall = meant.depth, meant.point_angle, False
    if abs(point_angle - meant.point_angle) < _SAME_ANGLE or (depth is None and meant.depth is None):
        point_angle = meant.point_angle
    hole = replace(
        _with_shape(meant, found),
        far_thread=meant.far_thread if depth is None else None,
        depth=depth,
        point_angle=point_angle if depth is not None or meant.depth is None else DRILL_POINT_ANGLE,
        one_wall=one_wall,
        near_seats=_seats(found.near_seats, side, passage, intents),
        far_seats=_seats(found.far_seats, -side, passage, intents),
        irregular=found.irregular,
    )
    kept = hole.near_seats if side == base.side(passage) else hole.far_seats
    lost = meant.near is not None and all(not _has_form_of(seat, meant.near, 0.0) for seat in kept)
    if lost and meant.near and meant.thread is None and (meant.near.limits or meant.near.kind in _HEAD_SEATS):
        # Without its seat it is no longer the standard's hole, though the same screw still goes in.
        return replace(hole, kind="plain", size="", standard="", process="", overrides=(), notes=())
    return hole


def _ends_in_hollow(base: Intent, passage: Passage, side: int, measured: PlacedHole) -> bool:
    """Whether a blind hole is as it was cut, with its bottom in another hole or a cavity."""
    depth = base.placed.hole.depth
    if not passage.has_material_beyond(-side):
        return False
    if depth is None or abs(base.depth_of(passage, passage.end(side).centre)) > IMPORT_TOLERANCE:
        return False
    bottom, opening = passage.end(side).datum - side * depth, passage.end(-side)
    if side * (passage.station(-side) - bottom) < -IMPORT_TOLERANCE:
        return False
    return not passage.paths.meets(passage.axis, opening.centre - side * 2 * IMPORT_TOLERANCE, bottom, passage.lining)


def _thread_depth(tapper: Intent, passage: Passage, side: int) -> float | None:
    """From today's face to where the thread was meant to end."""
    hole = tapper.placed.hole
    depth = hole.thread.depth if hole.thread else None
    if depth is None:
        return None
    end = passage.end(side)
    # Ours, and marks, measure from the rim's lowest point; Part Design measures from its sketch.
    removed = tapper.depth_of(passage, end.datum if tapper.source == PART_DESIGN else end.centre)
    return depth if abs(removed) < IMPORT_TOLERANCE else snap_length(depth - removed)


def _with_thread(hole: Hole, tapper: Intent, base: Intent, passage: Passage, side: int, measured: PlacedHole) -> Hole:
    meant = tapper.placed.hole
    assert meant.thread is not None
    depth = _thread_depth(tapper, passage, tapper.side(passage))
    if side != tapper.side(passage):  # its own entrance has been closed since
        if depth is not None and depth < measured.length - IMPORT_TOLERANCE:
            return flagged(_unthreaded(hole), tr("its thread is at the closed end"))
        depth = None
    if depth is not None and depth < seats_depth(hole.near_seats) + IMPORT_TOLERANCE:
        return _unthreaded(hole)
    # A thread that is as long as its through hole keeps its depth only if it was asked for so.
    slack = 0 if meant.depth is None and tapper is base else IMPORT_TOLERANCE
    if hole.depth is not None:
        depth = hole.depth if depth is None else min(depth, hole.depth)
    elif depth is not None and depth > measured.length - slack:
        depth = None
    thread = replace(meant.thread, depth=depth)
    if tapper is base and base.source == OURS:
        return replace(hole, thread=thread, far_thread=None if depth is None else hole.far_thread)
    # The thread is all that is known now: what an earlier feature said of the bore's purpose no longer holds.
    return replace(
        meant,
        diameter=hole.diameter,
        compensation=hole.compensation,
        depth=hole.depth,
        point_angle=hole.point_angle,
        one_wall=hole.one_wall,
        near_seats=hole.near_seats,
        far_seats=hole.far_seats,
        position_tolerance=hole.position_tolerance,
        datums=hole.datums,
        shop_notes=hole.shop_notes,
        irregular=hole.irregular,
        thread=thread,
        far_thread=hole.far_thread,
        teardrop=hole.teardrop,
        flat_top=hole.flat_top,
        taper=hole.taper,
        taper_end=hole.taper_end,
        nut_trap=hole.nut_trap,
    )


def _unthreaded(hole: Hole) -> Hole:
    return replace(hole, thread=None, tap_drill=None, fastener=None, kind="plain", size="", standard="", notes=())


def _threads_other_end(other: Intent, tapper: Intent, passage: Passage, measured: PlacedHole) -> bool:
    if other.placed.hole.thread is None or other.side(passage) == tapper.side(passage):
        return False
    depth = _thread_depth(tapper, passage, tapper.side(passage))
    return depth is not None and depth < measured.length - IMPORT_TOLERANCE


def _with_far_thread(hole: Hole, other: Intent, passage: Passage, measured: PlacedHole) -> Hole:
    """`other` tapped the far end. If it went right through, one thread lies over the other."""
    thread, depth = other.placed.hole.thread, _thread_depth(other, passage, other.side(passage))
    if thread is None or depth is None or depth > measured.length - IMPORT_TOLERANCE or hole.depth is not None:
        return flagged(hole, tr("it is threaded from both ends"))
    return replace(hole, far_thread=replace(thread, depth=depth))


def flagged(hole: Hole, fault: str) -> Hole:
    """The hole, irregular for this reason too."""
    return replace(hole, irregular="; ".join(filter(None, (hole.irregular, fault))))
