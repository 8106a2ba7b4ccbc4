"""What the ways of placing holes share."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar

from FreeCAD import Vector

from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import Hole
from ...features.document.objects import DocumentObject
from ...features.picking.clicks import Pick, clicked_hole
from ...features.picking.snaps import Snap
from ...features.picking.workpiece import Workpiece
from ...geometry.placed import PlacedHole
from ..widgets.form_rows import button, column, side_by_side
from ..widgets.qt import QtCore, QtWidgets
from ..widgets.quantity import LENGTH, QuantityField
from ..widgets.view_overlay import Mark
from .snap_row import SnapState


class Incomplete(HoleError):
    """Nothing is wrong; there is just more to pick. The message says what."""


class PlacingState(QtCore.QObject):
    """What stays the same when the user changes from one way of placing holes to another."""

    changed = QtCore.Signal()
    marks_changed = QtCore.Signal()
    # A size and options for the hole's form to show.
    proposed = QtCore.Signal(str, object)
    # The holes had better end at the first wall than go through all.
    one_wall_suits = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.workpiece: Workpiece | None = None
        self.snaps = SnapState()
        self.faces: list[str] = []
        self.holes: list[PlacedHole] = []  # as previewed
        self.last_point: Vector | None = None
        self.last_centre: Vector | None = None  # if that point came from a round edge
        self.kind = ""
        self.was_reworking = False
        self.size_given = ""  # before there was a part, which a proposal for its holes must then not replace

    @property
    def part(self) -> Workpiece:
        """The workpiece. Raises Incomplete until one has been clicked."""
        if self.workpiece is None:
            raise Incomplete(tr("Click the face that the holes start from."), "face")
        return self.workpiece

    def stock(self) -> DocumentObject | None:
        """The object that is being drilled, if there is one yet."""
        return self.workpiece and self.workpiece.stock

    def hole(self) -> Hole | None:
        """The hole that is previewed, if one is."""
        return self.holes[0].hole if self.holes else None

    def face_argument(self) -> str | list[str]:
        """The `face` of `api.make_holes`. Raises Incomplete until one has been clicked."""
        if not self.faces:
            raise Incomplete(tr("Click the face that the holes start from."), "face")
        return self.faces[0] if len(self.faces) == 1 else list(self.faces)

    def toggle_face(self, name: str) -> None:
        """Add a start face, or take it out if it is one."""
        self.faces = [face for face in self.faces if face != name] if name in self.faces else [*self.faces, name]

    def first_point(self) -> Vector:
        """Where a first hole goes: at the last click, or else in the middle of the face."""
        return self.last_point or self.part.face(self.faces[0]).centre()

    def movable_points(self) -> list[Vector]:
        """Where the previewed holes are, for another mode to start from. Reworked holes stay behind."""
        return [] if self.was_reworking else [placed.position for placed in self.holes]

    def hole_under(self, pick: Pick) -> PlacedHole | None:
        """The previewed hole that a click is on or goes into."""
        return clicked_hole(pick, self.holes)


class Mode(QtWidgets.QWidget):
    """One way of placing holes: its fields, what a click does, and the `at` of `api.make_holes` that results."""

    LABEL: ClassVar[str]
    HINT: ClassVar[str]
    NEEDS_FACE: ClassVar[bool] = True
    SNAPS: ClassVar[bool] = False  # whether a click can stand for a point on a face

    def __init__(self, place: PlacingState) -> None:
        super().__init__()
        self.place = place
        self.rows = column(self)
        self.has_typing = False  # a click must then be meant before it changes anything
        # Buttons that give the next click to a function, with their prompts.
        self.pickers: list[tuple[Any, str, Callable[[Pick], bool]]] = []

    def hint(self) -> str:
        """What a click does in this mode, for the line under the status."""
        return tr(self.HINT)

    def takes_clicks(self) -> bool:
        """Figures that were typed do not change out of sight."""
        return not self.has_typing or bool(self.isVisible())

    def picker(self, text: str, prompt: str, take: Callable[[Pick], bool]) -> Any:
        """A button that, while it is down, gives clicks to `take` until that accepts one."""
        control = button(text, prompt)
        self.pickers.append((control, prompt, take))
        return control

    def note_typing(self, *_: Any) -> None:
        """Remember that figures were typed, which a stray click must not overwrite."""
        self.has_typing = True

    def at(self) -> Any:
        """The `at` of `api.make_holes`. Raises Incomplete while there is more to pick."""
        raise NotImplementedError

    def load(self, at: Any) -> None:
        """Show the `at` of an existing feature."""

    def enter(self) -> None:
        """The user has changed to this mode, or has just picked the part. Start from what is there."""

    def show_state(self) -> None:
        """Show only the controls that apply now."""

    def foresee(self, pick: Pick) -> Snap | None:
        """Where a click would put a hole or a pattern, if it would. Nothing is changed."""
        return None

    def picked(self, pick: Pick) -> None:
        """Act on a click in the 3D view or the tree."""

    def move_to(self, face: str) -> None:
        """Start the holes from another face, in place of the present ones."""
        self.place.faces = [face]

    def arguments(self, hole: dict[str, Any]) -> list[dict[str, Any]]:
        """The arguments of each feature to make, given those that describe the hole."""
        face = self.place.face_argument() if self.NEEDS_FACE or self.place.faces else None
        return [{"face": face, **hole, "at": self.at()}]

    def expression_fields(self) -> dict[str, QuantityField]:
        """By the property that each one's expression drives."""
        return {}

    def marks(self) -> list[Mark]:
        """What to draw over the 3D view."""
        return []

    def quantity(self, kind: str, value: float | None = None) -> QuantityField:
        """A field whose edits count as typing and update the preview."""
        field = QuantityField(kind, self.place.stock)
        field.set_value(value)
        field.edited.connect(self.note_typing)
        field.edited.connect(self.place.changed)
        return field


def required(field: QuantityField) -> Any:
    """A field's value. Raises Incomplete if it is empty."""
    if field.value is None:
        raise Incomplete(tr("Fill in every field of the position."), "at")
    return field.value


class VectorFields(QtWidgets.QWidget):
    """X, Y and Z in the part's own coordinates, for a point or a direction in those of the stock's shape."""

    def __init__(self, place: PlacingState, kind: str) -> None:
        super().__init__()
        self._place, self._is_point = place, kind == LENGTH
        self._exact: Vector | None = None
        self.is_typed = False
        self.fields = [QuantityField(kind, place.stock) for _ in "XYZ"]
        for axis, field in zip("XYZ", self.fields, strict=True):
            field.setPlaceholderText(axis)
            field.setAccessibleName(axis)
            field.tip = axis
            field.edited.connect(self._typed)
        column(self, side_by_side(*self.fields))
        self.setFocusProxy(self.fields[0])

    def is_empty(self) -> bool:
        """Whether none of the three has a value."""
        return all(field.value is None for field in self.fields)

    def set(self, vector: Vector) -> None:
        """Show a vector. `get` returns it unrounded until a field is typed in."""
        to_own = self._place.part.to_own
        self._exact = Vector(vector)
        own = (to_own if self._is_point else to_own.Rotation).multVec(self._exact)
        for field, value in zip(self.fields, own, strict=True):
            field.set_value(value)

    def get(self) -> Vector:
        """The vector. Raises Incomplete if a field is empty."""
        from_own = self._place.part.from_own
        if self._exact is not None:
            return self._exact
        return (from_own if self._is_point else from_own.Rotation).multVec(Vector(*map(required, self.fields)))

    def _typed(self) -> None:
        self._exact, self.is_typed = None, True
        self._place.changed.emit()
