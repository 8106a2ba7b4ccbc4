"""Turns a feature's layout into the places where it drills. All is in the part's own coordinates."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

import Part
from FreeCAD import Rotation, Vector

from ... import compat
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import Hole
from ...core.placing import patterns
from ...core.rules.registry import kind_named
from ...core.vocabulary import Layout
from ...geometry.cut import check_count
from ...geometry.cylinder_places import CylinderRulers, is_cylinder
from ...geometry.edge_distances import EdgeRulers
from ...geometry.entry_face import EntryFace, is_straight
from ...geometry.kernel.frames import plane_axes
from ...geometry.recognise import hole_at
from ...geometry.signature import Elements
from ..document.objects import DocumentObject
from ..document.parts import frame_from
from . import sketch_points
from .cells import row_keys, table_of
from .inputs import HoleInputs
from .sketch_points import point_key
from .sketch_slots import SketchedSlot, slots_in

_TOUCHING = 1e-4
_TURNED_OVER = 3.0  # radians


@dataclass(frozen=True)
class Site:
    """Where a feature drills one hole. Its `key` says what put it there; see `core.placing.identity.Spot`."""

    key: str
    position: Vector
    direction: Vector
    face: int = 0  # index into Faces
    reaches: bool = True  # False where it is already known to miss the part
    sideways: Vector | None = None  # unit: along a slot, or to a teardrop's point
    travel: float = 0.0  # of a slot that a sketch has drawn


@dataclass
class Setup:
    """What a layout works from."""

    inputs: HoleInputs
    stock: DocumentObject
    elements: Elements
    previous: list[Site] = field(default_factory=list)

    @cached_property
    def faces(self) -> list[EntryFace]:
        """The faces that the holes start from. Only a layout that needs one asks, and is refused without."""
        if not self.inputs.faces:
            raise HoleError(tr("Pick the face that the holes start from."), "face")
        return [EntryFace(self.elements.get(name), self.elements.geometry(name)) for name in self.inputs.faces]

    @cached_property
    def direction(self) -> Vector | None:
        """The unit direction that was chosen, if one was."""
        chosen = self.inputs.direction
        return None if chosen is None else Vector(chosen).normalize()

    @cached_property
    def sketched(self) -> sketch_points.SketchPoints:
        """The points and centres of the sketch that places the holes."""
        return sketch_points.read_points(self.inputs.sketch, self.inputs.construction_points, self.inputs.as_sketched)

    @cached_property
    def sketched_slots(self) -> list[SketchedSlot]:
        """Those that it draws, if the feature and its kind take any."""
        if not self.inputs.sketch_slots or not kind_named(self.inputs.kind).takes_slots:
            return []
        return slots_in(self.inputs.sketch, [] if self.sketched.are_arcs else list(self.sketched.points.values()))

    @property
    def keys_move(self) -> bool:
        """Whether a hole's key changes when the hole moves."""
        if self.inputs.layout == "sketch":
            return self.inputs.sketch is not None and (self.sketched.keys_move or bool(self.sketched_slots))
        return self.inputs.layout in ("centre", "points", "edges", "references", "cylinder")

    @cached_property
    def cylinder(self) -> CylinderRulers:
        """What angles and heights on the start face are measured by."""
        inputs = self.inputs
        if len(self.faces) != 1 or not is_cylinder(self.faces[0].face):
            raise HoleError(tr("Angle and height place holes on one cylindrical face. Pick that."), "face")
        rulers = CylinderRulers(self.elements, inputs.faces[0], None, inputs.layout_normal)
        if not inputs.edges:
            return rulers
        if len(inputs.edges) > 1 or not rulers.goes_round(self.elements.get(inputs.edges[0])):
            raise HoleError(tr("Heights are measured from one round edge, square to the cylinder. Pick that."), "at")
        return CylinderRulers(self.elements, inputs.faces[0], inputs.edges[0], inputs.layout_normal)

    @cached_property
    def layout_normal(self) -> Vector | None:
        """The normal that a grid's or a bolt circle's heading was fixed for, if it keeps one; or a cylinder's axis."""
        if self.inputs.layout == "cylinder":
            return self.inputs.layout_normal or self.cylinder.axis
        if self.inputs.layout not in ("grid", "circle") or not self.inputs.keep_heading:
            return None
        fixed = self.inputs.layout_normal
        return _origin_on_face(self)[1] if fixed is None else Vector(fixed)

    def site(self, key: str, point: Vector, face: int, line: Vector | None = None) -> Site:
        """A hole where `point` meets a face: along the chosen direction, else along `line`, else squarely."""
        entry = self.faces[face]
        path = self.direction or line
        position = None
        if path:
            position = entry.along(point, path, facing=self.direction is not None)
        reaches = position is not None or entry.is_flat or (path is None and entry.lies_under(point))
        if position is None:
            position = entry.nearest(point) if reaches else point
        inward = -entry.outward_at(position)
        if reaches and self.direction is not None and self.direction.dot(inward) < 0.01:
            raise HoleError(
                tr("The direction does not lead into the part. The face's inward normal is ({normal}).").format(
                    normal=", ".join(f"{round(value, 3) + 0.0:g}" for value in inward)
                ),
                "direction",
            )
        return Site(key, position, self.direction or inward, face, reaches)

    def closest_face(self, point: Vector, line: Vector | None = None) -> int:
        """The face that `point` lies on, or over when looking along `line`."""
        if len(self.faces) == 1:
            return 0

        def remoteness(index: int) -> tuple[float, float]:
            entry = self.faces[index]
            landing = (entry.along(point, line) if line else None) or point
            return max(entry.gap_to(landing), _TOUCHING), round(landing.distanceToPoint(point), 6)

        return min(range(len(self.faces)), key=remoteness)


def sites_of(setup: Setup) -> list[Site]:
    """Two centres at one place, such as concentric circles, make one hole."""
    sites = _LAYOUTS[setup.inputs.layout](setup)
    distinct: dict[str, Site] = {}
    for site in sites:
        distinct.setdefault(f"{point_key(site.position)} {point_key(site.direction)} {_run_of(site)}", site)
    return list(distinct.values())


def _run_of(site: Site) -> str:
    """Two sketched slots that cross at their middles are still two."""
    return point_key(site.sideways * site.travel) if site.sideways is not None and site.travel else ""


def _at_centres(setup: Setup) -> list[Site]:
    return [setup.site("", face.centre(), index) for index, face in enumerate(setup.faces)]


def point_keys(inputs: HoleInputs) -> list[str]:
    """The key of the hole at each point of the "points" layout."""
    return [f"point {figures}" for figures in row_keys(inputs)]


def _at_points(setup: Setup) -> list[Site]:
    points = setup.inputs.points
    check_count(len(points))
    if not points:
        raise HoleError(tr("There are no positions yet. Give at least one point."), "at")
    # A point keeps its face even when that face has since moved away from it.
    known = {site.key: site.face for site in setup.previous if 0 <= site.face < len(setup.faces)}
    sites = []
    for point, key in zip(points, point_keys(setup.inputs), strict=True):
        face = known.get(key)
        if face is None:
            face = setup.closest_face(point, setup.direction)
        sites.append(setup.site(key, point, face))
    return sites


def _at_sketch(setup: Setup) -> list[Site]:
    sketch = setup.inputs.sketch
    if sketch is None:
        return staying_put(setup, tr("Pick the sketch that places the holes."))
    centres, slots = setup.sketched.points, setup.sketched_slots
    if slots and setup.sketched.are_arcs:
        centres = {key: centre for key, centre in centres.items() if not any(slot.holds(centre) for slot in slots)}
    check_count(len(centres) + len(slots))
    if not centres and not slots:
        raise HoleError(tr("{sketch} has no points or circles to put holes at.").format(sketch=sketch.Label), "at")
    frame = frame_from(sketch, setup.stock)
    normal = None if setup.sketched.normal is None else frame.Rotation.multVec(setup.sketched.normal)
    line = setup.direction or normal
    sites = []
    for key, centre in centres.items():
        point = frame.multVec(centre)
        sites.append(setup.site(f"sketch {key}", point, setup.closest_face(point, line), normal))
    for slot in slots:
        point = frame.multVec(slot.middle)
        site = setup.site(f"sketch slot {point_key(slot.middle)}", point, setup.closest_face(point, line), normal)
        run = frame.Rotation.multVec(slot.second - slot.first)
        run -= site.direction * run.dot(site.direction)
        travel = round(run.Length, 7)
        sites.append(replace(site, sideways=run.normalize(), travel=travel) if travel else site)
    return sites


def staying_put(setup: Setup, otherwise: str) -> list[Site]:
    """The holes stay where they were when the sketch or feature that placed them is deleted."""
    if not setup.previous:
        raise HoleError(otherwise, "at")
    if not setup.inputs.faces:
        return setup.previous
    last = len(setup.faces) - 1
    sites = []
    for before in setup.previous:
        site = setup.site(before.key, before.position, min(max(before.face, 0), last))
        sites.append(replace(site, sideways=before.sideways, travel=before.travel))
    return sites


def _origin_on_face(setup: Setup) -> tuple[Vector, Vector]:
    """Where a pattern starts, and the outward normal there."""
    entry = setup.faces[setup.closest_face(setup.inputs.layout_origin)]
    origin = entry.nearest(setup.inputs.layout_origin)
    return origin, entry.outward_at(origin)


def _in_pattern(setup: Setup, name: str, offsets: patterns.Offsets) -> list[Site]:
    origin, outward = _origin_on_face(setup)
    right, up = plane_axes(outward)
    # Right and up swing round as soon as a level face tilts, so they are tilted along from where they were fixed.
    if setup.layout_normal is not None and 1e-9 < setup.layout_normal.getAngle(outward) < _TURNED_OVER:
        fixed = Vector(setup.layout_normal).normalize()
        right, up = map(Rotation(fixed, outward).multVec, plane_axes(fixed))
    sites = []
    for key, (x, y) in offsets.items():
        point = origin + right * x + up * y
        sites.append(setup.site(f"{name} {key}", point, setup.closest_face(point, outward), outward))
    return sites


def _in_grid(setup: Setup) -> list[Site]:
    columns, rows = setup.inputs.grid_columns, setup.inputs.grid_rows
    pitch_x, pitch_y = setup.inputs.grid_pitch_x, setup.inputs.grid_pitch_y
    if min(columns, rows) < 1:
        raise HoleError(tr("A grid needs at least one column and one row."), "at")
    if (columns > 1 and not pitch_x) or (rows > 1 and not pitch_y):
        raise HoleError(tr("A pitch of zero puts the holes of a grid on each other. Give their distance."), "at")
    check_count(columns * rows)
    return _in_pattern(setup, "grid", patterns.grid(columns, rows, pitch_x, pitch_y, setup.inputs.layout_angle))


def _on_circle(setup: Setup) -> list[Site]:
    diameter, count = setup.inputs.circle_diameter, setup.inputs.circle_count
    if count < 1 or diameter <= 0:
        raise HoleError(tr("A bolt circle needs a diameter above zero and at least one hole."), "at")
    check_count(count)
    return _in_pattern(setup, "circle", patterns.bolt_circle(diameter, count, setup.inputs.layout_angle))


def _from_edges(setup: Setup) -> list[Site]:
    inputs, entry = setup.inputs, setup.faces[0]
    edges = {name: setup.elements.get(name) for name in inputs.edges}
    has_own_edges = bool(inputs.first_edge_numbers or inputs.second_edge_numbers)
    if not (has_own_edges or len(inputs.edges) == 2) or not all(map(is_straight, edges.values())) or not entry.is_flat:
        raise HoleError(tr("Distances are measured on a flat face from two straight edges. Pick those."), "at")
    firsts, seconds = inputs.first_edge_distances, inputs.second_edge_distances
    check_count(len(firsts))
    if not firsts or len(firsts) != len(seconds):
        raise HoleError(tr("Give each hole a distance from the first edge and one from the second."), "at")
    pairs = inputs.edge_pairs
    if not pairs:
        raise HoleError(tr("Each hole needs two of the linked edges. Edit the holes and pick their edges."), "at")
    rulers = {pair: EdgeRulers(entry, [edges[name] for name in pair]) for pair in set(pairs)}
    sites = []
    for pair, distances, figures in zip(pairs, table_of(inputs), row_keys(inputs), strict=True):
        points = rulers[pair].points_at([distances])
        if not points:
            raise HoleError(tr("Those edges do not fix a position. Pick two that meet at an angle on the face."), "at")
        key = f"edges {figures}"
        if has_own_edges:
            # Two holes can have the same distances. Where edges have no lasting names, only its place tells which.
            names = [compat.lasting_name(setup.elements.shape, name) for name in pair]
            key = " ".join([key, *names]) if all(names) else ""
        sites.append(setup.site(key, points[0], 0))
    return sites


def _on_cylinder(setup: Setup) -> list[Site]:
    inputs, rulers = setup.inputs, setup.cylinder
    if not inputs.cylinder_angles or len(inputs.cylinder_angles) != len(inputs.cylinder_heights):
        raise HoleError(tr("Give each hole an angle and a height."), "at")
    if inputs.ring_count < 1:
        raise HoleError(tr("A ring needs at least one hole."), "at")
    check_count(len(inputs.cylinder_angles) * inputs.ring_count)
    sites = []
    for (angle, height), figures in zip(table_of(inputs), row_keys(inputs), strict=True):
        reaches = rulers.reaches(height)
        for index in range(inputs.ring_count):
            point = rulers.point_at(angle + 360 * index / inputs.ring_count, height)
            site = setup.site(f"cylinder {figures} {index}", point, 0)
            sites.append(site if reaches and not rulers.is_buried(point) else replace(site, reaches=False))
    return sites


def without_twins(sites: list[Site], inputs: HoleInputs, hole: Hole) -> list[Site]:
    """Opposite holes of a ring are one if they go right through and have like ends, and are then drilled once."""
    count, half = inputs.ring_count, inputs.ring_count // 2
    has_like_ends = not (hole.near_seats or hole.far_seats or hole.taper or (hole.thread and hole.thread.depth))
    goes_through = hole.end == "through" and inputs.end != "face" and inputs.direction is None
    if inputs.layout != "cylinder" or count % 2 or not (has_like_ends and goes_through):
        return sites
    return [site for index, site in enumerate(sites) if index % count < half or not sites[index - half].reaches]


def _at_references(setup: Setup) -> list[Site]:
    names = setup.inputs.references
    check_count(len(names))
    if not names:
        raise HoleError(tr("Pick the vertices, round edges or bores that place the holes."), "at")
    return [_at_reference(setup, name) for name in names]


def _at_reference(setup: Setup, name: str) -> Site:
    # Never the element's number, which passes to its neighbour when one before it is deleted.
    element, lasting = setup.elements.get(name), compat.lasting_name(setup.elements.shape, name)
    key = lasting and f"reference {lasting}"
    if element.ShapeType == "Vertex":
        point, axis = element.Point, None
    elif (existing := hole_at(setup.elements.shape, name)) is not None:
        return Site(key, existing.position, setup.direction or existing.direction)
    elif element.ShapeType == "Edge" and not element.Degenerated and isinstance(element.Curve, Part.Circle):
        point, axis = element.Curve.Center, element.Curve.Axis
    else:
        message = tr("{name} has no centre to drill at. Pick a vertex, a round edge or the wall of a hole.")
        raise HoleError(message.format(name=name), "at")
    if setup.inputs.faces:
        return setup.site(key, point, setup.closest_face(point, axis), axis)
    inward = -_face_beside(setup, element, axis).outward_at(point)
    return Site(key, point, setup.direction or inward)


def _face_beside(setup: Setup, element: Part.Shape, axis: Vector | None) -> EntryFace:
    """The face to drill when only a vertex or a round edge on it was picked: the largest that fits."""
    faces = [EntryFace(face) for face in setup.elements.shape.ancestorsOfType(element, Part.Face)]
    line = axis or setup.direction
    if line is not None:
        point = element.Vertexes[0].Point
        faces = [face for face in faces if face.is_flat and abs(face.outward_at(point).dot(line)) > 0.5]
    if not faces:
        raise HoleError(tr("Pick the face that the holes start from."), "face")
    return max(faces, key=lambda entry: entry.face.Area)


_LAYOUTS: dict[Layout, Callable[[Setup], list[Site]]] = {
    "centre": _at_centres,
    "points": _at_points,
    "sketch": _at_sketch,
    "references": _at_references,
    "edges": _from_edges,
    "grid": _in_grid,
    "circle": _on_circle,
    "cylinder": _on_cylinder,
}
