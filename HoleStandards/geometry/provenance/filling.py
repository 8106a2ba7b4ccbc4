"""Find the holes that added material has filled, so that a bore cut there later is not taken for them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import Part
from FreeCAD import Matrix

from ..kernel.boxes import boxes_of, stretch_within
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import as_array, vector
from .claims import Intent, claim, places_claimed
from .helices import plain_reading

# Each point is tested against every face of the added shape. Beyond this, reading the result is quicker.
_MOST_FACE_TESTS = 2000


def after_adding(intents: list[Intent], added: list[tuple[Part.Shape, Matrix]], result: Part.Shape) -> list[Intent]:
    """`intents` as they stand in `result`, which was made by adding some shapes, each put in place by its matrix."""
    # Reading `result` is slow, so it is done only if something has been put into a hole.
    plugged: set[int] = set()
    for shape, matrix in added:
        plugged.update(_plugged(intents, shape, matrix))
    if not plugged:
        return intents
    claims = claim([], plain_reading(result).passages_along, [intents[index] for index in sorted(plugged)])
    filled = plugged - places_claimed(intents, claims)
    return [replace(intent, is_filled=True) if index in filled else intent for index, intent in enumerate(intents)]


def _plugged(intents: list[Intent], shape: Part.Shape, matrix: Matrix) -> list[int]:
    """The places in `intents` of the holes that may have some of the shape on their axis."""
    if shape.isNull() or not shape.BoundBox.isValid():
        return []
    to_shape = np.reshape(matrix.inverse().A, (4, 4))
    starts = as_array([intent.placed.position for intent in intents]) @ to_shape[:3, :3].T + to_shape[:3, 3]
    directions = as_array([intent.placed.direction for intent in intents]) @ to_shape[:3, :3].T
    lengths = [min(intent.reach, intent.placed.hole.depth or math.inf) for intent in intents]
    enters, leaves = stretch_within(boxes_of([shape]), starts, directions)
    enters, leaves = np.maximum(enters, 0.0), np.minimum(leaves, lengths)
    in_box: list[int] = np.flatnonzero(leaves - enters > IMPORT_TOLERANCE).tolist()
    if len(in_box) * shape.countElement("Face") > _MOST_FACE_TESTS:
        return in_box
    plugged = []
    for index in in_box:
        depths = np.linspace(enters[index], leaves[index], 5)[1:-1]
        points = starts[index] + np.outer(depths, directions[index])
        if any(shape.isInside(vector(point), IMPORT_TOLERANCE, False) for point in points):
            plugged.append(index)
    return plugged
