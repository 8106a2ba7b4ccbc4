"""Gather the faces round each axis into steps: one cylinder, cone or curve each, however it was split."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np
from FreeCAD import Vector

from ..kernel.boundary import Boundary
from ..kernel.centreline import FULL_CIRCLE, Centreline, Centrelines, arc
from ..kernel.surfaces import CONE, CURVED, CYLINDER, Ball, Flat, Turned
from ..kernel.tolerances import IMPORT_TOLERANCE

# The two ends of anything on an axis, as the sign of the way out.
START, FINISH = -1, 1
# The forms of the steps that are made of flat faces. The others have the form of their surface.
HEXAGON, BRIDGE, NUT_TRAP = "hexagon", "bridge", "nut-trap"


@dataclass(frozen=True)
class Outline:
    """What a step that is not round looks like along its axis."""

    sideways: Vector | None  # along a straight slot, or to a teardrop's point
    travel: float = 0.0  # between a slot's end centres; along its centre line, if it is curved
    flat_top: bool = False

    @property
    def straight_travel(self) -> float:
        """As `Hole.travel`."""
        return 0.0 if self.sideways is None else self.travel


@dataclass(eq=False)
class Step:
    """A length of wall with one form, between two stations of its axis."""

    form: str
    start: float
    finish: float
    start_radius: float
    finish_radius: float
    angles: int  # the degrees round the axis where it has any wall
    faces: set[int]
    border: list[tuple[int, int]] = field(default_factory=list)
    outline: Outline | None = None  # None if it is round
    layers: int = 0  # of a stepped bridge
    pocket_width: float = 0.0  # of a nut trap

    def station(self, side: int) -> float:
        """Where it stops at one end."""
        return self.finish if side == FINISH else self.start

    def radius(self, side: int) -> float:
        """How wide it is at one end; for a hexagon, to the flats."""
        return self.finish_radius if side == FINISH else self.start_radius

    def radius_at(self, station: float) -> float:
        """On the straight line between its two ends, or beyond them."""
        return self.start_radius + self.slope * (station - self.start)

    @property
    def slope(self) -> float:
        """How much the radius grows for each mm along the axis."""
        return (self.finish_radius - self.start_radius) / (self.finish - self.start)

    @property
    def included_angle(self) -> float:
        """Between opposite sides of a cone, in degrees."""
        return 2 * math.degrees(math.atan(abs(self.slope)))

    @property
    def is_taper(self) -> bool:
        """A cone too slender to be a seat or a drill point."""
        return self.form == CONE and self.included_angle < 25

    @property
    def narrowest(self) -> float:
        """The radius of its smaller end."""
        return min(self.start_radius, self.finish_radius)

    @property
    def widest(self) -> float:
        """The radius of its larger end."""
        return max(self.start_radius, self.finish_radius)

    @property
    def degrees(self) -> int:
        """How far round the axis it has any wall."""
        return self.angles.bit_count()

    def overlap(self, other: Step) -> float:
        """The length of axis that two steps share; negative for a gap."""
        return min(self.finish, other.finish) - max(self.start, other.start)

    @property
    def travel(self) -> float:
        """Between the end centres of a straight slot; zero for any other step."""
        return self.outline.straight_travel if self.outline else 0.0

    def with_faces(self, boundary: Boundary, others: set[int], outline: Outline) -> Step:
        """Closed all round by these further faces, in that outline."""
        faces = self.faces | others
        return replace(self, angles=FULL_CIRCLE, faces=faces, border=boundary.border(faces), outline=outline)

    def has_surface_of(self, other: Step) -> bool:
        """Whether both are pieces of one cylinder, cone or curve."""
        if self.form != other.form:
            return False
        if self.form == CURVED:
            return self.overlap(other) > IMPORT_TOLERANCE
        return all(
            abs(self.radius_at(other.station(side)) - other.radius(side)) < IMPORT_TOLERANCE for side in (START, FINISH)
        )

    def joined(self, other: Step) -> Step:
        """One step that spans both."""
        first = self if self.start <= other.start else other
        last = self if self.finish >= other.finish else other
        faces = self.faces | other.faces
        border = [pair for pair in self.border + other.border if pair[1] not in faces]
        return replace(
            first,
            finish=last.finish,
            finish_radius=last.finish_radius,
            angles=self.angles | other.angles,
            faces=faces,
            border=border,
        )


def turned_steps(boundary: Boundary) -> dict[Centreline, list[Step]]:
    """The hollow faces of each axis, as steps. Some are only fillets, or the ends of slots."""
    turned = [(face, surface) for face, surface in enumerate(boundary.surfaces) if isinstance(surface, Turned)]
    hollow = [(face, surface) for face, surface in turned if surface.hollow]
    if not hollow:
        return {}
    # Long cylinders first, since they fix an axis best.
    hollow.sort(key=lambda pair: pair[1].form != CYLINDER)
    axes = Centrelines(hollow[0][1].origin)
    pieces: dict[Centreline, list[Step]] = {}
    for face, surface in hollow:
        axis = axes.through(surface.origin, surface.direction)
        pieces.setdefault(axis, []).append(_piece(boundary, axis, face, surface))
    bosses: dict[Centreline, list[Step]] = {}
    for face, surface in turned:
        if not surface.hollow and surface.form != CURVED:
            for axis in axes.along(surface.origin, surface.direction):
                bosses.setdefault(axis, []).append(_piece(boundary, axis, face, surface))
    found = {}
    for axis, parts in pieces.items():
        parts += _balls(boundary, axis, parts)
        found[axis] = [step for step in _merged(parts) if _is_wall(step, bosses.get(axis, []))]
    return found


def floors(boundary: Boundary, axis: Centreline, step: Step, side: int, facing: int) -> set[int]:
    """The planes square to the axis that touch one end of a step and look toward `facing`."""
    station = step.station(side)
    levels = ((face, floor_station(boundary, axis, face, facing)) for _, face in step.border)
    return {face for face, level in levels if level is not None and abs(level - station) < IMPORT_TOLERANCE}


def floor_station(boundary: Boundary, axis: Centreline, face: int, facing: int) -> float | None:
    """The station of a face, if it is a floor that looks toward that end."""
    flat = boundary.surfaces[face]
    if isinstance(flat, Flat) and flat.normal.dot(axis.direction) * facing > 0 and axis.is_parallel(flat.normal):
        return axis.station_of_plane(flat)
    return None


def _piece(boundary: Boundary, axis: Centreline, face: int, surface: Turned) -> Step:
    (start, start_radius), (finish, finish_radius) = sorted(
        (axis.station(point), axis.radius(point)) for point in surface.meridian
    )
    if surface.form == CYLINDER:
        start_radius = finish_radius = (start_radius + finish_radius) / 2
    step = Step(surface.form, start, max(finish, start + 1e-9), start_radius, finish_radius, 0, {face})
    step.border = boundary.border(step.faces)
    if surface.sweep is None or not all(boundary.is_line_or_circle(edge) for edge in boundary.edges_of[face]):
        return _fitted_to_edges(boundary, axis, step)
    if surface.sweep > math.tau - 1e-3:
        step.angles = FULL_CIRCLE
    else:
        step.angles = arc(axis.angle(max(surface.meridian, key=axis.radius)) - surface.sweep / 2, surface.sweep)
    return step


def _fitted_to_edges(boundary: Boundary, axis: Centreline, step: Step) -> Step:
    """A face's parameter range is loose round curved edges, and means nothing on a spline."""
    runs: list[np.ndarray] = []
    for face in step.faces:
        runs += map(boundary.samples, boundary.edges_of[face])
    stations, radii, _ = axis.polar(np.concatenate(runs))
    first, last = stations.argmin(), stations.argmax()
    start, finish = float(stations[first]), float(stations[last])
    ends = (radii[first], radii[last]) if step.form == CURVED else (step.radius_at(start), step.radius_at(finish))
    step.start, step.finish = start, max(finish, start + 1e-9)
    step.start_radius, step.finish_radius = (max(float(radius), 0.0) for radius in ends)
    for run in runs:
        step.angles |= axis.angles_of(run)
    return step


def _balls(boundary: Boundary, axis: Centreline, parts: list[Step]) -> list[Step]:
    """A ball has no axis of its own, so it takes that of the step it touches."""
    steps = []
    beside: set[int] = set()
    for part in parts:
        beside.update(face for _, face in part.border)
    for face in sorted(beside):
        ball = boundary.surfaces[face]
        if not (isinstance(ball, Ball) and ball.hollow and axis.radius(ball.centre) < IMPORT_TOLERANCE):
            continue
        if ball.radius > 3 * min(part.widest for part in parts):  # a bowl that the hole is drilled in
            continue
        step = _fitted_to_edges(boundary, axis, Step(CURVED, 0, 1, 0, 0, 0, {face}, boundary.border({face})))
        patch, centre = boundary.patches[face], axis.station(ball.centre)
        if patch.holds(axis.at(centre - ball.radius)):
            step.start, step.start_radius = centre - ball.radius, 0.0
        if patch.holds(axis.at(centre + ball.radius)):
            step.finish, step.finish_radius = centre + ball.radius, 0.0
        steps.append(step)
    return steps


def _merged(parts: list[Step]) -> list[Step]:
    steps: list[Step] = []
    for part in sorted(parts, key=lambda step: step.start):
        for step in [step for step in steps if _are_one(step, part)]:
            steps.remove(step)
            part = step.joined(part)
        steps.append(part)
    return steps


def _are_one(step: Step, other: Step) -> bool:
    overlap = step.overlap(other)
    if not step.has_surface_of(other):
        return False
    if overlap < -IMPORT_TOLERANCE:  # two cylinders on one axis are often two holes; two parts of one cone never are
        return step.form == CONE
    # Two half walls that only meet end to end, one on each side of the axis, enclose nothing.
    return overlap > IMPORT_TOLERANCE or (step.angles & other.angles).bit_count() > 4


def _is_wall(step: Step, bosses: list[Step]) -> bool:
    """False for the outside of a ring groove."""
    if step.finish - step.start < IMPORT_TOLERANCE:
        return False
    return not any(
        boss.overlap(step) > IMPORT_TOLERANCE and boss.narrowest < step.narrowest - IMPORT_TOLERANCE for boss in bosses
    )


def faces_running_on(boundary: Boundary, axis: Centreline, faces: set[int]) -> set[int]:
    """The faces that these run on into sideways, with no corner between, as a fillet does into its walls."""
    found = set()
    for edge, other in boundary.border(faces):
        shape = boundary.edges[edge]
        middle = (shape.FirstParameter + shape.LastParameter) / 2
        point, nearby = shape.valueAt(middle), shape.valueAt(middle + (shape.LastParameter - middle) / 8)
        if abs(axis.station(point) - axis.station(nearby)) < 0.01 * point.distanceToPoint(nearby):
            continue
        own = next(face for face in boundary.faces_of[edge] if face in faces)
        if boundary.normal(own, point).dot(boundary.normal(other, point)) > 0.999:
            found.add(other)
    return found
