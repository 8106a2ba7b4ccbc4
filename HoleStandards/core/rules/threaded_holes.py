"""A hole whose thread comes from outside the kinds' rules: from a mark, a helix or Part Design's Hole."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..model import Fastener, Hole, Thread
from ..vocabulary import Unit
from .build import canonical_size


def threaded(hole: Hole, thread: Thread) -> Hole:
    """A hole of which no more is known than its shape and its thread."""
    if thread.taper or thread.designation.startswith(("G", "Rc")):
        kind, fastener = "pipe", None
    else:
        kind, fastener = "tapped", Fastener(thread.major)
    try:
        size = canonical_size(kind, thread.designation)
    except HoleError:
        size = thread.designation
    units: Unit = "in" if " " in thread.designation else "mm"  # as in "1/4-20 UNC"
    return replace(hole, kind=kind, size=size, units=units, thread=thread, fastener=fastener)
