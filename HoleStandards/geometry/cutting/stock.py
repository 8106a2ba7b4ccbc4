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
from .drilling import PARALLEL, TOLERANCE, Axis, array, cross, frame_along, vector
from .surfaces import CylinderSheet, PlaneSheet, sheet_of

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


class Stock:
    """Faces are known by their place in `sheets`: those of the first solid, then those of the next."""

    def __init__(self, solids: Sequence[Part.Shape]) -> None:
        self.solids = solids
        faces = [solid.Faces for solid in solids]
        self.sheets = [sheet_of(face) for of_solid in faces for face in of_solid]
        self.owners = np.repeat(np.arange(len(solids)), [len(of_solid) for of_solid in faces])
        self.boxes = spatial.boxes_of(sheet.face for sheet in self.sheets)
        self.size = float(np.linalg.norm(self.boxes[1].max(0) - self.boxes[0].min(0)))
        self.planes = {index: sheet for index, sheet in enumerate(self.sheets) if isinstance(sheet, PlaneSheet)}
        self._normals = np.reshape([plane.normal for plane in self.planes.values()], (-1, 3))

    @cached_property
    def shells(self) -> np.ndarray:
        """For each face, the number of its shell. A sealed cavity is a shell of its own."""
        counts = [shell.countElement("Face") for solid in self.solids for shell in solid.Shells]
        return np.repeat(np.arange(len(counts)), counts)

    def planes_facing(self, normal: np.ndarray) -> list[int]:
        matches = np.abs(self._normals - normal).max(1, initial=0) < PARALLEL
        return [index for index, match in zip(self.planes, matches, strict=True) if match] if matches.any() else []

    def first_planes(
        self, points: np.ndarray, along: np.ndarray, normal: np.ndarray, depths: tuple[float, float]
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each point: the first planar face with this normal that lies ahead within `depths`, and its depth.

        The face is -1 where there is none. `normal` is `along` or its opposite.
        """
        faces, found = np.full(len(points), -1), np.full(len(points), np.inf)
        candidates = np.array(self.planes_facing(normal), int)
        if not len(candidates):
            return faces, found
        frame = frame_along(along)
        local = points @ frame.T
        lines = (local + (0, 0, depths[0]), local + (0, 0, min(depths[1], 2 * self.size)))
        boxes = spatial.boxes_in_frame((self.boxes[0][candidates], self.boxes[1][candidates]), frame)
        for candidate, rows in spatial.grouped(*spatial.overlaps(lines, boxes)[::-1]):
            plane = self.planes[candidates[candidate]]
            crossing = plane.crossings(points[rows], along)
            better = (crossing.depth >= depths[0]) & (crossing.depth <= np.minimum(depths[1], found[rows]))
            if better.any():
                better &= plane.outline.encloses(crossing.spot)
                faces[rows[better]], found[rows[better]] = candidates[candidate], crossing.depth[better]
        return faces, found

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
        across = origins @ frame[:2].T
        low, high = spatial.boxes_in_frame(self.boxes, frame)
        lines, faces = spatial.overlaps(spatial.boxes_around(across, across, ON_FACE), (low[:, :2], high[:, :2]))
        return self._spans(origins, frame[2], spatial.grouped(faces, lines))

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
                    yield other, theirs if other in self.planes else None

    @cached_property
    def _shared_edges(self) -> dict[tuple[int, int], Part.Edge]:
        seen: dict[int, list[tuple[int, Part.Edge]]] = {}
        shared = {}
        for index, sheet in enumerate(self.sheets):
            for edge in sheet.face.Edges:
                earlier = seen.setdefault(edge.hashCode(), [])
                shared.update({(other, index): edge for other, same in earlier if same.isSame(edge)})
                earlier.append((index, edge))
        return shared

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
        solids.append(bare.copy() if solid.Placement.isIdentity() else bare.transformed(matrix, copy=True))
    return solids
