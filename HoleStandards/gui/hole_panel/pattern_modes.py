"""Holes in a grid or on a bolt circle."""

from __future__ import annotations

from typing import Any, ClassVar

from FreeCAD import Vector

from ... import api
from ...core.i18n import noop, tr
from ...features.picking.clicks import Pick
from ...features.picking.first_patterns import circle_diameter, grid_pitches, middle_of
from ...features.picking.snaps import Snap
from ..widgets.form_rows import FormRow, side_by_side
from ..widgets.quantity import ANGLE, COUNT, LENGTH, QuantityField, unit_system
from ..widgets.view_overlay import Mark
from .mode import Mode, PlacingState, VectorFields, required


class _PatternMode(Mode):
    LAYOUT: ClassVar[Any]
    SNAPS = True

    def __init__(self, place: PlacingState, origin_label: str) -> None:
        super().__init__(place)
        self.origin = VectorFields(place, LENGTH)
        self.angle = self.quantity(ANGLE, 0.0)
        # In the order of the layout's own fields, between its origin and its angle.
        self.fields: dict[str, QuantityField] = {}
        self.origin_button = self.picker(tr("Pick"), tr(self.HINT), self._start_at)
        tip = tr("X, Y and Z in the part's own coordinates")
        self.rows.addWidget(FormRow(origin_label, self.origin, self.origin_button, tip=tip))
        # The figures that were filled in to suit the face. They are fitted afresh until the user changes them.
        self._fitted: dict[QuantityField, float] = {}

    def at(self) -> Any:
        return self.LAYOUT(tuple(self.origin.get()), *map(required, self.fields.values()), required(self.angle))

    def load(self, at: Any) -> None:
        origin, *values = vars(at).values()
        self.origin.set(Vector(origin))
        self.origin.is_typed = True
        self._fitted.clear()
        for field, value in zip([*self.fields.values(), self.angle], values, strict=True):
            field.set_value(value)

    def hint(self) -> str:
        if self.origin.is_typed:
            return tr("To move the pattern by a click, press Pick first.")
        return super().hint()

    def foresee(self, pick: Pick) -> Snap | None:
        return self.place.part.snap(pick) if self.origin_button.isChecked() or not self.origin.is_typed else None

    def picked(self, pick: Pick) -> None:
        if not self.origin.is_typed:
            self._start_at(pick)
        elif not self.place.faces and (spot := self.place.part.spot(pick)):
            # The figures were typed before there was a face for them.
            self.place.faces = [spot[0]]
            for field, value in zip(self.origin.fields, self.place.part.to_own.multVec(spot[1]), strict=True):
                if not field.text():
                    field.set_value(value)
            self.enter()

    def _start_at(self, pick: Pick) -> bool:
        spot = self.place.part.spot(pick)
        if spot is not None:
            self.place.faces = [spot[0]]
            self.origin.set(spot[1])
            self.origin.is_typed = False
            self.enter()
        return spot is not None

    def expression_fields(self) -> dict[str, QuantityField]:
        origin = {f".LayoutOrigin.{axis}": field for axis, field in zip("xyz", self.origin.fields, strict=True)}
        return {**origin, **self.fields, "LayoutAngle": self.angle}

    def marks(self) -> list[Mark]:
        return [Mark(self.origin.get())]

    def _fit(self, field: QuantityField, value: float) -> None:
        if field.value in (None, self._fitted.get(field)) and not (field.expression or field.problem):
            field.set_value(value)
            self._fitted[field] = value

    def _origin_or(self, otherwise: Vector) -> Vector:
        """The origin, unless it is half typed."""
        if self.origin.is_empty():
            self.origin.set(otherwise)
        return otherwise if any(field.value is None for field in self.origin.fields) else self.origin.get()


class GridMode(_PatternMode):
    """Columns and rows from a first hole."""

    LABEL = noop("Grid")
    HINT = noop("Click where the first hole goes.")
    LAYOUT = api.Grid

    def __init__(self, place: PlacingState) -> None:
        super().__init__(place, tr("First X, Y, Z"))
        self.columns, self.row_count = self.quantity(COUNT, 2), self.quantity(COUNT, 2)
        self.pitch_x, self.pitch_y = self.quantity(LENGTH), self.quantity(LENGTH)
        self.fields = {
            "GridColumns": self.columns,
            "GridRows": self.row_count,
            "GridPitchX": self.pitch_x,
            "GridPitchY": self.pitch_y,
        }
        tip = tr("How many, and how far apart. A negative pitch runs the other way.")
        self.rows.addWidget(FormRow(tr("Columns, pitch"), side_by_side(self.columns, self.pitch_x), tip=tip))
        self.rows.addWidget(FormRow(tr("Rows, pitch"), side_by_side(self.row_count, self.pitch_y), tip=tip))
        self.rows.addWidget(FormRow(tr("Angle"), self.angle))

    def enter(self) -> None:
        """Fill the empty fields with a grid that fits the face."""
        place = self.place
        if place.faces:
            first = self._origin_or(place.first_point())
            pitches = grid_pitches(place.part, place.faces[0], first, place.hole(), unit_system())
            for field, pitch in zip((self.pitch_x, self.pitch_y), pitches, strict=True):
                self._fit(field, pitch)


class CircleMode(_PatternMode):
    """Evenly spaced holes round a centre."""

    LABEL = noop("Bolt circle")
    HINT = noop("Click the centre, or a round edge about it.")
    LAYOUT = api.BoltCircle

    def __init__(self, place: PlacingState) -> None:
        super().__init__(place, tr("Centre X, Y, Z"))
        self.diameter, self.count = self.quantity(LENGTH), self.quantity(COUNT, 6)
        self.fields = {"CircleDiameter": self.diameter, "CircleCount": self.count}
        self.rows.addWidget(FormRow(tr("Diameter"), self.diameter))
        self.rows.addWidget(FormRow(tr("Holes"), self.count))
        self.rows.addWidget(FormRow(tr("Start angle"), self.angle))

    def enter(self) -> None:
        """Fill the empty fields with a circle that fits the face."""
        place = self.place
        if place.faces:
            face = place.faces[0]
            centre = self._origin_or(place.last_centre or middle_of(place.part, face))
            diameter = circle_diameter(place.part, face, centre, place.last_point, place.hole(), unit_system())
            self._fit(self.diameter, diameter)
