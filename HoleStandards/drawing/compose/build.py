"""Puts a layout into the document, as ordinary TechDraw views with our annotation."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from FreeCAD import Vector

from ... import compat
from ...core.i18n import noop, tr
from ...features.document.objects import DocumentObject
from ...geometry.kernel.vectors import vector
from ...paper.lettering import small_text_height
from ...paper.primitives import Point
from ..adding import new_annotation, put_on
from ..annotate import add_table_parts, add_tags, make_thread_lines, new_callout
from ..listing import DRAWING
from ..locate import new_piece
from ..locating.orders import Order
from ..page.view_style import style_view
from ..table import HoleTable
from ..tracking import remember
from ..types import HOLE_TABLE
from ..view.navigation import DETAIL, PART_VIEW, SECTION, attached_to, page_of
from ..view.view_holes import holes_in_view
from .brief import Brief
from .callout_groups import CalloutPlace
from .dressing import DressedView
from .layout import Layout, picture_axes
from .planned import PlannedView, name_of_way
from .rearranging import record_place

_LABELS = {
    "TOP": noop("Top view"),
    "FRONT": noop("Front view"),
    "RIGHT": noop("Right view"),
    "LEFT": noop("Left view"),
    "BOTTOM": noop("Bottom view"),
    "REAR": noop("Rear view"),
}


class Builder:
    """`pages` has one page for each sheet of the layout."""

    def __init__(self, brief: Brief, layout: Layout, pages: list[DocumentObject]) -> None:
        self._brief, self._layout, self._pages = brief, layout, pages
        self.views: dict[PlannedView, DocumentObject] = {}
        self._waiting: dict[DocumentObject, list[DocumentObject]] = defaultdict(list)

    def add_views(self) -> None:
        """With their callouts, tables and labels, none of which is on its page yet."""
        layout = self._layout
        with compat.views_not_snapping():
            for dressed in layout.dressing.views:
                self.views[dressed.planned] = self._new_view(dressed)
            if layout.picture is not None:
                self._add_picture(*layout.picture)
        for dressed in layout.dressing.views:
            view = self.views[dressed.planned]
            for callout in dressed.callouts:
                self._wait(_placed_callout(view, callout, self._brief), view)
            for order, target in dressed.labels:
                owner = self._view_of(dressed.planned.parent) if target is dressed else view
                self._wait(new_piece(owner, order, None if target is None else self.views[target.planned]), owner)
            if dressed.table is not None:
                table = new_annotation(HoleTable(), tr("Hole table"), page_of(view))
                table.Listing, table.View = DRAWING, view
                table.TextHeight = small_text_height(self._brief.look.pen.height)

    def show(self) -> None:
        """Once the dimensions are there, since tags keep off them."""
        for page, waiting in self._waiting.items():
            put_on(page, waiting)
        for dressed, parts in self._layout.tables.items():
            (table,) = attached_to(self.views[dressed.planned], HOLE_TABLE)
            add_table_parts(table, [(self._pages[number], fit) for number, fit in parts])
            details = [
                view
                for planned, view in self.views.items()
                if planned.parent is dressed.planned and planned.kind == "detail"
            ]
            add_tags(table, details)
        for planned, view in self.views.items():
            if planned.in_view.visible:
                for lines in make_thread_lines(view):
                    lines.ClearOfBore = lines.CentreMarks = True

    def _wait(self, annotation: DocumentObject, view: DocumentObject) -> None:
        self._waiting[page_of(view)].append(annotation)

    def _view_of(self, planned: PlannedView | None) -> DocumentObject:
        assert planned is not None
        return planned.existing or self.views[planned]

    def _new_view(self, dressed: DressedView) -> DocumentObject:
        planned, projection = dressed.planned, dressed.showing.in_view.projection
        number, place = self._layout.places[dressed]
        kind = {"section": SECTION, "detail": DETAIL}.get(planned.kind, PART_VIEW)
        view = self._plain_view(kind, self._pages[number], planned.axes, projection.scale, place)
        way = name_of_way(planned.axes[2], self._brief.setup)
        view.Label = tr(_LABELS[way]) if planned.kind == "principal" else dressed.name.title()
        if projection.radius is not None:
            assert planned.parent is not None
            offset = planned.axes[:2] @ (projection.centre - planned.parent.in_view.projection.centre)
            view.BaseView, view.Reference = self._view_of(planned.parent), ""
            view.AnchorPoint, view.Radius = Vector(*offset, 0), projection.radius / projection.scale
            view.Label = dressed.name.title()
        elif projection.cut_height is not None:
            toward = planned.axes[2]
            view.BaseView, view.SectionNormal = self._view_of(planned.parent), vector(toward)
            view.SectionOrigin = vector(
                projection.centre + toward * (projection.cut_height - toward @ projection.centre)
            )
            # The hatching is ours: TechDraw's own can print as a blue or black face.
            view.CutSurfaceDisplay, view.XDirection = "Hide", vector(planned.axes[0])
        style_view(view)
        return view

    def _plain_view(
        self, kind: str, page: DocumentObject, axes: np.ndarray, scale: float, place: Point
    ) -> DocumentObject:
        view = page.Document.addObject(kind, "View")
        page.addView(view)
        source = self._brief.source
        view.Source, view.Direction, view.XDirection = [source], vector(axes[2]), vector(axes[0])
        view.ScaleType, view.Scale = "Custom", float(scale)
        view.SmoothVisible = view.SeamVisible = view.HardHidden = view.IsoVisible = view.CoarseView = False
        view.X, view.Y = place
        record_place(view)
        return view

    def _add_picture(self, number: int, place: Point, scale: float) -> None:
        planned = [dressed.planned for dressed in self._layout.dressing.views]
        view = self._plain_view(PART_VIEW, self._pages[number], picture_axes(planned[0].axes, planned), scale, place)
        view.Label, view.SmoothVisible = tr("Picture"), True
        style_view(view)
        self._wait(new_piece(view, Order("Caption", self._brief.look)), view)


def _placed_callout(view: DocumentObject, planned: CalloutPlace, brief: Brief) -> DocumentObject:
    """Not yet on the page."""
    callout, in_view = new_callout(view), holes_in_view(view)
    assert in_view is not None
    callout.Holes, callout.Letter = remember(in_view, planned.holes), planned.letter
    callout.Offset, callout.TextHeight = Vector(*planned.centre, 0), brief.look.pen.height
    return callout
