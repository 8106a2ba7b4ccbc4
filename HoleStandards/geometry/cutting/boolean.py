"""The slow path: one boolean for all the holes that cannot be stitched, checked before it is believed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

import numpy as np
import Part

from ... import compat
from ...core.errors import HoleError
from ...core.i18n import tr
from . import spatial, tools
from .cutters import KERNEL_ERRORS, Cutter, cutters_of, origins, tagged
from .drilling import TOLERANCE, vector
from .plan import Plan
from .stock import ON_FACE

# Tolerances to try the boolean with, in mm. The looser ones get it past faces that all but touch.
_FUZZINESS = (0.0, 1e-5, 2e-4)

# The kernel integrates a curved face with many holes in it no better than this.
_VOLUME_DOUBT = 2e-3

# The kernel's check of a face takes time with the square of its holes. Faces with more are left out of it.
_MOST_WIRES_CHECKED = 50


@dataclass(frozen=True)
class Piece:
    """A solid of the result. On FreeCAD 1.x it also tells what its elements, such as "Face3", were before."""

    solid: Part.Shape
    owner: int  # which of the stock's solids it was
    is_cut: bool = False
    of_stock: dict[str, int] = field(default_factory=dict)  # the number that the element had there, from 0
    of_holes: dict[str, tuple[Plan, str]] = field(default_factory=dict)  # faces, with their hole and role


def subtract(solids: Sequence[Part.Shape], plans: Sequence[Plan], step: Callable[[], None]) -> list[Piece]:
    """Solids are cut one by one, since the kernel does not expect those of a compound to touch."""
    cutters = cutters_of(plans, step)
    near, tool = spatial.overlaps(spatial.boxes_of(solids), spatial.boxes_of(cutter.solid for cutter in cutters))
    pieces = []
    for owner, solid in enumerate(solids):
        own = [cutters[index] for index in sorted(tool[near == owner])]
        pieces += _cut(solid, owner, own, plans) if own else [Piece(solid, owner)]
    if not pieces:
        raise HoleError(tr("The holes would remove the whole part. Choose a smaller size."), "size")
    return pieces


def kernel_failure() -> HoleError:
    return HoleError(
        tr(
            "The holes could not be cut as a sound solid. That happens where a hole just grazes a face or another "
            "hole, or where the part is faulty. Move or resize the holes a little, or run Check Geometry on the part."
        ),
        "at",
    )


def _cut(solid: Part.Shape, owner: int, cutters: list[Cutter], plans: Sequence[Plan]) -> list[Piece]:
    for fuzziness in _FUZZINESS:
        # A boolean may widen the tolerances of what it is given, so each try starts afresh.
        shapes = [cutter.solid.copy() if fuzziness else cutter.solid for cutter in cutters]
        *shapes, stock = tagged([*shapes, solid.copy()])
        try:
            results = stock.cut(shapes, fuzziness).Solids
        except (*KERNEL_ERRORS, ValueError):
            continue
        pieces = [_traced(result, owner, cutters) for result in results]
        bare = [piece.solid for piece in pieces]
        if _is_sound(solid, cutters, bare) and _has_every_hole(plans, bare):
            return pieces
    raise kernel_failure()


def _traced(result: Part.Shape, owner: int, cutters: list[Cutter]) -> Piece:
    piece = Piece(compat.without_element_names(result).Solids[0], owner, True)
    for element, (shape, number) in origins(result).items():
        if shape == len(cutters):
            piece.of_stock[element] = number
        elif element.startswith("Face"):
            piece.of_holes[element] = cutters[shape].faces[number]
    return piece


def _is_sound(stock: Part.Shape, cutters: list[Cutter], results: list[Part.Shape]) -> bool:
    """A failed boolean seldom says so. It gives an open or invalid solid, or drops a piece."""
    before = stock.Volume
    removed, doubt = before - sum(result.Volume for result in results), _VOLUME_DOUBT * abs(before)
    most = accumulate((cutter.solid.Volume for cutter in cutters), initial=doubt)
    if removed < -doubt or not any(removed <= bound for bound in most):
        return False
    if not all(shell.isClosed() for result in results for shell in result.Shells):
        return False
    # A part that came faulty, as imports do, cannot be expected to leave sound.
    return all(_is_valid(result) for result in results) or not _is_valid(stock)


def _is_valid(solid: Part.Shape) -> bool:
    faces = solid.Faces
    checked = [face for face in faces if face.countElement("Wire") <= _MOST_WIRES_CHECKED]
    return bool(solid.isValid()) if len(checked) == len(faces) else all(face.isValid() for face in checked)


def _has_every_hole(plans: Sequence[Plan], results: list[Part.Shape]) -> bool:
    """A hole that was cut leaves vertices round its entry. Where there are none, ask the kernel about its axis."""
    plans = [plan for plan in plans if plan.cuts_axis]
    if not plans or not results:
        return True
    corners = np.array([tuple(vertex.Point) for result in results for vertex in result.Vertexes])
    radii = np.array([tools.widest_radius(plan.form.hole) + ON_FACE for plan in plans])
    datums, along = np.array([plan.axis.origin for plan in plans]), np.array([plan.axis.along for plan in plans])
    tops, bottoms = datums - along * radii[:, None], datums + along * radii[:, None]
    row, corner = spatial.overlaps(spatial.boxes_around(tops, bottoms, radii), (corners, corners))
    marked = row[spatial.distance_to_segments(corners[corner], tops[row], bottoms[row]) <= radii[row]]
    points = np.delete(datums + along * ON_FACE / 2, marked, axis=0)
    suspects = zip(*spatial.overlaps((points, points), spatial.boxes_of(results)), strict=True)
    return not any(results[result].isInside(vector(points[point]), TOLERANCE, False) for point, result in suspects)
