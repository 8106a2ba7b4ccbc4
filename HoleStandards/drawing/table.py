"""The hole table, and its continuations on further sheets."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from FreeCAD import Vector

from ..core.i18n import noop
from ..core.text.callout_tokens import CalloutFormat
from ..features.document.objects import HIDDEN, DocumentObject, add_property, assign
from ..geometry.kernel.vectors import array
from ..paper import table_rows
from ..paper.lettering import small_text_height
from ..paper.primitives import Box, Point, moved
from ..paper.table_layout import Fit, TableArt
from .annotation import (
    PLACE,
    RESULT,
    Annotation,
    Artwork,
    add_auto_place,
    add_view_properties,
    offset_of,
)
from .callout_options import CalloutOptions, add_option_properties, callout_options_of, defaults_of
from .cautions import add_warning, flagged, warn
from .listing import ALONE, first_letter, listed_by
from .origin import add_origin_properties, chosen_origin, origin_changed, placement_in_world, show_origin, touch_off_of
from .page.contents import free_space_on
from .types import HOLE_TABLE, TABLE_CONTINUATION, VIEW_LABEL
from .view.navigation import attached_to, page_of, sources_of
from .view.sources import is_misdrawn
from .view.view_holes import ViewHoles, holes_in_view

# The optional columns, by their name in the API: the property that shows each, and its heading.
COLUMNS = {
    "quantity": ("QuantityColumn", table_rows.QUANTITY),
    "tap_drill": ("TapDrillColumn", table_rows.TAP_DRILL),
    "plunge": ("PlungeColumn", table_rows.PLUNGE),
}

_GROUP = noop("Table")


@dataclass(frozen=True)
class Contents:
    """What a hole table lists. `art` keeps its layout for each text height that has been asked for."""

    groups: list[table_rows.TagGroup]
    holes: list[int]  # for each entry, its index among the holes of the view
    fmt: CalloutFormat
    extras: list[str]
    title: str = ""
    art: dict[float, TableArt] = field(default_factory=dict)  # by text height


class _TablePart(Annotation):
    """A stretch of the table's rows. It stays put on the sheet when the view moves."""

    def add_properties(self, obj: DocumentObject) -> None:
        super().add_properties(obj)
        add_auto_place(obj)
        add_property(obj, "Length", "MaxHeight", PLACE, noop("A longer table is split into blocks; 0 for no limit"))
        add_property(obj, "Integer", "RowLimit", PLACE, noop("Rows beyond this many go on to the next sheet, if any"))

    def table(self, obj: DocumentObject) -> DocumentObject | None:
        """The hole table whose rows these are."""
        raise NotImplementedError

    def view(self, obj: DocumentObject) -> DocumentObject | None:
        table = self.table(obj)
        return None if table is None else table.View

    def datum(self, obj: DocumentObject) -> Point:
        return 0.0, 0.0

    def update(self, obj: DocumentObject) -> None:
        """A table that has grown into something looks for a better place."""
        table, page = self.table(obj), page_of(obj)
        if table is None or page is None or not (obj.AutoPlace and obj.Footprint):
            return
        size = self.artwork(obj).size
        if np.allclose(size, obj.Footprint[:2]):
            return
        room = free_space_on(page, (obj.Name,))
        if not room.is_clear(Box.around(offset_of(obj), *size), 1.0):
            art = table_art(table)
            first, count = _stretch(table, obj, art.row_count)
            fit = art.fit(room, first, count)
            if fit is not None and fit.rows == count:
                take_place(obj, fit)

    def artwork(self, obj: DocumentObject) -> Artwork:
        table = self.table(obj)
        if table is None:
            return Artwork()
        art = table_art(table)
        first, count = _stretch(table, obj, art.row_count)
        if first and not count:
            return Artwork()
        block = art.draw(first, count, obj.MaxHeight.Value or np.inf)
        return Artwork(moved(block.marks, offset_of(obj)), (block.width, block.height))


class HoleTable(_TablePart):
    """Lists the holes of a view by tag, with their coordinates and descriptions."""

    TYPE = HOLE_TABLE

    def add_properties(self, obj: DocumentObject) -> None:
        super().add_properties(obj)
        add_view_properties(obj)
        add_option_properties(obj)
        add_origin_properties(obj, _GROUP)
        # A table that was saved without this keeps its holes, its tags and its origin.
        add_property(obj, "String", "Listing", _GROUP, noop("How it shares the holes with other tables"), ALONE, HIDDEN)
        add_property(obj, "Bool", "QuantityColumn", _GROUP, noop("Show how many there are of each kind of hole"))
        add_property(obj, "Bool", "TapDrillColumn", _GROUP, noop("Show the drill for each tapped hole"))
        add_property(obj, "Bool", "PlungeColumn", _GROUP, noop("Show how deep the point of each countersink goes"))
        add_property(obj, "Integer", "HoleCount", _GROUP, noop("How many holes are listed"), flags=RESULT)
        add_warning(obj, _GROUP)

    def table(self, obj: DocumentObject) -> DocumentObject:
        return obj

    def changed(self, obj: DocumentObject, name: str) -> None:
        super().changed(obj, name)
        origin_changed(obj, name)

    def update(self, obj: DocumentObject) -> None:
        in_view = holes_in_view(obj.View)
        if in_view is not None:
            show_origin(obj, origin_of(obj, in_view))
        assign(obj, "HoleCount", len(contents_of(obj).holes))
        warn(obj, obj.View)
        assign(obj, "Label", flagged(obj.Label, bool(obj.Warning)))
        super().update(obj)


class TableContinuation(_TablePart):
    """The rows of a hole table that go on to another sheet."""

    TYPE = TABLE_CONTINUATION

    def add_properties(self, obj: DocumentObject) -> None:
        super().add_properties(obj)
        add_property(obj, "Link", "Table", PLACE, noop("The hole table that this belongs to"))

    def table(self, obj: DocumentObject) -> DocumentObject | None:
        return obj.Table


def origin_of(table: DocumentObject, in_view: ViewHoles) -> Vector:
    """In the world. A chosen origin goes along when the part is moved."""
    chosen, sources = chosen_origin(table), sources_of(table.View)
    if chosen is not None:
        return chosen
    own = placement_in_world(sources[0]).Base
    # The corner of a wrong picture is no point of the model.
    if any(map(is_misdrawn, sources)):
        return own
    if table.Listing != ALONE:
        return Vector(*np.round(touch_off_of(sources[0]).origin, 9))
    upright, (low, high) = in_view.projection.upright, in_view.projection.upright_extent
    if Box(*low[:2], *high[:2]).grown(1e-3).holds(tuple(upright[:2] @ tuple(own))):
        return own
    return Vector(*np.round(np.array([low[0], low[1], high[2]]) @ upright, 6))


def contents_of(table: DocumentObject) -> Contents:
    """Its rows as they are now."""
    in_view, options = holes_in_view(table.View), callout_options_of(table)
    extras = [column for name, column in COLUMNS.values() if getattr(table, name)]
    if in_view is None:
        return Contents([], [], table_rows.with_units(options.fmt, []), extras)
    origin, holes, letter = array(origin_of(table, in_view)), listed_by(table), first_letter(table)
    title = "" if table.Listing == ALONE else table_title(name_of_view(table.View))

    def tabulate() -> Contents:
        groups = table_rows.tabulate(entries_for(in_view, holes, origin, options), letter)
        return Contents(groups, holes, table_rows.with_units(options.fmt, groups), extras, title)

    return in_view.memo.answer(
        ("table", table.Name), tabulate, (options, origin.tolist(), extras, holes, letter, title)
    )


def entries_for(
    in_view: ViewHoles, holes: list[int], origin: np.ndarray, options: CalloutOptions
) -> list[table_rows.Entry]:
    """X and Y run right and up in the view."""
    entries = []
    for index in holes:
        as_seen = in_view.visible[index]
        x, y = in_view.projection.upright[:2] @ (array(as_seen.mouth) - origin)
        placed, angle = in_view.found[index].placed, None
        if placed.hole.travel:
            right, up = in_view.projection.upright[:2] @ array(placed.half_travel)
            angle = round(math.degrees(math.atan2(up, right)), 3) % 180 + 0.0
        entries.append(table_rows.Entry(options.dress(as_seen.hole), (float(x), float(y)), placed.role, angle))
    return entries


def name_of_view(view: DocumentObject) -> str:
    """The caption that is printed under it, or else its label."""
    captions = [label.Text for label in attached_to(view, VIEW_LABEL) if label.Role == "Caption" and label.View == view]
    return str(next(filter(str.strip, [*captions, view.Caption, view.Label]), "").strip().partition("\n")[0])


def table_title(view_name: str) -> str:
    """Over its headings."""
    return f"HOLES IN {view_name}"


def table_text_height(table: DocumentObject) -> float:
    """The table's own text height, or else the small one that goes with its preferences."""
    return table.TextHeight.Value or small_text_height(defaults_of(table).text_height)


def table_art(table: DocumentObject, text_height: float = 0.0) -> TableArt:
    """The table laid out at this text height, or at its own."""
    contents, height = contents_of(table), text_height or table_text_height(table)
    if height not in contents.art:
        contents.art[height] = TableArt(
            contents.groups, contents.fmt, contents.extras, height, table.Note, contents.title
        )
    return contents.art[height]


def take_place(part: DocumentObject, fit: Fit) -> None:
    """Put a table, or a continuation of one, where it was found to fit."""
    part.Offset, part.MaxHeight = Vector(*fit.centre, 0), fit.max_height


def _stretch(table: DocumentObject, part: DocumentObject, total: int) -> tuple[int, int]:
    """First row and number of rows. The last part takes all that are left, so that none is ever dropped."""
    parts = [table, *attached_to(table, TABLE_CONTINUATION)]
    first = min(total, sum(max(earlier.RowLimit, 1) for earlier in parts[: parts.index(part)]))
    return first, total - first if part == parts[-1] else min(total - first, max(part.RowLimit, 1))
