"""Holes placed by their distances from two edges."""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector

from ... import api
from ...core.i18n import noop, tr
from ...features.picking.clicks import Pick
from ...features.picking.snaps import Snap
from ..widgets.qt import QtWidgets
from ..widgets.quantity import LENGTH
from ..widgets.view_overlay import Mark
from .mode import Incomplete, PlacingState
from .table_mode import TableMode

_MOST_MEASURED = 12  # holes whose distances are drawn; more lines would hide the part


class EdgesMode(TableMode):
    """A hole at each pair of distances from edges A and B of one flat face. Each hole can have its own two."""

    LABEL = noop("Distances from two edges")
    HINT = noop("Click another edge to measure from it.")

    def __init__(self, place: PlacingState) -> None:
        own_edges = QtWidgets.QCheckBox(tr("Own edges"))
        own_edges.setToolTip(tr("Measure each hole from its own two edges, at first the nearest"))
        super().__init__(place, {tr("From edge A"): LENGTH, tr("From edge B"): LENGTH}, own_edges)
        self.edge_button = self.picker(tr("Pick edge"), tr(self.HINT), self._take_edge)
        self._buttons.insertWidget(2, self.edge_button)
        self.own_edges = own_edges
        own_edges.setChecked(True)
        own_edges.clicked.connect(self._share_or_part)
        self.table.selectionModel().currentRowChanged.connect(lambda *_: place.marks_changed.emit())
        self._pairs: list[list[str]] = []  # edges A and B of each row
        self._waiting: list[str] = []  # the edges that have been picked while there is no row

    @property
    def edges(self) -> list[str]:
        """Those of the current row."""
        return self._pairs[self._current_row()] if self._pairs else self._waiting

    @property
    def distances(self) -> list[list[float]]:
        """From edge A and from edge B, a row for each hole."""
        return self.figures()

    def at(self) -> Any:
        """The edges and distances. Raises Incomplete until there are two edges and a hole."""
        if len(self.edges) < 2:
            raise Incomplete(tr("Click two straight edges of a flat face."), "at")
        if not self._pairs:
            raise Incomplete(tr("Click the face to add a hole."), "at")
        rows = [tuple(cells) for cells in self.table.cells]
        if self.own_edges.isChecked():
            rows = [(*row, *pair) for row, pair in zip(rows, self._pairs, strict=True)]
        return api.FromEdges(self._pairs[0][0], self._pairs[0][1], rows)

    def load(self, at: Any) -> None:
        """Show a feature's edges and distances, which count as typed."""
        self._waiting = [at.first_edge, at.second_edge]
        self._pairs = [list(row[2:] or self._waiting) for row in at.distances]
        self.own_edges.setChecked(any(len(row) > 2 for row in at.distances))
        self.table.show_rows([row[:2] for row in at.distances], 0)
        self._all_typed()

    def hint(self) -> str:
        """Once a row is typed, a click no longer changes an edge."""
        if self.has_typing:
            return tr("To measure from another edge, press Pick edge first.")
        if self.own_edges.isChecked() and len(self._pairs) > 1:
            return tr("Click another edge to measure hole {number} from it.").format(number=self._current_row() + 1)
        return super().hint()

    def enter(self) -> None:
        """Measure the last mode's holes on this face, or one new hole, from the nearest edges."""
        place = self.place
        if place.faces and not self._pairs:
            place.faces = place.faces[:1]
            seen = [point for point in place.movable_points() if place.part.lies_on(point, place.faces[0])]
            self._start(seen or [place.first_point()])

    def foresee(self, pick: Pick) -> Snap | None:
        """The distances come out round, rather than the coordinates."""
        place = self.place
        if place.part.is_straight_edge(pick.name) or (self._pairs and place.hole_under(pick)):
            return None
        snap = place.part.snap(pick)
        if snap is None or (self._pairs and place.faces != [snap.face]):
            return None
        pair = self._pair_for(snap.face, pick.point or snap.point)
        return place.part.snap(pick, self.positions(), pair) if self._cross(snap.face, pair) else snap

    def picked(self, pick: Pick) -> None:
        """A straight edge is measured from, a hole is removed, and a spot on the face is added."""
        place = self.place
        if place.part.is_straight_edge(pick.name):
            if not self.has_typing or len(self.edges) < 2:
                self._measure_from(pick.name)
        elif not self.removes_hole(pick) and (snap := self.foresee(pick)):
            pair = self._pair_for(snap.face, pick.point or snap.point)
            place.faces = [snap.face]
            self._add(snap.point, pair)

    def move_to(self, face: str) -> None:
        """Drop each hole onto the new face, and measure from its edges."""
        points = self.positions()
        super().move_to(face)
        entry = self.place.part.face(face)
        self._start([entry.nearest(point) for point in points] or [entry.centre()])

    def positions(self) -> list[Vector]:
        """Where the distances come to; nowhere while any row's edges do not cross."""
        if not self.place.faces:
            return []
        rulers, points = self._rulers(), []
        for pair, distances in zip(self._pairs, self.distances, strict=False):
            points += rulers[tuple(pair)].points_at([distances])
        return points if len(points) == len(self._pairs) else []

    def add(self, point: Vector) -> None:
        """Append a row with the distances of a point."""
        self._add(point, self._pair_for(self.place.faces[0], point))

    def keep(self, indices: list[int], current: int) -> None:
        """Keep only these rows, with their edges."""
        self._waiting, self._pairs = list(self.edges), [self._pairs[index] for index in indices]
        super().keep(indices, current)

    def marks(self) -> list[Mark]:
        """The current row's edges with their letters, and each hole's number and lines to its edges."""
        marks, points = [], self.positions()
        for tag, edge in zip("AB", self.edges, strict=False):
            middle, ends = self.place.part.line_of(edge)
            marks.append(Mark(middle, tag, ends))
        if 0 < len(points) <= _MOST_MEASURED:
            rulers = self._rulers()
            for point, pair in zip(points, self._pairs, strict=True):
                marks += [Mark(foot, line=(point, foot), is_faint=True) for foot in rulers[tuple(pair)].feet_of(point)]
        return marks + super().marks()

    def _current_row(self) -> int:
        return int(min(max(self.table.currentIndex().row(), 0), len(self._pairs) - 1))

    def _rulers(self) -> dict[tuple[str, ...], Any]:
        return {pair: self.place.part.rulers(self.place.faces[0], pair) for pair in set(map(tuple, self._pairs))}

    def _cross(self, face: str, pair: list[str]) -> bool:
        return len(pair) == 2 and bool(self.place.part.rulers(face, pair).points_at([(0, 0)]))

    def _pair_for(self, face: str, point: Vector) -> list[str]:
        """The edges for a new hole: those that all share, or else the nearest, with A running as it does for hole 1."""
        part = self.place.part
        shared = self.edges if self.place.faces == [face] and len(self.edges) == 2 else []
        pair = [] if shared and not self.own_edges.isChecked() else part.edges_near(face, point)
        if pair and self._pairs and part.most_parallel(pair, self._pairs[0][0]):
            pair.reverse()
        return pair or list(shared)

    def _add(self, point: Vector, pair: list[str]) -> None:
        if pair:
            self._pairs.append(pair)
            self.append_row(self.place.part.rulers(self.place.faces[0], pair).distances_to(point))

    def _start(self, points: list[Vector]) -> None:
        """Measure from the nearest edges, so that there is something to type over at once."""
        face, self._pairs, self._waiting = self.place.faces[0], [], []
        for point in points:
            if pair := self._pair_for(face, point):
                self._pairs.append(pair)
        rulers = self._rulers()
        measured = zip(self._pairs, points, strict=False)
        self.table.show_rows([rulers[tuple(pair)].distances_to(point) for pair, point in measured], 0)

    def _take_edge(self, pick: Pick) -> bool:
        is_straight = self.place.part.is_straight_edge(pick.name)
        if is_straight:
            self._measure_from(pick.name)
        return is_straight

    def _measure_from(self, name: str) -> None:
        """The edge replaces the one that it is more nearly parallel to, for the selected holes or for all."""
        place = self.place
        place.faces = place.faces or place.part.flat_faces_at(name)[:1]
        if not self._pairs:
            self._take_first_edges(name)
            return
        pairs = [list(pair) for pair in self._pairs]
        chosen = self.table.selected_rows() or [self._current_row()]
        for row in chosen if self.own_edges.isChecked() else range(len(pairs)):
            pairs[row][place.part.most_parallel(pairs[row], name)] = name
        self._remeasure(pairs, keeps_expressions=True)

    def _take_first_edges(self, name: str) -> None:
        """Two edges that are picked before any hole are meant for all the holes."""
        place, edges = self.place, self._waiting
        if len(edges) == 2:
            edges[place.part.most_parallel(edges, name)] = name
        elif name not in edges:
            edges.append(name)
        if len(edges) == 2 and place.faces:
            self.own_edges.setChecked(False)
            self._add(place.first_point(), list(edges))

    def _share_or_part(self, are_own: bool) -> None:
        """Each hole takes the nearest edges, unless it has an expression; or all take those of the current row."""
        if points := self.positions():
            pairs = []
            for point, pair, cells in zip(points, self._pairs, self.table.cells, strict=True):
                is_bound = any(isinstance(cell, str) for cell in cells)
                pairs.append(pair if are_own and is_bound else self._pair_for(self.place.faces[0], point))
            self._remeasure(pairs, keeps_expressions=False)
        self.place.changed.emit()

    def _remeasure(self, pairs: list[list[str]], keeps_expressions: bool) -> None:
        """The holes stay where they are, but for an expression that is kept and now goes by another edge."""
        points = self.positions() or [self.place.first_point()] * len(pairs)
        rows, before, self._pairs = self.table.cells, self._pairs, pairs
        rulers = self._rulers()
        for cells, point, old, new in zip(rows, points, before, pairs, strict=True):
            for column, distance in enumerate(rulers[tuple(new)].distances_to(point)):
                if not isinstance(cells[column], str) or not (keeps_expressions or old[column] == new[column]):
                    cells[column] = distance
        self.table.show_rows(rows, self._current_row())
