"""What is already on a sheet, and tests of many candidate places against it at once."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from .primitives import Arc, Box, Label, Mark, Point, Stroke, points_along

Segment = tuple[Point, Point]

CLEARANCE = 3.0
EVERYWHERE = Box(-1e5, -1e5, 1e5, 1e5)
_ARC_STEP = 15.0  # degrees


@dataclass
class FreeSpace:
    """A sheet's frame and what is in it already, for finding clear places."""

    frame: Box
    boxes: list[Box] = field(default_factory=list)  # views, text and the title block
    lines: list[Segment] = field(default_factory=list)  # leaders
    # TechDraw's dimension, extension and leader lines. Text keeps off them, but a leader may have to cross one.
    dimension_lines: list[Segment] = field(default_factory=list)

    def faults(self, boxes: np.ndarray, clearance: float = CLEARANCE) -> np.ndarray:
        """For each row (left, bottom, right, top), how badly it clashes; zero where it is clear of everything."""
        padded = boxes + clearance * np.array([-1, -1, 1, 1])
        outside = np.maximum((padded - np.array(self.frame)) * np.array([-1, -1, 1, 1]), 0).sum(axis=1)
        faults = np.where(outside > 1e-6, 20 + outside, 0.0)
        for box in self.boxes:
            across = np.minimum(padded[:, 2], box.right) - np.maximum(padded[:, 0], box.left)
            up = np.minimum(padded[:, 3], box.top) - np.maximum(padded[:, 1], box.bottom)
            faults += np.where((across > 1e-6) & (up > 1e-6), 3 + across * up / 50, 0.0)
        padded = boxes + clearance * np.array([-1, -1, 1, 1]) / 2
        for start, end in (*self.lines, *self.dimension_lines):
            around = Box.of((start, end))
            near = np.flatnonzero((padded[:, :2] <= around[2:]).all(axis=1) & (padded[:, 2:] >= around[:2]).all(axis=1))
            if len(near):
                faults[near] += 2 * crosses_box(np.array(start), np.array(end), padded[near])
        return faults

    def add_marks(self, marks: Iterable[Mark]) -> None:
        """Take the lines and the lettering of dimensions as obstacles."""
        for mark in marks:
            if isinstance(mark, Stroke | Arc):
                self.dimension_lines += pairwise(points_along(mark, _ARC_STEP))
            elif isinstance(mark, Label):
                self.boxes.append(mark.bounds())

    def is_clear(self, box: Box, clearance: float = CLEARANCE) -> bool:
        """Whether a box is inside the frame and keeps its distance from everything."""
        return not self.faults(np.array([box]), clearance)[0]


def crosses_box(starts: np.ndarray, ends: np.ndarray, boxes: np.ndarray) -> np.ndarray:
    """Whether segments touch boxes. Either may be one or many."""
    steps = ends - starts
    steps = np.where(np.abs(steps) < 1e-9, 1e-9, steps)
    low, high = (boxes[..., :2] - starts) / steps, (boxes[..., 2:] - starts) / steps
    enter, leave = np.minimum(low, high).max(axis=-1), np.maximum(low, high).min(axis=-1)
    return np.asarray(np.maximum(enter, 0) < np.minimum(leave, 1))


def distance_to_segments(points: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """From points to segments. The arrays broadcast, so that every point can be tried against every segment."""
    # The geometry kernel has its own, row by row: it needs FreeCAD, which paper must not, and imports no paper itself.
    steps = ends - starts
    share = ((points - starts) * steps).sum(axis=-1) / np.maximum((steps * steps).sum(axis=-1), 1e-12)
    return np.asarray(np.linalg.norm(starts + np.clip(share, 0, 1)[..., None] * steps - points, axis=-1))


def crossings(starts: np.ndarray, ends: np.ndarray, lines: list[Segment], beyond: float) -> np.ndarray:
    """How many of the lines each of many segments crosses, if all of them were `beyond` longer at each end."""
    firsts, lasts = np.array(lines).reshape(-1, 2, 2).transpose(1, 0, 2)
    steps, runs = ends - starts, lasts - firsts

    def cross(one: np.ndarray, other: np.ndarray) -> np.ndarray:
        return np.asarray(one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0])

    turns, offsets = cross(steps[:, None], runs), firsts - starts[:, None]
    turns[np.abs(turns) < 1e-9] = 1e-9
    count = np.ones(turns.shape, dtype=bool)
    for share, sizes in ((cross(offsets, runs), steps[:, None]), (cross(offsets, steps[:, None]), runs)):
        count &= np.abs(share / turns - 0.5) < 0.5 + beyond / np.maximum(np.linalg.norm(sizes, axis=-1), 1e-9)
    return np.asarray(count.sum(axis=1))


def comes_near(starts: np.ndarray, ends: np.ndarray, line: Segment, distance: float) -> np.ndarray:
    """Which of many segments cross `line`, or end within `distance` of it or it of them."""
    first, last = np.array(line[0]), np.array(line[1])

    def side(origin: np.ndarray, toward: np.ndarray, point: np.ndarray) -> np.ndarray:
        along, off = toward - origin, point - origin
        return np.asarray(along[..., 0] * off[..., 1] - along[..., 1] * off[..., 0])

    near = (side(first, last, starts) * side(first, last, ends) < 0) & (
        side(starts, ends, first) * side(starts, ends, last) < 0
    )
    for point in (first, last):
        near |= distance_to_segments(point, starts, ends) < distance
    for points in (starts, ends):
        near |= distance_to_segments(points, first, last) < distance
    return np.asarray(near)


def free_areas(room: FreeSpace) -> list[Box]:
    """The largest empty rectangles of a sheet, which overlap one another."""
    areas = [room.frame.grown(-CLEARANCE)]
    for box in (*room.boxes, *map(Box.of, room.lines), *map(Box.of, room.dimension_lines)):
        taken = box.grown(CLEARANCE + 1)
        pieces = {area for area in areas if not area.overlaps(taken)}
        for area in set(areas) - pieces:
            sides = (
                area._replace(right=taken.left),
                area._replace(left=taken.right),
                area._replace(top=taken.bottom),
                area._replace(bottom=taken.top),
            )
            pieces |= {side for side in sides if min(side.width, side.height) > 10}
        areas = sorted(area for area in pieces if not _is_within_another(area, pieces))
    return areas


def _is_within_another(area: Box, areas: set[Box]) -> bool:
    return any(other != area and other.encloses(area) for other in areas)
