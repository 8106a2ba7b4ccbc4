"""Hole Table: pick the origin and the columns, with the table live on the page."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
from FreeCAD import Vector

from ... import api
from ...core.i18n import tr
from ...drawing.table import COLUMNS
from ...drawing.types import HOLE_TABLE
from ...drawing.view.navigation import attached_to, part_views
from ...features.document.objects import DocumentObject
from .. import macro
from ..trial import Trial
from ..widgets.form_rows import Fold, FormRow, Message
from ..widgets.qt import QtWidgets, single_shot
from ..widgets.quantity import LENGTH, QuantityField
from .actions import show_page_of
from .notice import warn_of_unseen_holes
from .options_panel import OptionsPanel
from .picked_views import picked_origin, picked_views, selected_of


class TablePanel(OptionsPanel):
    def __init__(self, table: DocumentObject, trial: Trial | None = None) -> None:
        """`trial` is the one that made a new table, which goes again on Cancel."""
        self._is_new, self._view = trial is not None, table.View
        super().__init__(table.Document, tr("Hole Table"), "HoleTable", [table], trial)
        # The page may not be redrawn while it is still handling the click.
        self._clicked = single_shot(self.take_picked_origin, parent=self.form)
        FreeCADGui.Selection.addObserver(self)
        self.form.destroyed.connect(lambda *_: FreeCADGui.Selection.removeObserver(self))

    def add_rows(self, first: DocumentObject, layout: Any = None) -> None:
        self.rows.addWidget(Message("muted", tr("For the origin, click a corner or a hole, on the page or in 3D.")))
        self.origin = [QuantityField(LENGTH) for _ in "XYZ"]
        for field in self.origin:
            field.edited.connect(self._read_origin)
        self._origin_row = FormRow(tr("Origin"), *self.origin, tip=tr("X, Y and Z in the part's coordinates"))
        self.rows.addWidget(self._origin_row)
        self._show_origin(first.Origin)
        for name, label in (
            ("QuantityColumn", tr("Quantity of each kind")),
            ("TapDrillColumn", tr("Tap drill")),
            ("PlungeColumn", tr("Countersink plunge depth")),
        ):
            box = self.editors[name] = QtWidgets.QCheckBox(label)
            box.setChecked(getattr(first, name))
            box.toggled.connect(lambda checked, name=name: self.change(name, checked))
            self.rows.addWidget(box)
        wording = Fold(tr("Wording"))
        super().add_rows(first, wording.rows)
        self.rows.addWidget(wording)

    def addSelection(self, *_: Any) -> None:
        self._clicked.start(0)

    def take_picked_origin(self) -> None:
        origin = picked_origin(self.objects[0].View) if self.objects and self._is_trying else None
        if origin is not None:
            FreeCADGui.Selection.clearSelection()
            self._show_origin(origin)
            self.change("Origin", origin)

    def _show_origin(self, origin: Vector) -> None:
        for field, value in zip(self.origin, origin, strict=True):
            field.set_value(value)
        self._origin_row.error.say("")

    def _read_origin(self) -> None:
        self._origin_row.error.say(self._origin_row.problem())
        if not self._origin_row.problem():
            self.change("Origin", Vector(*(field.value or 0.0 for field in self.origin)))

    def take_back(self) -> None:
        FreeCADGui.Selection.removeObserver(self)
        if self._is_new:
            table = next(iter(self.objects), None)
            if table is not None and not table.AutoPlace:
                self.changes.update(X=table.X.Value, Y=table.Y.Value)
        super().take_back()

    def carry_out(self) -> None:
        if self._is_new:
            # Given to the call, the columns count when it looks for room.
            columns = [column for column, (name, _) in COLUMNS.items() if self.changes.pop(name, False)]
            origin = self.changes.pop("Origin", None)
            self.names = [macro.call("make_hole_table", self._view, origin=origin, columns=columns).Name]
        super().carry_out()


def open_panel() -> None:
    """For the selected table, for the one that the view already has, or for a new one."""
    document, title = FreeCAD.ActiveDocument, tr("Hole Table")
    with macro.action(title, None):
        tables, trial = selected_of(document, HOLE_TABLE), None
        if not tables:
            target = picked_views(document)[0]
            tables = [table for view in part_views(target) for table in attached_to(view, HOLE_TABLE)]
        if not tables:
            trial = Trial(document, title)
            try:
                with trial.working():
                    tables = [api.make_hole_table(target)]
            except BaseException:
                trial.take_back()
                trial.stop()
                raise
        panel = TablePanel(tables[0], trial)
        panel.take_picked_origin()
        with panel.trial.working():
            document.recompute()
        show_page_of(tables[0])
        panel.show()
        if tables[0].View is not None:
            warn_of_unseen_holes([tables[0].View])
