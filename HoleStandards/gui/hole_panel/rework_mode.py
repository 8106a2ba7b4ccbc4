"""Holes that are already in the part, each given the size that fits it. One feature is made for each size."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from FreeCAD import Vector

from ... import api
from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.model import Hole
from ...features.operations.rework import fitted_to
from ...features.operations.tapped import tapped_faces
from ...features.picking.clicks import Pick, nearest_named, opens_at
from ...features.picking.picked_holes import finished_faces, picked_end
from ..widgets.form_rows import FormRow, button
from ..widgets.qt import Qt, QtCore, QtWidgets
from ..widgets.quantity import LENGTH, format_quantity
from ..widgets.view_overlay import Mark
from .mode import Incomplete, Mode, PlacingState

# What suits a size to one bore and keeps that hole's end, and so is not shared with the other sizes.
_FITTING = ("fit", "series", "length", "diameter", "seat_diameter", "seat_depth")
_OWN_OPTIONS = (*_FITTING, "end", "up_to", "depth", "thread_depth", "point_angle", "flat_bottom")
_MOST_ROWS_SHOWN = 4


@dataclass
class ReworkGroup:
    """Like holes of the part, and what is to be made of them."""

    existing: Hole
    references: list[str]
    size: str | None
    options: dict[str, Any]
    is_wanted: bool

    @property
    def bore(self) -> float:
        """As the holes are now."""
        return self.existing.diameter


@dataclass(frozen=True)
class ReworkState:
    """The list at one step, for Undo."""

    openings: dict[str, Vector]
    groups: list[ReworkGroup]
    current: int


class ReworkMode(Mode):
    """Lists the picked holes by size. The hole's form shows and edits the size of the current row."""

    LABEL = noop("Rework existing holes")
    HINT = noop("Click a hole to rework it, or to leave it alone again.")

    declined = QtCore.Signal()

    def __init__(self, place: PlacingState) -> None:
        super().__init__(place)
        self.groups: list[ReworkGroup] = []
        self._openings: dict[str, Vector] = {}  # by the rim or bore that stands for the hole
        self.list = QtWidgets.QListWidget()
        self.list.currentRowChanged.connect(self._show_current)
        self.list.itemChanged.connect(self._ticked)
        self.decline_button = button(
            tr("New holes"), tr("Leave these holes alone, and place new ones"), self.declined.emit
        )
        # The panel shows this above the size, which belongs to its current row.
        self.found = FormRow("", self.list, self.decline_button, tip=tr("The holes found, by size"))
        self.rows.addWidget(self.found)

    def state(self) -> ReworkState:
        """What `restore` brings back."""
        return ReworkState(dict(self._openings), [replace(it) for it in self.groups], self.list.currentRow())

    def restore(self, state: ReworkState) -> None:
        """List the holes of an earlier step. The hole's form is left as it is."""
        self._openings, self.groups = dict(state.openings), [replace(it) for it in state.groups]
        self._list_groups(None, state.current)

    def proposals(self, names: list[str]) -> list[Any]:
        """What the present kind makes of the holes at these elements; nothing if they are no holes."""
        try:
            return list(api.propose_sizes(self.place.part.stock, names, self.place.kind)) if names else []
        except HoleError:
            return []

    def worth_reworking(self, flat_faces: list[Pick], others: list[Pick]) -> list[str]:
        """The holes that a selection means: those pointed at, or a face's plain ones if the kind suits any."""
        if others:
            pointed_at = [
                picked_end(self.place.part.stock, pick) for pick in others if pick.is_face or pick.circle is not None
            ]
            return pointed_at if self.proposals(pointed_at) else []
        if self.place.size_given or not flat_faces:
            return []
        finished = finished_faces(self.place.part.stock)
        plain, is_any_suited = [], False
        for proposal in self.proposals([pick.name for pick in flat_faces]):
            for name, placed in zip(proposal.references, proposal.holes, strict=True):
                if not placed.hole.near and finished.isdisjoint(placed.faces):
                    plain.append(name)
                    is_any_suited = is_any_suited or bool(proposal.size)
        return plain if is_any_suited else []

    def enter(self) -> None:
        """Start from the holes picked before, or else from those in the picked faces."""
        self.groups = []
        self.add([*self._openings] or self.place.faces)

    def add(self, names: list[str]) -> None:
        """A flat face stands for the holes in it, but a tapped hole is taken only if it is pointed at itself."""
        count, part = len(self._openings), self.place.part
        flat = [name for name in names if name.startswith("Face") and part.face(name).is_flat]
        self._note_openings([name for name in names if name not in flat], set())
        if flat:
            self._note_openings(flat, tapped_faces(part.stock))
        if not self.groups or len(self._openings) > count:
            self.propose(keep_sizes=True)

    def _note_openings(self, names: list[str], spared_faces: set[str]) -> None:
        for proposal in self.proposals(names):
            for reference, placed in zip(proposal.references, proposal.holes, strict=True):
                is_new = not any(opens_at(placed, known) for known in self._openings.values())
                if is_new and spared_faces.isdisjoint(placed.faces):
                    self._openings[reference] = placed.position

    def propose(self, keep_sizes: bool = False) -> None:
        """Group the holes and size each group afresh. With `keep_sizes`, holes that had a size keep it."""
        earlier: dict[str, ReworkGroup] = {}
        current_bore = None
        if keep_sizes and self.groups:
            current_bore = self.groups[self.list.currentRow()].bore
            for group in self.groups:
                earlier.update(dict.fromkeys(group.references, group))
        found = self.proposals(list(self._openings))
        self._openings, self.groups = {}, []
        for proposal in found:
            for name, placed in zip(proposal.references, proposal.holes, strict=True):
                self._openings[name] = placed.position
            self.groups.append(self._group_for(proposal, earlier, is_only=len(found) == 1))
        self._list_groups(current_bore)
        self._show_current()

    def _group_for(self, proposal: api.Proposal, earlier: dict[str, ReworkGroup], is_only: bool) -> ReworkGroup:
        references, existing = list(proposal.references), proposal.holes[0].hole
        for name in references:
            if name in earlier:
                return replace(earlier[name], existing=existing, references=references)
        if is_only and self.place.size_given not in ("", proposal.size):
            ending = {name: value for name, value in proposal.options.items() if name not in _FITTING}
            return ReworkGroup(existing, references, self.place.size_given, ending, True)
        # A single size of hole was picked on purpose, even if the kind has nothing for it.
        is_wanted = proposal.size is not None or is_only
        return ReworkGroup(existing, references, proposal.size, dict(proposal.options), is_wanted)

    def _list_groups(self, current_bore: float | None, current_row: int | None = None) -> None:
        self.list.blockSignals(True)
        self.list.clear()
        as_before, wanted = [], []
        for row, group in enumerate(self.groups):
            item = QtWidgets.QListWidgetItem(self.list)
            item.setCheckState(Qt.Checked if group.is_wanted else Qt.Unchecked)
            if group.bore == current_bore:
                as_before.append(row)
            if group.is_wanted:
                wanted.append(row)
        self.list.setCurrentRow([*as_before, *wanted, 0][0] if current_row is None else current_row)
        self.list.blockSignals(False)
        self._describe()
        row_height = max(self.list.sizeHintForRow(0), self.fontMetrics().height())
        rows_shown = min(max(len(self.groups), 1), _MOST_ROWS_SHOWN)
        self.list.setFixedHeight(rows_shown * row_height + 2 * self.list.frameWidth() + 4)

    def _wanted(self) -> list[ReworkGroup]:
        return [group for group in self.groups if group.is_wanted]

    def picked(self, pick: Pick) -> None:
        """A click on a reworked hole leaves it alone again, and any other adds holes."""
        if self._openings and (placed := self.place.hole_under(pick)):
            del self._openings[nearest_named(placed, self._openings)]
            self.propose(keep_sizes=True)
        elif pick.name:
            self.add([picked_end(self.place.part.stock, pick)])

    def arguments(self, hole: dict[str, Any]) -> list[dict[str, Any]]:
        """One feature for each ticked size. The current row takes the form's size and end."""
        if not self._wanted():
            ask = tr("Tick the holes to rework.") if self.groups else tr("Click a face with holes, a rim or a bore.")
            raise Incomplete(ask, "at")
        current = self.groups[self.list.currentRow()]
        if current.is_wanted:
            current.size = hole["size"]
            current.options = {name: hole.get(name) for name in _OWN_OPTIONS}
        self._describe()
        shared = {name: value for name, value in hole.items() if name not in _OWN_OPTIONS}
        features = []
        for group in self._wanted():
            size = group.size or hole["size"]
            fitted = fitted_to(group.existing, hole["kind"], size, group.options | shared)
            features.append({"face": None, **fitted, "size": size, "at": group.references})
        return features

    def marks(self) -> list[Mark]:
        """The new size at each hole that is to be reworked."""
        return [Mark(self._openings[name], group.size or "") for group in self._wanted() for name in group.references]

    def _describe(self) -> None:
        self.list.blockSignals(True)
        for row, group in enumerate(self.groups):
            size = group.size or tr("no size fits")
            self.list.item(row).setText(f"{len(group.references)} × ⌀{format_quantity(group.bore, LENGTH)}  →  {size}")
        self.list.blockSignals(False)

    def _show_current(self) -> None:
        if self.groups and (group := self.groups[self.list.currentRow()]).size is not None:
            self.place.proposed.emit(group.size, {name: group.options.get(name) for name in _OWN_OPTIONS})

    def _ticked(self, item: Any) -> None:
        row = self.list.row(item)
        self.groups[row].is_wanted = item.checkState() == Qt.Checked
        if self.groups[row].is_wanted:
            self.list.setCurrentRow(row)
        self.place.changed.emit()
