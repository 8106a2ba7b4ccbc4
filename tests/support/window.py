"""Working FreeCAD's real window from a test: the event loop, input, messages and screenshots."""

import contextlib
import functools
import sys
import time

import FreeCADGui

from HoleStandards.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets


@functools.cache
def main_window():
    # Kept, because the handles on its children lapse with this one.
    return FreeCADGui.getMainWindow()


def pump(seconds=0.05):
    """Let the event loop run."""
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(int(seconds * 1000), loop.quit)
    (getattr(loop, "exec", None) or loop.exec_)()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def wait_until(condition, seconds=30):
    """Run the event loop until `condition()` is true, and return its value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        pump(0.02)
    return value


def run_command(name):
    """Run a command as its button would."""
    assert FreeCADGui.Command.get(name).isActive(), f"{name} is greyed out"
    FreeCADGui.runCommand(name)
    pump()


def select(obj, *elements):
    FreeCADGui.Selection.clearSelection()
    for element in elements or ("",):
        FreeCADGui.Selection.addSelection(obj, element)


def screenshot(path, widget=None):
    """Save a picture of `widget`, or of the whole screen, which alone shows the 3D view."""
    pump(0.2)
    picture = widget.grab() if widget else QtWidgets.QApplication.primaryScreen().grabWindow(0)
    assert picture.save(str(path))


def task_button(name):
    """The "Ok", "Cancel" or "Close" button of the open task panel."""

    def find():
        boxes = [box for box in main_window().findChildren(QtWidgets.QDialogButtonBox) if box.isVisible()]
        return next(filter(None, (box.button(getattr(QtWidgets.QDialogButtonBox, name)) for box in boxes)), None)

    # On 1.1 the task view slides over the 3D view a moment after it is asked to.
    return wait_until(find)


def press_task_button(name):
    task_button(name).click()
    pump()


def field(label):
    """The editor with this label in the open panel."""

    def find():
        widgets = main_window().findChildren(QtWidgets.QWidget)
        return next((widget for widget in widgets if widget.accessibleName() == label and widget.isVisible()), None)

    return wait_until(find)


def take_messages():
    """Close the open message boxes, and return their texts."""
    boxes = [box for box in main_window().findChildren(QtWidgets.QMessageBox) if box.isVisible()]
    texts = [box.text() for box in boxes]
    for box in boxes:
        box.accept()
    pump(0)
    return texts


def send_mouse(widget, kind, position, button=Qt.NoButton, held=Qt.NoButton, modifiers=Qt.NoModifier):
    local = QtCore.QPointF(position)
    on_screen = QtCore.QPointF(widget.mapToGlobal(position))
    QtWidgets.QApplication.sendEvent(widget, QtGui.QMouseEvent(kind, local, on_screen, button, held, modifiers))


def click(widget, position=None, modifiers=Qt.NoModifier):
    """Move the mouse to `position` of `widget`, or to its middle, and click."""
    position = widget.rect().center() if position is None else position
    send_mouse(widget, QtCore.QEvent.MouseMove, position)
    send_mouse(widget, QtCore.QEvent.MouseButtonPress, position, Qt.LeftButton, Qt.LeftButton, modifiers)
    send_mouse(widget, QtCore.QEvent.MouseButtonRelease, position, Qt.LeftButton, Qt.NoButton, modifiers)
    pump(0)


def press_key(widget, key, text="", modifiers=Qt.NoModifier):
    QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, key, modifiers, text))
    with contextlib.suppress(RuntimeError):  # the key may have closed its widget
        QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(QtCore.QEvent.KeyRelease, key, modifiers, text))


def type_text(widget, text):
    """Replace what an input holds, key by key."""
    widget.setFocus()
    press_key(widget, Qt.Key_A, modifiers=Qt.ControlModifier)
    press_key(widget, Qt.Key_Delete)
    for character in text:
        press_key(widget, Qt.Key_unknown, character)


def _report_view():
    return main_window().findChild(QtWidgets.QTextEdit, "Report view")


def clear_report():
    pump(0)
    _report_view().clear()


def report_text():
    """All that FreeCAD's report view shows."""
    pump(0)
    return _report_view().toPlainText()


def record_exceptions(monkeypatch):
    """A list that gathers what Qt's slots raise, which Qt would only print."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: raised.append(error))
    return raised


def toolbar_button(text):
    """The button on show whose action has this text."""
    buttons = (
        it for bar in main_window().findChildren(QtWidgets.QToolBar) for it in bar.findChildren(QtWidgets.QToolButton)
    )
    (button,) = (it for it in buttons if it.isVisible() and it.text().replace("&", "") == text)
    return button


@contextlib.contextmanager
def sized(width, height):
    """The main window at this many of the screen's pixels, for a while."""
    before, ratio = main_window().geometry(), main_window().devicePixelRatioF()
    main_window().setGeometry(0, 0, int(width / ratio), int(height / ratio))
    pump(0.3)
    try:
        yield
    finally:
        main_window().setGeometry(before)
        pump(0.3)
