"""Somebody who follows the manual: finds each control by the words on screen, and uses real keys and mouse."""

import re
from contextlib import contextmanager

import FreeCADGui

from HoleStandards.gui.widgets.qt import QtCore, QtWidgets

from . import hole_panel, pages, real_input, window
from .parts import VERSION

_KEYS = {"Enter": "Return"}
_PATIENCE = 20  # seconds


def words_in_steps(page):
    """What the numbered steps of a page say to click (bold), to type (code) and to press, in order."""
    steps = re.findall(r"^\d+\. (.*(?:\n {3,}\S.*)*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    found = re.findall(r"\*\*(.+?)\*\*|`(.+?)`|<kbd>(.+?)</kbd>", " ".join(" ".join(steps).split()))
    return ["".join(forms) for forms in found]


class Newcomer:
    """Keeps the `words` that it has acted on and a count of its `clicks`. `look` is called at each picture."""

    def __init__(self, look=lambda name: None):
        self.words, self.clicks, self.look = [], 0, look

    def press(self, *keys):
        for key in keys:
            self.words.append(key)
            real_input.press(_KEYS.get(key, key if key == "Tab" else key.lower()))
        self._wait()

    def type(self, text, meaning=None):
        """`meaning` is what the words stand for, such as a file's path."""
        self.words.append(text)
        real_input.type_text(str(meaning or text))
        self._wait()

    def menu(self, path, before_1_1=None):
        """`before_1_1` is the other name of its second entry."""
        self.words += filter(None, (path, before_1_1))
        names = path.split(" > ")
        if before_1_1 and VERSION < (1, 1):
            names[1] = before_1_1
        menu = window.main_window().menuBar()
        for name in names:
            action = _wait_for(name, lambda: _first(it for it in menu.actions() if _says(it.text(), name)))  # noqa: B023
            _wait_for(name, action.isEnabled)
            self._click(menu, menu.actionGeometry(action).center())
            if name != names[-1]:
                menu = _wait_for(name, lambda: _other_popup(menu))  # noqa: B023
        self._wait()

    def workbench(self, name):
        self.words.append(name)
        self._pick(_wait_for(name, lambda: _first(it for it in _shown(QtWidgets.QComboBox) if _in_toolbar(it))), name)

    def click(self, name):
        """A button, a tick box, the heading of a fold or a tab."""
        self.words.append(name)
        self._click(*_wait_for(name, lambda: _control(name)))
        self._wait()

    def choose(self, label, entry):
        self.words += label, entry
        self._pick(_wait_for(label, lambda: _editor(label)), entry)

    def set(self, label, *texts):
        """Click the row's first field and type over it. Further texts go to the next fields, by Tab."""
        self.words.append(label)
        editor = _wait_for(label, lambda: _editor(label))
        field = editor.findChild(QtWidgets.QLineEdit) or editor
        self._click(field, QtCore.QPoint(8, field.height() // 2))
        _wait_for(f"The keyboard in {label}", lambda: field.hasFocus() or editor.hasFocus())
        real_input.press("ctrl+a")
        self.type_in_turn(*texts)

    def set_cells(self, heading, row, *texts):
        """From the cell under this heading on."""
        self.words.append(heading)
        table, column = _wait_for(heading, lambda: _column(heading))
        cell = table.model().index(row, column)
        self._click(table.viewport(), table.visualRect(cell).center())
        self.type_in_turn(*texts)

    def type_in_turn(self, first, *others):
        self.type(first)
        for text in others:
            self.press("Tab")
            self.type(text)

    def click_part(self, *point, times=1):
        """Where this point shows in the 3D view."""
        _wait_for_the_camera()
        self.clicks += times
        hole_panel.click_at(*point, click=real_input.click if times == 1 else real_input.double_click)
        self._wait()

    def open_file(self, name, path):
        """Ctrl+O, the file, and OK to any import options. These dialogs keep the caller waiting, so a timer answers."""
        self.words += "Ctrl+O", name
        with _answering(lambda dialog: _answer(dialog, path)):
            real_input.press("ctrl+o")
            _wait_for(name, lambda: FreeCADGui.ActiveDocument and FreeCADGui.ActiveDocument.Document.Objects)
        window.main_window().activateWindow()
        self._wait()

    def save_as(self, name):
        _give_the_keyboard(_wait_for(name, QtWidgets.QApplication.activeModalWidget))
        self.type(name)
        self.press("Enter")
        window.main_window().activateWindow()

    def _pick(self, combo, entry):
        self._click(combo)
        view = combo.view()
        row = _first(row for row in range(combo.count()) if _says(combo.itemText(row), entry))
        assert row is not None, f"{entry} is not in the list"
        _wait_for(entry, view.isVisible)
        index = combo.model().index(row, 0)
        _wheel_until_seen(view.viewport(), view.viewport(), lambda: view.visualRect(index).center().y())
        self._click(view.viewport(), QtCore.QPoint(40, view.visualRect(index).center().y()))
        self._wait()

    def _click(self, widget, position=None):
        for area in _shown(QtWidgets.QScrollArea):
            if area.isAncestorOf(widget) and widget.window() == area.window():
                port, spot = area.viewport(), position or widget.rect().center()
                _wheel_until_seen(port, area.verticalScrollBar(), lambda: widget.mapTo(port, spot).y())  # noqa: B023
        self.clicks += 1
        real_input.click(widget, position)

    def _wait(self):
        hole_panel.settle()
        if document := FreeCADGui.ActiveDocument:
            for page in document.Document.findObjects("TechDraw::DrawPage"):
                pages.wait_for_views(page)


def _first(things):
    return next(iter(things), None)


def _wait_for(name, find):
    try:
        return window.wait_until(find, _PATIENCE)
    except AssertionError:
        raise AssertionError(f"{name} is not to be found") from None


def _says(text, name):
    """But for a mnemonic, a colon, a count or the like."""
    return re.fullmatch(rf"{re.escape(name)}( ?:.*| \(.*|…|\.\.\.|  .*)?", text.replace("&", "")) is not None


def _shown(kind):
    return [widget for widget in window.main_window().findChildren(kind) if widget.isVisible()]


def _in_toolbar(widget):
    return any(bar.isAncestorOf(widget) for bar in _shown(QtWidgets.QToolBar))


def _other_popup(menu):
    popup = QtWidgets.QApplication.activePopupWidget()
    return None if popup is menu else popup


def _control(name):
    for button in _shown(QtWidgets.QAbstractButton):
        if _says(button.text(), name) and button.isEnabled():
            # A tick box is as wide as its row, but takes clicks only on its box and its words.
            return button, QtCore.QPoint(8, button.height() // 2) if button.inherits("QCheckBox") else None
    for tabs in _shown(QtWidgets.QTabBar):
        for index in range(tabs.count()):
            if _says(tabs.tabText(index), name):
                return tabs, tabs.tabRect(index).center()
    return None


def _editor(name):
    """The nearest field or list to the right of this label."""
    editors = [it for kind in (QtWidgets.QComboBox, QtWidgets.QLineEdit) for it in _shown(kind)]
    for label in _shown(QtWidgets.QLabel):
        if _says(label.text(), name):
            middle = label.mapToGlobal(label.rect().center())
            beside = [(it.mapFromGlobal(middle), it) for it in editors]
            beside = [(-at.x(), it) for at, it in beside if at.x() < 0 <= at.y() < it.height()]
            if beside:
                return min(beside, key=lambda pair: pair[0])[1]
    return None


def _column(heading):
    for table in _shown(QtWidgets.QTableView):
        for column in range(table.model().columnCount()):
            if _says(str(table.model().headerData(column, QtCore.Qt.Horizontal)), heading):
                return table, column
    return None


def _wheel_until_seen(port, under_the_mouse, height):
    for _ in range(40):
        if 6 <= height() < port.height() - 6:
            return
        real_input.wheel(under_the_mouse, down=height() >= 6)
    raise AssertionError("it cannot be scrolled into sight")


def _wait_for_the_camera():
    view, seen = FreeCADGui.ActiveDocument.ActiveView, []

    def is_still():
        seen.append(view.getCamera())
        return seen[-5:] == seen[-1:] * 5

    window.wait_until(is_still)


def _give_the_keyboard(dialog):
    """As a window manager would."""
    dialog.activateWindow()
    window.wait_until(dialog.isActiveWindow, _PATIENCE)


def _answer(dialog, path):
    _give_the_keyboard(dialog)
    if dialog.inherits("QFileDialog"):
        real_input.type_text(str(path))
    real_input.press("Return")


@contextmanager
def _answering(answer):
    timer = QtCore.QTimer()

    def look():
        if dialog := QtWidgets.QApplication.activeModalWidget():
            timer.stop()
            answer(dialog)
            timer.start()

    timer.timeout.connect(look)
    timer.start(100)
    try:
        yield
    finally:
        timer.stop()
