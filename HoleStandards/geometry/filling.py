"""Find the holes that added material has filled, so that a bore cut there later is not taken for them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import Part
from FreeCAD import Matrix, Vector

from .recognise import recognition_of
from .recognition.claims import Intent, claim
from .recognition.surfaces import TOLERANCE, as_array

# Each point is tested against every face of the added shape. Beyond this, reading the result is quicker.
_MOST_FACE_TESTS = 2000


def after_adding(intents: list[Intent], added: list[tuple[Part.Shape, Matrix]], result: Part.Shape) -> list[Intent]:
    """`intents` as they stand in `result`, which was made by adding some shapes, each put in place by its matrix."""
    # Reading `result` is slow, so it is done only if something has been put into a hole.
    plugged = {index for shape, matrix in added for index in _plugged(intents, shape, matrix)}
    if not plugged:
        return intents
    claims = claim([], recognition_of(result).passages_along, [intents[index] for index in sorted(plugged)])
    left = {id(intent) for each in claims for intent in each.intents}
    return [
        replace(intent, is_filled=True) if index in plugged and id(intent) not in left else intent
        for index, intent in enumerate(intents)
    ]


def _plugged(intents: list[Intent], shape: Part.Shape, matrix: Matrix) -> list[int]:
    """The places in `intents` of the holes that may have some of the shape on their axis."""
    if shape.isNull() or not (box := shape.BoundBox).isValid():
        return []
    to_shape = np.reshape(matrix.inverse().A, (4, 4))
    starts = as_array([intent.placed.position for intent in intents]) @ to_shape[:3, :3].T + to_shape[:3, 3]
    directions = as_array([intent.placed.direction for intent in intents]) @ to_shape[:3, :3].T
    lengths = [min(intent.reach, intent.placed.hole.depth or math.inf) for intent in intents]
    corners = np.array([[(box.XMin, box.YMin, box.ZMin)], [(box.XMax, box.YMax, box.ZMax)]])
    depths = (corners - starts) / np.where(np.abs(directions) > 1e-12, directions, 1e-12)
    enters = np.maximum(depths.min(axis=0).max(axis=1), 0.0)
    leaves = np.minimum(depths.max(axis=0).min(axis=1), lengths)
    in_box: list[int] = np.flatnonzero(leaves - enters > TOLERANCE).tolist()
    if len(in_box) * shape.countElement("Face") > _MOST_FACE_TESTS:
        return in_box
    return [
        index
        for index in in_box
        if any(
            shape.isInside(Vector(*(starts[index] + directions[index] * depth)), TOLERANCE, False)
            for depth in np.linspace(enters[index], leaves[index], 5)[1:-1]
        )
    ]
