"""The lengths of a hole that are made of flat faces: nut pockets, nut traps, and the bridges of printed parts."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np

from ...core.model import THICKEST_LAYER
from ..kernel.boundary import Boundary
from ..kernel.centreline import FULL_CIRCLE, Centreline
from ..kernel.drill_paths import DrillPaths
from ..kernel.surfaces import CYLINDER, Flat
from ..kernel.tolerances import IMPORT_TOLERANCE
from .steps import BRIDGE, FINISH, HEXAGON, NUT_TRAP, START, Step, floor_station, floors

_MOST_EDGES_OF_A_NUT_FLOOR = 24
_MOST_LAYERS = 3
# In radii of the bore.
_NARROWEST_POCKET, _WIDEST_POCKET, _WIDEST_TRAP = 1.2, 5.0, 3.0
_FARTHEST_BACK = 1.3  # of a trap, in its half widths


def nut_pockets(boundary: Boundary, axis: Centreline, steps: list[Step]) -> list[Step]:
    """The hexagons that any of the steps opens in the floor of."""
    pockets = []
    for step in steps:
        if all(not 6 < len(boundary.edges_of[face]) <= _MOST_EDGES_OF_A_NUT_FLOOR for _, face in step.border):
            continue
        for side in (START, FINISH):
            pocket = _hexagon(boundary, axis, floors(boundary, axis, step, side, side), step.station(side), side)
            if pocket:
                pockets.append(pocket)
    return pockets


def _hexagon(boundary: Boundary, axis: Centreline, floor: set[int], station: float, side: int) -> Step | None:
    """The walls that rise from a floor, if they are the sides of a hexagon on the axis; one may have broken out."""
    if sum(len(boundary.edges_of[face]) for face in floor) > _MOST_EDGES_OF_A_NUT_FLOOR:
        return None
    walls: dict[int, Flat] = {}
    for _, face in boundary.border(floor):
        if flat := _facing_wall(boundary, axis, face):
            if side * _farthest(boundary, axis, {face}, side) < side * station + IMPORT_TOLERANCE:
                continue  # it goes down from the floor, as the sides of a bridge's strip do
            walls[face] = flat
    if len(walls) < 5:
        return None
    distances = [_distance(axis, flat) for flat in walls.values()]
    sixths = np.array([axis.angle(axis.origin + flat.normal) for flat in walls.values()]) * 6 / math.tau
    sixths -= sixths[0]
    if np.ptp(distances) > IMPORT_TOLERANCE or np.abs(sixths - np.rint(sixths)).max() > 1e-3:
        return None
    if len(set(np.rint(sixths) % 6)) < 5:
        return None
    start, finish = sorted((station, _farthest(boundary, axis, set(walls), side)))
    return Step(
        HEXAGON, start, finish, distances[0], distances[0], FULL_CIRCLE, set(walls), boundary.border(set(walls))
    )


def _farthest(boundary: Boundary, axis: Centreline, faces: set[int], side: int) -> float:
    """The station of their corner that is farthest toward one end."""
    stations = (axis.station(corner.Point) for face in faces for corner in boundary.faces[face].Vertexes)
    return side * max(side * station for station in stations)


def nut_traps(boundary: Boundary, axis: Centreline, steps: list[Step]) -> list[Step]:
    """The gaps in a bore that hold a nut: between two parallel walls, against a back. `steps` are in order."""
    traps = []
    for before, after in pairwise(steps):
        height = after.start - before.finish
        if before.form != CYLINDER or not before.has_surface_of(after) or height < IMPORT_TOLERANCE:
            continue
        ends = floors(boundary, axis, before, FINISH, FINISH), floors(boundary, axis, after, START, START)
        first, second = (boundary.neighbours(end) for end in ends)
        walls = {face: flat for face in first & second if (flat := _facing_wall(boundary, axis, face))}
        half = _half_width(axis, list(walls.values()))
        if half is not None and half < _WIDEST_TRAP * before.widest and height < 2 * half:
            faces, radius = {*walls, *ends[0], *ends[1]}, before.widest
            trap = Step(
                NUT_TRAP, before.finish, after.start, radius, radius, FULL_CIRCLE, faces, boundary.border(faces)
            )
            traps.append(replace(trap, pocket_width=2 * half))
    return traps


def _facing_wall(boundary: Boundary, axis: Centreline, face: int) -> Flat | None:
    flat = boundary.surfaces[face]
    if isinstance(flat, Flat) and abs(flat.normal.dot(axis.direction)) < 1e-3 and _distance(axis, flat) > 0:
        return flat
    return None


def _distance(axis: Centreline, flat: Flat) -> float:
    return float(flat.normal.dot(axis.origin - flat.point))


def _half_width(axis: Centreline, walls: list[Flat]) -> float | None:
    for first, second in combinations(walls, 2):
        half = _distance(axis, first)
        if first.normal.dot(second.normal) < -0.9999 and abs(_distance(axis, second) - half) < IMPORT_TOLERANCE:
            backs = [wall for wall in walls if abs(wall.normal.dot(first.normal)) < 0.9]
            if any(_distance(axis, back) < _FARTHEST_BACK * half for back in backs):
                return half
    return None


def with_bridges(boundary: Boundary, paths: DrillPaths, axis: Centreline, steps: list[Step]) -> list[Step]:
    """The steps, with what bridges the floor of a pocket over any of them, and that pocket if it is a hexagon."""
    for bore in [step for step in steps if step.form == CYLINDER]:
        for side in (START, FINISH):
            found = _closing_layer(boundary, paths, axis, bore, side) or _open_layers(boundary, axis, bore, side)
            if found:
                steps = _with_bridge(boundary, axis, steps, bore, side, *found)
    return steps


# The faces of a bridge, those of them that are the pocket's floor, and the number of its open layers.
_Layers = tuple[set[int], set[int], int]


def _closing_layer(boundary: Boundary, paths: DrillPaths, axis: Centreline, bore: Step, side: int) -> _Layers | None:
    cap = floors(boundary, axis, bore, side, -side)
    if not cap:
        return None
    station = bore.station(side)
    for face in paths.faces_on(axis, station, station + side * (THICKEST_LAYER + IMPORT_TOLERANCE)):
        level = floor_station(boundary, axis, face, side)
        if level is not None and 0 < side * (level - station) < THICKEST_LAYER + IMPORT_TOLERANCE:
            # In an unrefined solid the layer is a disc within the pocket's old floor.
            beside = boundary.neighbours({face})
            levels = {other: floor_station(boundary, axis, other, side) for other in beside}
            floor = {face, *(other for other, at in levels.items() if at is not None and abs(at - level) < 1e-6)}
            return cap | floor, floor, 0
    return None


def _open_layers(boundary: Boundary, axis: Centreline, bore: Step, side: int) -> _Layers | None:
    """Each floor has flat walls of one layer's height that lead up to the next."""
    floor, station = floors(boundary, axis, bore, side, side), bore.station(side)
    faces: set[int] = set()
    layers = 0
    while floor and layers <= _MOST_LAYERS:
        if sum(len(boundary.edges_of[face]) for face in floor) > 2 * _MOST_EDGES_OF_A_NUT_FLOOR:
            return None
        faces |= floor
        risers = {
            face
            for _, face in boundary.border(floor)
            if _facing_wall(boundary, axis, face)
            and 0 < side * (_farthest(boundary, axis, {face}, side) - station) < 2 * THICKEST_LAYER + IMPORT_TOLERANCE
        }
        levels = {face: floor_station(boundary, axis, face, side) for _, face in boundary.border(risers)}
        above = {face: at for face, at in levels.items() if at is not None and side * (at - station) > IMPORT_TOLERANCE}
        if not above:
            return (faces, floor, layers) if layers > 1 else None
        station = min(above.values(), key=lambda at: side * at)
        floor = {face for face, at in above.items() if abs(at - station) < IMPORT_TOLERANCE}
        faces |= risers
        layers += 1
    return None


def _with_bridge(
    boundary: Boundary,
    axis: Centreline,
    steps: list[Step],
    bore: Step,
    side: int,
    faces: set[int],
    floor: set[int],
    layers: int,
) -> list[Step]:
    level = floor_station(boundary, axis, min(floor), side)
    assert level is not None
    beside = boundary.neighbours(floor)
    round_wall = next((step for step in steps if step.form == CYLINDER and step.faces & beside), None)
    pocket = round_wall or _hexagon(boundary, axis, floor, level, side)
    if pocket is None or not _NARROWEST_POCKET < pocket.widest / bore.widest < _WIDEST_POCKET:
        return steps
    # A strip's ends carry the pocket's wall on past its floor.
    pocket = replace(pocket, start=level) if side == FINISH else replace(pocket, finish=level)
    start, finish = sorted((bore.station(side), level))
    bridge = Step(
        BRIDGE, start, finish, bore.widest, bore.widest, FULL_CIRCLE, faces, boundary.border(faces), layers=layers
    )
    return [*(step for step in steps if step is not round_wall), pocket, bridge]
