"""Hole Drawing: sheets that a shop can drill from, for any solid."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import replace

from FreeCAD import Vector

from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.vocabulary import UNITS, Unit
from ...features.document.objects import DocumentObject, require_live
from ...features.document.parts import body_of, is_body_feature, real_part, shape_of, whole_part
from ...features.document.progress import Progress, progress
from ...features.operations.suggest import mark_suggested, suggest_threads
from ...features.plain_solid import solid_to_draw
from ...geometry.kernel.vectors import array
from ...paper.sheets import scale_text
from .. import settings
from ..adding import all_or_nothing
from ..callout_options import callout_options_of, checked_overrides
from ..choosing import checked_point
from ..completeness import flag_pages
from ..coverage import look_of
from ..locate import add_dimensions, redraw
from ..origin import placement_in_world, touch_off_of
from ..page.new_sheets import (
    TitleFacts,
    fill_title_block,
    new_notes,
    new_page,
    next_sheet,
    place_for_notes,
    sheet_label,
    show_notes,
)
from ..sheet_notes import LOCATE, notes_block, notes_for
from ..view.navigation import is_third_angle
from ..view.sources import source_placement
from ..view.surveys import surveyed_holes
from .blanks import Blank, blanks_for
from .brief import Brief, natural_unit
from .build import Builder
from .layout import best_layout
from .view_choice import ViewChoice

TEXT_HEIGHT = 3.0
_STEPS = 4
_NOTE_COLUMNS = 60


def make_drawing(
    obj: DocumentObject,
    style: str | None = None,
    units: str | None = None,
    template: object = None,
    origin: object = None,
    locate: str = "auto",
    threads: str = "none",
    projection: str | None = None,
) -> list[DocumentObject]:
    """The pages of a drawing that describes and locates every hole and slot of one solid.

    `template` is the path of a TechDraw template, or a size such as "A3"; by default the smallest that reads well.
    `origin` is a point in the coordinates of `obj.Shape`. `locate` is "auto", "ordinate" or "table". With `threads`
    "certain", the threads that `suggest_threads` is sure of are marked first. `projection` is "first" or "third"; by
    default it is that of the template's symbol, or else third angle for ASME and first for ISO.
    """
    checked_overrides(style, units, None)
    _check_choice("locate", locate, LOCATE)
    _check_choice("threads", threads, ("none", "certain"))
    _check_choice("projection", projection or "first", ("first", "third"))
    point = None if origin is None else checked_point(origin, "origin")
    source = checked_part(obj)
    blanks_for(template, "mm")
    with all_or_nothing(source.Document), progress(tr("Drawing the holes")) as work:
        if threads == "certain":
            mark_suggested(source, [each for each in suggest_threads(source) if each.certain])
        source = solid_to_draw(source)
        setup, in_world = touch_off_of(source), None if point is None else source_placement(source).multVec(point)
        if in_world is not None:
            setup = setup.with_origin(array(in_world))
        work.step(1, _STEPS)
        choice = ViewChoice(source, setup)
        choice.cover(range(len(surveyed_holes(source))))
        work.step(2, _STEPS)
        unit = _sheet_unit(units) or natural_unit(choice.views[0].in_view, setup)
        blanks = blanks_for(template, unit)
        style = style or settings.STYLE.get()
        page = new_page(source.Document, sheet_label(source), _is_third_angle(projection, blanks[0], style))
        notes = new_notes(page)
        notes.Style, notes.Units, notes.SheetUnits, notes.Locate = style, unit, unit, locate
        notes.ShopWording, notes.TextHeight, notes.PartPlacement = "Yes", TEXT_HEIGHT, placement_in_world(source)
        notes.Notes = notes_for(surveyed_holes(source), setup)
        notes.ShowProjection = blanks[0].is_third_angle is None
        options, look = callout_options_of(notes), look_of(notes)
        fmt = replace(options.fmt, sheet_units=unit)
        brief = Brief(source, setup, replace(options, fmt=fmt), replace(look, fmt=fmt), locate, is_third_angle(page))
        pages = _draw(brief, choice, blanks, page, notes, in_world, work)
    flag_pages(source.Document)
    return pages


def checked_part(obj: DocumentObject) -> DocumentObject:
    """The one solid that `obj` is or holds, if it has a hole."""
    require_live(obj, "obj")
    obj = real_part(obj)
    shape = shape_of(obj)
    solids = 0 if shape.isNull() else len(shape.Solids)
    if not solids:
        message = tr("{part} has no solid. Select a body or an imported solid, and recompute it if it is new.")
        raise HoleError(message.format(part=obj.Label), "obj")
    if solids > 1:
        message = tr(
            "{part} is an assembly of {count} solids, and a hole drawing is of one part. Select one of them. "
            "If they are one object, Part > Compound > Explode compound parts them."
        )
        raise HoleError(message.format(part=obj.Label, count=solids), "obj")
    # The last feature of a body stands for it, so that the drawing takes in later ones.
    body = body_of(obj) if is_body_feature(obj) else None
    source = body if body is not None and body.Tip == obj else obj
    if not surveyed_holes(source):
        raise HoleError(tr("{part} has no holes or slots to draw.").format(part=source.Label), "obj")
    return source


def _draw(
    brief: Brief,
    choice: ViewChoice,
    blanks: Sequence[Blank],
    page: DocumentObject,
    notes: DocumentObject,
    origin: Vector | None,
    work: Progress,
) -> list[DocumentObject]:
    facts = TitleFacts(whole_part(brief.source).Label, 0.001, notes.SheetUnits)
    is_third = brief.is_third_angle if notes.ShowProjection else None
    block = notes_block(notes.SheetUnits, is_third, [*notes.Notes, *_not_in_the_title_block(facts, blanks[0])])
    rooms = [blank.room() for blank in blanks]
    note_places = [place_for_notes(block, room) for room in rooms]
    layout = best_layout(brief, choice.views, rooms)
    work.step(3, _STEPS)

    blank = blanks[layout.size]
    facts = replace(facts, scale=layout.dressing.scale, size=blank.size_name)
    page.Template.Template, page.Scale = str(blank.file), float(facts.scale)
    page.Template.recompute()
    fill_title_block(page, facts, blank.file)
    notes.Notes = [*notes.Notes, *_not_in_the_title_block(facts, blank)]
    show_notes(page, notes, note_places[layout.size])
    pages = [page, *(next_sheet(page, sheet_label(brief.source, number)) for number in range(2, layout.sheets + 1))]
    builder = Builder(brief, layout, pages)
    builder.add_views()
    add_dimensions(list(builder.views.values()), origin)
    builder.show()
    for each in pages:
        redraw(each)
    return pages


def _not_in_the_title_block(facts: TitleFacts, blank: Blank) -> list[str]:
    """Lines for the notes, if the template has no field or no room for some of the facts."""
    texts = facts.texts() | {"title": facts.title, "scale": f"SCALE {scale_text(facts.scale)}"}
    missing = [texts[purpose] for purpose in ("title", "scale", "date") if purpose not in blank.purposes]
    if "title" in blank.purposes and facts.short_title != facts.title:
        missing.insert(0, facts.title)
    return textwrap.wrap(", ".join(missing), _NOTE_COLUMNS)


def _sheet_unit(given: str | None) -> Unit | None:
    chosen = given or settings.UNITS.get()
    return next((unit for unit in UNITS if unit == chosen), None)


def _is_third_angle(projection: str | None, blank: Blank, style: str) -> bool:
    if blank.is_third_angle is None:
        return projection == "third" if projection else style == "ASME"
    if projection and (projection == "third") != blank.is_third_angle:
        message = tr(
            "The template prints the symbol of the other projection. Choose another template, or that projection."
        )
        raise HoleError(message, "projection")
    return blank.is_third_angle


def _check_choice(field: str, value: object, choices: Sequence[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        message = tr("{field} cannot be {value!r}. Use one of {choices}.")
        raise HoleError(message.format(field=field, value=value, choices=", ".join(choices)), field)
