"""Mark Thread: declare a thread in holes that are already there."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ... import api, core
from ...core.i18n import noop, tr
from ...core.rules.options import OPTIONS
from ...core.standards.thread_bores import likely_thread
from ...features.document.objects import DocumentObject, type_of
from ...features.document.parts import HOLES, body_of, is_body_feature
from ...features.history import thread_text
from ...features.operations.holes_to_mark import holes_to_mark
from ...features.picking.clicks import Click
from ...features.picking.picked_holes import clicked_end, holes_at
from ...features.thread_mark import check_mark
from .. import macro
from ..hole_panel.clicks import selected
from ..hole_panel.messages import in_panel_words
from ..shop.highlight import Highlight
from ..shop.task import TaskPanel
from ..view_providers import ViewProvider
from ..widgets.form_rows import Combo, FormRow, Message
from ..widgets.keys import KeyboardHold, takes_text
from ..widgets.qt import QtWidgets, dialog_buttons, plain_label
from ..widgets.quantity import LENGTH, QuantityField, format_quantity
from .picked_views import selected_of

_HOW_TO_PICK = noop("Select the wall or the rim of each hole in the 3D view.")

# For each part, its picked holes by the name of one element of each.
_Picked = dict[DocumentObject, dict[str, api.PlacedHole]]


class ThreadMarkViewProvider(ViewProvider):
    """A mark in the tree. A double click edits it."""

    ICON = "MarkThread"

    def doubleClicked(self, view_object: Any) -> bool:
        if not FreeCADGui.Control.activeDialog():
            ThreadPanel(view_object.Object.Document, view_object.Object).show()
        return True

    def canDelete(self, other: DocumentObject) -> bool:
        """Spares the user a warning about a broken link: the mark passes to the stock of a deleted hole feature."""
        return type_of(other) == HOLES and not is_body_feature(other)


class ThreadPanel(TaskPanel):
    """For a new mark it follows the selection, so holes can be picked before or after it opens."""

    def __init__(self, document: Any, mark: DocumentObject | None = None) -> None:
        super().__init__(document, tr("Mark Thread"), "MarkThread")
        self._mark = "" if mark is None else mark.Name
        self._bore, self._is_typed, self._is_new_pick = 0.0, False, True
        self._clicks: dict[tuple[float, ...], Click] = {}  # by the point in the world
        self._keyboard = KeyboardHold(self.form)
        self.summary, self.error = plain_label(), Message("error")
        self.thread, self.thread_class = Combo(), QtWidgets.QLineEdit()
        self.thread.take_typing()
        self.thread_class.setPlaceholderText(tr("The usual one"))
        self.depth = QuantityField(LENGTH, lambda: document.getObject(self._mark) if self._mark else None)
        self.depth.setPlaceholderText(tr("As deep as it can go"))
        self.left_hand = QtWidgets.QCheckBox(tr("Left hand"))
        self.all_like = QtWidgets.QCheckBox(tr("All like this"))
        self.all_like.setToolTip(tr("Also mark the other holes with the same bore, end and seats that have no thread"))
        self.modelled = QtWidgets.QCheckBox(tr(OPTIONS["modelled"].label))
        self.modelled.setToolTip(tr("Cut the real thread. A hole feature then stands in the tree in the mark's place"))
        self.clearance = QuantityField(LENGTH, lambda: None)
        self.highlight = Highlight()
        self._fields = {
            "size": FormRow(
                tr("Thread"), self.thread, tip=tr("Those that suit the bore are listed; any other can be typed")
            ),
            "depth": FormRow(tr("Thread depth"), self.depth),
            "thread_class": FormRow(tr("Class"), self.thread_class),
        }
        option = OPTIONS["thread_clearance"]
        clearance_row = FormRow(tr(option.label), self.clearance, tip=tr(option.tip))
        for widget in (
            self.summary,
            self.all_like,
            *self._fields.values(),
            self.left_hand,
            self.modelled,
            clearance_row,
        ):
            self.rows.addWidget(widget)
        self.rows.addWidget(self.error)
        self._fields[option.name] = clearance_row
        clearance_row.hide()
        self.modelled.toggled.connect(clearance_row.setVisible)
        if mark is not None:
            self.all_like.hide()
            self.thread.setEditText(mark.Thread)
            self.depth.set_value(mark.Depth.Value or None, dict(mark.ExpressionEngine).get("Depth", ""))
            self.thread_class.setText(mark.ThreadClass)
            self.left_hand.setChecked(mark.LeftHand)
            self._show_class_and_hand(mark.Thread)
        self.thread.lineEdit().textEdited.connect(self._thread_typed)
        self.thread.activated.connect(lambda _: self._thread_typed(self.thread.currentText()))
        self.thread_class.textEdited.connect(lambda _: self._leave_thread_bare())
        self.left_hand.clicked.connect(lambda: self._leave_thread_bare())
        self.all_like.clicked.connect(lambda: self.refresh())
        edits = self.thread.editTextChanged, self.depth.edited, self.thread_class.textEdited, self.all_like.clicked
        for edited in (*edits, self.modelled.clicked, self.clearance.edited):
            edited.connect(lambda *_: self._clear_errors())
        FreeCADGui.Selection.addObserver(self)
        self.form.destroyed.connect(lambda *_: self._let_go())

    def show(self) -> None:
        """Open with the keyboard in the Thread field."""
        super().show()
        self._keyboard.take(self.thread)

    def field_for_typing(self) -> Any:
        """Stray keys go to the thread."""
        return self.thread

    def _thread_typed(self, text: str) -> None:
        self._is_typed = bool(text.strip())
        self._show_class_and_hand(text)

    def _show_class_and_hand(self, thread: str) -> None:
        if thread_class := thread_text.class_in(thread):
            self.thread_class.setText(thread_class)
        if (is_left := thread_text.is_left_hand(thread)) is not None:
            self.left_hand.setChecked(is_left)

    def _leave_thread_bare(self) -> None:
        """The class or the hand has been set in its own field, which now has the say."""
        text = self.thread.currentText()
        if thread_text.class_in(text) or thread_text.is_left_hand(text) is not None:
            self.thread.setEditText(core.thread(text).designation)

    def addSelection(self, *_: Any) -> None:
        self._is_new_pick = True
        self._clear_errors()
        self.refresh_soon()

    def removeSelection(self, *_: Any) -> None:
        self.refresh_soon()

    clearSelection = removeSelection

    def refresh(self) -> None:
        """Count the selected holes, and offer the threads that suit their bore."""
        if self._mark:
            mark = self.document.getObject(self._mark)
            self.summary.setText(tr("Marked holes: {count}").format(count=len(mark.Positions) if mark else 0))
            return
        picked = self._picked()
        is_new_pick, self._is_new_pick = self._is_new_pick, False
        self._show_like_holes(picked)
        holes = [placed for by_element in picked.values() for placed in by_element.values()]
        if not holes:
            self.summary.setText(tr(_HOW_TO_PICK))
            return
        bore = holes[0].hole.diameter
        text = tr("Selected holes: {count}, bore {bore}")
        self.summary.setText(text.format(count=len(holes), bore=format_quantity(bore, LENGTH)))
        if abs(bore - self._bore) > 1e-6:
            self._bore = bore
            self._offer_threads(holes[0])
        # The click has given the keyboard to the 3D view, where a digit would turn it.
        if is_new_pick:
            last = self.form.focusWidget()
            self._keyboard.take(last if takes_text(last) else self.thread)

    def _offer_threads(self, placed: api.PlacedHole) -> None:
        sizes = []
        # The thread that the bore was modelled for may be a size that no table lists.
        if likely := likely_thread(placed.hole, placed.length):
            sizes.append(core.canonical_size("tapped", likely.choices[0]))
        for kind in ("tapped", "pipe"):
            sizes += [size for size, _ in core.sizes_for_bore(kind, placed.hole.diameter)]
        typed = self.thread.currentText()
        self.thread.fill((size, size) for size in dict.fromkeys(sizes))
        if self._is_typed:
            self.thread.setEditText(typed)

    def _show_like_holes(self, picked: _Picked) -> None:
        """Say how many holes "All like this" comes to, and light them while it is ticked."""
        self.highlight.clear()
        count = 0
        for part, by_element in picked.items():
            try:
                holes = holes_to_mark(part, list(by_element), all_like=True)
            except core.HoleError:  # OK will say what is wrong with the pick
                continue
            count += len(holes)
            if self.all_like.isChecked():
                self.highlight.add_holes(part, holes)
        self.all_like.setText(tr("All like this ({count})").format(count=count) if count else tr("All like this"))

    def _picked(self) -> _Picked:
        """A body's tip stands for the body."""
        picked = {}
        # A click keeps its first line of sight, since the view may be turned for the next.
        now = {tuple(click.point): click for click in selected(self.document) if click.point is not None}
        self._clicks = {point: self._clicks.get(point, click) for point, click in now.items()}
        for pick in FreeCADGui.Selection.getSelectionEx(self.document.Name):
            part = pick.Object
            if part.TypeId.startswith("TechDraw::"):
                continue
            by_element = holes_at(part, self._elements_of(pick))
            if by_element:
                body = body_of(part)
                picked[body if body is not None and body.Tip == part else part] = by_element
        return picked

    def _elements_of(self, pick: Any) -> list[str]:
        """A click on a bore names the end that was clicked."""
        names, points = list(pick.SubElementNames), pick.PickedPoints
        for index, point in enumerate(points if len(points) == len(names) else ()):
            if (click := self._clicks.get(tuple(point))) is not None:
                names[index] = clicked_end(click, names[index])
        return names

    def getStandardButtons(self) -> int:
        return dialog_buttons("Ok", "Cancel")

    def _clear_errors(self) -> None:
        """They were about what has just been changed."""
        for message in (self.error, *(row.error for row in self._fields.values())):
            message.say("")

    def accept(self) -> bool:
        self._clear_errors()
        try:
            if self.depth.problem:
                raise core.HoleError(self.depth.problem, "depth")
            if self.depth.value is not None and self.depth.value <= 0:
                raise core.HoleError(tr("Give a depth above zero, or leave it empty."), "depth")
            if self.modelled.isChecked() and self.clearance.problem:
                raise core.HoleError(self.clearance.problem, "thread_clearance")
            with macro.transaction(tr("Mark Thread"), self.document):
                (self._edit if self._mark else self._make)()
        except core.HoleError as error:
            row = self._fields.get("size" if error.field == "thread" else error.field or "")
            (self.error if row is None else row.error).say(in_panel_words(error))
            return False
        FreeCADGui.Selection.clearSelection()
        return self.reject()

    def reject(self) -> bool:
        self._let_go()
        return super().reject()

    def _let_go(self) -> None:
        FreeCADGui.Selection.removeObserver(self)
        self.highlight.clear()

    def _make(self) -> None:
        picked = self._picked()
        if not picked:
            raise core.HoleError(tr(_HOW_TO_PICK))
        options = {
            "depth": self.depth.value,
            "thread_class": self.thread_class.text().strip() or None,
            "left_hand": self.left_hand.isChecked() or None,
            "all_like": self.all_like.isChecked() or None,
        }
        if self.modelled.isChecked():
            options |= {"modelled": True, "thread_clearance": self.clearance.value}
        chosen = {name: value for name, value in options.items() if value is not None}
        for part, by_element in picked.items():
            macro.call("mark_thread", part, list(by_element), self.thread.currentText(), **chosen)

    def _edit(self) -> None:
        mark, thread_class = self.document.getObject(self._mark), self.thread_class.text().strip()
        if mark is None:
            return
        macro.assign(mark, "Thread", core.thread(self.thread.currentText(), thread_class or None).designation)
        if self.depth.expression != dict(mark.ExpressionEngine).get("Depth", ""):
            try:
                macro.call_method(mark, "setExpression", "Depth", self.depth.expression or None)
            except RuntimeError:
                raise core.HoleError(tr("That expression depends on this mark."), "depth") from None
        macro.assign(mark, "Depth", self.depth.value or 0.0)
        macro.assign(mark, "ThreadClass", thread_class)
        macro.assign(mark, "LeftHand", self.left_hand.isChecked())
        check_mark(mark)
        if self.modelled.isChecked():
            macro.call("model_thread", mark, self.clearance.value)


def open_panel() -> None:
    """The Mark Thread command: edits a selected mark, or makes a new one."""
    document = FreeCAD.ActiveDocument
    ThreadPanel(document, next(iter(selected_of(document, "ThreadMark")), None)).show()
