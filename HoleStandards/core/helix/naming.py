"""Which thread a measured helix is."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import cache

from ..errors import HoleError
from ..model import Thread
from ..quantities import short
from ..standards.bundled import bundled_sizes
from ..standards.thread_forms import form_of
from ..standards.threads import thread

# In pitches. A nut's root is modelled at the major diameter, or beyond it by its rounding and a printer's clearance.
_UNDER_MAJOR, _OVER_MAJOR = 0.15, 1.0
_SAME_PITCH = 0.002
_EXACT = 0.03  # mm
# Between 55° and 60° it is the nearer. Beyond this it is another form, such as a trapezoidal one.
_SAME_FLANKS = 4.0


def thread_of_helix(root: float, pitch: float, flank_angle: float, is_tapered: bool, left_hand: bool) -> Thread | None:
    """`root` is the groove's diameter; in a taper, at its mouth. None if it is no thread that we can name."""

    def suits(each: Thread) -> bool:
        return (
            abs(each.pitch - pitch) < _SAME_PITCH * pitch
            and bool(each.taper) == is_tapered
            and abs(form_of(each).angle - flank_angle) < _SAME_FLANKS
            and -_UNDER_MAJOR * pitch < root - each.major < _OVER_MAJOR * pitch
        )

    found = list(filter(suits, _listed()))
    # Any metric thread of whole millimetres, as on a lens or a cap, if it suits better than a listed one with play.
    excess = root - round(root - 0.25)
    is_exact = abs(excess) < _EXACT and all(abs(root - each.major) > 0.25 * pitch for each in found)
    if is_exact or (not found and excess < 0.25 * pitch):
        with suppress(HoleError):
            found = list(filter(suits, [thread(f"M{round(root - 0.25)}x{short(pitch, 2)}")])) or found
    if not found:
        return None
    best = min(found, key=lambda each: (round(abs(form_of(each).angle - flank_angle) / 2), abs(root - each.major)))
    return replace(best, left_hand=left_hand)


@cache
def _listed() -> list[Thread]:
    return [thread(size) for table in ("tapped", "pipe") for size in bundled_sizes(table)]
