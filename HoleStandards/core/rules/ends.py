"""How a hole and its thread end: through, at the first wall, or blind."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import DRILL_POINT_ANGLE, FLAT_BOTTOM, Hole, Note, Seat
from ..profile import bore_end_diameter, cone_height, seats_depth
from ..quantities import DIAMETER_RANGE, in_message, least_in_message, settled
from ..standards.designations import is_pipe
from ..standards.figures import Figures
from ..standards.threads import run_out
from ..vocabulary import Unit
from .request import Request

_PIPE_TURNS = 8
_LEAST_BORE = 0.001  # of length, below the seats


def with_end(hole: Hole, request: Request) -> Hole:
    """A depth that the kind's rule has set is its default, measured from the spotface if there is one."""
    given = request.given
    has_two_threads = "far_thread_depth" in given
    deep = hole.depth is not None or "depth" in given or ("thread_depth" in given and not has_two_threads)
    end = given.get("end", "blind" if deep else "through")
    if end == "blind":
        hole = _blind(hole, request)
    else:
        refuse_blind_options(request)
        hole = replace(hole, depth=None, one_wall=end == "next")
        if hole.thread:
            hole = replace(hole, thread=replace(hole.thread, depth=given.get("thread_depth")))
        if has_two_threads:
            hole = _with_far_thread(hole, given["far_thread_depth"])
    return _with_checked_thread(hole, request)


def refuse_blind_options(request: Request) -> None:
    """For a hole that is not blind."""
    for option in ("depth", "point_angle", "flat_bottom"):
        if option in request.given:
            message = tr("{option} applies only to a blind hole. Leave it out, or make the hole blind.")
            raise HoleError(message.format(option=option), option)


def no_depth() -> HoleError:
    """The error for a blind hole whose depth follows from nothing."""
    return HoleError(tr("A blind hole needs a depth."), "depth")


def check_thread_below(seats: tuple[Seat, ...], depth: float, field: str, units: Unit = "mm") -> None:
    """Refuse a thread that the seats of its end would take away."""
    if depth <= seats_depth(seats):
        message = tr("The thread ends inside the seat. Make it deeper than {needed}.")
        raise HoleError(message.format(needed=least_in_message(seats_depth(seats), units)), field)


def usual_depth(hole: Hole) -> float:
    """To start a blind hole or its thread with: two diameters, or for a pipe the length that its taper seals in."""
    depth = 2 * (hole.thread.major if hole.thread else hole.diameter)
    if hole.thread and is_pipe(hole.thread.designation):
        # A G thread has no such length of its own, and takes that of the Rc thread of its size.
        row = Figures().first("pipe", hole.thread.designation.replace("G", "Rc"))
        depth = (row and row.length("thread_length")) or _PIPE_TURNS * hole.thread.pitch
    return seats_depth(hole.near_seats) + depth


def _with_far_thread(hole: Hole, depth: float) -> Hole:
    """The near thread is as deep, unless it has a depth of its own."""
    assert hole.thread is not None
    check_thread_below(hole.far_seats, depth, "far_thread_depth", hole.units)
    near = replace(hole.thread, depth=hole.thread.depth or depth)
    return replace(hole, thread=near, far_thread=replace(hole.thread, depth=depth))


def _blind(hole: Hole, request: Request) -> Hole:
    given = request.given
    if "far_thread_depth" in given:
        message = tr("A blind hole has no far end to tap. Make it a through hole, or leave the far thread out.")
        raise HoleError(message, "far_thread_depth")
    if hole.far_seats:
        message = tr("A blind hole has no far side for a seat. Make it a through hole, or leave the seat out.")
        raise HoleError(message, next(name for name in ("far_seat", "far_steps", "nut_pocket") if name in given))
    if "flat_bottom" in given and given.get("point_angle", FLAT_BOTTOM) != FLAT_BOTTOM:
        raise HoleError(tr("A flat bottom has no drill point. Leave one of them out."), "point_angle")
    spotface = _spotface_depth(hole)
    depth = given.get("depth")
    if depth is None and hole.depth is not None:
        depth = settled(hole.depth + spotface)
    if hole.thread and (depth or "thread_depth" in given):
        hole, depth = _with_run_out(hole, depth, given.get("thread_depth"))
    if depth is None:
        raise no_depth()
    needed = seats_depth(hole.near_seats)
    if depth < needed + _LEAST_BORE:
        message = tr("The hole is {depth} deep, but its seat needs {needed}. Make it deeper than that.")
        raise _refusal(message, "depth", hole, depth=depth, needed=needed)
    if hole.fastener and hole.fastener.length and depth < hole.fastener.length + spotface - 1e-9:
        message = tr("The hole is {depth} deep, but the insert needs at least {needed}.")
        raise _refusal(message, "depth", hole, depth=depth, needed=hole.fastener.length + spotface)
    angle = FLAT_BOTTOM if "flat_bottom" in given else given.get("point_angle", DRILL_POINT_ANGLE)
    hole = replace(hole, depth=depth, point_angle=angle)
    return with_taper_end(hole, depth)


def with_taper_end(hole: Hole, thickness: float) -> Hole:
    """A tapered bore, with the diameter that it ends at in a wall of this thickness."""
    if not hole.taper:
        return hole
    end = bore_end_diameter(hole, thickness)
    if end < DIAMETER_RANGE[0]:
        message = tr("The taper closes {depth} below the face, before the hole ends. Make it wider or less steep.")
        closes = seats_depth(hole.near_seats) + cone_height(hole.diameter, 0, hole.taper)
        raise _refusal(message, "taper", hole, depth=closes)
    return replace(hole, taper_end=settled(end))


def _spotface_depth(hole: Hole) -> float:
    return sum(seat.depth for seat in hole.near_seats if seat.kind == "spotface")


def _with_run_out(hole: Hole, depth: float | None, thread_depth: float | None) -> tuple[Hole, float]:
    """Either depth gives the other."""
    assert hole.thread is not None
    extra, note = run_out(hole.thread.pitch)
    notes = [note]
    if thread_depth is None:
        assert depth is not None
        thread_depth = settled(depth - extra)
        needed = extra + seats_depth(hole.near_seats)
        if depth < needed + _LEAST_BORE:
            message = tr(
                "A hole {depth} deep leaves no full thread. Make it deeper than {needed}, or give the thread's depth."
            )
            raise _refusal(message, "depth", hole, depth=depth, needed=needed)
    elif depth is None:
        depth = settled(thread_depth + extra)
    elif thread_depth > depth + 1e-9:
        message = tr("A thread {thread} deep does not fit a hole {depth} deep. Drill it {needed} deep.")
        raise _refusal(message, "thread_depth", hole, thread=thread_depth, depth=depth, needed=thread_depth + extra)
    elif depth < thread_depth + extra - 1e-9:
        message = tr("There is little room for the tap below the thread. DIN 76-1 would drill {needed} deep.")
        notes = [Note("short-run-out", message.format(needed=least_in_message(thread_depth + extra, hole.units)))]
    else:
        notes = []
    return replace(hole, thread=replace(hole.thread, depth=thread_depth), notes=(*hole.notes, *notes)), depth


def _with_checked_thread(hole: Hole, request: Request) -> Hole:
    if hole.thread is None or hole.thread.depth is None:
        return hole
    check_thread_below(hole.near_seats, hole.thread.depth, "thread_depth", hole.units)
    insert = hole.fastener.length if hole.fastener else None
    if insert and hole.thread.depth < insert + _spotface_depth(hole) - 1e-9:
        message = tr("The thread is {depth} deep, but the insert needs at least {needed}.")
        raise _refusal(message, "length", hole, depth=hole.thread.depth, needed=insert + _spotface_depth(hole))
    rows = request.rows() if request.kind.table else ()
    least = next((row.length("thread_length") for row in rows), None)
    if least and hole.thread.depth < least:
        message = tr("A taper thread of this size needs at least {needed} of thread to seal.")
        note = Note("short-thread", message.format(needed=least_in_message(least, hole.units)))
        return replace(hole, notes=(*hole.notes, note))
    return hole


def _refusal(message: str, field: str, hole: Hole, **lengths: float) -> HoleError:
    figures = {name: in_message(mm, hole.units, lengths.values()) for name, mm in lengths.items()}
    if "needed" in lengths:
        figures["needed"] = least_in_message(lengths["needed"], hole.units)
    return HoleError(message.format(**figures), field)
