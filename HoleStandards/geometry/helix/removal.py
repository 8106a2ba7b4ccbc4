"""A solid as it would be had its threads not been modelled."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
import Part

from ...compat import without_element_names
from ...core.model import Hole
from ..cutting import shaped
from ..cutting.boolean.cutters import OCC_ERRORS
from ..cutting.boolean.soundness import is_whole
from ..kernel.boundary import Boundary
from ..kernel.frames import Axis, frame_along
from ..kernel.surfaces import Flat
from ..kernel.tolerances import IMPORT_PARALLEL, IMPORT_TOLERANCE
from ..kernel.vectors import array
from .lining import Linings, Swap, ended_at, polar, swapped
from .reading import Helix
from .wall import tool_of, wall_of

# How far the drill goes past the last point of a curved rim that was sampled, in radii.
_PAST_THE_RIM = 0.02


def without_helices(solid: Part.Shape, boundary: Boundary, helices: Sequence[Helix]) -> tuple[Part.Shape, list[Helix]]:
    """The plain solid, and those of the helices that could not be taken out of it."""
    linings, wall = Linings(boundary), cache(wall_of)
    swaps, awkward = [], []
    for helix in helices:
        rims = linings.rims(set(helix.faces), helix.axis)
        profile = ended_at(list(helix.profile), rims) if rims else None
        if rims and profile:
            # From its own top, so that like holes share a wall.
            top = profile[0][1]
            outline = tuple((round(radius, 7), round(depth - top, 7)) for radius, depth in profile)
            turn_at = outline[-1][1] / 2 if rims[-1].facing > 0 else math.inf
            swaps.append(Swap(sorted(helix.faces), rims, helix.axis.moved(top), wall(outline, (), turn_at)))
        else:
            awkward.append(helix)
    if swaps:
        solid = without_element_names(swapped(solid, linings, swaps)[0]).Solids[0]
    if not awkward:
        return solid, []
    redrilled = _redrilled(solid, linings, awkward)
    return (solid, awkward) if redrilled is None else (redrilled, [])


def _redrilled(solid: Part.Shape, linings: Linings, helices: list[Helix]) -> Part.Shape | None:
    """Where a thread runs out in a curved face or is cut across: plug its hole, and drill that anew.

    All of the lining has to go. Asked to heal just the groove, Open CASCADE takes minutes and fails.
    """
    gone, drills = set(), []
    for helix in helices:
        faces, drill = _lining_and_drill(linings, helix)
        gone |= faces
        if not _is_scrap(linings, helix, helices):
            drills.append(drill)
    try:
        plugged = solid.defeaturing([linings.boundary.faces[face] for face in sorted(gone)])
        if plugged.countElement("Face") > solid.countElement("Face") - len(gone):
            return None
        results = [without_element_names(each).Solids[0] for each in plugged.cut(drills).Solids]
    except (*OCC_ERRORS, ValueError):
        return None
    if len(results) != 1 or not is_whole(solid, results):
        return None
    # No more may come back than the threads can have taken.
    added, doubt = results[0].Volume - solid.Volume, 1e-3 * solid.Volume
    return results[0] if -doubt < added < sum(drill.Volume for drill in drills) + doubt else None


def _is_scrap(linings: Linings, helix: Helix, helices: list[Helix]) -> bool:
    """Whether it is only a nick that the tap of a longer thread has left in a wall beyond it."""
    angles = np.sort(helix.axis.angles(linings.points(sorted(helix.faces))))
    in_line = (other for other in helices if polar(helix.axis, other.axis.origin[None])[0][0] < IMPORT_TOLERANCE)
    is_to_one_side = np.diff([*angles, angles[0] + math.tau]).max() > math.pi
    return bool(is_to_one_side) and any(len(other.faces) > len(helix.faces) for other in in_line)


def _lining_and_drill(linings: Linings, helix: Helix) -> tuple[set[int], Part.Shape]:
    """With a flat bottom, or a teardrop's roof."""
    axis, profile, faces = helix.axis, list(helix.profile), set(helix.faces)
    reach = math.sqrt(2) * max(radius for radius, _ in profile) + IMPORT_TOLERANCE
    floors, roofs = [], []
    waiting = [face for _, face in linings.boundary.border(faces)]
    while waiting:
        face = waiting.pop()
        flat = linings.surface(face)
        if face in faces or not isinstance(flat, Flat) or linings.boundary.faces[face].countElement("Wire") > 1:
            continue
        radii, depths = polar(axis, linings.corners(face))
        if radii.max() < reach:
            faces.add(face)
            waiting += linings.boundary.neighbours({face})
            facing = array(flat.normal) @ axis.along
            if abs(facing) > 1 - IMPORT_PARALLEL:
                floors.append(float(depths[0]))
            elif abs(facing) < IMPORT_PARALLEL:
                roofs.append(array(flat.normal).round(6))
    for end, inner, way in ((0, 1, -1), (-1, -2, 1)):
        (radius, depth), beside = profile[end], profile[inner][0]
        if abs(radius - beside) < IMPORT_TOLERANCE and all(abs(floor - depth) > IMPORT_TOLERANCE for floor in floors):
            profile[end] = radius, depth + way * _PAST_THE_RIM * radius
    normals = np.unique(np.reshape(roofs, (-1, 3)) + 0.0, axis=0)
    if len(normals) < 2:
        return faces, axis.carry(tool_of(profile, [], (profile[0][1] + profile[-1][1]) / 2))
    sideways = -normals.sum(axis=0) / np.linalg.norm(normals.sum(axis=0))
    teardrop = Hole(2 * helix.bore.base, teardrop=True, flat_top=len(normals) > 2)
    return faces, Axis(axis.origin, frame_along(axis.along, sideways)).carry(
        shaped.swept_solid(teardrop, profile, None)
    )
