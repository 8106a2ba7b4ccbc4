"""A dock across the window from the task view, for what has to stay in sight.

On a laptop FreeCAD leaves a task panel some 300 pixels of height, which the fields alone take.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCADGui

from ...core.i18n import tr
from ..widgets.form_rows import column
from ..widgets.keys import KeyGuard
from ..widgets.qt import Qt, QtWidgets, single_shot

_WIDTH, _WIDEST, _TASK_WIDTH = 320, 460, 360
_SPARE = 12  # px; Qt gives a dock a little less than it asks for
_SETTLING = 30  # ms
_LOW_WINDOW = 900  # px; under this, the docks at the sides go down past the console and the report view
_CORNERS = {Qt.BottomLeftCorner: Qt.LeftDockWidgetArea, Qt.BottomRightCorner: Qt.RightDockWidgetArea}


class ResultDock(QtWidgets.QDockWidget):
    """It is there while the panel is, grows with what it holds, and leaves the window as it found it."""

    def __init__(self, *widgets: Any) -> None:
        super().__init__(tr("Section and callout"))
        self.setObjectName("HoleStandards_Result")
        self.setFeatures(QtWidgets.QDockWidget.DockWidgetMovable | QtWidgets.QDockWidget.DockWidgetFloatable)
        self._window = FreeCADGui.getMainWindow()
        self._corners: dict[Any, Any] = {}
        self._neighbours: list[tuple[Any, int]] = []  # with the widths that they had
        self._stuck_at: int | None = None  # its height when it last asked for more
        self.contents = QtWidgets.QWidget()
        column(self.contents, *widgets, margin=4).addStretch()
        self.area = QtWidgets.QScrollArea()
        self.area.setFrameShape(QtWidgets.QFrame.NoFrame)
        self.area.setWidgetResizable(True)
        self.area.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.area.setWidget(self.contents)
        self.setWidget(self.area)
        self._keys = KeyGuard(self.area)
        self._later = single_shot(self._grow, parent=self)
        self.area.verticalScrollBar().rangeChanged.connect(lambda *_: self._later.start(_SETTLING))

    def open_opposite(self, panel: Any) -> None:
        """`panel` is on show in the task view, which is widened too: a narrow one cuts a panel off."""
        window, side = self._window, Qt.LeftDockWidgetArea
        docks = [dock for dock in window.findChildren(QtWidgets.QDockWidget) if dock.isVisible()]
        for dock in docks:
            area = window.dockWidgetArea(dock)
            if dock.isAncestorOf(panel) and area != Qt.NoDockWidgetArea:
                if dock.width() < _TASK_WIDTH:
                    window.resizeDocks([dock], [_TASK_WIDTH], Qt.Horizontal)
                if area == Qt.LeftDockWidgetArea:
                    side = Qt.RightDockWidgetArea
        self._neighbours = [(dock, dock.width()) for dock in docks if window.dockWidgetArea(dock) == side]
        if window.height() < _LOW_WINDOW:
            for corner, area in _CORNERS.items():
                self._corners[corner] = window.corner(corner)
                window.setCorner(corner, area)
        window.addDockWidget(side, self, Qt.Vertical)
        self.show()
        window.resizeDocks([self], [max([_WIDTH, *(width for _, width in self._neighbours)])], Qt.Horizontal)
        self._later.start(0)

    def remove(self) -> None:
        """Take it out of the window."""
        self._later.stop()
        self._window.removeDockWidget(self)
        # What it holds lasts as long as the panel's object does.
        self.setParent(None)
        for corner, area in self._corners.items():
            self._window.setCorner(corner, area)
        for dock, width in self._neighbours:
            with suppress(RuntimeError):  # it has been removed since
                self._window.resizeDocks([dock], [width], Qt.Horizontal)

    def _grow(self) -> None:
        """It never shrinks, so that the tree over it does not jump about as a size is typed."""
        hidden = self.area.verticalScrollBar().maximum()
        if not hidden or not self.isVisible() or self.isFloating():
            self._stuck_at = None
        elif self._stuck_at != self.height():
            self._stuck_at = self.height()
            self._window.resizeDocks([self], [self.height() + hidden + _SPARE], Qt.Vertical)
            self._later.start(_SETTLING)
        elif self.width() < _WIDEST:
            # It can get no taller, so its lines have to get longer.
            self._window.resizeDocks([self], [_WIDEST], Qt.Horizontal)
