"""Keeps undo sound on an annotated page: a drag is a step of its own, and no step is taken in a recompute."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ...core.i18n import tr
from ...drawing.follow import annotations_in
from ...features.document.events import Listener
from ...features.document.objects import DocumentObject
from ..widgets.qt import PAGE_CANVAS, Qt, QtCore, QtGui, QtWidgets, as_int

_LOOK_AGAIN = 20  # ms
_STEPS = ("Std_Undo", "Std_Redo")
_ENDS_OF_A_DRAG = (QtCore.QEvent.MouseButtonRelease, QtCore.QEvent.MouseMove)


@cache
def start() -> tuple[object, ...]:
    # The handles on its children lapse with this one, so it is kept.
    main_window = FreeCADGui.getMainWindow()
    return main_window, _DragSteps(main_window), _PatientUndo(main_window)


def canvases() -> list[Any]:
    """The QGraphicsView of each open page."""
    main_window = FreeCADGui.getMainWindow()
    found = main_window.findChildren(QtWidgets.QGraphicsView)
    return [each for each in found if each.metaObject().className() == PAGE_CANVAS]


def _is_busy(document: Any) -> bool:
    return bool(document.Recomputing or document.Transacting or document.Restoring)


class _DragSteps(QtCore.QObject, Listener):
    """TechDraw moves a symbol outside any transaction, so Undo would take back whatever was done before."""

    def __init__(self, main_window: Any) -> None:
        super().__init__(main_window)
        self._is_pressed = False
        self._open: tuple[str, int] | None = None
        self.listen()
        main_window.findChild(QtWidgets.QMdiArea).subWindowActivated.connect(lambda *_: self._watch_pages())
        self._watch_pages()

    def _watch_pages(self) -> None:
        for canvas in canvases():
            canvas.viewport().installEventFilter(self)

    def eventFilter(self, _: Any, event: Any) -> bool:
        if event.type() in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonDblClick):
            self._is_pressed = self._is_pressed or event.button() == Qt.LeftButton
        elif self._is_pressed and event.type() in _ENDS_OF_A_DRAG and not event.buttons() & Qt.LeftButton:
            # Most versions only move the object as they handle the release.
            QtCore.QTimer.singleShot(0, self._finish)
        return False

    def slotBeforeChangeObject(self, obj: DocumentObject, name: str) -> None:
        if not self._is_pressed or name not in ("X", "Y") or not obj.isDerivedFrom("TechDraw::DrawView"):
            return
        document = obj.Document
        is_recorded = document.HasPendingTransaction or FreeCAD.getActiveTransaction()
        if not is_recorded and not _is_busy(document) and annotations_in(document):
            document.openTransaction(tr("Drag"))
            self._open = FreeCAD.getActiveTransaction()

    def _finish(self) -> None:
        if self._open is not None and FreeCAD.getActiveTransaction() == self._open:
            FreeCAD.closeActiveTransaction()
        self._is_pressed, self._open = False, None


class _PatientUndo(QtCore.QObject):
    """Holds back the keys for Undo and Redo until a recompute is over.

    FreeCAD's progress bar lets shortcuts through. An undo then cannot delete what it should, and leaves it on no page.
    """

    def __init__(self, main_window: Any) -> None:
        super().__init__(main_window)
        self._waiting: list[str] = []
        main_window.installEventFilter(self)

    def eventFilter(self, _: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.ShortcutOverride or not (self._waiting or _is_any_busy()):
            return False
        command = _command_for(event)
        if command is None:
            return False
        if not event.isAutoRepeat():
            if not self._waiting:
                QtCore.QTimer.singleShot(_LOOK_AGAIN, self._carry_out)
            self._waiting.append(command)
        # Accepting it claims the key, so that it is no shortcut.
        event.accept()
        return True

    def _carry_out(self) -> None:
        while self._waiting and not _is_any_busy():
            if FreeCADGui.Command.get(self._waiting[0]).isActive():
                FreeCADGui.runCommand(self._waiting[0])
            del self._waiting[0]
        if self._waiting:
            QtCore.QTimer.singleShot(_LOOK_AGAIN, self._carry_out)


def _is_any_busy() -> bool:
    return any(map(_is_busy, FreeCAD.listDocuments().values()))


def _command_for(event: Any) -> str | None:
    modifiers = event.modifiers() & ~Qt.KeypadModifier
    pressed = QtGui.QKeySequence(event.key() | as_int(modifiers))
    return next((name for name in _STEPS if pressed == QtGui.QKeySequence(_shortcut_of(name))), None)


def _shortcut_of(command: str) -> str:
    return str(FreeCADGui.Command.get(command).getShortcut())
