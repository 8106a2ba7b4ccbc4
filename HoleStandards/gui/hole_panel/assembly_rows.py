"""The options that belong to a feature's holes together: room for the heads, and the order of tightening."""

from __future__ import annotations

from functools import partial
from typing import Any

from FreeCAD import Vector

from ...core.i18n import noop, tr
from ...core.rules.options import ENTRY
from ...features.hole_feature.properties import INPUTS
from ...features.operations.drafts import number_of
from ...features.picking.clicks import Pick
from ..widgets.form_rows import FormRow, button, swap
from ..widgets.qt import QtWidgets
from ..widgets.view_overlay import Mark
from .hole_form import HoleForm
from .mode import PlacingState
from .position_form import PositionForm

_SCREWS = {
    "pivot": (noop("Pivot screw"), noop("Click the hole whose screw is tightened first.")),
    "rotation": (noop("Rotation screw"), noop("Click the hole whose screw is tightened second.")),
}


class AssemblyRows:
    """Adds its rows to the folds of the hole's form, and keeps which holes were picked as the two screws."""

    def __init__(self, form: HoleForm, place: PlacingState) -> None:
        self._place = place
        self._marked: dict[str, int] = {}  # identities in the preview
        self.clear_head = self._flag(tr("Clear the way for the head"), "ClearHead")
        self.order = self._flag(tr("Mark two screws"), "AssemblyOrder")
        self.rows = {"clear_head": FormRow("", self.clear_head), "assembly_order": FormRow("", self.order)}
        self.buttons = {screw: QtWidgets.QToolButton() for screw in _SCREWS}  # until `pick_with`
        for screw, (label, _) in _SCREWS.items():
            shown = QtWidgets.QLineEdit()
            shown.setReadOnly(True)
            reset = button("↺", tr("Choose it automatically"), partial(self._unmark, screw))
            self.rows[screw] = FormRow(tr(label), shown, self.buttons[screw], reset)
        form.fold(ENTRY).rows.addWidget(self.rows["clear_head"])
        for name in ("assembly_order", *_SCREWS):
            form.fold(noop("Assembly order")).rows.addWidget(self.rows[name])

    def pick_with(self, positions: PositionForm) -> None:
        """Take the two Pick buttons from the form that hands out the clicks."""
        for screw, (_, prompt) in _SCREWS.items():
            former, self.buttons[screw] = self.buttons[screw], positions.picker(tr(prompt), partial(self._mark, screw))
            swap(former, self.buttons[screw])

    def load(self, arguments: dict[str, Any]) -> None:
        """Show an existing feature's choices, from its `api.hole_arguments`."""
        self.clear_head.setChecked(bool(arguments.get("clear_head")))
        self.order.setChecked(bool(arguments.get("assembly_order")))
        self._marked = {screw: arguments[screw] for screw in _SCREWS if screw in arguments}

    def arguments(self) -> dict[str, Any]:
        """The two switches as `api.make_holes` takes them; None where they are off."""
        return {"clear_head": self.clear_head.isChecked() or None, "assembly_order": self.order.isChecked() or None}

    def identities(self) -> dict[str, int]:
        """The numbers that the picked screws have in the preview."""
        return dict(self._marked) if self.order.isChecked() else {}

    def positions(self) -> dict[str, Vector]:
        """Where the picked screws are, by which OK finds them again."""
        by_number = {number_of(placed): placed.position for placed in self._place.holes}
        return {screw: by_number[number] for screw, number in self.identities().items() if number in by_number}

    def marks(self) -> list[Mark]:
        """A badge at the pivot screw and at the rotation screw."""
        return [Mark(it.position, tr(_SCREWS[it.role][0]), hangs=True) for it in self._place.holes if it.role]

    def show_state(self) -> None:
        """Say of each screw whether it was picked or is chosen automatically."""
        for screw in _SCREWS:
            self.rows[screw].setEnabled(self.order.isChecked())
            self.rows[screw].editor.setText(tr("As picked") if screw in self.positions() else tr("Farthest apart"))

    def _flag(self, label: str, prop: str) -> Any:
        box = QtWidgets.QCheckBox(label)
        box.setToolTip(tr(INPUTS[prop].tip))
        box.clicked.connect(self._place.changed)
        return box

    def _mark(self, screw: str, pick: Pick) -> bool:
        placed = self._place.hole_under(pick)
        if placed is not None:
            others = {other: number for other, number in self._marked.items() if number != number_of(placed)}
            self._marked = {**others, screw: number_of(placed)}
        return placed is not None

    def _unmark(self, screw: str) -> None:
        self._marked.pop(screw, None)
        self._place.changed.emit()
