"""The planned views at one scale with all their annotation, each placed as if it had a sheet to itself."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from ...paper import callout_layout, table_rows
from ...paper.free_space import EVERYWHERE, FreeSpace
from ...paper.ink import Ink
from ...paper.leader import leader_points
from ...paper.lettering import small_text_height
from ...paper.packing import Cluster
from ...paper.primitives import Box, Point, bounds
from ...paper.table_layout import TableArt
from ..callout import callout_block
from ..counting import Subject, best_seen
from ..coverage import caption_text, note_frames
from ..locating.board import Board
from ..locating.duties import Duties, Sharing, axes_for_angles
from ..locating.orders import Order, Showing
from ..locating.ordinates import figures_along
from ..locating.pieces import draw_orders
from ..locating.wanted import datum_letters, datums_for, missing_orders
from ..table import entries_for, table_title
from .brief import Brief
from .callout_groups import MARK_LETTERS, CalloutPlace, like_groups, planned_callouts
from .details import details_for
from .planned import PlannedView, at_scale, name_of_way

# On paper.
_REFERENCE_LENGTH = 240.0  # of a view, when choosing between dimensions and a table
_TOO_CLOSE = 0.45  # for two extension lines to be told apart
_OVERHANG = 7.0  # of crowded ordinates beyond their view
_ROUND_A_TABLED_VIEW = 7.0
_ROUND_EACH_VIEW = 70.0, 35.0
_SPRAWL = 0.6

_MOST_CALLOUTS, _MOST_MARKED, _MOST_FIGURES = 9, 2, 18
_VIEW_LETTERS = [table_rows.letter(index) for index in range(200)]


@dataclass(eq=False)
class DressedView:
    """`labels` are its captions and references, each with the view that it leads to."""

    planned: PlannedView
    showing: Showing
    name: str = ""
    is_in_projection: bool = False
    callouts: list[CalloutPlace] = field(default_factory=list)
    labels: list[tuple[Order, DressedView | None]] = field(default_factory=list)
    table: TableArt | None = None
    cluster: Cluster = Cluster(())


class Dressing:
    """Making one is quick, and tells whether the scale is readable. `finish` places the annotation."""

    def __init__(
        self,
        brief: Brief,
        views: Sequence[PlannedView],
        scale: float,
        tabled: Sequence[PlannedView],
        present: Sequence[Showing] = (),
    ) -> None:
        """`present` are the views that are on a sheet already; `views` only the new ones."""
        self.scale, self.is_readable = scale, True
        self.clashes = 0  # of figures with lines or with each other, once it is finished
        self.views: list[DressedView] = []
        self._brief, self._present = brief, list(present)
        details = []
        for view in views:
            in_view = at_scale(view.in_view, scale)
            listed = {index for index in view.holes if view in tabled and self._suits_a_table(view, index)}
            self.views.append(DressedView(view, Showing(in_view, set(view.holes) - listed, listed, locates=True)))
            enlarged = details_for(brief.source, in_view, view.holes, bool(listed), brief.scales)
            self.is_readable &= enlarged is not None
            if enlarged is not None:
                details += [(self.views[-1], PlannedView("detail", each, view)) for each in enlarged]
        for base, detail in details:
            self._add_detail(base, detail)
        self.is_readable = self.is_readable and not any(self._is_crowded(*pair) for pair in self._with_duties())

    def wants_a_table(self) -> list[PlannedView]:
        """The views whose callouts or ordinates would be too many, or too close to be told apart."""
        chosen = []
        for view, duties in self._with_duties():
            callouts = planned_callouts(view.showing, self._brief, iter(MARK_LETTERS))
            is_too_much = len(callouts) > _MOST_CALLOUTS or sum(bool(each.letter) for each in callouts) > _MOST_MARKED
            for places, needed, _ in self._figures(view, duties):
                is_too_much |= needed > _MOST_FIGURES * 1.45 * self._brief.look.pen.height
                is_too_much |= any(second - first < _TOO_CLOSE for first, second in pairwise(places))
            if is_too_much:
                chosen.append(view.planned)
        return chosen

    def finish(self, in_projection: Sequence[str]) -> None:
        """`in_projection` are the kinds of view that will stand in line with their parents. Once only."""
        brief, showings = self._brief, [*self._present, *(view.showing for view in self.views)]
        marks = (letter for letter in MARK_LETTERS if letter not in brief.used_letters)
        for view in self.views:
            view.callouts = planned_callouts(view.showing, brief, marks)
            note_frames(view.showing, [*view.showing.called_out, *view.showing.tabled], brief.options)
        datums = datum_letters(showings, brief.setup)
        for view in self.views:
            self._name_datums(view, datums)
        self._label(in_projection, {*brief.used_letters, *datums.values()})
        own = [view.showing for view in self.views]
        for showing, orders in zip(showings, missing_orders(showings, brief.setup, brief.look, own), strict=True):
            showing.orders += orders
        for view, duties in self._with_duties():
            self._place_annotation(view, duties)

    def _add_detail(self, base: DressedView, detail: PlannedView) -> None:
        """It takes over the callouts of the groups that it shows whole."""
        showing = Showing(detail.in_view, locates=True)
        self.views.append(DressedView(detail, showing))
        for group in like_groups(base.showing.in_view, base.showing.called_out):
            if all(index in detail.in_view.visible for index in group):
                base.showing.called_out -= set(group)
                showing.called_out.update(group)

    def _with_duties(self) -> list[tuple[DressedView, Duties]]:
        sharing = Sharing([*self._present, *(view.showing for view in self.views)], self._brief.setup, True)
        return list(zip(self.views, sharing.duties[len(self._present) :], strict=True))

    def _suits_a_table(self, view: PlannedView, index: int) -> bool:
        return not axes_for_angles(view.in_view.found[index].placed, self._brief.setup)

    def _figures(self, view: DressedView, duties: Duties) -> Iterator[tuple[list[float], float, float]]:
        """For each axis, the places of its ordinates, the length that their figures need, and that of the view."""
        board = Board(view.showing.in_view, self._brief.setup)
        for axis, stations in duties.stations.items():
            x, y = board.ruler(axis, 1).along
            length = board.edge((x, y)) + board.edge((-x, -y))
            yield *figures_along(board, Order("Ordinates", self._brief.look, axis), stations), length

    def _is_crowded(self, view: DressedView, duties: Duties) -> bool:
        return any(needed > length + 2 * _OVERHANG for _, needed, length in self._figures(view, duties))

    def _name_datums(self, view: DressedView, letters: dict[int, str]) -> None:
        showing = view.showing
        for holes in (*(callout.holes for callout in view.callouts), sorted(showing.tabled)):
            bare = [index for index in holes if showing.frames.get(index) == ()]
            if bare:
                datums = datums_for(showing.in_view.found[bare[0]].placed, self._brief.setup, letters)
                showing.frames |= dict.fromkeys(bare, datums)
        for callout in view.callouts:
            if not showing.in_view.found[callout.holes[0]].placed.hole.datums:
                callout.datums = showing.frames.get(callout.holes[0], ())

    def _label(self, in_projection: Sequence[str], used: set[str]) -> None:
        look, letters = self._brief.look, (letter for letter in _VIEW_LETTERS if letter not in used)
        by_plan = {view.planned: view for view in self.views}
        for view in self.views:
            planned, parent = view.planned, by_plan.get(view.planned.parent) if view.planned.parent else None
            view.is_in_projection = planned.kind in in_projection and planned.is_square_to_parent()
            view.is_in_projection &= parent is None or parent.is_in_projection or parent.planned.parent is None
            if planned.parent is None or (planned.kind == "principal" and view.is_in_projection):
                view.name = f"{name_of_way(planned.axes[2], self._brief.setup)} VIEW" if view.showing.tabled else ""
            else:
                letter = next(letters)
                names = {"section": f"SECTION {letter}-{letter}", "detail": f"DETAIL {letter}"}
                view.name = names.get(planned.kind, f"VIEW {letter}")
                aims = tuple(best_seen(planned.in_view, planned.holes)[:1]) if planned.kind == "auxiliary" else ()
                reference = Order("Reference", look, holes=aims, text=letter, target=view.showing.in_view.projection)
                # On a parent that is there already, it is kept with the view that it leads to.
                (parent or view).labels.append((reference, view))
                if parent is not None:
                    parent.showing.orders.append(reference)
            if view.name:
                view.labels.append((Order("Caption", look, text=view.name), None))
                text = caption_text(view.name, view.showing.in_view.projection.scale, self.scale)
                view.showing.orders.append(Order("Caption", look, text=text))
            if planned.kind == "section":
                view.labels.append((Order("Hatching", look), None))

    def _sprawl(self) -> Point:
        """A long row of views keeps its callouts above and below it, and a tall column beside it."""
        room = np.zeros(2)
        for view in self.views:
            box = view.showing.in_view.projection.box
            if view.is_in_projection or view is self.views[0]:
                way = np.abs(view.planned.way_from_parent(True)) if view.is_in_projection else 1.0
                room += way * (np.array([box.width, box.height]) + _ROUND_EACH_VIEW)
        return (_SPRAWL, 0.0) if room[0] > 1.45 * room[1] else (0.0, _SPRAWL / 2)

    def _place_annotation(self, view: DressedView, duties: Duties) -> None:
        brief, showing, in_view = self._brief, view.showing, view.showing.in_view
        pieces = draw_orders(in_view, brief.setup, duties, showing.orders)
        marks = [mark for piece in pieces for mark in piece.marks]
        drawn = Ink(np.empty((0, 4)))
        for piece in pieces:
            self.clashes += drawn.clashes(piece.marks)
            drawn.add(piece.marks)
        outline = in_view.projection.box
        is_tagged = showing.tabled or any(callout.letter for callout in view.callouts)
        taken = outline.grown(_ROUND_A_TABLED_VIEW if is_tagged else 0.0)
        if marks:
            taken = Box.of([*taken.corners, *bounds(marks).corners])
        room = FreeSpace(EVERYWHERE)
        room.add_marks(marks)
        view.cluster = Cluster((taken, *self._place_callouts(view, room)))
        if showing.tabled:
            view.table = self._table(view)

    def _place_callouts(self, view: DressedView, room: FreeSpace) -> list[Box]:
        """Returns the room that their texts and leaders take."""
        brief, in_view = self._brief, view.showing.in_view
        requests, targets = [], []
        for callout in view.callouts:
            targets.append(best_seen(in_view, callout.holes))
            subject = Subject(in_view, list(dict.fromkeys([targets[-1][0], *callout.holes])))
            options = replace(brief.options, datums=callout.datums)
            block = callout_block(options, subject, brief.look.pen.height, callout.letter)
            requests.append(callout_layout.CalloutToPlace(block, [in_view.visible[index].rim for index in targets[-1]]))
        places = callout_layout.arrange(requests, room, in_view.projection.box, in_view.rims, self._sprawl())
        boxes = []
        for callout, own, request, place in zip(view.callouts, targets, requests, places, strict=True):
            callout.holes, callout.centre = list(dict.fromkeys([own[place.rim], *callout.holes])), place.centre
            boxes.append(Box.around(place.centre, request.block.width, request.block.height))
            boxes.append(Box.of(leader_points(request.rims[place.rim], request.block, place.centre)))
        self.clashes += sum(not place.clean for place in places)
        return boxes

    def _table(self, view: DressedView) -> TableArt:
        brief, showing = self._brief, view.showing
        listed = sorted(showing.tabled)
        datums = next((showing.frames[index] for index in listed if index in showing.frames), ())
        entries = entries_for(showing.in_view, listed, brief.setup.origin, replace(brief.options, datums=datums))
        height = small_text_height(brief.look.pen.height)
        # Its true letters may be wider.
        groups = table_rows.tabulate(entries, first_letter=18)
        return TableArt(groups, brief.look.fmt, [], height, title=table_title(view.name))


def views_to_table(brief: Brief, views: Sequence[PlannedView], present: Sequence[Showing] = ()) -> list[PlannedView]:
    """Decided at a comfortable size, so that a small sheet is never bought with a table."""
    if brief.locate != "auto":
        return list(views) if brief.locate == "table" else []
    scale = _REFERENCE_LENGTH / float((brief.setup.high - brief.setup.low).max())
    return Dressing(brief, views, scale, (), present).wants_a_table()
