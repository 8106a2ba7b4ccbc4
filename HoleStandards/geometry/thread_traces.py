"""The lines that stand for threads in the 3D view: a helix on the bore, and an arc at the major diameter on each rim.

Reading a solid's holes takes several times as long as cutting them, which is too long for every edit. So the history
says where the threads are, and a few lines cast along each bore find how much of its wall the solid still has.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
import Part

from ..core.model import Hole, Thread
from ..core.profile import ThreadedLength, seats_depth, threaded_lengths
from .kernel.frames import frame_along
from .kernel.rays import Material
from .kernel.vectors import as_array
from .provenance.claims import MARK, PART_DESIGN, Intent

# Lines are cast at this many angles. Where the first few disagree, as on a curved face, at every point of a turn.
_FIRST_LINES, _POINTS = 5, 20
_IN_THE_WALL = 0.02  # mm
# The picture of a bore is a polygon, whose sides would hide a helix that lay on the circle.
_HELIX_RADIUS = 0.955
_RIM_SWEEP = 0.75
_SAME = 0.005

Stretches = tuple[tuple[float, float], ...]  # of material along one line


@dataclass(frozen=True)
class Trace:
    """The lines of one thread, in its hole's frame, with depth along Z."""

    thread: Thread
    radius: float
    top: float
    bottom: float
    walls: tuple[Stretches, ...]  # beside the bore, at even angles; just one if they are all alike
    rims: tuple[Stretches, ...]  # the same at the major diameter

    def helix(self) -> list[np.ndarray]:
        """Runs of points, broken where the wall is. A ring marks where the full thread stops."""
        step, way = self.thread.pitch / _POINTS, -1 if self.thread.left_hand else 1
        first = max(self.top, min(start for line in self.walls for start, _ in line))
        last = min(self.bottom, max(end for line in self.walls for _, end in line))
        numbers = np.arange(math.ceil(first / step - 1e-6), math.floor(last / step + 1e-6) + 1)
        runs = self._on_wall(way * numbers, numbers * step)
        for end in (self.top, self.bottom):
            if any(start + _SAME < end < stop - _SAME for line in self.walls for start, stop in line):
                runs += self._on_wall(np.arange(_POINTS + 1), np.full(_POINTS + 1, end))
        return runs

    def arcs(self) -> list[np.ndarray]:
        """Three quarters of a circle, as on a drawing, wherever the thread comes out."""
        runs = []
        numbers = np.arange(round(_POINTS * _RIM_SWEEP) + 1)
        for wall in range(max(map(len, self.rims))):
            for end, lift in ((0, -1), (1, 1)):
                lines = [self.rims[number % len(self.rims)] for number in numbers]
                depths = np.array([line[wall][end] if wall < len(line) else np.nan for line in lines])
                is_out = (self.top - self.radius <= depths) & (depths <= self.bottom + _SAME)
                if end:
                    is_out &= self._comes_out_at(depths)
                runs += _runs(_points(self.thread.major / 2, numbers, depths + lift * _SAME), is_out)
        return runs

    def _comes_out_at(self, depths: np.ndarray) -> np.ndarray:
        """Beside a blind hole, the material goes on to some other face."""
        mouths = np.array([end for line in self.walls for _, end in line])
        return np.asarray(np.abs(depths[:, None] - mouths).min(axis=1) < self.thread.major)

    def _on_wall(self, numbers: np.ndarray, depths: np.ndarray) -> list[np.ndarray]:
        is_there = np.zeros(len(numbers), bool)
        for index, line in enumerate(self.walls):
            for start, end in line:
                is_there |= (numbers % len(self.walls) == index) & (depths > start - _SAME) & (depths < end + _SAME)
        return _runs(_points(self.radius * _HELIX_RADIUS, numbers, depths), is_there)


def _points(radius: float, numbers: np.ndarray, depths: np.ndarray) -> np.ndarray:
    angles = numbers * math.tau / _POINTS
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles), depths])


def _runs(points: np.ndarray, is_drawn: np.ndarray) -> list[np.ndarray]:
    runs = [list(rows) for drawn, rows in groupby(range(len(points)), is_drawn.__getitem__) if drawn]
    return [points[rows] for rows in runs if len(rows) > 1]


class Place(NamedTuple):
    """Where a trace is drawn: the rows of `frame` are its X, Y and Z."""

    origin: np.ndarray
    frame: np.ndarray


def standing_threads(intents: Sequence[Intent]) -> list[Intent]:
    """The threaded holes that nothing later has filled, or given another purpose."""
    if not any(intent.placed.hole.is_threaded for intent in intents):
        return []
    latest = {}
    for intent in intents:
        placed = intent.placed
        if not intent.is_filled and intent.has_purpose:
            latest[tuple(round(part, 2) for part in (*placed.position, *placed.direction))] = intent
    return [intent for intent in latest.values() if intent.placed.hole.is_threaded]


def traces_in(shape: Part.Shape, threads: Sequence[Intent]) -> dict[Trace, list[Place]]:
    """Like holes share a trace. A thread whose wall is gone has none."""
    material = Material(shape.Solids)
    alike: dict[tuple[object, ...], list[Intent]] = defaultdict(list)
    for intent in threads:
        way = tuple(round(part, 9) for part in intent.placed.direction)
        alike[id(intent.placed.hole), intent.source, intent.reach, way].append(intent)
    traces: dict[Trace, list[Place]] = defaultdict(list)
    for group in alike.values() if material.solids else ():
        origins = as_array(intent.placed.position for intent in group)
        frame = frame_along(as_array([group[0].placed.direction])[0])
        for index in range(len(threaded_lengths(group[0].placed.hole, 0.0))):
            for origin, trace in zip(origins, _traces(material, group[0], index, origins, frame), strict=True):
                if trace is not None:
                    traces[trace].append(Place(origin, frame))
    return traces


def _traces(
    material: Material, intent: Intent, index: int, origins: np.ndarray, frame: np.ndarray
) -> Iterator[Trace | None]:
    """Of one of the threads of a hole, at each of some places."""
    hole = intent.placed.hole
    threaded = threaded_lengths(hole, 0.0)[index]
    radius, major = (threaded.bore + hole.compensation) / 2, (threaded.thread.major + hole.compensation) / 2
    reach = hole.depth or intent.reach

    def cast(places: np.ndarray, at: float, count: int) -> list[tuple[Stretches, ...]]:
        spokes = _points(at + _IN_THE_WALL, np.arange(count) * _POINTS / count, np.zeros(count)) @ frame
        lines = material.spans_on_axes((places[:, None] + spokes).reshape(-1, 3), frame)
        most = 1 if hole.one_wall else None
        kept = [
            tuple(
                (round(each.start, 3), round(each.end, 3)) for each in line if each.end > _SAME and each.start < reach
            )
            for line in lines
        ]
        return [tuple(line[:most] for line in kept[row : row + count]) for row in range(0, len(kept), count)]

    made: dict[object, Trace | None] = {}
    first = zip(origins, cast(origins, radius, _FIRST_LINES), cast(origins, major, 1), strict=True)
    for origin, walls, rims in first:
        if len(set(walls)) > 1:
            (walls,), (rims,) = cast(origin[None], radius, _POINTS), cast(origin[None], major, _POINTS)
        else:
            walls = walls[:1]
        if (walls, rims) not in made:
            made[walls, rims] = _trace(intent, index, radius, walls, rims)
            if made[walls, rims] is None and intent.source == MARK:
                # Some programs draw a thread as a step at its major diameter.
                made[walls, rims] = _trace(intent, index, major, rims, rims)
        yield made[walls, rims]


def _trace(
    intent: Intent, index: int, radius: float, walls: tuple[Stretches, ...], rims: tuple[Stretches, ...]
) -> Trace | None:
    hole, lines = intent.placed.hole, [line for line in walls if line]
    if not lines:
        return None
    threaded = threaded_lengths(hole, math.inf if hole.depth is None else hole.depth)[index]
    depth = threaded_lengths(hole, 1e6)[index]
    if threaded.side == "far":
        face = min(line[-1][1] for line in lines) + _seats_over(hole, threaded)
        top, bottom = face - (depth.bottom - depth.top), face
    else:
        # On a slope, depths count from the lowest point of the rim. Part Design counts from its sketch.
        starts = [line[0][0] - _seats_over(hole, threaded) for line in lines]
        is_on_slope = intent.source != PART_DESIGN and min(starts) < 2 * _IN_THE_WALL < max(starts) < 2 * radius
        top, bottom = -radius * 4, threaded.bottom + (max(starts) if is_on_slope else 0.0)
    if not any(min(end, bottom) - max(start, top) > _SAME for line in lines for start, end in line):
        return None
    return Trace(threaded.thread, radius, top, bottom, walls, rims)


def _seats_over(hole: Hole, threaded: ThreadedLength) -> float:
    """How far from its face the thread's own bore starts."""
    seats = hole.seats(threaded.side)
    own = next((index for index, seat in enumerate(seats) if seat.thread is threaded.thread), len(seats))
    return seats_depth(seats[:own])
