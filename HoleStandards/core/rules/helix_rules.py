"""Whether a hole's threads can be modelled as they are asked for."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import Hole, Thread
from ..profile import threaded_lengths
from ..quantities import in_message
from .request import Request


def with_helix(hole: Hole, request: Request) -> Hole:
    """A clearance without the helix is kept and cuts nothing, so that the helix can be switched off and on."""
    if "modelled" not in request.given:
        return hole
    if not hole.is_threaded:
        raise HoleError(tr("This hole has no thread to model. Give it one, or leave the helix out."), "modelled")
    clearance = request.given.get("thread_clearance", 0.0)
    for each in threaded_lengths(hole, 0.0):
        check_clearance(each.thread, clearance)
    return replace(hole, modelled=True, thread_clearance=clearance)


def check_clearance(thread: Thread, clearance: float) -> None:
    """With a pitch of play on the diameter, a screw's crests pass those of the hole."""
    if clearance >= thread.pitch:
        message = tr("With a clearance of {clearance}, {thread} would not hold its screw. Give less than {most}.")
        text = message.format(clearance=in_message(clearance), thread=thread.designation, most=in_message(thread.pitch))
        raise HoleError(text, "thread_clearance")
