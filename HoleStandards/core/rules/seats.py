"""Stacks a user's spotface, chamfers, recess, far seat and nut pocket around the standard's seat."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import INCH, Hole, Note, Seat
from ..quantities import in_message, settled
from ..standards.bundled import Row
from ..standards.designations import read_size
from ..vocabulary import Unit
from .hole_notes import source_notes
from .request import Request
from .screw_rules import USUAL_PROCESS, countersink_angle, settled_cone, toleranced_countersink
from .washers import over_washer

_CHAMFER_ANGLE = 90.0
_CLEAN_UP = {"mm": 0.5, "in": 0.020 * INCH}  # a spotface's depth and a far chamfer's width, unless given
_OTHER_IN_DIN = ("M10", "M12", "M14", "M22")
_OTHER_FOR_MACHINE_SCREWS = ("5/16", "3/8")
LEAST_STEP = 0.002  # between two diameters; the kernel cannot cut a narrower ledge reliably

# An option that says nothing without another, or without one of some others.
_NEEDS = {
    "spotface_depth": ("spotface_diameter",),
    "far_diameter": ("far_seat",),
    "far_depth": ("far_seat",),
    "far_angle": ("far_seat",),
    "nut_width": ("nut_pocket", "nut_trap"),
    "nut_depth": ("nut_pocket", "nut_trap"),
    "nut_play": ("nut_pocket", "nut_trap"),
    "nut_angle": ("nut_trap",),
    "slot_angle": ("slot_length",),
    "teardrop_flat": ("teardrop",),
    "bridge_steps": ("bridging",),
}


def with_seats(hole: Hole, request: Request) -> Hole:
    """The hole with all the seats that its options add, each checked against the step below it."""
    given = request.given
    for option, needed in _NEEDS.items():
        if option in given and given.keys().isdisjoint(needed):
            raise needs_another(option, needed[0])
    if "head_seat" in given:
        hole = _with_head_seat(hole, request)
    if hole.near:
        at_fault = next((name for name in ("seat_diameter", "seat_depth", "diameter") if name in given), "size")
        check_wider(hole.near.diameter, hole.diameter, at_fault, hole.units)
    if "far_seat" in given:
        hole = _with_far_seat(hole, request)
    if "nut_pocket" in given:
        hole = _with_nut_pocket(hole, request)
    seats = hole.near_seats
    if "recess" in given:
        seats = _recessed(seats[0], given["recess"])
    if "entry_chamfer" in given:
        seats = _chamfered(hole, seats, given["entry_chamfer"])
    if "spotface_diameter" in given:
        seats = _spotfaced(hole, seats, given["spotface_diameter"], given.get("spotface_depth", _CLEAN_UP[hole.units]))
    return replace(hole, near_seats=seats)


def needs_another(option: str, needed: str) -> HoleError:
    """The error for an option that says nothing by itself."""
    return HoleError(tr("{option} needs {needed} as well.").format(option=option, needed=needed), option)


def screw_row(request: Request, table: str) -> Row | None:
    """Another table's row for the screw that goes into this hole, if there is one."""
    if request.kind.family not in ("screw", "thread"):
        return None
    return request.figures.first(table, read_size("screw", request.size.name).name)


def check_wider(outer: float, inner: float, field: str, units: Unit = "mm") -> None:
    """Refuse a seat that leaves no ledge round the step below it."""
    if outer < inner + LEAST_STEP:
        message = tr("A seat of {outer} is too narrow. It must be wider than the {inner} below it.")
        raise HoleError(message.format(outer=in_message(outer, units), inner=in_message(inner, units)), field)


def _lowered(seat: Seat, by: float) -> Seat:
    def deeper(depth: float | None) -> float | None:
        return None if depth is None else round(depth + by, 12)

    return replace(
        seat,
        depth=round(seat.depth + by, 12),
        plunge=deeper(seat.plunge),
        min_depth=deeper(seat.min_depth),
        gauge_depth=deeper(seat.gauge_depth),
    )


def _recessed(seat: Seat, recess: float) -> tuple[Seat, ...]:
    """A cone is sunk behind a cylinder of its own diameter; a counterbore just gets deeper."""
    lowered = _lowered(seat, recess)
    return (Seat("counterbore", seat.diameter, recess, seat.limits), lowered) if seat.is_cone else (lowered,)


def _chamfered(hole: Hole, seats: tuple[Seat, ...], width: float) -> tuple[Seat, ...]:
    if seats and seats[0].kind == "nut-pocket":
        raise HoleError(tr("A nut pocket's opening cannot be chamfered. Leave one of them out."), "entry_chamfer")
    if seats and width > seats[0].depth - LEAST_STEP:
        message = tr("The chamfer must be narrower than the counterbore is deep, {depth}.")
        raise HoleError(message.format(depth=in_message(seats[0].depth, hole.units)), "entry_chamfer")
    opening = seats[0].diameter if seats else hole.diameter
    return (settled_cone("chamfer", settled(opening + 2 * width), _CHAMFER_ANGLE, opening), *seats)


def _spotfaced(hole: Hole, seats: tuple[Seat, ...], diameter: float, depth: float) -> tuple[Seat, ...]:
    """The spotface's floor becomes the face that the other seats start from."""
    opening = seats[0].diameter if seats else hole.diameter
    if seats and seats[0].kind == "nut-pocket":
        opening = (opening + hole.compensation) * 2 / 3**0.5 - hole.compensation
    check_wider(diameter, opening, "spotface_diameter", hole.units)
    return (Seat("spotface", diameter, depth), *(_lowered(seat, depth) for seat in seats))


def _figure(request: Request, option: str, row: Row | None, column: str) -> float:
    value = request.given.get(option) or (row.length(column) if row else None)
    if value is None:
        message = tr("No table has this figure for {size}. Give {option}.")
        raise HoleError(message.format(size=request.size.name, option=option), option)
    return float(value)


def _with_head_seat(hole: Hole, request: Request) -> Hole:
    """Over a thread: the seat of a flat head or of a socket cap of the same size."""
    is_cone = request.given["head_seat"] == "countersink"
    row = screw_row(request, "flat-head" if is_cone else "socket-cap")
    if row is None:
        message = tr("No table has this seat for {size}. Make it a stepped hole, which takes any figures.")
        raise HoleError(message.format(size=request.size.name), "head_seat")
    if is_cone:
        angle = countersink_angle(request, row, hole.units)
        cone = settled_cone("countersink", row.needed("seat_diameter"), angle, hole.diameter)
        if "entry_chamfer" in request.given:
            raise HoleError(tr("A countersink's opening cannot be chamfered. Leave one of them out."), "entry_chamfer")
        seat = toleranced_countersink(cone, USUAL_PROCESS, hole.units)
    else:
        seat = Seat("counterbore", row.needed("seat_diameter"), row.needed("seat_depth"))
    return replace(hole, near_seats=(seat,), notes=hole.notes + source_notes(row))


def _with_far_seat(hole: Hole, request: Request) -> Hole:
    given = request.given
    kind = given["far_seat"]
    unused = "far_angle" if kind == "counterbore" else "far_depth"
    if unused in given:
        message = tr("{option} does not apply to a far {seat}. Leave it out.")
        raise HoleError(message.format(option=unused, seat=kind), unused)
    if kind == "counterbore":
        row = screw_row(request, "socket-cap")
        diameter = _figure(request, "far_diameter", row, "seat_diameter")
        seat = Seat(kind, diameter, _figure(request, "far_depth", row, "seat_depth"))
        if "washer" in given and not hole.near_seats:  # the head is at this end
            seat, note = over_washer(seat, hole, request, "far_diameter", "far_depth")
            hole = replace(hole, notes=(*hole.notes, note))
    elif kind == "countersink":
        row = request.row() if request.kind.centres_head else screw_row(request, "flat-head")
        seat = _far_countersink(hole, request, row)
    else:
        row, seat = None, _far_chamfer(hole, request)
    check_wider(seat.diameter, hole.diameter, "far_diameter", hole.units)
    if "far_diameter" not in given:
        hole = replace(hole, notes=hole.notes + source_notes(row))
    return replace(hole, far_seats=(seat,))


def _far_countersink(hole: Hole, request: Request, row: Row | None) -> Seat:
    given = request.given
    angle = given.get("far_angle") or countersink_angle(request, row, hole.units)
    seat = settled_cone("countersink", _figure(request, "far_diameter", row, "seat_diameter"), angle, hole.diameter)
    # A cone of the user's own size, in a hole that is not for a flat head, is not known to seat one.
    if request.kind.centres_head or "far_diameter" not in given:
        return toleranced_countersink(seat, hole.process or USUAL_PROCESS, hole.units)
    return seat


def _far_chamfer(hole: Hole, request: Request) -> Seat:
    """By default it takes the burr off, and is at least as wide as the thread."""
    cleared = hole.diameter + 2 * _CLEAN_UP[hole.units]
    if hole.thread:
        cleared = max(cleared, hole.thread.major)
    diameter = request.given.get("far_diameter", settled(cleared))
    return settled_cone("chamfer", diameter, request.given.get("far_angle", _CHAMFER_ANGLE), hole.diameter)


def _with_nut_pocket(hole: Hole, request: Request) -> Hole:
    side = request.given["nut_pocket"]
    if hole.seats(side):
        raise HoleError(tr("That end of the hole already has a seat. Put the nut at the other end."), "nut_pocket")
    width, height, notes = nut_figures(hole, request)
    return replace(hole, notes=hole.notes + notes).with_seats(side, (Seat("nut-pocket", width, height),))


def nut_figures(hole: Hole, request: Request) -> tuple[float, float, tuple[Note, ...]]:
    """The width of the nut's pocket with its play, the nut's height, and any caution about other nuts of the size."""
    row = screw_row(request, "hex-nut")
    width = settled(_figure(request, "nut_width", row, "across_flats") + request.given.get("nut_play", 0.0))
    check_wider(width, hole.diameter, "nut_width", hole.units)
    height, text = _figure(request, "nut_depth", row, "height"), ""
    if "nut_width" in request.given:
        return width, height, ()
    if request.size.name in _OTHER_IN_DIN:
        text = tr("The pocket fits an ISO 4032 nut. A DIN 934 nut of this size has another width.")
    elif row and row.text("size") in _OTHER_FOR_MACHINE_SCREWS:
        text = tr("The pocket fits an ASME B18.2.2 hex nut. A machine screw nut of this size is wider.")
    return width, height, (Note("nut-width", text),) if text else ()
