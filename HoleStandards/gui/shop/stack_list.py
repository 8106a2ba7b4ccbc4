"""The parts that lie between the holes and the part that they go into, each with a box to tick."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ...core.i18n import tr
from ...features.document.objects import DocumentObject
from ..widgets.form_rows import FormRow, column
from ..widgets.qt import QtWidgets


class StackList(FormRow):
    """It takes no room while there are none. It holds names, so that deleting a part leaves nothing dangling."""

    def __init__(self, document: Any, changed: Callable[[], None]) -> None:
        holder = QtWidgets.QWidget()
        super().__init__(tr("Pass through"), holder, tip=tr("The parts in between get clearance holes"))
        self.boxes: dict[str, Any] = {}
        self._document, self._changed, self._column = document, changed, column(holder)
        self._offered: list[str] = []

    def offer(self, parts: Sequence[DocumentObject]) -> None:
        """In this order. A part is ticked until the user says otherwise."""
        self._offered = [part.Name for part in parts]
        for place, part in enumerate(parts):
            if part.Name not in self.boxes:
                box = self.boxes[part.Name] = QtWidgets.QCheckBox()
                box.setChecked(True)
                # A long label must not widen the panel.
                box.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
                box.clicked.connect(lambda *_: self._changed())
            self.boxes[part.Name].setText(part.Label.replace("&", "&&"))
            self._column.insertWidget(place, self.boxes[part.Name])
        for name, box in self.boxes.items():
            box.setVisible(name in self._offered)
        self.setVisible(bool(parts))

    @property
    def parts(self) -> list[DocumentObject]:
        """Those that are ticked, the nearest first."""
        ticked = (self._document.getObject(name) for name in self._offered if self.boxes[name].isChecked())
        return [part for part in ticked if part is not None]
