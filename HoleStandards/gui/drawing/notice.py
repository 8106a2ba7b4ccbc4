"""What a command has to say when nothing needs an answer, and the cursor that shows that it is at work."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ...core import Hole, describe
from ...core.i18n import tr
from ...drawing.check import holes_in_no_view
from ...drawing.view.view_holes import holes_in_view
from ...features.document.objects import DocumentObject
from ..widgets.qt import Qt, QtWidgets, single_shot

NAME = "HoleStandardsNotice"

_SHOWN = 12_000  # ms
_MOST_REASONS = 6
_WIDTH, _MARGIN = 520, 8
# Dark on light, as the page under it is in any theme.
_LOOK = "QLabel {{ color: #2e3436; background: {}; border: 1px solid {}; border-radius: 4px; padding: 8px; }}"
_NEWS, _WARNING = _LOOK.format("#e4eefa", "#3465a4"), _LOOK.format("#fdf0c2", "#c4a000")


class _Banner(QtWidgets.QLabel):
    """Lies over the top of the window in front. The report view is often closed, and the status bar is soon reused."""

    def __init__(self) -> None:
        # The handles on its children lapse with this one, so it is kept.
        self._main_window = FreeCADGui.getMainWindow()
        super().__init__(self._main_window.findChild(QtWidgets.QMdiArea))
        self.setObjectName(NAME)
        self.setTextFormat(Qt.PlainText)
        self.setWordWrap(True)
        self.setToolTip(tr("Click to close"))
        self._expiry = single_shot(self.hide, parent=self)
        self._document = None
        self.parentWidget().subWindowActivated.connect(self._leave_with_its_document)

    def _leave_with_its_document(self, *_: object) -> None:
        if FreeCAD.ActiveDocument is not self._document:
            self.hide()

    def say(self, text: str, look: str) -> None:
        self._document = FreeCAD.ActiveDocument
        self.setText(text)
        self.setStyleSheet(look)
        self.ensurePolished()
        width = min(_WIDTH, self.parentWidget().width() - 2 * _MARGIN)
        self.setGeometry(_MARGIN, _MARGIN, width, self.heightForWidth(width))
        self.show()
        self.raise_()
        self._expiry.start(_SHOWN)

    def mousePressEvent(self, event: Any) -> None:
        self.hide()


@cache
def _banner() -> _Banner:
    return _Banner()


def tell(text: str, is_warning: bool = False) -> None:
    """Over the window in front for a while, and in the report view."""
    (FreeCAD.Console.PrintWarning if is_warning else FreeCAD.Console.PrintMessage)(text + "\n")
    _banner().say(text, _WARNING if is_warning else _NEWS)


def warn_of_unseen_holes(views: list[DocumentObject]) -> None:
    """And of irregular ones. Callouts and tables have put the first in the report view."""
    count, total = holes_in_no_view(views)
    message = tr("{count} of {total} holes are in no view. Add views that look into them, or run Update Drawing.")
    lines = [message.format(count=count, total=total)] * bool(count) + irregular_holes(views)
    if lines:
        _banner().say("\n".join(lines), _WARNING if count else _NEWS)


def irregular_holes(views: list[DocumentObject]) -> list[str]:
    """A line for each kind of hole in these views whose callout says to see the model, with the reason."""
    shown = {}
    for in_view in filter(None, map(holes_in_view, views)):
        shown.update({in_view.found[index].place: in_view.found[index].placed.hole for index in in_view.visible})
    message = tr("{holes}: called out as irregular, because {reason}.")
    groups: dict[tuple[str, str], list[Hole]] = defaultdict(list)
    for hole in shown.values():
        if hole.irregular:
            groups[describe(hole), hole.irregular].append(hole)
    commonest = sorted(groups.values(), key=len, reverse=True)
    lines = [message.format(holes=describe(alike[0], len(alike)), reason=alike[0].irregular) for alike in commonest]
    return lines[:_MOST_REASONS] + ["…"] * (len(lines) > _MOST_REASONS)


@contextmanager
def wait_cursor() -> Iterator[None]:
    """While this lasts."""
    QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
