"""What the ways of placing that list their holes in a table share."""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector

from ...core.i18n import tr
from ...features.picking.clicks import Pick, point_for
from ...geometry.placed import PlacedHole
from ..widgets.form_rows import FormRow, button, side_by_side
from ..widgets.length_table import LengthTable
from ..widgets.view_overlay import Mark
from .mode import Mode, PlacingState


class TableMode(Mode):
    """A row for each hole, which clicks and typing fill."""

    SNAPS = True

    def __init__(self, place: PlacingState, columns: dict[str, str], *more_buttons: Any) -> None:
        super().__init__(place)
        self.table = LengthTable(columns, place.stock, self._remove_rows)
        self._typed_rows: set[int] = set()
        self.table.lengths.typed.connect(self._row_typed)
        self.table.edited.connect(place.changed)
        self.add_button = button(tr("Add"), tr("Add a hole and type its position"), self._add_row)
        self.remove_button = button(tr("Remove"), tr("Remove the selected holes"), self.table.remove_selected)
        buttons = side_by_side(self.add_button, self.remove_button, *more_buttons)
        self._buttons = buttons.layout()
        self._buttons.addStretch()
        self.table_row = FormRow("", self.table, tip=tr("Positions"))
        self.rows.addWidget(self.table_row)
        self.rows.addWidget(buttons)

    def positions(self) -> list[Vector]:
        """Where each row comes to, in the coordinates of the stock's shape."""
        raise NotImplementedError

    def add(self, point: Vector) -> None:
        """Append a row for a point, and make it current."""
        raise NotImplementedError

    def keep(self, indices: list[int], current: int) -> None:
        """Keep only these rows."""
        cells = self.table.cells
        self.table.show_rows([cells[index] for index in indices], current, indices)

    def append_row(self, figures: list[float]) -> None:
        """Add a row, and make it current."""
        cells = self.table.cells
        self.table.show_rows([*cells, figures], len(cells), list(range(len(cells))))

    def figures(self) -> list[list[float]]:
        """The rows, with the value that each expression has now."""
        self.table.lengths.work_out()
        return self.table.lengths.rows

    def row_of(self, placed: PlacedHole) -> int:
        """The row that has placed a previewed hole."""
        return point_for(placed, self.positions())

    def remove(self, indices: list[int]) -> None:
        """Take out these rows."""
        gone = set(indices)
        kept = [index for index in range(self.table.lengths.rowCount()) if index not in gone]
        self._typed_rows = {new for new, old in enumerate(kept) if old in self._typed_rows}
        self.has_typing = bool(self._typed_rows)
        self.keep(kept, min(gone, default=0))

    def _row_typed(self, row: int) -> None:
        self._typed_rows.add(row)
        self.has_typing = True

    def _all_typed(self) -> None:
        self._typed_rows, self.has_typing = set(range(self.table.lengths.rowCount())), True

    def marks(self) -> list[Mark]:
        """The number of each row, at its hole."""
        return [Mark(point, str(number)) for number, point in enumerate(self.positions(), 1)]

    def removes_hole(self, pick: Pick) -> bool:
        """Remove the hole that was clicked, if one was. One that was typed into place is only shown in the table."""
        placed = self.place.hole_under(pick)
        if placed is None or not self.positions():
            return False
        row = self.row_of(placed)
        if row in self._typed_rows or any(isinstance(cell, str) for cell in self.table.cells[row]):
            self.table.setCurrentIndex(self.table.lengths.index(row, 0))
        else:
            self.remove([row])
        return True

    def _remove_rows(self, indices: list[int]) -> None:
        self.remove(indices)
        self.place.changed.emit()

    def next_point(self) -> Vector:
        """Where Add puts a hole: beside the last, where it can be seen until it is typed into place."""
        place, points = self.place, self.positions()
        if not points:
            return place.part.face(place.faces[0]).centre()
        return place.part.beside(points[-1], place.faces, place.hole())

    def _add_row(self) -> None:
        if not self.place.faces:
            return
        self.add(self.next_point())
        self.place.changed.emit()
        self.table.setFocus()
        if self.table.currentIndex().isValid():
            self.table.edit(self.table.currentIndex())
