"""The task panel. It keeps the forms, the preview and the findings in step, and shows each error at its field."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import FreeCADGui

from ... import api, core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.rules.options import OPTIONS
from ...features.document.objects import DocumentObject, is_live
from ...features.document.parts import stock_of
from ...features.hole_feature.record import holes_by_length
from ...features.operations.drafts import FeatureDraft
from ...features.picking.clicks import Click
from ...features.picking.workpiece import Workpiece
from .. import macro
from ..widgets.clicks import ClickListener
from ..widgets.findings_list import UnfoldedFindings
from ..widgets.form_rows import FormRow, swap
from ..widgets.keys import start_typing_in
from ..widgets.messages import field_at_fault, in_panel_words
from ..widgets.qt import QtWidgets, dialog_buttons, single_shot
from ..widgets.quantity import unit_system
from ..widgets.view_overlay import ViewOverlay
from . import memory
from .assembly_rows import AssemblyRows
from .favourites import FavouritesRow
from .hole_form import HoleForm, HoleState
from .layout import PanelLayout
from .memory import HoleChoice
from .mode import Incomplete, PlacingState
from .position_form import PositionForm
from .position_state import PositionState, load_position, position_state
from .preview import Preview
from .print_up_row import PrintUpRow
from .recalled_row import RecalledRow
from .result_dock import ResultDock
from .rework_mode import ReworkMode
from .snap_display import SnapDisplay
from .steps import Steps
from .summary import Summary
from .undo_actions import UndoActions
from .watcher import PreviewWatcher

# Long enough to let the next key come first, short enough to feel immediate.
_PREVIEW_DELAY, _CHECK_DELAY = 50, 450  # ms


@dataclass(frozen=True)
class _State:
    """All that the user has set, at one step."""

    hole: HoleState
    position: PositionState
    others: dict[str, Any]  # arguments of `api.make_holes`
    is_readable: bool  # if not, a field holds text that the rest of this does not show


class HolePanel:
    """Makes new holes, or edits the feature `edited`."""

    def __init__(self, document: Any, edited: DocumentObject | None = None) -> None:
        self.document, self.edited = document, edited
        self.is_open = False
        self.error: HoleError | None = None
        self._hole: core.Hole | None = None
        self.place = PlacingState()
        self.hole_form = HoleForm(self._evaluator, edited.Figures if edited else "")
        self.positions = PositionForm(self.place, edited is not None)
        self.assembly = AssemblyRows(self.hole_form, self.place)
        self.print_up = PrintUpRow(self.hole_form)
        self.favourites = FavouritesRow(self._as_favourite, self.hole_form.load)
        self.recalled = RecalledRow(self.hole_form.reset)
        self.findings = UnfoldedFindings()
        self.summary = Summary(self.recalled, self.findings)
        self.results = ResultDock(self.summary)
        self._join_positions()
        # These two come from picks, but are decided together with the size and the end.
        self.hole_form.put_before("system", self.positions.modes["rework"].found)
        self.hole_form.put_before("thread_depth", self.rows["up_to"])
        pages = {
            tr("Hole"): [self.hole_form.main, self.favourites],
            tr("Position"): [self.positions],
            tr("Options"): [self.hole_form.more],
        }
        # FreeCAD clears `form` as it closes the panel. Were that the last reference, Python would delete it under Qt.
        self.form = self.layout = PanelLayout(pages)
        self.findings.hide()
        self._preview_timer = single_shot(self.update_preview, _PREVIEW_DELAY)
        self._check_timer = single_shot(self.update_findings, _CHECK_DELAY)
        self._focus_timer = single_shot(self._take_keyboard)
        self._reload_timer = single_shot(self._reload, _PREVIEW_DELAY)
        self._accept_timer = single_shot(self.accept, _PREVIEW_DELAY)
        self.hole_form.kinds.type_clicked.connect(lambda: start_typing_in(self.hole_form.sizes))
        self.layout.tabs.currentChanged.connect(lambda _: self._show_status())
        self.hole_form.kind_changed.connect(self._kind_changed)
        self.hole_form.end_chosen.connect(self._end_chosen)
        self.place.proposed.connect(self.hole_form.take_size)
        self.place.one_wall_suits.connect(self._end_at_first_wall)
        for name in ("steps", "far_steps"):
            self.rows[name].editor.typed_in.connect(self.layout.scroll_to)
        self.hole_form.row_appeared.connect(self.layout.scroll_to_soon)

    def _evaluator(self) -> DocumentObject | None:
        """What works out the expressions. Before a face is clicked, any object can name a spreadsheet's cell."""
        return self.edited or self.place.stock() or next(iter(self.document.Objects), None)

    def _join_positions(self) -> None:
        self.rows: dict[str, FormRow] = {**self.hole_form.rows, **self.positions.rows, **self.assembly.rows}
        self.assembly.pick_with(self.positions)
        self.positions.modes["rework"].declined.connect(lambda: self.positions.choose_mode("points"))

    @property
    def is_behind(self) -> bool:
        """Whether the preview has yet to catch up with the last edit."""
        return bool(self._preview_timer.isActive() or self._reload_timer.isActive())

    def load_feature(self) -> None:
        """Raises HoleError if the feature cannot be edited at all."""
        assert self.edited is not None
        arguments = api.hole_arguments(self.edited)
        self.place.workpiece = Workpiece(stock_of(self.edited), unit_system(), edited=self.edited)
        self._load(arguments, dict(self.edited.ExpressionEngine))

    def _reload(self) -> None:
        """The holes were changed in the property editor. The panel goes on from there."""
        self._reload_timer.stop()
        features = self.preview.features
        if len(features) == 1 and not isinstance(self.positions.mode, ReworkMode):
            with suppress(HoleError):
                self._load(api.hole_arguments(features[0]), dict(features[0].ExpressionEngine))
        self.changed()

    def _load(self, arguments: dict[str, Any], expressions: dict[str, str]) -> None:
        options = {name: value for name, value in arguments.items() if name in OPTIONS}
        self.hole_form.load(HoleChoice(arguments["kind"], arguments["size"], arguments["end"], options), expressions)
        self.positions.load(arguments, expressions)
        self.assembly.load(arguments)
        self.print_up.load(arguments)

    def show(self) -> None:
        """Open in the task view, and start previewing and listening for clicks."""
        FreeCADGui.Selection.clearSelection()
        self.is_open = True
        self._start_preview()
        self.marks = ViewOverlay(self.document)
        self._clicks = ClickListener(self.document, self._clicked)
        self.snap_display = SnapDisplay(self.document, self.place.snaps)
        FreeCADGui.Control.showDialog(self)
        self.layout.govern_ok_button()
        self.results.open_opposite(self.layout)
        self._steps = Steps(self._state, self._restore)
        self.undo_actions = UndoActions(self.document, self.layout, self._steps)
        self.hole_form.changed.connect(self.changed)
        self.place.changed.connect(self.changed)
        self.place.marks_changed.connect(self._show_status)
        # Another command, or a script, may close the task view without a word.
        self.layout.destroyed.connect(self._closed_behind_our_back)
        self.changed()
        self.update_preview()
        self._steps.start_here()
        if self.edited is not None and isinstance(self.error, Incomplete) and self.error.field in ("face", "up_to"):
            (self.positions.face_button if self.error.field == "face" else self.positions.end_button).setChecked(True)
        # Later, because FreeCAD gives the 3D view the focus as it enters edit mode.
        self._focus_timer.start()

    def _start_preview(self) -> None:
        self.preview = Preview(self.document, self.edited, tr("Edit holes") if self.edited else tr("Holes"))
        self._watcher = PreviewWatcher(
            self.preview,
            self.place,
            self._document_changed,
            self._reload_timer.start,
            self._preview_lost,
            self._document_closing,
        )

    def _preview_lost(self, is_undone: bool) -> None:
        """A macro, or a button of the user's own, reaches FreeCAD's Undo and takes the whole preview."""
        self._steps.catch_up()
        has_work = self._steps.can_undo or self._steps.can_redo
        if not (is_undone and has_work and all(map(is_live, filter(None, (self.place.stock(), self.edited))))):
            self.reject()
            return
        self._watcher.stop()
        self.preview.cancel()
        self._start_preview()
        self._steps.move(-1)
        self.changed()

    def _state(self, last: _State | None, is_typed: bool) -> _State:
        position = position_state(self.positions)
        is_readable = not any(row.problem() for row in self.rows.values() if not row.isHidden())
        if is_typed and last is not None and last.position.is_complete and not position.is_complete:
            position, is_readable = last.position, False
        others = self.assembly.arguments() | self.assembly.identities() | self.print_up.arguments()
        return _State(self.hole_form.state(), position, others, is_readable)

    def _restore(self, state: _State, present: _State) -> None:
        had_keyboard = self.layout.isAncestorOf(QtWidgets.QApplication.focusWidget())
        # First, since a change of kind proposes new sizes for the holes that are being reworked.
        self.hole_form.restore(state.hole)
        if state.position != position_state(self.positions) or not present.is_readable:
            self._renew_positions()
            load_position(self.positions, state.position)
        if self.hole_form.state() != state.hole:
            self.hole_form.restore(state.hole)
        self.assembly.load(state.others)
        self.print_up.load(state.others)
        self.place.changed.emit()
        if had_keyboard:
            self._take_keyboard()

    def _renew_positions(self) -> None:
        """A way of placing can be loaded but not emptied, so each step back starts from a new form."""
        self.place.changed.disconnect()
        former, self.positions = self.positions, PositionForm(self.place, self.edited is not None)
        self.place.changed.connect(self.changed)
        swap(former.modes["rework"].found, self.positions.modes["rework"].found)
        swap(former.rows["up_to"], self.positions.rows["up_to"])
        swap(former, self.positions)
        self._join_positions()

    def _take_keyboard(self) -> None:
        start_typing_in(self.layout.field_for_typing() or self.layout)

    def _clicked(self, click: Click) -> None:
        self._steps.end_step()
        if self.place.workpiece is None and self.hole_form.is_size_given:
            with suppress(HoleError):
                self.place.size_given = self.hole_form.clean_size()
        self.positions.clicked(click)
        self.place.size_given = ""
        # After a click on the background or in the tree, the keys are FreeCAD's, to turn the view or to rename.
        if click.element is not None:
            self._take_keyboard()

    def changed(self) -> None:
        """What is quick to work out shows at once. The solid follows when the user pauses."""
        if not self.is_open:  # fields speak up once more as they lose the focus
            return
        self._check_timer.stop()
        self._steps.note_change()
        self.recalled.say(self.hole_form.recalled())
        try:
            self._drafts()
        except HoleError as error:
            self._show(error)
        else:
            self.positions.show_state(self.hole_form.end == "face")
            # A half-typed size has disabled OK, and Enter may come before the preview. `accept` waits for that.
            self.layout.can_accept.emit(True)
        self._show_summary(is_previewed=False)
        self._preview_timer.start()

    def update_preview(self) -> None:
        """Cut the holes as the forms describe them now, or show why that cannot be done."""
        if self._reload_timer.isActive():
            self._reload()
        self._preview_timer.stop()
        if self.preview.is_working or self.document.Recomputing:
            # A progress bar has let the event loop run.
            self._preview_timer.start()
            return
        try:
            drafts = self._drafts()
            self.preview.show(self.place.part.stock, drafts)
        except HoleError as error:
            if isinstance(error, Incomplete) and error.field != "up_to":
                self.preview.clear()
                self.place.holes = []
                self._show_summary(is_previewed=False)
            self._show(error)
            self._list_findings([])
        else:
            self.place.holes = self.preview.holes()
            self._show_summary(is_previewed=True)
            self._show(None)
            self._check_timer.start()

    def update_findings(self) -> None:
        """Check the previewed holes, and list what is found."""
        self._check_timer.stop()
        found = []
        with suppress(HoleError):
            found = [(feature, api.check_holes(feature)) for feature in self.preview.features]
        self._list_findings(found)

    def close(self) -> None:
        """Let go of everything. The document's state is the caller's business."""
        self.is_open = False
        timers = self._preview_timer, self._check_timer, self._focus_timer, self._reload_timer, self._accept_timer
        for part in (*timers, self._clicks, self.snap_display, self._watcher, self._steps, self.undo_actions):
            part.stop()
        self.findings.highlight.clear()
        self.marks.remove()
        self.results.remove()
        FreeCADGui.Selection.clearSelection()

    # What FreeCAD's task view calls.

    def getStandardButtons(self) -> int:
        return dialog_buttons("Ok", "Cancel")

    def isAllowedAlterDocument(self) -> bool:
        return False

    def accept(self) -> bool:
        if self.preview.is_working or self.document.Recomputing:
            # A progress bar has let the event loop run.
            self._accept_timer.start()
            return False
        if self.is_behind:
            self.update_preview()
        if self.error is not None or self._hole is None:
            return False
        drafts = [replace(it, identities={}, screws=self.assembly.positions()) for it in self._drafts()]
        memory.remember(replace(self.hole_form.choice(), size=self.hole_form.clean_size()))
        self.close()
        try:
            self.preview.commit(self.place.part.stock, drafts)
        except HoleError as error:
            macro.show_message(self.preview.title, in_panel_words(error))
        finally:
            self._leave()
        return True

    def reject(self) -> bool:
        if self.is_open and not self.preview.is_working:
            self.close()
            self.preview.cancel()
            self._leave()
        return not self.is_open

    def _closed_behind_our_back(self, *_: Any) -> None:
        if self.is_open:
            self.close()
            self.preview.cancel()
            self._end_edit()

    def _document_closing(self) -> None:
        self.close()
        self.preview.let_go()
        FreeCADGui.Control.closeDialog()

    def _leave(self) -> None:
        FreeCADGui.Control.closeDialog()
        self._end_edit()

    def _end_edit(self) -> None:
        if self.edited is not None:
            FreeCADGui.getDocument(self.document.Name).resetEdit()

    def _drafts(self) -> list[FeatureDraft]:
        self._hole = None
        self._hole = self.hole_form.hole()
        choice = self.hole_form.choice()
        size = self.hole_form.clean_size()
        hole = {"kind": choice.kind, "size": size, "end": choice.end, **choice.options, **self.assembly.arguments()}
        hole |= self.print_up.arguments()
        expressions = {**self.hole_form.expressions(), **self.positions.expressions()}
        # Of several sizes that are reworked together, only the one on show is bound.
        unbound, identities = expressions | {"Size": ""}, self.assembly.identities()
        features = self.positions.arguments(hole)
        return [FeatureDraft(it, expressions if it["size"] == size else unbound, identities) for it in features]

    def _show_summary(self, is_previewed: bool) -> None:
        if self._hole is None:
            self.summary.show_nothing()
        else:
            on_show = self._hole.kind, self.hole_form.clean_size()
            features = [it for it in self.preview.features if (it.Kind, it.Size) == on_show]
            # Only the feature knows the tolerance that its joint gives it, and the slots that its sketch draws.
            if is_previewed and len(features) == 1:
                first, *others = holes_by_length(features[0]).items()
                self.summary.show_hole(*first, *others)
                if any(features[0].HoleTravels):
                    self.rows["slot_length"].editor.setPlaceholderText(tr("From the sketch"))
            else:
                self.summary.show_hole(self._hole, features[0].HoleCount if features else 1)
        self.favourites.follow(self.hole_form.choice())

    def _show(self, error: HoleError | None) -> None:
        self.error = error
        self.positions.show_state(self.hole_form.end == "face")
        self.assembly.show_state()
        at_fault = None if error is None or isinstance(error, Incomplete) else self._row_for(error)
        message = "" if error is None or isinstance(error, Incomplete) else in_panel_words(error)
        for row in self.rows.values():
            row.error.say(message if row is at_fault else "")
        self.summary.error.say(message)
        self.layout.flag(at_fault)
        self.layout.can_accept.emit(error is None)
        self._show_status()

    def _show_status(self) -> None:
        """One line at the top says what is being made, what to click next, or where the trouble is."""
        if not self.is_open:
            return
        error, prompt = self.error, self.positions.prompt()
        hint = self.positions.hint()
        if prompt or isinstance(error, Incomplete):
            self.layout.say("accent", prompt or str(error))
        elif error is not None:
            row = self._row_for(error)
            pointer = row and tr("See the message on the {tab} tab.").format(tab=self.layout.where_is(row))
            self.layout.say("error", pointer or in_panel_words(error), hint)
        else:
            self.layout.say("", ", ".join(map(_what_it_makes, self.preview.features)), hint)
        if self.place.workpiece is not None:
            self.marks.show(self.positions.marks() + self.assembly.marks(), self.place.part.to_world)

    def _row_for(self, error: HoleError) -> FormRow | None:
        row = self.rows.get(field_at_fault(error))
        return None if row is None or row.isHidden() else row

    def _list_findings(self, found: list[tuple[DocumentObject, list[Any]]]) -> None:
        self.findings.set_findings(None, [])
        for feature, findings in found:
            self.findings.add_findings(feature, findings)
        self.findings.setVisible(bool(self.findings.count()))
        self.findings.fit_rows()

    def _as_favourite(self) -> tuple[str, HoleChoice] | None:
        return None if self._hole is None else (core.describe(self._hole), self.hole_form.choice())

    def _kind_changed(self) -> None:
        self.place.kind = self.hole_form.kind
        if isinstance(self.positions.mode, ReworkMode) and self.place.workpiece is not None:
            self.positions.mode.propose()

    def _end_chosen(self) -> None:
        if self.hole_form.end == "face" and self.positions.up_to is None:
            self.positions.end_button.setChecked(True)

    def _end_at_first_wall(self) -> None:
        if self.hole_form.end == "through":
            self.hole_form.ends.choose("next")
            self.hole_form.ends.activated.emit(self.hole_form.ends.currentIndex())

    def _document_changed(self) -> None:
        if self.place.workpiece is not None and is_live(self.place.stock()):
            self.place.part.refresh()
        self._preview_timer.start()


def _what_it_makes(feature: DocumentObject) -> str:
    """Its round holes, and its slots of all lengths together."""
    made = holes_by_length(feature)
    shapes = {hole.is_slot: hole for hole in made}
    return ", ".join(
        core.describe(hole, sum(count for each, count in made.items() if each.is_slot == is_slot))
        for is_slot, hole in shapes.items()
    )
