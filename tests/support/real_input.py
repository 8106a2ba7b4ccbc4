"""The X server's own mouse and keyboard. Unlike events sent to a widget, these keys pass FreeCAD's shortcuts first."""

import subprocess

from HoleStandards.gui.widgets.qt import QtGui, QtWidgets

from . import window


def _xdotool(*arguments):
    """Returns when the window has handled the events, however slow the machine is."""
    process = subprocess.Popen(["xdotool", *map(str, arguments)])
    window.wait_until(lambda: process.poll() is not None)
    assert process.returncode == 0
    # The server answers this only after it has sent all that came before.
    QtGui.QGuiApplication.sync()
    window.pump(0)


def _still_spot(widget, position):
    """Where a point of the widget is on the screen, once it has been laid out and has stopped sliding."""
    seen = []

    def is_still():
        seen.append(widget.mapToGlobal(widget.rect().center() if position is None else position))
        return widget.isVisible() and seen[-3:] == [seen[-1]] * 3

    window.wait_until(is_still)
    return seen[-1]


def click(widget, position=None, times=1):
    # The X server counts real pixels, and FreeCAD 0.20 scales its window by the screen's resolution.
    spot = _still_spot(widget, position) * widget.devicePixelRatioF()
    repeats = ("--repeat", times, "--delay", 30) if times > 1 else ()
    _xdotool("mousemove", spot.x() + 1, spot.y(), "mousemove", spot.x(), spot.y(), "click", *repeats, 1)


def double_click(widget, position=None):
    # An earlier click at this spot would make the first of these a double click.
    window.pump(QtWidgets.QApplication.doubleClickInterval() / 1000)
    click(widget, position, times=2)


def wheel(widget, down):
    spot = _still_spot(widget, None) * widget.devicePixelRatioF()
    _xdotool("mousemove", spot.x(), spot.y(), "click", 5 if down else 4)


def click_cell(table, row, column):
    click(table.viewport(), table.visualRect(table.model().index(row, column)).center())


def type_text(text):
    _xdotool("type", "--delay", 15, "--", text)


def press(*keys):
    """By their names in X: "Return", "KP_5", "ctrl+c"."""
    _xdotool("key", "--delay", 15, *keys)
