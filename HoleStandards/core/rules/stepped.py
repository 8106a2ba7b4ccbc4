"""The rule for a hole whose steps the user stacks: cylinders, cones and tapers, from either end."""

from __future__ import annotations

import math
from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import Fastener, Hole, Seat, Thread
from ..profile import cone_foot, cone_height, seats_depth
from ..quantities import in_message, settled
from ..seat_kinds import cone_kind, recess_kind, with_drilled_steps
from ..standards.designations import is_pipe
from ..standards.fits import checked_fit_class, fit_limits
from ..standards.tap_drills import choose_drill
from ..standards.thread_bores import bore_range
from ..standards.threads import look_up_thread, run_out
from ..vocabulary import Unit
from .bore_rules import plain
from .request import Request
from .screw_rules import settled_cone
from .seats import LEAST_STEP, needs_another
from .step_figures import Step, read_steps, step_error


def stepped(request: Request) -> Hole:
    """The size is the bore, which is the narrowest step."""
    given, hole = request.given, plain(request)
    if "taper" in given and not given.keys().isdisjoint(("far_steps", "bore_thread", "teardrop")):
        message = tr("A tapered bore takes no thread, teardrop or far steps. Make the taper one of the steps instead.")
        raise HoleError(message, "taper")
    if "bore_thread" in given:
        hole = _with_bore_thread(hole, given["bore_thread"])
    for option in ("thread_depth", "far_thread_depth"):
        if option in given and hole.thread is None:
            raise needs_another(option, "bore_thread")
    near, far = (_seats(hole, given.get(field, ()), field) for field in ("steps", "far_steps"))
    return replace(hole, near_seats=near, far_seats=far, taper=given.get("taper", 0.0))


def _with_bore_thread(hole: Hole, designation: str) -> Hole:
    try:
        if hole.fit_class:
            raise HoleError(tr("It can have a thread or a fit, but not both."))
        thread = _thread_in(designation, hole.diameter, hole.units)
    except HoleError as error:
        raise HoleError(str(error), "bore_thread") from None
    return replace(hole, thread=thread, fastener=None if is_pipe(thread.designation) else Fastener(thread.major))


def _tap_drill(designation: str) -> float:
    figures = look_up_thread(designation)
    if figures.is_pipe and figures.row is not None:
        return figures.row.needed("bore")
    return choose_drill(figures, None, "formula", "own", None).diameter


def _thread_in(designation: str, bore: float, units: Unit) -> Thread:
    thread = look_up_thread(designation).thread
    least, most = bore_range(thread)
    if not least <= bore <= most:
        message = tr("{thread} cannot be tapped in a bore of {bore}. Its tap drill is {drill}.")
        drill = in_message(_tap_drill(designation), units)
        raise HoleError(message.format(thread=thread.designation, bore=in_message(bore, units), drill=drill))
    return thread


def _seats(hole: Hole, given: object, field: str) -> tuple[Seat, ...]:
    steps = read_steps(given, field)
    seats: list[Seat] = []
    for index, step in enumerate(steps):
        try:
            # A step that names no diameter goes on from the one above, which therefore has no floor.
            inner = _own_diameter(steps[index + 1]) if index + 1 < len(steps) else hole.diameter
        except HoleError as error:
            raise step_error(index + 2, str(error), field) from None
        widest = step.diameter or _foot(seats)
        if inner is not None and widest is not None and index + 1 < len(steps) and inner > widest + 1e-6:
            raise step_error(index + 2, _too_wide(widest, hole.units), field)
        try:
            seats.append(_seat(hole, step, seats, inner))
        except HoleError as error:
            raise step_error(index + 1, str(error), field) from None
    return with_drilled_steps(seats, hole.diameter)


def _own_diameter(step: Step) -> float | None:
    if step.diameter is None and step.thread:
        return _tap_drill(step.thread)
    return step.diameter


def _foot(seats: list[Seat]) -> float | None:
    """The diameter at which the last of them ends."""
    if not seats:
        return None
    last = seats[-1]
    height = last.depth - seats_depth(seats[:-1])
    return settled(cone_foot(last.diameter, height, last.angle or 0.0))


def _seat(hole: Hole, step: Step, above: list[Seat], inner: float | None) -> Seat:
    """`inner` is the diameter of the next step, if that has one of its own."""
    top, opening = seats_depth(above), _foot(above)
    diameter = _own_diameter(step) or opening
    if diameter is None:
        raise HoleError(tr("Give its diameter."))
    if diameter < hole.diameter + LEAST_STEP:
        message = tr("It must be wider than the bore, {bore}. The size of a stepped hole is its narrowest diameter.")
        raise HoleError(message.format(bore=in_message(hole.diameter, hole.units)))
    is_cone = step.angle is not None or step.to is not None
    if opening is not None and (
        diameter > opening + 1e-6 or (diameter > opening - LEAST_STEP and _repeats(step, above))
    ):
        raise HoleError(_too_wide(opening, hole.units))
    if step.depth is not None and step.depth < top + LEAST_STEP:
        message = tr("Depths are measured from the face, so it must be deeper than the step above it, {top}.")
        raise HoleError(message.format(top=in_message(top, hole.units)))
    if is_cone:
        return _cone(hole, step, diameter, top, inner)
    if step.depth is None:
        raise HoleError(tr("Give its depth, or the angle of a cone."))
    has_floor = inner is not None and inner < diameter - LEAST_STEP
    kind = recess_kind(diameter, step.depth, hole.diameter, is_outermost=not above and has_floor)
    return _finished(Seat(kind, diameter, step.depth), step, top, hole.units)


def _too_wide(above: float, units: Unit) -> str:
    message = tr("It must be narrower than the step above it, {above}, or no tool could reach it.")
    return message.format(above=in_message(above, units))


def _repeats(step: Step, above: list[Seat]) -> bool:
    """Whether it would be one wall with the step above, if it started at the same diameter."""
    return step.to is None and step.angle == above[-1].angle


def _cone(hole: Hole, step: Step, diameter: float, top: float, inner: float | None) -> Seat:
    if step.thread or step.fit or step.thread_depth:
        raise HoleError(tr("Only a cylinder can have a thread or a fit."))
    if step.angle is not None and step.to is not None and step.depth is not None:
        raise HoleError(tr("A cone's angle, depth and end diameter follow from each other. Give two of them."))
    angle, foot = step.angle, step.to or inner
    if step.to is not None and step.to > diameter - LEAST_STEP:
        raise HoleError(tr("It must end at a smaller diameter than it starts at."))
    if angle is None:
        if step.depth is None or foot is None:
            raise HoleError(tr("Give its depth, or the angle of a cone."))
        angle = 2 * math.degrees(math.atan((diameter - foot) / 2 / (step.depth - top)))
    elif step.depth is not None:
        foot = cone_foot(diameter, step.depth - top, angle)
    if foot is None:
        raise HoleError(tr("Give its depth, or the diameter of the next step."))
    narrowest = inner or hole.diameter
    if narrowest > diameter - LEAST_STEP or foot < narrowest - 1e-6:
        message = tr("It would close in to less than the {inner} below it. Make it wider or less deep.")
        raise HoleError(message.format(inner=in_message(narrowest, hole.units)))
    kind = cone_kind(diameter, inner or foot, angle, cone_height(diameter, foot, angle))
    return settled_cone(kind, diameter, angle, foot, top)


def _finished(seat: Seat, step: Step, top: float, units: Unit) -> Seat:
    """With its fit or its thread."""
    if step.fit and step.thread:
        raise HoleError(tr("It can have a thread or a fit, but not both."))
    if step.thread_depth and not step.thread:
        raise HoleError(tr("It has a thread depth, but no thread."))
    if step.fit:
        name = checked_fit_class(step.fit)
        return replace(seat, limits=fit_limits(seat.diameter, name), fit_class=name)
    if not step.thread:
        return seat
    thread = _thread_in(step.thread, seat.diameter, units)
    depth = step.thread_depth or settled(seat.depth - run_out(thread.pitch)[0])
    if not top < depth <= seat.depth:
        message = tr("Give its thread a depth between {top} and {floor}, measured from the face.")
        raise HoleError(message.format(top=in_message(top, units), floor=in_message(seat.depth, units)))
    return replace(seat, thread=replace(thread, depth=depth))
