"""Distances and overlaps for many things at once."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
import Part

Boxes = tuple[np.ndarray, np.ndarray]  # lowest and highest corners, a row each

_BLOCK = 128


def boxes_of(shapes: Iterable[Part.Shape]) -> Boxes:
    bounds = (shape.BoundBox for shape in shapes)
    corners = np.array([(box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax) for box in bounds]).reshape(-1, 6)
    return corners[:, :3], corners[:, 3:]


def boxes_around(starts: np.ndarray, ends: np.ndarray, margin: float | np.ndarray) -> Boxes:
    grown = margin[:, None] if isinstance(margin, np.ndarray) else margin
    return np.minimum(starts, ends) - grown, np.maximum(starts, ends) + grown


def boxes_in_frame(boxes: Boxes, frame: np.ndarray) -> Boxes:
    """Boxes that enclose `boxes`, in the coordinates that the rows of `frame` measure."""
    middle, half = (boxes[0] + boxes[1]) / 2 @ frame.T, (boxes[1] - boxes[0]) / 2 @ np.abs(frame.T)
    return middle - half, middle + half


def overlaps(first: Boxes, second: Boxes) -> tuple[np.ndarray, np.ndarray]:
    """Row numbers of every pair of boxes that touch. Neighbours are compared in blocks, to stay near linear."""
    (low, high), (other_low, other_high) = first, second
    if len(low) * len(other_low) <= _BLOCK**2 // 16:
        row, column = np.nonzero(((low[:, None] <= other_high) & (high[:, None] >= other_low)).all(2))
        return row, column
    rows, other_rows = [np.zeros(0, int)], [np.zeros(0, int)]
    order = np.argsort(low[:, np.ptp(low, axis=0).argmax()]) if len(low) > _BLOCK else np.arange(len(low))
    for start in range(0, len(low), _BLOCK):
        block = order[start : start + _BLOCK]
        near = np.flatnonzero(((other_low <= high[block].max(0)) & (other_high >= low[block].min(0))).all(1))
        touching = np.ones((len(block), len(near)), bool)
        for axis in range(low.shape[1]):
            touching &= low[block, axis, None] <= other_high[near, axis]
            touching &= high[block, axis, None] >= other_low[near, axis]
        row, column = np.nonzero(touching)
        rows.append(block[row])
        other_rows.append(near[column])
    return np.concatenate(rows), np.concatenate(other_rows)


def clusters(boxes: Boxes) -> list[list[int]]:
    """Row numbers, gathered so that boxes that touch, directly or through others, are together."""
    return connected(len(boxes[0]), *overlaps(boxes, boxes))


def connected(count: int, first: np.ndarray, second: np.ndarray) -> list[list[int]]:
    """The numbers below `count`, gathered by the pairs that link them. Each pair must be given both ways round."""
    leaders = np.arange(count)
    while (leaders[first] != leaders[second]).any():
        np.minimum.at(leaders, leaders[first], leaders[second])
        while (leaders != leaders[leaders]).any():
            leaders = leaders[leaders]
    return [rows.tolist() for _, rows in grouped(leaders, np.arange(len(leaders)))]


def grouped(keys: np.ndarray, values: np.ndarray) -> Iterable[tuple[int, np.ndarray]]:
    """Each key once, with all the values that share its rows."""
    if len(keys) < 2:
        return [(key, values) for key in keys.tolist()]
    order = keys.argsort(kind="stable")
    keys, values = keys[order], values[order]
    limits = [0, *((keys[1:] != keys[:-1]).nonzero()[0] + 1).tolist(), len(keys)]
    return [(int(keys[start]), values[start:end]) for start, end in pairwise(limits)]


def distance_to_segments(points: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """From each point to the segment in the same row."""
    run = ends - starts
    share = np.clip(_dot(points - starts, run) / np.maximum(_dot(run, run), 1e-30), 0, 1)
    return np.asarray(np.linalg.norm(points - starts - share[:, None] * run, axis=1))


def distance_between_segments(a0: np.ndarray, a1: np.ndarray, b0: np.ndarray, b1: np.ndarray) -> np.ndarray:
    """Row by row. The nearest points are at an end of one segment, or where the two lines pass closest."""
    run, other_run = a1 - a0, b1 - b0
    normal = np.cross(run, other_run)
    share = np.clip(_dot(np.cross(b0 - a0, other_run), normal) / np.maximum(_dot(normal, normal), 1e-30), 0, 1)
    candidates = [distance_to_segments(point, b0, b1) for point in (a0, a1, a0 + share[:, None] * run)]
    candidates += [distance_to_segments(point, a0, a1) for point in (b0, b1)]
    return np.asarray(np.min(candidates, axis=0))


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.asarray((first * second).sum(1))
