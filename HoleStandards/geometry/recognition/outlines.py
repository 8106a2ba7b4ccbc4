"""Close the round walls that run on sideways into teardrops and slots. The rest are fillets and notches."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import Part
from FreeCAD import Vector

from ..kernel.boundary import Boundary
from ..kernel.centreline import FULL_CIRCLE, Centreline, Centrelines, widest_gap
from ..kernel.surfaces import CURVED, Flat, Turned, middle_parameters
from ..kernel.tolerances import IMPORT_TOLERANCE
from .steps import Outline, Step, faces_running_on

# How far round its axis each goes, in degrees. A teardrop's flanks lean 30° to 60°.
_TEARDROP_DEGREES, _SLOT_END_DEGREES = (235, 305), (150, 200)
_FARTHEST_POINT = 2.1  # of a teardrop, in radii
_WIDEST_BITE = 45  # degrees, that a teardrop may have lost; as for a round bore
_WIDEST_SEAT = 5.0  # in bores
_MOST_SIDES = 8  # faces in each side of a curved slot
_WIDEST_CROSSING = 1.5  # that may take both sides of a slot away, in its widths
_MOST_LONE_ENDS = 200
_NOT_CLOSED = FULL_CIRCLE >> 1


class OpenWall(NamedTuple):
    """A round wall, and the faces that it runs on into."""

    axis: Centreline
    step: Step
    sides: set[int]


def as_teardrop(boundary: Boundary, wall: OpenWall) -> Step | None:
    """With its two flanks, and the flat between them if it has one."""
    axis, step, flanks = wall
    planes = _planes(boundary, flanks)
    if not _TEARDROP_DEGREES[0] <= _span(step) <= _TEARDROP_DEGREES[1] or len(planes) != 2:
        return None
    if _span(step) - step.degrees > _WIDEST_BITE:
        return None
    sideways = _across(axis, -(planes[0].normal + planes[1].normal))
    if sideways.Length < 0.1:
        return None
    sideways.normalize()
    halves = [{face for face in flanks if _is_in(boundary, face, plane)} for plane in planes]
    first, second = (boundary.neighbours(half) for half in halves)
    top = {face for face in first & second if face not in step.faces and _is_top(boundary, wall, face, sideways)}
    closed = step.with_faces(boundary, flanks | top, Outline(sideways, flat_top=bool(top)))
    if step.degrees < _TEARDROP_DEGREES[0]:  # its round part has broken out
        closed.angles = _NOT_CLOSED
    if top or not first.isdisjoint(halves[1]):
        return closed
    # Its point has broken out. A notch would not reach as high as the circle.
    height = max((point - axis.origin).dot(sideways) for point in _corners(boundary, flanks))
    return replace(closed, angles=_NOT_CLOSED) if height > step.narrowest - IMPORT_TOLERANCE else None


def as_seat_of(boundary: Boundary, wall: OpenWall, steps: list[Step]) -> Step | None:
    """What an edge or another cut has left of a seat, if it adjoins a teardrop and has the same flanks."""
    if not steps or wall.step.widest > _WIDEST_SEAT * min(step.widest for step in steps):
        return None
    for step in steps:
        outline = step.outline
        if outline is None or wall.step.widest <= step.narrowest or step.overlap(wall.step) < -IMPORT_TOLERANCE:
            continue
        flanks, sides = _planes(boundary, _flat_faces(boundary, step)), _planes(boundary, wall.sides)
        if sides and all(any(_leans_like(wall.axis, side, flank) for flank in flanks) for side in sides):
            return wall.step.with_faces(boundary, wall.sides, outline)
    return None


def _flat_faces(boundary: Boundary, step: Step) -> set[int]:
    return {face for face in step.faces if isinstance(boundary.surfaces[face], Flat)}


def _leans_like(axis: Centreline, first: Flat, second: Flat) -> bool:
    """As seen along the axis, so that the flank of a cone is like that of a cylinder."""
    return bool(_across(axis, first.normal).getAngle(_across(axis, second.normal)) < 0.02)


def slots_among(boundary: Boundary, walls: list[OpenWall]) -> dict[Centreline, list[Step]]:
    """The steps of each slot, on an axis through its middle. That of a curved slot goes through one of its ends."""
    ends = [wall for wall in walls if _SLOT_END_DEGREES[0] <= _span(wall.step) <= _SLOT_END_DEGREES[1]]
    if len(ends) < 2:
        return {}
    lines = Centrelines(ends[0].axis.origin)
    on_line: dict[Centreline, list[tuple[Centreline, Outline]]] = defaultdict(list)
    slots: dict[Centreline, list[Step]] = defaultdict(list)
    for own, step in _paired(boundary, ends):
        assert step.outline is not None
        known = on_line[lines.through(own.origin, own.direction)]
        axis = next((axis for axis, outline in known if _is_same_outline(outline, step.outline)), own)
        if axis is own:
            known.append((own, step.outline))
        slots[axis].append(_moved(step, own, axis))
    used = {face for steps in slots.values() for step in steps for face in step.faces}
    left: dict[Centreline, list[OpenWall]] = defaultdict(list)
    for wall in walls:
        if wall.step.faces.isdisjoint(used):
            left[lines.through(wall.axis.origin, wall.axis.direction)].append(wall)
    for axis, steps in slots.items() if left else ():
        steps += _broken_steps(boundary, axis, steps[0], lines, left)
    return slots


def _broken_steps(
    boundary: Boundary, axis: Centreline, whole: Step, lines: Centrelines, left: dict[Centreline, list[OpenWall]]
) -> list[Step]:
    """The seats of a slot that have lost an end, or a corner of one, to an edge or to another cut."""
    outline = whole.outline
    if outline is None or outline.sideways is None:
        return []
    steps: list[Step] = []
    for sign in (1, -1):
        centre = axis.origin + outline.sideways * (sign * outline.travel / 2)
        for wall in left.get(lines.through(centre, axis.direction), ()):
            if not whole.narrowest + IMPORT_TOLERANCE < wall.step.widest < _WIDEST_SEAT * whole.widest:
                continue
            if all(_runs_along(boundary, face, outline.sideways, wall.step.form == CURVED) for face in wall.sides):
                step = _moved(wall.step, wall.axis, axis).with_faces(boundary, wall.sides, outline)
                for alike in [each for each in steps if each.overlap(step) > 0 and each.has_surface_of(step)]:
                    steps.remove(alike)
                    step = alike.joined(step)
                steps.append(step)
    return steps


def _paired(boundary: Boundary, ends: list[OpenWall]) -> Iterator[tuple[Centreline, Step]]:
    by_side: dict[int, list[OpenWall]] = defaultdict(list)
    for end in ends:
        for face in end.sides:
            by_side[face].append(end)
    taken: set[Step] = set()

    def slot(first: OpenWall, second: OpenWall, curved_sides: set[int] | None = None) -> list[tuple[Centreline, Step]]:
        if first.step in taken or second.step in taken or not _are_alike(first, second):
            return []
        found = _curved(boundary, first, second, curved_sides) if curved_sides else _straight(boundary, first, second)
        if found is not None:
            taken.update((first.step, second.step))
        return [found] if found else []

    for sharing in by_side.values():
        for first, second in combinations(sharing, 2):
            yield from slot(first, second)
    for end in ends:
        if end.step not in taken and (loop := _loop_from(boundary, end, by_side)):
            yield from slot(end, *loop)
    lone = [end for end in ends if end.step not in taken and len(_planes(boundary, end.sides)) == 2]
    for first, second in combinations(lone[:_MOST_LONE_ENDS], 2):
        yield from slot(first, second)


def _are_alike(first: OpenWall, second: OpenWall) -> bool:
    if first.step.form != second.step.form or not first.axis.is_parallel(second.axis.direction):
        return False
    other = _moved(second.step, second.axis, first.axis)
    return first.step.overlap(other) > IMPORT_TOLERANCE and first.step.has_surface_of(other)


def _straight(boundary: Boundary, first: OpenWall, second: OpenWall) -> tuple[Centreline, Step] | None:
    axis, run = first.axis, _across(first.axis, second.axis.origin - first.axis.origin)
    travel = run.Length
    if travel < 2 * IMPORT_TOLERANCE:
        return None
    way, sides = run / travel, first.sides | second.sides
    if not all(_runs_along(boundary, face, way, first.step.form == CURVED) for face in sides):
        return None
    reaches = []
    for end, onward in ((first, way), (second, -way)):
        # Its sides lead toward the other end, and its round wall away from that.
        stations = [(point - end.axis.origin).dot(onward) for point in _corners(boundary, end.sides)]
        if len(end.sides) < 2 or min(stations) < -10 * IMPORT_TOLERANCE:
            return None
        reaches.append(max(stations))
    if travel - sum(reaches) > _WIDEST_CROSSING * 2 * first.step.widest:
        return None
    step = first.step.joined(_moved(second.step, second.axis, axis))
    # One of its two ways, whichever end was found first.
    sideways = Centreline(axis.origin, way).direction * -1
    step = step.with_faces(boundary, sides, Outline(sideways, travel))
    if min(first.step.degrees, second.step.degrees) < _SLOT_END_DEGREES[0]:  # something has bitten into an end
        step.angles = _NOT_CLOSED
    return Centreline(axis.origin + run / 2, axis.direction), step


def _runs_along(boundary: Boundary, face: int, way: Vector, may_be_round: bool) -> bool:
    surface = boundary.surfaces[face]
    if isinstance(surface, Flat):
        return bool(abs(surface.normal.dot(way)) < 1e-3)
    return may_be_round and isinstance(surface, Turned) and surface.direction.cross(way).Length < 1e-3


def _loop_from(
    boundary: Boundary, end: OpenWall, by_side: dict[int, list[OpenWall]]
) -> tuple[OpenWall, set[int]] | None:
    """The one other end that both of its sides lead to, and the faces on the way."""
    if len(end.sides) != 2:
        return None
    reached, sides = [], set()
    for face in end.sides:
        side = [face]
        while len(side) <= _MOST_SIDES and not (
            others := [each for each in by_side.get(side[-1], ()) if each is not end]
        ):
            onward = faces_running_on(boundary, end.axis, {side[-1]}) - end.step.faces - set(side)
            if len(onward) != 1:
                return None
            side += onward
        reached += [other for other in others if _are_alike(end, other)]
        sides.update(side)
    return (reached[0], sides) if len(reached) == 2 and reached[0] is reached[1] else None


def _curved(boundary: Boundary, first: OpenWall, second: OpenWall, sides: set[int]) -> tuple[Centreline, Step] | None:
    """None unless it is equally wide all along, as a cutter leaves it."""
    axis, length = first.axis, 0.0
    for face in sides:
        shape = boundary.faces[face]
        point = shape.valueAt(*middle_parameters(shape))
        width = 2 * first.step.radius_at(axis.station(point))
        opposite = Part.Vertex(point + _across(axis, boundary.normal(face, point)).normalize() * width)
        if all(boundary.faces[other].distToShape(opposite)[0] > 10 * IMPORT_TOLERANCE for other in sides - {face}):
            return None
        length += (
            shape.Area / math.hypot(first.step.finish - first.step.start, first.step.widest - first.step.narrowest) / 2
        )
    first, second = sorted((first, second), key=lambda end: [round(x, 2) for x in _across(axis, end.axis.origin)])
    step = first.step.joined(_moved(second.step, second.axis, first.axis))
    return Centreline(first.axis.origin, axis.direction), step.with_faces(boundary, sides, Outline(None, length))


def _is_same_outline(first: Outline, second: Outline) -> bool:
    if first.sideways is None or second.sideways is None:
        return first.sideways is second.sideways
    return (
        abs(first.travel - second.travel) < 2 * IMPORT_TOLERANCE and first.sideways.cross(second.sideways).Length < 1e-3
    )


def _span(step: Step) -> int:
    """The degrees from one side of an open wall to the other, with any that have been bitten out of it."""
    return 360 - widest_gap(step.angles)


def _moved(step: Step, old: Centreline, new: Centreline) -> Step:
    """In the stations of a parallel axis."""
    shift = new.station(old.origin)
    return replace(step, start=step.start + shift, finish=step.finish + shift)


def _across(axis: Centreline, way: Vector) -> Vector:
    return way - axis.direction * way.dot(axis.direction)


def _corners(boundary: Boundary, faces: set[int]) -> list[Vector]:
    return [vertex.Point for face in faces for vertex in boundary.faces[face].Vertexes]


def _is_in(boundary: Boundary, face: int, plane: Flat) -> bool:
    flat = boundary.surfaces[face]
    return isinstance(flat, Flat) and flat.normal.dot(plane.normal) > 0.999


def _planes(boundary: Boundary, faces: set[int]) -> list[Flat]:
    """One for each way that they look. None at all if any is not flat."""
    planes: list[Flat] = []
    for face in sorted(faces):
        flat = boundary.surfaces[face]
        if not isinstance(flat, Flat):
            return []
        if not any(_is_in(boundary, face, plane) for plane in planes):
            planes.append(flat)
    return planes


def _is_top(boundary: Boundary, wall: OpenWall, face: int, sideways: Vector) -> bool:
    """Whether a face that joins both flanks closes them: a flat, or a fillet in the point."""
    corners = _corners(boundary, {face})
    if any(wall.axis.radius(corner) > _FARTHEST_POINT * wall.step.widest for corner in corners):
        return False
    shape = boundary.faces[face]
    return bool(shape.normalAt(*middle_parameters(shape)).dot(sideways) < -0.3)
