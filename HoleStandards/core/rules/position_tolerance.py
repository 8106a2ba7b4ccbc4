"""The position tolerance that a clearance allows."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import INCH, Hole, Note
from ..quantities import in_message, settled
from ..standards.designations import read_size, screw_name
from .request import Request

_ASKING = ("position_frame", "fixed", "datums", "position_tolerance")
_TIGHT = {"mm": 0.1, "in": 0.004 * INCH}


def position_tolerance(hole: Hole, fixed: bool) -> float | None:
    """The smallest bore less the screw, halved if the fastener is `fixed`. None if the hole has no clearance."""
    if hole.fastener is None or not hole.fit:
        return None
    smallest = hole.limits[0] if hole.limits else hole.diameter
    clearance = smallest - hole.fastener.diameter
    if clearance <= 1e-9:
        return None
    return settled(clearance / 2 if fixed else clearance)


def with_position(hole: Hole, request: Request) -> Hole:
    """A tolerance that the kind's rule has set is the floating one, and means that the frame is always shown."""
    given = request.given
    if hole.position_tolerance is None and given.keys().isdisjoint(_ASKING):
        return hole
    tolerance = given.get("position_tolerance")
    if tolerance is None:
        floating = hole.position_tolerance or _clearance(hole, request)
        if floating is None or floating <= 0:
            message = tr("This hole has no clearance to work a position tolerance from. Give position_tolerance.")
            raise HoleError(message, "position_tolerance")
        tolerance = settled(floating / 2 if "fixed" in given or request.kind.locates else floating)
    notes = hole.notes
    if tolerance < _TIGHT[hole.units] - 1e-9:
        message = tr("A position tolerance of {tolerance} is hard to hold. Match drill the parts, or use a looser fit.")
        notes += (Note("tight-position", message.format(tolerance=in_message(tolerance, hole.units))),)
    return replace(hole, position_tolerance=tolerance, datums=given.get("datums", ()), notes=notes)


def _clearance(hole: Hole, request: Request) -> float | None:
    """The hole's own or, where it grips its fastener, that of a normal clearance hole in the other part."""
    if not request.kind.grips:
        return position_tolerance(hole, fixed=False)
    name = request.size.name
    if request.kind.family == "any":
        name = screw_name(request.size.diameter, request.size.units)
    screw = read_size("screw", name)
    # A #5 screw is 1/8 in, and the table knows it by its number.
    row = request.figures.first("clearance", "#5" if screw.name == "1/8" else screw.name)
    if row and (normal := row.length("normal")):
        return normal - screw.diameter
    return None
