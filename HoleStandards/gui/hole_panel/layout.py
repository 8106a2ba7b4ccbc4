"""The panel's layout: a line of status, and three tabs."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ...core.i18n import tr
from ..widgets.form_rows import Fold, FormRow, Message, column, side_by_side, tint
from ..widgets.keys import KeyGuard, first_field, takes_text
from ..widgets.qt import QtCore, QtWidgets, icon, single_shot


class PanelLayout(QtWidgets.QWidget):
    """The widget that FreeCAD's task view shows. `pages` are the tabs' widgets, by title."""

    can_accept = QtCore.Signal(bool)

    def __init__(self, pages: dict[str, list[Any]]) -> None:
        super().__init__()
        self.setWindowTitle(tr("Standard Hole"))
        self.setWindowIcon(icon("Hole"))
        self.status, self.hint = Message(""), Message("muted")
        font = self.status.font()
        font.setBold(True)
        self.status.setFont(font)
        # A QTabWidget would be as tall as its tallest page, and always scroll.
        self.tabs = QtWidgets.QTabBar()
        self.titles, self.pages = list(pages), [QtWidgets.QWidget() for _ in pages]
        for (title, widgets), page in zip(pages.items(), self.pages, strict=True):
            self.tabs.addTab(title)
            column(page, *widgets)
        # Always two lines tall, so that the tabs stay under the mouse.
        heading = QtWidgets.QWidget()
        lines = column(heading, self.status, self.hint)
        lines.setSpacing(1)
        spacer = QtWidgets.QWidget()
        spacer.setFixedSize(0, 2 * self.fontMetrics().lineSpacing() + 4)
        top = side_by_side(heading, spacer)
        top.layout().setSpacing(0)
        column(self, top, self.tabs, *self.pages, margin=4).addStretch()
        self.tabs.currentChanged.connect(self._turn_to)
        self._turn_to(0)
        self._to_be_seen: Any = None
        self._laid_out = single_shot(lambda: self.scroll_to(self._to_be_seen), parent=self)
        self._keys = KeyGuard(self, self.field_for_typing)

    def field_for_typing(self) -> Any:
        """On the page in front, the field that was last typed in, or else its first."""
        page, last = self.pages[self.tabs.currentIndex()], self.focusWidget()
        if last is not None and last.isVisible() and page.isAncestorOf(last) and takes_text(last):
            return last
        return first_field(page)

    def govern_ok_button(self) -> None:
        """Let `can_accept` enable the task view's OK.

        Not through `modifyStandardButtons`: PySide is never told when that hook's box is deleted, and crashes
        once its memory is reused. And by a connection, since a handle on FreeCAD's own button can lapse.
        """
        window = FreeCADGui.getMainWindow()
        for box in window.findChildren(QtWidgets.QDialogButtonBox):
            holder = box.parent()  # named, or the handle on the box would lapse with this one
            if holder.inherits("Gui::TaskView::TaskEditControl"):
                self.can_accept.connect(box.button(QtWidgets.QDialogButtonBox.Ok).setEnabled)

    def reveal(self, widget: Any) -> None:
        """Turn to the page that holds `widget`, and unfold it."""
        if (page := self._page_of(widget)) is not None:
            self.tabs.setCurrentIndex(page)
        for fold in self.findChildren(Fold):
            if fold.isAncestorOf(widget):
                fold.open()

    def scroll_to(self, widget: Any) -> None:
        """Bring it into sight, in a task view that is too low for the whole page."""
        for area in FreeCADGui.getMainWindow().findChildren(QtWidgets.QScrollArea):
            if area.isAncestorOf(self) and widget.isVisible():
                middle = widget.mapTo(area.widget(), widget.rect().center())
                area.ensureVisible(0, middle.y(), 0, widget.height() // 2 + 2)

    def scroll_to_soon(self, widget: Any) -> None:
        """For a row that has just been shown, and has no place yet."""
        self._to_be_seen = widget
        self._laid_out.start(50)

    def say(self, role: str, text: str, hint: str = "") -> None:
        """Set the status line, in a colour of the theme, and the hint under it."""
        self.hint.say(hint)
        self.status.role = role
        self.status.say(text)
        tint(self.status, role)

    def where_is(self, row: FormRow) -> str:
        """The title of the tab that holds a row, or ""."""
        page = self._page_of(row)
        return "" if page is None else self.titles[page]

    def flag(self, at_fault: FormRow | None) -> None:
        """Mark the tab that has the error, and name on each fold and tab the options that are set in it."""
        counts = [0] * len(self.pages)
        for index, page in enumerate(self.pages):
            for fold in page.findChildren(Fold):
                rows = [row for row in fold.findChildren(FormRow) if not row.isHidden()]
                in_use = [name for row in rows if (name := _name_if_set(row))]
                fold.setVisible(bool(rows))
                fold.show_in_use(in_use)
                counts[index] += len(in_use)
                if at_fault in rows:
                    fold.open()
        for index, title in enumerate(self.titles):
            has_error = at_fault is not None and self._page_of(at_fault) == index
            words = [title]
            if counts[index]:
                words.append(f"({counts[index]})")
            if has_error:
                words.append("⚠")
            self.tabs.setTabText(index, " ".join(words))

    def _page_of(self, widget: Any) -> int | None:
        return next((index for index, page in enumerate(self.pages) if page.isAncestorOf(widget)), None)

    def _turn_to(self, current: int) -> None:
        for index, page in enumerate(self.pages):
            page.setVisible(index == current)


def _name_if_set(row: FormRow) -> str:
    if isinstance(row.editor, QtWidgets.QCheckBox):
        return str(row.editor.text()) if row.editor.isChecked() else ""
    return "" if getattr(row, "value", None) is None else str(row.label.text())
