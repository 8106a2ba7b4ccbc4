"""Which view locates which hole, and how. Each hole is located once, where it is described if that can be."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np
from FreeCAD import Vector

from ...geometry.kernel.tolerances import IMPORT_PARALLEL, IMPORT_TOLERANCE
from ...geometry.kernel.vectors import array
from ...geometry.placed import PlacedHole
from ...geometry.touch_off import TouchOff
from ...paper.bolt_circles import bolt_circles
from ..view.projection import Projection
from ..view.view_holes import PLAN, direction_key
from .orders import Order, Role, Showing


@dataclass(frozen=True, eq=False)
class Station:
    """A point that needs an ordinate."""

    point: np.ndarray  # in the world
    radius: float  # on paper, of the rim that the line starts from
    is_basic: bool


@dataclass(eq=False)
class Fan:
    """Holes that are located by angles: those of a bolt circle, the radial ones, or slanted ones that look parallel."""

    role: Role
    holes: list[int]
    is_basic: bool = False
    centre: np.ndarray | None = None  # in the world; slanted holes have none
    radius: float = 0.0  # of a bolt circle
    letters: dict[int, str] = field(default_factory=dict)
    is_of_slots: bool = False  # the angle is that of their length, as they are seen in plan

    def is_asked_for_by(self, order: Order) -> bool:
        """Whether that is the dimension of these holes."""
        return order.role == self.role and not set(order.holes).isdisjoint(self.holes)


@dataclass
class Duties:
    """The figures that one view has to give."""

    stations: dict[int, list[Station]] = field(default_factory=lambda: defaultdict(list))  # by the part's axis
    fans: list[Fan] = field(default_factory=list)

    def figures(self) -> list[object]:
        """Equal for duties that would be drawn the same."""
        stations = [
            (axis, *each.point, each.radius, each.is_basic) for axis in range(3) for each in self.stations[axis]
        ]
        return [*stations, *((fan.role, fan.holes, fan.is_basic, fan.letters) for fan in self.fans)]


class _Sight(NamedTuple):
    view: int
    hole: int


def axes_in_plane(projection: Projection, setup: TouchOff) -> list[int]:
    """The part's axes that a view shows at their true length."""
    return [axis for axis in range(3) if abs(setup.axes[axis] @ projection.axes[2]) < IMPORT_PARALLEL]


def is_diameter(setup: TouchOff, axis: int) -> bool:
    """Whether the part's size along an axis is the diameter that it is turned to."""
    return axis != setup.turned_about and abs(setup.high[axis] - setup.low[axis] - setup.diameter) < 0.01


def is_radial(placed: PlacedHole, setup: TouchOff) -> bool:
    """Whether its axis meets that of a turned part, square to it."""
    if setup.turned_about is None or setup.centre is None:
        return False
    direction = setup.axes @ array(placed.direction)
    offset = setup.axes @ array(placed.position) - setup.centre
    misses_by = abs(np.cross(offset, direction)[setup.turned_about])
    return bool(abs(direction[setup.turned_about]) < IMPORT_PARALLEL and misses_by < IMPORT_TOLERANCE)


def axes_for_angles(placed: PlacedHole, setup: TouchOff) -> list[int]:
    """The axes to look along to see a hole's slant: the one that it is square to, or else any two, best first."""
    if is_radial(placed, setup) and setup.turned_about is not None:
        return [setup.turned_about]
    parts = np.abs(setup.axes @ array(placed.direction))
    if setup.axis_along(array(placed.direction)) is not None:
        return []
    order = [int(axis) for axis in np.argsort(parts, kind="stable")]
    return order[:1] if parts[order[0]] < IMPORT_PARALLEL else order


class Sharing:
    """The duties of each view, and the holes that are left without a location.

    A bolt circle that has no dimension is located by ordinates, unless `as_it_should_be`.
    """

    def __init__(self, views: Sequence[Showing], setup: TouchOff, as_it_should_be: bool = False) -> None:
        self.duties = [Duties() for _ in views]
        self.unlocated: set[object] = set()
        self._views, self._setup, self._as_it_should_be = views, setup, as_it_should_be
        self._in_plane = [axes_in_plane(view.in_view.projection, setup) for view in views]
        self._sights: dict[object, list[_Sight]] = defaultdict(list)
        self._square_on: dict[int, list[int]] = defaultdict(list)
        self._fans: dict[object, Fan] = {}
        for number, view in enumerate(views):
            for index, found in enumerate(view.in_view.found):
                self._sights[found.place].append(_Sight(number, index))
        for sights in self._sights.values():
            if not self._share(sights):
                self.unlocated.add(self._place(sights[0]))
        for number, holes in self._square_on.items():
            self._locate_square_on(number, holes)
        for number, duties in enumerate(self.duties):
            for fan in duties.fans:
                if not any(map(fan.is_asked_for_by, views[number].orders)):
                    self.unlocated.update(self._place(_Sight(number, index)) for index in fan.holes)

    def _share(self, sights: list[_Sight]) -> bool:
        """False if no view can locate the hole."""
        first = sights[0]
        placed = self._views[first.view].in_view.found[first.hole].placed
        angle_axes = axes_for_angles(placed, self._setup)
        is_square = self._setup.axis_along(array(placed.direction)) is not None
        if any(sight.hole in self._views[sight.view].tabled and self._is_plan(sight) for sight in sights) and is_square:
            return True
        usable = sorted((sight for sight in sights if self._views[sight.view].locates), key=self._preference)
        self._turn_slot(usable, placed)
        if angle_axes and self._locate_by_angles(usable, angle_axes, is_radial(placed, self._setup)):
            return True
        square_on = next((sight for sight in usable if self._is_plan(sight)), None)
        if square_on is None or not is_square:
            return False
        self._square_on[square_on.view].append(square_on.hole)
        return True

    def _turn_slot(self, usable: list[_Sight], placed: PlacedHole) -> None:
        """A slot that lies along no axis of the part needs its angle, in a view that looks into it."""
        sight = next(filter(self._is_plan, usable), None) if placed.hole.travel else None
        if sight is None or placed.sideways is None:
            return
        in_plane = self._setup.axes[self._in_plane[sight.view]] @ array(placed.sideways)
        if len(in_plane) and min(abs(in_plane[0]), math.sqrt(max(1 - in_plane[0] ** 2, 0.0))) < IMPORT_PARALLEL:
            return
        key = sight.view, "slots", direction_key(placed.sideways * 10, signed=False)
        if key not in self._fans:
            self._fans[key] = Fan("Angles", [], is_of_slots=True)
            self.duties[sight.view].fans.append(self._fans[key])
        self._fans[key].holes.append(sight.hole)
        self._fans[key].is_basic |= self._is_basic(sight)

    def _preference(self, sight: _Sight) -> tuple[bool, ...]:
        view = self._views[sight.view]
        is_seen = sight.hole in view.in_view.visible
        is_in_detail = is_seen and view.in_view.projection.radius is not None
        return not is_in_detail, sight.hole not in view.called_out, not is_seen, not self._is_plan(sight)

    def _locate_by_angles(self, usable: list[_Sight], angle_axes: list[int], is_radial_hole: bool) -> bool:
        whole = sorted(sight for sight in usable if self._views[sight.view].in_view.projection.radius is None)
        side_on = []
        for axis in angle_axes:
            across = [other for other in range(3) if other != axis]
            side_on += [sight for sight in whole if self._in_plane[sight.view] == across][:1]
        side_on = side_on[:2]
        if len(side_on) < min(2, len(angle_axes)):
            return False
        sources = {axis: sight for sight in reversed(side_on) for axis in self._in_plane[sight.view]}
        for axis in {0, 1, 2} - set(sources):
            source = next(
                (sight for sight in usable if axis in self._in_plane[sight.view] and self._shows(sight)), None
            )
            if source is None:
                return False
            sources[axis] = source
        for sight in side_on:
            self._join_fan(sight, is_radial_hole)
        for axis, sight in sources.items():
            is_side_on = sight in side_on
            point = self._axis_point() if is_radial_hole and is_side_on else self._entry(sight)
            self._add_station(sight.view, axis, Station(point, 0.0, self._is_basic(sight)), [sight.hole])
        return True

    def _join_fan(self, sight: _Sight, is_radial_hole: bool) -> None:
        in_view = self._views[sight.view].in_view
        on_paper = Vector(*in_view.projection.axes[:2] @ array(in_view.found[sight.hole].placed.direction), 0)
        key = sight.view, None if is_radial_hole else direction_key(on_paper.normalize() * 10)
        if key not in self._fans:
            self._fans[key] = Fan("Angles", [], centre=self._axis_point() if is_radial_hole else None)
            self.duties[sight.view].fans.append(self._fans[key])
        fan = self._fans[key]
        fan.holes.append(sight.hole)
        fan.is_basic |= self._is_basic(sight)
        for each in self._sights[self._place(sight)]:
            if letter := self._views[each.view].letters.get(each.hole):
                fan.letters[sight.hole] = letter

    def _locate_square_on(self, number: int, holes: list[int]) -> None:
        in_view, on_circles = self._views[number].in_view, set()
        for fan in self._bolt_circles(number, holes):
            if fan.centre is not None and (
                self._as_it_should_be or any(map(fan.is_asked_for_by, self._views[number].orders))
            ):
                self.duties[number].fans.append(fan)
                on_circles.update(fan.holes)
                for axis in self._in_plane[number]:
                    self._add_station(number, axis, Station(fan.centre, 0.0, fan.is_basic), fan.holes)
        for index in (index for index in holes if index not in on_circles):
            as_seen = in_view.visible[index]
            station = Station(array(as_seen.mouth), as_seen.rim.radius, self._is_basic(_Sight(number, index)))
            for axis in self._in_plane[number]:
                self._add_station(number, axis, station, [index])

    def _bolt_circles(self, number: int, holes: list[int]) -> list[Fan]:
        in_view, setup = self._views[number].in_view, self._setup
        flat = setup.axes[self._in_plane[number]]
        if len(flat) != 2 or in_view.projection.radius is not None:
            return []

        def on_plan(point: np.ndarray) -> tuple[float, float]:
            x, y = flat @ point
            return float(x), float(y)

        centres = {index: on_plan(array(seen.mouth)) for index, seen in in_view.visible.items() if seen.how == PLAN}
        is_end_view = setup.turned_about is not None and setup.turned_about not in self._in_plane[number]
        axis = on_plan(self._axis_point()) if is_end_view else None
        largest_first = sorted(centres, key=lambda index: -in_view.visible[index].rim.radius)
        alike = defaultdict(list)
        for index in holes:
            alike[in_view.likenesses[index]].append(index)
        fans = []
        for wording, members in alike.items():
            features = [centres[index] for index in largest_first if in_view.likenesses[index] != wording][:16]
            inputs = [centres[index] for index in members], axis, features
            for circle in in_view.memo.answer(("bolt circles", wording), partial(bolt_circles, *inputs), inputs):
                own = [members[member] for member in circle.members]
                is_basic = any(self._is_basic(_Sight(number, index)) for index in own)
                fans.append(Fan("BoltCircle", own, is_basic, np.array(circle.centre) @ flat, circle.radius))
        return sorted(fans, key=lambda fan: -fan.radius)

    def _add_station(self, number: int, axis: int, station: Station, holes: list[int]) -> None:
        setup = self._setup
        self.duties[number].stations[axis].append(station)
        is_on_the_axis = setup.is_on_its_axis(axis)
        if is_on_the_axis and abs(setup.axes[axis] @ station.point - setup.zero[axis]) < IMPORT_TOLERANCE:
            return
        if not any(order.role == "Ordinates" and order.axis == axis for order in self._views[number].orders):
            self.unlocated.update(self._place(_Sight(number, index)) for index in holes)

    def _axis_point(self) -> np.ndarray:
        assert self._setup.centre is not None
        return np.asarray(self._setup.centre @ self._setup.axes)

    def _entry(self, sight: _Sight) -> np.ndarray:
        return array(self._views[sight.view].in_view.found[sight.hole].placed.position)

    def _place(self, sight: _Sight) -> object:
        return self._views[sight.view].in_view.found[sight.hole].place

    def _shows(self, sight: _Sight) -> bool:
        view = self._views[sight.view]
        return sight.hole in view.in_view.visible or sight.hole in view.called_out

    def _is_plan(self, sight: _Sight) -> bool:
        as_seen = self._views[sight.view].in_view.visible.get(sight.hole)
        return as_seen is not None and as_seen.how == PLAN

    def _is_basic(self, sight: _Sight) -> bool:
        return any(each.hole in self._views[each.view].frames for each in self._sights[self._place(sight)])
