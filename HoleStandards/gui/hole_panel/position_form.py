"""Where the holes go: the way of placing them, their faces, their direction, and the clicks that choose those."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from FreeCAD import Vector

from ... import api
from ...core.errors import HoleError
from ...core.i18n import tr
from ...features.document.objects import DocumentObject, type_of
from ...features.document.parts import HOLES
from ...features.picking.clicks import Click, Pick, turned_to
from ...features.picking.first_patterns import is_flange_bore
from ...features.picking.hovering import FirstSnaps
from ...features.picking.snaps import Snap
from ...features.picking.workpiece import Workpiece, is_sketch, stock_for
from ..widgets.form_rows import Combo, FormRow, button, column
from ..widgets.keys import start_typing_in
from ..widgets.qt import QtWidgets
from ..widgets.quantity import NUMBER, unit_system
from .cylinder_mode import CylinderMode
from .edges_mode import EdgesMode
from .linked_modes import CentreMode, MatingMode, ReferencesMode, SketchMode
from .mode import Incomplete, Mode, PlacingState, VectorFields
from .pattern_modes import CircleMode, GridMode
from .point_modes import PointsMode
from .rework_mode import ReworkMode
from .snap_row import SnapRow
from .view_overlay import Mark

_MODES: dict[str, type[Mode]] = {
    "points": PointsMode,
    "edges": EdgesMode,
    "grid": GridMode,
    "circle": CircleMode,
    "cylinder": CylinderMode,
    "sketch": SketchMode,
    "references": ReferencesMode,
    "centre": CentreMode,
    "rework": ReworkMode,
    "mating": MatingMode,
}


class PositionForm(QtWidgets.QWidget):
    """The Position tab. It hands each click to the Pick button that is down, or else to the current mode."""

    def __init__(self, place: PlacingState, is_editing: bool) -> None:
        super().__init__()
        self.place = place
        self.up_to: str | None = None
        self._sketch_in_waiting: DocumentObject | None = None
        self._is_editing, self._is_importing = is_editing, False
        self._first_snaps = FirstSnaps()
        self._is_mode_guessed = False  # whether it is on a cylinder only because the first click was
        self._pickers: list[tuple[Any, str, Callable[[Pick], bool]]] = []
        self.modes: dict[str, Any] = {name: mode(place) for name, mode in _MODES.items()}
        for mode in self.modes.values():
            for picker in mode.pickers:
                self._enlist(*picker)
        left_out = ("mating", "rework") if is_editing else ("mating",)
        self.ways = Combo((name, tr(mode.LABEL)) for name, mode in _MODES.items() if name not in left_out)
        self.face_names, self.end_name = _read_only(), _read_only()
        self.directions = Combo([("normal", tr("Normal to the face")), ("chosen", tr("Chosen direction"))])
        self.direction = VectorFields(place, NUMBER)
        self.face_button = self.picker(tr("Click the face to move the holes to."), self._move_to_face)
        self.end_button = self.picker(tr("Click the face that the holes end at."), self._end_at)
        self.direction_button = self.picker(tr("Click an edge or a face to drill along."), self._drill_along)
        self.snap_row = SnapRow(place.snaps)
        self.rows = {
            "at": FormRow(tr("Place by"), self.ways),
            "face": FormRow(tr("Start face"), self.face_names, self.face_button),
            "up_to": FormRow(tr("End face"), self.end_name, self.end_button),
            "direction": FormRow(tr("Direction"), self.directions, self.direction_button),
            "vector": FormRow(tr("Along X, Y, Z"), self.direction),
        }
        at, *others = self.rows.values()
        # A position's error goes under the fields, so that they do not move while they are typed in.
        column(self, at, *self.modes.values(), at.error, self.snap_row, *others)
        self.ways.activated.connect(lambda _: self.choose_mode(self.ways.currentData()))
        self.modes["points"].circle_wanted.connect(self._start_circle)
        place.changed.connect(lambda: place.snaps.land(None))
        place.snaps.pointed_at.connect(self._hover)
        self.directions.activated.connect(self._direction_activated)
        self.show_state()

    @property
    def mode(self) -> Any:
        """The way of placing that is chosen."""
        return self.modes[self.ways.currentData()]

    def picker(self, prompt: str, take: Callable[[Pick], bool]) -> Any:
        """A button that gives the next clicks to `take`, until that accepts one."""
        control = button(tr("Pick"), prompt)
        self._enlist(control, prompt, take)
        return control

    def _enlist(self, control: Any, prompt: str, take: Callable[[Pick], bool]) -> None:
        self._pickers.append((control, prompt, take))
        control.toggled.connect(lambda is_down: self._armed(control, is_down))

    def hint(self) -> str:
        """What a click will do now."""
        if not self._takes_clicks():
            return tr("Clicks place holes while the Position tab is open.")
        return str(self.mode.hint())

    def _takes_clicks(self) -> bool:
        """The holes of a feature that is edited may have been typed, so they do not change out of sight either."""
        if self._is_editing and (self.place.faces or self.place.holes):
            return bool(self.isVisible())
        return self.mode.takes_clicks() or not self.place.faces

    def prompt(self) -> str:
        """What the Pick button that is down is waiting for, or ""."""
        return next((prompt for control, prompt, _ in self._pickers if control.isChecked()), "")

    def start(self, clicks: list[Click]) -> None:
        """Take the part, and the way of placing that suits best, from what was selected."""
        place = self.place
        self._find_part(clicks)
        if place.workpiece is None:
            return
        picks = [pick for pick in map(place.part.pick, clicks) if pick.name]
        faces = [pick for pick in picks if pick.is_face]
        if self._is_importing:
            self._import_onto(faces)
            return
        if self._sketch_in_waiting is not None:
            self.ways.choose("sketch")
            picks = [*faces, Pick(self._sketch_in_waiting)]
        elif self.ways.currentData() == "points":
            picks = self._suit_mode_to(picks)
        snap = None
        for pick in picks:
            snap = self._hand_over(pick)
        if not isinstance(self.mode, PointsMode):
            self.mode.enter()
        self.place.snaps.land(snap)

    def _hand_over(self, pick: Pick) -> Snap | None:
        """Give a click to the mode. Returns where it has landed in the world, if it stands for a point."""
        snap = self._foresee(pick)
        self._note_point(pick)
        self.mode.picked(pick)
        return snap

    def _find_part(self, clicks: list[Click]) -> None:
        """A picked element says more surely which part is meant than a sketch does."""
        on_elements, on_sketches = [], []
        for click in clicks:
            if is_sketch(click.obj):
                on_sketches.append(click)
            elif click.element is not None:
                on_elements.append(click)
        if on_sketches:
            self._sketch_in_waiting = on_sketches[0].obj
        for click in on_elements + on_sketches:
            if self.place.workpiece is None and (stock := stock_for(click.obj)) is not None:
                self.place.workpiece = Workpiece(stock, unit_system(), click)

    def _import_onto(self, faces: list[Pick]) -> None:
        if faces:
            self.place.faces, self._is_importing = [faces[0].name], False
            self.modes["points"].ask_for_file()
        else:
            self.place.faces, self.place.workpiece = [], None

    def start_import(self, clicks: list[Click]) -> None:
        """Ask for the file as soon as there is a face to put its positions on."""
        self._is_importing = True
        self.start(clicks)

    def load(self, arguments: dict[str, Any], expressions: dict[str, str]) -> None:
        """Show where an existing feature's holes are, from its `api.hole_arguments`."""
        place, face, at = self.place, arguments["face"], arguments["at"]
        place.faces = [face] if isinstance(face, str) else list(face or ())
        name = _mode_of(at)
        self._is_mode_guessed &= name == "cylinder"
        if name == "mating":
            self.ways.fill([(name, tr(MatingMode.LABEL))])
        self.ways.choose(name)
        self.mode.load(at)
        for path, field in self.mode.expression_fields().items():
            field.set_value(field.value, expressions.get(path, ""))
        self.up_to = arguments.get("up_to")
        if arguments["direction"] is not None:
            self.directions.choose("chosen")
            self.direction.set(Vector(arguments["direction"]))

    def choose_mode(self, name: str) -> None:
        """Change to another way of placing, which starts from the holes on show."""
        self.ways.choose(name)
        self._is_mode_guessed = False
        if self.place.workpiece is not None:
            self.mode.enter()
        self.place.changed.emit()

    def clicked(self, click: Click) -> None:
        """Act on a click in the 3D view or the tree. The first one chooses the part."""
        place, click, snap = self.place, self._as_switched(click), None
        if self._means_another_part(click):
            place.workpiece, place.faces, self.up_to = None, [], None
            self.ways.choose("points")
            self._is_mode_guessed = False
        if place.workpiece is None:
            self.start([click])
            snap = self.place.snaps.landed
        else:
            pick = place.part.pick(click)
            armed = next((picker for picker in self._pickers if picker[0].isChecked()), None)
            if armed is not None:
                snap = self._foresee(pick)
                if armed[2](pick):
                    armed[0].setChecked(False)
            elif self._takes_clicks():
                self._leave_cylinder_for(pick)
                snap = self._hand_over(pick)
        place.changed.emit()
        self.place.snaps.land(snap)

    def _hover(self, click: Click) -> None:
        """Show where a click would land, without making it."""
        click, snap = self._as_switched(click), None
        if click.element is not None and self.mode.SNAPS:
            if self.place.workpiece is None or self._means_another_part(click):
                snap = self._first_snaps.foresee(click, unit_system())
            else:
                snap = self._foresee(self.place.part.pick(click))
        self.place.snaps.hover(snap)

    def _as_switched(self, click: Click) -> Click:
        return click if self.place.snaps.is_on else replace(click, pixel=None)

    def _foresee(self, pick: Pick) -> Snap | None:
        if self.prompt():
            is_for_a_point = hasattr(self.mode, "origin_button") and self.mode.origin_button.isChecked()
        else:
            is_for_a_point = self._takes_clicks()
        snap = self.mode.foresee(pick) if is_for_a_point else None
        return snap and snap.moved(self.place.part.to_world)

    def _leave_cylinder_for(self, pick: Pick) -> None:
        """The first click was taken to mean a cylinder. One on another face shows that it meant only that spot."""
        mode, place = self.mode, self.place
        is_open = self._is_mode_guessed and not mode.has_typing
        if is_open and pick.is_face and not mode.continues_on(pick.name) and not place.hole_under(pick):
            points = mode.positions()
            self.ways.choose("points")
            self._is_mode_guessed = False
            self.mode.load(points)

    def _start_circle(self) -> None:
        self.choose_mode("circle")
        start_typing_in(self.mode.diameter)

    def arguments(self, hole: dict[str, Any]) -> list[dict[str, Any]]:
        """The arguments of each feature to make. Raises HoleError, or Incomplete while there is more to pick."""
        for name, rows in (("at", self.mode.findChildren(FormRow)), ("direction", [self.rows["vector"]])):
            for row in rows:
                if row.isVisibleTo(self) and row.problem():
                    raise HoleError(row.problem(), name)
        self.place.was_reworking = isinstance(self.mode, ReworkMode)
        if self.place.workpiece is None:
            raise Incomplete(tr("Click the face that the holes start from."), "face")
        given = {**hole, "direction": None}
        if self.directions.currentData() == "chosen":
            given["direction"] = tuple(self.direction.get())
        if hole["end"] == "face":
            if self.up_to is None:
                raise Incomplete(tr("Click the face that the holes end at."), "up_to")
            given["up_to"] = self.up_to
        return list(self.mode.arguments(given))

    def expressions(self) -> dict[str, str]:
        """By property. Those of the other modes are empty, so that they stop driving the feature."""
        expressions: dict[str, str] = {}
        for mode in self.modes.values():
            expressions.update(dict.fromkeys(mode.expression_fields(), ""))
        for path, field in self.mode.expression_fields().items():
            expressions[path] = field.expression
        return expressions

    def marks(self) -> list[Mark]:
        """What the current mode draws over the 3D view."""
        try:
            return list(self.mode.marks())
        except Incomplete:
            return []

    def show_state(self, ends_at_face: bool = False) -> None:
        """Show only the rows that apply to the mode and the end."""
        for mode in self.modes.values():
            mode.setVisible(mode is self.mode)
            if mode is not self.mode:
                for control, _, _ in mode.pickers:
                    control.setChecked(False)
        self.mode.show_state()
        self.snap_row.setVisible(self.mode.SNAPS)
        self.modes["rework"].found.setVisible(isinstance(self.mode, ReworkMode))
        self.face_names.setText(", ".join(self.place.faces))
        self.end_name.setText(self.up_to or "")
        self.rows["face"].setVisible(not isinstance(self.mode, ReworkMode))
        self.rows["up_to"].setVisible(ends_at_face)
        self.rows["direction"].setVisible(not isinstance(self.mode, MatingMode))
        self.rows["direction"].setEnabled(self.place.workpiece is not None)
        self.rows["vector"].setVisible(self.directions.currentData() == "chosen")
        if not ends_at_face:
            self.end_button.setChecked(False)

    def _suit_mode_to(self, picks: list[Pick]) -> list[Pick]:
        """Returns the picks that the mode is still to be given."""
        faces, others = [], []
        for pick in picks:
            if pick.is_face and self.place.part.face(pick.name).is_flat:
                faces.append(pick)
            else:
                others.append(pick)
        existing = self.modes["rework"].worth_reworking(faces, others)
        if existing and (others or not all(is_flange_bore(self.place.part, faces[0].name, rim) for rim in existing)):
            self._start_rework(existing, faces or others, picks)
            return []
        edges = [pick for pick in others if not pick.is_face]
        if not faces and len(others) == 1 and self.place.part.is_shaft_or_bore(others[0].name):
            self.ways.choose("cylinder")
            self._is_mode_guessed = True
        elif any(pick.circle is not None or pick.name.startswith("Vertex") for pick in others):
            self.ways.choose("references")
        elif len(edges) == 2:
            self.ways.choose("edges")
            self.place.faces = [faces[0].name] if faces else self._face_between(*edges)
            return others
        elif picks and all(pick.is_face and pick.point is None for pick in picks):
            # Selected by a script or from a list, so there is no spot that was pointed at.
            self.ways.choose("centre")
        return faces + others

    def _start_rework(self, holes: list[str], on_faces: list[Pick], picks: list[Pick]) -> None:
        self.ways.choose("rework")
        # The faces and the point are kept for whichever mode the user may turn to instead.
        self.place.faces = []
        for spot in filter(None, map(self.place.part.spot, on_faces)):
            if spot[0] not in self.place.faces:
                self.place.faces.append(spot[0])
        for pick in picks:
            self._note_point(pick)
        self.modes["rework"].add(holes)

    def _face_between(self, first: Pick, second: Pick) -> list[str]:
        at_second = self.place.part.flat_faces_at(second.name)
        return [name for name in self.place.part.flat_faces_at(first.name) if name in at_second][:1]

    def _means_another_part(self, click: Click) -> bool:
        """With every clicked hole removed again, the user is free to start over on another solid."""
        is_open = isinstance(self.mode, PointsMode) or self._is_mode_guessed
        is_bare = is_open and not (self._is_editing or self.mode.table.cells or self.place.holes)
        return is_bare and click.element is not None and stock_for(click.obj) not in (None, self.place.stock())

    def _note_point(self, pick: Pick) -> None:
        if spot := self.place.part.spot(pick):
            self.place.last_point = spot[1]
            self.place.last_centre = None if pick.circle is None else spot[1]

    def _armed(self, control: Any, is_down: bool) -> None:
        for other, _, _ in self._pickers:
            if is_down and other is not control:
                other.setChecked(False)
        self.place.marks_changed.emit()

    def _move_to_face(self, pick: Pick) -> bool:
        if pick.is_face:
            self.mode.move_to(pick.name)
        return pick.is_face

    def _end_at(self, pick: Pick) -> bool:
        if pick.is_face:
            self.up_to = pick.name
        return pick.is_face

    def _drill_along(self, pick: Pick) -> bool:
        heading = pick.heading(self._inward())
        if heading is not None:
            self._aim(heading)
        return heading is not None

    def _direction_activated(self) -> None:
        """A chosen direction starts as the axis of the part that is nearest to the normal."""
        if self.direction.is_empty():
            inward = self._inward()
            self._aim(turned_to(self.place.part.own_axis_nearest(inward), inward))
        self.place.changed.emit()

    def _aim(self, heading: Vector) -> None:
        self.directions.choose("chosen")
        self.direction.set(heading)

    def _inward(self) -> Vector:
        place = self.place
        if place.faces:
            return place.part.inward(place.faces[0], place.holes[0].position if place.holes else None)
        return place.holes[0].direction if place.holes else Vector(0, 0, -1)


def _read_only() -> Any:
    field = QtWidgets.QLineEdit()
    field.setReadOnly(True)
    field.setPlaceholderText(tr("None yet"))
    return field


def _mode_of(at: Any) -> str:
    layouts = {api.Grid: "grid", api.BoltCircle: "circle", api.FromEdges: "edges", str: "centre"}
    layouts |= {api.Coordinates: "points", api.OnCylinder: "cylinder"}
    if isinstance(at, list):
        return "references" if at and isinstance(at[0], str) else "points"
    return layouts.get(type(at)) or ("mating" if type_of(at) == HOLES else "sketch")
