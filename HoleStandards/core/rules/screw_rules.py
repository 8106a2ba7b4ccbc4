"""Rules for the holes that a screw passes through: clearance, countersunk and counterbored."""

from __future__ import annotations

import math
from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import INCH, Fastener, Hole, Note, Seat
from ..profile import cone
from ..quantities import in_message, settled
from ..standards.bundled import Row
from ..vocabulary import SeatKind, Unit
from .hole_notes import source_notes
from .margins import depth_margin, seat_around
from .options import OPTIONS
from .request import Choices, Request

USUAL_PROCESS = "cnc"
FLAT_HEAD_ANGLE: dict[Unit, float] = {"mm": 90.0, "in": 82.0}

# The two systems have figures of their own, not conversions of each other.
_SHARP_TOLERANCE = {
    "cnc": {"mm": 0.5, "in": 0.020 * INCH},
    "manual-mill": {"mm": 0.75, "in": 0.030 * INCH},
    "drill-press": {"mm": 1.25, "in": 0.050 * INCH},
}
_GAUGE_DEPTH = {"mm": 0.13, "in": 0.005 * INCH}


def clearance(request: Request) -> Hole:
    """A bare bore of the chosen fit."""
    return _through_hole(request, request.row())


def countersunk(request: Request) -> Hole:
    """A cone to the sharp diameter of the largest head, toleranced by the process."""
    row = request.row()
    hole = _through_hole(request, row)
    sharp = row.needed("seat_diameter")
    angle = countersink_angle(request, row, request.size.units)
    seat = overridden_cone(request, "countersink", sharp, angle, hole.diameter)
    process = request.given.get("process", USUAL_PROCESS)
    seat = toleranced_countersink(seat, process, hole.units)
    widest = row.length("widest_head")
    if widest and seat.diameter < widest:
        text = tr("One seller's heads of this size are up to {widest} across, and may stand proud. Measure yours.")
        hole = replace(
            hole, notes=(*hole.notes, Note("wider-head", text.format(widest=in_message(widest, hole.units))))
        )
    return replace(hole, near_seats=(seat,), process=process, fastener=Fastener(request.size.diameter, sharp))


def countersink_angle(request: Request, row: Row | None, units: Unit) -> float:
    """The row's, or else that of the kind's head, or else the usual one of these units."""
    return (row and row.number("seat_angle")) or request.kind.head_angle or FLAT_HEAD_ANGLE[units]


def toleranced_countersink(seat: Seat, process: str, units: Unit) -> Seat:
    """A flat head's seat with what the process holds: plus-only limits, or the depth of a gauge."""
    if process == "gauge":
        return replace(seat, gauge_depth=_GAUGE_DEPTH[units])
    return replace(seat, limits=(seat.diameter, settled(seat.diameter + _SHARP_TOLERANCE[process][units])))


def socket_cap(request: Request) -> Hole:
    """A counterbore as tabulated."""
    row = request.row()
    return _counterbored(request, row, row.needed("seat_diameter"), row.needed("seat_depth"))


def round_head(request: Request) -> Hole:
    """A counterbore as tabulated, or else derived from the socket cap's margins."""
    row = request.row()
    if row.text("seat_diameter"):
        return socket_cap(request)
    diameter = seat_around(row.needed("head_diameter"), request)
    note = Note("derived", tr("The counterbore is derived: it has a socket cap's margins over this head."))
    return _counterbored(request, row, diameter, row.needed("head_height") + depth_margin(request), note)


def hex_head(request: Request) -> Hole:
    """A counterbore with room for the chosen wrench."""
    row = request.row()
    wrenches = _wrenches(row)
    wrench = request.given.get("wrench")
    if wrench and wrench not in wrenches:
        message = tr("The table has no counterbore of {size} for the wrench {wrench}.")
        raise HoleError(message.format(size=request.size.name, wrench=wrench), "wrench")
    diameter = row.needed(wrench or ("seat_diameter" if row.text("seat_diameter") or not wrenches else wrenches[0]))
    if depth := row.length("seat_depth"):
        return _counterbored(request, row, diameter, depth)
    depth = row.needed("head_height") + depth_margin(request)
    note = Note("derived", tr("The counterbore's depth is derived: it has a socket cap's margin over this head."))
    return _counterbored(request, row, diameter, depth, note)


def screw_choices(request: Request) -> Choices:
    """The fits and wrenches that the tables have for this size."""
    row = request.row()
    return {"fit": tuple(_bores(request, row)), "wrench": _wrenches(row)}


def overridden_cone(request: Request, kind: SeatKind, diameter: float, angle: float, bore: float) -> Seat:
    """A cone has two free figures, so a depth in place of the standard's moves its diameter."""
    given = request.given
    angle = given.get("seat_angle", angle)
    if "seat_depth" in given:
        if "seat_diameter" in given:
            message = tr("A cone's diameter and depth follow from each other. Override only one of them.")
            raise HoleError(message, "seat_depth")
        diameter = settled(bore + 2 * given["seat_depth"] * math.tan(math.radians(angle) / 2))
    return settled_cone(kind, given.get("seat_diameter", diameter), angle, bore)


def settled_cone(kind: SeatKind, diameter: float, angle: float, inner: float, top: float = 0.0) -> Seat:
    """`profile.cone` without the noise in its depths, so that like holes are equal."""
    seat = cone(kind, diameter, angle, inner, top)
    # Twelve places leave the cone's foot on the bore even at the flattest angle.
    return replace(seat, depth=round(seat.depth, 12), plunge=round(seat.plunge or 0.0, 12))


def _wrenches(row: Row) -> tuple[str, ...]:
    return tuple(wrench for wrench in OPTIONS["wrench"].choices if row.text(wrench))


def _bores(request: Request, row: Row) -> dict[str, tuple[float, Row]]:
    """Each fit that this size has, with its bore and the row that gives it, the default first."""
    general = None if request.kind.table == "clearance" else request.figures.first("clearance", request.size.name)
    order = ("close", "normal", "loose") if request.kind.locates else ("normal", "close", "loose")
    bores = {"chart": (row.needed("bore"), row)} if row.text("bore") else {}
    for source in filter(None, (row, general)):
        for fit in order:
            if fit not in bores and source.text(fit):
                bores[fit] = source.needed(fit), source
    return bores


def _through_hole(request: Request, row: Row) -> Hole:
    size, bores = request.size, _bores(request, row)
    if not bores:
        message = tr("No clearance hole is listed for {size}. Add a bore column to its table.")
        raise HoleError(message.format(size=size.name), "size")
    fit = request.given.get("fit", next(iter(bores)))
    if fit == "chart" and fit not in bores and request.kind.locates and "close" in bores:
        fit = "close"
    if fit not in bores:
        message = tr("{size} has no {fit} fit. It has: {fits}.")
        raise HoleError(message.format(size=size.name, fit=fit, fits=", ".join(bores)), "fit")
    bore, source = bores[fit]
    return Hole(
        request.bore(bore),
        units=row.units,
        standard=", ".join(dict.fromkeys((row.text("standard"), source.text("standard")))),
        fit=fit,
        fastener=Fastener(size.diameter),
        notes=source_notes(row, source),
    )


def _counterbored(request: Request, row: Row, diameter: float, depth: float, *notes: Note) -> Hole:
    hole, given = _through_hole(request, row), request.given
    seat = Seat("counterbore", given.get("seat_diameter", settled(diameter)), given.get("seat_depth", settled(depth)))
    flats = row.length("across_flats")
    head_diameter = flats * 2 / math.sqrt(3) if flats else row.length("head_diameter")
    fastener = Fastener(request.size.diameter, head_diameter, row.length("head_height"))
    return replace(hole, near_seats=(seat,), fastener=fastener, notes=hole.notes + notes)
