"""Find how one shape was moved, mirrored or folded to make another, whichever tool made them."""

from __future__ import annotations

from typing import Any

import numpy as np
import Part
from FreeCAD import Matrix, Placement, Rotation, Vector

from ...compat import without_element_names
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import as_array, vector

_LANDMARKS = 24


def copies_of(original: Part.Shape, result: Part.Shape) -> list[Matrix]:
    """One matrix for each true-size copy of `original` among the solids of `result`, in their order."""
    if original.isNull() or result.isNull():
        return []
    originals, solids = without_element_names(original).Solids, without_element_names(result).Solids
    count = len(originals)
    if not count or len(solids) % count:
        return []
    matrices = []
    for first in range(0, len(solids), count):
        matrix = _between(originals, solids[first : first + count])
        if matrix is not None:
            matrices.append(matrix)
    return matrices


def _between(originals: list[Part.Solid], copies: list[Part.Solid]) -> Matrix | None:
    if all(original.isPartner(copy) for original, copy in zip(originals, copies, strict=True)):
        return copies[0].Matrix.multiply(originals[0].Matrix.inverse()) if _is_rigid(copies[0].Matrix) else None
    # Copying and mirroring keep the order of a solid's edges, so like numbers are like points.
    edges, copied = [], []
    for original, copy in zip(originals, copies, strict=True):
        edges += original.Edges
        copied += copy.Edges
    if len(edges) != len(copied):
        return None
    before, after = _landmarks(edges), _landmarks(copied)
    if before.shape != after.shape:
        return None
    centre, new_centre = before.mean(axis=0), after.mean(axis=0)
    left, _, right = np.linalg.svd((after - new_centre).T @ (before - centre))
    turn = left @ right
    shift = new_centre - turn @ centre
    if np.abs(before @ turn.T + shift - after).max() > IMPORT_TOLERANCE:
        return None
    return Matrix(*np.column_stack([turn, shift]).flatten().tolist(), 0, 0, 0, 1)


def _is_rigid(matrix: Matrix) -> bool:
    return bool(abs(abs(matrix.determinant()) - 1) < 1e-6)


def _landmarks(edges: list[Part.Edge]) -> Any:
    chosen = edges[:: max(1, len(edges) // _LANDMARKS)]
    centres = [edge.CenterOfMass for edge in chosen if not edge.Degenerated]
    return as_array(centres + [edge.Vertexes[0].Point for edge in chosen])


def folding_move(before: Part.Shape, after: Part.Shape, point: Vector, axis: Vector, angle: float) -> Matrix | None:
    """What became of the part of a sheet that was folded by `angle`, either way, about a line near `point`."""
    old, new = (as_array([vertex.Point for vertex in shape.Vertexes]) for shape in (before, after))
    gone = old[~_are_among(old, new)]
    gone = gone[:: max(1, len(gone) // _LANDMARKS)]
    moves = []
    for turn in (Rotation(axis, angle), Rotation(axis, -angle)):
        turned = gone @ np.reshape(Placement(Vector(), turn).toMatrix().A, (4, 4))[:3, :3].T
        shifts = (new[None] - turned[:, None]).reshape(-1, 3)
        shifts = shifts[np.abs(shifts @ tuple(axis)) < IMPORT_TOLERANCE]
        _, firsts, counts = np.unique((shifts + 1e-4).round(2) + 0.0, axis=0, return_index=True, return_counts=True)
        for first, count in zip(firsts, counts, strict=True):
            if count > 2:
                move = Placement(vector(shifts[first]), turn)
                # A symmetrical flange fits end for end too, but only by leaving its bend behind.
                moves.append((count, -move.multVec(point).distanceToPoint(point), move))
    return max(moves, key=lambda each: each[:2])[2].toMatrix() if moves else None


def _are_among(points: Any, others: Any) -> Any:
    return np.array([np.abs(others - point).max(axis=1).min() < IMPORT_TOLERANCE for point in points], dtype=bool)
