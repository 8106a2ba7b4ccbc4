"""Rules for the holes that hold something: threads, inserts and pins. And for plain ones."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import Fastener, Hole, Note, TapDrill
from ..quantities import in_message, quoted, settled, short
from ..standards.bundled import Row
from ..standards.designations import DOUBLE_DEPTH, Size
from ..standards.fits import checked_fit_class, fit_classes, fit_limits, tabulated_row
from ..standards.tap_drills import choose_drill, rate_drill, usual_percent
from ..standards.threads import ThreadFigures, formed, pipe_thread, screw_thread, thread_classes
from .hole_notes import source_notes
from .request import Choices, Request

_BELOW_INSERT = 0.5  # room for the plastic that a heat-set insert pushes ahead of it
_THREAD_STANDARD = {"mm": "ISO 261", "in": "ASME B1.1"}


def tapped(request: Request) -> Hole:
    """A screw thread at its customary drill, or at the one for a percentage of thread."""
    given = request.given
    row = request.row() if "table" in given else next(iter(request.rows()), None)
    figures = _screw_thread(request, row)
    if given.get("tap") == "forming":
        figures = formed(figures, request.figures)
    method, drills = given.get("method", "formula"), given.get("drills", "own")
    hole = _threaded(
        request, figures, choose_drill(figures, given.get("percent"), method, drills, given.get("material"))
    )
    if not (figures.row and figures.row.text("bore")) and not {"percent", "diameter"} & given.keys():
        text = tr("No customary drill is listed for this thread, so it is derived for {percent:g} % of thread.")
        note = Note("derived", text.format(percent=usual_percent(figures.thread)))
        return replace(hole, notes=(*hole.notes, note))
    return hole


def pipe(request: Request) -> Hole:
    """A pipe thread at its tabulated drill. What goes into it is no fastener."""
    figures = pipe_thread(request.size, request.row(), "left_hand" in request.given)
    drill = rate_drill(figures, request.row().needed("bore"), material=request.given.get("material"))
    return replace(_threaded(request, figures, drill), fastener=None)


def wire_insert(request: Request) -> Hole:
    """The oversize thread that a wire insert is wound into."""
    row, material = request.row(), request.given.get("material")
    screw = _screw_thread(request, None).thread
    major = settled(screw.major + DOUBLE_DEPTH * screw.pitch)
    figures = ThreadFigures(replace(screw, major=major, minor_limits=None, insert=True), request.size, row)
    bore = (row.length("bore_aluminium") if material == "aluminium" else None) or row.needed("bore")
    hole = _threaded(request, figures, rate_drill(figures, bore, material=material))
    return replace(hole, fastener=Fastener(request.size.diameter, length=request.given.get("length")))


def heat_set(request: Request) -> Hole:
    """A blind bore of the maker's size, a little deeper than the insert is long."""
    row, given = _insert(request), request.given
    length, depth = row.needed("length"), row.length("depth")
    notes = source_notes(replace(row, cells={**row.cells, "standard": row.text("series")}))
    if depth is None and "depth" not in given and given.get("end", "blind") == "blind":
        notes += (Note("derived", tr("The depth is derived: the insert's length and 0.5 mm.")),)
    return Hole(
        request.bore(row.needed("bore")),
        depth=depth or settled(length + _BELOW_INSERT),
        units=row.units,
        standard=f"{row.text('series')} {request.size.name} × {row.text('length')}",
        fastener=Fastener(request.size.diameter, length=length),
        notes=notes,
    )


def plain(request: Request) -> Hole:
    """A bore of any diameter, with limits only if a class is given."""
    hole = Hole(request.bore(request.size.diameter), units=request.size.units)
    return _with_class(hole, request.given["fit_class"]) if "fit_class" in request.given else hole


def dowel(request: Request) -> Hole:
    """A bore of the pin's diameter, H7 unless another class is given."""
    hole = Hole(request.bore(request.size.diameter), units=request.size.units, fastener=Fastener(request.size.diameter))
    return _with_class(hole, request.given.get("fit_class", "H7"))


def thread_choices(request: Request) -> Choices:
    """The classes of the size's own system."""
    return {"thread_class": thread_classes(request.size)}


def insert_choices(request: Request) -> Choices:
    """The series that have this size."""
    return {"series": tuple(dict.fromkeys(row.text("series") for row in request.rows()))}


def class_choices(request: Request) -> Choices:
    """The ISO 286 classes, which are the same for every size."""
    return {"fit_class": fit_classes()}


def _with_class(hole: Hole, typed: str) -> Hole:
    name = checked_fit_class(typed)
    limits, row = fit_limits(hole.diameter, name), tabulated_row(hole.diameter, name)
    notes = source_notes(row and Row({**row.cells, "size": f"⌀{short(hole.diameter)} {name}"}))
    return replace(hole, limits=limits, fit_class=name, standard="ISO 286", notes=notes)


def _screw_thread(request: Request, row: Row | None) -> ThreadFigures:
    return screw_thread(request.size, row, request.given.get("thread_class"), "left_hand" in request.given)


def _threaded(request: Request, figures: ThreadFigures, drill: TapDrill) -> Hole:
    given, row, units = request.given, figures.row, request.size.units
    if "diameter" in given:
        drill = rate_drill(figures, given["diameter"], given.get("method", "formula"), given.get("material"))
    if drill.diameter >= figures.thread.major:
        message = tr("A bore of {bore} leaves no thread. It must be under the major diameter, {major}.")
        bore, major = in_message(drill.diameter, units), in_message(figures.thread.major, units)
        raise HoleError(message.format(bore=bore, major=major), "diameter")
    return Hole(
        drill.diameter,
        thread=figures.thread,
        units=units,
        standard=row.text("standard") if row and not figures.thread.forming else _thread_standard(request.size),
        fastener=Fastener(request.size.diameter),
        tap_drill=drill,
        notes=source_notes(row) + drill.notes,
    )


def _thread_standard(size: Size) -> str:
    return "BS 84" if size.is_whitworth else _THREAD_STANDARD[size.units]


def _insert(request: Request) -> Row:
    """The row for the series and length. Without a length, the series' longest, which is its standard insert."""
    request.row()
    rows = list(request.rows())
    series, length = request.given.get("series"), request.given.get("length")
    if series:
        rows = _of_series(request, series)
    if length is None:
        first_series = [row for row in rows if row.text("series") == rows[0].text("series")]
        return max(first_series, key=_length)
    matching = [row for row in rows if abs(_length(row) - length) < 0.005]
    if not matching:
        message = tr("No {size} insert is {length} mm long. The lengths are: {known}.")
        known = ", ".join(map(short, sorted(set(map(_length, rows)))))
        raise HoleError(message.format(size=request.size.name, length=short(length), known=known), "length")
    if not series and len({row.needed("bore") for row in matching}) > 1:
        message = tr("Inserts of this size and length need different holes. Name the series: {known}.")
        raise HoleError(message.format(known=", ".join(row.text("series") for row in matching)), "series")
    return matching[0]


def _of_series(request: Request, series: str) -> list[Row]:
    """The rows of the series, then of those whose names go on: "ruthex" also stands for "ruthex Voron"."""
    prefix = f"{series} ".casefold()
    named = [row for row in request.rows() if f"{row.text('series')} ".casefold().startswith(prefix)]
    if not named:
        message = tr("There is no {size} insert in the series {series}. The series are: {known}.")
        known = ", ".join(insert_choices(request)["series"])
        raise HoleError(message.format(size=request.size.name, series=quoted(series), known=known), "series")
    return sorted(named, key=lambda row: len(row.text("series")))


def _length(row: Row) -> float:
    return row.needed("length")
