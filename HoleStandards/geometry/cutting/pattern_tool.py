"""The tool that a Part Design pattern subtracts for each copy. The pattern's boolean gets one try, and no checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..kernel.frames import Axis
from ..kernel.surfaces import ROUND_SURFACES
from ..kernel.vectors import array, cross, distance_to_segments
from .drilling import Drilling
from .plan import Plan
from .stock import Stock
from .tools import Form, is_cut_to_length

# In diagonals of the stock. Part Design's own Hole reaches just over two.
_THROUGH_ALL = 2.1


# A direction that crosses the hole at a smaller sine than this runs along it.
_LEAST_SINE = 0.1


def for_copies(stock: Stock, plans: Sequence[Plan], drillings: Mapping[int, Drilling]) -> list[Plan]:
    """The same holes where they are, with tools that serve better elsewhere."""
    alike: dict[tuple[int, int], tuple[Form, np.ndarray]] = {}
    result = []
    for plan in plans:
        # Holes that were planned together share their form and their frame.
        key = id(plan.form), plan.entry
        if key not in alike:
            alike[key] = _form_and_frame(stock, plan, drillings[plan.identity])
        form, frame = alike[key]
        result.append(Plan(plan.identity, Axis(plan.axis.origin, frame), form, spared=plan.spared))
    return result


def _form_and_frame(stock: Stock, plan: Plan, drilling: Drilling) -> tuple[Form, np.ndarray]:
    form = plan.form
    # With a far seat, a copy that came through thicker stock would look right and hide an undercut.
    if drilling.up_to is None and drilling.hole.end == "through" and not is_cut_to_length(form.hole):
        form = replace(form, length=max(form.length, _THROUGH_ALL * stock.size))
    angle = _seam_angle(stock, plan, form)
    if plan.has_flats:
        return replace(form, seam=round(angle, 9)), plan.axis.frame
    return form, plan.axis.turned(angle).frame


def _seam_angle(stock: Stock, plan: Plan, form: Form) -> float:
    """From the seam that the hole was cut with.

    Copies of a cross hole meet on the axis of their polar pattern, where their walls touch at two points. Open CASCADE
    gets past those only if the seams run through them, so the seam looks along the likely axis.
    """
    axis = plan.axis
    surface = stock.patches[plan.entry].surface if plan.entry >= 0 else None
    if isinstance(surface, ROUND_SURFACES) and np.linalg.norm(cross(axis.along, array(surface.Axis))) > _LEAST_SINE:
        toward = array(surface.Axis)
        if not _comes_near(axis, form.bottom, array(surface.Center), toward):
            # A seat touches the surface at its seam. A bare bore does best away from any plane of symmetry.
            return 0.0 if form.hole.near_seats else 1.0
    else:
        # With nothing to go by: Z for a level hole and X for an upright one, as in Part Design's Hole.
        toward = cross(axis.along, (0, 1, 0))
        if np.linalg.norm(toward) < _LEAST_SINE:
            toward = np.array((1.0, 0.0, 0.0))
    return axis.angle_toward(toward)


def _comes_near(axis: Axis, depth: float, centre: np.ndarray, direction: np.ndarray) -> bool:
    """Whether a hole goes more than half way in toward the line through `centre`."""
    start, end = (cross(axis.at(each) - centre, direction)[None] for each in (0.0, depth))
    return bool(distance_to_segments(np.zeros((1, 3)), start, end)[0] < np.linalg.norm(start) / 2)
