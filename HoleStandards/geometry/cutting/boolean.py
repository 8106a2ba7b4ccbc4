"""The slow path: one boolean for all the holes that cannot be stitched, checked before it is believed."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache

import numpy as np
import Part

from ... import compat
from ...core.errors import HoleError
from ...core.i18n import tr
from . import spatial, tools
from .drilling import TOLERANCE, vector
from .plan import Plan, placed_tools
from .stock import ON_FACE

KERNEL_ERRORS = (Part.OCCError, RuntimeError)

# Tolerances to try the boolean with, in mm. The looser ones get it past faces that all but touch.
_FUZZINESS = (0.0, 1e-5, 2e-4)

# The kernel integrates a curved face with many holes in it no better than this.
_VOLUME_DOUBT = 2e-3

# The kernel's check of a face takes time with the square of its holes. Faces with more are left out of it.
_MOST_WIRES_CHECKED = 500

# The kernel's history outranks the stock's with a tool's where their faces coincide, as the tag is lower.
_STOCK_TAG = 1_000_000
_INHERITED = re.compile(r"(Face|Edge|Vertex)(\d+);:[MH].*?(?:(?<=;:H)|;:H)([0-9a-f]+)[^;]*$")


@dataclass(frozen=True)
class Cutter:
    plan: Plan
    solid: Part.Shape
    roles: list[str]


@dataclass(frozen=True)
class Piece:
    """A solid of the result. On FreeCAD 1.x, `sources` tells what its elements, such as "Face3", were before."""

    solid: Part.Shape
    owner: int  # which of the stock's solids it was
    sources: dict[str, tuple[Cutter | None, int]] | None = field(default=None, repr=False)  # None: it is unchanged


def cutters_of(plans: Sequence[Plan], step: Callable[[], None]) -> list[Cutter]:
    """Tools of one form are built once, and one of two tools in the same place is left out."""

    @cache
    def built(form: tools.Form, gaps: tuple[tools.Gap, ...]) -> list[tuple[Part.Shape, list[str]]]:
        return [(solid, tools.roles(solid, form)) for solid in tools.solids(form, gaps)]

    cutters, seen = [], set()
    for plan in plans:
        place = (plan.form, *plan.axis.origin.round(6), *plan.axis.along.round(9))
        if place not in seen:
            seen.add(place)
            for solid, roles in built(plan.form, plan.gaps):
                for placed in placed_tools(plan, [solid]):
                    own = tools.roles(placed, plan.form, plan.axis.matrix().inverse()) if plan.spared else roles
                    cutters.append(Cutter(plan, compat.without_element_names(placed) if plan.spared else placed, own))
        step()
    return cutters


def subtract(solids: Sequence[Part.Shape], cutters: Sequence[Cutter]) -> list[Piece]:
    """Solids are cut one by one, since the kernel does not expect those of a compound to touch."""
    near, tool = spatial.overlaps(spatial.boxes_of(solids), spatial.boxes_of(cutter.solid for cutter in cutters))
    pieces = []
    for owner, solid in enumerate(solids):
        own = [cutters[index] for index in sorted(tool[near == owner])]
        pieces += _cut(solid, owner, own) if own else [Piece(solid, owner)]
    if not pieces:
        raise HoleError(tr("The holes would remove the whole part. Choose a smaller size."), "size")
    return pieces


def without_overlaps(solids: list[Part.Shape]) -> list[Part.Shape]:
    """The same volume, with those solids fused that may overlap."""
    boxes = spatial.boxes_of(solids)
    first, second = spatial.overlaps(boxes, boxes)
    crowded = set(first[first != second].tolist())
    if not crowded:
        return solids
    one, *others = (solids[index] for index in sorted(crowded))
    return [solid for index, solid in enumerate(solids) if index not in crowded] + one.fuse(others).Solids


def kernel_failure() -> HoleError:
    return HoleError(
        tr(
            "The holes could not be cut as a sound solid. That happens where a hole just grazes a face or another "
            "hole, or where the part is faulty. Move or resize the holes a little, or run Check Geometry on the part."
        ),
        "at",
    )


def _cut(solid: Part.Shape, owner: int, cutters: list[Cutter]) -> list[Piece]:
    for fuzziness in _FUZZINESS:
        # A boolean may widen the tolerances of what it is given, so each try starts afresh.
        stock, shapes = solid.copy(), [cutter.solid.copy() if fuzziness else cutter.solid for cutter in cutters]
        if compat.HAS_ELEMENT_NAMES:
            stock.Tag = _STOCK_TAG
            for tag, shape in enumerate(shapes, 1):
                shape.Tag = tag
        try:
            results = stock.cut(shapes, fuzziness).Solids
        except (*KERNEL_ERRORS, ValueError):
            continue
        bare = [compat.without_element_names(result).Solids[0] for result in results]
        if _is_sound(solid, cutters, bare):
            return [Piece(new, owner, _sources(result, cutters)) for new, result in zip(bare, results, strict=True)]
    raise kernel_failure()


def _sources(result: Part.Shape, cutters: list[Cutter]) -> dict[str, tuple[Cutter | None, int]]:
    """FreeCAD names what a boolean kept or trimmed after the element that it was, and the tag of that one's shape."""
    sources = {}
    for element, names in result.ElementReverseMap.items() if compat.HAS_ELEMENT_NAMES else ():
        match = _INHERITED.match(names if isinstance(names, str) else names[0])
        if match and element.startswith(match[1]):
            tag = int(match[3], 16)
            sources[element] = None if tag == _STOCK_TAG else cutters[tag - 1], int(match[2]) - 1
    return sources


def _is_sound(stock: Part.Shape, cutters: list[Cutter], results: list[Part.Shape]) -> bool:
    """A failed boolean seldom says so. It gives an open or invalid solid, drops a piece, or leaves a hole out."""
    before = stock.Volume
    removed, doubt = before - sum(result.Volume for result in results), _VOLUME_DOUBT * abs(before)
    if not -doubt <= removed <= sum(cutter.solid.Volume for cutter in cutters) + doubt:
        return False
    if not all(shell.isClosed() for result in results for shell in result.Shells):
        return False
    # A part that came faulty, as imports do, cannot be expected to leave sound.
    if not all(_is_valid(result) for result in results) and _is_valid(stock):
        return False
    return not results or _has_every_hole(cutters, results)


def _is_valid(solid: Part.Shape) -> bool:
    faces = solid.Faces
    checked = [face for face in faces if face.countElement("Wire") <= _MOST_WIRES_CHECKED]
    return bool(solid.isValid()) if len(checked) == len(faces) else all(face.isValid() for face in checked)


def _has_every_hole(cutters: list[Cutter], results: list[Part.Shape]) -> bool:
    """A hole that was cut leaves vertices on its tool. Where there are none, ask the kernel about its axis."""
    plans = list({cutter.plan.identity: cutter.plan for cutter in cutters if cutter.plan.cuts_axis}.values())
    if not plans:
        return True
    corners = np.array([tuple(vertex.Point) for result in results for vertex in result.Vertexes])
    radii = np.array([tools.widest_radius(plan.form.hole) + ON_FACE for plan in plans])
    tops, bottoms = (
        np.array([plan.axis.at(side * radius) for plan, radius in zip(plans, radii, strict=True)]) for side in (-1, 1)
    )
    row, corner = spatial.overlaps(spatial.boxes_around(tops, bottoms, radii), (corners, corners))
    marked = set(row[spatial.distance_to_segments(corners[corner], tops[row], bottoms[row]) <= radii[row]].tolist())
    unmarked = (vector(plan.axis.at(ON_FACE / 2)) for index, plan in enumerate(plans) if index not in marked)
    return not any(result.isInside(point, TOLERANCE, False) for point in unmarked for result in results)
