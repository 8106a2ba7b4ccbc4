"""Qt, through FreeCAD's shim, with the differences between its Qt 5 and Qt 6 builds evened out."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

from ..commands.base import icon_path

try:
    from PySide import QtWidgets
except ImportError:  # 0.20 hands out the widgets through QtGui
    QtWidgets = QtGui

Qt = QtCore.Qt
# TechDraw notes each view's name on its graphics item, under this key.
NAME_OF_VIEW = 1
# The class of the QGraphicsView that shows a page.
PAGE_CANVAS = "TechDrawGui::QGVPage"

__all__ = [
    "NAME_OF_VIEW",
    "Qt",
    "QtCore",
    "QtGui",
    "QtWidgets",
    "PAGE_CANVAS",
    "as_int",
    "dialog_buttons",
    "icon",
    "is_dark",
    "plain_label",
    "single_shot",
]


def icon(name: str) -> Any:
    """One of our icons, by its file name without the ending."""
    # QIcon reads SVG only through a plug-in that Debian's Qt 6 leaves out.
    return FreeCADGui.getIcon(icon_path(name))


def as_int(flags: Any) -> int:
    """The number of an enum's member or of a set of flags, which Qt 6 wraps."""
    return int(getattr(flags, "value", flags))


def single_shot(action: Callable[[], object], delay: int = 0, parent: Any = None) -> Any:
    """A timer that calls `action` once, `delay` ms after it was last started."""
    timer = QtCore.QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(delay)
    timer.timeout.connect(action)
    return timer


def dialog_buttons(*names: str) -> int:
    """The answer to a task panel's `getStandardButtons`: `dialog_buttons("Ok", "Cancel")`."""
    buttons = (getattr(QtWidgets.QDialogButtonBox, name) for name in names)
    return sum(as_int(button) for button in buttons)


def plain_label(text: str = "", wrap: bool = True) -> Any:
    """A label that never reads its text as HTML."""
    label = QtWidgets.QLabel()
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def is_dark(widget: Any) -> bool:
    """Whether `widget` sits in a dark theme. Style sheets set the text colour more reliably than the background."""
    widget.ensurePolished()
    return bool(widget.palette().color(QtGui.QPalette.WindowText).lightness() > 128)
