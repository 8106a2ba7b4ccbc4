"""The dimensions that the views of a part still lack: ordinates, angles, overall sizes and datum symbols."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.kernel.vectors import array
from ...geometry.placed import PlacedHole
from ...geometry.touch_off import TouchOff
from .board import Board
from .duties import Sharing, axes_in_plane, is_diameter
from .orders import Look, Order, Showing
from .ordinates import better_side

DEFAULT_DATUMS = ("A", "B", "C")


def missing_orders(views: Sequence[Showing], setup: TouchOff, look: Look, only: Sequence[Showing]) -> list[list[Order]]:
    """For each view, what to add to its orders. Only the views in `only` are given any."""
    duties = Sharing(views, setup, as_it_should_be=True).duties
    overall = _overall_sizes(views, setup, only)
    added: list[list[Order]] = [[] for _ in views]
    for number, view in ((number, view) for number, view in enumerate(views) if view in only):
        board = Board(view.in_view, setup)
        present = {order.axis for order in view.orders if order.role == "Ordinates"}
        for axis in (axis for axis in board.axes if axis not in present):
            stations, with_overall = duties[number].stations[axis], overall.get(axis) is view
            # A view with callouts has its ordinates even while they are empty, for the holes that may come.
            if stations or with_overall or (view.called_out and len(board.axes) == 2):
                side = better_side(board, axis, stations)
                added[number].append(Order("Ordinates", look, axis, side, with_overall))
        for fan in duties[number].fans:
            if not any(map(fan.is_asked_for_by, view.orders)):
                added[number].append(Order(fan.role, look, holes=tuple(fan.holes)))
    _add_datums(views, setup, look, only, added)
    return added


def datum_axes(placed: PlacedHole, setup: TouchOff) -> list[int]:
    """The zero planes in their order for a hole's frame: the one that it is square to, then the larger of the others.

    A turned part has its end face, and then its axis, which stands for two planes.
    """
    by_size = [int(axis) for axis in np.argsort(setup.high - setup.low, kind="stable")]
    if setup.turned_about is not None and setup.centre is not None:
        across = [axis for axis in reversed(by_size) if axis != setup.turned_about]
        if all(abs(setup.zero[axis] - setup.centre[axis]) < 1e-3 for axis in across):
            return [setup.turned_about, min(across, key=lambda axis: (not is_diameter(setup, axis), axis))]
    first = int(np.abs(setup.axes @ array(placed.direction)).argmax())
    return [first, *(axis for axis in by_size if axis != first)]


def datum_letters(views: Sequence[Showing], setup: TouchOff) -> dict[int, str]:
    """By axis, the letter of each zero plane: as its symbol has it, or else as the first frame would."""
    letters = {order.axis: order.text for view in views for order in view.orders if order.role == "Datum"}
    for view in views:
        for index, datums in view.frames.items():
            axes = datum_axes(view.in_view.found[index].placed, setup)
            for letter in (letter for letter in datums if letter not in letters.values()):
                letters |= dict.fromkeys([axis for axis in axes if axis not in letters][:1], letter)
    return letters


def datums_for(placed: PlacedHole, setup: TouchOff, letters: dict[int, str]) -> tuple[str, ...]:
    """For a frame that names none. Planes that have no letter yet are given one in `letters`."""
    axes = datum_axes(placed, setup)
    for axis in (axis for axis in axes if axis not in letters):
        letters[axis] = next(letter for letter in (*DEFAULT_DATUMS, "D", "E") if letter not in letters.values())
    return tuple(letters[axis] for axis in axes)


def _whole(views: Sequence[Showing], setup: TouchOff, axis: int) -> list[Showing]:
    """The views that show all of the part along an axis."""
    return [
        view
        for view in views
        if view.in_view.projection.radius is None and axis in axes_in_plane(view.in_view.projection, setup)
    ]


def _can_take_overall(view: Showing, axis: int) -> bool:
    """Whether it is no section, and has no ordinates along this axis."""
    has_ordinates = any(order.role == "Ordinates" and order.axis == axis for order in view.orders)
    return view.in_view.projection.cut_height is None and not has_ordinates


def _overall_sizes(views: Sequence[Showing], setup: TouchOff, only: Sequence[Showing]) -> dict[int, Showing]:
    """The view for each size that none gives yet. A diameter is given once, from the side if it can be."""
    given = {order.axis for view in views for order in view.orders if order.with_overall}
    chosen = {}
    for axis in range(3):
        able = [view for view in _whole(only, setup, axis) if _can_take_overall(view, axis)]
        if not able or axis in given:
            continue
        if setup.turned_about is not None and is_diameter(setup, axis):
            from_the_side = _whole(able, setup, setup.turned_about)
            able = from_the_side or able
        chosen[axis] = able[0]
    round_axes = [axis for axis in range(3) if is_diameter(setup, axis) and (axis in chosen or axis in given)]
    if len(round_axes) == 2 and setup.turned_about is not None:
        about = setup.turned_about
        spare = min(
            round_axes, key=lambda axis: (axis in given, axis in chosen and bool(_whole([chosen[axis]], setup, about)))
        )
        chosen.pop(spare, None)
    return chosen


def _add_datums(
    views: Sequence[Showing], setup: TouchOff, look: Look, only: Sequence[Showing], added: list[list[Order]]
) -> None:
    present = {order.text for view in views for order in view.orders if order.role == "Datum"}
    for axis, letter in datum_letters(views, setup).items():
        if letter in present:
            continue
        order = Order("Datum", look, axis, text=letter)
        diameters = [
            (number, other.axis)
            for number, view in enumerate(views)
            for other in (*view.orders, *added[number])
            if view in only and other.with_overall and is_diameter(setup, other.axis)
        ]
        if diameters and not setup.facing[axis] and is_diameter(setup, axis):
            added[diameters[0][0]].append(replace(order, axis=diameters[0][1]))
        elif able := _whole(only, setup, axis):
            added[views.index(able[0])].append(order)
