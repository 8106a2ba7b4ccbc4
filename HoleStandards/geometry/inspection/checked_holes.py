"""Every hole of a solid as the checks need it, the spoilt ones included.

A counterbore that went right through looks like a plain hole, and a hole that broke out of an edge like a notch.
What the history meant to cut tells them apart.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from FreeCAD import Vector

from ...core.model import Hole
from ...core.profile import ThreadedLength, threaded_lengths
from ..kernel.boundary import Boundary
from ..kernel.elements import face_index
from ..kernel.surfaces import CONE, CURVED, CYLINDER, Turned
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..placed import PlacedHole
from ..provenance.claims import has_travel_of
from ..recognise import Recognition
from ..recognition.describe import entry_side, is_entrance, read_hole
from ..recognition.passages import Passage
from ..recognition.steps import HEXAGON, Step

# The end of a slot is half a circle. A wall that goes further round than that was drilled.
DEGREES_DRILLED = 185
_DEGREES_OF_A_SLEEVE = 300
# The root of the coarsest modelled thread, clearance included, in radii of its bore.
_DEEPEST_THREAD = 1.5


class Stage(NamedTuple):
    """A length of a hole's wall, with depths from the hole's position."""

    top: float
    bottom: float
    top_radius: float
    bottom_radius: float
    degrees: int  # how far round the axis it goes
    thread_radius: float = 0.0  # where it is tapped: the thread cuts this far into the wall

    @property
    def radius(self) -> float:
        """That of its wider end."""
        return max(self.top_radius, self.bottom_radius)

    def radius_at(self, depth: float) -> float:
        """Of the wall as it is cut, at a depth of the hole."""
        return self.top_radius + (self.bottom_radius - self.top_radius) * (depth - self.top) / (self.bottom - self.top)

    def cut_radius_at(self, depth: float) -> float:
        """Once it is tapped."""
        return max(self.radius_at(depth), self.thread_radius)

    def above(self, depth: float) -> Stage:
        """The part of it that is no deeper than this."""
        return self if depth >= self.bottom else self._replace(bottom=depth, bottom_radius=self.radius_at(depth))

    def below(self, depth: float) -> Stage:
        """The part of it that is at least this deep."""
        return self if depth <= self.top else self._replace(top=depth, top_radius=self.radius_at(depth))


@dataclass(eq=False)
class CheckedHole:
    """A hole as it is in one wall, with the passage that shows it."""

    placed: PlacedHole
    passage: Passage
    meant: PlacedHole | None = None  # set for the wall that a cut of the history entered first
    in_sleeve: bool = False  # it runs along the middle of a tube, bush or round boss
    is_fragment: bool = False  # only a piece of round wall, which nothing says was meant as a hole
    is_first_wall: bool = True
    start: float = 0.0  # the depth in the whole hole at which this wall begins

    @cached_property
    def side(self) -> int:
        """The end of the passage that it is entered at."""
        return self.passage.side_entered(self.placed.direction)

    def depth_of(self, station: float) -> float:
        """How far below the hole's position a station of its passage lies."""
        return self.side * (self.passage.axis.station(self.placed.position) - station)

    @cached_property
    def datum(self) -> float:
        """The depth that its near seats are measured from."""
        return self.depth_of(self.passage.end(self.side).datum)

    @cached_property
    def far_datum(self) -> float:
        """The depth that its far seats are measured from."""
        return self.depth_of(self.passage.end(-self.side).datum)

    @cached_property
    def stages(self) -> list[Stage]:
        """From the entry inward, without the drill point."""
        side, hole = self.side, self.placed.hole
        stages = []
        for step in self.passage.inward(side):
            top, bottom = self.depth_of(step.station(side)), self.depth_of(step.station(-side))
            is_point = hole.depth is not None and top >= self.placed.length - IMPORT_TOLERANCE
            if step.form != CURVED and not is_point:
                corners = _corners(step)
                stages.append(
                    Stage(top, bottom, step.radius(side) * corners, step.radius(-side) * corners, step.degrees)
                )
        for threaded in threaded_lengths(hole, self.start + self.placed.length - self.datum):
            stages = self._tapped(stages, threaded)
        return stages

    def _tapped(self, stages: list[Stage], threaded: ThreadedLength) -> list[Stage]:
        """The stages, parted where a thread ends."""
        radius = (threaded.thread.major + self.placed.hole.compensation) / 2
        top, bottom = -math.inf, math.inf
        if threaded.side == "far":
            top = self.datum + threaded.top - self.start
        elif threaded.thread.depth is not None:
            bottom = self.datum + threaded.thread.depth - self.start
        parted = []
        for stage in stages:
            is_beyond = stage.top > bottom - IMPORT_TOLERANCE or stage.bottom < top + IMPORT_TOLERANCE
            if is_beyond or min(stage.top_radius, stage.bottom_radius) >= radius:
                parted.append(stage)
                continue
            if stage.top < top - IMPORT_TOLERANCE:
                parted.append(stage.above(top))
                stage = stage.below(top)
            if stage.bottom < bottom + IMPORT_TOLERANCE:
                parted.append(stage._replace(thread_radius=radius))
            else:
                parted += [stage.above(bottom)._replace(thread_radius=radius), stage.below(bottom)]
        return parted

    def moved(self, offset: Vector) -> CheckedHole:
        """The same hole, to be measured round a point beside its axis."""
        other = replace(self, placed=replace(self.placed, position=self.placed.position + offset))
        other.stages, other.faces = self.stages, self.faces
        return other

    @cached_property
    def faces(self) -> set[int]:
        """With the flanks and roots of a helix that could not be taken out, which are no part of a recognised hole."""
        modelled = [self.passage.boundary.names[face] for face in self.thread_faces]
        return set(map(face_index, [*self.placed.faces, *modelled]))

    @cached_property
    def thread_faces(self) -> set[int]:
        """By their number in the boundary."""
        passage, boundary, hole = self.passage, self.passage.boundary, self.placed.hole
        if not passage.has_helix:
            return set()
        reach = _DEEPEST_THREAD * (hole.diameter + hole.compensation) / 2
        found: set[int] = set()
        seen = set(passage.lining)
        waiting = [face for _, face in boundary.border(passage.lining)]
        while waiting:
            face = waiting.pop()
            if face in seen:
                continue
            seen.add(face)
            if all(passage.axis.polar(boundary.samples(edge))[1].max() < reach for edge in boundary.edges_of[face]):
                found.add(face)
                waiting += [other for _, other in boundary.border({face})]
        return found


def checked_holes_of(
    recognition: Recognition, found: Sequence[PlacedHole], meant: Sequence[PlacedHole] = ()
) -> tuple[list[CheckedHole], list[PlacedHole]]:
    """A checked hole for each wall that a hole passes, and those of `meant` of which there is no trace."""
    by_face: dict[str, PlacedHole] = {}
    for hole in found:
        by_face.update(dict.fromkeys(hole.faces, hole))
    parts: dict[Passage, list[Passage]] = {}
    walls: dict[Passage, CheckedHole] = {}
    for whole in recognition.passages:
        # The history may have shown one passage to be two holes, one in the bottom of the other.
        for placed, run in _by_hole(whole, by_face):
            passage = whole if len(run) == len(whole.steps) else whole.part(run)
            parts.setdefault(whole, []).append(passage)
            if placed is not None:
                walls[passage] = _in_one_wall(placed, passage)
            elif any(step.form == CYLINDER and step.degrees > DEGREES_DRILLED for step in run):
                walls[passage] = CheckedHole(read_hole(passage, entry_side(passage)), passage, is_fragment=True)

    def along(point: Vector, direction: Vector) -> list[Passage]:
        on_line = []
        for whole in recognition.passages_along(point, direction):
            on_line += parts[whole]
        return on_line

    absent = []
    for cut in meant:
        ahead = _ahead(cut, along(cut.position, cut.direction))
        own = next((each for each in ahead if _has_step_of(each, cut.hole)), None)
        if own is not None:
            walls[own] = _as_meant(own, walls.get(own), cut)
        elif not any(each.is_slot == cut.hole.is_slot for each in ahead):
            absent.append(cut)
    for passage in _in_sleeves(recognition, along):
        if passage in walls and not passage.is_slot:
            walls[passage].in_sleeve = True
    return _without_crests([checked for checked in walls.values() if checked.stages]), absent


def _without_crests(walls: list[CheckedHole]) -> list[CheckedHole]:
    """Of a helix that could not be taken out, scraps of the crest in a curved face look like walls of their own."""
    threads: set[tuple[Boundary, int]] = set()
    for checked in walls:
        threads.update((checked.passage.boundary, face) for face in checked.thread_faces)
    if not threads:
        return walls

    def is_scrap(checked: CheckedHole) -> bool:
        passage = checked.passage
        is_in_a_thread = all((passage.boundary, face) in threads for face in passage.lining)
        return is_in_a_thread and all(step.degrees < 360 for step in passage.steps)

    return [checked for checked in walls if not is_scrap(checked)]


def _by_hole(passage: Passage, by_face: dict[str, PlacedHole]) -> list[tuple[PlacedHole | None, list[Step]]]:
    runs: list[tuple[PlacedHole | None, list[Step]]] = []
    for step in passage.steps:
        placed = by_face.get(passage.boundary.names[min(step.faces)])
        if not runs or runs[-1][0] is not placed:
            runs.append((placed, []))
        runs[-1][1].append(step)
    return runs


def _in_one_wall(placed: PlacedHole, passage: Passage) -> CheckedHole:
    """A hole that was drilled through several walls, or into a hollow, as it is in this wall alone."""
    side, hole = passage.side_entered(placed.direction), placed.hole
    comes_out = is_entrance(passage, -side)
    if len(placed.faces) <= len(passage.faces) and (hole.depth is None or not comes_out):
        return CheckedHole(placed, passage)
    seen = read_hole(passage, side)
    start = (seen.position - placed.position).dot(placed.direction)
    is_first, is_last = start < IMPORT_TOLERANCE, start + seen.length > placed.length - IMPORT_TOLERANCE
    hole = replace(hole, depth=seen.hole.depth, one_wall=seen.hole.one_wall)
    if not is_first:
        hole = replace(hole, near_seats=seen.hole.near_seats)
    if not is_last:
        hole = replace(hole, far_seats=seen.hole.far_seats)
    here = replace(placed, position=seen.position, hole=hole, length=seen.length, faces=seen.faces)
    return CheckedHole(here, passage, is_first_wall=is_first, start=start)


def _corners(step: Step) -> float:
    return 2 / math.sqrt(3) if step.form == HEXAGON else 1.0


def _ahead(cut: PlacedHole, passages: Sequence[Passage]) -> list[Passage]:
    """Those passages of its axis that lie within the reach of a cut, in the order that it meets them."""
    reached = []
    for passage in passages:
        side = passage.side_entered(cut.direction)
        top, bottom = (side * (passage.axis.station(cut.position) - passage.station(end)) for end in (side, -side))
        if bottom > IMPORT_TOLERANCE and (cut.hole.depth is None or top < cut.hole.depth):
            reached.append((top, passage))
    return [passage for _, passage in sorted(reached, key=lambda pair: pair[0])]


def passages_of(cut: PlacedHole, passages: Sequence[Passage]) -> list[Passage]:
    """Those passages of its axis that have a cut's bore or one of its seats, in the order that it meets them."""
    return [passage for passage in _ahead(cut, passages) if _has_step_of(passage, cut.hole)]


def is_bore_of(step: Step, hole: Hole) -> bool:
    """Whether a step is as wide as a hole's bore. Any taper may be."""
    radius = (hole.diameter + hole.compensation) / 2
    return (step.form == CYLINDER and abs(step.widest - radius) < IMPORT_TOLERANCE) or step.is_taper


def _is_seat(step: Step, hole: Hole) -> bool:
    for seat in hole.near_seats + hole.far_seats:
        radius = (seat.diameter + hole.compensation) / 2
        if seat.angle is None:
            if step.form in (CYLINDER, HEXAGON) and abs(step.widest - radius) < IMPORT_TOLERANCE:
                return True
        elif step.form == CONE and abs(step.included_angle - seat.angle) < 0.1 and step.narrowest < radius:
            return True
    return False


def _has_step_of(passage: Passage, hole: Hole) -> bool:
    is_its_step = (is_bore_of(step, hole) or _is_seat(step, hole) for step in passage.steps)
    return has_travel_of(passage, hole) and any(is_its_step)


def _as_meant(passage: Passage, known: CheckedHole | None, cut: PlacedHole) -> CheckedHole:
    """What a cut left. It stays as recognised, since later features may have changed it, unless it is spoilt."""
    bore = (cut.hole.diameter + cut.hole.compensation) / 2
    waist = min(passage.steps, key=lambda step: (round(step.narrowest, 3), step.form != CYLINDER))
    only_seats = waist.narrowest > bore + IMPORT_TOLERANCE and _is_seat(waist, cut.hole)
    if only_seats and known is not None and _has_whole_floor(known):
        return known  # a seat with a floor, which a later feature has laid over the bore
    if known is not None and not known.is_fragment and not only_seats:
        known.meant = cut
        return known
    seen = read_hole(passage, passage.side_entered(cut.direction))
    hole = replace(cut.hole, depth=None if only_seats else seen.hole.depth)
    return CheckedHole(replace(seen, hole=hole, identity=cut.identity, feature=cut.feature), passage, cut)


def _has_whole_floor(checked: CheckedHole) -> bool:
    floor, faces = checked.passage.end(-checked.side).floor, checked.passage.faces
    return bool(floor) and checked.passage.boundary.neighbours(floor) <= faces


def _in_sleeves(recognition: Recognition, along: Callable[[Vector, Vector], list[Passage]]) -> set[Passage]:
    """The passages that have an outside wall on their own axis, nearly all the way round."""
    sweeps: dict[tuple[Passage, float], float] = {}
    for boundary in {passage.boundary for passage in recognition.passages}:
        for surface in boundary.surfaces:
            if isinstance(surface, Turned) and not surface.hollow and surface.form != CURVED:
                for passage in along(surface.origin, surface.direction):
                    if passage.boundary is not boundary:  # a screw or a washer on the axis is another part
                        continue
                    wall = passage, round(max(map(passage.axis.radius, surface.meridian)), 2)
                    sweeps[wall] = sweeps.get(wall, 0.0) + (surface.sweep or math.pi)
    return {passage for (passage, _), sweep in sweeps.items() if math.degrees(sweep) > _DEGREES_OF_A_SLEEVE}
