"""What the user clicks in the 3D view or the tree, in world coordinates."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import FreeCAD
import FreeCADGui
from FreeCAD import Vector

from ...features.document.objects import DocumentObject
from ...features.picking.clicks import Click, click_on, depth_ratio
from .qt import QtWidgets, single_shot

_WHOLE_PATH = 0  # asks FreeCAD for the top object and the path from it, not for the leaf alone


def selected_paths(document: Any) -> list[tuple[DocumentObject, str]]:
    """What is selected now, each as a top object and the path from it, which is empty for that object itself."""
    picks = FreeCADGui.Selection.getSelectionEx(document.Name, _WHOLE_PATH)
    return [(pick.Object, path) for pick in picks for path in pick.SubElementNames or ("",)]


def selected(document: Any) -> list[Click]:
    """What is selected now, as if each element had been clicked."""
    clicks = []
    for item in FreeCADGui.Selection.getSelectionEx(document.Name, _WHOLE_PATH):
        paths, points = item.SubElementNames or ("",), item.PickedPoints
        if len(points) != len(paths):
            points = [None] * len(paths)
        for path, point in zip(paths, points, strict=True):
            click = click_on(item.Object, path, point)
            clicks.append(_as_seen(click, click.point))
    return clicks


class ViewHooks:
    """Reports one type of Coin event from each 3D view of a document, with that view, until `stop`."""

    def __init__(self, document: Any, event_type: str, report: Callable[[Any, dict[str, Any]], None]) -> None:
        self._document, self._event_type = document, event_type
        self._hooks = []
        for view in views_of(document):
            self._hooks.append((view, view.addEventCallback(event_type, lambda event, view=view: report(view, event))))

    def is_open(self, view: Any) -> bool:
        """Whether the document still has this view."""
        return any(view is other for other in views_of(self._document))

    def stop(self) -> None:
        """Take the hooks out of the views that are still open."""
        for view, hook in self._hooks:
            if self.is_open(view):
                view.removeEventCallback(self._event_type, hook)
        self._hooks = []


class ClickListener:
    """Reports each click once. The selection tells of those that hit something, and the view of the others."""

    def __init__(self, document: Any, report: Callable[[Click], None]) -> None:
        self._document, self._report = document, report
        self._hits: list[tuple[str, str, Vector]] = []
        self._missed_at: Vector | None = None
        self._pressed_at: tuple[int, int] | None = None
        self._is_free = False
        # Nothing may change while FreeCAD is still walking the scene with the event.
        self._later = single_shot(self._deliver)
        self._hooks = ViewHooks(document, "SoMouseButtonEvent", self._on_button)
        FreeCADGui.Selection.addObserver(self, _WHOLE_PATH)

    def stop(self) -> None:
        """Take the hooks out of the selection and of the views that are still open."""
        self._later.stop()
        FreeCADGui.Selection.removeObserver(self)
        self._hooks.stop()

    def addSelection(self, document: str, name: str, path: str, point: tuple[float, float, float]) -> None:
        if document == self._document.Name:
            self._hits.append((name, path, Vector(*point)))
            self._later.start(0)

    def _on_button(self, view: Any, event: dict[str, Any]) -> None:
        x, y = event["Position"]
        self._is_free = bool(event["CtrlDown"])
        if event["Button"] != "BUTTON1":
            self._pressed_at = None
        elif event["State"] == "DOWN":
            self._pressed_at = (x, y)
        elif self._pressed_at is not None:
            if abs(x - self._pressed_at[0]) + abs(y - self._pressed_at[1]) < QtWidgets.QApplication.startDragDistance():
                self._missed_at = view.getPoint(x, y)
                self._later.start(0)
            self._pressed_at = None

    def _deliver(self) -> None:
        hits, missed_at, self._hits, self._missed_at = self._hits, self._missed_at, [], None
        clicks = []
        for name, path, point in hits:
            if (top := self._document.getObject(name)) is not None:
                clicks.append(click_on(top, path, point))
        # Left selected, a face would hide the preview, and a second click on it would select its whole body.
        if any(click.element is not None for click in clicks):
            FreeCADGui.Selection.clearSelection()
        for click in clicks or [Click()]:
            self._report(_as_seen(click, missed_at if click.point is None else click.point, self._is_free))


def click_under(view: Any, position: tuple[int, int], is_free: bool) -> Click:
    """The click that the mouse would make where it is now."""
    hits = view.getObjectsInfo(position) or []
    # Near an edge FreeCAD takes that, though the face is hit first.
    lit = [path.rpartition(".")[2] for path in FreeCADGui.Selection.getPreselection().SubElementNames]
    hit = next((each for each in hits if each.get("Component") in lit), hits[0] if hits else None)
    if hit is None or "Object" not in hit:
        return Click()
    top = hit.get("ParentObject") or FreeCAD.getDocument(hit["Document"]).getObject(hit["Object"])
    click = click_on(top, hit.get("SubName") or hit["Component"], Vector(hit["x"], hit["y"], hit["z"]))
    return _as_seen(click, click.point, is_free)


def views_of(document: Any) -> list[Any]:
    """The open 3D views of a document."""
    try:
        return list(FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"))
    except NameError:  # the document is being closed, and its windows have gone first
        return []


def _as_seen(click: Click, focus: Vector | None, is_free: bool = False) -> Click:
    """With its line of sight and, unless it is not to snap, the size of a pixel there."""
    view = FreeCADGui.activeView()
    if focus is None or not hasattr(view, "getCameraType"):
        return click
    sight, on_focal_plane = view.getViewDirection(), view.getPoint(0, 0)
    pixel = (view.getPoint(100, 0) - on_focal_plane).Length / 100 * FreeCADGui.getMainWindow().devicePixelRatioF()
    if view.getCameraType() != "Orthographic":
        eye = Vector(*view.getCameraNode().position.getValue())
        pixel *= depth_ratio(focus, on_focal_plane, (eye, sight))
        sight = (focus - eye).normalize()
    return replace(click, ray=(focus, sight), pixel=None if is_free else abs(pixel))
