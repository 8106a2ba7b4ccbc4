"""Hole Drawing: a part, a few choices, the threads that it may have, and one OK."""

from __future__ import annotations

from functools import partial

import FreeCAD
import FreeCADGui

from ... import api
from ...core.errors import HoleError
from ...core.i18n import tr
from ...drawing.compose.make import checked_part
from ...drawing.page.sheet_set import notes_of, part_views_on, parts_in, sheets_of
from ...drawing.view.navigation import PAGE
from ...features.document.objects import DocumentObject, is_live
from ...features.document.parts import whole_part
from ...features.document.progress import progress
from .. import macro
from ..widgets.form_rows import FormRow, Message
from ..widgets.keys import KeyboardHold
from ..widgets.qt import QtCore, dialog_buttons
from ..widgets.task import ObjectCombo, TaskPanel
from .check_panel import DrawingCheckPanel
from .drawing_choices import DrawingChoices
from .notice import irregular_holes, tell, wait_cursor
from .origin_picker import OriginPicker
from .picked_part import end_results, picked_part
from .thread_suggestions import SuggestionList, mark_recorded

# A page takes its room a moment after it opens, and so does a panel.
_SETTLING = 250  # ms


class DrawingPanel(TaskPanel):
    """It changes nothing until it is accepted."""

    def __init__(self, part: DocumentObject) -> None:
        super().__init__(part.Document, tr("Hole Drawing"), "HoleDrawing")
        self.part = ObjectCombo(self.document)
        self.part.offer([part], part)
        self.drawn_already, self.problem = Message("caution"), Message("error")
        self.choices = DrawingChoices()
        self.origin = OriginPicker(self.document)
        self.threads = SuggestionList(self.form)
        # The threads come first, since they need a decision, and a low task view hides the last rows.
        rows = (self.drawn_already, self.problem, self.threads, self.choices, self.origin)
        for widget in (FormRow(tr("Part"), self.part), *rows):
            self.rows.addWidget(widget)
        self.part.activated.connect(lambda _: self.refresh())
        self._keyboard = KeyboardHold(self.form)
        self.origin.picked.connect(self._take_the_keyboard)

    def getStandardButtons(self) -> int:
        return dialog_buttons("Ok", "Cancel")

    def show(self) -> None:
        """With the keyboard, so that Enter accepts."""
        super().show()
        self._take_the_keyboard()

    def _take_the_keyboard(self) -> None:
        self._keyboard.take(self.choices.combos["style"])

    def refresh(self) -> None:
        """Offer the document's parts again, and look at the chosen one."""
        self.part.offer(list(dict.fromkeys([*filter(None, [self.part.object]), *end_results(self.document.Objects)])))
        with wait_cursor():
            part = self._drawable_part()
            self.origin.show_for(part)
            self.threads.show_for(part)
        self.drawn_already.say(_drawn_already(part) if part is not None else "")

    def accept(self) -> bool:
        """A refusal takes all back, and leaves the panel open."""
        if (part := self._drawable_part()) is None:
            return False
        arguments = self.choices.arguments() | ({} if self.origin.point is None else {"origin": self.origin.point})
        try:
            with wait_cursor(), progress(tr("Drawing the holes"), is_long=True):
                with macro.transaction(tr("Hole Drawing"), self.document):
                    mark_recorded(part, self.threads.ticked())
                    pages = macro.call("make_drawing", part, **arguments)
                has_findings = bool(api.check_drawing(pages[0]))
        except HoleError as error:
            self.cancel_refresh()
            self.problem.say(str(error))
            return False
        self.choices.remember()
        self.reject()
        QtCore.QTimer.singleShot(0, partial(_present, pages[0], has_findings))
        return True

    def reject(self) -> bool:
        self.origin.stop()
        return super().reject()

    def _drawable_part(self) -> DocumentObject | None:
        """If the chosen one will not do, the panel says why."""
        try:
            if self.part.object is None:
                raise HoleError(tr("No solid is selected or on show. Select a body or an imported solid."))
            part = checked_part(self.part.object)
        except HoleError as error:
            self.problem.say(str(error))
            return None
        self.problem.say("")
        return part


def _drawn_already(part: DocumentObject) -> str:
    name = whole_part(part).FullName
    for page in part.Document.findObjects(PAGE):
        if notes_of(page) is not None and any(name in parts_in(view) for view in part_views_on([page])):
            text = tr("It has a drawing already: {page}. OK makes another. Update Drawing brings that one up to date.")
            return text.format(page=sheets_of(page)[0].Label)
    return ""


def _present(page: DocumentObject, has_findings: bool) -> None:
    if not is_live(page):
        return
    FreeCADGui.Selection.clearSelection()
    # A double click would also leave our workbench for TechDraw. A page that is open already stays behind.
    page.ViewObject.hide()
    page.ViewObject.show()
    if irregular := irregular_holes(part_views_on(sheets_of(page))):
        tell("\n".join(irregular))
    if has_findings and not FreeCADGui.Control.activeDialog():
        DrawingCheckPanel(page).show()
    QtCore.QTimer.singleShot(_SETTLING, lambda: is_live(page) and FreeCADGui.SendMsgToActiveView("ViewFit"))


def open_panel() -> None:
    """The Hole Drawing command. A part that cannot be drawn is refused before the panel opens."""
    with macro.action(tr("Hole Drawing"), None):
        with wait_cursor():
            part = checked_part(picked_part(FreeCAD.ActiveDocument))
        FreeCADGui.Selection.clearSelection()
        DrawingPanel(part).show()
