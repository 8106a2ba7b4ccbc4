"""Chain the steps of each axis into passages: all that one hole consists of."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import filterfalse, pairwise

import numpy as np
from FreeCAD import Vector

from ..kernel.boundary import Boundary
from ..kernel.centreline import FULL_CIRCLE, Centreline, widest_gap
from ..kernel.drill_paths import DrillPaths
from ..kernel.surfaces import CONE, CYLINDER
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import stations_along
from .gathering import find_steps
from .passage_ends import PassageEnd, read_end
from .steps import FINISH, HEXAGON, START, Outline, Step, floors

# A bore with a keyway or a slit keeps this much of its wall. With less it is a notch or a keyhole.
_DEGREES_OF_A_BORE = 315
# It may keep as little as this, if no one gap is wider than a standard keyway gets (49°: a 5 mm key in 12 mm).
_DEGREES_BETWEEN_KEYWAYS, _WIDEST_KEYWAY = 240, 50
# Under a step that is whole, a bore that a pocket has laid open need keep only this much.
_DEGREES_LAID_OPEN = 185
# Up to this many times as wide, an opening that overlaps a bore is another hole, as a keyhole's head is.
_WIDEST_OVERLAPPING = 2.0
# A step this many times wider than the bore is a pocket that the hole was drilled in, not its seat.
_WIDEST_SEAT = 5.0
# Drill points and countersinks have included angles in this range. A flatter cone is a dish.
_SHARPEST_POINT, _FLATTEST_SEAT = 89.0, 141.0
# A crossing bore that is this many times the hole's diameter and its walls is a tube, with a hole in each wall.
_TUBE_PER_DIAMETER, _TUBE_PER_WALLS = 10.0, 3.0


@dataclass(eq=False)
class Passage:
    """Steps that follow each other along one axis: what the solid shows of one hole."""

    boundary: Boundary
    paths: DrillPaths
    axis: Centreline
    steps: list[Step]  # in order along the axis
    is_hole: bool = True  # False if too little of its wall is there to tell from geometry alone
    top: int = START  # the end that it is entered at, where nothing else tells the two apart
    _ends: dict[int, PassageEnd] = field(default_factory=dict)
    _beyond: dict[int, bool] = field(default_factory=dict)

    @cached_property
    def outline(self) -> Outline | None:
        """That of its narrowest step which is not round."""
        shaped = [step for step in self.steps if step.outline is not None]
        return min(shaped, key=lambda step: (step.form != CYLINDER, step.narrowest)).outline if shaped else None

    @property
    def is_slot(self) -> bool:
        """Straight or curved."""
        return self.outline is not None and self.outline.travel > 0

    @property
    def travel(self) -> float:
        """As `Hole.travel`."""
        return self.outline.straight_travel if self.outline else 0.0

    def _is_in_the_way(self, radius: float, start: float, finish: float, skip: set[int]) -> bool:
        """Of a drill on its axis, or anywhere along its slot."""
        axes = [self.axis]
        if self.outline is not None and self.outline.sideways is not None and self.travel:
            origins = (
                self.axis.origin + self.outline.sideways * at for at in stations_along(self.travel, self.narrowest)
            )
            axes = [Centreline(origin, self.axis.direction) for origin in origins]
        return any(self.paths.is_in_the_way(axis, radius, start, finish, skip) for axis in axes)

    def side_entered(self, direction: Vector) -> int:
        """The end at which a drill goes in, if it goes in this direction."""
        return START if direction.dot(self.axis.direction) > 0 else FINISH

    def inward(self, side: int) -> list[Step]:
        """The steps as they are met when entering at `side`."""
        return self.steps if side == START else self.steps[::-1]

    def station(self, side: int) -> float:
        """Where its steps stop at one end."""
        return self.inward(side)[0].station(side)

    def end(self, side: int) -> PassageEnd:
        """How it opens, or is closed, at one end."""
        if side not in self._ends:
            step, *inner = self.inward(side)
            if inner and self._only_clears_a_wall(step, inner[0], side):
                step = inner[0]
            self._ends[side] = read_end(self.boundary, self.paths, self.axis, step, side, self.lining, self.has_helix)
        return self._ends[side]

    def _only_clears_a_wall(self, step: Step, inner: Step, side: int) -> bool:
        """Whether a step is just the way that the next one's tool came down, beside a wall."""
        return (
            step.form == CYLINDER
            and step.degrees < _DEGREES_OF_A_BORE
            and abs(step.widest - inner.radius(side)) < IMPORT_TOLERANCE
            and bool(floors(self.boundary, self.axis, inner, side, side))
        )

    @cached_property
    def lining(self) -> set[int]:
        """The faces of the steps and of the floors between them."""
        faces = set().union(*(step.faces for step in self.steps))
        for before, after in pairwise(self.steps):
            faces |= _floor_between(self.boundary, self.axis, before, after)
        return faces

    @property
    def faces(self) -> set[int]:
        """The lining, with a flat bottom and the chamfers that follow a curved rim."""
        return self.lining.union(*(self.end(side).floor | self.end(side).blend for side in (START, FINISH)))

    @property
    def is_drilled(self) -> bool:
        """False for a dimple, a dish and a closed cavity."""
        if len(self.steps) == 1 and self.steps[0].degrees < 45:
            return False
        open_ends = sum(self.end(side).is_open for side in (START, FINISH))
        if any(step.form == CYLINDER or step.is_taper for step in self.steps):
            return open_ends > 0
        return open_ends == 2 and any(step.form == CONE for step in self.steps)

    def has_material_beyond(self, side: int) -> bool:
        """Whether a drill of the bore's size would cut anything if it went on past an open end."""
        if side not in self._beyond:
            end = self.end(side)
            if end.rim and all(self.paths.is_outermost(face) for _, face in end.rim):
                self._beyond[side] = False
            else:
                # A lip is part of this wall, and is flagged as such.
                radius, start = self.narrowest, end.lowest
                if end.has_lip:
                    radius, start = 2 * IMPORT_TOLERANCE, end.centre
                start += side * 2 * IMPORT_TOLERANCE
                self._beyond[side] = self._is_in_the_way(radius, start, side * np.inf, self.lining)
        return self._beyond[side]

    def is_clear_to(self, other: Passage) -> bool:
        """Whether a drill could go on into a further wall without cutting anything on the way."""
        side = FINISH if other.station(START) > self.station(START) else START
        start, finish = (
            self.end(side).lowest + side * IMPORT_TOLERANCE,
            other.end(-side).lowest - side * IMPORT_TOLERANCE,
        )
        radius = min(self.narrowest, other.narrowest)
        return not self._is_in_the_way(radius, start, finish, self.lining | other.lining)

    @property
    def narrowest(self) -> float:
        """The least radius anywhere along it."""
        return min(step.narrowest for step in self.steps)

    def part(self, steps: list[Step]) -> Passage:
        """A passage on the same axis that has these steps."""
        return Passage(self.boundary, self.paths, self.axis, steps, self.is_hole, self.top)

    @cached_property
    def has_helix(self) -> bool:
        """Whether an edge winds along the bore as a helix."""
        winding = 0.0
        for step in self.steps:
            for edge, other in step.border:
                if other in self.lining or self.boundary.is_line_or_circle(edge):
                    continue
                stations, _, angles = self.axis.polar(self.boundary.samples(edge))
                sweep, rise = angles[-1] - angles[0], stations[-1] - stations[0]
                if abs(sweep) > 0.5 and abs(rise) > 10 * IMPORT_TOLERANCE:
                    stray = np.abs(stations - stations[0] - (angles - angles[0]) * rise / sweep).max()
                    if stray < 0.01 * abs(rise):
                        winding += abs(sweep)
        return winding > 3 * np.pi


def find_passages(boundary: Boundary) -> list[Passage]:
    """Everything in one solid that a drill may have made, whole or not."""
    paths = DrillPaths(boundary)
    by_axis = find_steps(boundary, paths)
    step_of: dict[int, Step] = {}
    for steps in by_axis.values():
        for step in steps:
            if not step.outline or not step.outline.travel:  # a slot is no hole that another may overlap or cross
                step_of.update(dict.fromkeys(step.faces, step))
    passages = []
    for axis, steps in by_axis.items():
        whole = Passage(boundary, paths, axis, _ended_at_chamfers(boundary, axis, _without_thread_roots(steps)))
        for chain in _chains(whole, step_of):
            passages += [whole.part(part) for part in _holes_of(boundary, axis, chain)]
    for passage in passages:
        passage.is_hole = _is_enclosed(passage, step_of)
    return [passage for passage in passages if passage.is_drilled]


def _without_thread_roots(steps: list[Step]) -> list[Step]:
    """Where steps lie side by side, as a modelled thread's crest and root do, the narrowest is the wall."""
    crests = [step for step in steps if step.form == CYLINDER and step.angles == FULL_CIRCLE]

    def is_root(step: Step) -> bool:
        for crest in crests:
            is_narrower = crest.widest < step.narrowest - IMPORT_TOLERANCE
            if is_narrower and crest.overlap(step) > (step.finish - step.start) / 2:
                return True
        return False

    return list(filterfalse(is_root, steps))


def _ended_at_chamfers(boundary: Boundary, axis: Centreline, steps: list[Step]) -> list[Step]:
    """Beside a wall, a cylinder goes on past the chamfer of its rim. That part of it only clears the tool's way."""
    chamfers = [step for step in steps if step.form == CONE and 180 < step.degrees < 360]
    for chamfer in chamfers:
        side = FINISH if chamfer.slope > 0 else START
        if not floors(boundary, axis, chamfer, side, side):
            continue
        for index, wall in enumerate(steps):
            is_its_wall = wall.form == CYLINDER and abs(wall.widest - chamfer.narrowest) < IMPORT_TOLERANCE
            if (
                is_its_wall
                and wall.start < chamfer.start - IMPORT_TOLERANCE
                and wall.finish > chamfer.finish + IMPORT_TOLERANCE
            ):
                ended = replace(wall, finish=chamfer.start) if side == FINISH else replace(wall, start=chamfer.finish)
                steps = sorted([*steps[:index], ended, *steps[index + 1 :]], key=lambda step: step.start)
                break
    return steps


def _floor_between(boundary: Boundary, axis: Centreline, before: Step, after: Step) -> set[int]:
    widening = after.start_radius - before.finish_radius
    if abs(widening) < IMPORT_TOLERANCE and HEXAGON not in (before.form, after.form):
        return set()
    if abs(after.start - before.finish) > IMPORT_TOLERANCE:
        return set()
    facing = FINISH if widening > 0 else START
    return floors(boundary, axis, before, FINISH, facing) | floors(boundary, axis, after, START, facing)


def _chains(whole: Passage, step_of: dict[int, Step]) -> list[list[Step]]:
    chains = [[whole.steps[0]]]
    for step in whole.steps[1:]:
        last = chains[-1][-1]
        if _touch(whole, last, step):
            chains[-1].append(step)
        elif not _is_crossed(whole, last, step, step_of):
            chains.append([step])
        elif last.has_surface_of(step):
            chains[-1][-1] = last.joined(step)
        else:
            chains[-1].append(step)
    return chains


def _touch(whole: Passage, before: Step, after: Step) -> bool:
    if _borders_on(before, after.faces):
        return True
    floor = _floor_between(whole.boundary, whole.axis, before, after)
    return _borders_on(before, floor) and _borders_on(after, floor)


def _borders_on(step: Step, faces: set[int]) -> bool:
    return any(face in faces for _, face in step.border)


def _is_crossed(whole: Passage, before: Step, after: Step, step_of: dict[int, Step]) -> bool:
    """Whether two steps are one bore, or a bore and its point, with only another hole between them."""
    if before.form == CYLINDER:
        bore, point, side = before, after, FINISH
    else:
        bore, point, side = after, before, START
    if bore.form != CYLINDER:
        return False
    has_point = (
        point.form == CONE and point.radius(side) < IMPORT_TOLERANCE and point.widest < bore.widest + IMPORT_TOLERANCE
    )
    if not has_point and not bore.has_surface_of(point):
        return False
    gap = after.start - before.finish
    walls = before.finish - before.start + after.finish - after.start
    if gap > max(_TUBE_PER_DIAMETER * 2 * bore.widest, _TUBE_PER_WALLS * walls):
        return False
    for step, facing in ((before, FINISH), (after, START)):
        end = whole.part([step]).end(facing)
        if not any(face in step_of and step_of[face].degrees > 270 for _, face in end.rim):
            return False
    if gap < IMPORT_TOLERANCE:
        return True
    skip = before.faces | after.faces
    if has_point:
        return not whole.paths.meets(whole.axis, before.finish, after.start, skip)
    return not whole.paths.is_in_the_way(whole.axis, bore.narrowest, before.finish, after.start, skip)


def _holes_of(boundary: Boundary, axis: Centreline, chain: list[Step]) -> list[list[Step]]:
    """Cut a chain where a round pocket, rather than a seat, meets the hole in its floor, and where two points meet."""
    bore = min((step.widest for step in chain if step.form == CYLINDER), default=np.inf)
    parts = [[chain[0]]]
    for index, (before, after) in enumerate(pairwise(chain)):
        narrow, wide = sorted((before.widest, after.widest))
        is_pocket = wide > _WIDEST_SEAT * max(bore, narrow / 2) and narrow < wide - IMPORT_TOLERANCE
        if not is_pocket and wide > 2 * narrow:
            # A floor with other holes in it.
            is_pocket = any(
                len(boundary.faces[face].Wires) > 2 for face in _floor_between(boundary, axis, before, after)
            )
        # A nozzle's funnel is steeper than any drill would leave a pocket's bottom.
        wider = max(before, after, key=lambda step: step.widest)
        is_funnel = wider.form == CONE and wider.included_angle < _SHARPEST_POINT
        ends_a_pocket = is_pocket and not is_funnel and not _is_countersink(chain, index, index + 1)
        if ends_a_pocket or _points_meet(chain[max(index - 1, 0) : index + 3]):
            parts.append([])
        parts[-1].append(after)
    if len(parts) == 1:
        return parts
    return list(filter(_has_cylinder, parts))


def _has_cylinder(steps: list[Step]) -> bool:
    return any(step.form == CYLINDER for step in steps)


def _is_countersink(chain: list[Step], first: int, second: int) -> bool:
    """Whether the wider of two neighbours is a cone that opens the chain, however wide, and not a pocket's bottom."""
    wider = max(first, second, key=lambda index: chain[index].widest)
    cone = chain[wider]
    return wider in (0, len(chain) - 1) and cone.form == CONE and cone.included_angle < _FLATTEST_SEAT


def _points_meet(steps: list[Step]) -> bool:
    """Whether four steps are two blind holes, drilled from opposite sides, whose points have broken into each other."""
    if [step.form for step in steps] != [CYLINDER, CONE, CONE, CYLINDER]:
        return False
    narrower = min(steps[0].widest, steps[3].widest)
    for bore, point, side in ((steps[0], steps[1], START), (steps[3], steps[2], FINISH)):
        starts_at_bore = abs(point.radius(side) - bore.widest) < IMPORT_TOLERANCE
        narrows = point.radius(-side) < narrower - IMPORT_TOLERANCE
        if point.included_angle <= _SHARPEST_POINT or not starts_at_bore or not narrows:
            return False
    return True


def _is_enclosed(passage: Passage, step_of: dict[int, Step]) -> bool:
    cylinders = [step for step in passage.steps if step.form == CYLINDER]
    if not cylinders:
        # A lone cone that is entered from another hole is what a crossing has left of a drill point.
        mouth = max((START, FINISH), key=lambda side: passage.inward(side)[0].radius(side))
        if any(face in step_of for _, face in passage.end(mouth).rim):
            return False
        if len(passage.steps) == 1 and passage.end(-mouth).is_sheer:  # the lead-in of a hexagon socket
            return False
        cylinders = passage.steps
    narrowest = min(step.narrowest for step in cylinders)
    bore = max(
        (step for step in cylinders if step.narrowest < narrowest + IMPORT_TOLERANCE), key=lambda step: step.degrees
    )
    if bore.degrees >= _DEGREES_OF_A_BORE:
        return True
    if bore.degrees >= _DEGREES_BETWEEN_KEYWAYS and widest_gap(bore.angles) <= _WIDEST_KEYWAY:
        return True
    if bore.degrees > _DEGREES_LAID_OPEN and any(step.angles == FULL_CIRCLE for step in cylinders):
        return True
    # Holes that overlap each take some of the other's wall.
    beside = set()
    for edge, face in bore.border:
        if face not in passage.lining:
            stations = passage.axis.polar(passage.boundary.samples(edge))[0]
            if np.ptp(stations) > (bore.finish - bore.start) / 2:
                beside.add(face)
    if bore.degrees <= 90 or not beside or not all(face in step_of and step_of[face].degrees > 90 for face in beside):
        return False
    return not _is_key_notch(bore, [step_of[face] for face in beside], step_of.values())


def _is_key_notch(bore: Step, neighbours: list[Step], steps: Iterable[Step]) -> bool:
    """A bite out of a far wider opening, unless it is deep and of a size that is drilled elsewhere in the part."""
    if all(other.narrowest < _WIDEST_OVERLAPPING * bore.widest + IMPORT_TOLERANCE for other in neighbours):
        return False
    if bore.finish - bore.start < 2 * bore.widest:
        return True
    drilled = (step.widest for step in steps if step.form == CYLINDER and step.angles == FULL_CIRCLE)
    return all(abs(radius - bore.widest) > IMPORT_TOLERANCE for radius in drilled)
