"""Holes placed one by one, by clicks and typed coordinates."""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector

from ... import api
from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...features.picking.clicks import Pick
from ...features.picking.first_patterns import is_round
from ...features.picking.snaps import Snap
from ..widgets.form_rows import button
from ..widgets.qt import QtCore, QtWidgets
from ..widgets.quantity import LENGTH, unit_system
from .mode import Incomplete, PlacingState
from .table_mode import TableMode


class PointsMode(TableMode):
    """A hole at each point of a table, which clicks, typing or a file fill."""

    circle_wanted = QtCore.Signal()

    LABEL = noop("Clicks and coordinates")
    HINT = noop("Click a face to add a hole, or a hole to remove it.")

    def __init__(self, place: PlacingState) -> None:
        import_button = button(tr("Import…"), tr("Read X and Y from a CSV file"), lambda: self.ask_for_file())
        tip = tr("Make a circle of holes about the centre of this round face")
        circle_button = button(tr("Bolt circle"), tip, lambda: self.circle_wanted.emit())
        super().__init__(place, dict.fromkeys("XYZ", LENGTH), import_button, circle_button)
        self.import_button, self.circle_button = import_button, circle_button
        self.points: list[Vector] = []
        self.table.lengths.typed.connect(self._typed)
        place.changed.connect(self._forget_file_error)

    def positions(self) -> list[Vector]:
        """The points as they were clicked or typed, in the coordinates of the stock's shape."""
        self.figures()
        for row, _ in self.table.lengths.expressions:
            self._typed(row)
        return self.points

    def at(self) -> Any:
        """The points. Raises Incomplete while there is none."""
        if not self.points:
            raise Incomplete(tr("Click a face to add a hole."), "at")
        if self.table.lengths.expressions:
            return api.Coordinates([tuple(cells) for cells in self.table.cells])
        return [tuple(point) for point in self.points]

    def show_state(self) -> None:
        """A round face is offered a bolt circle."""
        place = self.place
        is_one_face = place.workpiece is not None and len(place.faces) == 1
        self.circle_button.setVisible(is_one_face and is_round(place.part, place.faces[0]))

    def foresee(self, pick: Pick) -> Snap | None:
        """A new hole lines up with the others."""
        return None if self.points and self.place.hole_under(pick) else self.place.part.snap(pick, self.positions())

    def hint(self) -> str:
        """Once a row is typed, a click no longer removes it."""
        return tr("Click a face to add a hole. Remove takes out a typed one.") if self.has_typing else super().hint()

    def load(self, at: Any) -> None:
        """Fill the table with a feature's points."""
        if isinstance(at, api.Coordinates):
            self.table.show_rows(at.points)
            self.points = [self.place.part.from_own.multVec(Vector(*row)) for row in self.figures()]
        else:
            self._show([Vector(point) for point in at])

    def enter(self) -> None:
        """Start from the holes of the last mode, or from one hole."""
        place = self.place
        if not self.points and place.faces:
            seen = place.movable_points()
            self._show(seen or [place.first_point()])

    def picked(self, pick: Pick) -> None:
        """A click on a hole removes it, and one on a face adds a hole there."""
        if not self.removes_hole(pick) and (snap := self.foresee(pick)):
            known = self.place.faces if self.points else []
            self.place.faces = list(dict.fromkeys([*known, snap.face]))
            self.add(snap.point)

    def move_to(self, face: str) -> None:
        """Drop each point onto the new face."""
        super().move_to(face)
        points = [self.place.part.face(face).nearest(point) for point in self.positions()]
        self._show(points, None, list(range(len(points))))

    def add(self, point: Vector) -> None:
        """Append a row for a point, and make it current."""
        self._show([*self.points, point], len(self.points), list(range(len(self.points))))

    def keep(self, indices: list[int], current: int) -> None:
        """Keep only these rows, and the faces that they lie on."""
        place = self.place
        self._show([self.points[index] for index in indices], current, indices)
        if self.points and len(place.faces) > 1:
            used = {place.part.nearest_face(place.faces, point) for point in self.points}
            place.faces = [face for face in place.faces if face in used]

    def ask_for_file(self) -> None:
        """Open the file dialog for `import_file`, without blocking."""
        dialog = QtWidgets.QFileDialog(self, tr("Import Hole Positions"))
        dialog.setNameFilters([tr("Tables (*.csv *.txt *.tsv)"), tr("All files (*)")])
        dialog.setFileMode(QtWidgets.QFileDialog.ExistingFile)
        dialog.fileSelected.connect(self.import_file)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def import_file(self, path: str) -> None:
        """The file's positions replace the table's, on the face that was clicked last."""
        place = self.place
        try:
            place.face_argument()
            origin = place.part.from_own.Base
            points = api.read_positions(path, place.part.stock, place.faces[-1], origin, unit_system())
        except HoleError as error:
            self.table_row.error.say(str(error))
            return
        place.faces = place.faces[-1:]
        self._show(points)
        self._all_typed()
        place.changed.emit()

    def _forget_file_error(self) -> None:
        self.table_row.error.say("")

    def _show(self, points: list[Vector], current: int | None = None, former: list[int] | None = None) -> None:
        """The rows that stay, which `former` lists, keep their expressions."""
        rows: list[list[Any]] = [list(self.place.part.to_own.multVec(point)) for point in points]
        cells = self.table.cells
        for row, old in zip(rows, former or (), strict=False):
            row[:] = [cell if isinstance(cell, str) else value for cell, value in zip(cells[old], row, strict=True)]
        self.points = points
        self.table.show_rows(rows, current, former)

    def _typed(self, row: int) -> None:
        self.points[row] = self.place.part.from_own.multVec(Vector(*self.table.lengths.rows[row]))
