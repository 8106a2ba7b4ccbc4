"""Lays views out on a sheet. Each comes with all its annotation, as a few boxes that move together."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .free_space import FreeSpace, free_areas
from .primitives import Box, Point, add

_OFF_THE_BORDER = 4.0
_ELBOW_ROOM = 10.0


@dataclass(frozen=True)
class Cluster:
    """The room that a view and its annotation take, from the view's centre."""

    boxes: tuple[Box, ...]

    @property
    def bounds(self) -> Box:
        """Of all its boxes."""
        return enclosing(self.boxes)

    def at(self, place: Point) -> list[Box]:
        """Its boxes when the view's centre is there."""
        return [box.moved(place) for box in self.boxes]


def enclosing(boxes: Sequence[Box]) -> Box:
    """The least box that holds them all."""
    return Box.of(corner for box in boxes for corner in box.corners[::2])


def slid_clear(cluster: Cluster, start: Point, way: Point, taken: Sequence[Box], gap: float) -> Point:
    """The nearest place on the line from `start` at which the cluster is `gap` clear of all that is taken."""
    blocked = []
    for box in cluster.at(start):
        for other in taken:
            enter, leave = _while_overlapping(box, way, other.grown(gap))
            if enter < leave:
                blocked.append((enter, leave))
    distance = 0.0
    for enter, leave in sorted(blocked):
        if enter < distance + 1e-9:
            distance = max(distance, leave)
    return add(start, way, distance)


def _while_overlapping(box: Box, way: Point, other: Box) -> tuple[float, float]:
    """Between which distances a box that moves along `way` overlaps another."""
    enter, leave = -math.inf, math.inf
    for axis in (0, 1):
        low, high = other[axis] - box[axis + 2], other[axis + 2] - box[axis]
        if abs(way[axis]) > 1e-9:
            first, last = sorted((low / way[axis], high / way[axis]))
            enter, leave = max(enter, first), min(leave, last)
        elif not low < 0 < high:
            return 0.0, 0.0
    return enter, leave


def shift_onto(boxes: Sequence[Box], room: FreeSpace, anchor: Point) -> Point | None:
    """What moves these boxes together to a clear place, or None.

    `anchor` is the share of the spare width that is left of them, and of the spare height that is under them.
    They rise from there as far as it takes to clear the title block.
    """
    frame, whole = room.frame.grown(-_OFF_THE_BORDER), enclosing(boxes)
    spare = frame.width - whole.width, frame.height - whole.height
    if min(spare) < 0:
        return None
    lowest = frame.left - whole.left + anchor[0] * spare[0], frame.bottom - whole.bottom
    floor = slid_clear(Cluster(tuple(boxes)), lowest, (0.0, 1.0), room.boxes, _OFF_THE_BORDER)[1]
    ceiling = lowest[1] + spare[1]
    if floor > ceiling:
        return None
    for y in (floor + anchor[1] * (ceiling - floor), floor):
        if all(room.is_clear(box.moved((lowest[0], y)), _OFF_THE_BORDER - 0.01) for box in boxes):
            return lowest[0], y
    return None


def free_place(bounds: Box, room: FreeSpace, near: Point | None = None) -> Point | None:
    """Where a view with these bounds can go: close to `near`, or else in the middle of the roomiest space."""
    areas = [area for area in free_areas(room) if area.width >= bounds.width and area.height >= bounds.height]
    if not areas:
        return None
    if near is None:
        centre = max(areas, key=lambda area: min(area.width - bounds.width, area.height - bounds.height)).centre
    else:
        centre = min((_nearest_in(area, bounds, near) for area in areas), key=lambda place: math.dist(place, near))
    return add(centre, bounds.centre, -1)


def _nearest_in(area: Box, bounds: Box, near: Point) -> Point:
    def within(wanted: float, low: float, high: float, size: float) -> float:
        inset = size / 2 + min(_ELBOW_ROOM, (high - low - size) / 4)
        return min(max(wanted, low + inset), high - inset)

    return within(near[0], area.left, area.right, bounds.width), within(near[1], area.bottom, area.top, bounds.height)
