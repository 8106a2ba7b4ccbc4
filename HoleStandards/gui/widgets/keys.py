"""Keeps typed keys in our panels and windows.

FreeCAD has shortcuts on bare keys: digits turn the view, letters start chords, Space hides and Delete deletes. Qt
lets only text fields go before them, so a table, a list or a button would lose what is typed to it.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .qt import Qt, QtCore, QtGui, QtWidgets

_EDITING_KEYS = (
    *(Qt.Key_Delete, Qt.Key_Backspace, Qt.Key_F2, Qt.Key_Home, Qt.Key_End, Qt.Key_PageUp, Qt.Key_PageDown),
    *(Qt.Key_Left, Qt.Key_Right, Qt.Key_Up, Qt.Key_Down),
)


class KeyGuard(QtCore.QObject):
    """For `root` and all within it. Text that no widget there has a use for goes to the one that `field` gives."""

    def __init__(self, root: Any, field: Callable[[], Any] = lambda: None) -> None:
        super().__init__(root)
        self._field = field
        self._is_handing_on = False
        # A click on a label, a tab or a small button would otherwise leave the keyboard outside.
        root.setFocusPolicy(Qt.ClickFocus)
        root.installEventFilter(self)

    def eventFilter(self, root: Any, event: Any) -> bool:
        # Qt offers both events to the widget that has the focus, and then to each of its parents.
        if event.type() == QtCore.QEvent.ShortcutOverride and _is_ours(event):
            event.accept()
            return True
        if event.type() == QtCore.QEvent.KeyPress and _is_text(event) and not self._is_handing_on:
            return self._hand_on(event)
        return False

    def _hand_on(self, event: Any) -> bool:
        if not event.text().strip() or not self.parent().hasFocus() or (field := self._field()) is None:
            return False
        self._is_handing_on = True
        try:
            start_typing_in(field)
            QtWidgets.QApplication.sendEvent(field, event)
        finally:
            self._is_handing_on = False
        return True


class KeyboardHold(QtCore.QObject):
    """Leaves the keyboard with a field until the user moves it.

    A moment after each selection FreeCAD's tree gives the focus to the 3D view, and would cut a typed word in two.
    """

    def take(self, field: Any) -> None:
        """Give `field` the keyboard, and give it back if a view takes it unasked."""
        start_typing_in(field)
        field.installEventFilter(self)

    def eventFilter(self, field: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.FocusOut:
            return False
        is_unasked = event.reason() == Qt.OtherFocusReason and QtWidgets.QApplication.mouseButtons() == Qt.NoButton
        if is_unasked and field.isVisible() and _is_in_a_view(QtWidgets.QApplication.focusWidget()):
            field.setFocus()
            return True
        field.removeEventFilter(self)
        return False


def _is_in_a_view(widget: Any) -> bool:
    return widget is not None and any(
        widget.inherits(name) for name in ("QGraphicsView", "QMdiSubWindow", "Gui::MDIView")
    )


def start_typing_in(field: Any) -> None:
    """Give `field` the keyboard, so that what is typed next replaces its text."""
    field.setFocus()
    if (line := line_edit_of(field)) is not None:
        line.selectAll()


def line_edit_of(widget: Any) -> Any:
    """The widget itself if it is a line of text, that of a list which takes typing, or else None."""
    line = widget.lineEdit() if isinstance(widget, QtWidgets.QComboBox) else widget
    return line if isinstance(line, QtWidgets.QLineEdit) else None


def first_field(holder: Any) -> Any:
    """The first widget on show in `holder` that text can be typed into, if there is one."""
    for widget in holder.findChildren(QtWidgets.QWidget):
        if takes_text(widget) and widget.isVisible() and widget.isEnabled():
            return widget
    return None


def takes_text(widget: Any) -> bool:
    """Whether typed characters would go into this widget."""
    if isinstance(widget, QtWidgets.QComboBox):
        return bool(widget.isEditable())
    if isinstance(widget, QtWidgets.QLineEdit):
        return not widget.isReadOnly()
    return isinstance(widget, QtWidgets.QTableView)


def _is_text(event: Any) -> bool:
    # Windows reports AltGr as both of these.
    is_command = bool(event.modifiers() & Qt.ControlModifier) != bool(event.modifiers() & Qt.AltModifier)
    return bool(event.text()) and event.text().isprintable() and not is_command


def _is_ours(event: Any) -> bool:
    if _is_text(event) or event.key() in _EDITING_KEYS:
        return True
    return bool(event.matches(QtGui.QKeySequence.Copy) or event.matches(QtGui.QKeySequence.SelectAll))
