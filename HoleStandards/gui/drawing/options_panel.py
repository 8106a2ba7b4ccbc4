"""Callout Options: how the selected callouts are worded. The page shows each change at once."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...core.i18n import noop, tr
from ...drawing.callout_options import DEFAULT, OVERRIDES
from ...drawing.types import CALLOUT, HOLE_TABLE
from ...drawing.view.navigation import page_of
from ...features.document.objects import DocumentObject, type_of
from .. import macro
from ..trial import Trial
from ..widgets.form_rows import Combo, FormRow, Message
from ..widgets.qt import QtWidgets, dialog_buttons
from ..widgets.quantity import LENGTH, QuantityField
from ..widgets.task import TaskPanel
from .picked_views import current_page, selected_of

_MOST_DATUMS = 3
_YES_OR_NO = (("Yes", noop("Yes")), ("No", noop("No")))


class OptionsPanel(TaskPanel):
    """Edits are tried out on the page. OK takes them back and makes them again, recorded."""

    def __init__(
        self, document: Any, title: str, icon_name: str, objects: list[DocumentObject], trial: Trial | None = None
    ) -> None:
        super().__init__(document, title, icon_name)
        self.title, self.names = title, [obj.Name for obj in objects]
        self.changes: dict[str, Any] = {}
        self.editors: dict[str, Any] = {}
        self.error = Message("error")
        self.add_rows(objects[0])
        self.rows.addWidget(self.error)
        self.trial = trial or Trial(document, title)
        self._is_trying = True
        # Another command, or a script, may close the task view without a word.
        self.form.destroyed.connect(lambda *_: self._give_up())

    @property
    def objects(self) -> list[DocumentObject]:
        """The annotations being edited, without any that have been deleted."""
        return [obj for name in self.names if (obj := self.document.getObject(name)) is not None]

    def add_rows(self, first: DocumentObject, layout: Any = None) -> None:
        """Add the editors, showing the values of `first`."""
        layout = layout or self.rows
        for name, setting in OVERRIDES.items():
            choices = {value: tr(label) for value, label in setting.choices or _YES_OR_NO}
            preferred = choices[{True: "Yes", False: "No"}.get(setting.get(), setting.get())]
            combo = self.editors[name] = Combo([(DEFAULT, tr("Default ({0})").format(preferred)), *choices.items()])
            combo.choose(getattr(first, name))
            combo.activated.connect(lambda _, name=name: self.change(name, self.editors[name].currentData()))
            layout.addWidget(FormRow(tr(setting.label), combo, tip=tr(setting.tip)))
        layout.addWidget(self._length_row(first, "TextHeight", tr("Text height"), tr("Automatic")))
        layout.addWidget(self._length_row(first, "PositionTolerance", tr("Position tolerance"), tr("The hole's own")))
        datums = self.editors["Datums"] = [QtWidgets.QLineEdit() for _ in range(_MOST_DATUMS)]
        for field, datum in zip(datums, first.Datums, strict=False):
            field.setText(datum)
        for field in datums:
            field.textEdited.connect(lambda _: self.change("Datums", [each.text() for each in datums if each.text()]))
        layout.addWidget(FormRow(tr("Datums"), *datums, tip=tr("They show in the frame of a position tolerance")))
        note = self.editors["Note"] = QtWidgets.QLineEdit(first.Note)
        note.textEdited.connect(lambda text: self.change("Note", text))
        layout.addWidget(FormRow(tr("Note"), note))

    def _length_row(self, first: DocumentObject, name: str, label: str, when_empty: str) -> Any:
        field = self.editors[name] = QuantityField(LENGTH)
        field.setPlaceholderText(when_empty)
        field.set_value(getattr(first, name).Value or None)
        row = FormRow(label, field)

        def read() -> None:
            if not field.problem and (field.value or 0) < 0:
                field.problem = tr("This cannot be negative.")
            row.error.say(field.problem)
            if not field.problem:
                self.change(name, field.value or 0.0)

        field.edited.connect(read)
        return row

    def change(self, name: str, value: Any) -> None:
        """Try a property's new value on the page."""
        self.changes[name] = value
        with self.trial.working():
            for obj in self.objects:
                setattr(obj, name, value)
            self.document.recompute()

    def refresh(self) -> None:
        """Close once nothing is left to edit."""
        if not self.objects:
            self.reject()

    def getStandardButtons(self) -> int:
        return dialog_buttons("Ok", "Cancel")

    def accept(self) -> bool:
        if self.trial.is_working or any(row.problem() for row in self.form.findChildren(FormRow)):
            return False
        self.take_back()
        with macro.action(self.title, self.document):
            self.carry_out()
        self.trial.stop()
        return super().reject()

    def reject(self) -> bool:
        if self.trial.is_working:
            return False
        self._give_up()
        return super().reject()

    def document_closing(self) -> None:
        """Close without undoing, which is no longer safe."""
        self._is_trying = False
        self.trial.stop()
        super().reject()

    def _give_up(self) -> None:
        if self._is_trying:
            self.take_back()
            self.trial.stop()

    def carry_out(self) -> None:
        """Make the changes for good, as recorded assignments."""
        for obj in self.objects:
            for name, value in self.changes.items():
                macro.assign(obj, name, value)

    def take_back(self) -> None:
        """End the trial, and leave the page as it was."""
        self._is_trying = False
        self.trial.take_back()


def edit(annotations: list[DocumentObject]) -> None:
    """Open the panel on these callouts or tables."""
    OptionsPanel(annotations[0].Document, tr("Callout Options"), "CalloutOptions", annotations).show()


def open_panel() -> None:
    """For the selected callouts and tables, or else for all the callouts of the page."""
    document, title = FreeCAD.ActiveDocument, tr("Callout Options")
    with macro.action(title, None):
        objects = selected_of(document, CALLOUT, HOLE_TABLE)
        if not objects:
            page = current_page(document)
            objects = [obj for obj in document.Objects if type_of(obj) == CALLOUT and page_of(obj) == page]
        if objects:
            edit(objects)
        else:
            macro.show_message(title, tr("Select a callout. The Hole Callout command makes them."))
