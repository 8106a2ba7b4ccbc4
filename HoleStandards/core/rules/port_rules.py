"""The rule for a straight-thread O-ring port. Its standard fixes the whole profile, from the spotface down."""

from __future__ import annotations

import re
from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import DRILL_POINT_ANGLE, Hole, Note, Port, Seat
from ..profile import cone_foot
from ..quantities import in_message, least_in_message, settled
from ..standards.bundled import bundled_rows
from ..standards.ports import LEAD_IN_ANGLE, port_of, port_thread, seal_angle
from ..standards.tap_drills import choose_drill, rate_drill
from ..standards.threads import ThreadFigures
from .ends import check_thread_below, no_depth, refuse_blind_options
from .hole_notes import source_notes
from .request import Request
from .screw_rules import settled_cone
from .seats import LEAST_STEP, check_wider


def thread_of_dash(size: object) -> object:
    """Fittings are sold by dash size: "-6" or "SAE 6" is 9/16-18. Any other size is left as it is."""
    match = re.fullmatch(r"(?:SAE ?[-#]?|-)0?([0-9]{1,2})", size.strip().upper()) if isinstance(size, str) else None
    if match is None:
        return size
    threads = {f"{row.needed('dash'):g}": row.text("size") for row in bundled_rows("port")}
    if match[1] not in threads:
        message = tr("There is no port of dash size {size}. The dash sizes are: {sizes}.")
        raise HoleError(message.format(size=match[1], sizes=", ".join(threads)), "size")
    return threads[match[1]]


def port(request: Request) -> Hole:
    """Blind at its tap drill, unless it goes through or has a narrower passage."""
    if request.size.spelled != request.size.name:
        message = tr("A port's thread is its standard's. Give the size as {size}, with no class or hand.")
        raise HoleError(message.format(size=request.size.name), "size")
    row, given = request.row(), request.given
    figures, limits = ThreadFigures(port_thread(row), request.size, row), port_of(row)
    drill = choose_drill(figures, None, "formula", "own", None)
    least, most = row.needed("minor_min"), row.needed("minor_max")
    if not least <= drill.diameter <= most:
        drill = rate_drill(figures, round((least + most) / 2, 2))
    seats = _mouth(request, limits, drill.diameter)
    floor = seats[0].depth
    thread_depth = given.get("thread_depth", settled(floor + limits.thread_depth))
    check_thread_below(seats, thread_depth, "thread_depth")
    thread = replace(figures.thread, depth=thread_depth)
    drilled = settled(max(floor + limits.drill_depth, thread_depth + limits.drill_depth - limits.thread_depth))
    notes = source_notes(row) + _cautions(limits, seats[0], thread_depth)
    hole = Hole(drill.diameter, near_seats=seats, units=row.units, standard=limits.standard, notes=notes)
    if "passage" not in given:
        return _ended(replace(hole, thread=thread, tap_drill=drill), request, drilled, thread_depth)
    if given["passage"] > drill.diameter - LEAST_STEP:
        message = tr("The passage must be narrower than the tap drill, {drill}. Leave it out to drill on at that size.")
        raise HoleError(message.format(drill=in_message(drill.diameter)), "passage")
    point = settled_cone("point", drill.diameter, DRILL_POINT_ANGLE, given["passage"], drilled)
    seats += (Seat("step", drill.diameter, drilled, thread=thread), point)
    return _ended(replace(hole, diameter=given["passage"], near_seats=seats), request, None, point.depth + LEAST_STEP)


def _mouth(request: Request, limits: Port, bore: float) -> tuple[Seat, ...]:
    """The spotface, the cone that the O-ring seals on, and the lead-in to the thread."""
    row, given = request.row(), request.given
    spotface = Seat(
        "spotface",
        given.get("spotface_diameter", limits.least_spotface),
        given.get("spotface_depth", limits.deepest_spotface),
    )
    wide, angle = row.needed("seal_diameter"), seal_angle(row)
    check_wider(spotface.diameter, wide, "spotface_diameter")
    foot = cone_foot(wide, row.needed("seal_depth"), angle)
    if foot < bore + LEAST_STEP:
        message = tr("The seal cone of {size} closes in to less than its tap drill. Correct its table.")
        raise HoleError(message.format(size=request.size.name), "size")
    seal = replace(settled_cone("seal", wide, angle, foot, spotface.depth), port=limits)
    return spotface, seal, settled_cone("chamfer", foot, LEAD_IN_ANGLE, bore, seal.depth)


def _ended(hole: Hole, request: Request, usual_depth: float | None, least_depth: float) -> Hole:
    given = request.given
    depth = given.get("depth", usual_depth)
    end = given.get("end", "through" if depth is None else "blind")
    if end != "blind":
        refuse_blind_options(request)
        return replace(hole, one_wall=end == "next")
    if depth is None:
        raise no_depth()
    if depth < least_depth:
        message = tr("The hole is {depth} deep, but its port needs {needed}. Make it deeper than that.")
        raise HoleError(message.format(depth=in_message(depth), needed=least_in_message(least_depth)), "depth")
    if usual_depth is not None and depth < usual_depth - 1e-9:
        text = tr("The standard drills this port at least {needed} deep, for the tap and the fitting.")
        hole = replace(
            hole, notes=(*hole.notes, Note("short-run-out", text.format(needed=least_in_message(usual_depth))))
        )
    return replace(hole, depth=depth)


def _cautions(limits: Port, spotface: Seat, thread_depth: float) -> tuple[Note, ...]:
    notes = []
    if spotface.diameter < limits.least_spotface - 1e-9 or spotface.depth > limits.deepest_spotface + 1e-9:
        text = tr(
            "A wrench may not reach the fitting: the standard's spotface is at least {wide} and at most {deep} deep."
        )
        wide, deep = least_in_message(limits.least_spotface), in_message(limits.deepest_spotface)
        notes.append(Note("port-spotface", text.format(wide=wide, deep=deep)))
    needed = spotface.depth + limits.thread_depth
    if thread_depth < needed - 1e-9:
        text = tr("The fitting may bottom before it seals. The standard's thread is at least {needed} deep.")
        notes.append(Note("short-thread", text.format(needed=least_in_message(needed))))
    return tuple(notes)
