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
    if not found:
        # Any metric thread of round figures, as on a lens or a bottle cap.
        with suppress(HoleError):
            found = list(filter(suits, [thread(f"M{short(round(2 * root - 0.3) / 2)}x{short(pitch, 2)}")]))
    if not found:
        return None
    best = min(found, key=lambda each: (round(abs(form_of(each).angle - flank_angle) / 2), abs(root - each.major)))
    return replace(best, left_hand=left_hand)


@cache
def _listed() -> list[Thread]:
    return [thread(size) for table in ("tapped", "pipe") for size in bundled_sizes(table)]
