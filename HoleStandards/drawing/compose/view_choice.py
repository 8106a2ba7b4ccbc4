"""The fewest views that show each hole from the side that it is drilled from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from ...core.model import Hole
from ...features.document.objects import DocumentObject
from ...geometry.kernel.tolerances import IMPORT_PARALLEL
from ...geometry.kernel.vectors import array
from ...geometry.placed import PlacedHole
from ...geometry.touch_off import TouchOff
from ...paper.wording import likeness
from ..counting import whole_patterns
from ..locating.duties import axes_for_angles, is_radial
from ..view.cut_faces import hatched
from ..view.projection import drawn_shape, projection_of
from ..view.view_holes import CUT_OPEN, PLAN, ViewHoles, holes_seen_in
from .planned import PRINCIPAL, PlannedView, ViewKind, name_of_way, principal_axes, unfolded

_NOT_SEEN, _FROM_BEHIND, _AS_DRILLED = 0, 1, 2
_SHEET_SHAPE = 1.5  # width over height, of the room for views
_ROOM_FOR_CALLOUTS = 0.7, 0.45  # beside a view and over it, in lengths of the part
_MOST_SECTIONS_OF_SHAPES = 3
# A cut can fail on a plane that runs along seams, or just touches other holes.
_OFF_THE_AXIS = (0.02, 0.0, 0.07)
_MANY_STEPS = 3
_EDGE_BREAK = 1.21  # the most that one widens a hole
_BEFORE_THE_MOUTH = (0.5, 0.05)  # where a section that uncovers a hole may cut

Together = tuple[int, ...]  # holes that one view has to describe together


class ViewChoice:
    """Adds to the views that there are, until each of the wanted holes has one. Check Drawing tells of any left."""

    def __init__(
        self,
        source: DocumentObject,
        setup: TouchOff,
        existing: Sequence[PlannedView] = (),
        the_other_way_up: bool = False,
    ) -> None:
        """`the_other_way_up` gives the first view a quarter turn from what looks best."""
        self._the_other_way_up = the_other_way_up
        self.views = list(existing)
        self._source, self._setup, self._shape = source, setup, drawn_shape([source])
        self._seen: dict[tuple[float, ...], ViewHoles] = {}
        self._all = self._look(principal_axes("TOP", setup))

    def cover(self, wanted: Sequence[int]) -> None:
        """`wanted` are indices among the holes of the part, which are the same in every view."""
        units = self._units(wanted)
        names = self._fewest_principal(units)
        if self.views:
            for name in names:
                self._add("principal", principal_axes(name, self._setup)[2])
        else:
            self._arrange(names, units)
        for unit in units:
            if not self._give(unit):
                self._add_a_view_for(unit)
        self._cut_open_intricate_holes()

    def _look(self, axes: np.ndarray, cut_height: float | None = None) -> ViewHoles:
        key = (*np.round(axes, 7).ravel(), round(cut_height, 6) if cut_height is not None else np.inf)
        if key not in self._seen:
            projection = projection_of(self._shape, axes, cut_height) or projection_of(self._shape, axes)
            assert projection is not None
            self._seen[key] = holes_seen_in(projection, [self._source])
        return self._seen[key]

    def _placed(self, index: int) -> PlacedHole:
        return self._all.found[index].placed

    def _units(self, wanted: Sequence[int]) -> list[Together]:
        """A ring of radial or slanted holes needs a view of only one of them, since angles give the rest."""
        units: list[Together] = []
        left = set(wanted)
        for index in wanted:
            if index not in left:
                continue
            (pattern,) = whole_patterns(self._all, [index])
            holes = [self._placed(each) for each in pattern]
            directions = np.array([tuple(hole.direction) for hole in holes])
            is_ring = np.abs(directions @ directions[0]).min() < 1 - 1e-6
            if is_ring and all(axes_for_angles(hole, self._setup) for hole in holes):
                units.append(tuple(each for each in pattern if each in left))
            else:
                units.append((index,))
            left -= set(units[-1])
        return units

    def _quality(self, in_view: ViewHoles, unit: Together) -> int:
        best = _NOT_SEEN
        for index in unit:
            as_seen = in_view.visible.get(index)
            if as_seen is not None and as_seen.how == PLAN:
                hole = self._placed(index).hole
                is_entry = _is_drilled_from_either_end(hole) or likeness(as_seen.hole) == likeness(hole)
                is_beyond = index in in_view.memo.answer("beyond", lambda: _beyond_another(in_view))
                best = max(best, _AS_DRILLED if is_entry and not is_beyond else _FROM_BEHIND)
        return best

    def _ways_to(self, unit: Together) -> set[str]:
        """The principal views that show it best."""
        axes = {self._setup.axis_along(array(self._placed(index).direction)) for index in unit}
        qualities = {
            name: self._quality(self._look(principal_axes(name, self._setup)), unit)
            for name in PRINCIPAL
            if _axis_of(name) in axes
        }
        best = max(qualities.values(), default=_NOT_SEEN)
        return {name for name, quality in qualities.items() if quality == best != _NOT_SEEN}

    def _fewest_principal(self, units: list[Together]) -> tuple[str, ...]:
        """The names of the views to add. Two axes at least must be looked along, to give all three overall sizes."""
        needs = self._needs(units)
        whole = [view for view in self.views if view.kind == "principal"]
        present = {name_of_way(view.axes[2], self._setup) for view in whole} - {""}
        absent = [name for name in PRINCIPAL if name not in present]

        def are_enough(added: tuple[str, ...]) -> bool:
            names = {*added, *present}
            return all(need & names for need in needs) and len(set(map(_axis_of, names))) > 1

        for count in range(len(PRINCIPAL) + 1):
            enough = list(filter(are_enough, combinations(absent, count)))
            if enough and present:
                return enough[0]
            if enough:
                return min(enough, key=lambda names: self._arrangement(names, units)[0])
        return ()

    def _needs(self, units: list[Together]) -> set[frozenset[str]]:
        """Sets of principal views, of each of which the drawing needs one: to describe holes, or to give angles."""
        needs = {frozenset(ways) for ways in map(self._ways_to, units) if ways}
        for unit in units:
            for index in unit:
                axes = axes_for_angles(self._placed(index), self._setup)
                if len(axes) == 1:
                    needs.add(frozenset(name for name in PRINCIPAL if _axis_of(name) == axes[0]))
        return needs

    def _rank(self, names: Sequence[str], units: list[Together]) -> float:
        """Lower for the more usual views, and for those that show seated holes from the side of their seats."""
        from_behind = []
        for unit in units:
            placed = self._placed(unit[0])
            if placed.hole.near_seats:
                from_behind.append(name_of_way(-array(placed.direction), self._setup) not in names)
        share = float(np.mean(from_behind)) if from_behind else 0.0
        return 10 * share + sum(list(PRINCIPAL).index(name) for name in names)

    def _arrangement(self, names: Sequence[str], units: list[Together]) -> tuple[float, np.ndarray, list[str]]:
        """What it costs in room and in habit, the first view's axes, and the names in the order of their projection."""
        sizes = self._setup.high - self._setup.low
        ways = [self._ways_to(unit) for unit in units[:200]]
        rank = self._rank(names, units[:200])
        first = max(names, key=lambda name: (sum(name in each for each in ways), -sizes[_axis_of(name)]))
        beside = [name for name in names if _axis_of(name) != _axis_of(first)]
        behind = [name for name in names if name != first and name not in beside]
        margins = np.array(_ROOM_FOR_CALLOUTS) * sizes.max()
        options = []
        upright = principal_axes(first, self._setup)
        for habit, axes in ((1.0, upright), (1.2, np.array([-upright[1], upright[0], upright[2]]))):
            spans = np.abs(axes @ self._setup.axes.T) @ sizes
            for hinge in beside:
                room = spans[:2] + margins
                for name in (*beside, *[hinge] * len(behind)):
                    room += np.abs(axes[:2] @ principal_axes(name, self._setup)[2]) * (spans[2] + margins)
                if behind:
                    room += np.abs(axes[:2] @ principal_axes(hinge, self._setup)[2]) * (spans[:2] - spans[2])
                order = [first, *sorted(beside, key=lambda name: name != hinge), *behind]
                options.append((max(room[0] / _SHEET_SHAPE, room[1]) * (habit + 0.02 * rank), axes, order))
        best = min(options, key=lambda option: option[0])
        if self._the_other_way_up:
            return min((option for option in options if option[1] is not best[1]), key=lambda option: option[0])
        return best

    def _arrange(self, names: Sequence[str], units: list[Together]) -> None:
        _, axes, order = self._arrangement(names, units)
        self.views.append(PlannedView("principal", self._look(axes)))
        for name in order[1:]:
            self._add("principal", principal_axes(name, self._setup)[2])

    def _plan(
        self, kind: ViewKind, toward: np.ndarray, cut_height: float | None = None, near: int | None = None
    ) -> PlannedView:
        """Its parent is the first view that is square to it, and that shows the hole `near` if any does."""
        whole = [view for view in self.views if view.kind == "principal"] or self.views
        parent = min(whole, key=lambda view: (round(abs(view.axes[2] @ toward), 6), near not in view.in_view.visible))
        return PlannedView(kind, self._look(unfolded(parent.axes, toward), cut_height), parent)

    def _add(self, kind: ViewKind, toward: np.ndarray) -> None:
        self.views.append(self._plan(kind, toward))

    def _give(self, unit: Together) -> bool:
        """To the view that shows it best; of equals, to the one that it is entered from, or else the first."""

        def merit(view: PlannedView) -> tuple[int, float]:
            seen = [view.in_view.visible[index].merit for index in unit if index in view.in_view.visible]
            return self._quality(view.in_view, unit), round(max(seen, default=0))

        best = max((view for view in self.views if view.kind != "detail"), key=merit)
        if merit(best)[0] != _NOT_SEEN:
            best.holes += unit
        return merit(best)[0] != _NOT_SEEN

    def _add_a_view_for(self, unit: Together) -> None:
        for view in self._views_along(unit):
            if self._quality(view.in_view, unit):
                view.holes += unit
                self.views.append(view)
                return

    def _views_along(self, unit: Together) -> Iterator[PlannedView]:
        """From outside the part if that shows the hole, and else with what covers it cut away."""
        holes = sorted((self._placed(index) for index in unit), key=self._tilt)[:4]
        for placed in holes:
            for toward in [-array(placed.direction), array(placed.direction)][: 1 if placed.hole.depth else 2]:
                yield self._plan("principal" if name_of_way(toward, self._setup) else "auxiliary", toward)
        toward = -array(holes[0].direction)
        for gap in _BEFORE_THE_MOUTH:
            yield self._plan("section", toward, float(toward @ array(holes[0].position)) + gap)

    def _tilt(self, placed: PlacedHole) -> tuple[bool, float]:
        """Of a ring, the hole that is entered from above and to the right gives the most natural view."""
        is_compound = not is_radial(placed, self._setup) and len(axes_for_angles(placed, self._setup)) > 1
        return is_compound, round(float(self.views[0].axes[:2] @ array(placed.direction) @ (1.0, 0.9)), 3)

    def _cut_open_intricate_holes(self) -> None:
        """A callout cannot say enough of them, so a section shows one of each kind."""
        for _ in range(_MOST_SECTIONS_OF_SHAPES - sum(view.kind == "section" for view in self.views if not view.holes)):
            shown = {
                view.in_view.likenesses[index]
                for view in self.views
                for index, as_seen in view.in_view.visible.items()
                if as_seen.how == CUT_OPEN
            }
            planes: dict[tuple[str, float], dict[str, int]] = {}
            for index, found in enumerate(self._all.found):
                if _needs_a_section(found.placed) and found.spot.likeness not in shown:
                    for name in ("FRONT", "RIGHT", "TOP"):
                        toward = principal_axes(name, self._setup)[2]
                        if abs(toward @ array(found.placed.direction)) < IMPORT_PARALLEL:
                            height = round(float(toward @ array(found.placed.position)), 5)
                            planes.setdefault((name, height), {}).setdefault(found.spot.likeness, index)
            if not planes:
                return
            (name, height), kinds = max(planes.items(), key=lambda plane: len(plane[1]))
            toward, first = principal_axes(name, self._setup)[2], next(iter(kinds.values()))
            sections = (self._plan("section", toward, height - off, first) for off in _OFF_THE_AXIS)
            section = next((each for each in sections if hatched(each.in_view.projection)), None)
            if section is None:
                return
            self.views.append(section)


def _needs_a_section(placed: PlacedHole) -> bool:
    """An irregular hole does, unless it is a plain opening in a thin wall. So do many steps, a taper or a trap."""
    hole = placed.hole
    is_an_opening = hole.depth is None and not (hole.near_seats or hole.far_seats) and placed.length < hole.diameter
    seats = () if hole.is_port else (*hole.near_seats, *hole.far_seats)  # a port's name says it all
    steps = sum(seat.kind not in ("chamfer", "point") for seat in seats)
    has_taper_step = any(seat.kind == "taper" for seat in seats)
    is_intricate = steps >= _MANY_STEPS or has_taper_step or hole.nut_trap is not None
    # A curved slot is irregular only in plan.
    return is_intricate or (bool(hole.irregular) and not is_an_opening and not hole.is_curved)


def _is_drilled_from_either_end(hole: Hole) -> bool:
    """Edge breaks do not make one end the entry."""
    seats = (*hole.near_seats, *hole.far_seats)
    only_breaks = all(seat.kind == "chamfer" and seat.diameter - hole.diameter <= _EDGE_BREAK for seat in seats)
    return only_breaks and not hole.taper and not hole.nut_trap and (hole.thread is None or hole.thread.depth is None)


def _beyond_another(in_view: ViewHoles) -> set[int]:
    """The holes that are only seen through one of another kind."""
    nearest: dict[tuple[int, ...], int] = {}
    beyond = set()
    toward = in_view.projection.axes[2]
    for index, as_seen in sorted(in_view.visible.items(), key=lambda pair: -toward @ array(pair[1].mouth)):
        first = nearest.setdefault(as_seen.centre_key, index)
        if in_view.likenesses[first] != in_view.likenesses[index]:
            beyond.add(index)
    return beyond


def _axis_of(name: str) -> int:
    return int(np.abs(PRINCIPAL[name][2]).argmax())
