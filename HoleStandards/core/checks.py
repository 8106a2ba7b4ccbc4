"""The rules that an experienced checker applies to one hole, given what surrounds it."""

from __future__ import annotations

from collections.abc import Iterator

from . import profile
from .checks_values import SLACK, Finding, Room, Surroundings, Thresholds, Wording
from .designations import DOUBLE_DEPTH, is_too_coarse
from .i18n import noop, tr
from .model import Hole, Seat
from .screw_rules import FLAT_HEAD_ANGLE
from .threads import BASIC_MINOR

TITLES = {
    "misses-part": noop("Hole misses the part"),
    "seat-breaks-through": noop("Seat breaks through"),
    "holes-overlap": noop("Holes overlap"),
    "pattern-mismatch": noop("Parts will not assemble"),
    "head-obstructed": noop("Head is obstructed"),
    "head-proud": noop("Head stands proud"),
    "knife-edge": noop("Knife edge"),
    "edge-distance": noop("Too near an edge"),
    "thin-floor": noop("Thin floor"),
    "thread-engagement": noop("Short thread"),
    "pitch-too-coarse": noop("Pitch too coarse"),
    "drill-outside-limits": noop("Tap drill outside limits"),
    "counterbore-fatigue": noop("Counterbore in a fatigue part"),
}

# A socket cap's head, the smallest in common use, in screw diameters.
_SMALLEST_HEAD = 1.5
# Charts round a seat's figures, so a head can seem proud by this much when it is flush.
_FLUSH = 0.01


def screw_diameter(hole: Hole) -> float | None:
    """Of the screw or pin that the hole is for, where that is known."""
    return hole.fastener.diameter if hole.fastener else None


def takes_a_screw(hole: Hole) -> bool:
    return screw_diameter(hole) is not None and hole.kind != "dowel"


def holds_the_screw(hole: Hole) -> bool:
    """Whether the screw is threaded into the hole, or into an insert in it."""
    return takes_a_screw(hole) and (hole.thread is not None or hole.kind in ("heat-set", "wire-insert"))


def head_seat(hole: Hole) -> Seat | None:
    """The near seat, if it is one that a head or a nut sits in."""
    return hole.near if hole.near is not None and hole.near.kind != "chamfer" else None


def head_room(hole: Hole, wall: float, limits: Thresholds, entered: bool) -> Room | None:
    """The room over the near face. Without a seat, only `entered` tells that the head is at this end."""
    screw, seat = screw_diameter(hole) or hole.diameter, head_seat(hole)
    head = hole.fastener.head_diameter if hole.fastener else None
    if limits.is_bore(hole):
        return None
    if seat is not None:
        # The cutter has to get there as well as the head.
        diameter = seat.diameter
    elif entered and hole.depth is None and takes_a_screw(hole) and not holds_the_screw(hole):
        diameter = head or _SMALLEST_HEAD * screw
    else:
        return None
    return Room(diameter / 2, wall + limits.tool_room_ratio * screw)


def check_hole(
    hole: Hole, around: Surroundings, limits: Thresholds, words: Wording, notch_sensitive: bool = False
) -> list[Finding]:
    """What is wrong with one hole. The caller adds which hole that is."""
    findings = [
        *_seat_through(hole, around, words),
        *_knife_edge(hole, around, limits, words),
        *check_edge(hole, around, limits, words),
        *_obstruction(around, words),
        *_proud_head(hole, words),
        *_floor(hole, around, limits, words),
    ]
    if not around.is_first_wall:
        return findings
    findings += [*_engagement(hole, around, limits, words), *_thread(hole, words)]
    if notch_sensitive and hole.kind == "map1753-counterbore":
        message = tr(
            "the part is marked as notch-sensitive or cyclically loaded, and a crack can start in the corner of "
            "this counterbore. Use the chamfered hole of MAP 1753 instead."
        )
        findings.append(Finding("counterbore-fatigue", message))
    return findings


def _seat_through(hole: Hole, around: Surroundings, words: Wording) -> Iterator[Finding]:
    depth = profile.seats_depth(hole.near_seats) + profile.seats_depth(hole.far_seats)
    if hole.depth is None and depth and around.wall < depth + SLACK:
        text = tr(
            "the seat goes right through, leaving nothing for the head to bear on. The wall is {measured} and "
            "must be over {needed}. Thicken it, or use a shallower seat or a smaller screw."
        )
        yield words.finding("seat-breaks-through", text, around.wall, depth)
    elif around.wall_under_seat is not None and hole.near is not None:
        text = tr(
            "part of the seat breaks through. The wall there is {measured} and must be over {needed}. "
            "Move the hole, thicken the wall or use a shallower seat."
        )
        yield words.finding("seat-breaks-through", text, around.wall_under_seat, hole.near.depth)


def _knife_edge(hole: Hole, around: Surroundings, limits: Thresholds, words: Wording) -> Iterator[Finding]:
    if hole.depth is not None or limits.is_bore(hole):
        return
    cones = [seat for seat in (hole.near, hole.far) if seat is not None and seat.is_cone]
    # Countersinks from both sides eat into the same wall. Two small chamfers only take the burrs off.
    depth = max([0.0, *(seat.depth for seat in cones), sum(seat.depth for seat in cones if seat.kind != "chamfer")])
    deepest = limits.countersink_share * around.wall
    if cones and depth > deepest + SLACK:
        text = tr(
            "the countersink is {measured} deep in a wall of {wall}, where more than {needed} leaves a knife edge. "
            "Thicken the wall to {thick}, or use a smaller screw or a 100° head."
        )
        thick = depth / limits.countersink_share
        yield words.finding("knife-edge", text, depth, deepest, wall=around.wall, thick=thick)


def check_edge(hole: Hole, around: Surroundings, limits: Thresholds, words: Wording) -> Iterator[Finding]:
    needed = limits.edge_distance(hole, around.in_sleeve)
    if around.breakout is not None:
        edge, radius = around.breakout
        if edge < hole.diameter / 2:
            text = tr(
                "it breaks out of an edge. Its centre is {measured} from that edge and needs {needed}. Move it in."
            )
        else:
            text = tr(
                "its seat breaks out of an edge. The centre is {measured} from that edge and needs {needed}. "
                "Move the hole in, or use a smaller seat."
            )
        yield words.finding("edge-distance", text, edge, max(needed, radius))
    elif around.edge is not None and around.edge < needed - SLACK:
        text = tr(
            "its centre is {measured} from an edge and needs {needed}. Move it in by {short}, or make it smaller."
        )
        yield words.finding("edge-distance", text, around.edge, needed, short=needed - around.edge)


def _obstruction(around: Surroundings, words: Wording) -> Iterator[Finding]:
    if around.obstruction is None:
        return
    distance, ceiling, room = around.obstruction
    if ceiling is None:
        text = tr(
            "a wall {measured} from its centre is in the way of the head, which needs {needed}. "
            "Move the hole away from the wall, or clear the head to full height."
        )
        yield words.finding("head-obstructed", text, distance, room.radius)
    else:
        text = tr(
            "the part overhangs it at a height of {measured}, and the screw and its tool need {needed}. "
            "Move the hole, or clear the head to full height."
        )
        yield words.finding("head-obstructed", text, ceiling, room.height)


def _proud_head(hole: Hole, words: Wording) -> Iterator[Finding]:
    seat, screw = hole.near, hole.fastener
    if seat is None or screw is None or screw.head_diameter is None:
        return
    if seat.kind == "countersink":
        proud = _cone_proud(hole, seat, screw.head_diameter)
        if proud > _FLUSH:
            text = tr(
                "the largest head stands {proud} proud. The countersink is ⌀{measured} and needs ⌀{needed} at the "
                "head's own angle. Reset the seat to the standard's figures, or recess the head."
            )
            yield words.finding("head-proud", text, seat.diameter, screw.head_diameter, proud=proud)
    elif seat.kind == "counterbore" and screw.head_height is not None and "map1753" not in hole.kind:
        if seat.diameter < screw.head_diameter - SLACK:
            text = tr("the head cannot enter a counterbore of ⌀{measured}; it needs ⌀{needed}. Widen the counterbore.")
            yield words.finding("head-proud", text, seat.diameter, screw.head_diameter)
        elif seat.depth < screw.head_height - SLACK:
            text = tr(
                "the head stands {proud} proud. The counterbore is {measured} deep and needs {needed}. Deepen it."
            )
            yield words.finding("head-proud", text, seat.depth, screw.head_height, proud=screw.head_height - seat.depth)


def _cone_proud(hole: Hole, seat: Seat, head: float) -> float:
    """How far the head stands above the face. It touches the seat at the bore or at the rim, whichever is higher."""
    assert seat.angle is not None and seat.plunge is not None
    angle = head_angle(hole, seat.angle)
    heights = [
        profile.cone_height(head, width, angle) - seat.plunge + profile.cone_height(width, 0, seat.angle)
        for width in (hole.diameter, min(head, seat.diameter))
    ]
    return max(heights)


def head_angle(hole: Hole, seat_angle: float) -> float:
    """That of the countersink, unless it was overridden."""
    if "seat_angle" not in hole.overrides:
        return seat_angle
    return 100.0 if hole.kind == "flat-head-100" else FLAT_HEAD_ANGLE[hole.units]


def _floor(hole: Hole, around: Surroundings, limits: Thresholds, words: Wording) -> Iterator[Finding]:
    needed = limits.floor(hole)
    if around.floor is None or around.floor > needed - SLACK:
        return
    if around.floor > SLACK:
        text = tr("its floor is {measured} thick and needs {needed}. Drill {short} less deep, or right through.")
    else:
        text = tr(
            "it is meant to be blind but comes through. "
            "For a floor of {needed}, drill {short} less deep or thicken the part."
        )
    yield words.finding("thin-floor", text, around.floor, needed, short=needed - around.floor)


def _engagement(hole: Hole, around: Surroundings, limits: Thresholds, words: Wording) -> Iterator[Finding]:
    screw = screw_diameter(hole)
    if hole.thread is None or screw is None:
        return
    end = around.wall - _unthreaded(hole.far_seats, hole.thread.major)
    engaged = min(end, hole.thread.depth or end) - _unthreaded(hole.near_seats, hole.thread.major)
    needed = limits.engagement_ratio * screw
    if engaged < needed - SLACK:
        text = tr(
            "the thread is {measured} long and needs {needed}. "
            "Tap it deeper, thicken the wall, or use a smaller screw or a nut."
        )
        yield words.finding("thread-engagement", text, max(engaged, 0.0), needed)


def _unthreaded(seats: tuple[Seat, ...], major: float) -> float:
    """The depth to which the seats of one end are wider than the thread."""
    depths = [0.0]
    for seat in seats:
        if seat.diameter > major and seat.angle is not None and seat.plunge is not None:
            depths.append(min(seat.depth, seat.plunge - profile.cone_height(major, 0, seat.angle)))
        elif seat.diameter > major:
            depths.append(seat.depth)
    return max(depths)


def _thread(hole: Hole, words: Wording) -> Iterator[Finding]:
    thread = hole.thread
    if thread is None:
        return
    least_major = 3 * DOUBLE_DEPTH * thread.pitch
    if is_too_coarse(thread.major, thread.pitch):
        text = tr(
            "its pitch is too coarse for a diameter of {measured}; that pitch needs {needed}. "
            "Use a pitch of {pitch} or finer."
        )
        finest = thread.pitch * thread.major / least_major
        yield words.finding("pitch-too-coarse", text, thread.major, least_major, pitch=finest)
    if thread.minor_limits is not None:
        low, high = thread.minor_limits
        if not low - SLACK <= hole.diameter <= high + SLACK:
            text = tr(
                "the tap drill is ⌀{measured}, outside the minor diameter of its class, ⌀{low} to ⌀{high}. "
                "Choose a drill between them."
            )
            nearest = low if hole.diameter < low else high
            yield words.finding("drill-outside-limits", text, hole.diameter, nearest, low=low, high=high)
    elif hole.tap_drill is not None and hole.kind != "pipe" and not thread.insert:
        # No class allows less than the basic minor diameter, so that much is known without a table.
        basic = thread.major - BASIC_MINOR * thread.pitch
        if hole.diameter < basic - SLACK:
            text = tr(
                "the tap drill is ⌀{measured}, under the smallest minor diameter, ⌀{needed}. Choose a larger one."
            )
            yield words.finding("drill-outside-limits", text, hole.diameter, basic)


def overlap(distance: float, needed: float, words: Wording) -> Finding:
    text = tr("they run into each other. Their axes are {measured} apart and need over {needed}. Move them apart.")
    return words.finding("holes-overlap", text, distance, needed)


def miss() -> Finding:
    return Finding("misses-part", tr("it misses the part, so nothing is cut there. Move or delete this point."))
