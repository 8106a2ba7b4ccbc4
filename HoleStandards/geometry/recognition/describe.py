"""Read a passage, entered at one end, as a `Hole`."""

from __future__ import annotations

import math
from dataclasses import replace

from ...core.i18n import tr
from ...core.model import DRILL_POINT_ANGLE, FLAT_BOTTOM, Bridge, Hole, NutTrap, Seat, Thread
from ...core.profile import cone, cone_height
from ...core.seat_kinds import cone_kind, recess_kind, with_drilled_steps
from ...core.standards.ports import with_ports_named
from ...core.vocabulary import SeatKind, Unit
from ..kernel.centreline import FULL_CIRCLE
from ..kernel.surfaces import CONE, CURVED, CYLINDER, Turned
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..placed import PlacedHole
from .passages import Passage
from .rounding import snap_angle, snap_length
from .slits import is_only_slit
from .steps import BRIDGE, FINISH, HEXAGON, NUT_TRAP, START, Step, floors

# A drill's point may be modelled with a flat of this share of the bore, for its chisel edge.
_CHISEL_EDGE = 0.05


def read_hole(
    passage: Passage, side: int, units: Unit = "mm", from_lowest: bool = False, thread: Thread | None = None
) -> PlacedHole:
    """The hole as entered at `side`, which must be open.

    `from_lowest` measures from the lowest point of even a mostly flat rim. A `thread` that the
    caller knows accounts for a helix, and for a taper that is its own.
    """
    return _Reading(passage, side, from_lowest).placed(units, thread)


def measured_radius(passage: Passage, side: int) -> float:
    """Of the bore alone, without its seats. A taper is measured where it is entered."""
    return _Reading(passage, side, False).bore_radius()


def entry_side(passage: Passage) -> int:
    """The end that a hole is entered at: that with the main seat, else the one a drill can reach."""
    sides = [side for side in (START, FINISH) if is_entrance(passage, side)]
    if len(sides) == 1:
        return sides[0]
    reading = _Reading(passage, START, False)
    near, far = _weight(reading.seats(START)), _weight(reading.seats(FINISH))
    if reading.taper is not None:
        return max(START, FINISH, key=reading.taper.radius)
    if near != far:
        return START if near > far else FINISH
    top = passage.top
    if not _is_hidden(passage, top):
        return top
    return min((top, -top), key=lambda side: (passage.has_material_beyond(side), _is_hidden(passage, side)))


def _is_hidden(passage: Passage, side: int) -> bool:
    surfaces = (passage.boundary.surfaces[face] for _, face in passage.end(side).rim)
    is_in_a_bore = any(isinstance(each, Turned) and each.hollow and each.form == CYLINDER for each in surfaces)
    return is_in_a_bore or passage.has_material_beyond(side)


def is_entrance(passage: Passage, side: int) -> bool:
    """False for a bottom, even one whose drill point has broken through."""
    if not passage.end(side).is_open:
        return False
    return not (passage.end(-side).is_open and _has_point(passage, side) and not _has_point(passage, -side))


def seat_steps(passage: Passage, side: int) -> list[Step]:
    """The steps between an entrance and the bore."""
    return _Reading(passage, side, False).outer[side]


def _has_point(passage: Passage, side: int) -> bool:
    last, *others = passage.inward(side)
    return (
        last.form == CONE
        and not last.is_taper
        and last.radius(side) < last.radius(-side)
        and any(step.form == CYLINDER or step.is_taper for step in others)
    )


def _weight(seats: tuple[Seat, ...]) -> tuple[bool, bool, bool, float, float]:
    kinds = {seat.kind for seat in seats}
    widest = max((seat.diameter for seat in seats), default=0.0)
    depth = seats[-1].depth if seats else 0.0
    is_main = bool(kinds & {"countersink", "counterbore", "step", "taper"})
    return is_main, "spotface" in kinds, "nut-pocket" in kinds, widest, depth


def _walls(steps: list[Step]) -> list[Step]:
    """The steps that could be the bore: cylinders, and tapers that are narrower than all of those."""
    cylinders = [step for step in steps if step.form == CYLINDER]
    narrowest = min((step.narrowest for step in cylinders), default=math.inf)
    tapers = [step for step in steps if step.is_taper and step.narrowest < narrowest - IMPORT_TOLERANCE]
    return cylinders + tapers


class _Reading:
    """A passage divided into its bore and the steps beyond each end of that."""

    def __init__(self, passage: Passage, side: int, from_lowest: bool) -> None:
        self.passage, self.side, self.from_lowest = passage, side, from_lowest
        self.faults: list[str] = []
        self.is_blind = not is_entrance(passage, -side)
        steps = passage.inward(side)
        walls = _walls(steps)
        self.radius = min(step.narrowest for step in walls or steps)
        if walls:
            bore = [index for index, step in enumerate(steps) if step in walls and self._is_bore(step)]
            first, last = bore[0], bore[-1] + 1
        else:  # cones that meet with no land between them
            waists = [step.radius(side) for step in steps] + [steps[-1].radius(-side)]
            first = last = waists.index(min(waists))
        self.bore = steps[first:last]
        self.outer = {side: steps[:first], -side: steps[last:][::-1]}

    def _is_bore(self, step: Step) -> bool:
        return step.narrowest < self.radius + IMPORT_TOLERANCE

    def _flag(self, fault: str) -> None:
        if fault not in self.faults:
            self.faults.append(fault)

    def _datum(self, side: int) -> float:
        end = self.passage.end(side)
        return end.lowest if self.from_lowest else end.datum

    @property
    def taper(self) -> Step | None:
        """The bore, if it is one taper."""
        return self.bore[0] if len(self.bore) == 1 and self.bore[0].is_taper else None

    def bore_radius(self) -> float:
        """A taper is measured where it is entered: under its seats, or else level with the datum."""
        if not self.bore or not self.bore[0].is_taper:
            return self.radius
        if self.outer[self.side]:
            return self.bore[0].radius(self.side)
        return self.bore[0].radius_at(self._datum(self.side))

    def placed(self, units: Unit, thread: Thread | None) -> PlacedHole:
        passage, side = self.passage, self.side
        self._check_bore(thread)
        near = self.seats(side)
        far: tuple[Seat, ...] = ()
        depth, point_angle = None, DRILL_POINT_ANGLE
        if self.is_blind:
            last, point_angle = self._bottom()
            depth = snap_length(side * (self._datum(side) - last))
            if depth <= 0:
                self._flag(tr("it is shallower than the slope of its face"))
                depth = snap_length(side * (passage.station(side) - last))
        else:
            far, last = self.seats(-side), passage.end(-side).centre
        hole = Hole(
            snap_length(2 * self.bore_radius()),
            depth=depth,
            near_seats=near,
            far_seats=far,
            # THRU must hold from either end, since a view may show the hole from behind.
            one_wall=not self.is_blind and any(map(passage.has_material_beyond, (-side, side))),
            point_angle=point_angle,
            units=units,
            irregular="; ".join(self.faults),
            nut_trap=self._nut_trap(),
        )
        hole = with_ports_named(self._shaped(hole, thread))
        opening = passage.end(side).centre
        names = tuple(passage.boundary.names[face] for face in sorted(passage.faces))
        length = round(side * (opening - last), 7)
        if length <= 0:  # it only grazes the part, and its axis never enters
            length = passage.station(FINISH) - passage.station(START)
        sideways = passage.outline and passage.outline.sideways
        return PlacedHole(
            passage.axis.at(opening), passage.axis.direction * -side, hole, length, names, sideways=sideways
        )

    def _shaped(self, hole: Hole, thread: Thread | None) -> Hole:
        """With its taper and its outline."""
        outline, taper = self.passage.outline, self.taper
        if taper is not None and not _is_threads_own(taper, thread):
            end = snap_length(2 * taper.radius(-self.side))
            hole = replace(
                hole, taper=math.copysign(snap_angle(taper.included_angle), hole.diameter - end), taper_end=end
            )
        if outline is None:
            return hole
        if not outline.travel:
            return replace(hole, teardrop=True, flat_top=outline.flat_top)
        return replace(
            hole, slot_length=snap_length(hole.diameter + outline.travel), is_curved=outline.sideways is None
        )

    def _nut_trap(self) -> NutTrap | None:
        trap = next((step for step in self.bore if step.form == NUT_TRAP), None)
        if trap is None:
            return None
        top = self.side * (self._datum(self.side) - trap.station(self.side))
        return NutTrap(snap_length(trap.pocket_width), snap_length(top), snap_length(trap.finish - trap.start))

    def _check_bore(self, thread: Thread | None) -> None:
        walls = [step for step in self.bore if step.form != NUT_TRAP]
        if len(self.bore) > len(walls) + 1:
            self._flag(tr("it has more than one nut trap"))
        if self.passage.is_slot and not self.passage.travel:
            self._flag(tr("it is a curved slot"))
        if self.passage.has_helix:
            if thread is None:
                self._flag(tr("it has a modelled thread"))
        elif any(step.form != self.bore[0].form or not self._is_bore(step) for step in walls):
            self._flag(tr("its bore has a groove"))
        # A plain taper has its figures. One of several pieces has not, nor one with a straight thread.
        is_plain_taper = self.taper is not None and thread is None
        if not is_plain_taper and any(step.is_taper and not _is_threads_own(step, thread) for step in walls):
            self._flag(tr("its bore is tapered"))
        if walls and not any(step.angles == FULL_CIRCLE or is_only_slit(self.passage, step) for step in walls):
            self._flag(tr("its bore is open along one side"))

    def seats(self, side: int) -> tuple[Seat, ...]:
        steps, datum = self.outer[side], self._datum(side)
        seats: list[Seat] = []
        if self.passage.end(side).has_lip:
            self._flag(tr("material overhangs its opening"))
        if self.passage.end(side).blend:
            self._flag(tr("it has a chamfer or fillet that follows a curved rim"))
        for index, step in enumerate(steps):
            inner = steps[index + 1].radius(side) if index + 1 < len(steps) else self._mouth_radius(side)
            top = max(side * (datum - step.station(side)), 0.0)
            depth = side * (datum - step.station(-side))
            has_floor = step.radius(-side) > inner + IMPORT_TOLERANCE
            if step.form == BRIDGE and seats:
                layer = snap_length((step.finish - step.start) / max(step.layers, 1))
                seats[-1] = replace(seats[-1], bridge=Bridge(layer, step.layers))
            elif step.form == CURVED:
                self._flag(tr("it has a rounded rim or seat"))
                if has_floor and seats and not seats[-1].is_cone:  # a fillet in the corner of a counterbore
                    seats[-1] = replace(seats[-1], depth=snap_length(depth))
            elif (
                step.radius(-side) < inner - IMPORT_TOLERANCE
                or step.radius(side) < step.radius(-side) - IMPORT_TOLERANCE
            ):
                self._flag(tr("it has an undercut"))
            elif step.form != CONE:
                # A wall with no depth at the rim's lowest point and no floor only clears the way to a cone.
                if depth > IMPORT_TOLERANCE or has_floor:
                    seats.append(self._recess(step, max(depth, 0.0), is_outermost=not seats, has_floor=has_floor))
            elif depth < IMPORT_TOLERANCE:
                self._flag(tr("its countersink runs out of the face"))
            else:
                wide = step.radius_at(datum - side * top)
                seats.append(_cone(step, wide, inner, snap_length(top), depth, has_floor))
        if (
            self.taper is not None
            and seats
            and abs(seats[-1].diameter - 2 * self._mouth_radius(side)) < IMPORT_TOLERANCE
        ):
            seats[-1] = replace(seats[-1], kind="step")
        return with_drilled_steps(seats, snap_length(2 * self._mouth_radius(side)))

    def _mouth_radius(self, side: int) -> float:
        if not self.bore:
            return self.radius
        outermost = self.bore[0] if side == self.side else self.bore[-1]
        return outermost.radius(side)

    def _recess(self, step: Step, depth: float, is_outermost: bool, has_floor: bool) -> Seat:
        diameter = 2 * step.widest
        kind: SeatKind = "counterbore"
        if step.form == HEXAGON:
            kind = "nut-pocket"
        elif depth < IMPORT_TOLERANCE:  # it runs out on a slope, and only makes a flat
            kind, depth = "spotface", 0.0
        elif has_floor:
            kind = recess_kind(diameter, depth, 2 * self.radius, is_outermost)
        return Seat(kind, snap_length(diameter), snap_length(depth))

    def _bottom(self) -> tuple[float, float]:
        """The station where the full diameter ends, and the angle of the point."""
        side = -self.side
        steps, end = self.outer[side], self.passage.end(side)
        last = self.bore[-1].station(side) if self.bore else self.passage.station(side)
        if any(step.widest > self.bore[-1].radius(side) + IMPORT_TOLERANCE for step in steps):
            self._flag(tr("it has an undercut"))
            return self.passage.station(side), FLAT_BOTTOM
        if any(step.form == CURVED for step in steps):
            self._flag(tr("its bottom is rounded"))
            return last, FLAT_BOTTOM
        if not steps and not end.is_shaped:
            return last, FLAT_BOTTOM
        has_flat = end.floor and steps and steps[0].narrowest > _CHISEL_EDGE * self.bore_radius()
        if len(steps) != 1 or has_flat or self._has_ledge(steps[0]):
            self._flag(tr("its bottom is neither flat nor a drill point"))
            return last, FLAT_BOTTOM
        point = steps[0]
        # A crossing hole can take away the corner between the bore and its point.
        full = self.bore[-1].radius(side)
        corner = point.station(-side) - side * cone_height(2 * full, 2 * point.widest, point.included_angle)
        return corner, snap_angle(point.included_angle)

    def _has_ledge(self, point: Step) -> bool:
        """Whether a point is set in a flat floor, as a centre drill leaves it."""
        return bool(floors(self.passage.boundary, self.passage.axis, point, self.side, self.side))


def _is_threads_own(taper: Step, thread: Thread | None) -> bool:
    return thread is not None and math.isclose(2 * abs(taper.slope), thread.taper, rel_tol=0.05)


def _cone(step: Step, wide: float, inner: float, top: float, depth: float, has_floor: bool) -> Seat:
    diameter, angle = snap_length(2 * wide), snap_angle(step.included_angle)
    kind = cone_kind(2 * wide, 2 * inner, angle, depth - top)
    if kind == "taper" and diameter > snap_length(2 * step.narrowest) and snap_length(depth) > top:
        # Its angle is too fine to round, so it is the one that the rounded lengths give.
        foot, depth = snap_length(2 * step.narrowest), snap_length(depth)
        return cone(kind, diameter, 2 * math.degrees(math.atan2((diameter - foot) / 2, depth - top)), foot, top)
    seat = cone(kind, diameter, angle, snap_length(2 * inner), top)
    return replace(seat, depth=snap_length(depth)) if has_floor else seat
