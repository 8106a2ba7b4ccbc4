"""Which bores a thread can be cut in, and which thread a bore in an imported solid may stand for.

A STEP file has no threads. CAD systems leave a bore at the thread's smallest minor diameter, at the middle of its
limits or at its tap drill, and some put a step at the major diameter over it.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cache

from ..i18n import noop, tr
from ..model import INCH, Hole, Limits, Seat, Thread
from ..profile import seats_depth
from ..quantities import is_multiple
from ..vocabulary import Unit
from .bundled import Row, bundled_rows
from .designations import DOUBLE_DEPTH, read_size
from .tap_drills import forming_bores, tap_drill
from .thread_forms import WHITWORTH_TPI, basic_minor
from .threads import screw_thread

# A bore suits a thread if it leaves this share of the full thread depth: from a forming tap's drill down to the
# root of the screw. A taper thread's size is taken at its wide end, so its drill lies further below.
_LEAST_SHARE, _MOST_SHARE, _MOST_TAPER_SHARE = 0.3, 1.1, 1.7

# Half the last place of a figure in inches: minor diameters are tabulated to four, and drills often typed to three.
_SAME_MINOR, _SAME_INCH_DRILL = 0.0013, 0.013
# An inch thread's major diameter is often typed to a thousandth of an inch.
_SAME_MAJOR = 0.03

# Up to this many pitches deep, a counterbore at the major diameter is a relief above the thread.
_DEEPEST_RELIEF = 2.5
# In major diameters. A wider counterbore or cone is for a head, and a narrower one leads the tap in.
_WIDEST_RELIEF, _WIDEST_LEAD_IN = 1.15, 1.2
_HEAD_ANGLES = (75.0, 112.0)
_DEEPEST_HEAD_SEAT = 3.0  # in its own diameters; a deeper one only gives access
_FEWEST_TURNS = 3
# Above this size a tap drill is as likely to be the bore for a shaft or a pipe.
_LARGEST_SCREW = INCH / 2
# How far from its nominal size the hole for a pin or a shaft is drawn.
_FIT_ALLOWANCE = {"mm": 0.05, "in": 0.005 * INCH}

# fmt: off
_COMMON_SIZES = frozenset((
    "M1.6", "M2", "M2.5", "M3", "M4", "M5", "M6", "M8", "M10", "M12", "M16", "M20", "M24",
    "#0-80", "#2-56", "#4-40", "#6-32", "#8-32", "#10-24", "#10-32", "1/4-20", "1/4-28", "5/16-18", "5/16-24",
    "3/8-16", "3/8-24", "7/16-14", "7/16-20", "1/2-13", "1/2-20", "5/8-11", "3/4-10", "1-8",
))
# fmt: on
# ISO 261 lacks these, but cameras and optics still use them. They are known by their basic minor diameter alone.
_OLDER_SIZES = ("M1.7x0.35", "M2.3x0.4", "M2.6x0.45")


class Sign(IntEnum):
    """What speaks for a thread, the strongest first."""

    DRAWN = 0
    SMALLEST_MINOR = 1
    MIDDLE_MINOR = 2
    TAP_DRILL = 3


_REASONS = {
    Sign.DRAWN: noop("A step at the major diameter of {thread} lies over its bore."),
    Sign.SMALLEST_MINOR: noop("The bore is the smallest minor diameter of {thread}."),
    Sign.MIDDLE_MINOR: noop("The bore is midway between the minor diameter limits of {thread}."),
    Sign.TAP_DRILL: noop("The bore is the tap drill of {thread}."),
}
_MAY_BE_PLAIN = noop("It may also be a plain hole.")
_UNDER_A_SEAT = noop("It lies under a seat for a screw, though.")
_AMBIGUOUS = noop("Another thread has that size too.")


@dataclass(frozen=True)
class LikelyThread:
    """The thread that a hole may stand for."""

    choices: tuple[str, ...]  # the designations that fit, the likeliest first
    sign: Sign
    certain: bool
    reason: str


@dataclass(frozen=True)
class _Bores:
    """The diameters at which a thread is modelled."""

    thread: Thread
    units: Unit
    is_common: bool
    smallest: tuple[float, ...]  # as tabulated, and as computed
    middle: tuple[float, ...]
    drills: tuple[float, ...]

    def sign_of(self, bore: float) -> Sign | None:
        if _is_among(bore, self.smallest, _SAME_MINOR):
            return Sign.SMALLEST_MINOR
        if _is_among(bore, self.middle, _SAME_MINOR):
            return Sign.MIDDLE_MINOR
        if _is_among(bore, self.drills, _SAME_INCH_DRILL if self.units == "in" else _SAME_MINOR):
            return Sign.TAP_DRILL
        return None

    def takes(self, bore: float) -> bool:
        limits = self.thread.minor_limits
        return self.sign_of(bore) is not None or (limits is not None and limits[0] <= bore <= limits[1])


def bore_range(thread: Thread) -> Limits:
    """The smallest and the largest bore that the thread can be cut or formed in."""
    full_depth = DOUBLE_DEPTH * thread.pitch
    most_share = _MOST_TAPER_SHARE if thread.taper else _MOST_SHARE
    if thread.forming:
        return forming_bores(thread)
    return thread.major - full_depth * most_share, thread.major - full_depth * _LEAST_SHARE


def drawn_thread(seats: tuple[Seat, ...], thread: Thread) -> Seat | None:
    """The seat of one end of a hole that stands for this thread."""
    steps = [seat for seat in seats if not seat.is_cone]
    if (
        not steps
        or steps[-1].kind not in ("counterbore", "step")
        or abs(steps[-1].diameter - thread.major) > _SAME_MAJOR
    ):
        return None
    return steps[-1] if steps[-1].depth > _DEEPEST_RELIEF * thread.pitch else None


def drill_for(hole: Hole) -> float:
    """The diameter to drill: the bore, unless that is a thread's modelled minor diameter, which no drill has."""
    if hole.thread is None or hole.thread.insert or hole.thread.forming or hole.limits is not None:
        return hole.diameter
    bores = _catalogue().get(hole.thread.designation)
    if bores is None or bores.sign_of(hole.diameter) not in (Sign.SMALLEST_MINOR, Sign.MIDDLE_MINOR):
        return hole.diameter
    if _is_stock_drill(hole.diameter, bores.units) or (hole.tap_drill and hole.tap_drill.name == "bore"):
        return hole.diameter
    return tap_drill(bores.thread).diameter


def likely_thread(hole: Hole, length: float) -> LikelyThread | None:
    """None for a hole that no designer would take for a thread. `length` is that of the whole hole."""
    candidates = []
    for bores in _catalogue().values():
        sign = _sign_in(hole, length, bores)
        if sign is not None:
            candidates.append((sign, bores))
    if not candidates:
        return None
    candidates.sort(key=lambda candidate: _rank(*candidate))
    sign, best = candidates[0]
    rivals = [bores for other, bores in candidates[1:] if other != Sign.TAP_DRILL]
    doubt = _doubt(hole, sign, best, has_rival=bool(rivals) and sign != Sign.DRAWN)
    reason = tr(_REASONS[sign]).format(thread=best.thread.designation)
    if doubt:
        reason = f"{reason} {tr(doubt)}"
    choices = [best.thread.designation]
    if sign != Sign.DRAWN:
        choices += _other_threads_for(hole.diameter, best)
    return LikelyThread(tuple(choices), sign, not doubt, reason)


def has_screw_seat(hole: Hole, major: float) -> bool:
    """Whether a seat at either end is for a head or a nut, and too wide to lead into a thread of this size."""
    for seat in (*hole.near_seats, *hole.far_seats):
        if seat.kind == "nut-pocket":
            return True
        if seat.angle is None:
            if seat.diameter > _WIDEST_RELIEF * major and seat.depth < _DEEPEST_HEAD_SEAT * seat.diameter:
                return True
        elif seat.diameter > _WIDEST_LEAD_IN * major and _HEAD_ANGLES[0] <= seat.angle <= _HEAD_ANGLES[1]:
            return True
    return False


def _sign_in(hole: Hole, length: float, bores: _Bores) -> Sign | None:
    """What in the hole speaks for this thread, if that is enough to propose it."""
    bore, thread = hole.diameter, bores.thread
    if not bores.takes(bore) or _is_nominal_in_other_units(bore, bores.units):
        return None
    step = drawn_thread(hole.near_seats, thread) or drawn_thread(hole.far_seats, thread)
    if step is not None and not _is_nominal_in_other_units(step.diameter, bores.units):
        # Whole millimetres over whole millimetres are the sizes of many fine threads, and of most plain steps.
        return Sign.DRAWN if bores.is_common or not is_multiple(bore, 0.5) else None
    sign = bores.sign_of(bore)
    if sign == Sign.TAP_DRILL:
        return sign if _is_plausible_tap_drill(hole, length, bores) else None
    return sign if bores.is_common or not _is_typed(bore, bores.units) else None


def _rank(sign: Sign, bores: _Bores) -> tuple[bool, bool, bool, Sign]:
    """Between two minor diameters, the commoner thread is the likelier."""
    return sign != Sign.DRAWN, sign == Sign.TAP_DRILL, not bores.is_common, sign


def _is_plausible_tap_drill(hole: Hole, length: float, bores: _Bores) -> bool:
    thread = bores.thread
    plain_length = length - seats_depth(hole.near_seats) - seats_depth(hole.far_seats)
    if not bores.is_common or has_screw_seat(hole, thread.major) or plain_length < _FEWEST_TURNS * thread.pitch:
        return False
    has_lead_in = any(seat.is_cone and seat.diameter >= thread.major for seat in hole.near_seats)
    return thread.major <= _LARGEST_SCREW or hole.depth is not None or has_lead_in


def _doubt(hole: Hole, sign: Sign, bores: _Bores, has_rival: bool) -> str:
    """Why the hole might be what it seems, or "" if nobody would draw it so on purpose."""
    if sign == Sign.DRAWN:
        return _MAY_BE_PLAIN if _is_likely_step(hole, bores) else ""
    if has_screw_seat(hole, bores.thread.major):
        return _UNDER_A_SEAT
    if sign == Sign.TAP_DRILL or _is_deliberate(hole.diameter, bores):
        return _MAY_BE_PLAIN
    return _AMBIGUOUS if has_rival else ""


def _is_likely_step(hole: Hole, bores: _Bores) -> bool:
    """⌀6 over ⌀5 may locate a pin, and ⌀5 over a ⌀4.2 that goes through may hold a sleeve round a screw."""
    if not bores.is_common or bores.sign_of(hole.diameter) is None:
        return True
    nominal = 0.5 if bores.units == "mm" else INCH / 32
    if not is_multiple(bores.thread.major, nominal) or not _is_deliberate(hole.diameter, bores):
        return False
    return hole.depth is None or is_multiple(hole.diameter, nominal)


def _is_deliberate(bore: float, bores: _Bores) -> bool:
    """Whether the diameter is an everyday one, or may be the fit for a pin or a shaft."""
    if _is_typed(bore, bores.units):
        return True
    is_near_millimetre = is_multiple(bore, 1.0, _FIT_ALLOWANCE["mm"])
    if is_multiple(bore, INCH / 1000):
        return is_near_millimetre or is_multiple(bore, INCH / 16, _FIT_ALLOWANCE["in"])
    return is_near_millimetre and not bores.is_common


def _is_typed(bore: float, thread_units: Unit) -> bool:
    """Whether it is a short figure, or one from a chart. Inch threads have their own limits in thousandths."""
    inch_step = INCH / 200 if thread_units == "in" else INCH / 1000
    if is_multiple(bore, 0.01) or is_multiple(bore, inch_step):
        return True
    return _is_stock_drill(bore, "in") or _is_among(bore, _clearance_holes(), _SAME_MINOR)


def _other_threads_for(bore: float, best: _Bores) -> list[str]:
    """Those of the same system whose limits hold the bore, and any that is modelled at just this size."""
    others = []
    for bores in _catalogue().values():
        fits = bores.takes(bore) if bores.units == best.units else bores.sign_of(bore) is not None
        if fits and bores is not best:
            others.append(bores)
    others.sort(key=lambda bores: not bores.is_common)
    return [bores.thread.designation for bores in others]


def _is_nominal_in_other_units(bore: float, units: Unit) -> bool:
    """⌀6.4 is a metric clearance hole, though it is also the minor diameter of 5/16-18."""
    is_metric, is_fraction = is_multiple(bore, 0.05), is_multiple(bore, INCH / 64)
    return is_metric != is_fraction and is_metric == (units == "in")


def _is_stock_drill(bore: float, units: Unit) -> bool:
    return _is_among(bore, _stock_drills(units), _SAME_MINOR)


def _is_among(bore: float, diameters: tuple[float, ...], tolerance: float) -> bool:
    return any(abs(bore - diameter) <= tolerance for diameter in diameters)


@cache
def _stock_drills(units: Unit) -> tuple[float, ...]:
    """Inch drills also as they are typed, to three places."""
    exact = [row.needed("diameter") for row in bundled_rows("drills") if row.units == units]
    if units == "mm":
        return tuple(exact)
    return *exact, *(round(diameter / INCH, 3) * INCH for diameter in exact)


@cache
def _clearance_holes() -> tuple[float, ...]:
    return tuple(row.needed(fit) for row in bundled_rows("clearance") for fit in ("close", "normal", "loose"))


@cache
def _catalogue() -> dict[str, _Bores]:
    """By designation. Whitworth threads are left out: their bores are those of far commoner ones."""
    listed = [
        _bores_of(row.text("size"), row) for row in bundled_rows("tapped") if row.text("series") not in WHITWORTH_TPI
    ]
    older = [_bores_of(name, None) for name in _OLDER_SIZES]
    return {bores.thread.designation: bores for bores in (*listed, *older)}


def _bores_of(name: str, row: Row | None) -> _Bores:
    size = read_size("thread", name)
    thread = screw_thread(size, row, None, False).thread
    smallest = [basic_minor(thread)]
    middle, drills = [], []
    if row is not None and thread.minor_limits is not None:
        smallest.append(thread.minor_limits[0])
        middle.append(sum(thread.minor_limits) / 2)
    if row is not None and (customary := row.length("bore")):
        drills.append(customary)
    if row is not None and size.units == "mm":  # the rule of thumb, by which some systems drill M8 at 6.75
        drills.append(thread.major - thread.pitch)
    return _Bores(
        thread, size.units, name in _COMMON_SIZES or row is None, tuple(smallest), tuple(middle), tuple(drills)
    )
