"""Turns FreeCAD's Undo and Redo to the panel's steps while it is open: the keys, the Edit menu and the toolbar."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..widgets.qt import Qt, QtCore, QtGui, QtWidgets, as_int, single_shot
from .steps import Steps

_COMMANDS = {"Std_Undo": -1, "Std_Redo": 1}
_Action = getattr(QtGui, "QAction", None) or QtWidgets.QAction
_KEY_EVENTS = (QtCore.QEvent.ShortcutOverride, QtCore.QEvent.KeyPress)


class UndoActions(QtCore.QObject):
    """FreeCAD's two actions cannot be told to do anything else, so they are hidden and two of ours stand in."""

    # By a connection, since a handle on FreeCAD's own actions can lapse, which would leave them hidden.
    _originals_shown = QtCore.Signal(bool)

    def __init__(self, document: Any, panel: Any, steps: Steps[Any]) -> None:
        super().__init__()
        self._document, self._panel, self._steps = document, panel, steps
        self._window = FreeCADGui.getMainWindow()
        self._area = self._window.findChild(QtWidgets.QMdiArea)
        self._is_stopped = False
        self.actions: dict[str, Any] = {}
        self._keys = {QtGui.QKeySequence("Ctrl+Shift+Z").toString(): 1}
        for name, by in _COMMANDS.items():
            self._keys[QtGui.QKeySequence(FreeCADGui.Command.get(name).getShortcut()).toString()] = by
        self._keys.pop("", None)
        steps.moved = self._enable
        # A workbench builds the menus anew, and another document has its own steps.
        self._later = single_shot(self._stand_in, parent=self)
        self._window.workbenchActivated.connect(self._window_changed)
        self._area.subWindowActivated.connect(self._window_changed)
        QtWidgets.QApplication.instance().focusChanged.connect(self._focus_moved)
        self._stand_in()

    def stop(self) -> None:
        """Give FreeCAD its actions back."""
        self._is_stopped = True
        self._later.stop()
        self._step_aside()
        self.deleteLater()

    def eventFilter(self, _: Any, event: Any) -> bool:
        """A text field would take these keys for an undo of its own."""
        if self._is_stopped or event.type() not in _KEY_EVENTS or event.key() in (Qt.Key_unknown, 0):
            return False
        modifiers = event.modifiers()
        by = self._keys.get(QtGui.QKeySequence(event.key() | as_int(modifiers)).toString())
        if by is None:
            return False
        event.accept()
        if event.type() == QtCore.QEvent.KeyPress:
            self._steps.move(by)
        return True

    def _focus_moved(self, _: Any, widget: Any) -> None:
        if self._is_stopped:
            return
        is_ours = widget is not None and self._panel.isAncestorOf(widget)
        if is_ours:
            widget.installEventFilter(self)
        self._steps.follow_keyboard(widget if is_ours else None)

    def _window_changed(self, *_: Any) -> None:
        if not self._is_stopped:
            self._later.start()

    def _stand_in(self) -> None:
        self._step_aside()
        if FreeCAD.ActiveDocument is not self._document:
            return
        holders = self._window.menuBar().findChildren(QtWidgets.QMenu) + self._window.findChildren(QtWidgets.QToolBar)
        for holder in holders:
            for original in holder.actions():
                name = original.data()
                if isinstance(name, str) and name in _COMMANDS and original.isVisible():
                    holder.insertAction(original, self._action_for(name, original))
                    self._originals_shown.connect(original.setVisible, Qt.UniqueConnection)
        self._originals_shown.emit(False)
        self._enable()

    def _action_for(self, name: str, original: Any) -> Any:
        if name not in self.actions:
            action = self.actions[name] = _Action(original.icon(), original.text(), self)
            by = _COMMANDS[name]
            action.setShortcuts([QtGui.QKeySequence(key) for key, way in self._keys.items() if way == by])
            action.triggered.connect(lambda *_: self._steps.move(by))
            self._window.addAction(action)
        return self.actions[name]

    def _step_aside(self) -> None:
        while self.actions:
            _, action = self.actions.popitem()
            action.setVisible(False)
            action.deleteLater()
        self._originals_shown.emit(True)

    def _enable(self) -> None:
        for name, action in self.actions.items():
            action.setEnabled(self._steps.can_undo if _COMMANDS[name] < 0 else self._steps.can_redo)
