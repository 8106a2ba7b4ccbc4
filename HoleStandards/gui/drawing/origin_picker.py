"""The origin of a new drawing: shown in the 3D view with the axes that are measured along, and picked there."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from FreeCAD import Placement, Vector

from ...core.i18n import tr
from ...drawing.origin import touch_off_of
from ...drawing.view.sources import source_placement
from ...features.document.objects import DocumentObject
from ...features.document.parts import global_placement
from ...features.picking.picked_holes import point_in_world
from ..widgets.clicks import selected_paths
from ..widgets.form_rows import FormRow, Message, button, column
from ..widgets.qt import QtCore, QtWidgets, plain_label, single_shot
from ..widgets.quantity import LENGTH, format_quantity
from ..widgets.view_overlay import Mark, ViewOverlay

_AXIS_LENGTH = 0.15  # of the part's longest side


class OriginPicker(QtWidgets.QWidget):
    """`point` is in the coordinates of the part's shape, and None while the origin is ours to choose."""

    picked = QtCore.Signal()

    def __init__(self, document: Any) -> None:
        super().__init__()
        self.point: Vector | None = None
        self.overlay = ViewOverlay(document)
        self._document = document
        self._part: DocumentObject | None = None
        self.place = plain_label()
        self.automatic = button(tr("Automatic"), tr("Go back to the automatic origin"), lambda: self._choose(None))
        self._row = FormRow(tr("Origin"), self.place, self.automatic)
        column(self, self._row, Message("muted", tr("For another, click a corner, a hole or a circle in the 3D view.")))
        # Nothing may change while FreeCAD is still handling the click.
        self._clicked = single_shot(self._take_click, parent=self)
        self._watcher = watcher = _Watcher(self._clicked, self.overlay)
        self.destroyed.connect(lambda *_: watcher.stop())

    def show_for(self, part: DocumentObject | None) -> None:
        """A point that was picked stays for as long as its part does."""
        point = self.point if part is self._part else None
        self._part = part
        self._choose(point)

    def stop(self) -> None:
        """Leave the 3D view and the selection alone from now on."""
        self._clicked.stop()
        self._watcher.stop()

    def _take_click(self) -> None:
        paths = [(top, path) for top, path in selected_paths(self._document) if path and not path.endswith(".")]
        if self._part is None or not paths:
            return
        in_world = point_in_world(*paths[-1])
        FreeCADGui.Selection.clearSelection()
        if in_world is None:
            self._row.error.say(tr("That is no corner, hole or circle."))
        else:
            self._choose(global_placement(self._part).inverse().multVec(in_world))
        self.picked.emit()

    def _choose(self, point: Vector | None) -> None:
        self.point = point
        self._row.error.say("")
        self.automatic.setVisible(point is not None)
        self.setEnabled(self._part is not None)
        if self._part is None:
            self.place.clear()
            self.overlay.show([], Placement())
            return
        setup, to_shape = touch_off_of(self._part), source_placement(self._part).inverse()
        origin = to_shape.multVec(Vector(*setup.origin)) if point is None else point
        place = "; ".join(format_quantity(value, LENGTH) for value in origin)
        self.place.setText(tr("Automatic: {place}").format(place=place) if point is None else place)
        length = _AXIS_LENGTH * max(setup.high - setup.low)
        ends = [origin + to_shape.Rotation.multVec(Vector(*axis)) * length for axis in setup.axes]
        marks = [Mark(end, line=(origin, end)) for end in ends]
        self.overlay.show([*marks, Mark(origin, tr("Origin"), hangs=True)], global_placement(self._part))


class _Watcher:
    """Outlives the widget, to tidy up after a panel that a script has closed."""

    def __init__(self, clicked: Any, overlay: ViewOverlay) -> None:
        self._clicked, self._overlay, self._is_watching = clicked, overlay, True
        FreeCADGui.Selection.addObserver(self)

    def addSelection(self, *_: Any) -> None:
        self._clicked.start(0)

    def stop(self) -> None:
        if self._is_watching:
            self._is_watching = False
            FreeCADGui.Selection.removeObserver(self)
            self._overlay.remove()
