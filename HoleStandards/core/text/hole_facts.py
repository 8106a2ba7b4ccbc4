"""A hole's figures, labelled for a panel."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ..i18n import tr
from ..model import Hole, Limits, Seat
from ..profile import cone_height
from ..quantities import checked_choice, short, with_unit
from ..standards.tap_drills import drill_name, oversize
from ..vocabulary import UNITS, Unit

Fact = tuple[str, str]
Show = Callable[[float], str]


def facts(hole: Hole, units: Unit | None = None) -> list[Fact]:
    """Pairs of label and value, in `units` or else in those of the hole's standard."""
    chosen = checked_choice(units or hole.units, UNITS, "units")

    def show(mm: float) -> str:
        return with_unit(mm, chosen)

    found = [*_bore(hole, show), *_seat(hole, show), *_thread(hole, show), *_fastener(hole, show)]
    if hole.position_tolerance is not None:
        found.append((tr("Position tolerance"), _marked(hole, show(hole.position_tolerance), "position_tolerance")))
    if hole.standard:
        derived = any(note.code == "derived" for note in hole.notes)
        found.append(
            (tr("Standard"), tr("{value} (partly derived)").format(value=hole.standard) if derived else hole.standard)
        )
    return found


def deepest_head(hole: Hole) -> float | None:
    """How far below the face the largest flat head can end up, with the countersink at its upper limit."""
    seat = hole.near
    if seat is None or seat.kind != "countersink" or seat.angle is None or seat.plunge is None:
        return None
    head = (hole.fastener.head_diameter if hole.fastener else None) or seat.diameter
    modelled = seat.plunge - cone_height(head, 0, seat.angle)
    if seat.gauge_depth is not None:
        return seat.gauge_depth + cone_height(seat.diameter, head, seat.angle)
    return modelled + cone_height(seat.limits[1], seat.diameter, seat.angle) if seat.limits else modelled


def _marked(hole: Hole, text: str, option: str) -> str:
    return tr("{value} (overridden)").format(value=text) if option in hole.overrides else text


def _span(limits: Limits, show: Show) -> str:
    return tr("{low} to {high}").format(low=show(limits[0]), high=show(limits[1]))


def _bore(hole: Hole, show: Show) -> Iterator[Fact]:
    yield tr("Bore"), _marked(hole, show(hole.diameter), "diameter")
    if hole.limits:
        yield tr("Bore limits"), _span(hole.limits, show)
    name = drill_name(hole.diameter, hole.units)
    if name and hole.outline == "round" and not hole.thread and not hole.fit_class and name != show(hole.diameter):
        yield tr("Drill"), name
    if hole.travel:
        yield tr("Between the end centres"), show(hole.travel)
    if hole.compensation:
        yield tr("Cut at"), show(hole.diameter + hole.compensation)
    if hole.thread_clearance:
        yield tr("Thread clearance"), show(hole.thread_clearance)
    if hole.depth is not None:
        yield tr("Depth"), show(hole.depth)
    # Reamed and printed holes do not keep the size of a drill.
    is_heat_set = hole.fastener is not None and hole.fastener.length is not None and hole.thread is None
    is_drilled = hole.outline == "round" and not hole.taper and not hole.clinch and not is_heat_set
    if is_drilled and not hole.fit_class and not hole.compensation:
        allowance = oversize(hole.diameter, hole.units, any(note.code == "undersize" for note in hole.notes))
        if allowance:
            yield tr("Drilled size, estimated"), _span((hole.diameter, hole.diameter + allowance), show)
        elif allowance is not None:
            yield tr("Drilled size, estimated"), tr("{value} or under").format(value=show(hole.diameter))


def _seat(hole: Hole, show: Show) -> Iterator[Fact]:
    # Under a spotface, MAP 1753's chamfer is still the seat that the standard is about.
    seat = next((seat for seat in hole.near_seats if seat.min_depth is not None), hole.near)
    if seat is None:
        return
    label = tr("Across flats") if seat.kind == "nut-pocket" else tr("Seat diameter")
    yield label, _marked(hole, show(seat.diameter), "seat_diameter")
    if seat.limits:
        yield tr("Seat limits"), _span(seat.limits, show)
    if seat.angle is None:
        yield tr("Seat depth"), _marked(hole, show(seat.depth), "seat_depth")
    else:
        yield from _cone(hole, seat, seat.angle, show)
    if seat.min_depth is not None and seat.is_cone:
        yield tr("Least depth"), show(seat.min_depth)


def _cone(hole: Hole, seat: Seat, angle: float, show: Show) -> Iterator[Fact]:
    yield tr("Seat angle"), _marked(hole, f"{short(angle, 2)}°", "seat_angle")
    yield tr("Depth to the bore"), _marked(hole, show(seat.depth), "seat_depth")
    if seat.plunge is not None:
        yield tr("Plunge to the sharp point"), show(seat.plunge)
    yield tr("Depth per unit of diameter"), f"{cone_height(1, 0, angle):.3f}"
    below = deepest_head(hole)
    if below is not None and below >= 0:
        yield tr("Head below the face, at most"), show(below)
    elif below is not None:
        yield tr("Head above the face, at least"), show(-below)


def _thread(hole: Hole, show: Show) -> Iterator[Fact]:
    thread, drill = hole.thread, hole.tap_drill
    if thread is None:
        return
    yield tr("Thread"), thread.name
    if thread.forming:
        yield tr("Tap"), tr("Forming")
    if thread.depth is not None:
        yield tr("Thread depth"), show(thread.depth)
    if thread.minor_limits:
        yield tr("Minor diameter limits"), _span(thread.minor_limits, show)
    if drill is None:
        return
    yield tr("Tap drill"), tr("None near enough: bore to size") if drill.name == "bore" else drill.name
    if not thread.taper:
        yield tr("Percent of thread"), f"{drill.percent:.0f} %"
        if drill.oversize_percent is not None:
            yield tr("Percent if drilled oversize"), f"{drill.oversize_percent:.0f} %"


def _fastener(hole: Hole, show: Show) -> Iterator[Fact]:
    fastener = hole.fastener
    if fastener and fastener.washer_diameter and fastener.washer_thickness:
        yield tr("Washer"), f"⌀{show(fastener.washer_diameter)} × {show(fastener.washer_thickness)}"
    if hole.clinch:
        yield tr("Thinnest sheet"), show(hole.clinch.least_sheet)
        yield tr("Centre to edge, at least"), show(hole.clinch.least_edge)
