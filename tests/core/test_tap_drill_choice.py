import pytest
from pytest import approx

from HoleStandards import core

INCH = 25.4


def codes(drill):
    return {note.code for note in drill.notes}


@pytest.mark.parametrize(("method", "exact"), [("chart", 0.2015), ("formula", 0.20125)])
def test_a_quarter_twenty_at_75_percent(method, exact):
    drill = core.tap_drill("1/4-20", 75, method)
    assert (drill.exact, drill.name, drill.diameter) == (approx(exact * INCH), "#7", approx(0.201 * INCH))
    assert drill.percent == approx(0.049 * 20 / 0.013, abs=0.1)
    assert drill.oversize_percent == approx(0.043 * 20 / 0.013, abs=0.1)


@pytest.mark.parametrize(
    ("thread", "options", "name"),
    [
        ("M6", {}, "5 mm"),
        ("M3.5x0.35", {}, "3.15 mm"),
        ("5/16-18", {}, "F"),
        ("G7/8", {}, "28.25 mm"),
        ("1/2 NPT", {}, "45/64"),
        ("M6", {"percent": 60}, "5.2 mm"),
        ("M6", {"percent": 60, "drills": "both"}, "#5"),
        ("5/16-18", {"percent": 66}, "17/64"),
        ("5/16-18", {"percent": 86}, "1/4"),
    ],
)
def test_the_drill(thread, options, name):
    assert core.tap_drill(thread, **options).name == name


@pytest.mark.parametrize(
    ("size", "designation", "exact", "name", "diameter"),
    [
        ("M49x0.75", "M49x0.75", 48.26875, "bore", 48.26875),
        ("M30x2.5", "M30x2.5", 27.5625, "27.5 mm", 27.5),
        ("1-3/16-16", "1-3/16-16 UN", 1.1265625 * INCH, "1-1/8", 1.125 * INCH),
    ],
)
def test_s5_threads_in_no_table(size, designation, exact, name, diameter):
    hole = core.hole("tapped", size)
    assert (hole.thread.designation, hole.tap_drill.name) == (designation, name)
    assert (hole.tap_drill.exact, hole.diameter) == approx((exact, diameter))
    assert "derived" in codes(hole)


def test_the_chart_falls_back_on_its_rule():
    assert core.tap_drill("1/4-20", 72, "chart").exact == approx((0.25 - 1.29904 / 20 * 0.72) * INCH)
    assert core.tap_drill("M8", 75, "chart").exact == approx(8 - 1.29904 * 1.25 * 0.75)


def test_no_stock_drill_is_nearer_and_none_is_far_off():
    for size in core.sizes("tapped"):
        thread = core.thread(size)
        per_point = (0.01280654 if "BS" in size else 0.013) * thread.pitch
        for percent in (55, 80):
            drill = core.tap_drill(size, percent)
            assert drill.percent == approx((thread.major - drill.diameter) / per_point)
            assert abs(drill.percent - percent) <= 10
            miss = min(abs(other.diameter - drill.exact) for other in core.nearby_drills(size, percent))
            if drill.name == "bore":
                assert miss / per_point > 10
            else:
                assert abs(drill.diameter - drill.exact) == approx(miss)


def test_nearby_drills():
    assert [drill.name for drill in core.nearby_drills("1/4-20", 75)] == ["#8", "#7", "13/64", "#6", "#5"]


def test_oversize():
    assert core.tap_drill("M6").oversize_percent == approx(0.85 / 0.013)
    assert core.tap_drill("M16").oversize_percent is None
    titanium = core.tap_drill("M6", material="titanium")
    assert (titanium.oversize_percent, codes(titanium)) == (titanium.percent, {"undersize"})


@pytest.mark.parametrize(
    ("thread", "coarse"), [("M3.9x1", False), ("M3.89x1", True), ("1/4-16", False), ("1/4-15", True)]
)
def test_too_coarse(thread, coarse):
    assert ("pitch-too-coarse" in codes(core.hole("tapped", thread))) == coarse


def test_only_these_customary_drills_are_outside_their_limits():
    sizes = core.sizes("tapped") + core.sizes("pipe")
    outside = {size for size in sizes if "drill-outside-limits" in codes(core.tap_drill(size))}
    assert outside == {"9/16-24", "5/8-18", "5/8-24", "11/16-24", "G1-1/2"}


def test_the_limits_are_those_of_the_class():
    assert codes(core.tap_drill("3/4-10")) == set()
    assert codes(core.tap_drill("3/4-10 UNC-3B")) == {"drill-outside-limits"}
    assert codes(core.tap_drill(core.thread("M6"), 55)) == {"drill-outside-limits"}
    assert core.thread("M49x0.75").minor_limits == (48.188, 48.378)


def test_an_overridden_bore_is_rated():
    drill = core.hole("tapped", "M6", diameter=5.1).tap_drill
    assert (drill.name, drill.percent) == ("5.1 mm", approx(0.9 / 0.013))


@pytest.mark.parametrize(
    ("arguments", "field"),
    [(("M6", 0), "percent"), (("M6", 101), "percent"), (("M6", 75, "guess"), "method"), (("G1/4", 75), "percent")],
)
def test_refusals(arguments, field):
    with pytest.raises(core.HoleError) as caught:
        core.tap_drill(*arguments)
    assert caught.value.field == field
