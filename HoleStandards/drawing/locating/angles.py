"""Holes that are located by angles: bolt circles, radial holes and slanted holes."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ...core.profile import wall_segments
from ...core.text.callout_tokens import DIAMETER
from ...geometry.kernel.vectors import array
from ...paper.bolt_circles import is_even
from ...paper.dimension_marks import EXTENSION, Figure, angle_marks, arrow_on_arc, ray
from ...paper.primitives import Arc, Box, Mark, Point, Stroke, add, angle_of, arrowhead, unit
from ...paper.thread_lines import centre_line, chain_circle, chain_line, hidden_line
from .board import Board
from .duties import Fan
from .orders import DrawnOrder, Order

# On paper.
_OFF_THE_PART, _OFF_THE_HOLES, _FROM_THE_ENTRY = 6.0, 4.0, 14.0
_STEP, _STEPS, _SLOT_STEPS = 3.0, 16, 5
_OVERRUN = 1.5
_OFF_AN_EDGE = 2.0  # an arc any nearer to a round edge would be lost in it
_FARTHEST = 40.0  # from an entry, that its angle goes to be off the part
_NEAR_THE_RIM = 35.0  # a bolt circle's angles then stand outside a turned part

_SAME_ANGLE = 0.004  # degrees


@dataclass(frozen=True)
class _Spoke:
    angle: float  # on paper
    inner: float  # where its extension line starts
    remark: str = ""


def bolt_circle_piece(board: Board, order: Order, fan: Fan) -> DrawnOrder:
    """The pitch circle, its angles, and a leader with its diameter."""
    assert fan.centre is not None
    centre, radius = board.projection.to_paper(fan.centre), fan.radius * board.projection.scale
    spokes = _spokes(board, order, fan)
    marks = [*chain_circle(centre, radius), *_centre_cross(centre)]
    board.ink.reserve(marks)
    outside = board.reach_from(centre)
    is_near_the_rim = board.setup.turned_about is not None and outside < radius + _NEAR_THE_RIM
    nearest = outside + _OFF_THE_PART if is_near_the_rim else spokes[0].inner + _OFF_THE_HOLES
    marks += _angles_about(board, order, fan, centre, spokes, nearest, None)
    board.ink.add(marks)
    leader = _diameter(board, order, fan, centre, radius)
    return DrawnOrder([*marks, *leader], DrawnOrder.held_by_its_words(leader).handle)


def angles_piece(board: Board, order: Order, fan: Fan) -> DrawnOrder:
    """The holes seen from the side, in hidden lines, with their angles."""
    marks = _side_views(board, fan)
    board.ink.reserve(marks)
    draw = _slot_angle if fan.is_of_slots else _slant if fan.centre is None else _radial
    angles = draw(board, order, fan)
    return DrawnOrder([*marks, *angles], DrawnOrder.held_by_its_words(angles, 1).handle)


def future_rays(board: Board, order: Order, fan: Fan) -> list[Mark]:
    """The lines that it is sure to need, before it is known how long."""
    if fan.centre is None:
        return _side_views(board, fan)
    centre, spokes = board.projection.to_paper(fan.centre), _spokes(board, order, fan)
    if _are_regular(board, spokes):
        return []
    end = board.reach_from(centre) + _STEP * _STEPS
    return [ray(centre, spoke.angle, spoke.inner, end) for spoke in (_Spoke(board.level, 0.0), *spokes)]


def _centre_cross(centre: Point) -> list[Mark]:
    return [Stroke((add(centre, way), add(centre, way, -1)), EXTENSION) for way in ((2.0, 0.0), (0.0, 2.0))]


def _side_views(board: Board, fan: Fan) -> list[Mark]:
    return [] if fan.is_of_slots else [mark for index in fan.holes for mark in _side_view(board, index)]


def _side_view(board: Board, index: int) -> list[Mark]:
    """A hole that also slants toward the viewer has only its centre line."""
    placed, projection = board.in_view.found[index].placed, board.projection
    entry = projection.to_paper(placed.position)
    inward = add(projection.to_paper(placed.position + placed.direction), entry, -1)
    marks = centre_line(placed.hole, placed.length, entry, inward)
    if math.hypot(*inward) < 0.9999 * projection.scale:
        return [*marks, Arc(entry, 0.5, width=EXTENSION)]
    # On a slope, depths start at the lowest point of the rim.
    sunk = placed.length - (placed.hole.depth or placed.length)
    stretch = add(projection.to_paper(placed.position + placed.half_travel), entry, -1)
    wider = math.hypot(*stretch) / projection.scale
    for segment in wall_segments(placed.hole, placed.length):
        for side in (1, -1):
            start, end = (
                add(add(entry, inward, along + sunk * bool(along)), (-inward[1], inward[0]), side * (radius + wider))
                for radius, along in (segment.start, segment.end)
            )
            marks += hidden_line(start, end) if math.dist(start, end) > 0.2 else []
    return marks


def _spokes(board: Board, order: Order, fan: Fan) -> list[_Spoke]:
    """Anticlockwise from the level."""
    assert fan.centre is not None
    centre = board.projection.to_paper(fan.centre)
    if fan.radius:
        rims = [board.in_view.visible[index].rim for index in fan.holes]
        radius = fan.radius * board.projection.scale
        angles = [angle_of(add(rim.centre, centre, -1)) for rim in rims]
        spokes = [_Spoke(angle, radius + rim.reach(unit(angle))) for angle, rim in zip(angles, rims, strict=True)]
    else:
        spokes = _radial_spokes(board, order, fan, centre)
    return sorted(spokes, key=lambda spoke: (spoke.angle - board.level + _SAME_ANGLE) % 360)


def _radial_spokes(board: Board, order: Order, fan: Fan, centre: Point) -> list[_Spoke]:
    """Where it would not be plain which hole is at which angle, each angle names its heights and letters."""
    setup, about = board.setup, board.setup.turned_about or 0
    holes_at: dict[float, set[tuple[float, str]]] = defaultdict(set)
    inner: dict[float, float] = {}
    for index in fan.holes:
        placed = board.in_view.found[index].placed
        entry = board.projection.to_paper(placed.position)
        # By where it lies, since a hole that is drilled from the bore points away from the axis.
        angle = angle_of(add(entry, centre, -1))
        angle = next((other for other in holes_at if abs(_turn(other, angle)) < _SAME_ANGLE), angle)
        height = abs(setup.axes[about] @ array(placed.position) - setup.zero[about])
        holes_at[angle].add((round(height, 4), fan.letters.get(index, "")))
        inner[angle] = math.dist(entry, centre)
    every = set().union(*holes_at.values())
    is_plain = all(holes == every for holes in holes_at.values())
    has_heights = len({height for height, _ in every}) > 1
    spokes = []
    for angle, holes in holes_at.items():
        remarks = []
        if not is_plain:
            for height, letter in sorted(holes):
                at_height = f" AT {order.look.length(height)}" if has_heights else ""
                remarks.append(at_height + f" {letter}".rstrip())
        spokes.append(_Spoke(angle, inner[angle], ",".join(remarks)))
    return spokes


def _are_regular(board: Board, spokes: list[_Spoke]) -> bool:
    if any(spoke.remark for spoke in spokes):
        return False
    return len(spokes) == 1 or is_even([spoke.angle for spoke in spokes], spokes[0].inner / board.projection.scale)


def _radial(board: Board, order: Order, fan: Fan) -> list[Mark]:
    assert fan.centre is not None
    centre = board.projection.to_paper(fan.centre)
    nearest = board.reach_from(centre) + _OFF_THE_PART
    pinned = order.pinned and math.dist(order.pinned, centre) - order.look.pen.height
    return _centre_cross(centre) + _angles_about(board, order, fan, centre, _spokes(board, order, fan), nearest, pinned)


def _angles_about(
    board: Board, order: Order, fan: Fan, centre: Point, spokes: list[_Spoke], nearest: float, pinned: float | None
) -> list[Mark]:
    """Even spokes take their step and the angle of the first; others are each measured from one line."""
    if pinned:
        first = max(pinned, spokes[0].inner + 2)
        radii = [first]
    else:
        first = max(nearest, board.outermost_arc + 3 * _STEP)
        radii = [nearest + _STEP * step for step in range(_STEPS)]
        radii = [radius for radius in radii if abs(radius - board.outermost_arc) > _STEP]
        rings = board.rings_about(centre)
        radii.sort(key=lambda radius: bool((abs(rings - radius) < _OFF_AN_EDGE).any()))
    if not _are_regular(board, spokes):
        board.outermost_arc = first
        return _running_angles(board, order, fan, centre, spokes, first)
    marks: list[Mark] = []
    if len(spokes) > 1:
        marks += board.ink.clearest(_steps(order, fan, centre, spokes, radii))
        board.ink.add(marks)
    if not any(abs(_turn(board.level + 90 * way, spoke.angle)) < _SAME_ANGLE for spoke in spokes for way in range(4)):
        marks += board.ink.clearest(_first_angles(board, order, fan, centre, spokes, radii))
    return marks


def _steps(order: Order, fan: Fan, centre: Point, spokes: list[_Spoke], radii: list[float]) -> Iterator[list[Mark]]:
    step = 360 / len(spokes)
    figure = Figure(order.look.times(len(spokes)) + order.look.angle(step), fan.is_basic)
    # Above and to the right, where there are seldom ordinates.
    wanted = 60.0 if order.pinned is None or fan.radius else angle_of(add(order.pinned, centre, -1))
    firsts = sorted(spokes, key=lambda spoke: abs(_turn(wanted, spoke.angle + step / 2)))[:8]
    for radius in radii:
        for first in firsts:
            rays = [ray(centre, first.angle + turn, first.inner, radius + _OVERRUN) for turn in (0, step)]
            yield [*rays, *angle_marks(centre, radius, first.angle, step, figure, order.look.pen)]


def _first_angles(
    board: Board, order: Order, fan: Fan, centre: Point, spokes: list[_Spoke], radii: list[float]
) -> Iterator[list[Mark]]:
    """From a centre line of the part to the nearest hole."""
    pairs = []
    for way in range(4):
        line = board.level + 90 * way
        pairs += [
            (line, spoke) for spoke in sorted(spokes, key=lambda spoke: round(abs(_turn(line, spoke.angle)), 3))[:1]
        ]
    pairs = [(line, spoke) for line, spoke in pairs if abs(_turn(line, spoke.angle)) < 90]
    for radius in radii:
        for line, spoke in pairs:
            turn = _turn(line, spoke.angle)
            figure = Figure(order.look.angle(abs(turn)), fan.is_basic)
            yield [
                *chain_line(centre, add(centre, unit(line), radius + _OVERRUN)),
                ray(centre, spoke.angle, spoke.inner, radius + _OVERRUN),
                *angle_marks(centre, radius, min(line, line + turn), abs(turn), figure, order.look.pen),
            ]


def _running_angles(
    board: Board, order: Order, fan: Fan, centre: Point, spokes: list[_Spoke], radius: float
) -> list[Mark]:
    """Each angle stands at the end of its own line, counted anticlockwise along one arc from the line marked 0°."""
    pen, level = order.look.pen, board.level
    turns = [max((spoke.angle - level + _SAME_ANGLE) % 360 - _SAME_ANGLE, 0.0) for spoke in spokes]
    marks: list[Mark] = [Arc(add(centre, unit(level), radius), 0.8, width=EXTENSION)]
    if turns[-1] > _SAME_ANGLE:
        marks.append(Arc(centre, radius, level, turns[-1], EXTENSION))
    if turns[0] > _SAME_ANGLE:
        marks += chain_line(centre, add(centre, unit(level), radius))
        spokes, turns = [_Spoke(level, radius), *spokes], [0.0, *turns]
    board.ink.reserve([*marks, *(ray(centre, spoke.angle, spoke.inner, radius + _OVERRUN) for spoke in spokes)])
    ends = [radius + _OVERRUN + _STEP * step for step in range(_STEPS)]
    for spoke, turn in zip(spokes, turns, strict=True):
        is_measured = turn > _SAME_ANGLE
        figure = Figure(order.look.angle(turn if is_measured else 0.0) + spoke.remark, fan.is_basic and is_measured)
        way = unit(spoke.angle)
        labelled = board.ink.clearest(
            [ray(centre, spoke.angle, spoke.inner, end), *figure.beyond(add(centre, way, end), way, pen)]
            for end in ends
        )
        board.ink.add(labelled)
        marks += labelled
        if is_measured:
            marks.append(arrow_on_arc(centre, radius, spoke.angle, 1, pen))
    return marks


def _slant(board: Board, order: Order, fan: Fan) -> list[Mark]:
    """The angle at an entry point, between the nearest axis of the part and the hole's axis."""
    holes = [board.in_view.found[index].placed for index in fan.holes]
    entries = [board.projection.to_paper(placed.position) for placed in holes]
    axis = angle_of(add(entries[0], board.projection.to_paper(holes[0].position + holes[0].direction), -1))
    line = _square_lines(board, axis)[0]
    turn = _turn(line, axis)
    distinct = _distinct(entries)
    places = [(entry, _FROM_THE_ENTRY + _STEP * step) for step in range(2 * _STEPS) for entry in distinct[:6]]
    # Off the part if that is near, since its curved sides are no edges to keep clear of.
    middle, view = unit(line + turn / 2), board.projection.box
    places.sort(key=lambda place: place[1] > _FARTHEST or view.holds(add(place[0], middle, place[1])))
    if order.pinned is not None:
        pinned = order.pinned
        entry = min(distinct, key=lambda entry: abs(_turn(axis, angle_of(add(pinned, entry, -1)))))
        places = [(entry, max(math.dist(entry, pinned) - order.look.pen.height, _FROM_THE_ENTRY / 2))]
    count = len(distinct)
    return board.ink.clearest(_angle_at(order, fan, count, entry, radius, line, axis) for entry, radius in places)


def _slot_angle(board: Board, order: Order, fan: Fan) -> list[Mark]:
    """At whichever end of a slot has room, and close to it: farther off it would seem to be another hole's."""
    rims = [board.in_view.visible[index].rim for index in fan.holes]
    middles, heading = _distinct([rim.centre for rim in rims]), angle_of(rims[0].stretch)
    ends = [(middle, axis) for middle in middles[:6] for axis in (heading, heading + 180)]
    radii = [max(rim.outer_radius for rim in rims) + _STEP * step for step in range(1, _SLOT_STEPS + 1)]
    if (pinned := order.pinned) is not None:
        ends = [min(ends, key=lambda end: math.dist(add(end[0], unit(end[1]), radii[0]), pinned))]
        radii = [max(math.dist(ends[0][0], pinned) - order.look.pen.height, _FROM_THE_ENTRY / 2)]
    return board.ink.clearest(
        _angle_at(order, fan, len(middles), middle, radius, _square_lines(board, axis)[choice], axis)
        for radius in radii
        for choice in (0, 1)
        for middle, axis in ends
    )


def _square_lines(board: Board, axis: float) -> list[float]:
    """The directions of the part's axes on paper, the nearest to this one first."""
    return sorted((board.level + 90 * way for way in range(4)), key=lambda line: round(abs(_turn(line, axis)), 3))


def _distinct(points: list[Point]) -> list[Point]:
    return list({(round(x, 2), round(y, 2)): (x, y) for x, y in points}.values())


def _angle_at(order: Order, fan: Fan, count: int, vertex: Point, radius: float, line: float, axis: float) -> list[Mark]:
    turn = _turn(line, axis)
    figure = Figure(order.look.times(count) + order.look.angle(abs(turn)), fan.is_basic)
    return [
        ray(vertex, line, 0.0, radius + _OVERRUN),
        ray(vertex, axis, 0.0, radius + _OVERRUN),
        *angle_marks(vertex, radius, min(line, line + turn), abs(turn), figure, order.look.pen),
    ]


def _diameter(board: Board, order: Order, fan: Fan, centre: Point, radius: float) -> list[Mark]:
    """A leader to the pitch circle, between two holes."""
    look = order.look
    name = "PCD" if look.fmt.style == "ISO" else "BC"
    figure = Figure(f"{DIAMETER}{look.length(2 * fan.radius)} {name}", fan.is_basic)
    width, height = figure.size(look.pen)

    def leader(elbow: Point) -> list[Mark]:
        tip = add(centre, unit(angle_of(add(elbow, centre, -1))), radius)
        way = (1.0, 0.0) if elbow[0] >= centre[0] else (-1.0, 0.0)
        end = add(elbow, way, look.pen.height)
        return [Stroke((tip, elbow, end)), arrowhead(tip, elbow, look.pen.arrow), *figure.beyond(end, way, look.pen)]

    if order.pinned is not None:
        reach = math.copysign(width / 2 + 1 + look.pen.height, order.pinned[0] - centre[0])
        return leader((order.pinned[0] - reach, order.pinned[1]))

    rims = [rim for rim in board.in_view.rims if math.dist(rim.centre, centre) > radius / 2][:200]

    def cost(angle: float) -> float:
        """Slanting leaders read best, and one must not seem to point at a hole."""
        way = unit(angle)
        hits = 0
        for rim in rims:
            (x, y), room = add(rim.centre, centre, -1), rim.radius + 1.5
            aside, along = abs(x * way[1] - y * way[0]), x * way[0] + y * way[1]
            if aside < room and along > radius - room:
                hits += 1
        return 100 * hits + abs(angle % 90 - 45) / 4 + abs(_turn(135, angle)) / 30

    view = board.projection.box.grown(2.0)
    places = []
    for angle in range(5, 360, 10):
        own = cost(angle)
        for length in range(8, 200, 4):
            elbow = add(centre, unit(angle), radius + length)
            text_centre = add(elbow, (math.copysign(width / 2 + 4, elbow[0] - centre[0]), 0))
            if not view.overlaps(Box.around(text_centre, width, height)):
                places += [(own + (length + more) / 2, add(elbow, unit(angle), more)) for more in range(0, 40, 5)]
                break
    return board.ink.clearest(leader(elbow) for _, elbow in sorted(places)[:120])


def _turn(start: float, end: float) -> float:
    """From one angle to another, the short way round."""
    return (end - start + 180) % 360 - 180
