"""Whether a thread is long enough, and whether its drill and its pitch suit it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from .. import profile
from ..i18n import tr
from ..model import Fastener, Hole, Seat, Thread
from ..rules.registry import kind_of
from ..standards.designations import is_pipe, is_too_coarse, least_major
from ..standards.figures import Figures
from ..standards.ports import port_end
from ..standards.tap_drills import forming_bores
from ..standards.thread_forms import basic_minor
from ..vocabulary import SIDES, Severity, Side
from .fastener_checks import standard_hole
from .findings import ERROR, HAIR, SLACK, WARNING, Finding, Surroundings, Thresholds, Wording
from .purpose import screw_diameter

# In pitches. A drill that is this far from the customary one adds or takes away a third of the full thread.
_FARTHEST_DRILL = 0.45


def check_thread(hole: Hole, around: Surroundings, thresholds: Thresholds, words: Wording) -> Iterator[Finding]:
    """What is wrong with the length, the pitch or the drill of a hole's thread, if it has one."""
    if hole.thread is not None:
        yield from _engagement(hole, hole.thread, around, thresholds, words)
        yield from _pitch(hole.thread, words)
        yield from _drill(hole, hole.thread, words)
    if hole.far_thread is not None and hole.far_thread != hole.thread:
        turned = replace(hole, near_seats=hole.far_seats, far_seats=hole.near_seats)
        yield from _engagement(turned, hole.far_thread, around, thresholds, words)
    for side in SIDES:
        yield from _threads_in_steps(hole, side, around, thresholds, words)


def _threads_in_steps(
    hole: Hole, side: Side, around: Surroundings, thresholds: Thresholds, words: Wording
) -> Iterator[Finding]:
    """Each is checked as the blind tapped hole that it is on the way to the bore."""
    seats = hole.seats(side)
    for index, seat in enumerate(seats):
        if seat.thread is not None:
            screw = None if is_pipe(seat.thread.designation) else Fastener(seat.thread.major)
            step = Hole(seat.diameter, depth=seat.depth, near_seats=seats[:index], thread=seat.thread, fastener=screw)
            yield from check_thread(step, replace(around, wall=seat.depth), thresholds, words)


def _engagement(
    hole: Hole, thread: Thread, around: Surroundings, thresholds: Thresholds, words: Wording
) -> Iterator[Finding]:
    end = around.wall - _unthreaded(hole.far_seats, thread.major)
    engaged = max(min(end, thread.depth or end) - _unthreaded(hole.near_seats, thread.major), 0.0)
    severity: Severity
    if port := port_end(hole, "far" if thread.far_side else "near"):
        # The standard counts from the spotface, over the seal's cone.
        seats = hole.seats("far" if thread.far_side else "near")
        floor = next((seat.depth for seat in seats if seat.kind == "spotface"), 0.0)
        engaged = min(around.wall, thread.depth or around.wall) - floor
        severity, needed = ERROR, port.port.thread_depth
        text = tr(
            "the port is threaded {measured} below its spotface and needs {needed}. Tap it deeper, or add a boss."
        )
    elif screw := screw_diameter(hole):
        severity, needed = WARNING, thresholds.engagement_ratio * screw
        text = tr(
            "the thread is {measured} long and needs {needed}. "
            "Tap it deeper, thicken the wall, or use a smaller screw or a nut."
        )
    else:
        row = Figures().first("pipe", thread.designation) if thread.taper else None
        severity, needed = ERROR, (row and row.length("thread_length")) or 0.0
        text = tr("the taper thread is {measured} long and needs {needed} to seal. Tap it deeper, or add a boss.")
    if engaged < needed - HAIR:
        yield words.finding("thread-engagement", severity, text, engaged, needed)


def _unthreaded(seats: tuple[Seat, ...], major: float) -> float:
    """The depth to which the seats of one end are wider than the thread."""
    depths = [0.0]
    for seat in seats:
        if seat.diameter > major and seat.angle is not None and seat.plunge is not None:
            depths.append(min(seat.depth, seat.plunge - profile.cone_height(major, 0, seat.angle)))
        elif seat.diameter > major:
            depths.append(seat.depth)
    return max(depths)


def _pitch(thread: Thread, words: Wording) -> Iterator[Finding]:
    needed = least_major(thread.pitch)
    if is_too_coarse(thread.major, thread.pitch):
        text = tr(
            "its pitch is too coarse for a diameter of {measured}; that pitch needs {needed}. "
            "Use a pitch of {pitch} or finer."
        )
        finest = thread.pitch * thread.major / needed
        yield words.finding("pitch-too-coarse", WARNING, text, thread.major, needed, pitch=finest)


def _drill(hole: Hole, thread: Thread, words: Wording) -> Iterator[Finding]:
    # No class allows less than the basic minor diameter, so that much is known without a table.
    basic = basic_minor(thread)
    if thread.forming:
        low, high = forming_bores(thread)
        if not low - SLACK <= hole.diameter <= high + SLACK:
            text = tr("the drill is ⌀{measured}, and a forming tap takes ⌀{low} to ⌀{high}. Choose one between them.")
            nearest = low if hole.diameter < low else high
            yield words.finding("drill-outside-limits", WARNING, text, hole.diameter, nearest, low=low, high=high)
    elif thread.minor_limits is not None:
        low, high = thread.minor_limits
        if not low - SLACK <= hole.diameter <= high + SLACK:
            text = tr(
                "the tap drill is ⌀{measured}, outside the minor diameter of its class, ⌀{low} to ⌀{high}. "
                "Choose a drill between them."
            )
            nearest = low if hole.diameter < low else high
            yield words.finding("drill-outside-limits", WARNING, text, hole.diameter, nearest, low=low, high=high)
    elif (
        hole.tap_drill is not None
        and kind_of(hole).purpose != "seals-pipe"
        and not thread.insert
        and hole.diameter < basic - SLACK
    ):
        text = tr("the tap drill is ⌀{measured}, under the smallest minor diameter, ⌀{needed}. Choose a larger one.")
        yield words.finding("drill-outside-limits", WARNING, text, hole.diameter, basic)
    elif "diameter" in hole.overrides:
        usual = standard_hole(hole)
        if usual and abs(hole.diameter - usual.diameter) > _FARTHEST_DRILL * thread.pitch:
            text = tr("the tap drill is ⌀{measured}, far from the ⌀{needed} that this thread takes. Reset the bore.")
            yield words.finding("drill-outside-limits", WARNING, text, hole.diameter, usual.diameter)
