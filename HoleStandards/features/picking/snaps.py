"""What a click on a face snaps to: centres, midpoints, lines through other holes, and round numbers."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from FreeCAD import Placement, Vector

from ...core.i18n import tr
from ...core.placing.snapping import POINT_REACH, XY, Anchor, Scale, angle_step, length_step, snapped
from ...core.vocabulary import Unit
from ...geometry.cylinder_places import CylinderRulers
from ...geometry.edge_distances import EdgeRulers
from ...geometry.entry_face import EntryFace, is_straight
from ...geometry.kernel.frames import plane_axes
from ...geometry.picked_elements import TOUCHING, circle_of, direction_of, point_on
from ...geometry.round_faces import round_centre

_AXES = {"X": Vector(1, 0, 0), "Y": Vector(0, 1, 0), "Z": Vector(0, 0, 1)}
_MOST_PAIRED = 12  # among more holes, some pair has its middle almost anywhere
_GUIDE_STEPS = 24

Figure = tuple[str, float, str]  # a label, a value, and "length" or "angle"


@dataclass(frozen=True)
class Snap:
    """Where a click lands, and why."""

    face: str
    point: Vector
    words: tuple[str, ...] = ()  # for each thing that it has snapped to, apart from round numbers
    figures: tuple[Figure, ...] = ()
    guides: tuple[tuple[Vector, ...], ...] = ()  # lines to the point from what it is in line with
    is_free: bool = False  # it has not snapped at all

    def moved(self, by: Placement) -> Snap:
        """The same in other coordinates."""
        guides = tuple(tuple(map(by.multVec, guide)) for guide in self.guides)
        return replace(self, point=by.multVec(self.point), guides=guides)


@dataclass(frozen=True)
class Aim:
    """A click on a face, in the part's own coordinates."""

    face: str
    point: Vector
    pixel: float | None  # in mm; None for a click that is not to snap
    units: Unit
    holes: Sequence[Vector]  # those being placed, which are known by their numbers
    earlier: Sequence[Vector]  # those of earlier features


class Landmarks:
    """The points of a flat face that are worth snapping to. They are slow to read, so they are kept."""

    def __init__(self, face: EntryFace) -> None:
        self.centre = round_centre(face) or face.centre()
        self.arc_centres = [circle.Center for circle in map(circle_of, face.face.Edges) if circle]
        sides = filter(is_straight, face.face.OuterWire.Edges)
        self.sides = [(point_on(edge), direction_of(edge), edge.Length) for edge in sides]


def snap_on_face(aim: Aim, face: EntryFace, landmarks: Landmarks | None, rulers: EdgeRulers | None) -> Snap:
    """The figures that come out round are the distances of `rulers`, or else the two coordinates along the face."""
    origin = face.nearest(aim.point)
    outward = face.outward_at(origin)
    right, up = plane_axes(outward)

    def flat(vector: Vector) -> XY:
        return vector.dot(right), vector.dot(up)

    steepest = max(reversed(_AXES), key=lambda name: round(abs(_AXES[name].dot(outward)), 6))
    if rulers is None:
        labels = [name for name in _AXES if name != steepest]
        ways = [_AXES[name] for name in labels]
        zeros = [origin.dot(way) for way in ways]
    else:
        labels, ways, zeros = ["A", "B"], rulers.ways, rulers.distances_to(origin)
    step = length_step(aim.pixel, aim.units)
    scales = [Scale(flat(way), zero, step) for way, zero in zip(ways, zeros, strict=True)]

    def lift(place: XY) -> Vector:
        point = origin + right * place[0] + up * place[1]
        return point if face.is_flat else face.along(point, _AXES[steepest]) or face.nearest(point)

    def on_face(point: Vector) -> XY | None:
        return flat(point - origin) if face.nearest(point).distanceToPoint(point) < TOUCHING else None

    anchors = []
    if landmarks is not None and aim.pixel:
        anchors = _hole_anchors(aim, on_face, scales)
        centre = flat(landmarks.centre - origin)
        anchors.insert(0, Anchor(centre, tr("Centre of the face")))
        anchors += _lines(centre, tr("In line with the centre"), scales)
        for middle, along, length in landmarks.sides:
            if length > 4 * POINT_REACH * aim.pixel:
                anchors.append(Anchor(flat(middle - origin), tr("Midpoint of the edge")))
                anchors.append(Anchor(flat(middle - origin), tr("In line with a midpoint"), flat(along)))
        for point in landmarks.arc_centres:
            anchors.append(Anchor(flat(point - origin), tr("Centre of the round edge")))
            anchors += _lines(flat(point - origin), tr("In line with a round edge's centre"), scales)
    place, snap = _snap(aim, (0.0, 0.0), anchors, scales, lift)
    values = [scale.zero + scale.gradient[0] * place[0] + scale.gradient[1] * place[1] for scale in scales]
    return replace(snap, figures=tuple((label, value, "length") for label, value in zip(labels, values, strict=True)))


def snap_on_cylinder(aim: Aim, rulers: CylinderRulers) -> Snap:
    """The angle and the height come out round. The face is unrolled about the click."""
    angle, height = rulers.place_of(aim.point)
    per_mm = math.degrees(1 / rulers.radius)
    scales = [
        Scale((per_mm, 0.0), angle, angle_step(aim.pixel, rulers.radius)),
        Scale((0.0, 1.0), 0.0, length_step(aim.pixel, aim.units)),
    ]

    def on_face(point: Vector) -> XY | None:
        its_angle, its_height = rulers.place_of(point)
        return (((its_angle - angle + 180) % 360 - 180) / per_mm, its_height) if rulers.holds(point) else None

    def lift(place: XY) -> Vector:
        return rulers.point_at(angle + place[0] * per_mm, place[1])

    # Seen from the click, a pair's middle could be on either side of the cylinder.
    anchors = [anchor for anchor in _hole_anchors(aim, on_face, scales) if anchor.across is not None]
    anchors.append(Anchor((-90 / per_mm, sum(rulers.span) / 2), tr("Halfway along the cylinder"), (0.0, 1.0)))
    _, snap = _snap(aim, (0.0, height), anchors, scales, lift)
    angle, height = rulers.place_of(snap.point)
    return replace(snap, figures=(("", round(angle, 6) % 360, "angle"), (tr("Height"), height, "length")))


def _hole_anchors(aim: Aim, on_face: Callable[[Vector], XY | None], scales: list[Scale]) -> list[Anchor]:
    numbered = {number: place for number, place in enumerate(map(on_face, aim.holes), 1) if place}
    anchors = []
    for number, place in numbered.items():
        anchors += _lines(place, tr("In line with hole {number}").format(number=number), scales)
    for place in filter(None, map(on_face, aim.earlier)):
        anchors += _lines(place, tr("In line with a hole"), scales)
    if len(numbered) <= _MOST_PAIRED:
        for (first, one), (second, other) in combinations(numbered.items(), 2):
            words = tr("Midway between holes {first} and {second}").format(first=first, second=second)
            anchors.append(Anchor(((one[0] + other[0]) / 2, (one[1] + other[1]) / 2), words))
    return anchors


def _lines(through: XY, words: str, scales: list[Scale]) -> list[Anchor]:
    """Along each of them, one of the figures stays the same."""
    return [Anchor(through, words, scale.across) for scale in scales]


def _snap(
    aim: Aim, click: XY, anchors: list[Anchor], scales: list[Scale], lift: Callable[[XY], Vector]
) -> tuple[XY, Snap]:
    (x, y), held = snapped(click, aim.pixel, anchors, scales)
    shares = [step / _GUIDE_STEPS for step in range(_GUIDE_STEPS + 1)]
    guides = []
    for from_x, from_y in (anchor.point for anchor in held if anchor.across is not None):
        guides.append(tuple(lift((from_x + (x - from_x) * share, from_y + (y - from_y) * share)) for share in shares))
    point = Vector(*(round(value, 11) + 0.0 for value in lift((x, y))))
    words = tuple(dict.fromkeys(anchor.words for anchor in held))
    return (x, y), Snap(aim.face, point, words, (), tuple(guides), aim.pixel is None)
