"""What the task panels share, apart from the hole panel."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCADGui

from ...features.document.events import Listener
from ...features.document.objects import DocumentObject
from .form_rows import Combo, column
from .keys import KeyGuard
from .qt import QtWidgets, icon, single_shot


class ObjectCombo(Combo):
    """Chooses an object. It holds names, so that deleting one leaves nothing dangling."""

    def __init__(self, document: Any, nothing: str = "") -> None:
        super().__init__()
        self._document, self._nothing = document, nothing

    def offer(self, objects: Sequence[DocumentObject], chosen: DocumentObject | None = None) -> None:
        """List these objects, and select `chosen` or else keep the present choice."""
        name = chosen.Name if chosen is not None else self.currentData()
        self.fill([*([("", self._nothing)] if self._nothing else []), *((obj.Name, obj.Label) for obj in objects)])
        self.choose(name)

    @property
    def object(self) -> DocumentObject | None:
        """The chosen object; None if there is none or it has been deleted."""
        return self._document.getObject(self.currentData()) if self.currentData() else None


class TaskPanel:
    """Closes with its document, and calls `refresh` once the document has changed."""

    def __init__(self, document: Any, title: str, icon_name: str) -> None:
        self.document = document
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(icon(icon_name))
        self.rows = column(self.form, margin=4)
        self._changed = single_shot(self.refresh, parent=self.form)
        self._refresher = _Refresher(self)
        self._keys = KeyGuard(self.form, self.field_for_typing)

    def field_for_typing(self) -> Any:
        """Where text goes that is typed while no field has the keyboard."""
        return None

    def refresh(self) -> None:
        """Bring the panel up to date with the document."""
        raise NotImplementedError

    def show(self) -> None:
        """Open in the task view, and start following the document."""
        FreeCADGui.Control.showDialog(self)
        self._refresher.listen()
        self.form.destroyed.connect(self._refresher.stop_listening)
        self.refresh()

    def refresh_soon(self) -> None:
        """Refresh once the event loop runs, however often this is called before."""
        self._changed.start(0)

    def cancel_refresh(self) -> None:
        """Drop a refresh that is waiting."""
        self._changed.stop()

    def reject(self) -> bool:
        self._refresher.stop_listening()
        self.cancel_refresh()
        FreeCADGui.Control.closeDialog()
        return True

    def document_closing(self) -> None:
        """Called just before the document goes."""
        self.reject()

    def isAllowedAlterDocument(self) -> bool:
        return True


class _Refresher(Listener):
    def __init__(self, panel: TaskPanel) -> None:
        self._panel, self._name = panel, panel.document.Name

    def slotDeletedDocument(self, document: Any) -> None:
        if document.Name == self._name:
            self._panel.document_closing()

    def slotRecomputedDocument(self, document: Any) -> None:
        if document.Name == self._name:
            self._panel.refresh_soon()

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        self.slotRecomputedDocument(obj.Document)
