"""Where an axis meets the skin of a solid, at a cost that does not grow with the number of holes."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np
import Part
from FreeCAD import Placement, Rotation, Vector

from .axis import Axis
from .skin import Skin
from .steps import level
from .surfaces import CYLINDER, PARALLEL, TOLERANCE, Flat, Turned, as_array

_FACES_IN_A_GROUP = 96
_MANY_EDGES = 40
_MOST_PLANES = 8  # each costs a pass over every face
_FAR = 1e6


def crossings(skin: Skin, axis: Axis, face: int) -> list[float]:
    """The stations where the axis meets a face's surface, within the face or beyond it."""
    surface = skin.surfaces[face]
    if isinstance(surface, Flat):
        return [level(axis, surface)] if abs(surface.normal.dot(axis.direction)) > PARALLEL else []
    if isinstance(surface, Turned) and axis.holds(surface.origin, surface.direction):
        # Only a point is met, at its tip; the line is no use to the kernel there.
        radii = [axis.radius(point) for point in surface.meridian]
        return [axis.station(surface.meridian[radii.index(min(radii))])] if min(radii) < TOLERANCE else []
    if isinstance(surface, Turned) and surface.form == CYLINDER and axis.is_parallel(surface.direction):
        return []
    try:
        geometry, _, box = skin.geometry(face)
        middle, reach = axis.station(box.Center), box.DiagonalLength
        points, _ = Part.LineSegment(axis.at(middle - reach), axis.at(middle + reach)).intersect(geometry)
    except (TypeError, RuntimeError, Part.OCCError):  # a surface that FreeCAD cannot wrap or intersect
        return []
    return [axis.station(Vector(point.X, point.Y, point.Z)) for point in points]


class Probe:
    def __init__(self, skin: Skin) -> None:
        self._skin = skin
        self._outermost: dict[int, bool] = {}
        self._outlines: dict[int, tuple[Any, Any]] = {}

    def is_outermost(self, face: int) -> bool:
        """A quick yes for a flat face with many holes that has none of the solid beyond its plane."""
        flat = self._skin.surfaces[face]
        if not isinstance(flat, Flat) or len(self._skin.edges_of[face]) < _MANY_EDGES:
            return False
        if face not in self._outermost and len(self._outermost) < _MOST_PLANES:
            whole = Part.makeCompound(self._skin.faces)
            whole.Placement = Placement(flat.point, Rotation(Vector(0, 0, 1), flat.normal)).inverse()
            self._outermost[face] = whole.BoundBox.ZMax < TOLERANCE
        return self._outermost.get(face, False)

    def meets(self, axis: Axis, start: float, finish: float, skip: set[int]) -> bool:
        """Whether the axis meets a face, other than those in `skip`, between two stations in either order."""
        start, finish = sorted((max(-_FAR, min(_FAR, start)), max(-_FAR, min(_FAR, finish))))
        groups, group_boxes, boxes = self._groups
        origin = np.array(tuple(axis.origin))
        inverse = np.array([1 / part if abs(part) > 1e-12 else 1e12 for part in axis.direction])
        for group in _pierced(group_boxes, origin, inverse, start, finish):
            for face in groups[group][_pierced(boxes[group], origin, inverse, start, finish)].tolist():
                if face not in skip and any(
                    start <= station <= finish and self._holds(face, axis.at(station))
                    for station in crossings(self._skin, axis, face)
                ):
                    return True
        return False

    @cached_property
    def _groups(self) -> tuple[list[Any], Any, list[Any]]:
        """Faces in groups of neighbours, the box round each group, and the boxes of the faces in each."""
        bounds = [face.BoundBox for face in self._skin.faces]
        boxes = np.array([((box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)) for box in bounds])
        # Once a face has been shown, its box is that of its facets, which cut the corners of its curves.
        sizes = np.linalg.norm(boxes[:, 1] - boxes[:, 0], axis=1)
        curved = np.array([not isinstance(surface, Flat) for surface in self._skin.surfaces])
        margins = (TOLERANCE / 2 + 0.02 * sizes * curved)[:, None]
        boxes[:, 0] -= margins
        boxes[:, 1] += margins
        centres = boxes.mean(axis=1)
        large = sizes > sizes.max() / 4
        groups, waiting = [], [np.flatnonzero(large), np.flatnonzero(~large)]
        while waiting:
            group = waiting.pop()
            if len(group) > _FACES_IN_A_GROUP:
                longest = np.ptp(centres[group], axis=0).argmax()
                waiting += np.array_split(group[centres[group, longest].argsort()], 2)
            elif len(group):
                groups.append(group)
        around = np.array([(boxes[group, 0].min(axis=0), boxes[group, 1].max(axis=0)) for group in groups])
        return groups, around, [boxes[group] for group in groups]

    def _holds(self, face: int, point: Vector) -> bool:
        surface = self._skin.surfaces[face]
        is_cylinder = isinstance(surface, Turned) and surface.form == CYLINDER
        if not (is_cylinder or isinstance(surface, Flat)) or len(self._skin.edges_of[face]) < _MANY_EDGES:
            return bool(self._skin.faces[face].isInside(point, TOLERANCE, True))
        # The kernel would go through every edge again for each hole: count crossings of a polygon instead.
        if face not in self._outlines:
            runs = [self._unrolled(face, self._polygon(edge)) for edge in self._skin.edges_of[face]]
            tails = np.concatenate([run[:, :-1] for run in runs], axis=1)
            self._outlines[face] = tails, np.concatenate([np.diff(run) for run in runs], axis=1)
        tails, strides = self._outlines[face]
        x, y = self._unrolled(face, as_array([point]))[:, 0]
        before = tails[1] - (y + 1e-7)  # off the corners, where edges meet on a plane of symmetry
        if is_cylinder:
            before = (before + math.pi) % math.tau - math.pi
        astride = np.flatnonzero((before > 0) != (before + strides[1] > 0))
        passes = tails[0, astride] - before[astride] * strides[0, astride] / strides[1, astride]
        return bool(np.count_nonzero(passes > x) % 2)

    def _polygon(self, edge: int) -> Any:
        return as_array(self._skin.edges[edge].discretize(Angular=0.4, Curvature=0.05))

    def _unrolled(self, face: int, points: Any) -> Any:
        """Two rows of coordinates: in a plane, or the station and angle on a cylinder."""
        surface = self._skin.surfaces[face]
        if isinstance(surface, Flat):
            return Axis(surface.point, surface.normal).local(points).T[:2]
        assert isinstance(surface, Turned)
        return np.array(Axis(surface.origin, surface.direction).polar(points)[::2])


def _pierced(boxes: Any, origin: Any, inverse: Any, start: float, finish: float) -> Any:
    stations = (boxes - origin) * inverse
    low, high = stations[:, 0], stations[:, 1]
    enters = np.minimum(low, high).max(axis=1, initial=start)
    return np.flatnonzero(enters <= np.maximum(low, high).min(axis=1, initial=finish))
