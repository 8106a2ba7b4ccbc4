"""FreeCAD's progress bar, shown only once the work has taken long enough to need one."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import FreeCAD

_QUIET_SECONDS = 0.3
_TICKS = 100


@contextmanager
def progress(text: str) -> Iterator[Callable[[int, int], None]]:
    """Yields `step(done, total)`."""
    started = time.monotonic()
    bar = None
    shown = 0

    def step(done: int, total: int) -> None:
        nonlocal bar, shown
        if bar is None:
            if not FreeCAD.GuiUp or time.monotonic() - started < _QUIET_SECONDS:
                return
            bar = FreeCAD.Base.ProgressIndicator()
            bar.start(text, _TICKS)
        while shown < _TICKS * done // max(total, 1):
            bar.next()
            shown += 1

    try:
        yield step
    finally:
        if bar is not None:
            bar.stop()
