"""The faces that line a hole, and how to put others in their place without a boolean."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
import Part

from ...core.helix.chart import Sheet
from ...core.profile import Point
from ..kernel.boundary import Boundary
from ..kernel.elements import Numbering
from ..kernel.flanks import own_flank
from ..kernel.frames import Axis
from ..kernel.surfaces import CONE, CYLINDER, Surface, Turned, classify, geometry_of, is_plane
from ..kernel.tolerances import IMPORT_PARALLEL, IMPORT_TOLERANCE
from ..kernel.vectors import array, as_array, cross
from .wall import Wall

# A rim is laid in its face as it is built, so the face must be square to the hole within its tolerance.
_SQUARE = 1e-8


class Rim(NamedTuple):
    """A whole wire of a flat face, where a lining ends."""

    depth: float
    face: int
    wire: Part.Wire
    edges: frozenset[int]
    facing: float  # the face's normal, along the hole


class Swap(NamedTuple):
    """A lining, and the wall that is to replace it."""

    faces: Sequence[int]
    rims: Sequence[Rim]
    axis: Axis
    wall: Wall


def polar(axis: Axis, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The radii and the depths of some points."""
    x, y, depths = axis.local(points).T
    return np.hypot(x, y), depths


class Linings:
    """Questions about the holes of one solid. A face is looked at only when it is asked about."""

    def __init__(self, boundary: Boundary) -> None:
        self.boundary = boundary
        self.surface = cache(self._surface)
        self.corners = cache(lambda face: as_array(vertex.Point for vertex in boundary.faces[face].Vertexes))
        self._flank = cache(lambda face: own_flank(geometry_of(boundary.faces[face])))
        self._wires = cache(self._wires_by_edge)
        self._sheets: dict[tuple[int, int], tuple[Axis, Sheet | None]] = {}
        self._edges: Numbering | None = None

    def _surface(self, face: int) -> Surface:
        known = vars(self.boundary).get("surfaces")
        return classify(self.boundary.faces[face]) if known is None else known[face]

    def drilled(self, face: int, axis: Axis) -> float | None:
        """If it is one of our own flanks round this axis, the radius of the bore that it was cut in."""
        flank = self._flank(face) if self.surface(face) is None else None
        if flank is None or abs(polar(axis, as_array([flank.on_bore]))[0][0] - flank.drilled) > 1e-5:
            return None
        return flank.drilled

    def sheet(self, face: int, axis: Axis) -> Sheet | None:
        """If it is a cylinder or a cone that looks at this axis."""
        if (face, id(axis)) not in self._sheets:
            self._sheets[face, id(axis)] = axis, self._sheet(face, axis)
        return self._sheets[face, id(axis)][1]

    def _sheet(self, face: int, axis: Axis) -> Sheet | None:
        surface = self.surface(face)
        if not isinstance(surface, Turned) or not surface.hollow or surface.form not in (CYLINDER, CONE):
            return None
        is_parallel = np.linalg.norm(cross(array(surface.direction), axis.along)) < IMPORT_PARALLEL
        if not is_parallel or polar(axis, array(surface.origin)[None])[0][0] > IMPORT_TOLERANCE:
            return None
        radii, depths = polar(axis, as_array(surface.meridian))
        slope = 0.0 if surface.form == CYLINDER else float((radii[1] - radii[0]) / (depths[1] - depths[0]))
        return Sheet(float(radii[0] - slope * depths[0]), slope)

    def points(self, faces: Sequence[int]) -> np.ndarray:
        """Their corners, and points along the edges where they meet other faces."""
        border = {edge for edge, _ in self.boundary.border(set(faces))}
        return np.concatenate([*map(self.corners, faces), *map(self.boundary.samples, border)])

    def rims(self, faces: set[int], axis: Axis) -> list[Rim] | None:
        """From the top down. None unless the faces end in nothing but whole wires of planes square to the axis."""
        border, rims = self.boundary.border(faces), {}
        edges = {edge for edge, _ in border}
        for edge, face in border:
            flat = self.boundary.faces[face]
            if not is_plane(flat):
                return None
            wire, own = self._wires(face)[edge]
            if own not in rims:
                normal = array(flat.normalAt(0, 0))
                if not own <= edges or np.linalg.norm(cross(normal, axis.along)) > _SQUARE:
                    return None
                depth = (array(flat.Surface.Position) - axis.origin) @ normal / (axis.along @ normal)
                rims[own] = Rim(float(depth), face, wire, own, float(normal @ axis.along))
        return sorted(rims.values(), key=lambda rim: rim.depth)

    def _wires_by_edge(self, face: int) -> dict[int, tuple[Part.Wire, frozenset[int]]]:
        self._edges = self._edges or Numbering(self.boundary.edges)
        wires = {}
        for wire in self.boundary.faces[face].Wires:
            own = frozenset(map(self._edges.number, wire.Edges))
            wires.update(dict.fromkeys(own, (wire, own)))
        return wires


def ended_at(profile: list[Point], rims: Sequence[Rim]) -> list[Point] | None:
    """A profile that was measured, with its ends exactly in their faces. None unless each open end has one rim."""
    ends = [index for index in (0, -1) if profile[index][0] > IMPORT_TOLERANCE]
    if len(ends) != len(rims):
        return None
    exact = [(radius if radius > IMPORT_TOLERANCE else 0.0, depth) for radius, depth in profile]
    for index, rim in zip(ends, rims, strict=True):
        if abs(profile[index][1] - rim.depth) > 10 * IMPORT_TOLERANCE:
            return None
        exact[index] = profile[index][0], rim.depth
    return [(round(radius, 9), round(depth, 9) + 0.0) for radius, depth in exact]


def swapped(solid: Part.Shape, linings: Linings, swaps: Sequence[Swap]) -> tuple[Part.Shape, dict[int, Part.Shape]]:
    """The solid with the new walls and, by the old faces' and rim edges' hashes, what stands for each of them.

    A new face takes the number of the old one that it is most like, and the rest follow their shell's last face. So
    the other faces keep their numbers, which on FreeCAD 0.20 are all that links have to go by.
    """
    faces = linings.boundary.faces
    lasts = np.cumsum([shell.countElement("Face") for shell in solid.Shells]) - 1
    slots: dict[int, list[Part.Shape]] = {}
    spare: dict[int, list[Part.Shape]] = {}
    pairs, heirs = [], {}
    for swap in swaps:
        parts, sheets = swap.axis.carry(swap.wall.shape).childShapes(), dict(enumerate(swap.wall.sheets))
        for rim, wire in zip(swap.rims, parts[len(sheets) :], strict=True):
            pairs.append((rim.wire, wire))
            heirs[linings.boundary.edges[min(rim.edges)].hashCode()] = wire.Edges[0]
        for face in swap.faces:
            slots[face] = []
            if sheets:
                old = linings.sheet(face, swap.axis)
                heir = min(sheets, key=lambda index: _unlikeness(old, sheets[index]))
                slots[face].append(heirs.setdefault(faces[face].hashCode(), parts[heir]))
                del sheets[heir]
        spare.setdefault(int(lasts[lasts >= swap.faces[0]][0]), []).extend(parts[index] for index in sheets)
    pairs += [(faces[face], Part.Compound(own + spare.pop(face, []))) for face, own in slots.items()]
    result = solid.replaceShape(pairs)
    for last, own in spare.items():
        if own:
            # Open CASCADE recurses for ever if a face is replaced by a compound that holds it, so a copy stands in.
            kept = result.Faces[last + sum(len(new) - 1 for face, new in slots.items() if face < last)]
            stand_in = kept.copy()
            result = result.replaceShape([(kept, stand_in)]).replaceShape([(stand_in, Part.Compound([kept, *own]))])
            slots[last] = [kept, *own]
    return result.Solids[0], heirs


def _unlikeness(old: Sheet | None, new: Sheet | None) -> float:
    if old is None or new is None or new.by_angle:
        return np.inf
    return abs(old.base - new.base) + 100 * abs(old.by_depth - new.by_depth)
