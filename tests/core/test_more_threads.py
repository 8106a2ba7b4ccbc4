"""Whitworth threads, forming taps, and the chart of a threaded wall."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from HoleStandards import core
from HoleStandards.core.helix.chart import UnsoundChart, chart_of
from HoleStandards.core.helix.groove import grooves_of
from HoleStandards.core.helix.naming import thread_of_helix
from HoleStandards.core.standards.thread_forms import basic_minor

INCH = 25.4
# Size, threads per inch, basic minor diameter in inches, and drill in mm.
WHITWORTH = [
    ("1/8 BSW", 40, 0.0930, 2.55),
    ("1/4 BSW", 20, 0.1860, 5.1),
    ("1/2 BSW", 12, 0.3933, 10.5),
    ("1 BSW", 8, 0.8399, 22),
    ("2 BSW", 4.5, 1.7154, 44.5),
    ("7/32 BSF", 28, 0.1730, 4.6),
    ("1/4 BSF", 26, 0.2007, 5.3),
    ("1-1/8 BSF", 9, 0.9827, 25.5),
]


@pytest.mark.parametrize("size, tpi, minor, drill", WHITWORTH)
def test_whitworth_figures(size, tpi, minor, drill):
    hole = core.hole("tapped", size)
    assert (hole.thread.pitch, hole.diameter, hole.size) == (approx(INCH / tpi), drill, size)
    assert basic_minor(hole.thread) / INCH == approx(minor, abs=1e-4)


def test_every_whitworth_drill_leaves_a_usual_share_of_thread():
    sizes = [size for size in core.sizes("tapped") if "BS" in size]
    assert len(sizes) == 36
    for size in sizes:
        hole = core.hole("tapped", size)
        assert 68 < hole.tap_drill.percent < 92, size
        assert core.hole("tapped", hole.thread.designation) == hole


@pytest.mark.parametrize("typed", ["1/4 BSW", "1/4-20 BSW", '1/4" bsw', "BSW 1/4", "1/4BSW", ".25 BSW"])
def test_whitworth_as_it_is_typed(typed):
    assert core.callout(core.hole("tapped", typed)) == "⌀.201 THRU\n1/4-20 BSW THRU"


def test_whitworth_is_kept_apart_from_unified():
    assert core.thread("1/2").designation == "1/2-13 UNC" and core.thread("6 BSW").major == approx(6 * INCH)
    assert core.mating_size(core.hole("tapped", "1/4 BSF"), "clearance") == "1/4"
    assert core.sizes_for_bore("tapped", 5.1)[0][0] != "1/4 BSW"
    for size, options, words in (
        ("1/4-26 BSW", {}, "20 threads per inch"),
        ("9/32 BSW", {}, "has no size 9/32"),
        ("1/4 BSW", {"thread_class": "2B"}, "Leave the class out"),
    ):
        with pytest.raises(core.HoleError, match=words):
            core.hole("tapped", size, **options)


@pytest.mark.parametrize(
    "size, drill, name, percent",
    [
        ("M3", 2.8, "2.8 mm", 59),
        ("M6", 5.6, "5.6 mm", 59),
        ("M10", 9.3, "9.3 mm", 69),
        ("1/4-20", 0.228 * INCH, "#1", 65),
    ],
)
def test_a_forming_tap_has_its_own_drill(size, drill, name, percent):
    hole = core.hole("tapped", size, tap="forming")
    assert (hole.diameter, hole.tap_drill.name, round(hole.tap_drill.percent)) == (approx(drill), name, percent)
    assert core.tap_drill(size, tap="forming") == hole.tap_drill
    assert not [note for note in hole.notes if note.code == "drill-outside-limits"]
    assert core.hole_from_json(core.hole_to_json(hole)) == hole


def test_every_thread_can_be_formed_at_55_to_75_percent():
    for size in core.sizes("tapped"):
        hole = core.hole("tapped", size, tap="forming")
        assert 54.5 < (hole.thread.major - hole.diameter) / (0.0068 * hole.thread.pitch) < 75.5, size
    assert core.tap_drill("M8", 75, tap="forming").exact == approx(7.362, abs=1e-3)


def test_a_callout_orders_the_forming_tap_and_a_cutting_taps_drill_is_warned_of():
    hole = core.hole("tapped", "M6", tap="forming", thread_depth=12)
    assert core.callout(hole) == "⌀5.6 ↧ 17.1\nM6x1-6H ↧ 12 FORM TAP"
    assert "forming tap" in core.hole("tapped", "M6", tap="forming", diameter=5).notes[-1].text
    with pytest.raises(core.HoleError, match="pipe threads"):
        core.tap_drill("G1/4", tap="forming")


def test_the_helix_changes_nothing_that_is_said_of_a_hole():
    plain, modelled = core.hole("tapped", "M6"), core.hole("tapped", "M6", modelled=True, thread_clearance=0.2)
    assert plain == modelled and "modelled" not in core.hole_to_json(plain)
    assert core.hole_from_json(core.hole_to_json(modelled)).thread_clearance == 0.2


@pytest.mark.parametrize(
    "measured, name",
    [
        ((6.3, 1, 60, False), "M6x1"),
        ((6.35, 1.27, 60, False), "1/4-20 UNC"),
        ((6.35, 1.27, 55, False), "1/4-20 BSW"),
        ((13.2, 1.3368, 55, True), "Rc1/4"),
        ((23, 2, 60, False), "M23x2"),
        ((12, 3, 30, False), None),
    ],
)
def test_a_helix_is_named_by_its_figures(measured, name):
    found = thread_of_helix(*measured, left_hand=False)
    assert (found and found.designation) == name


@given(
    st.sampled_from(["M3", "M8x1", "1/2 BSW", "G1/8", "1/8-27 NPT"]),
    st.floats(0.3, 12),
    st.floats(0, 1.5),
    st.floats(0.01, 0.99),
    st.booleans(),
)
def test_a_charts_faces_tile_the_wall_and_meet_at_one_radius(size, length, chamfer, phase, left_hand):
    hole = core.hole("tapped" if size in core.sizes("tapped") else "pipe", size, left_hand=left_hand)
    radius = hole.diameter / 2
    profile = [(radius + chamfer, -chamfer)] * (chamfer > 0.01) + [(radius, 0.0), (radius, length)]
    try:
        chart = chart_of(profile, grooves_of(hole, length), phase)
    except UnsoundChart:  # the cutter then tries another phase
        return
    area = 0.0
    for sheet, loop in chart.faces:
        area += sum(each.start[0] * each.end[1] - each.end[0] * each.start[1] for each in loop) / 2
        for each in loop:
            own = each.border.start if each.is_forward else each.border.end
            assert sheet.radius(each.start) == approx(each.border.sheet.radius(own), abs=1e-5)
    assert area == approx(math.tau * (length - profile[0][1]), rel=1e-5)


def test_no_screw_goes_into_a_pipe_thread_in_a_stepped_bore():
    assert core.hole("stepped", 11.1, bore_thread="1/4-18 NPT").fastener is None
