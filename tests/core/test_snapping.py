"""Where a click lands in the plane of a face."""

import math

import pytest

from HoleStandards.core.placing.snapping import Anchor, Scale, angle_step, length_step, roundest, snapped

XY_SCALES = [Scale((1, 0), 0, 1), Scale((0, 1), 0, 1)]


@pytest.mark.parametrize(
    ("pixel", "units", "step"),
    [(None, "mm", 0.01), (0.02, "mm", 0.1), (0.2, "mm", 1), (0.5, "mm", 5), (0.2, "in", 25.4 / 16), (1, "in", 6.35)],
)
def test_round_numbers_suit_the_zoom_and_the_unit(pixel, units, step):
    assert length_step(pixel, units) == pytest.approx(step)


def test_angles_are_coarser_on_a_thinner_shaft():
    assert [angle_step(0.1, radius) for radius in (30, 20, 4)] == [1, 5, 15]


def test_a_point_comes_before_a_line_and_a_line_before_a_round_number():
    point, line = Anchor((30.4, 40.4), "point"), Anchor((29.7, 0), "line", (1, 0))
    assert snapped((29.98, 40.01), 0.1, [line, point], XY_SCALES) == ((30.4, 40.4), [point])
    assert snapped((29.98, 40.01), 0.1, [line], XY_SCALES) == ((29.7, 40), [line])
    assert snapped((29.98, 40.01), 0.01, [line, point], XY_SCALES) == ((30, 40), [])


def test_two_lines_give_their_crossing_but_parallel_ones_do_not():
    near, far, across = Anchor((10.2, 0), "", (1, 0)), Anchor((10.4, 9), "", (1, 0)), Anchor((0, 5.3), "", (0, 1))
    assert snapped((10, 5), 0.1, [far, near, across], XY_SCALES) == (pytest.approx((10.2, 5.3)), [near, across])
    assert snapped((10, 5), 0.1, [far, near], XY_SCALES) == (pytest.approx((10.2, 5)), [near])


def test_distances_from_slanted_edges_come_out_round():
    slant = (math.cos(1), math.sin(1))
    (x, y), _ = snapped((3.3, 7.7), 0.1, [], [Scale((1, 0), 0.25, 1), Scale(slant, 0.5, 1)])
    assert (x + 0.25, x * slant[0] + y * slant[1] + 0.5) == pytest.approx((4, 9))


def test_the_roundest_length_stays_within_its_limits():
    assert [roundest(77.3, 77.3 - slack, 77.3 + slack, "mm") for slack in (3, 2.5, 0.4)] == [80, 75, 77]
    assert roundest(77.3, 75, 79, "in") == pytest.approx(76.2)
