"""Locate Holes: gives views the dimensions that they lack."""

from __future__ import annotations

from FreeCAD import Vector

from ..core.errors import HoleError
from ..core.i18n import noop, tr
from ..core.text.callout_tokens import CalloutFormat
from ..features.document.objects import DocumentObject, type_of
from ..geometry.kernel.vectors import array, vector
from ..geometry.touch_off import TouchOff
from ..paper.dimension_marks import Pen
from . import settings
from .adding import all_or_nothing, new_annotation, put_on
from .callout_options import callout_options_of, text_height_of
from .choosing import checked_point
from .counting import holes_of
from .coverage import Coverage, look_of, read_coverage
from .dimension import HoleDimension, ViewLabel
from .follow import annotations_on
from .listing import listed_by
from .locating.orders import Look, Order, Role
from .locating.wanted import datum_letters, datums_for, missing_orders
from .origin import origin_in_use, set_origin, share_origin, show_origin
from .page.sheet_set import fellow_views, parts_in
from .tracking import remember
from .types import CALLOUT, HOLE_DIMENSION, HOLE_DRAWING, HOLE_TABLE
from .view.navigation import attached_to, page_of, pages_of, part_views, sources_of
from .view.sources import source_placement
from .view.view_holes import holes_in_view

_LABELS: dict[Role, str] = {
    "Ordinates": noop("{axis} dimensions of {view}"),
    "BoltCircle": noop("Bolt circle"),
    "Angles": noop("Hole angles"),
    "Datum": noop("Datum {text}"),
    "Caption": noop("Caption"),
    "Reference": noop("Reference {text}"),
    "Hatching": noop("Hatching"),
}


def locate_holes(view: DocumentObject, origin: object = None) -> list[DocumentObject]:
    """Ordinates, bolt circles, angles, overall sizes and datum symbols for a view, a projection group or a page.

    `origin` is a point in the coordinates of the view's first source, and holds for all the views of that part.
    Views that have dimensions already keep them, and they are returned with the new ones.
    """
    views = part_views(view)
    point = None if origin is None else checked_point(origin, "origin")
    by_part: dict[frozenset[str], list[DocumentObject]] = {}
    for member in views:
        by_part.setdefault(frozenset(parts_in(member)), []).append(member)
    if not any((in_view := holes_in_view(member)) and in_view.found for member in views):
        raise HoleError(tr("{view} shows a part that has no round holes.").format(view=view.Label), "view")
    with all_or_nothing(view.Document):
        for members in by_part.values():
            in_world = None if point is None else source_placement(sources_of(members[0])[0]).multVec(point)
            add_dimensions(members, in_world)
        dimensions = [obj for member in views for obj in attached_to(member, HOLE_DIMENSION)]
        if not dimensions:
            message = tr("{view} is not square to the part, so nothing can be measured in it. Choose another view.")
            raise HoleError(message.format(view=view.Label), "view")
    for page in pages_of(views):
        redraw(page)
    return dimensions


def add_dimensions(views: list[DocumentObject], origin: Vector | None = None) -> None:
    """To views of one part. `origin`, in the world, takes the place of the one in use."""
    coverage = read_coverage(fellow_views(views[0]))
    if coverage is None:
        return
    setup = coverage.setup if origin is None else coverage.setup.with_origin(array(origin))
    if origin is None:
        origin = origin_in_use(views[0])
    own = [showing for view, showing in zip(coverage.views, coverage.showings, strict=True) if view in views]
    for showing in own:
        showing.locates = True
    _name_datums(coverage, setup, views)
    look = look_on(page_of(views[0]))
    made = {}
    for view, orders in zip(coverage.views, missing_orders(coverage.showings, setup, look, own), strict=True):
        made[view.Name] = view, [new_piece(view, order) for order in orders]
        set_origin(made[view.Name][1], origin)
        for obj in made[view.Name][1]:
            show_origin(obj, vector(setup.origin))
    share_origin(views[0], origin)
    for view, dimensions in made.values():
        put_on(page_of(view), dimensions)


def _name_datums(coverage: Coverage, setup: TouchOff, views: list[DocumentObject]) -> None:
    """Position frames in these views that have no datums get those of the zero planes."""
    letters = datum_letters(coverage.showings, setup)
    for view, showing in zip(coverage.views, coverage.showings, strict=True):
        if view not in views:
            continue
        for obj in attached_to(view, CALLOUT, HOLE_TABLE):
            holes = listed_by(obj) if type_of(obj) == HOLE_TABLE else holes_of(obj)
            bare = [index for index in holes if showing.frames.get(index) == ()]
            if bare and not callout_options_of(obj).datums:
                datums = datums_for(showing.in_view.found[bare[0]].placed, setup, letters)
                obj.Datums = list(datums)
                showing.frames |= dict.fromkeys(bare, datums)


def new_piece(view: DocumentObject, order: Order, target: DocumentObject | None = None) -> DocumentObject:
    """The object for an order, not yet on the page."""
    is_label = order.role in ("Caption", "Reference", "Hatching")
    label = tr(_LABELS[order.role]).format(axis="XYZ"[order.axis], text=order.text, view=view.Label)
    obj = new_annotation(ViewLabel() if is_label else HoleDimension(), label, page_of(view))
    obj.Role = order.role
    if order.look.pen.height != text_height_of(obj):
        obj.TextHeight = order.look.pen.height
    in_view = holes_in_view(view)
    if order.holes and in_view is not None:
        obj.Holes = remember(in_view, order.holes)
    if is_label:
        obj.Text, obj.Target = order.text, target
    else:
        obj.Axis, obj.Side, obj.ShowOverall, obj.Letter = "XYZ"[order.axis], order.side, order.with_overall, order.text
    obj.View = view
    return obj


def redraw(page: DocumentObject) -> None:
    """New dimensions may stand where callouts or tags were, and change what older ones have to give."""
    for obj in sorted(annotations_on(page), key=lambda obj: type_of(obj) != HOLE_DIMENSION):
        obj.Proxy.rebuild(obj)


def look_on(page: DocumentObject) -> Look:
    """Figures are like the page's other dimensions, or else its callouts, or else TechDraw's dimensions."""
    for kind in (HOLE_DRAWING, HOLE_DIMENSION, CALLOUT):
        if looks := [look_of(obj) for obj in annotations_on(page) if type_of(obj) == kind]:
            return max(looks, key=looks.count)
    return Look(CalloutFormat(), Pen(settings.text_height(), settings.arrow_length()))
