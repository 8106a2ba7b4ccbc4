"""Where a click that is a few pixels out was meant to land, in the plane of a face."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..model import INCH
from ..vocabulary import Unit

XY = tuple[float, float]

# In pixels: how far a point and a line draw a click to them, and the least gap between two round numbers.
POINT_REACH, LINE_REACH, LEAST_STEP = 10, 5, 4

_STEPS: dict[Unit, tuple[float, ...]] = {
    "mm": (0.01, 0.05, 0.1, 0.5, 1, 5, 10, 50, 100),
    "in": tuple(INCH * step for step in (0.001, 0.005, 0.025, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 6)),
}
_ANGLE_STEPS = (0.1, 0.5, 1, 5, 15, 45)
_CLEARLY_ACROSS = 0.5  # a sine


@dataclass(frozen=True)
class Anchor:
    """A point that draws clicks to it or, with `across`, the line through it that is square to that unit vector."""

    point: XY
    words: str
    across: XY | None = None


@dataclass(frozen=True)
class Scale:
    """A figure of the position, which is `zero` plus the dot product of a point and `gradient`."""

    gradient: XY
    zero: float
    step: float

    @property
    def across(self) -> XY:
        """The unit vector in which the figure grows."""
        size = math.hypot(*self.gradient)
        return self.gradient[0] / size, self.gradient[1] / size


def length_step(pixel: float | None, units: Unit) -> float:
    """The finest round step that can be aimed at where a pixel is this many mm. With None, the finest of all."""
    return _step_over(_STEPS[units], (pixel or 0) * LEAST_STEP)


def angle_step(pixel: float | None, radius: float) -> float:
    """The same in degrees, round a cylinder."""
    return _step_over(_ANGLE_STEPS, math.degrees((pixel or 0) * LEAST_STEP / radius))


def roundest(wanted: float, low: float, high: float, units: Unit) -> float:
    """The roundest length near `wanted` that lies between two others."""
    for step in reversed(_STEPS[units]):
        if low <= (length := round(round(wanted / step) * step, 9)) <= high:
            return length
    return wanted


def snapped(
    click: XY, pixel: float | None, anchors: Sequence[Anchor], scales: Sequence[Scale]
) -> tuple[XY, list[Anchor]]:
    """The point that is meant, and the anchors that it lies on. Of anchors that are as near, the first counts.

    A point comes before lines, and what the lines leave open is settled by the two `scales`.
    """
    points = _within(click, (pixel or 0) * POINT_REACH, [each for each in anchors if each.across is None])
    if points:
        return points[0].point, points[:1]
    held: list[Anchor] = []
    lines: list[tuple[XY, float]] = []
    for anchor in _within(click, (pixel or 0) * LINE_REACH, [each for each in anchors if each.across is not None]):
        assert anchor.across is not None
        if len(lines) < 2 and all(abs(_cross(anchor.across, other)) > _CLEARLY_ACROSS for other, _ in lines):
            held.append(anchor)
            lines.append((anchor.across, _dot(anchor.across, anchor.point)))
    if lines:
        scales = sorted(scales, key=lambda scale: -abs(_cross(scale.across, lines[0][0])))
    for scale in scales[: 2 - len(lines)]:
        figure = round((scale.zero + _dot(scale.gradient, click)) / scale.step) * scale.step
        lines.append((scale.gradient, figure - scale.zero))
    (first, one), (second, other) = lines
    area = _cross(first, second)
    return ((one * second[1] - other * first[1]) / area, (other * first[0] - one * second[0]) / area), held


def _within(click: XY, reach: float, anchors: list[Anchor]) -> list[Anchor]:
    """Those in reach, the nearest first."""

    def gap(anchor: Anchor) -> float:
        offset = click[0] - anchor.point[0], click[1] - anchor.point[1]
        return round(math.hypot(*offset) if anchor.across is None else abs(_dot(anchor.across, offset)), 6)

    return sorted((anchor for anchor in anchors if gap(anchor) < reach), key=gap)


def _step_over(steps: Sequence[float], least: float) -> float:
    return next((step for step in steps if step >= least), steps[-1])


def _dot(one: XY, other: XY) -> float:
    return one[0] * other[0] + one[1] * other[1]


def _cross(one: XY, other: XY) -> float:
    return one[0] * other[1] - one[1] * other[0]
