"""Where an axis meets the skin of a solid, at a cost that does not grow with the number of holes."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
import Part

from .axis import Axis
from .skin import Skin
from .steps import level
from .surfaces import CYLINDER, PARALLEL, TOLERANCE, Flat, Turned, as_array

_FACES_IN_A_GROUP = 96
_MANY_EDGES = 40
_FAR = 1e6


def crossings(skin: Skin, axis: Axis, face: int) -> list[float]:
    """The stations where the axis meets a face's surface, within the face or beyond it."""
    surface = skin.surfaces[face]
    if isinstance(surface, Flat):
        return [level(axis, surface)] if abs(surface.normal.dot(axis.direction)) > PARALLEL else []
    if isinstance(surface, Turned) and surface.form == CYLINDER and axis.is_parallel(surface.direction):
        return []
    shape = skin.faces[face]
    middle, reach = axis.station(shape.BoundBox.Center), shape.BoundBox.DiagonalLength
    try:
        points, _ = Part.LineSegment(axis.at(middle - reach), axis.at(middle + reach)).intersect(shape.Surface)
    except (TypeError, RuntimeError, Part.OCCError):  # a surface that FreeCAD cannot wrap or intersect
        return []
    return [axis.station(point.toShape().Point) for point in points]


class Probe:
    def __init__(self, skin: Skin) -> None:
        self._skin = skin
        self._outlines: dict[int, tuple[Any, Any]] = {}

    def meets(self, axis: Axis, start: float, finish: float, skip: set[int]) -> bool:
        """Whether the axis meets a face, other than those in `skip`, between two stations in either order."""
        start, finish = sorted((max(-_FAR, min(_FAR, start)), max(-_FAR, min(_FAR, finish))))
        groups, group_boxes, boxes = self._groups
        origin = np.array(tuple(axis.origin))
        inverse = np.array([1 / part if abs(part) > 1e-12 else 1e12 for part in axis.direction])
        for group in _pierced(group_boxes, origin, inverse, start, finish):
            for face in groups[group][_pierced(boxes[group], origin, inverse, start, finish)].tolist():
                if face not in skip and any(
                    start <= station <= finish and self._holds(face, axis, station)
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

    def _holds(self, face: int, axis: Axis, station: float) -> bool:
        shape, point = self._skin.faces[face], axis.at(station)
        flat = self._skin.surfaces[face]
        if not isinstance(flat, Flat) or len(self._skin.edges_of[face]) < _MANY_EDGES:
            return bool(shape.isInside(point, TOLERANCE, True))
        # The kernel would go through every edge again for each hole: count crossings of a polygon instead.
        frame = Axis(flat.point, flat.normal)
        if face not in self._outlines:
            runs = [
                frame.local(as_array(self._skin.edges[edge].discretize(Angular=0.4, Curvature=0.05)))[:, :2]
                for edge in self._skin.edges_of[face]
            ]
            self._outlines[face] = (
                np.concatenate([run[:-1] for run in runs]).T.copy(),
                np.concatenate([run[1:] for run in runs]).T.copy(),
            )
        tails, heads = self._outlines[face]
        x, y, _ = frame.local(as_array([point]))[0]
        astride = np.flatnonzero((tails[1] > y) != (heads[1] > y))
        (tail_x, tail_y), (head_x, head_y) = tails[:, astride], heads[:, astride]
        return bool(np.count_nonzero(tail_x + (y - tail_y) * (head_x - tail_x) / (head_y - tail_y) > x) % 2)


def _pierced(boxes: Any, origin: Any, inverse: Any, start: float, finish: float) -> Any:
    stations = (boxes - origin) * inverse
    low, high = stations[:, 0], stations[:, 1]
    enters = np.minimum(low, high).max(axis=1, initial=start)
    return np.flatnonzero(enters <= np.maximum(low, high).min(axis=1, initial=finish))
