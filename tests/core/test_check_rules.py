"""The rules of the checks, on measurements that are given."""

import pytest

from HoleStandards import core
from HoleStandards.core.checks import TITLES, check_hole
from HoleStandards.core.checks_joint import allowed_offset, check_pair
from HoleStandards.core.checks_values import Breakout, Obstruction, Room, Surroundings, Thresholds, Wording

THICK = Surroundings(wall=1000)


def findings(hole, around=THICK, units="mm", **limits):
    return check_hole(hole, around, Thresholds(**limits), Wording(units))


def codes(hole, around=THICK, **limits):
    return [finding.code for finding in findings(hole, around, **limits)]


@pytest.mark.parametrize("kind", core.kinds())
def test_no_tabulated_hole_is_at_fault_in_itself(kind):
    for size in core.sizes(kind):
        hole = core.hole(kind, size)
        # A few customary drills do lie outside their class, and the hole's own notes say so too.
        cautions = [note.code for note in hole.notes if note.code in ("drill-outside-limits", "pitch-too-coarse")]
        assert codes(hole) == cautions, size


@pytest.mark.parametrize(
    ("code", "hole", "measurement", "threshold"),
    [
        ("seat-breaks-through", core.hole("socket-cap", "M4"), "wall", 4.4),
        ("seat-breaks-through", core.hole("socket-cap", "M4", nut_pocket="far", nut_depth=3), "wall", 7.4),
        ("knife-edge", core.hole("flat-head", "M6"), "wall", 3.05 * 1.5),
        ("knife-edge", core.hole("flat-head", "M6", far_seat="countersink", far_diameter=10.5), "wall", 5.05 * 1.5),
        ("thread-engagement", core.hole("tapped", "1/4-20"), "wall", 6.35),
        ("thread-engagement", core.hole("wire-insert", "M6"), "wall", 6),
        ("thread-engagement", core.hole("tapped", "M6", entry_chamfer=1), "wall", 6.5),
        ("edge-distance", core.hole("clearance", "M6"), "edge", 9.9),
        ("thin-floor", core.hole("plain", "8", depth=10), "floor", 2),
        ("thin-floor", core.hole("plain", "2", depth=10), "floor", 1),
        ("thin-floor", core.hole("plain", "80", depth=10), "floor", 1),
    ],
)
def test_either_side_of_a_threshold(code, hole, measurement, threshold):
    for margin, expected in ((-0.01, [code]), (0.01, [])):
        assert codes(hole, Surroundings(**{"wall": 1000, measurement: threshold + margin})) == expected


def test_thresholds_can_be_changed():
    tapped = core.hole("tapped", "M6")
    assert codes(tapped, Surroundings(wall=10), engagement_ratio=2) == ["thread-engagement"]
    assert codes(tapped, Surroundings(wall=10, edge=6), edge_ratio=1) == []


def test_a_pipe_thread_is_short_by_design():
    assert codes(core.hole("pipe", "G1/2"), Surroundings(wall=12)) == []


def test_the_edge_rule_spares_bores_and_tubes_but_not_screws_in_bosses():
    thin = Surroundings(wall=20, edge=5, in_sleeve=True)
    assert codes(core.hole("plain", "6"), thin) == []
    assert codes(core.hole("plain", "40"), Surroundings(wall=20, edge=25)) == []
    assert codes(core.hole("tapped", "M6"), thin) == ["edge-distance"]
    assert codes(core.hole("plain", "40"), Surroundings(wall=20, breakout=Breakout(15, 20))) == ["edge-distance"]


def test_how_far_a_flat_head_stands_proud():
    (finding,) = findings(core.hole("flat-head", "1/4", seat_diameter=0.475 * 25.4), units="in")
    # (0.507 - 0.475) / (2 tan 41°)
    assert "0.0184 in proud" in finding.message
    assert (finding.measured, finding.needed) == pytest.approx((0.475 * 25.4, 0.507 * 25.4))


def test_a_recess_makes_up_for_a_small_countersink():
    assert codes(core.hole("flat-head", "M6", seat_diameter=12.4)) == ["head-proud"]
    assert codes(core.hole("flat-head", "M6", seat_diameter=12.4, recess=0.2)) == []


def test_a_drill_under_the_basic_minor_diameter_of_an_untabulated_thread():
    # 49 - 1.0825 * 0.75 = 48.188
    assert codes(core.hole("tapped", "M49x0.75", diameter=48.15)) == ["drill-outside-limits"]
    assert codes(core.hole("tapped", "M49x0.75", diameter=48.2)) == []


def test_every_finding_has_a_title_and_states_its_values():
    hole = core.hole("flat-head", "M6", seat_diameter=12)
    around = Surroundings(wall=2, edge=7, obstruction=Obstruction(4, None, Room(6, 20)))
    found = findings(hole, around) + findings(core.hole("tapped", "M6x1.6", depth=12), Surroundings(12, floor=0.5))
    assert len(found) >= 7
    for finding in found:
        assert finding.code in TITLES
        assert all(f"{round(value, 3):g} mm" in finding.message for value in (finding.measured, finding.needed))


@pytest.mark.parametrize(
    ("one", "other", "allowed"),
    [
        (("clearance", "M6"), ("clearance", "M6"), 0.6),
        (("clearance", "M6"), ("tapped", "M6"), 0.3),
        (("map1753-chamfer", "M10"), ("wire-insert", "M10"), 0.4),
        (("dowel", "6"), ("dowel", "6"), 0),
        (("dowel", "6"), ("plain", "6.2"), 0.1),
        (("plain", "6.6"), ("plain", "5"), 0.3),
    ],
)
def test_offset_that_a_joint_allows(one, other, allowed):
    holes = core.hole(*one), core.hole(*other)
    assert allowed_offset(*holes) == allowed_offset(*holes[::-1]) == pytest.approx(allowed)
    assert check_pair(*holes, allowed, Wording()) is None
    assert check_pair(*holes, allowed + 0.02, Wording()).code == "pattern-mismatch"
