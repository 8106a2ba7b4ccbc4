"""Adds callouts, hole tables and thread lines to a drawing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..core.errors import HoleError
from ..core.i18n import tr
from ..features.document.objects import DocumentObject, type_of
from ..paper import callout_layout
from ..paper.free_space import FreeSpace
from ..paper.primitives import Box, add
from ..paper.table_layout import Fit
from ..paper.tags import AXIS_LENGTH
from .adding import all_or_nothing, new_annotation, put_on
from .callout import Callout, lettering, request_for, settle
from .callout_options import checked_overrides, heights_to_try, text_height_of
from .choosing import PlannedCallout, checked_holes, checked_point, choose
from .completeness import say_what_is_in_no_view
from .counting import Subject, best_seen, holes_of
from .coverage import look_of
from .follow import annotations_in, annotations_on
from .listing import ALONE, NEW_HOLES, REPEAT, looked_into, places_listed_in, tables_of
from .locate import new_piece
from .locating.orders import Order
from .origin import dimensions_origin, set_origin
from .overlays import HoleTags, ThreadLines
from .page.contents import free_space_on, position_of
from .page.new_sheets import next_sheet
from .page.sheet_set import related_views
from .page.strays import bring_back, gather_callouts
from .table import (
    COLUMNS,
    HoleTable,
    TableContinuation,
    origin_of,
    table_art,
    table_text_height,
    take_place,
)
from .tracking import remember
from .types import CALLOUT, HOLE_TABLE, HOLE_TAGS, THREAD_LINES, VIEW_LABEL
from .view.misdrawn import warn_of_misdrawn
from .view.navigation import PART_VIEW, attached_to, checked_page, page_of, part_views
from .view.view_holes import ViewHoles, holes_in_view


def make_callouts(
    view: DocumentObject,
    style: str | None = None,
    units: str | None = None,
    holes: Iterable[object] | None = None,
    text_height: float | None = None,
) -> list[DocumentObject]:
    """One callout for each group of like holes, in a view, a projection group or a page.

    `holes` limits it to the groups of these results of `find_holes`, or of these points inside holes.
    Groups that already have a callout keep it, and it is returned with the new ones.
    """
    views, overrides, wanted = part_views(view), checked_overrides(style, units, text_height), checked_holes(holes)
    for member in views:
        gather_callouts(member)
    owners = {
        (member.Name, index): callout
        for member in views
        for callout in attached_to(member, CALLOUT)
        for index in holes_of(callout)
    }
    choices = choose(views, wanted, set(owners))
    callouts: list[DocumentObject] = []
    fresh = []
    with all_or_nothing(view.Document):
        for choice in choices:
            present = {own.Name: own for index in choice.holes if (own := owners.get((choice.view.Name, index)))}
            if present:
                _extend(list(present.values()), choice, owners)
            else:
                fresh.append((new_callout(choice.view), choice))
            callouts += present.values() or [fresh[-1][0]]
        for callout in callouts:
            for name, value in overrides.items():
                setattr(callout, name, value)
        if fresh:
            heights = [text_height] if text_height else heights_to_try(text_height_of(fresh[0][0]))
            arrange_callouts(fresh, page_of(view), heights)
        put_on(page_of(view), [callout for callout, _ in fresh])
        for callout in callouts:
            callout.Proxy.rebuild(callout)
    _review_warnings(view.Document)
    for tags in (tags for member in views for tags in _tags_on(member)):
        tags.touch()
    warn_of_misdrawn(views)
    say_what_is_in_no_view(views)
    return callouts


def make_hole_table(
    view: DocumentObject,
    origin: object = None,
    style: str | None = None,
    units: str | None = None,
    columns: Iterable[str] = (),
    page: DocumentObject | None = None,
    text_height: float | None = None,
) -> DocumentObject:
    """A table of the holes that a view looks into, with their tags and the origin drawn on the view.

    `origin` is a point in the coordinates of the view's first source. `columns` may name "quantity", "tap_drill" and
    "plunge". The table goes on `page`, by default the view's; what does not fit there goes on to new sheets.
    """
    views, overrides = part_views(view), checked_overrides(style, units, text_height)
    point = None if origin is None else checked_point(origin, "origin")
    overrides |= dict.fromkeys(_column_properties(columns), True)
    page = page_of(view) if page is None else checked_page(page)
    seen = [(member, in_view) for member in views if (in_view := holes_in_view(member)) and looked_into(in_view)]
    if not seen:
        message = tr("{view} looks squarely into no hole. Choose a view along the holes' axes.")
        raise HoleError(message.format(view=view.Label), "view")
    view, in_view = max(seen, key=lambda pair: len(looked_into(pair[1])))
    listing = _listing_for(view, in_view)
    with all_or_nothing(view.Document):
        table = new_annotation(HoleTable(), tr("Hole table"), page if annotations_on(page) else page_of(view))
        table.Listing, table.View = listing, view
        for name, value in overrides.items():
            setattr(table, name, value)
        if point is not None:
            table.Origin = point
        elif (shared := dimensions_origin(view)) is not None:
            set_origin([table], shared)
        _name_the_views(table)
        add_table_parts(table, _fits(table, page, may_shrink=text_height is None))
        add_tags(table)
    _review_warnings(view.Document)
    warn_of_misdrawn([view])
    say_what_is_in_no_view([view])
    return table


def make_thread_lines(view: DocumentObject) -> list[DocumentObject]:
    """Thread lines and centre marks: one object for each view, which keeps up with the holes in it."""
    views = part_views(view)
    if not view.isDerivedFrom(PART_VIEW):
        views = [member for member in views if (in_view := holes_in_view(member)) and in_view.visible]
    with all_or_nothing(view.Document):
        for member in views:
            if not attached_to(member, THREAD_LINES):
                lines = new_annotation(ThreadLines(), tr("Thread lines"), page_of(member))
                lines.View = member
                put_on(page_of(member), [lines])
            bring_back(attached_to(member, THREAD_LINES)[0])
    return [attached_to(member, THREAD_LINES)[0] for member in views]


def _review_warnings(document: DocumentObject) -> None:
    """A callout may be warning of holes that have been described elsewhere since."""
    for obj in annotations_in(document):
        if type_of(obj) == CALLOUT and obj.Warning:
            obj.Proxy.rebuild(obj)


def _tags_on(view: DocumentObject) -> list[DocumentObject]:
    return [tags for table in attached_to(view, HOLE_TABLE) for tags in attached_to(table, HOLE_TAGS)]


def new_callout(view: DocumentObject) -> DocumentObject:
    """With no holes yet, and not yet on the page."""
    callout = new_annotation(Callout(), tr("Callout"), page_of(view))
    callout.View = view
    return callout


def _extend(
    callouts: list[DocumentObject], choice: PlannedCallout, owners: dict[tuple[str, int], DocumentObject]
) -> None:
    """Give the first callout the like holes that have none, and move leaders to the holes that were picked."""
    for callout in callouts:
        holes = holes_of(callout)
        if callout == callouts[0]:
            holes += [index for index in choice.holes if (choice.view.Name, index) not in owners]
        picked = [index for index in holes if index in choice.picked]
        callout.Holes = remember(choice.in_view, list(dict.fromkeys([*picked[:1], *holes])))


def arrange_callouts(
    fresh: list[tuple[DocumentObject, PlannedCallout]], page: DocumentObject, heights: list[float]
) -> None:
    """Place new callouts. On a sheet too full for them, the text steps down to the next standard height."""
    attempts = []
    for height in heights:
        placed = list(_places(fresh, page, height))
        attempts.append((sum(not place.clean for *_, place in placed), -height, placed))
        if not attempts[-1][0]:
            break
    _, negative_height, placed = min(attempts, key=lambda attempt: attempt[:2])
    for callout, subject, target, place in placed:
        settle(callout, subject, target, place.centre)
        if -negative_height != heights[0]:
            callout.TextHeight = -negative_height


def _places(
    fresh: list[tuple[DocumentObject, PlannedCallout]], page: DocumentObject, height: float
) -> Iterator[tuple[DocumentObject, Subject, int, callout_layout.TextPosition]]:
    taken = FreeSpace(free_space_on(page).frame)
    for view, in_view in {choice.view.Name: (choice.view, choice.in_view) for _, choice in fresh}.values():
        position, jobs = position_of(view), []
        for callout, choice in (pair for pair in fresh if pair[1].view == view):
            targets = best_seen(in_view, choice.picked or choice.holes)
            subject = Subject(in_view, list(dict.fromkeys([targets[0], *choice.holes])))
            request = request_for(subject, lettering(callout, subject, height), targets, position)
            jobs.append((callout, subject, targets, request))
        room = free_space_on(page, (view.Name,))
        room.boxes += taken.boxes
        room.lines += taken.lines
        box, rims = in_view.projection.box.moved(position), [rim.moved(position) for rim in in_view.rims]
        places = callout_layout.arrange([job[3] for job in jobs], room, box, rims)
        for (callout, subject, targets, request), place in zip(jobs, places, strict=True):
            callout_layout.occupy(taken, request.rims[place.rim], request.block, place.centre)
            yield callout, subject, targets[place.rim], place


def _column_properties(columns: Iterable[str]) -> list[str]:
    if isinstance(columns, str):
        columns = [columns]
    try:
        return [COLUMNS[column][0] for column in columns]
    except (KeyError, TypeError) as error:
        raise HoleError(tr("The optional columns are {names}.").format(names=", ".join(COLUMNS)), "columns") from error


def add_table_parts(table: DocumentObject, fits: list[tuple[DocumentObject, Fit]]) -> None:
    """Put a new table on its page, and what is left of it on further ones."""
    parts = [table]
    for page, _ in fits[1:]:
        parts.append(new_annotation(TableContinuation(), tr("Hole table, continued"), page))
        parts[-1].Table, parts[-1].Preferences = table, table.Preferences
    for part, (_, fit) in zip(parts, fits, strict=True):
        take_place(part, fit)
        part.RowLimit = fit.rows
    for part, (page, _) in zip(parts, fits, strict=True):
        put_on(page, [part])


def add_tags(table: DocumentObject, details: Sequence[DocumentObject] = ()) -> None:
    """On the table's view, but for the holes that these details of it enlarge."""
    made = []
    for detail in (None, *details):
        made.append(new_annotation(HoleTags(), tr("Hole tags"), page_of(detail or table.View)))
        made[-1].Table, made[-1].Detail = table, detail
    for tags in made:
        put_on(page_of(tags.Detail or table.View), [tags])


def _listing_for(view: DocumentObject, in_view: ViewHoles) -> str:
    """A table that would have nothing to add is meant to repeat another."""
    listed = places_listed_in(tables_of(related_views(view)))
    return REPEAT if all(in_view.found[index].place in listed for index in looked_into(in_view)) else NEW_HOLES


def _name_the_views(table: DocumentObject) -> None:
    """Once a part has tables of several views, the name in each table's title has to stand under its view."""
    views = {other.View.Name: other.View for other in tables_of(related_views(table.View)) if other.Listing != ALONE}
    if len(views) < 2:
        return
    for view in views.values():
        has_caption = any(label.Role == "Caption" for label in attached_to(view, VIEW_LABEL) if label.View == view)
        if not (has_caption or view.Caption):
            caption = new_piece(view, Order("Caption", look_of(table), text=view.Label))
            caption.ShowScale = False
            put_on(page_of(view), [caption])


def _fits(table: DocumentObject, page: DocumentObject, may_shrink: bool) -> list[tuple[DocumentObject, Fit]]:
    """The place of each part of the table. Smaller text is tried before another sheet is."""
    room, in_view = free_space_on(page), holes_in_view(table.View)
    if in_view is not None and page == page_of(table.View):
        origin = add(position_of(table.View), in_view.projection.to_paper(origin_of(table, in_view)))
        room.boxes.append(Box.around(origin, 0, 0).grown(AXIS_LENGTH * table_text_height(table)))
    heights = heights_to_try(table_text_height(table)) if may_shrink else [table_text_height(table)]
    for height in heights:
        art = table_art(table, height)
        fit = art.fit(room, 0, art.row_count)
        if fit is not None and fit.rows == art.row_count:
            break
    if height != heights[0]:
        table.TextHeight = height
    fits = []
    first = 0
    while first < art.row_count:
        if fit is None:
            page = next_sheet(page, tr("Hole table sheet"))
            fit = art.fit(free_space_on(page), first, art.row_count - first)
        if fit is None:
            raise HoleError(tr("The table is wider than the sheet. Use a larger sheet or fewer columns."), "page")
        fits.append((page, fit))
        first, fit = first + fit.rows, None
    return fits
