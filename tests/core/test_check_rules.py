"""The rules of the checks, on measurements that are given."""

import pytest

from HoleStandards import core
from HoleStandards.core.checks.findings import (
    Breakout,
    Finding,
    HeadRoom,
    Obstruction,
    Surroundings,
    Thresholds,
    Wording,
)
from HoleStandards.core.checks.hole_checks import TITLES, check_hole
from HoleStandards.core.checks.joint_checks import allowed_offset, check_pair
from HoleStandards.core.checks.ranking import like_findings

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
    for margin, expected in ((-0.07, [code]), (0.01, []), (-0.008, [code] * (code == "seat-breaks-through"))):
        assert (
            codes(hole, Surroundings(**{"wall": 1000, measurement: threshold + margin}), edge_advice=True) == expected
        )


def test_thresholds_can_be_changed():
    tapped = core.hole("tapped", "M6")
    assert codes(tapped, Surroundings(wall=10), engagement_ratio=2) == ["thread-engagement"]
    assert codes(tapped, Surroundings(wall=10, edge=6), edge_ratio=1, edge_advice=True) == []


def test_a_pipe_thread_is_short_by_design():
    assert codes(core.hole("pipe", "G1/2"), Surroundings(wall=12)) == []


def test_the_edge_rule_spares_bores_and_tubes_but_not_screws_in_bosses():
    thin = Surroundings(wall=20, edge=5, in_sleeve=True)
    assert codes(core.hole("plain", "6"), thin, edge_advice=True) == []
    assert codes(core.hole("plain", "40"), Surroundings(wall=20, edge=25), edge_advice=True) == []
    assert codes(core.hole("tapped", "M6"), thin, edge_advice=True) == ["edge-distance"]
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
    around = Surroundings(wall=2, edge=7, obstruction=Obstruction(4, None, HeadRoom(6, 20)))
    found = findings(hole, around) + findings(core.hole("tapped", "M6x1.6", depth=12), Surroundings(12, floor=0.5))
    assert len(found) >= 7
    for finding in found:
        assert finding.code in TITLES
        assert all(f"{round(value + 1e-9, 2):g} mm" in finding.message for value in (finding.measured, finding.needed))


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


@pytest.mark.parametrize(
    ("hole", "measurement", "threshold"),
    [
        (core.hole("clearance", "M6"), "edge", 3.3 + 6.6 / 4),
        (core.hole("clearance", "M20"), "edge", 11 + 22 / 4),
        (core.hole("plain", "22"), "edge", 11 + 2),
        (core.hole("plain", "1"), "edge", 0.5 + 0.5),
        (core.hole("tapped", "M8"), "thread_edge", 4 + 8 / 4),
    ],
)
def test_a_weak_wall_is_a_warning(hole, measurement, threshold):
    assert codes(hole, Surroundings(30, **{measurement: threshold - 0.008})) == []
    (finding,) = findings(hole, Surroundings(30, **{measurement: threshold - 0.1}))
    assert (finding.code, finding.severity, finding.needed) == ("edge-distance", "warning", pytest.approx(threshold))


def test_one_and_a_half_diameters_is_advice_for_those_who_ask():
    hole, around = core.hole("clearance", "M6"), Surroundings(10, edge=7)
    assert codes(hole, around) == []
    assert [each.severity for each in findings(hole, around, edge_advice=True)] == ["advice"]


@pytest.mark.parametrize(
    ("kind", "size", "options", "severity"),
    [
        # ISO 4032: an M3 nut is 5.5 across flats and 2.4 high, and an M5 nut 8 and 4.7.
        ("clearance", "M5", {"nut_pocket": "far", "nut_width": 5.8}, "error"),
        ("clearance", "M3", {"nut_pocket": "near", "nut_width": 8.2}, "warning"),
        ("socket-cap", "M5", {"nut_pocket": "far", "nut_depth": 2.4}, "warning"),
        ("clearance", "1/4", {"nut_pocket": "far", "nut_width": 8, "nut_depth": 6}, "error"),
        ("clearance", "M5", {"diameter": 3.4}, "error"),
        ("flat-head", "M5", {"diameter": 3.4}, "error"),
        ("clearance", "M3", {"diameter": 6.6}, "warning"),
        ("clearance", "M6", {"spotface_diameter": 8}, "error"),
        ("clearance", "M5", {"far_seat": "counterbore", "far_diameter": 6.5}, "warning"),
        ("clearance", "M5", {"far_seat": "counterbore", "far_depth": 3.4}, "warning"),
        ("clearance", "M5", {"far_seat": "countersink", "far_diameter": 6.3}, "warning"),
        ("map1753-chamfer", "M8", {"seat_diameter": 9}, "warning"),
        ("map1753-counterbore", "M10", {"seat_depth": 0.2}, "warning"),
        ("map1753-counterbore", "M4", {"seat_diameter": 10}, "warning"),
        ("heat-set", "M4", {"diameter": 4.1}, "error"),
        ("heat-set", "M3", {"diameter": 5.6}, "error"),
        ("dowel", "6", {"diameter": 4.98}, "error"),
    ],
)
def test_a_figure_that_was_typed_for_another_size(kind, size, options, severity):
    found = findings(core.hole(kind, size, **options))
    assert [(each.code, each.severity) for each in found] == [("fastener-misfit", severity)]


@pytest.mark.parametrize(
    ("kind", "size", "options"),
    [
        ("clearance", "M3", {"nut_pocket": "far", "nut_width": 5.8, "nut_depth": 4}),
        ("clearance", "M3", {"nut_pocket": "far", "nut_width": 5.2, "compensation": 0.3}),
        ("clearance", "M10", {"nut_pocket": "far", "nut_width": 17, "nut_depth": 8}),
        ("clearance", "M22", {"nut_pocket": "far", "nut_width": 32}),
        ("clearance", "M6", {"diameter": 6, "spotface_diameter": 13}),
        ("clearance", "M6", {"far_seat": "counterbore"}),
        ("clearance", "M6", {"far_seat": "countersink"}),
        ("map1753-chamfer", "M6", {"seat_diameter": 8.1}),
        ("heat-set", "M3", {"diameter": 4.2}),
        ("dowel", "6", {"diameter": 5.98}),
        ("pipe", "1/2 NPT", {"diameter": 23 / 32 * 25.4}),
    ],
)
def test_typed_figures_that_suit(kind, size, options):
    assert codes(core.hole(kind, size, **options)) == []


@pytest.mark.parametrize(
    ("kind", "size", "options"),
    [
        ("wire-insert", "M6", {"diameter": 5.2}),
        ("pipe", "1/4 NPT", {"diameter": 8.5}),
        ("tapped", "M6", {"diameter": 5.8, "thread_class": "7H"}),
    ],
)
def test_a_drill_left_from_another_thread_that_has_no_limits(kind, size, options):
    assert codes(core.hole(kind, size, **options)) == ["drill-outside-limits"]


# L1 + L3 in inches, and Rc's least length in mm, from Yamawa's catalogue.
NPT = {"1/16": 0.271, "1/8": 0.273, "1/4": 0.394, "3/8": 0.407, "1/2": 0.534, "3/4": 0.553, "1": 0.661}
NPT |= {"1-1/4": 0.681, "1-1/2": 0.681, "2": 0.697}
SEALING = {f"{size} NPT": inches * 25.4 for size, inches in NPT.items()} | {"Rc1/8": 6.2, "Rc1/2": 12.7, "Rc2": 22.8}


@pytest.mark.parametrize(("size", "length"), SEALING.items())
def test_a_taper_thread_must_be_long_enough_to_seal(size, length):
    for margin, short in ((-0.1, True), (0.01, False)):
        blind = core.hole("pipe", size, thread_depth=length + margin)
        assert any(note.code == "short-thread" for note in blind.notes) == short
        assert codes(blind) == ["thread-engagement"] * short
        assert codes(core.hole("pipe", size), Surroundings(length + margin)) == ["thread-engagement"] * short


def test_like_findings_are_listed_once_and_the_edited_holes_lead():
    def finding(code, severity, measured, feature, likeness="M6"):
        return Finding(code, f"{measured}", measured, 5, severity=severity, features=(feature,), likeness=likeness)

    found = [
        finding("edge-distance", "advice", 4.5, "New"),
        finding("thin-floor", "warning", 3, "Old"),
        finding("thin-floor", "warning", 1, "Old"),
        finding("thin-floor", "warning", 2, "New"),
        finding("thin-floor", "warning", 4, "Old", "M8"),
        finding("thread-engagement", "error", 0, "Old"),
    ]

    def listed(*edited):
        return [[each.measured for each in group.findings] for group in like_findings(found, edited)]

    assert listed() == [[0], [1, 2, 3], [4], [4.5]]
    assert listed("New") == [[2], [4.5], [0], [1, 3], [4]]
