"""Thread lines in the style of ISO 6410, and centre marks."""

from __future__ import annotations

import math

from ..core.model import Hole
from ..core.profile import ThreadedLength, end_segments, point_height, threaded_lengths
from ..core.vocabulary import Side
from .leader import RimOnPaper
from .primitives import THICK, Arc, Mark, Point, Stroke, add

CLEAR_OF_BORE = 0.7

_CENTRE_LINE = 0.18
_OVERRUN = 1.5  # of a centre line beyond what it marks
_DASH, _DOT, _SPACE = 8.0, 1.0, 1.0
_HIDDEN_PERIOD = 3.0
_ARC_START, _ARC_SWEEP = 100.0, 270.0  # open at the upper right, and ending off the centre lines


def thread_arc(threaded: ThreadedLength, rim: RimOnPaper, scale: float, gap: float = 0.0) -> list[Mark]:
    """A thread seen from its end. `rim` gives the place and the foreshortening."""
    radius = max(threaded.thread.major * scale / 2, threaded.bore * scale / 2 + gap)
    if math.isclose(math.hypot(*rim.minor), rim.radius, rel_tol=1e-3):
        return [Arc(rim.centre, radius, _ARC_START, _ARC_SWEEP)]
    share = radius / rim.radius
    angles = (math.radians(_ARC_START + _ARC_SWEEP * step / 36) for step in range(37))
    points = (add(add(rim.centre, rim.major, share * math.cos(a)), rim.minor, share * math.sin(a)) for a in angles)
    return [Stroke(tuple(points))]


def thread_section(
    hole: Hole, length: float, mouth: Point, inward: Point, off_axis: float = 0.0, gap: float = 0.0
) -> list[Mark]:
    """Its threads cut lengthwise, `off_axis` from its axis. `inward` is one millimetre of the axis, on paper."""
    marks: list[Mark] = []
    for threaded in threaded_lengths(hole, length):
        marks += _one_thread(hole, length, threaded, mouth, inward, off_axis, gap)
    return marks


def _one_thread(
    hole: Hole, length: float, threaded: ThreadedLength, mouth: Point, inward: Point, off_axis: float, gap: float
) -> list[Mark]:
    thread, bore_diameter, first, last, tapped_from = threaded
    scale = math.hypot(*inward)
    across = (-inward[1], inward[0])

    def half_width(depth: float) -> float:
        narrowing = thread.taper * (length - depth if tapped_from == "far" else depth)
        major, bore = (
            math.sqrt(max((diameter / 2) ** 2 - off_axis**2, 0.0))
            for diameter in (thread.major - narrowing, bore_diameter)
        )
        return max(major, bore + gap / scale)

    def edge(depth: float, side: int) -> Point:
        return add(add(mouth, inward, depth), across, side * half_width(depth))

    start = _depth_where_narrower(hole, "near", half_width(0.0))
    bore_end = length - _depth_where_narrower(hole, "far", half_width(length))
    top, bottom = max(first, start), min(last, bore_end)
    marks: list[Mark] = [Stroke((edge(top, side), edge(bottom, side))) for side in (1, -1)]
    if first > start:
        marks.append(Stroke((edge(first, 1), edge(first, -1)), THICK))
    if last < bore_end or hole.depth is not None:
        marks.append(Stroke((edge(last, 1), edge(last, -1)), THICK))
    return marks


def _depth_where_narrower(hole: Hole, side: Side, radius: float) -> float:
    """How deep the seats of one end stay wider than `radius`."""
    depth = 0.0
    for segment in end_segments(hole, side):
        (wide, top), (narrow, bottom) = segment.start, segment.end
        if wide <= radius:
            break
        depth = bottom if narrow >= radius else top + (bottom - top) * (wide - radius) / (wide - narrow)
    return depth


def centre_mark_lines(rim: RimOnPaper) -> list[tuple[Point, Point]]:
    """A cross; or for a slot its centre line, crossed at the middle and at the centre of each end."""
    reach = 1 + min(_OVERRUN, 0.6 * rim.radius) / max(rim.radius, 1e-9)
    arms = [(rim.centre, (x * reach, y * reach)) for x, y in (rim.major, rim.minor)]
    if half := math.hypot(*rim.stretch):
        x, y = (part / half * rim.radius * reach for part in rim.stretch)
        stations = (-1, 0, 1) if half > 2 * _OVERRUN else (0,)
        arms = [
            (rim.centre, add(rim.stretch, (x, y))),
            *((add(rim.centre, rim.stretch, at), (-y, x)) for at in stations),
        ]
    return [(add(centre, arm, -1), add(centre, arm)) for centre, arm in arms]


def centre_cross(rim: RimOnPaper) -> list[Mark]:
    """A hole's centre mark."""
    return [mark for line in centre_mark_lines(rim) for mark in chain_line(*line)]


def centre_line(hole: Hole, length: float, mouth: Point, inward: Point) -> list[Mark]:
    """The axis of a hole that is cut lengthwise, running a little past both ends."""
    overrun = _OVERRUN / math.hypot(*inward)
    return chain_line(add(mouth, inward, -overrun), add(mouth, inward, length + point_height(hole) + overrun))


def chain_line(start: Point, end: Point) -> list[Mark]:
    """A long-dash-dot line with a dash at each end and in the middle."""
    length = math.dist(start, end)
    dashes = 2 * round((length / (_DASH + _DOT + 2 * _SPACE) - 1) / 2) + 1
    if dashes <= 1:
        return [Stroke((start, end), _CENTRE_LINE)]
    period = (length + _DOT + 2 * _SPACE) / dashes
    spans = [(index * period, (index + 1) * period - _DOT - 2 * _SPACE) for index in range(dashes)]
    spans += [(stop + _SPACE, stop + _SPACE + _DOT) for _, stop in spans[:-1]]
    step = add(end, start, -1)
    marks: list[Mark] = []
    for first, last in spans:
        marks.append(Stroke((add(start, step, first / length), add(start, step, last / length)), _CENTRE_LINE))
    return marks


def chain_circle(centre: Point, radius: float) -> list[Mark]:
    """A long-dash-dot circle."""
    count = max(4, round(2 * math.pi * radius / (_DASH + _DOT + 2 * _SPACE)))
    period = 360 / count
    space, dot = (min(math.degrees(length / radius), period / 8) for length in (_SPACE, _DOT))
    dash = period - dot - 2 * space
    marks: list[Mark] = []
    for index in range(count):
        start = index * period - dash / 2
        marks.append(Arc(centre, radius, start, dash, _CENTRE_LINE))
        marks.append(Arc(centre, radius, start + dash + space, dot, _CENTRE_LINE))
    return marks


def hidden_line(start: Point, end: Point) -> list[Mark]:
    """Short dashes, with one at each end."""
    count = 2 * max(1, round(math.dist(start, end) / _HIDDEN_PERIOD)) + 1
    step = add(end, start, -1)
    spans = [(index / count, min((index + 1.4) / count, 1.0)) for index in range(0, count, 2)]
    return [Stroke((add(start, step, first), add(start, step, last)), _CENTRE_LINE) for first, last in spans]
