"""The part to be drilled, and the questions that planning asks of it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Placement

from ... import compat
from . import spatial
from .drilling import TOLERANCE, Axis, array, cross, vector
from .surfaces import CylinderSheet, PlaneSheet, Sheet, sheet_of

# A point this near a face is on it, in mm.
ON_FACE = 1e-3

# Across an edge that turns less than this, the face carries on; a chamfer does, a wall does not.
_CARRIES_ON = math.cos(math.radians(50))
_FACES_THE_DRILL = math.cos(math.radians(80))


class Span(NamedTuple):
    """A run of material along a line, with the faces at its two ends."""

    start: float
    end: float
    entry: int
    exit: int

    def measured_from(self, depth: float) -> Span:
        return Span(self.start - depth, self.end - depth, self.entry, self.exit)


class SquareCrossings(NamedTuple):
    lines: int  # how many there are
    faces: list[tuple[int, bool, np.ndarray, np.ndarray]]  # each face, whether lines enter by it, which, and how deep

    def first(self, entering: bool, beyond: float | np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each line: the first face beyond a depth that it enters or leaves by, or -1; and that face's depth."""
        faces, found = np.full(self.lines, -1), np.full(self.lines, np.inf)
        for face, is_entry, rows, depths in self.faces:
            if is_entry == entering:
                better = (depths >= (beyond[rows] if isinstance(beyond, np.ndarray) else beyond)) & (
                    depths <= found[rows]
                )
                faces[rows[better]], found[rows[better]] = face, depths[better]
        return faces, found

    def at(self, entering: bool, depth: float) -> tuple[np.ndarray, np.ndarray]:
        """Like `first`, for the face that is at this depth."""
        faces, found = self.first(entering, depth - ON_FACE)
        faces[found > depth + ON_FACE] = -1
        return faces, found


class _Sheets(dict[int, Sheet]):
    """Reading a face's surface is slow, and most faces of a part are nowhere near a hole."""

    def __init__(self, faces: list[Part.Face]) -> None:
        self._faces = faces

    def __missing__(self, face: int) -> Sheet:
        self[face] = sheet = sheet_of(self._faces[face])
        return sheet


class Stock:
    """Faces are known by their place in `sheets`: those of the first solid, then those of the next."""

    def __init__(self, solids: Sequence[Part.Shape]) -> None:
        self.solids = solids
        faces = [solid.Faces for solid in solids]
        self._faces = [face for of_solid in faces for face in of_solid]
        self.sheets = _Sheets(self._faces)
        self.owners = np.array([owner for owner, of_solid in enumerate(faces) for _ in of_solid])
        self.boxes = spatial.boxes_of(self._faces)
        self.size = float(np.linalg.norm(self.boxes[1].max(0) - self.boxes[0].min(0)))

    @cached_property
    def shells(self) -> np.ndarray:
        """For each face, the number of its shell. A sealed cavity is a shell of its own."""
        if all(solid.countElement("Shell") == 1 for solid in self.solids):
            return self.owners
        counts = [shell.countElement("Face") for solid in self.solids for shell in solid.Shells]
        return np.repeat(np.arange(len(counts)), counts)

    def is_plane(self, face: int) -> bool:
        return isinstance(self.sheets[face], PlaneSheet)

    def square_crossings(self, points: np.ndarray, frame: np.ndarray) -> SquareCrossings:
        """Where the lines through `points`, the way the drill goes in `frame`, cross planar faces square to them."""
        along, found = frame[2], SquareCrossings(len(points), [])
        for face, rows in self._lines_by_face(points, frame):
            plane = self.sheets[face]
            if isinstance(plane, PlaneSheet) and plane.is_square_to(along):
                rows = rows[plane.outline.encloses(plane.spots(points[rows]))]
                facing = plane.normal @ along
                found.faces.append((face, facing < 0, rows, (plane.origin - points[rows]) @ plane.normal / facing))
        return found

    def faces_near(self, axis: Axis, radius: float, top: float = -math.inf, bottom: float = math.inf) -> list[int]:
        """Every face that may come within a cylinder round `axis`."""
        low, high = spatial.boxes_in_frame((self.boxes[0] - axis.origin, self.boxes[1] - axis.origin), axis.frame)
        within = ((low <= (radius, radius, bottom)) & (high >= (-radius, -radius, top))).all(1)
        return [int(face) for face in np.flatnonzero(within)]

    def spans(self, axis: Axis, origins: np.ndarray) -> list[list[Span]]:
        """The material along lines through `origins`, which lie round the axis's origin. Touching solids are one."""
        radius = float(np.linalg.norm(origins - axis.origin, axis=1).max()) + ON_FACE
        every_line = np.arange(len(origins))
        return self._spans(origins, axis.along, ((face, every_line) for face in self.faces_near(axis, radius)))

    def spans_on_axes(self, origins: np.ndarray, frame: np.ndarray) -> list[list[Span]]:
        """The material along the axes of many parallel holes, at little more than the cost of one."""
        return self._spans(origins, frame[2], self._lines_by_face(origins, frame))

    def touches(self, face: int, axis: Axis, radius: float, top: float, bottom: float) -> bool:
        """Whether a face comes within `radius` of the axis between two depths."""
        sheet = self.sheets[face]
        if sheet.least_distance(axis.origin[None], axis.along)[0] > radius:
            return False
        line = Part.makeLine(vector(axis.at(top)), vector(axis.at(bottom)))
        return bool(sheet.face.distToShape(line)[0] <= radius)

    def bore_radius(self, axis: Axis, widest: float, bottom: float) -> float | None:
        """Of the narrowest round wall on this axis, if there is one no wider than `widest`."""
        walls = (self.sheets[face] for face in self.faces_near(axis, widest, -widest, bottom))
        radii = [
            wall.radius
            for wall in walls
            if isinstance(wall, CylinderSheet)
            and wall.radius <= widest
            and abs(wall.axis @ axis.along) > 1 - TOLERANCE
            and np.linalg.norm(cross(axis.origin - wall.centre, wall.axis)) < wall.radius / 10
        ]
        return min(radii, default=None)

    def skin(self, face: int, axis: Axis, radius: float) -> set[int]:
        """The face, and those that carry it on within `radius` of the axis."""
        near = set(self.faces_near(axis, radius))
        skin, pending = {face}, [face]
        while pending:
            for other, normal in self._neighbours(pending.pop(), near - skin):
                if other not in skin and (normal is None or -normal @ axis.along > _FACES_THE_DRILL):
                    skin.add(other)
                    pending.append(other)
        return skin

    def _neighbours(self, face: int, among: set[int]) -> Iterable[tuple[int, np.ndarray | None]]:
        """Faces that meet this one without a sharp turn, each with its normal there if it is planar."""
        for other in among:
            edge = self._shared_edges.get((min(face, other), max(face, other)))
            if edge is not None:
                point = edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2)
                sheets = self.sheets[face], self.sheets[other]
                own, theirs = (array(sheet.face.normalAt(*sheet.surface.parameter(point))) for sheet in sheets)
                if own @ theirs > _CARRIES_ON:
                    yield other, theirs if self.is_plane(other) else None

    @cached_property
    def _shared_edges(self) -> dict[tuple[int, int], Part.Edge]:
        seen: dict[int, list[tuple[int, Part.Edge]]] = {}
        shared = {}
        for index, face in enumerate(self._faces):
            for edge in face.Edges:
                earlier = seen.setdefault(edge.hashCode(), [])
                shared.update({(other, index): edge for other, same in earlier if same.isSame(edge)})
                earlier.append((index, edge))
        return shared

    def _lines_by_face(self, origins: np.ndarray, frame: np.ndarray) -> Iterable[tuple[int, np.ndarray]]:
        """Each face that lines through `origins`, the way the drill goes, may cross; and which of the lines."""
        across = origins @ frame[:2].T
        low, high = spatial.boxes_in_frame(self.boxes, frame)
        lines, faces = spatial.overlaps(spatial.boxes_around(across, across, ON_FACE), (low[:, :2], high[:, :2]))
        return spatial.grouped(faces, lines)

    def _spans(
        self, origins: np.ndarray, along: np.ndarray, lines_by_face: Iterable[tuple[int, np.ndarray]]
    ) -> list[list[Span]]:
        hits: list[list[tuple[float, float, int]]] = [[] for _ in origins]
        for face, lines in lines_by_face:
            found = self.sheets[face].hits(origins[lines], along)
            columns = lines[found.line], found.depth, found.facing
            for line, depth, facing in zip(*(column.tolist() for column in columns), strict=True):
                hits[line].append((depth, facing, face))
        return [self._joined(line) for line in hits]

    def _joined(self, hits: list[tuple[float, float, int]]) -> list[Span]:
        pieces: list[Span] = []
        entered: dict[int, tuple[float, int]] = {}
        # On an edge, the face that is more square to the line comes first.
        for depth, facing, face in sorted(hits, key=lambda hit: (round(hit[0], 5), hit[1] > 0, -abs(hit[1]))):
            solid = self.owners[face]
            if facing < 0:
                entered.setdefault(solid, (depth, face))
            elif solid in entered:
                start, entry = entered.pop(solid)
                pieces.append(Span(start, depth, entry, face))
        spans: list[Span] = []
        for piece in sorted(pieces):
            if not spans or piece.start > spans[-1].end + TOLERANCE:
                spans.append(piece)
            elif piece.end > spans[-1].end:
                spans[-1] = spans[-1]._replace(end=piece.end, exit=piece.exit)
        return spans


def bare_solids(shape: Part.Shape) -> list[Part.Shape]:
    """Private copies of a shape's solids, where they stand but with no placement and no element names."""
    solids = []
    for solid in shape.Solids:
        bare = compat.without_element_names(solid)
        matrix, bare.Placement = bare.Placement.toMatrix(), Placement()
        solids.append(bare.transformed(matrix, copy=True))
    return solids
