"""Tap drills: the customary one, or the stock drill nearest to a percentage of thread."""

from __future__ import annotations

from functools import cache

from ..errors import HoleError
from ..i18n import tr
from ..model import INCH, Limits, Note, TapDrill, Thread
from ..quantities import checked_choice, checked_number, settled, short, with_unit
from ..rules.hole_notes import UNDERSIZE_MATERIALS, material_notes
from ..rules.options import OPTIONS
from ..vocabulary import UNITS, Unit
from .bundled import bundled_rows
from .designations import DOUBLE_DEPTH, is_too_coarse, least_major
from .figures import Figures
from .thread_forms import SIXTY_DEGREE, basic_minor, form_of
from .threads import ThreadFigures, formed, look_up_thread

PERCENT_RANGE = (5.0, 100.0)
DEFAULT_PERCENT, FORMING_PERCENT = 75.0, 65.0

_FORMULA_DEPTH = 1.3  # the shop formula's 0.013 for each percent
_FORMING_DEPTH = 0.68  # and its 0.0068 for a forming tap, which moves the metal inward
# Makers' charts give 55 to 75 %. A point more is allowed for their rounding.
_FORMING_RANGE = (54.0, 76.0)
_FARTHEST_POINTS = 10.0
_OVERSIZE = {"mm": 0.15, "in": 0.006 * INCH}
_OVERSIZE_UP_TO = 0.5 * INCH


def tap_drill(
    thread: str | Thread,
    percent: float | None = None,
    method: str = "formula",
    drills: str = "own",
    material: str | None = None,
    tap: str = "cutting",
) -> TapDrill:
    """The customary drill of a thread or, with `percent`, the stock drill nearest to that much thread."""
    return choose_drill(_figures(thread, tap), *_checked(percent, method, drills, material))


def nearby_drills(
    thread: str | Thread,
    percent: float | None = None,
    method: str = "formula",
    drills: str = "own",
    material: str | None = None,
    count: int = 5,
    tap: str = "cutting",
) -> list[TapDrill]:
    """The stock drills nearest to the computed hole that still leave some thread, smallest first."""
    figures = _figures(thread, tap)
    percent, method, drills, material = _checked(percent, method, drills, material)
    exact = choose_drill(figures, percent, method, drills, material).exact
    nearest = _by_distance(figures, drills, exact)[: int(checked_number(count, (1, 1000), "count"))]
    return [rate_drill(figures, diameter, method, material, exact, name) for diameter, name in sorted(nearest)]


def choose_drill(
    figures: ThreadFigures, percent: float | None, method: str, drills: str, material: str | None
) -> TapDrill:
    """`tap_drill` for arguments that are already checked. Where no drill is near enough, the exact bore."""
    customary = figures.row.length("bore") if figures.row else None
    if percent is None and customary:
        return rate_drill(figures, customary, method, material)
    if figures.is_pipe:
        raise HoleError(tr("A pipe thread takes its tabulated drill. Leave the percentage out."), "percent")
    wanted = usual_percent(figures.thread) if percent is None else percent
    exact = settled(figures.thread.major - _deduction(figures, wanted, method))
    for diameter, name in _by_distance(figures, drills, exact)[:1]:
        drill = rate_drill(figures, diameter, method, material, exact, name)
        if abs(drill.percent - wanted) <= _FARTHEST_POINTS:
            return drill
    return rate_drill(figures, exact, method, material, exact, "bore")


def usual_percent(thread: Thread) -> float:
    """Of a thread that has no customary drill."""
    return FORMING_PERCENT if thread.forming else DEFAULT_PERCENT


def forming_bores(thread: Thread) -> Limits:
    """Below the first a forming tap jams; above the second it leaves too little thread."""
    least, most = (thread.major - _FORMING_DEPTH * thread.pitch * percent / 100 for percent in _FORMING_RANGE[::-1])
    return least, most


def rate_drill(
    figures: ThreadFigures,
    diameter: float,
    method: str = "formula",
    material: str | None = None,
    exact: float | None = None,
    name: str | None = None,
) -> TapDrill:
    """What a drill of this diameter leaves of the thread."""
    units = figures.size.units
    allowance = None if name == "bore" else oversize(diameter, units, material in UNDERSIZE_MATERIALS)
    return TapDrill(
        exact or diameter,
        name or drill_name(diameter, units) or with_unit(diameter, units),
        diameter,
        _percent(figures, diameter, method),
        None if allowance is None else _percent(figures, diameter + allowance, method),
        _cautions(figures, diameter) + material_notes(material),
    )


def oversize(diameter: float, units: Unit, cuts_undersize: bool = False) -> float | None:
    """The most that a drill is expected to cut over its size; None above the sizes that the rule covers."""
    if cuts_undersize:
        return 0.0
    return _OVERSIZE[units] if diameter <= _OVERSIZE_UP_TO + 1e-9 else None


def drill_name(diameter: float, units: Unit) -> str | None:
    """The stock drill of just this diameter, of the system `units` if that has one."""
    for system in (units, *UNITS):
        for stock, name in _stock(system):
            if abs(stock - diameter) < 1e-6:
                return name
    return None


def _figures(thread: str | Thread, tap: object) -> ThreadFigures:
    is_forming = checked_choice(tap, OPTIONS["tap"].choices, "tap") == "forming"
    if not isinstance(thread, Thread):
        figures = look_up_thread(thread)
    elif thread.insert:
        raise HoleError(tr("A wire insert's thread takes its tabulated drill. Use the kind wire-insert."), "size")
    else:
        figures = look_up_thread(thread.designation, thread.thread_class, thread.left_hand)
        is_forming |= thread.forming
    return formed(figures, Figures()) if is_forming else figures


def _checked(
    percent: object, method: object, drills: object, material: object
) -> tuple[float | None, str, str, str | None]:
    return (
        None if percent is None else checked_number(percent, PERCENT_RANGE, "percent"),
        checked_choice(method, OPTIONS["method"].choices, "method"),
        checked_choice(drills, OPTIONS["drills"].choices, "drills"),
        None if material is None else checked_choice(material, OPTIONS["material"].choices, "material"),
    )


@cache
def _stock(units: Unit) -> tuple[tuple[float, str], ...]:
    """One name a diameter: 1/4, not E."""
    names: dict[float, str] = {}
    for row in bundled_rows("drills"):
        if row.units == units and (row.needed("diameter") not in names or "/" in row.text("name")):
            names[row.needed("diameter")] = row.text("name")
    return tuple(names.items())


def _by_distance(figures: ThreadFigures, drills: str, exact: float) -> list[tuple[float, str]]:
    """Of two that are equally near, the larger comes first: it is easier on the tap."""
    own = figures.size.units
    stock: dict[float, str] = {}
    if drills != "own" or figures.size.is_whitworth:  # whose customary drills are metric
        for system in UNITS:
            stock.update(_stock(system))
    stock.update(_stock(own))  # a diameter that both systems have takes its name from the thread's
    usable = [drill for drill in stock.items() if drill[0] < figures.thread.major]
    return sorted(usable, key=lambda drill: (round(abs(drill[0] - exact), 9), -drill[0]))


def _deduction(figures: ThreadFigures, percent: float, method: str) -> float:
    pitch = figures.thread.pitch
    depth = _full_depth(figures.thread, method)
    if depth == DOUBLE_DEPTH:
        for row in bundled_rows("tap-deductions"):
            if row.text("tpi") == short(INCH / pitch) and (printed := row.length(short(percent))):
                return printed
    return depth * pitch * percent / 100


def _full_depth(thread: Thread, method: str) -> float:
    """How far under the major diameter the drill for 100 % is, in pitches."""
    if thread.forming:
        return _FORMING_DEPTH
    if form_of(thread) is not SIXTY_DEGREE:
        return 2 * form_of(thread).depth
    return _FORMULA_DEPTH if method == "formula" else DOUBLE_DEPTH


def _percent(figures: ThreadFigures, diameter: float, method: str) -> float:
    thread = figures.thread
    depth = _full_depth(thread, method)
    percent = max(0.0, settled(100 * (thread.major - diameter) / (depth * thread.pitch)))
    # A taper tap opens the mouth of the hole itself, and leaves a full thread there.
    return min(percent, 100.0) if thread.taper else percent


def _cautions(figures: ThreadFigures, diameter: float) -> tuple[Note, ...]:
    thread, units = figures.thread, figures.size.units
    notes = []
    if is_too_coarse(thread.major, thread.pitch):
        message = tr("The pitch is too coarse: it needs a major diameter of at least {needed}. Choose a finer one.")
        needed = with_unit(least_major(thread.pitch), units)
        notes.append(Note("pitch-too-coarse", message.format(needed=needed)))
    drill = with_unit(diameter, units)
    if thread.forming:
        low, high = forming_bores(thread)
        if not low <= diameter <= high:
            message = tr("The {drill} drill is outside what a forming tap for {thread} takes, {low} to {high}.")
            text = message.format(
                drill=drill, thread=thread.designation, low=with_unit(low, units), high=with_unit(high, units)
            )
            notes.append(Note("drill-outside-limits", text))
    elif thread.minor_limits:
        low, high = thread.minor_limits
        if not low - 1e-6 <= diameter <= high + 1e-6:
            message = tr("The {drill} drill is outside the minor diameter limits of {thread}, {low} to {high}.")
            text = message.format(
                drill=drill, thread=thread.name, low=with_unit(low, units), high=with_unit(high, units)
            )
            notes.append(Note("drill-outside-limits", text))
    elif not figures.is_pipe and not thread.insert:
        # No class allows less than the basic minor diameter, so that much is known without a table.
        basic = basic_minor(thread)
        if diameter < basic - 0.001:
            message = tr("The {drill} drill is under the smallest minor diameter of {thread}, {low}.")
            text = message.format(drill=drill, thread=thread.designation, low=with_unit(basic, units))
            notes.append(Note("drill-outside-limits", text))
    return tuple(notes)
