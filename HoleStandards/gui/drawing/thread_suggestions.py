"""The threads that a part's plain holes may stand for, as a list to tick. It marks nothing by itself."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ... import api
from ...core.i18n import tr
from ...features.document.objects import DocumentObject
from .. import macro
from ..widgets import theme
from ..widgets.form_rows import Combo, Message, column, side_by_side
from ..widgets.highlight import Highlight
from ..widgets.qt import QtCore, QtGui, QtWidgets, plain_label
from ..widgets.quantity import LENGTH, format_quantity

_THREAD_WIDTH = 120
_UNDER_TICK = 22  # px from the row's edge to the text beside its tick


class SuggestionList(QtWidgets.QWidget):
    """A row for each suggestion, the certain ones ticked. Pointing at a row lights its holes in the 3D view."""

    changed = QtCore.Signal()

    def __init__(self, parent: Any = None) -> None:
        super().__init__(parent)
        self.highlight = Highlight()
        self.rows: list[SuggestionRow] = []
        self._part: DocumentObject | None = None
        column(self, plain_label(tr("These holes may be threaded. Tick those that are.")))
        self.destroyed.connect(lambda _=None, highlight=self.highlight: highlight.clear())
        self.hide()

    def show_for(self, obj: DocumentObject | None) -> None:
        """List the suggestions for a part, or hide if there are none. Rows that stay keep what the user chose."""
        suggestions = [] if obj is None else api.suggest_threads(obj)
        earlier = {_subject(row.suggestion): row for row in self.rows if obj is self._part}
        self.highlight.clear()
        for row in self.rows:
            self.layout().removeWidget(row)
            row.hide()
            row.deleteLater()
        self._part, self.rows = obj, []
        for suggestion in suggestions:
            row = SuggestionRow(suggestion, self._light, self.changed.emit)
            if before := earlier.get(_subject(suggestion)):
                row.tick.setChecked(before.tick.isChecked())
                row.threads.choose(before.threads.currentData())
            self.layout().addWidget(row)
            self.rows.append(row)
        self.setVisible(bool(self.rows))

    def ticked(self) -> list[api.ThreadSuggestion]:
        """The suggestions to mark, each with the thread that its row shows."""
        return [replace(row.suggestion, thread=row.threads.currentData()) for row in self.rows if row.tick.isChecked()]

    def hideEvent(self, event: Any) -> None:
        self._light(None)
        super().hideEvent(event)

    def _light(self, lit: SuggestionRow | None) -> None:
        if lit is not None and lit.is_lit:
            return
        self.highlight.clear()
        for row in self.rows:
            row.is_lit = row is lit
            row.update()
        if lit is not None:
            self.highlight.add_holes(self._part, lit.suggestion.holes)


class SuggestionRow(QtWidgets.QWidget):
    """How many holes of which bore, their thread, and the reason."""

    def __init__(
        self, suggestion: api.ThreadSuggestion, light: Callable[[SuggestionRow], None], changed: Callable[[], None]
    ) -> None:
        super().__init__()
        self.suggestion = suggestion
        self.is_lit = False
        self._light = light
        self.tick = QtWidgets.QCheckBox(_holes_in_words(suggestion.holes))
        self.tick.setChecked(suggestion.certain)
        self.threads = Combo((thread, thread) for thread in suggestion.choices)
        self.threads.setAccessibleName(tr("Thread of {holes}").format(holes=self.tick.text()))
        self.reason = Message("muted", suggestion.reason)
        self.reason.setIndent(_UNDER_TICK)
        thread = self.threads if len(suggestion.choices) > 1 else plain_label(suggestion.thread)
        thread.setFixedWidth(_THREAD_WIDTH)
        column(self, side_by_side(self.tick, thread), self.reason, margin=2).setSpacing(0)
        self.tick.toggled.connect(lambda _: changed())
        self.threads.activated.connect(lambda _: self.tick.setChecked(True))
        self.threads.activated.connect(lambda _: changed())
        for control in (self.tick, self.threads):
            control.installEventFilter(self)

    def eventFilter(self, control: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.FocusIn:
            self._light(self)
        return False

    def enterEvent(self, event: Any) -> None:
        self._light(self)

    def paintEvent(self, event: Any) -> None:
        if self.is_lit:
            wash = theme.colour(self, "accent")
            wash.setAlpha(50)
            painter = QtGui.QPainter(self)
            painter.fillRect(self.rect(), wash)
            painter.end()


def mark_recorded(obj: DocumentObject, suggestions: Sequence[api.ThreadSuggestion]) -> list[DocumentObject]:
    """Mark the suggestions by calls that a macro can replay. Call it within `macro.action` or `macro.transaction`."""
    marks = []
    for suggestion in suggestions:
        walls = [placed.faces[0] for placed in suggestion.holes]
        marks.append(macro.call("mark_thread", obj, walls, suggestion.thread))
    return marks


def _subject(suggestion: api.ThreadSuggestion) -> tuple[object, ...]:
    """The same only while a suggestion is about the same holes."""
    return suggestion.thread, *(tuple(placed.position) for placed in suggestion.holes)


def _holes_in_words(holes: Sequence[api.PlacedHole]) -> str:
    bore = f"{len(holes)} × ⌀{format_quantity(holes[0].hole.diameter, LENGTH)}"
    depths = {placed.hole.depth for placed in holes}
    if len(depths) > 1 or (depth := depths.pop()) is None:
        return bore
    return tr("{bore}, {depth} deep").format(bore=bore, depth=format_quantity(depth, LENGTH))
