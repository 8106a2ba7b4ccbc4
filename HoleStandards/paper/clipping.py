"""Marks cut to a box or a circle, and the hatching of an outline."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from .primitives import Arc, Box, Mark, Point, Stroke, add, points_along, turn

_OFFSET = 0.137


def inside(marks: Iterable[Mark], box: Box) -> list[Mark]:
    """What a window shows. Text and arrowheads are kept whole if their middle is in it."""
    kept: list[Mark] = []
    for mark in marks:
        if not isinstance(mark, Stroke | Arc):
            kept += [mark] if box.holds(mark.bounds().centre) else []
        elif box.grown(1e-6).encloses(mark.bounds()):
            kept.append(mark)
        else:
            for start, end in pairwise(points_along(mark, 2.0)):
                enter, leave = _shares_inside(start, end, box)
                if enter < leave:
                    kept.append(Stroke((_between(start, end, enter), _between(start, end, leave)), mark.width))
    return kept


def outside(marks: Iterable[Mark], box: Box) -> list[Mark]:
    """What is left when the box is painted over."""
    kept: list[Mark] = []
    for mark in marks:
        if box.encloses(mark.bounds()):
            continue
        if not isinstance(mark, Stroke) or not box.overlaps(mark.bounds().grown(1e-9)):
            kept.append(mark)
            continue
        for start, end in pairwise(mark.points):
            enter, leave = _shares_inside(start, end, box)
            stretches = [(0.0, enter), (leave, 1.0)] if enter < leave else [(0.0, 1.0)]
            for first, last in stretches:
                if first < last:
                    kept.append(Stroke((_between(start, end, first), _between(start, end, last)), mark.width))
    return kept


def clipped(marks: Iterable[Mark], radius: float) -> list[Mark]:
    """The parts of strokes and arcs that lie within `radius` of the origin, for a detail view."""
    kept: list[Mark] = []
    for mark in marks:
        if isinstance(mark, Arc):
            if math.hypot(*mark.centre) + mark.radius <= radius:
                kept.append(mark)
                continue
            mark = Stroke(tuple(mark.point_at(mark.start + mark.sweep * step / 72) for step in range(73)), mark.width)
        if isinstance(mark, Stroke):
            chords = (_chord(start, end, radius) for start, end in pairwise(mark.points))
            kept += [Stroke(chord, mark.width) for chord in chords if chord]
    return kept


def hatching(outline: Sequence[Sequence[Point]], spacing: float, angle: float = 45.0) -> list[Mark]:
    """Parallel lines across a face, given as the points along each of its edges, in any order."""
    crossings: dict[int, list[float]] = {}
    for edge in outline:
        # Off the round figures, where a corner could count for one of its edges and not for the other.
        level = [add(turn(point, -angle), (0.0, -_OFFSET)) for point in edge]
        for (x0, y0), (x1, y1) in pairwise(level):
            for row in range(math.ceil(min(y0, y1) / spacing), math.ceil(max(y0, y1) / spacing)):
                crossings.setdefault(row, []).append(x0 + (x1 - x0) * (row * spacing - y0) / (y1 - y0))
    marks: list[Mark] = []
    for row, xs in crossings.items():
        ends = [turn((x, row * spacing + _OFFSET), angle) for x in sorted(xs)]
        marks += [Stroke(pair) for pair in zip(ends[::2], ends[1::2], strict=False)]
    return marks


def _shares_inside(start: Point, end: Point, box: Box) -> tuple[float, float]:
    """The shares of the way at which a segment enters and leaves a box. If it misses, the first is not the less."""
    enter, leave = 0.0, 1.0
    for axis in (0, 1):
        step, low, high = end[axis] - start[axis], box[axis] - start[axis], box[axis + 2] - start[axis]
        if abs(step) > 1e-12:
            enter, leave = max(enter, min(low / step, high / step)), min(leave, max(low / step, high / step))
        elif not low <= 0 <= high:
            return 1.0, 0.0
    return enter, leave


def _between(start: Point, end: Point, share: float) -> Point:
    return add(start, add(end, start, -1), share)


def _chord(start: Point, end: Point, radius: float) -> tuple[Point, ...]:
    step = add(end, start, -1)
    square = step[0] ** 2 + step[1] ** 2
    if square == 0:
        return ()
    middle = -(start[0] * step[0] + start[1] * step[1]) / square
    spare = radius**2 - math.hypot(*add(start, step, middle)) ** 2
    half = math.sqrt(max(spare, 0.0) / square)
    first, last = max(middle - half, 0.0), min(middle + half, 1.0)
    return (add(start, step, first), add(start, step, last)) if first < last else ()
