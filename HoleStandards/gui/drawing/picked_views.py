"""What a drawing command should work on, going by the selection and the open window."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from FreeCAD import Vector

from ...core.errors import HoleError
from ...core.i18n import tr
from ...drawing.cautions import flagged
from ...drawing.page.sheet_set import sheets_of
from ...drawing.types import HOLE_TABLE, PROXIES
from ...drawing.view import picking
from ...drawing.view.navigation import GROUP, PAGE, PART_VIEW, page_of, sources_of
from ...features.document.objects import DocumentObject, type_of
from ...features.picking.clicks import exact_point
from ...features.picking.picked_holes import middle_in_world, point_in_world
from ..widgets.clicks import selected_paths
from ..widgets.qt import QtWidgets


def selected_of(document: Any, *types: str) -> list[DocumentObject]:
    """Our selected objects of these types. Tags and continuations stand for their table."""
    chosen = {}
    for obj in FreeCADGui.Selection.getSelection(document.Name):
        owner = getattr(obj, "Table", obj) if type_of(obj) in PROXIES else obj
        if type_of(owner) in types:
            chosen[owner.Name] = owner
    return list(chosen.values())


def picked_views(document: Any) -> list[DocumentObject]:
    """The selected views, projection groups and pages, or else the current page."""
    views = {}
    for obj in FreeCADGui.Selection.getSelection(document.Name):
        is_annotation = hasattr(getattr(obj, "Proxy", None), "artwork")
        view = obj.Proxy.view(obj) if is_annotation else obj
        if view is not None and any(map(view.isDerivedFrom, (PART_VIEW, GROUP, PAGE))):
            views[view.Name] = view
    return list(views.values()) or [current_page(document)]


def current_page(document: Any) -> DocumentObject:
    """The page of what is selected, the page in front, or the only one."""
    pages = document.findObjects(PAGE)
    if not pages:
        raise HoleError(
            tr("Make a drawing first: use Hole Drawing, or insert a page and a view in the TechDraw workbench.")
        )
    selection = FreeCADGui.Selection.getSelection(document.Name)
    chosen = [page for obj in selection if obj.TypeId.startswith("TechDraw::") and (page := page_of(obj))]
    main_window = FreeCADGui.getMainWindow()
    area = main_window.findChild(QtWidgets.QMdiArea)
    window = area.currentSubWindow()
    chosen += [page for page in pages if window is not None and is_window_of(window, page)]
    # The sheets of one drawing count as one.
    if not chosen and len(sheets_of(pages[0])) < len(pages):
        raise HoleError(tr("Select a view or a page."))
    return (chosen or pages)[0]


def is_window_of(window: Any, page: DocumentObject) -> bool:
    """0.20 cannot be asked for a window's page, but on every version the title is the page's label."""
    return flagged(window.windowTitle().removesuffix("[*]").strip(), False) == flagged(page.Label.strip(), False)


def picked_table(document: Any) -> DocumentObject:
    """The selected table, or the only one of the document or of the current page."""
    tables = selected_of(document, HOLE_TABLE) or [obj for obj in document.Objects if type_of(obj) == HOLE_TABLE]
    if len(tables) > 1:
        tables = [table for table in tables if page_of(table) == current_page(document)]
    if len(tables) != 1:
        raise HoleError(tr("Select a hole table. The Hole Table command makes one."))
    return tables[0]


def picked_holes(document: Any, views: list[DocumentObject]) -> list[Vector]:
    """A point inside each hole that is picked in one of these views, in the 3D view, or by its feature."""
    points: list[Vector] = []
    for pick in FreeCADGui.Selection.getSelectionEx(document.Name):
        if pick.Object in views:
            points += _holes_on_paper(pick.Object, pick.SubElementNames)
        # A view's own source stands for the whole part. TechDraw leaves it selected after making the view.
        elif not pick.SubElementNames and not any(pick.Object in sources_of(view) for view in views):
            for view in views:
                points += picking.holes_made_by(view, pick.Object)
    for top, path in selected_paths(document):
        if (middle := middle_in_world(top, path)) is not None:
            for view in views:
                points += picking.holes_in_world(view, middle)
    return list({tuple(point): point for point in points}.values())


def picked_origin(view: DocumentObject) -> Vector | None:
    """A vertex or the centre of a round edge, of this view or of the 3D view. There a hole's wall will do too."""
    for pick in FreeCADGui.Selection.getSelectionEx(view.Document.Name):
        names = [name for name in pick.SubElementNames if pick.Object == view and _is_a_point(view, name)]
        if names and (on_paper := picking.paper_point(view, names[-1])) is not None:
            return picking.origin_on_paper(view, on_paper)
    for top, path in selected_paths(view.Document):
        if (point := point_in_world(top, path)) is not None:
            return picking.origin_in_world(view, point)
    return None


def _is_a_point(view: DocumentObject, name: str) -> bool:
    return name.startswith("Vertex") or (
        name.startswith("Edge") and exact_point(view.getEdgeBySelection(name)) is not None
    )


def _holes_on_paper(view: DocumentObject, elements: list[str]) -> list[Vector]:
    points: list[Vector] = []
    for name in elements:
        if on_paper := picking.paper_point(view, name):
            points += picking.holes_on_paper(view, on_paper)
    return points
