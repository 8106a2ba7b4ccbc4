"""One view on the drawing board: its outline, its measuring axes, and what has been drawn round it so far."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...geometry.kernel.extents import edge_chords, extent_along
from ...geometry.touch_off import TouchOff
from ...paper.dimension_marks import Ruler
from ...paper.ink import Ink
from ...paper.primitives import Arc, Point, angle_of, outline
from ..view.view_holes import ViewHoles
from .duties import axes_in_plane

_AT_THE_PLACE = 0.12  # on paper; a chord's end is this near the extreme of its arc
_SAME_RADIUS, _SAG = 0.01, 0.5  # on paper; of the ends of a chord, and of its middle under its arc


class Board:
    """All is in the view's paper coordinates."""

    def __init__(self, in_view: ViewHoles, setup: TouchOff) -> None:
        self.in_view, self.projection, self.setup = in_view, in_view.projection, setup
        self.axes = axes_in_plane(self.projection, setup)
        # Where each overall size stands, for a datum to be put in line with it: its ruler, its end and its distance.
        self.overall_lines: dict[int, tuple[Ruler, float, float]] = {}
        self.outermost_arc = 0.0

    @cached_property
    def chords(self) -> np.ndarray:
        """The part's edges, the hidden ones too."""
        projection = self.projection
        chords = (edge_chords(projection.shape) - projection.centre) @ projection.axes[:2].T * projection.scale
        if projection.radius is not None:
            chords = chords[np.linalg.norm(chords, axis=2).min(axis=1) < projection.radius]
        return np.asarray(chords)

    @cached_property
    def ink(self) -> Ink:
        """It starts with the part."""
        ink, radius = Ink(self.chords), self.projection.radius
        if radius is not None:
            ink.reserve([Arc((0.0, 0.0), radius)])
        elif self.setup.turned_about in self.axes:
            # The sides of a turned part are no edges.
            ink.reserve([outline(self.projection.box)])
        return ink

    @property
    def level(self) -> float:
        """The angle on paper of the part's axis that runs most nearly to the right."""
        ways = [self.ruler(axis, 1).along for axis in self.axes] or [(1.0, 0.0)]
        return angle_of(max(ways, key=lambda way: round(way[0], 6)))

    def ruler(self, axis: int, side: int) -> Ruler:
        """Along one of the part's axes, rightward or upward. A `side` of 1 is above it or to its left."""
        x, y = (round(float(part), 12) for part in self.projection.axes[:2] @ self.setup.axes[axis])
        if x < -1e-6 or (x < 1e-6 and y < 0):
            x, y = -x, -y
        return Ruler((x, y), (-y * side, x * side))

    def along(self, axis: int, place: float) -> float:
        """A place on one of the part's axes, on its ruler."""
        point = self.setup.origin + self.setup.axes[axis] * (place - self.setup.zero[axis])
        return self.ruler(axis, 1).read(self.projection.to_paper(point))[0]

    def edge(self, way: Point) -> float:
        """How far the view reaches in a direction."""
        projection = self.projection
        if projection.radius is not None:
            return projection.radius
        if min(map(abs, way)) < 1e-9:
            return max(x * way[0] + y * way[1] for x, y in projection.box.corners)
        direction = np.array(way) @ projection.axes[:2]
        axes = np.array([direction, np.cross(projection.axes[2], direction), projection.axes[2]])
        return float((extent_along(projection.shape, axes)[1, 0] - direction @ projection.centre) * projection.scale)

    def foot(self, ruler: Ruler, along: float) -> float:
        """How far out the part reaches at a place on a ruler, which is where an extension line starts."""
        points = self.chords.reshape(-1, 2)
        misses = np.abs(points @ ruler.along - along)
        if not len(points):
            return self.edge(ruler.out)
        return float((points[misses < misses.min() + _AT_THE_PLACE] @ ruler.out).max())

    def reach_from(self, centre: Point) -> float:
        """The radius about a point that holds the whole view."""
        return float(np.linalg.norm(self.chords - centre, axis=2).max(initial=0.0))

    def rings_about(self, centre: Point) -> np.ndarray:
        """The radii of the round edges that have this centre."""
        starts, ends = (self.chords - centre).transpose(1, 0, 2)
        first, last, middle = (np.linalg.norm(points, axis=1) for points in (starts, ends, (starts + ends) / 2))
        return np.asarray(first[(np.abs(first - last) < _SAME_RADIUS) & (first - middle < _SAG)])
