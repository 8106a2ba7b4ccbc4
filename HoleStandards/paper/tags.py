"""Short labels beside holes, and the origin of a hole table."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from .font import text_width
from .free_space import Segment
from .leader import RimOnPaper
from .primitives import Arc, Box, Label, Mark, Point, Stroke, add, arrowhead, dot, unit

AXIS_LENGTH = 4.0  # of the origin's arrows, in text heights

_ANGLES = (45, 135, -45, -135, 20, 160, -20, -160, 90, -90, 0, 180)
_DISTANCES = (0.0, 1.2, 2.4, 4.0, 6.0)  # from the rim, in text heights; all but the first get a leader
_GAP, _OFF_EDGES = 0.5, 0.2
_LINE_STEP = 0.7
_MOST_FAILURES = 20


class ObstacleGrid:
    """Boxes and circles in a grid of cells, so that testing a place costs the same however many there are."""

    _CELL = 8.0

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[tuple[Box, float]]] = defaultdict(list)

    def add_box(self, box: Box, rounding: float = 0.0) -> None:
        """Everything within `rounding` of the box is taken."""
        for cell in self._cells_of(box.grown(rounding)):
            self._cells[cell].append((box, rounding))

    def add_rim(self, rim: RimOnPaper) -> None:
        """Keep tags off a hole."""
        for centre, radius in rim.circles():
            self.add_box(Box.around(centre, 0, 0), radius)

    def add_lines(self, lines: Iterable[Segment]) -> None:
        """Keep tags off these lines. A slanting one is taken as a row of dots."""
        for start, end in lines:
            if min(abs(end[0] - start[0]), abs(end[1] - start[1])) < _LINE_STEP:
                self.add_box(Box.of((start, end)), 0.3)
                continue
            steps = math.ceil(math.dist(start, end) / _LINE_STEP)
            for step in range(steps + 1):
                self.add_box(Box.around(add(start, add(end, start, -1), step / steps), 0, 0), 0.8)

    def is_free(self, box: Box) -> bool:
        """Whether a tag in this box would touch nothing."""
        for cell in self._cells_of(box):
            for other, rounding in self._cells.get(cell, ()):
                across = max(other.left - box.right, box.left - other.right, 0.0)
                up = max(other.bottom - box.top, box.bottom - other.top, 0.0)
                if across * across + up * up <= rounding * rounding:
                    return False
        return True

    def is_crossed_by(self, line: Segment) -> bool:
        """Whether the line runs over anything."""
        steps = math.ceil(math.dist(*line) / _LINE_STEP) or 1
        points = (add(line[0], add(line[1], line[0], -1), step / steps) for step in range(steps + 1))
        return not all(self.is_free(Box(*point, *point)) for point in points)

    def covers(self, box: Box) -> bool:
        """Whether the box lies within the bounds of one thing."""
        cell = next(self._cells_of(Box.around(box.centre, 0, 0)))
        return any(other.grown(rounding + _GAP).encloses(box) for other, rounding in self._cells.get(cell, ()))

    def _cells_of(self, box: Box) -> Iterator[tuple[int, int]]:
        for column in range(int(box.left // self._CELL), int(box.right // self._CELL) + 1):
            for row in range(int(box.bottom // self._CELL), int(box.top // self._CELL) + 1):
                yield column, row


def place_tags(
    tags: Sequence[tuple[str, RimOnPaper]], height: float, crowd: ObstacleGrid, edges: ObstacleGrid
) -> list[Mark]:
    """Each text beside its hole, clear of `crowd`, which it then joins, and if it can be of the part's `edges`."""
    marks: list[Mark] = []
    failures, words = 0, ObstacleGrid()
    for text, rim in tags:
        # Where hundreds of holes leave no room, searching widely for each would only take time.
        distances = _DISTANCES if failures < _MOST_FAILURES else _DISTANCES[:1]
        half = (text_width(text, height) / 2, height / 2)
        places = ((far, *_beside(rim, half, far * height, angle)) for far in distances for angle in _ANGLES)
        found = None
        for place in (place for place in places if crowd.is_free(place[1])):
            if place[0] and words.is_crossed_by(place[2]):
                continue
            if edges.is_free(place[1].grown(_OFF_EDGES)):
                found = place
                break
            found = found or place
        failures += found is None
        distance, box, leader = found or (0.0, *_beside(rim, half, 0.0, _ANGLES[0]))
        marks.append(Label.centred(text, box.centre, height))
        crowd.add_box(box, _GAP)
        words.add_box(box, _GAP)
        if distance:
            marks.append(Stroke(leader))
            crowd.add_lines([leader])
            words.add_lines([leader])  # two leaders that cross make their tags read as swapped
    return marks


def _beside(rim: RimOnPaper, half: Point, distance: float, angle: float) -> tuple[Box, Segment]:
    """The box whose nearest corner or side is `distance` off the rim at `angle`, and the line between them."""
    direction = unit(angle)
    # A slot is tagged at the end that lies that way.
    end = add(rim.centre, rim.stretch, math.copysign(1.0, dot(direction, rim.stretch)))
    x, y = add(end, direction, rim.radius + _GAP + distance)
    across, up = (max(-1.0, min(1.0, 100 * part)) for part in direction)
    box = Box.around((x + across * half[0], y + up * half[1]), 2 * half[0], 2 * half[1])
    return box, (add(end, direction, rim.radius), add((x, y), direction, -_GAP))


def origin_marks(origin: Point, x_axis: Point, height: float) -> tuple[list[Mark], list[tuple[str, RimOnPaper]]]:
    """A ring with an arrow along each axis, and the letters to be placed at the arrows."""
    marks: list[Mark] = [Arc(origin, 0.45 * height)]
    letters = []
    for letter, axis in (("X", x_axis), ("Y", (-x_axis[1], x_axis[0]))):
        tip = add(origin, axis, AXIS_LENGTH * height)
        marks += [Stroke((origin, tip)), arrowhead(tip, origin, 1.2 * height)]
        letters.append((letter, RimOnPaper(add(tip, axis, -0.5 * height), (0.3 * height, 0.0))))
    return marks, letters
