"""Holes that follow something in the model: a face's centre, vertices and round edges, a sketch, other holes."""

from __future__ import annotations

from typing import Any

from ...core.i18n import noop, tr
from ...core.rules.registry import kind_named
from ...features.document.objects import DocumentObject, is_live
from ...features.hole_feature.sketch_slots import has_slot_outlines
from ...features.picking.clicks import Pick, nearest_named
from ...features.picking.picked_holes import picked_end
from ...features.picking.workpiece import is_sketch
from ..widgets.form_rows import Combo, FormRow, button
from ..widgets.qt import Qt, QtCore, QtWidgets, plain_label
from ..widgets.view_overlay import Mark
from .mode import Incomplete, Mode, PlacingState


class CentreMode(Mode):
    """One hole in the middle of each picked face."""

    LABEL = noop("Centre of the face")
    HINT = noop("Click a face to add it or to take it out.")

    def at(self) -> str:
        """The faces alone say where the holes go."""
        return "centre"

    def picked(self, pick: Pick) -> None:
        """A click on a face adds it or takes it out, and so does one on its hole."""
        place = self.place
        if place.faces and (placed := place.hole_under(pick)):
            place.toggle_face(place.part.nearest_face(place.faces, placed.position))
        elif pick.is_face:
            place.toggle_face(pick.name)


class ReferencesMode(Mode):
    """A hole at each picked vertex, round edge or bore, which it then follows."""

    LABEL = noop("Vertices and round edges")
    HINT = noop("Click a vertex or round edge, or a hole to remove it.")
    NEEDS_FACE = False  # each hole can start from the face that its vertex or edge lies on

    def __init__(self, place: PlacingState) -> None:
        super().__init__(place)
        self.names: list[str] = []
        self.list = QtWidgets.QListWidget()
        self.list.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.list.setFixedHeight(4 * self.fontMetrics().height() + 12)
        self.list.installEventFilter(self)
        self.remove_button = button(tr("Remove"), tr("Remove the selected holes"), self._remove_selected)
        self.rows.addWidget(FormRow("", self.list, self.remove_button, tip=tr("What places the holes")))

    def at(self) -> list[str]:
        """The elements' names. Raises Incomplete while there is none."""
        if not self.names:
            raise Incomplete(tr("Click a vertex, a round edge or a bore."), "at")
        return list(self.names)

    def load(self, at: Any) -> None:
        """List these elements in place of the present ones."""
        self.names = list(at)
        self.list.clear()
        self.list.addItems(self.names)

    def picked(self, pick: Pick) -> None:
        """Add or remove an element. A flat face becomes the one that the holes start from."""
        place = self.place
        is_round = pick.circle is not None or (pick.is_face and not place.part.face(pick.name).is_flat)
        if pick.name in self.names:
            self.load([name for name in self.names if name != pick.name])
        elif self.names and (placed := place.hole_under(pick)):
            nearest = nearest_named(placed, {name: place.part.centre_of(name) for name in self.names})
            self.load([name for name in self.names if name != nearest])
        elif pick.name and (is_round or pick.name.startswith("Vertex")):
            name = picked_end(place.part.stock, pick)
            self.load([*self.names, name])
            if not any(place.part.touches(name, face) for face in place.faces):
                place.faces = []
        elif pick.is_face:
            place.faces = [pick.name]

    def marks(self) -> list[Mark]:
        """Each element's name, at the point that it gives."""
        return [Mark(self.place.part.centre_of(name), name) for name in self.names]

    def eventFilter(self, watched: Any, event: Any) -> bool:
        is_delete = event.type() == QtCore.QEvent.KeyPress and event.key() == Qt.Key_Delete
        if is_delete:
            self._remove_selected()
        return bool(is_delete)

    def _remove_selected(self) -> None:
        gone = {item.text() for item in self.list.selectedItems()}
        self.load([name for name in self.names if name not in gone])
        self.place.changed.emit()


class SketchMode(Mode):
    """A hole at each point and circle of a sketch."""

    LABEL = noop("Sketch")
    HINT = noop("Points and circles give holes, and slots give slots. Without points or circles, so do lines.")

    def __init__(self, place: PlacingState) -> None:
        super().__init__(place)
        self.sketch: DocumentObject | None = None
        self.sketches = Combo()
        self.sketches.activated.connect(self._chosen)
        self.rows.addWidget(FormRow(tr("Sketch"), self.sketches))

    def hint(self) -> str:
        """It says when the sketch's slots are not cut."""
        is_wasted = self.sketch is not None and self.place.kind and not kind_named(self.place.kind).takes_slots
        if is_wasted and is_live(self.sketch) and has_slot_outlines(self.sketch):
            return tr("This kind of hole cannot be a slot, so the sketch's slots are not cut as slots.")
        return super().hint()

    def at(self) -> DocumentObject:
        """The sketch. Raises Incomplete until one is chosen."""
        if self.sketch is None:
            raise Incomplete(tr("Choose a sketch from the list, the tree or the 3D view."), "at")
        return self.sketch

    def load(self, at: Any) -> None:
        """Make this the chosen sketch."""
        self.sketch = at
        self.enter()

    def enter(self) -> None:
        """List the document's sketches afresh."""
        choices = [("", tr("None yet"))]
        if owner := self.sketch or self.place.stock():
            for obj in owner.Document.Objects:
                if is_sketch(obj) or obj is self.sketch:
                    choices.append((obj.Name, obj.Label))
        self.sketches.fill(choices)
        self.sketches.choose(self.sketch.Name if self.sketch else "")

    def picked(self, pick: Pick) -> None:
        """A sketch is used, and a face is added or taken out."""
        if is_sketch(pick.obj):
            self._use(pick.obj)
        elif pick.is_face:
            self.place.toggle_face(pick.name)

    def _use(self, sketch: DocumentObject | None) -> None:
        self.load(sketch)
        if sketch is not None:
            # A face that the sketch cannot be projected on was picked for something else.
            self.place.faces = self.place.part.faces_for_sketch(sketch, self.place.faces)

    def _chosen(self) -> None:
        self._use(self.place.part.stock.Document.getObject(self.sketches.currentData()))
        self.place.changed.emit()


class MatingMode(Mode):
    """Shown for holes that Mating Holes made. Their positions are not the panel's to change."""

    LABEL = noop("Mating holes")
    HINT = noop("These holes follow those of another part.")
    NEEDS_FACE = False

    def __init__(self, place: PlacingState) -> None:
        super().__init__(place)
        self.source: DocumentObject | None = None
        self.name = plain_label()
        self.rows.addWidget(FormRow(tr("Follow"), self.name))

    def at(self) -> DocumentObject:
        """The feature that the holes follow."""
        return self.source

    def load(self, at: Any) -> None:
        """Name the feature that the holes follow."""
        self.source = at
        self.name.setText(at.Label)
