"""Shows in the 3D view where a click would land, and what it snaps to."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from FreeCAD import Placement

from ...features.picking.clicks import Click
from ...features.picking.snaps import Snap
from ..widgets.qt import Qt, QtCore, QtGui, QtWidgets
from .clicks import click_under, views_of
from .snap_row import SnapState, figures_of, words_of
from .view_overlay import Mark, ViewOverlay

_COLOUR = (0.13, 0.29, 0.53)
_DELAY = 25  # ms; the moves within it are answered once
_LEAVING_DELAY = 200  # ms
_LANDED_FOR = 2500  # ms; after that a click's label would only hide its hole


class SnapDisplay:
    """Follows the mouse over a document's 3D views, until `stop`."""

    def __init__(self, document: Any, snaps: SnapState) -> None:
        self.overlay = ViewOverlay(document, _COLOUR)
        self._document, self._snaps = document, snaps
        self._mouse: tuple[Any, tuple[int, int], bool] | None = None
        self._pointer = QtGui.QCursor.pos()  # on the screen, at the last move within a view
        self._labelled: Snap | None = None  # the last click's, once its label has been put up
        self._later, self._leaving, self._fading = map(_timer, (self._look, self._see_if_left, self._draw))
        self._hooks = []
        for view in views_of(document):
            hook = view.addEventCallback("SoLocation2Event", lambda event, view=view: self._moved(view, event))
            self._hooks.append((view, hook))
        snaps.changed.connect(self._draw)
        self._draw()

    def stop(self) -> None:
        """Take the hooks and the marks out of the views that are still open."""
        for timer in (self._later, self._leaving, self._fading):
            timer.stop()
        self._snaps.blockSignals(True)
        for view, hook in self._hooks:
            if self._is_open(view):
                view.removeEventCallback("SoLocation2Event", hook)
        self._hooks = []
        self.overlay.remove()

    def _is_open(self, view: Any) -> bool:
        return any(view is other for other in views_of(self._document))

    def _moved(self, view: Any, event: dict[str, Any]) -> None:
        self._mouse = view, tuple(event["Position"]), bool(event["CtrlDown"])
        self._pointer = QtGui.QCursor.pos()
        self._leaving.stop()
        if not self._later.isActive():
            self._later.start(_DELAY)

    def _see_if_left(self) -> None:
        """A view says nothing when the mouse leaves it. The mouse then moves, and no move is reported."""
        if self._snaps.hovered is not None and QtGui.QCursor.pos() != self._pointer:
            self._snaps.hover(None)
        elif self._snaps.hovered is not None:
            self._leaving.start(_LEAVING_DELAY)

    def _look(self) -> None:
        if self._mouse is None or self._document.Recomputing or not self._is_open(self._mouse[0]):
            return
        is_turning = QtWidgets.QApplication.mouseButtons() != Qt.NoButton
        click = Click() if is_turning else click_under(*self._mouse)
        self._snaps.pointed_at.emit(click if click.obj is None or click.obj.Document is self._document else Click())
        self._leaving.start(_LEAVING_DELAY)

    def _draw(self) -> None:
        if self._snaps.landed is not self._labelled:
            self._labelled = self._snaps.landed
            self._fading.start(_LANDED_FOR)
        snap, marks = self._snaps.shown if self._fading.isActive() else self._snaps.hovered, []
        if snap is not None:
            marks = [Mark(snap.point, line=guide, is_faint=True) for guide in snap.guides]
            # The label keeps clear of the mouse pointer, which is below the point, and of a hole's number above it.
            text = "\n".join(filter(None, [words_of(snap), figures_of(snap)]))
            marks.append(Mark(snap.point, text, hangs=snap is self._snaps.landed))
        self.overlay.show(marks, Placement())


def _timer(action: Callable[[], None]) -> Any:
    timer = QtCore.QTimer()
    timer.setSingleShot(True)
    timer.timeout.connect(action)
    return timer
