"""Metric or inch, and the size: from that system's list, typed in either system, or given by an expression."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.quantities import DECIMAL
from ...core.rules.hole_types import nearest_size, system_of
from ...core.rules.registry import kind_named
from ...core.vocabulary import Unit
from ...features.document.objects import DocumentObject
from ...features.hole_feature.bound_size import size_from
from ..widgets.form_rows import Combo, FormRow, side_by_side
from ..widgets.qt import QtCore, QtWidgets
from ..widgets.quantity import NameCompleter

_SYSTEMS: dict[Unit, str] = {"mm": noop("Metric"), "in": noop("Inch")}


class SizeRows(QtCore.QObject):
    """The list holds the sizes of one system. `owner` gives the object that evaluates an expression."""

    edited = QtCore.Signal()

    def __init__(self, owner: Callable[[], DocumentObject | None]) -> None:
        super().__init__()
        self._owner, self._kind = owner, ""
        self._listed: dict[Unit, list[str]] = {}
        self._is_inch_chosen = False  # and not merely followed from a size
        self.system: Unit = "mm"
        self.systems = {units: QtWidgets.QRadioButton(tr(label)) for units, label in _SYSTEMS.items()}
        self.list = Combo()
        self.list.take_typing()
        tip = tr("Choose a size, or type one such as M10x1.25, 1/4-20 or #10")
        tip += "\n" + tr("To bind it, start with =, as in =Spreadsheet.pin")
        self.rows = {
            "system": FormRow(tr("System"), side_by_side(*self.systems.values())),
            "size": FormRow(tr("Size"), self.list, tip=tip),
        }
        for units, choice in self.systems.items():
            choice.toggled.connect(partial(self._toggled, units))
        self.list.activated.connect(self._typed)
        self.list.lineEdit().textEdited.connect(self._typed)

    @property
    def text(self) -> str:
        """What the field holds. Once Inch has been chosen, a bare diameter is in inches."""
        text = str(self.list.currentText().strip())
        is_bare = self._is_inch_chosen and kind_named(self._kind).family == "any" and re.fullmatch(DECIMAL, text)
        return f"{text} in" if is_bare else text

    @property
    def is_bound(self) -> bool:
        """Whether the field holds an expression."""
        return self.text.startswith("=")

    @property
    def size(self) -> str:
        """As typed, which may not be a size yet. Empty for an expression that gives none."""
        try:
            return self.read()[0]
        except HoleError:
            return ""

    def read(self) -> tuple[str, str]:
        """The size, and the feature's expression for it or "". Raises HoleError if an expression gives none."""
        if not self.is_bound:
            return self.text, ""
        if (owner := self._owner()) is None:
            raise HoleError(tr("This field takes a value, not an expression."), "size")
        return size_from(owner, self.text[1:].strip(), self._kind, self.system)

    def offer(self, kind: str, sizes: list[str], text: str, system: Unit | None = None) -> None:
        """List a kind's sizes and show `text`, without emitting `edited`. `system` is that of a bound length."""
        self._kind, self.system = kind, system or self.system
        self._listed = {units: [] for units in _SYSTEMS}
        for size in sizes:
            self._listed[system_of(kind, size) or "mm"].append(size)
        self._is_inch_chosen = self._is_inch_chosen and system_of(kind, text) != "mm"
        self.list.setEditText(text)
        self._show(system_of(kind, self.size) or self.system)

    def _show(self, system: Unit) -> None:
        """Refill the list. What is being typed stays as it is."""
        line = self.list.lineEdit()
        text, cursor, is_modified = line.text(), line.cursorPosition(), line.isModified()
        self.system = system
        self._is_inch_chosen = self._is_inch_chosen and system == "in"
        self.systems[system].setChecked(True)
        for units, choice in self.systems.items():
            choice.setEnabled(units == system or bool(self._listed[units]))
        self.list.fill((size, size) for size in self._listed[system])
        self.list.setCurrentIndex(self.list.findText(text))
        line.setText(text)
        line.setCursorPosition(cursor)
        line.setModified(is_modified)

    def _toggled(self, system: Unit, is_checked: bool) -> None:
        if not is_checked or system == self.system:
            return
        self.system = system
        # A bound length stays as long as it is, and is only spelled anew.
        if not self.is_bound or system_of(self._kind, self.size) != system:
            self.list.setEditText(nearest_size(self._kind, self.size, self._listed[system]))
        self._is_inch_chosen = system == "in"
        self._show(system)
        self.edited.emit()

    def _typed(self, *_: object) -> None:
        if self.text == "=" and (owner := self._owner()) is not None:
            completer = NameCompleter(owner.Document, self.list)
            self.list.setCompleter(completer)
            completer.activated[str].connect(self._typed)
        system = system_of(self._kind, self.size)
        if system is not None and system != self.system:
            self._show(system)
        self.edited.emit()
