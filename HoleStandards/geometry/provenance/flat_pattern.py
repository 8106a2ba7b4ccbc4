"""Find the holes of a folded sheet in its flat pattern, whichever tool unfolded it and with whatever bend allowance."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Placement, Rotation, Vector

from ...core.model import Hole
from ..kernel.boundary import Boundary
from ..kernel.elements import face_index
from ..kernel.surfaces import CYLINDER, Flat, Turned, middle_parameters
from ..kernel.tolerances import IMPORT_PARALLEL
from ..kernel.vectors import as_array, vector
from ..placed import PlacedHole
from ..recognise import recognise

_SAME_PLACE = 0.02  # an unfolder redraws the outlines
_SQUARE = 0.9999


class FlatHole(NamedTuple):
    """A hole of the folded part, laid flat, and what the flat pattern has in its place."""

    placed: PlacedHole
    shown: PlacedHole | None


@dataclass(frozen=True)
class _Laid:
    """Where a face of the sheet comes to lie."""

    move: Placement
    play: tuple[Vector, ...] = ()  # for each bend on the way, how far another bend allowance could shift it
    entry: tuple[Vector, Vector] | None = None  # of a bend: a point and the normal where it begins


def holes_laid_flat(
    folded: Part.Shape, holes: list[PlacedHole], root: int, flat: Part.Shape, start: Placement, k_factor: float
) -> list[FlatHole]:
    """Each of `holes`, which are those of `folded`. `start` takes its face `root` to where that lies in `flat`."""
    boundary = Boundary(folded.Faces)
    plane = boundary.surfaces[root]
    if not isinstance(plane, Flat) or not flat.Vertexes:
        return [FlatHole(placed.moved(start), None) for placed in holes]
    up = start.Rotation.multVec(plane.normal)
    heights = as_array([vertex.Point for vertex in flat.Vertexes]) @ tuple(up)
    if abs(heights.max() - start.multVec(plane.point).dot(up)) > _SAME_PLACE:
        return [FlatHole(placed.moved(start), None) for placed in holes]
    thickness = float(np.ptp(heights))
    skin = _skin(boundary, root, start, thickness, k_factor)
    by_face: dict[int, list[PlacedHole]] = {}
    found = []
    for placed in holes:
        entries = {}
        for _, face in boundary.border(set(map(face_index, placed.faces))):
            side = boundary.surfaces[face]
            if face in skin and isinstance(side, Flat) and abs(facing := side.normal.dot(placed.direction)) > _SQUARE:
                entries[face] = (side.point - placed.position).dot(placed.direction) - thickness * (facing > 0)
        # A drill that went through both sides of a channel has left a hole in each.
        walls = {round(entry, 2): face for face, entry in entries.items()}
        for index, (_, face) in enumerate(sorted(walls.items())):
            own = placed if len(walls) == 1 else _in_one_wall(placed, index, entries[face], thickness)
            by_face.setdefault(face, []).append(own)
        if not walls:
            found.append(FlatHole(placed.moved(start), None))
    shown = recognise(flat, slots=True)
    for face, own_holes in by_face.items():
        found += _matched([placed.moved(skin[face].move) for placed in own_holes], skin[face].play, shown, up)
    return found


def _in_one_wall(placed: PlacedHole, index: int, entry: float, thickness: float) -> PlacedHole:
    """What a hole through several walls has of itself in the one that starts at the depth `entry`."""
    hole, thread = placed.hole, placed.hole.thread
    if thread is not None and thread.depth is not None:
        left = thread.depth - entry
        thread = None if left < _SAME_PLACE else replace(thread, depth=left if left < thickness else None)
    if (hole.thread and not thread) or (hole.clinch and index):
        hole = Hole(hole.diameter, compensation=hole.compensation, far_seats=hole.far_seats)
    if entry + thickness < placed.length - _SAME_PLACE:
        hole = replace(hole, far_seats=(), far_thread=None)
    hole = replace(hole, thread=thread, near_seats=() if index else hole.near_seats)
    identity, lineage = (f"{name}+{index}" if name and index else name for name in (placed.identity, placed.lineage))
    position, role = placed.position + placed.direction * entry, "" if index else placed.role
    return replace(
        placed, position=position, hole=hole, length=thickness, identity=identity, lineage=lineage, role=role
    )


def _skin(boundary: Boundary, root: int, start: Placement, thickness: float, k_factor: float) -> dict[int, _Laid]:
    """The faces of one side of the sheet."""
    skin, waiting = {root: _Laid(start)}, deque([root])
    while waiting:
        face = waiting.popleft()
        for other, point, normal in _tangent_to(boundary, face):
            if other in skin:
                continue
            laid = skin[face]
            if laid.entry is not None:
                laid = _unbent(boundary, face, laid, normal, thickness, k_factor)
            is_bend = isinstance(boundary.surfaces[other], Turned)
            skin[other] = replace(laid, entry=(point, normal) if is_bend else None)
            waiting.append(other)
    return skin


def _tangent_to(boundary: Boundary, face: int) -> Iterator[tuple[int, Vector, Vector]]:
    """The planes and cylinders that go on smoothly from a straight edge, with a point of it and the normal there."""
    for edge, other in boundary.border({face}):
        surface, line = boundary.surfaces[other], boundary.edges[edge]
        is_sheet = isinstance(surface, Flat) or (isinstance(surface, Turned) and surface.form == CYLINDER)
        if not is_sheet or line.Degenerated:
            continue
        if abs(line.Vertexes[0].Point.distanceToPoint(line.Vertexes[-1].Point) - line.Length) > _SAME_PLACE:
            continue
        point = line.valueAt((line.FirstParameter + line.LastParameter) / 2)
        normal = boundary.normal(face, point)
        if (normal - boundary.normal(other, point)).Length < 10 * IMPORT_PARALLEL:
            yield other, point, normal


def _unbent(boundary: Boundary, face: int, laid: _Laid, leaving: Vector, thickness: float, k_factor: float) -> _Laid:
    """Where that comes to lie which leaves a bend with the normal `leaving`."""
    bend, shape = boundary.surfaces[face], boundary.faces[face]
    assert isinstance(bend, Turned) and laid.entry is not None
    point, entering = laid.entry
    middle = shape.normalAt(*middle_parameters(shape))
    axis = bend.direction * math.copysign(1, entering.cross(middle).dot(bend.direction))
    angle = math.atan2(entering.cross(leaving).dot(axis), entering.dot(leaving))
    if angle < -10 * IMPORT_PARALLEL:
        angle += math.tau
    onward = axis.cross(point - bend.origin)
    inner_radius = onward.Length - (0.0 if bend.hollow else thickness)
    onward.normalize()
    straightened = Placement(
        onward * (angle * (inner_radius + k_factor * thickness)), Rotation(axis, -math.degrees(angle)), bend.origin
    )
    play = laid.move.Rotation.multVec(onward) * (angle * thickness)
    return _Laid(laid.move.multiply(straightened), (*laid.play, play))


def _matched(holes: list[PlacedHole], play: tuple[Vector, ...], shown: list[PlacedHole], up: Vector) -> list[FlatHole]:
    """The holes of one face all shift alike: by what puts most of them on a hole, and of such shifts by the least."""
    if not shown:
        return [FlatHole(placed, None) for placed in holes]
    in_plane = np.eye(3) - np.outer(tuple(up), tuple(up))
    places = as_array([placed.position for placed in shown]) @ in_plane
    bores = np.array([placed.hole.diameter for placed in shown])
    ways = as_array(play).reshape(-1, 3)
    across = np.eye(3) - np.linalg.pinv(ways, rcond=1e-3) @ ways if play else np.eye(3)
    reach = sum(way.Length for way in play) + _SAME_PLACE
    votes: dict[tuple[float, ...], dict[int, int]] = {}
    for index, placed in enumerate(holes):
        shifts = places - in_plane @ tuple(placed.position)
        suits = np.abs(bores[:, None] - _diameters(placed)).min(axis=1) < _SAME_PLACE
        suits &= (np.linalg.norm(shifts, axis=1) < reach) & (np.linalg.norm(shifts @ across, axis=1) < _SAME_PLACE)
        for other in np.flatnonzero(suits).tolist():
            shift = tuple(shifts[other].tolist())
            known = next((each for each in votes if math.dist(each, shift) < _SAME_PLACE), shift)
            votes.setdefault(known, {})[index] = other
    best = max(votes, key=lambda shift: (len(votes[shift]), -math.hypot(*shift)), default=(0.0, 0.0, 0.0))
    found = []
    for index, placed in enumerate(holes):
        match = votes.get(best, {}).get(index)
        if match is None:
            found.append(FlatHole(replace(placed, position=placed.position + Vector(*best)), None))
        else:
            position = vector(places[match]) + up * placed.position.dot(up)
            found.append(FlatHole(replace(placed, position=position), shown[match]))
    return found


def _diameters(placed: PlacedHole) -> list[float]:
    """An unfolder may keep a hole's bore, or only its rim on one side."""
    hole = placed.hole
    steps = [hole.diameter, hole.taper_end, *(seat.diameter for seat in hole.near_seats + hole.far_seats)]
    return [diameter + hole.compensation for diameter in steps if diameter]
