"""Update Drawing: adds what a drawing has come to lack, and keeps what is there."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...core.errors import HoleError
from ...core.i18n import tr
from ...features.document.objects import DocumentObject, type_of
from ...features.document.parts import shape_of
from ...features.document.progress import progress
from ...features.plain_solid import solid_to_draw
from ...paper.free_space import FreeSpace
from ...paper.packing import enclosing
from ...paper.primitives import Box
from ...paper.sheets import scale_text
from ..adding import all_or_nothing, put_on
from ..annotate import arrange_callouts, make_thread_lines, new_callout
from ..callout_options import CalloutOptions
from ..choosing import PlannedCallout
from ..completeness import flag_pages
from ..counting import best_seen, is_orphaned, subject_of
from ..coverage import Coverage, read_coverage
from ..follow import annotations_on
from ..locate import add_dimensions, look_on, redraw
from ..locating.orders import Showing
from ..page.contents import position_of, printed_on
from ..page.new_sheets import next_sheet, set_fields, sheet_label
from ..page.sheet_set import fellow_views, notes_of, part_views_on, parts_in, sheets_of
from ..page.sheet_units import units_of_sheet
from ..sheet_notes import notes_for
from ..tracking import remember
from ..types import CALLOUT, HOLE_DIMENSION, HOLE_DRAWING, THREAD_LINES, VIEW_LABEL
from ..view.navigation import (
    DETAIL,
    PART_VIEW,
    SECTION,
    attached_to,
    checked_page,
    is_third_angle,
    page_of,
    sources_of,
    views_on,
)
from ..view.surveys import surveyed_holes
from .brief import Brief
from .build import Builder
from .callout_groups import MARK_LETTERS, planned_callouts
from .dressing import Dressing, views_to_table
from .layout import NONE_IN_LINE, PRINCIPAL_IN_LINE, Layout, Sheets, in_line_with, place_the_rest
from .planned import PlannedView, ViewKind, name_of_way
from .rearranging import move_apart, room_taken_by, turn_with_the_part
from .view_choice import ViewChoice

_GAP = 10.0


def update_drawing(page: DocumentObject) -> list[DocumentObject]:
    """Bring all the sheets of a page's drawing up to date, and return them. A hand-made page will do."""
    sheets = sheets_of(checked_page(page))
    views = part_views_on(sheets)
    if not views:
        raise HoleError(tr("{view} shows no part. Give it a view of one first.").format(view=page.Label), "page")
    firsts = {frozenset(parts_in(view)): view for view in reversed(views)}
    for view in firsts.values():
        if len(sources_of(view)) > 1:
            message = tr(
                "{view} shows several parts. Use Hole Callout and Locate Holes on it, or draw each part alone."
            )
            raise HoleError(message.format(view=view.Label), "page")
        if shape_of(sources_of(view)[0]).isNull():
            message = tr("{part} has no solid. Select a body or an imported solid, and recompute it if it is new.")
            raise HoleError(message.format(part=sources_of(view)[0].Label), "page")
    with all_or_nothing(page.Document), progress(tr("Drawing the holes")):
        for view in (view for sheet in sheets for view in views_on(sheet)):
            _leave_out_helices(view)
        for view in firsts.values():
            turn_with_the_part(view)
            sheets = _update_part(view, sheets)
        for sheet in sheets:
            redraw(sheet)
            move_apart(sheet)
    if notes_of(page) is not None:
        for sheet in sheets:
            sheet.Scale = views[0].Scale
            set_fields(sheet, scale=scale_text(float(views[0].Scale)))
    flag_pages(page.Document)
    return sheets


def _leave_out_helices(view: DocumentObject) -> None:
    """Of a part that has got them since it was drawn."""
    sources = getattr(view, "Source", [])
    if view.isDerivedFrom(PART_VIEW) and len(sources) == 1 and (solid := solid_to_draw(sources[0])) is not sources[0]:
        view.Source = [solid]


def _views_that_can_take_holes(coverage: Coverage, sheets: list[DocumentObject]) -> list[PlannedView]:
    """Those on these sheets that are principal, or that show a hole."""
    views = []
    for view, showing in zip(coverage.views, coverage.showings, strict=True):
        if page_of(view) in sheets:
            kind = _kind_of(view, coverage)
            if showing.in_view.visible or kind == "principal":
                views.append(PlannedView(kind, showing.in_view, existing=view))
    return views


def _update_part(first: DocumentObject, sheets: list[DocumentObject]) -> list[DocumentObject]:
    _remove_the_dead(first, sheets)
    for sheet in sheets:
        redraw(sheet)
        move_apart(sheet)
    coverage = read_coverage(fellow_views(first))
    if coverage is None:
        return sheets
    brief = _brief(coverage, first)
    existing = _views_that_can_take_holes(coverage, sheets)
    described = set()
    for showing in coverage.showings:
        for index in showing.called_out | showing.tabled:
            described.add(showing.in_view.found[index].place)
    found = coverage.showings[coverage.views.index(first)].in_view.found
    choice = ViewChoice(brief.source, brief.setup, existing)
    choice.cover([index for index, hole in enumerate(found) if hole.place not in described])
    for view in existing:
        showing = coverage.showings[coverage.views.index(view.existing)]
        showing.called_out.update(view.holes)
        showing.locates = True

    builder = None
    if new := choice.views[len(existing) :]:
        layout = _lay_out(brief, new, coverage, sheets)
        while len(sheets) < layout.sheets:
            sheets = [*sheets, next_sheet(sheets[0], sheet_label(brief.source, len(sheets) + 1))]
        builder = Builder(brief, layout, sheets)
        builder.add_views()
    letters = (letter for letter in MARK_LETTERS if letter not in _letters_in(read_coverage(fellow_views(first))))
    fresh = {view.existing: _new_callouts(view, brief, letters) for view in existing if view.holes}
    add_dimensions([view for view in part_views_on(sheets) if view in fellow_views(first)])
    if builder is not None:
        builder.show()
    for owner, callouts in fresh.items():
        arrange_callouts(callouts, page_of(owner), [brief.look.pen.height])
        put_on(page_of(owner), [callout for callout, _ in callouts])
        if not attached_to(owner, THREAD_LINES):
            make_thread_lines(owner)
    if (notes := notes_of(sheets[0])) is not None:
        missing = [
            line for line in notes_for(surveyed_holes(brief.source), brief.setup)[:-1] if line not in notes.Notes
        ]
        notes.Notes = [*missing, *notes.Notes]
    return sheets


def _remove_the_dead(first: DocumentObject, sheets: list[DocumentObject]) -> None:
    """Callouts without holes, and then bolt circles and angles that have nothing left to draw."""
    views = [view for view in fellow_views(first) if page_of(view) in sheets]
    for callout in [callout for view in views for callout in attached_to(view, CALLOUT)]:
        if is_orphaned(callout):
            first.Document.removeObject(callout.Name)
    for obj in [obj for view in views for obj in attached_to(view, HOLE_DIMENSION)]:
        if obj.Role in ("BoltCircle", "Angles") and not obj.Proxy.artwork(obj).marks:
            first.Document.removeObject(obj.Name)


def _brief(coverage: Coverage, first: DocumentObject) -> Brief:
    page = page_of(first)
    look = look_on(page)
    look = replace(look, fmt=replace(look.fmt, sheet_units=units_of_sheet(page)))
    locate = getattr(notes_of(page), "Locate", "auto")
    options = CalloutOptions(look.fmt, (), 0.0, "")
    return Brief(
        sources_of(first)[0], coverage.setup, options, look, locate, is_third_angle(page), _letters_in(coverage)
    )


def _letters_in(coverage: Coverage | None) -> frozenset[str]:
    showings, views = ([], []) if coverage is None else (coverage.showings, coverage.views)
    letters = {order.text for showing in showings for order in showing.orders if order.role in ("Reference", "Datum")}
    letters.update(letter for showing in showings for letter in showing.letters.values())
    letters.update(
        getattr(view, name, "")
        for view in views
        for name in ("SectionSymbol", "Reference")
        if not attached_to(view, VIEW_LABEL)
    )
    return frozenset(letters)


def _kind_of(view: DocumentObject, coverage: Coverage) -> ViewKind:
    if view.isDerivedFrom(DETAIL):
        return "detail"
    if view.isDerivedFrom(SECTION):
        return "section"
    toward = coverage.showings[coverage.views.index(view)].in_view.projection.axes[2]
    return "principal" if name_of_way(toward, coverage.setup) else "auxiliary"


def _new_callouts(
    view: PlannedView, brief: Brief, letters: Iterator[str]
) -> list[tuple[DocumentObject, PlannedCallout]]:
    """Not yet placed. A new group is lettered if it looks like any other of the view."""
    older = [subject.holes for callout in attached_to(view.existing, CALLOUT) if (subject := subject_of(callout))]
    fresh = []
    for planned in planned_callouts(Showing(view.in_view, set(view.holes)), brief, letters, older):
        callout = new_callout(view.existing)
        callout.Letter, callout.TextHeight = planned.letter, brief.look.pen.height
        callout.Holes = remember(
            view.in_view, list(dict.fromkeys([*best_seen(view.in_view, planned.holes), *planned.holes]))
        )
        fresh.append((callout, PlannedCallout(view.existing, view.in_view, planned.holes, [])))
    return fresh


def _lay_out(brief: Brief, new: list[PlannedView], coverage: Coverage, sheets: list[DocumentObject]) -> Layout:
    """In projection if there is room for all that can be. Otherwise they are lettered, and go where there is room."""
    scale = next(view.parent for view in new if view.parent and view.parent.existing).in_view.projection.scale
    tabled = views_to_table(brief, new, coverage.showings)
    frame, blocks = printed_on(sheets[0])
    notes = [
        Box.around(position_of(obj), *obj.Footprint[:2])
        for obj in annotations_on(sheets[0])
        if type_of(obj) == HOLE_DRAWING
    ]
    for in_line in (PRINCIPAL_IN_LINE, NONE_IN_LINE):
        dressing = Dressing(
            brief, new, scale, tabled, [replace(each, orders=list(each.orders)) for each in coverage.showings]
        )
        dressing.finish(in_line)
        layout = Layout(dressing)
        rooms = Sheets(
            [FreeSpace(printed_on(sheet)[0], room_taken_by(sheet)) for sheet in sheets],
            FreeSpace(frame, [*blocks, *notes]),
        )
        if _put_in_line(layout, rooms, sheets, brief) and place_the_rest(layout, rooms):
            layout.sheets = len(rooms.rooms)
            return layout
    raise HoleError(tr("A new view would not fit on this size of sheet. Make a new Hole Drawing."), "page")


def _put_in_line(layout: Layout, rooms: Sheets, sheets: list[DocumentObject], brief: Brief) -> bool:
    by_plan = {view.planned: view for view in layout.dressing.views}
    for view in (view for view in layout.dressing.views if view.is_in_projection):
        parent = view.planned.parent
        assert parent is not None
        if parent.existing is not None:
            number, at, seen = sheets.index(page_of(parent.existing)), position_of(parent.existing), parent.in_view
        else:
            (number, at), seen = layout.places[by_plan[parent]], by_plan[parent].showing.in_view
        room = rooms.rooms[number]
        place = in_line_with(view, seen.projection, at, room.boxes, _GAP, brief.is_third_angle)
        if not room.frame.grown(-2).encloses(enclosing(view.cluster.at(place))):
            return False
        layout.places[view] = number, place
        room.boxes.append(view.cluster.bounds.moved(place))
    return True
