"""A face's boundary in two dimensions. Open CASCADE reads every edge again for each point it is asked about."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import Part

from .boxes import Boxes, boxes_around, touching
from .elements import ends_of
from .tolerances import TOLERANCE
from .vectors import distance_to_segments

_DEFLECTION = 0.002  # mm, of the chords that stand in for a curved edge of a planar face
_RELATIVE_DEFLECTION = 2e-5  # the same for a curved face, as a share of its range of parameters
_OFF_THE_FACE = 0.01  # likewise a share


@dataclass(frozen=True)
class Outline:
    """The edges of a face as chords and whole circles, for asking about many points."""

    starts: np.ndarray
    ends: np.ndarray
    centres: np.ndarray  # of whole circles, which are kept exact
    radii: np.ndarray
    slack: float  # how far the true boundary may lie from this one

    @classmethod
    def of_plane(cls, face: Part.Face, origin: np.ndarray, frame: np.ndarray) -> Outline:
        """In mm from `origin`, along the two rows of `frame`."""
        chords, centres, radii, slack = [], [], [], TOLERANCE
        for edge in face.Edges:
            if edge.Degenerated:
                continue
            curve = edge.Curve
            if isinstance(curve, Part.Circle) and edge.isClosed():
                centres.append(tuple(curve.Center))
                radii.append(curve.Radius)
                continue
            # Chords must end on the vertices themselves, or a ray could slip between two edges.
            points = corners = [vertex.Point for vertex in ends_of(edge)]
            if not isinstance(curve, Part.Line):
                points, slack = edge.discretize(Deflection=_DEFLECTION), 2 * _DEFLECTION
                for end in (0, -1):
                    points[end] = min(corners, key=points[end].distanceToPoint)
            chords += [(a.x, a.y, a.z, b.x, b.y, b.z) for a, b in pairwise(points)]
        # Not a matrix product, which may round the same vertex differently in two chords.
        ends = ((np.array(chords).reshape(-1, 2, 1, 3) - origin) * frame).sum(3)
        return cls(
            ends[:, 0], ends[:, 1], (np.array(centres).reshape(-1, 3) - origin) @ frame.T, np.array(radii), slack
        )

    @classmethod
    def of_parameters(cls, face: Part.Face) -> Outline:
        """In the surface's own parameters, scaled so that the face fills the unit square."""
        first_u, last_u, first_v, last_v = face.ParameterRange
        corner, span = np.array((first_u, first_v)), np.array((last_u - first_u, last_v - first_v))
        chains = []
        for edge in face.Edges:
            is_seam = edge.isSeam(face)
            for side in (edge, edge.reversed()) if is_seam else (edge,):
                curve, first, last = face.curveOnSurface(side)
                points = curve.discretize(Deflection=_RELATIVE_DEFLECTION * span.min(), First=first, Last=last)
                chain = (np.array([(point.x, point.y) for point in points]) - corner) / span
                # Where a face was cut along its seam, that edge keeps both its curves, and one lies off the face.
                if not is_seam or np.abs(chain - 0.5).max() < 0.5 + _OFF_THE_FACE:
                    chains.append(chain)
        _close_gaps(chains)
        return cls(*_segments(chains), np.zeros((0, 2)), np.zeros(0), 2 * _RELATIVE_DEFLECTION)

    def covers(self, points: np.ndarray) -> np.ndarray:
        """Which points are on the face, its boundary included."""
        covered = self.encloses(points)
        if not covered.all():
            covered[~covered] = self.is_near(points[~covered], 0.0)
        return covered

    def encloses(self, points: np.ndarray) -> np.ndarray:
        """Which points are inside, by counting the edges to their right. Unsure within `slack` of an edge."""
        far_right = points + (np.inf, 0)
        point, edge = touching((points, far_right), self._boxes)
        (x, y), (end_x, end_y) = (self.starts[edge] - points[point]).T, (self.ends[edge] - points[point]).T
        crossed = point[((y > 0) != (end_y > 0)) & ((x * end_y - y * end_x) * (end_y - y) > 0)]
        if len(self.radii):
            point, beyond = self._beyond_circles(points, 0.0)
            crossed = np.concatenate([crossed, point[beyond < 0]])
        return np.asarray(np.bincount(crossed, minlength=len(points)) % 2 == 1)

    def is_near(self, points: np.ndarray, reach: float) -> np.ndarray:
        """Which points may be within `reach` of the boundary."""
        reach += self.slack
        near = np.zeros(len(points), bool)
        point, edge = touching((points, points), boxes_around(self.starts, self.ends, reach))
        if len(point):
            near[point[distance_to_segments(points[point], self.starts[edge], self.ends[edge]) <= reach]] = True
        if len(self.radii):
            point, beyond = self._beyond_circles(points, reach)
            near[point[np.abs(beyond) <= reach]] = True
        return near

    @cached_property
    def _boxes(self) -> Boxes:
        return boxes_around(self.starts, self.ends, 0.0)

    def _beyond_circles(self, points: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """For each point and circle within `reach` of each other: the point, and how far outside it lies."""
        boxes = boxes_around(self.centres, self.centres, self.radii + reach)
        point, circle = touching((points, points), boxes)
        return point, np.linalg.norm(points[point] - self.centres[circle], axis=1) - self.radii[circle]


def _segments(chains: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    starts, ends = [np.zeros((0, 2))], [np.zeros((0, 2))]
    for chain in chains:
        starts.append(chain[:-1])
        ends.append(chain[1:])
    return np.vstack(starts), np.vstack(ends)


def _close_gaps(chains: list[np.ndarray]) -> None:
    """Curves in parameter space meet only within a tolerance. Give the ends that meet one common point."""
    ends = np.array([(chain[0], chain[-1]) for chain in chains]).reshape(-1, 2)
    first, second = touching((ends, ends), boxes_around(ends, ends, _RELATIVE_DEFLECTION))
    leader = np.arange(len(ends))
    np.minimum.at(leader, first, second)
    for index, chain in enumerate(chains):
        chain[0], chain[-1] = ends[leader[2 * index]], ends[leader[2 * index + 1]]
