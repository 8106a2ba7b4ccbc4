"""What is drawn over a view: thread lines with centre marks, and a hole table's tags."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from .. import compat
from ..core.i18n import noop
from ..core.profile import threaded_lengths
from ..features.document.objects import DocumentObject, add_property, assign
from ..paper import thread_lines
from ..paper.clipping import clipped
from ..paper.leader import RimOnPaper
from ..paper.primitives import Box, Label, Mark, Point, Stroke
from ..paper.tags import origin_marks
from ..paper.wording import ROLE_TAGS
from . import settings
from .annotation import PLACE, Annotation, Artwork, add_view_properties
from .page.tag_placing import tag_marks
from .table import contents_of, origin_of, table_text_height
from .types import CALLOUT, HOLE_TAGS, THREAD_LINES
from .view.navigation import attached_to
from .view.view_holes import CUT_OPEN, PLAN, ViewHoles, holes_in_view

# The box stays inside the view's, or TechDraw would enlarge the view's frame and push its caption away.
_INSET = 4.0


class _Overlay(Annotation):
    TAKES_ROOM = False

    def update(self, obj: DocumentObject) -> None:
        view = self.view(obj)
        if view is not None:
            compat.slip_under_edges(obj, view)
        assign(obj, "LockPosition", True)

    def dragged(self, obj: DocumentObject, axis: int) -> None:
        """The marks stay on their holes wherever the box goes."""


class ThreadLines(_Overlay):
    """The thread lines and centre marks of a view's holes, laid over the view."""

    TYPE = THREAD_LINES

    def add_properties(self, obj: DocumentObject) -> None:
        super().add_properties(obj)
        add_view_properties(obj)
        group = noop("Lines")
        add_property(
            obj, "Bool", "CentreMarks", group, noop("Mark the centre of each hole"), settings.CENTRE_MARKS.get()
        )
        add_property(obj, "Bool", "ClearOfBore", group, settings.CLEAR_THREADS.tip, settings.CLEAR_THREADS.get())

    def artwork(self, obj: DocumentObject) -> Artwork:
        in_view = holes_in_view(obj.View)
        if in_view is None:
            return Artwork()
        gap = thread_lines.CLEAR_OF_BORE if obj.ClearOfBore else 0.0
        marks: list[Mark] = []
        for index, as_seen in in_view.visible.items():
            draw = _section_marks if as_seen.how == CUT_OPEN else _end_marks
            marks += draw(in_view, index, gap, obj.CentreMarks)
        radius = in_view.projection.radius
        return Artwork(marks if radius is None else clipped(marks, radius), _size(in_view.projection.box))


class HoleTags(_Overlay):
    """A hole table's tags and origin, laid over its view or over a detail of that."""

    TYPE = HOLE_TAGS

    def add_properties(self, obj: DocumentObject) -> None:
        super().add_properties(obj)
        add_property(obj, "Link", "Table", PLACE, noop("The hole table that this belongs to"))
        add_property(
            obj, "LinkHidden", "Detail", PLACE, noop("The detail whose holes are tagged, in place of the table's view")
        )

    def view(self, obj: DocumentObject) -> DocumentObject | None:
        return None if obj.Table is None else getattr(obj, "Detail", None) or obj.Table.View

    def artwork(self, obj: DocumentObject) -> Artwork:
        view = self.view(obj)
        in_view = holes_in_view(view)
        listed = None if view is None else holes_in_view(obj.Table.View)
        if view is None or in_view is None or listed is None:
            return Artwork()
        details = [holes_in_view(tags.Detail) for tags in attached_to(obj.Table, HOLE_TAGS) if obj.Detail is None]
        own = set(in_view.visible).difference(*(detail.visible for detail in details if detail is not None))
        projection, contents, height = in_view.projection, contents_of(obj.Table), table_text_height(obj.Table)
        first = in_view.projection_of(contents.holes[0]) if contents.holes else projection
        x, y = first.axes[:2] @ projection.upright[0]
        origin, letters = origin_marks(first.to_paper(origin_of(obj.Table, listed)), (float(x), float(y)), height)
        if projection.radius is not None and not projection.box.overlaps(origin[0].bounds()):
            origin, letters = [], []
        axes = [line for mark in origin if isinstance(mark, Stroke) for line in pairwise(mark.points)]

        callouts = attached_to(view, CALLOUT)
        lettering = [mark for callout in callouts for mark in _labels(callout)]
        boxes = [mark.bounds() for mark in (*lettering, *origin) if not isinstance(mark, Stroke)]
        tags = []
        for group in contents.groups:
            for row in group.rows:
                index = contents.holes[row.index]
                if index in own:
                    # A callout names the pivot and rotation screws itself.
                    text = f"{row.tag} {ROLE_TAGS[row.role]}" if row.role and not callouts else row.tag
                    tags.append((text, _ring(in_view, index)))
        return Artwork(
            [*origin, *tag_marks(obj, in_view, [*letters, *tags], height, axes, boxes)], _size(projection.box), axes
        )


def _labels(callout: DocumentObject) -> list[Mark]:
    marks = callout.Proxy.artwork(callout).marks if hasattr(callout.Proxy, "artwork") else ()
    return [mark for mark in marks if isinstance(mark, Label)]


def _size(box: Box) -> Point:
    return 2 * (min(-box.left, box.right) - _INSET), 2 * (min(-box.bottom, box.top) - _INSET)


def _ring(in_view: ViewHoles, index: int) -> RimOnPaper:
    """The outermost circle drawn for a hole, which may be its thread."""
    as_seen = in_view.visible[index]
    rim, major = as_seen.rim, max((each.thread.major for each in threaded_lengths(as_seen.hole, 1.0)), default=0.0)
    share = max(1.0, major * in_view.projection_of(index).scale / 2 / rim.radius)
    return replace(rim.scaled(share), centre=rim.centre)


def _end_marks(in_view: ViewHoles, index: int, gap: float, with_centre: bool) -> list[Mark]:
    as_seen, placed = in_view.visible[index], in_view.found[index].placed
    marks = thread_lines.centre_cross(_ring(in_view, index)) if with_centre and as_seen.how == PLAN else []
    for threaded in threaded_lengths(placed.hole, placed.length):
        if threaded.top - 1e-6 <= as_seen.depth <= threaded.bottom + 1e-6:
            marks += thread_lines.thread_arc(threaded, as_seen.rim, in_view.projection_of(index).scale, gap)
    return marks


def _section_marks(in_view: ViewHoles, index: int, gap: float, with_centre: bool) -> list[Mark]:
    projection, placed = in_view.projection_of(index), in_view.found[index].placed
    mouth = projection.to_paper(placed.position)
    x, y = projection.scale * (projection.axes[:2] @ tuple(placed.direction))
    inward = (float(x), float(y))
    marks = thread_lines.thread_section(placed.hole, placed.length, mouth, inward, in_view.visible[index].off_axis, gap)
    return marks + thread_lines.centre_line(placed.hole, placed.length, mouth, inward) if with_centre else marks
