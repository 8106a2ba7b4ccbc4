"""The panel's building blocks: labelled rows that show their own errors, folds, and a few small controls."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from . import theme
from .qt import Qt, QtCore, QtWidgets, plain_label

_LABEL_WIDTH = 98


def column(parent: Any, *widgets: Any, margin: int = 0) -> Any:
    """Lay widgets out under each other in `parent`, and return the layout."""
    layout = QtWidgets.QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def side_by_side(*widgets: Any) -> Any:
    """A widget that holds these in a line. Small buttons keep their width, and the rest share the room."""
    holder = QtWidgets.QWidget()
    layout = QtWidgets.QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget, 0 if isinstance(widget, QtWidgets.QToolButton) else 1)
    holder.setFocusProxy(widgets[0])
    return holder


def swap(former: Any, widget: Any) -> None:
    """Put `widget` in the place of another, which is deleted."""
    former.parentWidget().layout().replaceWidget(former, widget)
    former.hide()
    former.deleteLater()


def button(text: str, tip: str, action: Callable[[], None] | None = None) -> Any:
    """A small button, which stays down when it has no `action`."""
    control = QtWidgets.QToolButton()
    control.setText(text)
    control.setToolTip(tip)
    control.setAccessibleName(tip)
    control.setFocusPolicy(Qt.TabFocus)
    control.setCheckable(action is None)
    if action is not None:
        control.clicked.connect(lambda: action())
    return control


def tint(widget: Any, role: str) -> None:
    """Give a label the text colour of a role of the theme, or with "" its usual one."""
    colour = theme.colour(widget.parentWidget() or widget, role).name() if role else ""
    sheet = f"QLabel {{ color: {colour}; }}" if role else ""
    if sheet != widget.styleSheet():
        widget.setStyleSheet(sheet)


class Message(QtWidgets.QLabel):
    """Plain text in a colour of the theme. It takes no room while it is empty."""

    def __init__(self, role: str, text: str = "") -> None:
        super().__init__()
        self.role = role
        self.setTextFormat(Qt.PlainText)
        self.setWordWrap(True)
        # A long word, such as a file's path, must not widen the panel.
        self.setMinimumWidth(60)
        self.say(text)

    def say(self, text: str) -> None:
        """Show a text, or hide for an empty one."""
        self.setText(text)
        if not text or self.parentWidget() is not None:
            self.setVisible(bool(text))

    def showEvent(self, event: Any) -> None:
        tint(self, self.role)
        super().showEvent(event)


class Combo(QtWidgets.QComboBox):
    """A list of (value, label) that stays narrow, and lets the wheel scroll the panel unless it has the focus."""

    def __init__(self, items: Iterable[tuple[Any, str]] = ()) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.StrongFocus)
        self.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(20)
        self.fill(items)

    def fill(self, items: Iterable[tuple[Any, str]]) -> None:
        """Replace the entries."""
        self.clear()
        for value, label in items:
            self.addItem(label, value)

    def choose(self, value: Any) -> None:
        """Select the entry with this value, or else the first."""
        self.setCurrentIndex(max(0, self.findData(value)))

    def take_typing(self) -> None:
        """Let the user type any text, which is taken as it is."""
        self.setEditable(True)
        self.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        # Completing in place would turn a typed M1 into M10, and a pop-up would swallow the click on OK.
        self.setCompleter(None)

    def wheelEvent(self, event: Any) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class FormRow(QtWidgets.QWidget):
    """A label, its editor, and under them what is wrong with it."""

    def __init__(self, label: str, editor: Any, *extras: Any, tip: str = "") -> None:
        super().__init__()
        self.editor = editor
        self.label = plain_label(label)
        self.label.setFixedWidth(_LABEL_WIDTH)
        self.error = Message("error")
        self.setToolTip(tip)
        editor.setAccessibleName(label or tip)
        line = side_by_side(editor, *extras)
        line.layout().insertWidget(0, self.label)
        if not label:
            self.label.hide()
        column(self, line, self.error).setSpacing(2)

    def problem(self) -> str:
        """Why what is typed in this row cannot be read."""
        fields = [*self.findChildren(QtWidgets.QTableView), *self.findChildren(QtWidgets.QLineEdit)]
        return next((field.problem for field in fields if getattr(field, "problem", "")), "")


class Fold(QtWidgets.QWidget):
    """A heading that opens and closes the rows under it."""

    opened = QtCore.Signal()

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = title
        self.heading = button(title, title)
        self.heading.setToolTip("")
        self.heading.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
        self.heading.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.body = QtWidgets.QWidget()
        self.rows = column(self.body)
        self.rows.setContentsMargins(10, 0, 0, 4)
        column(self, self.heading, self.body).setSpacing(2)
        self.heading.toggled.connect(self._show_rows)
        self._show_rows(False)

    def showEvent(self, event: Any) -> None:
        # A theme's button text is meant for the button's face, which a heading does without.
        colour = theme.text_colour(self).name()
        self.heading.setStyleSheet(f"QToolButton {{ border: none; background: none; padding: 1px; color: {colour}; }}")
        super().showEvent(event)

    def open(self) -> None:
        """Show the rows, as a click on the heading would."""
        self.heading.setChecked(True)

    def show_in_use(self, labels: list[str]) -> None:
        """Name the options that are set, so that none is hidden by being folded away."""
        self.heading.setText(f"{self.title}: {', '.join(labels)}" if labels else self.title)
        font = self.heading.font()
        font.setBold(bool(labels))
        self.heading.setFont(font)

    def _show_rows(self, shown: bool) -> None:
        self.heading.setArrowType(Qt.DownArrow if shown else Qt.RightArrow)
        self.body.setVisible(shown)
        if shown:
            self.opened.emit()
