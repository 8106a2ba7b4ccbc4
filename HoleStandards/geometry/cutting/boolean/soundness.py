"""Checks on a boolean's result. One that fails seldom says so."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate

import numpy as np
import Part

from ....core.profile import Segment
from ...kernel.boxes import boxes_of, touching
from ...kernel.elements import is_valid
from ...kernel.frames import Axis
from ...kernel.groups import grouped
from ...kernel.surfaces import wall_key, wall_key_at
from ...kernel.tolerances import ON_FACE, TOLERANCE
from ...kernel.vectors import vector
from .. import tools
from ..plan import Plan
from .cutters import Cutter

# Open CASCADE integrates a curved face with many holes in it no better than this.
_VOLUME_DOUBT = 2e-3

# Open CASCADE's check of a face takes time with the square of its holes. Faces with more are left out of it.
_MOST_WIRES_CHECKED = 50

# How much a boolean may add to the stock's tolerance before another try is worth its time, in mm.
_LOOSEST = 0.01


def is_sound(stock: Part.Shape, cutters: list[Cutter], results: list[Part.Shape]) -> bool:
    """Whether the solids are closed and valid, and no more is gone than the tools could take."""
    before = stock.Volume
    removed, doubt = before - sum(result.Volume for result in results), _VOLUME_DOUBT * abs(before)
    most = accumulate((cutter.solid.Volume for cutter in cutters), initial=doubt)
    if removed < -doubt or not any(removed <= bound for bound in most):
        return False
    return is_whole(stock, results)


def is_whole(stock: Part.Shape, results: list[Part.Shape]) -> bool:
    """Whether the solids are closed and valid, with no new cavity."""
    cavities = 0
    for result in results:
        shells = result.Shells
        if not all(shell.isClosed() for shell in shells):
            return False
        cavities += len(shells) - 1
    # Every hole opens at a surface, so a cavity that is new is a hole whose lid was left on.
    if cavities > len(stock.Shells) - 1:
        return False
    if all(is_valid(result, _MOST_WIRES_CHECKED) for result in results):
        return True
    # A part that came faulty, as imports do, cannot be expected to leave sound.
    return not is_valid(stock, _MOST_WIRES_CHECKED)


def is_tight(stock: Part.Shape, results: list[Part.Shape]) -> bool:
    """Open CASCADE hides a badly fitted rim under a wide tolerance. That is valid, but upsets later features."""
    return all(result.getTolerance(1) <= 2 * stock.getTolerance(1) + _LOOSEST for result in results)


def has_every_hole(stock: Part.Shape, plans: Sequence[Plan], cutters: list[Cutter], results: list[Part.Shape]) -> bool:
    """Each bore and seat must have left a face, wherever it ran through material that no other tool took."""
    walls: set[tuple[int, ...]] = set()
    for result in results:
        walls.update(wall_key(face.Surface) for face in result.Faces)
    round_walls = cache(_round_walls)
    doubtful: list[np.ndarray] = []
    for plan in plans:
        doubtful += _doubtful_points(plan, round_walls(plan.form), walls)
    if not doubtful:
        return True
    points = np.array(doubtful)
    boxes = boxes_of(cutter.solid for cutter in cutters)
    shells: list[Part.Shell] = []
    for result in results:
        shells += result.Shells
    for row, near in grouped(*touching((points, points), boxes)):
        point = vector(points[row])
        if not stock.BoundBox.isInside(point) or not stock.isInside(point, ON_FACE, False):
            continue
        if any(cutters[index].solid.isInside(point, ON_FACE, False) for index in near):
            continue
        if not any(shell.distToShape(Part.Vertex(point))[0] < ON_FACE for shell in shells):
            return False
    return True


def _round_walls(form: tools.Form) -> list[Segment]:
    walls = []
    for segment in form.segments():
        is_floor = segment.start[1] == segment.end[1]
        if not is_floor and segment.part not in ("mouth", "tail") and not tools.is_hexagonal(segment):
            walls.append(segment)
    return walls


def _doubtful_points(plan: Plan, segments: list[Segment], walls: set[tuple[int, ...]]) -> Iterator[np.ndarray]:
    """Points on those of a hole's round walls, `segments`, that are not among `walls`."""
    along = vector(plan.axis.along)
    # A slot is tried at one of its ends.
    axis = Axis(plan.axis.origin + plan.axis.frame[0] * plan.form.hole.travel / 2, plan.axis.frame)
    for segment in segments:
        (radius, top), (foot, bottom) = segment.start, segment.end
        taper = (foot - radius) / (bottom - top)
        if taper:
            key = wall_key_at(vector(axis.at(top - radius / taper)), along, 0.0)
        else:
            key = wall_key_at(vector(axis.at(top)), along, radius)
            top = max(top, 0.0)
        if key in walls:
            continue
        down = min((bottom - top) / 2, radius)
        for point in axis.moved(top + down).around(radius + taper * down, 0.5 + np.arange(3) * math.tau / 3):
            if not any(spared.isInside(vector(point), TOLERANCE, True) for spared in plan.spared):
                yield point
