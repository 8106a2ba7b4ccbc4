"""The rule for the holes of self-clinching nuts, studs and standoffs."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import INCH, Clinch, Fastener, Hole, Note
from ..quantities import settled
from ..standards.threads import screw_thread
from .hole_notes import source_notes
from .request import Request

# The two systems have figures of their own, not conversions of each other.
_PLUS = {"mm": 0.08, "in": 0.003 * INCH}


def clinched(request: Request) -> Hole:
    """The maker's bore through the sheet, with plus-only limits."""
    size, given, part = request.size, request.given, request.kind.clinches
    assert part is not None
    if size.spelled != size.name:
        message = tr(
            "A self-clinching fastener's thread is its maker's. Give the size as {size}, with no class or hand."
        )
        raise HoleError(message.format(size=size.name), "size")
    if given.get("end") == "blind":
        raise HoleError(tr("A self-clinching fastener needs a hole through the sheet. Choose another end."), "end")
    row = request.row()
    least = row.needed("bore")
    limits = least, row.length("bore_max") or settled(least + _PLUS[row.units])
    bore = request.bore(least)
    if not limits[0] <= bore <= limits[1]:
        limits = bore, settled(bore + limits[1] - least)
    thread = replace(screw_thread(size, None, None, False).thread, thread_class="", minor_limits=None)
    clinch = Clinch(part, thread, row.needed("sheet_min"), row.needed("edge_min"), given.get("length"))
    notes = source_notes(row)
    if "length" in request.kind.options and clinch.length is None:
        notes += (Note("no-length", tr("Give the fastener's length, so that the callout can say which to install.")),)
    fastener = Fastener(size.diameter, clinch=clinch)
    return Hole(bore, limits, units=row.units, standard=row.text("standard"), fastener=fastener, notes=notes)
