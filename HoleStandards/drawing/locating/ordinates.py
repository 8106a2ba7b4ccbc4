"""What a view measures along one axis of the part: ordinates from the origin, and the overall size."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...core.text.callout_tokens import DIAMETER
from ...paper.dimension_marks import (
    EXTENSION,
    GAP,
    Figure,
    Ordinate,
    Ruler,
    even_runs,
    length_marks,
    ordinate_marks,
    pitch_of_figures,
)
from ...paper.primitives import Label, Mark, Stroke, add, bounds
from ...paper.thread_lines import chain_line
from .board import Board
from .duties import Station, is_diameter
from .orders import DrawnOrder, Order

# On paper.
_OFF_THE_PART, _OVERALL_OFF = 4.0, 9.0
_LONGEST_LINE = 60.0
_AXIS_OVERRUN = 3.0

_LONG_ROW = 7  # steps
_SAME_VALUE = 1.5e-3  # in the model; imports are no more exact


@dataclass(frozen=True)
class _Value:
    distance: float  # from zero, in the model, rightward or upward on paper
    ordinate: Ordinate


def better_side(board: Board, axis: int, stations: list[Station]) -> int:
    """Below or to the left, unless the lines are much shorter on the other side."""
    usual = -1 if abs(board.ruler(axis, 1).along[0]) > 0.7 else 1

    def total_length(side: int) -> float:
        ruler = board.ruler(axis, side)
        return sum(
            board.edge(ruler.out) - value.ordinate.foot + 10 for value in _of_stations(board, axis, ruler, stations)
        )

    return -usual if total_length(-usual) < 0.5 * total_length(usual) else usual


def future_lines(board: Board, order: Order, stations: list[Station]) -> list[Mark]:
    """Where its extension lines will run, before it is known how far."""
    ruler = board.ruler(order.axis, _side(board, order))
    values = _values(board, order, ruler, stations)
    end = board.edge(ruler.out) + _LONGEST_LINE
    lines = [(ruler, each.ordinate.along, each.ordinate.foot, end) for each in values]
    if order.with_overall and not _ends_in_the_overall(board, order, values):
        ruler = board.ruler(order.axis, -_side(board, order)) if values else ruler
        end = board.edge(ruler.out) + _LONGEST_LINE
        lines += [(ruler, along, board.foot(ruler, along), end) for along in _ends(board, order.axis)]
    return [Stroke((ruler.point(along, foot), ruler.point(along, end))) for ruler, along, foot, end in lines]


def ordinate_piece(board: Board, order: Order, stations: list[Station]) -> DrawnOrder:
    """The overall size is the last ordinate where zero is at one end of the part, and otherwise a length."""
    side = _side(board, order)
    ruler = board.ruler(order.axis, side)
    values = _values(board, order, ruler, stations)
    marks = _ordinates(board, order, ruler, values) if values else []
    handle = DrawnOrder.held_by_its_words(marks).handle
    if order.with_overall and not _ends_in_the_overall(board, order, values):
        board.ink.add(marks)
        if values:
            marks += _overall(board, replace(order, pinned=None), board.ruler(order.axis, -side))
        else:
            marks = _overall(board, order, ruler)
            handle = DrawnOrder.held_by_its_words(marks).handle
    if order.axis == board.setup.turned_about and board.setup.centre is not None and board.projection.radius is None:
        out = ruler.read(board.projection.to_paper(board.setup.centre @ board.setup.axes))[1]
        first, last = _ends(board, order.axis)
        marks += chain_line(ruler.point(first - _AXIS_OVERRUN, out), ruler.point(last + _AXIS_OVERRUN, out))
    return DrawnOrder(marks, handle)


def figures_along(board: Board, order: Order, stations: list[Station]) -> tuple[list[float], float]:
    """The places on paper of its distinct values, and the length that their figures need."""
    ruler = board.ruler(order.axis, order.side)
    values = _values(board, order, ruler, stations)
    shown, _ = _with_rows_by_pitch(order, values)
    pitch = pitch_of_figures([value.ordinate.figure for value in values], order.look.pen)
    return [value.ordinate.along for value in values], len(shown) * pitch


def _side(board: Board, order: Order) -> int:
    if order.pinned is None:
        return order.side
    return 1 if board.ruler(order.axis, 1).read(order.pinned)[1] > 0 else -1


def _ends(board: Board, axis: int) -> list[float]:
    return sorted(board.along(axis, place[axis]) for place in (board.setup.low, board.setup.high))


def _ends_in_the_overall(board: Board, order: Order, values: list[_Value]) -> bool:
    return bool(values and board.setup.extreme_at(order.axis, board.setup.zero[order.axis]))


def _of_stations(board: Board, axis: int, ruler: Ruler, stations: list[Station]) -> list[_Value]:
    """One for each distinct value. Its line starts at the farthest hole and runs through the others."""
    zero, scale = board.along(axis, board.setup.zero[axis]), board.projection.scale
    readings = sorted(
        (*ruler.read(board.projection.to_paper(each.point)), each.radius, each.is_basic) for each in stations
    )
    values: list[_Value] = []
    for along, out, radius, is_basic in readings:
        distance, foot = (along - zero) / scale, out + radius
        if values and distance - values[-1].distance < _SAME_VALUE:
            earlier = values.pop()
            distance, along = earlier.distance, earlier.ordinate.along
            foot, is_basic = min(foot, earlier.ordinate.foot), is_basic or earlier.ordinate.figure.is_basic
        values.append(_Value(distance, Ordinate(along, foot, Figure("", is_basic))))
    return values


def _values(board: Board, order: Order, ruler: Ruler, stations: list[Station]) -> list[_Value]:
    """Those of the holes, of zero and of the part's ends, in order. None where all is on a turned part's axis."""
    setup, axis = board.setup, order.axis
    values = _of_stations(board, axis, ruler, stations)
    is_on_the_axis = setup.is_on_its_axis(axis)
    end = setup.extreme_at(axis, setup.zero[axis])
    is_tied = order.with_overall and not (end or is_on_the_axis)
    if not is_tied and all(is_on_the_axis and abs(value.distance) < _SAME_VALUE for value in values):
        return []
    places = [setup.zero[axis]]
    if order.with_overall and end:
        places.append((setup.low if end > 0 else setup.high)[axis])
    elif is_tied:
        places.append(setup.low[axis])  # which ties an origin inside the part to its outline
    zero = board.along(axis, setup.zero[axis])
    for place in places:
        along = board.along(axis, place)
        distance = (along - zero) / board.projection.scale
        is_outside = board.projection.radius is not None and abs(along) > board.projection.radius
        if not is_outside and all(abs(distance - value.distance) > _SAME_VALUE for value in values):
            if setup.extreme_at(axis, place) or setup.facing[axis]:
                foot = board.foot(ruler, along) + GAP
            else:
                foot = ruler.read(board.projection.to_paper(setup.origin))[1]
            values.append(_Value(distance, Ordinate(along, foot, Figure(""))))
    return [_written(value, order) for value in sorted(values, key=lambda value: value.distance)]


def _written(value: _Value, order: Order) -> _Value:
    is_zero = abs(value.distance) < _SAME_VALUE
    figure = Figure("0") if is_zero else replace(value.ordinate.figure, text=order.look.length(abs(value.distance)))
    return replace(value, ordinate=replace(value.ordinate, figure=figure))


def _with_rows_by_pitch(order: Order, values: list[_Value]) -> tuple[list[Ordinate], list[tuple[float, float, Figure]]]:
    """An even row keeps only its ends, if it is long or crowded. Each such row, and the figure of its pitch."""
    look, ordinates = order.look, [value.ordinate for value in values]
    crowded = 1.3 * pitch_of_figures([each.figure for each in ordinates], look.pen)
    zero = next((index for index, value in enumerate(values) if abs(value.distance) < _SAME_VALUE), -1)
    rows = []
    left_out: set[int] = set()
    for first, last in even_runs([value.distance for value in values]):
        # Zero and the part's ends may be in step with a row, but are no holes of it.
        if first in (zero, 0):
            first += 1
        if last in (zero, len(values) - 1):
            last -= 1
        steps, length = last - first, ordinates[last].along - ordinates[first].along
        pitch = (values[last].distance - values[first].distance) / steps
        is_basic = any(each.figure.is_basic for each in ordinates[first : last + 1])
        figure = Figure(look.times(steps) + look.length(pitch), is_basic)
        is_exact = abs(pitch * 1000 - round(pitch * 1000)) * steps < 0.5
        has_room = figure.size(look.pen)[0] + 2 * GAP < length and length > 3 * look.pen.arrow
        is_crowded_or_long = length / steps < crowded or steps >= _LONG_ROW
        if is_crowded_or_long and has_room and is_exact and not first < zero < last:
            rows.append((ordinates[first].along, ordinates[last].along, figure))
            left_out.update(range(first + 1, last))
    return [each for index, each in enumerate(ordinates) if index not in left_out], rows


def _ordinates(board: Board, order: Order, ruler: Ruler, values: list[_Value]) -> list[Mark]:
    pen = order.look.pen
    shown, rows = _with_rows_by_pitch(order, values)
    band = max((2 * (figure.size(pen)[1] + GAP) for *_, figure in rows), default=0.0)

    def starting_at(start: float) -> list[Mark]:
        marks = ordinate_marks(shown, ruler, start + band, pen)
        for first, last, figure in rows:
            marks += length_marks(first, last, start + band / 2, figure, ruler, pen)
        return marks

    nearest = board.edge(ruler.out) + _OFF_THE_PART
    if order.pinned is not None:
        words = bounds(mark for mark in starting_at(nearest) if isinstance(mark, Label))
        return starting_at(max(nearest - 3, nearest + ruler.read(order.pinned)[1] - ruler.read(words.centre)[1]))
    return board.ink.clearest(starting_at(nearest + 3 * step) for step in range(20))


def _overall(board: Board, order: Order, ruler: Ruler) -> list[Mark]:
    setup, look = board.setup, order.look
    size = float(setup.high[order.axis] - setup.low[order.axis])
    figure = Figure(DIAMETER + look.length(setup.diameter) if is_diameter(setup, order.axis) else look.length(size))
    first, last = _ends(board, order.axis)
    feet = [(along, board.foot(ruler, along) + GAP) for along in (first, last)]

    def at(out: float) -> list[Mark]:
        lines = [Stroke((ruler.point(along, foot), ruler.point(along, out + 1.5)), EXTENSION) for along, foot in feet]
        return [*lines, *length_marks(first, last, out, figure, ruler, look.pen)]

    edge = board.edge(ruler.out)
    if order.pinned is not None:
        under_the_figure = add(order.pinned, (ruler.along[1], -ruler.along[0]), GAP + look.pen.height / 2)
        out = max(edge + 2, ruler.read(under_the_figure)[1])
    else:
        outs = [edge + _OVERALL_OFF + 3 * step for step in range(20)]
        out = next((out for out in outs if not board.ink.clashes(at(out))), outs[0])
    board.overall_lines[order.axis] = ruler, last, out
    return at(out)
