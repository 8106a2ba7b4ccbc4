"""Radial holes in a shaft or a bore, placed by angle and height."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from FreeCAD import Vector

from ... import api
from ...core.i18n import noop, tr
from ...features.picking.clicks import Pick, nearest_named
from ...features.picking.snaps import Snap
from ...geometry.placed import PlacedHole
from ..widgets.form_rows import FormRow
from ..widgets.quantity import ANGLE, COUNT, LENGTH, QuantityField
from ..widgets.view_overlay import Mark
from .mode import Incomplete, PlacingState, required
from .table_mode import TableMode

_NEW_ROW_TURN = 90  # degrees from the last one


class CylinderMode(TableMode):
    """A hole, or a ring of them, at each angle and height on one cylindrical face."""

    LABEL = noop("Angle and height on a cylinder")
    HINT = noop("Click the cylinder to add a hole, or a hole to remove it.")

    def __init__(self, place: PlacingState) -> None:
        super().__init__(place, {tr("Angle"): ANGLE, tr("Height"): LENGTH})
        prompt = tr("Click the round edge to measure heights from.")
        self.edge_button = self.picker(tr("Pick edge"), prompt, self._take_edge)
        self._buttons.insertWidget(2, self.edge_button)
        self.edge: str | None = None
        self.count = self.quantity(COUNT, 1)
        self.count.edited.connect(self._count_typed)
        self._was_ring = False
        tip = tr("How many evenly spaced holes each row gives, from its angle on")
        self.rows.addWidget(FormRow(tr("Holes in a ring"), self.count, tip=tip))

    def at(self) -> Any:
        """The angles and heights. Raises Incomplete until there is a hole on a cylinder."""
        if not self._has_face() or not self.table.cells:
            raise Incomplete(tr("Click a shaft or a bore to add a hole."), "at")
        return api.OnCylinder([tuple(cells) for cells in self.table.cells], required(self.count), self.edge)

    def load(self, at: Any) -> None:
        """Show a feature's angles and heights, which count as typed."""
        self.edge, self._was_ring = at.edge, at.count > 1
        self.count.set_value(at.count)
        self.table.show_rows(at.positions, 0)
        self._all_typed()

    def expression_fields(self) -> dict[str, QuantityField]:
        """The cells' expressions are part of `at`."""
        return {"RingCount": self.count}

    def hint(self) -> str:
        """Once a row is typed, a click no longer removes it."""
        if self._typed_rows:
            return tr("Click the cylinder to add a hole. Remove takes out a typed one.")
        return super().hint()

    def enter(self) -> None:
        """Start from the last mode's holes on a cylinder, or from one hole."""
        place = self.place
        face = next(filter(place.part.is_cylinder, place.faces), None)
        if face is None:
            self.remove(list(range(len(self.table.cells))))
        elif not self.table.cells or not self._has_face() or (self.edge and not place.part.goes_round(self.edge, face)):
            seen = [point for point in place.movable_points() if place.part.lies_on(point, face)]
            self._start(face, seen or [place.first_point()])

    def foresee(self, pick: Pick) -> Snap | None:
        """The first hole can go on any cylinder, and the others on the same one."""
        part = self.place.part
        if not part.is_cylinder(pick.name):
            return None
        if not self.positions():
            return part.first_snap(pick)
        if self.place.hole_under(pick) or not self.continues_on(pick.name):
            return None
        # An imported cylinder is often two faces.
        on_own_face = replace(pick, name=self.place.faces[0], point=pick.point or part.face(pick.name).centre())
        return part.snap(on_own_face, self.positions(), [self.edge] if self.edge else [])

    def continues_on(self, face: str) -> bool:
        """Whether a face is part of the cylinder that the holes are on."""
        part = self.place.part
        if not self._has_face() or not part.is_cylinder(face):
            return False
        return bool(self._rulers().holds(part.to_own.multVec(part.face(face).centre())))

    def picked(self, pick: Pick) -> None:
        """A round edge is measured from, a hole is removed, and a spot on the cylinder is added."""
        if self.removes_hole(pick) or (not self.has_typing and self._take_edge(pick)):
            return
        if (snap := self.foresee(pick)) and self.positions():
            self.add(snap.point)
        elif snap:
            self._start(snap.face, [snap.point], pick.point)

    def move_to(self, face: str) -> None:
        """The angles and heights stay, and are measured on the new cylinder from its nearer end."""
        part, points = self.place.part, self.positions()
        super().move_to(face)
        if part.is_cylinder(face):
            self.edge = part.cylinder_end_near(face, points[0] if points else part.face(face).centre())

    def positions(self) -> list[Vector]:
        """The first hole of each ring."""
        if not self._has_face():
            return []
        rulers = self._rulers()
        return [self.place.part.from_own.multVec(rulers.point_at(*row)) for row in self.figures()]

    def add(self, point: Vector) -> None:
        """Append a row with the angle and the height of a point."""
        if self._has_face():
            self.append_row(self._measured(point))

    def row_of(self, placed: PlacedHole) -> int:
        """Any hole of a ring stands for its row."""
        rulers, count, to_shape = self._rulers(), int(self.count.value or 1), self.place.part.from_own.multVec
        turns = [360 * index / count for index in range(count)]
        points = [to_shape(rulers.point_at(angle + turn, height)) for angle, height in self.figures() for turn in turns]
        return nearest_named(placed, dict(enumerate(points))) // count

    def marks(self) -> list[Mark]:
        """The edge that heights start at, with the zero of the angles on it, and the rows' numbers."""
        if not self.positions():
            return []
        part = self.place.part
        zero = part.from_own.multVec(self._rulers().point_at(0, 0))
        return [Mark(zero, "0°", part.line_of(self.edge)[1] if self.edge else ()), *super().marks()]

    def next_point(self) -> Vector:
        """Halfway to the next hole of a ring, or a quarter turn from a single one."""
        if not self.positions():
            return super().next_point()
        angle, height = self.figures()[-1]
        count = self.count.value or 1
        turn = _NEW_ROW_TURN if count == 1 else 180 / count
        return self.place.part.from_own.multVec(self._rulers().point_at(angle + turn, height))

    def _has_face(self) -> bool:
        faces = self.place.faces
        return len(faces) == 1 and self.place.part.is_cylinder(faces[0])

    def _rulers(self) -> Any:
        return self.place.part.cylinder(self.place.faces[0], self.edge)

    def _measured(self, point: Vector) -> list[float]:
        angle, height = self._rulers().place_of(self.place.part.to_own.multVec(point))
        return [round(angle, 7) % 360, round(height, 7)]

    def _start(self, face: str, points: list[Vector], clicked: Vector | None = None) -> None:
        self.place.faces, self.edge = [face], self.place.part.cylinder_end_near(face, clicked or points[0])
        self.table.show_rows([self._measured(point) for point in points], 0)

    def _take_edge(self, pick: Pick) -> bool:
        """The holes stay where they are, but for those whose height is an expression."""
        if not self._has_face() or not self.place.part.goes_round(pick.name, self.place.faces[0]):
            return False
        rows, points = self.table.cells, self.positions()
        self.edge = pick.name
        for cells, point in zip(rows, points, strict=True):
            if not isinstance(cells[1], str):
                cells[1] = self._measured(point)[1]
        self.table.show_rows(rows, 0)
        return True

    def _count_typed(self) -> None:
        """Drilled through all, each hole of a ring in a tube would make a second one in the far wall."""
        was_ring, self._was_ring = self._was_ring, (self.count.value or 1) > 1
        if self._was_ring and not was_ring and self.positions() and self._rulers().is_tube(self.figures()[0][1]):
            self.place.one_wall_suits.emit()
