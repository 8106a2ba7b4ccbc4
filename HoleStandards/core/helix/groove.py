"""The groove that a tap leaves in a bore. Depths run along the hole from its near datum, as in `core.profile`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..model import Hole
from ..profile import Point, ThreadedLength, bridge_spans, threaded_lengths
from ..standards.thread_forms import ThreadForm, form_of
from ..vocabulary import Side

# In pitches. The 90° lead-in starts this far outside the root. The figure is an odd one, so that reading can tell
# the lead-in from a chamfer that somebody asked for.
LEAD_IN = 1 / 14
_RUN_OUT, _SHORTEST_RUN_OUT, _ABOVE_FLOOR = 2.0, 0.25, 0.05


@dataclass(frozen=True)
class Groove:
    """Its radii are those at depth zero."""

    form: ThreadForm
    pitch: float
    left_hand: bool
    drilled: float  # the radius of the bore that it is cut in
    root: float
    crest: float
    slope: float  # of both, in a taper thread
    top: float  # of the full thread; infinite where it comes out
    bottom: float
    top_run_out: float = 0.0  # over this length beyond a finite end, a cone takes it back to the bore
    bottom_run_out: float = 0.0
    overcut: float = 0.0  # of a boolean's tool, which must nowhere lie on the bore: it keeps this far to either side

    @property
    def narrowest(self) -> float:
        """The least radius of its crest."""
        return self.drilled + self.overcut if self.overcut else 0.0

    @property
    def core(self) -> float:
        """The radius that the run-out ends at."""
        return self.drilled - self.overcut

    def root_at(self, depth: float) -> float:
        """Half the major diameter."""
        return max(self.root + self.slope * depth, self.narrowest)

    def lead_in_at(self, depth: float) -> float:
        """The radius at which the lead-in leaves a face."""
        return self.root_at(depth) + LEAD_IN * self.pitch

    @property
    def span(self) -> tuple[float, float]:
        """With the run-out."""
        return self.top - self.top_run_out, self.bottom + self.bottom_run_out

    def section_at(self, depth: float) -> float:
        """The volume that it takes from its bore for each unit of length."""
        root = self.root_at(depth)
        crest = max(self.drilled, self.crest + self.slope * depth)
        height = max(root - crest, 0.0)
        flat, flanks = self.form.root_width * self.pitch * height, self.form.flank_slope * height**2
        moment = flat * (crest + height / 2) + flanks * (crest + height / 3)
        return math.pi * (crest**2 - self.drilled**2) + math.tau * moment / self.pitch


def grooves_of(hole: Hole, length: float) -> list[Groove]:
    """One for each thread of a hole of this length. Two that meet in one bore are one."""
    lengths = threaded_lengths(hole, length)
    grooves = [_groove(hole, each, length) for each in lengths]
    if hole.thread and hole.far_thread and not hole.thread.taper and grooves[0].span[1] >= grooves[1].span[0]:
        near, far = grooves[:2]
        if near.bottom >= far.top:
            grooves[:2] = [replace(near, bottom=math.inf, bottom_run_out=0.0)]
        else:
            shared = (far.top - near.bottom) * 0.45
            grooves[:2] = [replace(near, bottom_run_out=shared), replace(far, top_run_out=shared)]
    for side, (top, bottom) in bridge_spans(hole, length).items():
        grooves = [_clear_of_bridge(groove, side, top, bottom) for groove in grooves]
    return grooves


def _clear_of_bridge(groove: Groove, side: Side, top: float, bottom: float) -> Groove:
    """The printer has to lay the bridge on something, so the thread starts just beyond it."""
    step = _ABOVE_FLOOR * groove.pitch
    if side == "near" and groove.top < top < groove.bottom:
        return replace(groove, top=bottom + 2 * step, top_run_out=step)
    if side == "far" and groove.top < bottom < groove.bottom:
        return replace(groove, bottom=top - 2 * step, bottom_run_out=step)
    return groove


def _groove(hole: Hole, threaded: ThreadedLength, length: float) -> Groove:
    thread, is_near = threaded.thread, threaded.side == "near"
    form, pitch = form_of(thread), thread.pitch
    drilled = (threaded.bore + hole.compensation) / 2
    root = (thread.major + hole.compensation) / 2
    # A screw's rounded root would meet a crest that went on to the basic minor diameter.
    crest = root - (form.depth - form.rounding) * pitch
    if not thread.taper:
        crest = max(crest, drilled)
    # A taper thread has its major diameter at the face that it is tapped from.
    slope = thread.taper / 2 * (-1 if is_near else 1)
    shift = hole.thread_clearance / 2 - (0.0 if is_near else slope * length)

    floor = next((seat.depth for seat in hole.seats(threaded.side) if seat.thread is thread), hole.depth)
    reach, run_out = math.inf, 0.0
    if floor is not None or threaded.bottom - threaded.top < length:
        reach, run_out = threaded.bottom - threaded.top, _RUN_OUT * pitch
    if floor is not None:
        room = floor - _ABOVE_FLOOR * pitch
        run_out = min(run_out, max(room - reach, _SHORTEST_RUN_OUT * pitch))
        reach = min(reach, room - run_out)
    ends = (-math.inf, reach, 0.0, run_out) if is_near else (length - reach, math.inf, run_out, 0.0)
    return Groove(form, pitch, thread.left_hand, drilled, root + shift, crest + shift, slope, *ends)


def with_lead_ins(profile: Sequence[Point], groove: Groove, is_flat: tuple[bool, bool]) -> list[Point]:
    """The outline of a wall, with a chamfer at each end where the thread would start as a knife edge.

    That is where the bare bore meets a flat: one of the outline's own, or the face at an end that `is_flat`.
    """
    points = _with_lead_in(list(profile), groove, is_flat[0], 1)
    return _with_lead_in(points[::-1], groove, is_flat[1], -1)[::-1]


def _with_lead_in(points: list[Point], groove: Groove, is_flat: bool, way: int) -> list[Point]:
    on_bore = [index for index, (radius, _) in enumerate(points) if abs(radius - groove.drilled) < 1e-6]
    if len(on_bore) < 2:
        return points
    first = on_bore[0]
    depth, bore_length = points[first][1], abs(points[on_bore[1]][1] - points[first][1])
    wide = groove.lead_in_at(depth)
    height = wide - groove.drilled
    if first:
        is_flat = abs(points[first - 1][1] - depth) < 1e-9 and points[first - 1][0] > wide + 0.01
    # In a thin wall it would leave no thread.
    has_room = height > 0 and bore_length > (1 if way < 0 else 2) * height + groove.pitch
    if not (is_flat and has_room and groove.top <= depth <= groove.bottom):
        return points
    return [*points[:first], (wide, depth), (groove.drilled, depth + way * height), *points[first + 1 :]]
