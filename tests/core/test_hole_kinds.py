import math
from itertools import pairwise

import pytest
from pytest import approx

from HoleStandards import core
from HoleStandards.core.profile import wall_segments
from HoleStandards.core.standards.catalogue import catalogue
from HoleStandards.core.text.hole_facts import deepest_head

INCH = 25.4


def codes(hole):
    return {note.code for note in hole.notes}


def test_the_kinds_of_the_first_release_keep_their_numbers():
    assert core.kinds()[:15] == [
        *("flat-head", "socket-flat-head", "flat-head-100", "map1753-chamfer", "map1753-counterbore", "tapped"),
        *("clearance", "socket-cap", "button-head", "hex-head", "pipe", "dowel", "wire-insert", "heat-set", "plain"),
    ]


@pytest.mark.parametrize("kind", core.kinds())
def test_every_size_makes_a_hole_that_takes_its_fastener(kind):
    assert len(core.sizes(kind)) == len(set(core.sizes(kind))) >= 8
    for size in core.sizes(kind):
        assert core.canonical_size(kind, size) == size
        offered = core.options(kind, size)
        variants = [{}] + [
            {name: choice}
            for name in ("fit", "wrench", "series")
            if name in offered
            for choice in offered[name].choices
        ]
        for options in variants:
            hole = core.hole(kind, size, **options)
            assert (hole.kind, hole.size) == (kind, size)
            assert all(first.end == second.start for first, second in pairwise(wall_segments(hole, 500)))
            if hole.fit:
                assert 1 < hole.diameter / hole.fastener.diameter < 1.6
            if hole.thread:
                assert 0.7 < hole.diameter / hole.thread.major < 1
            if hole.fastener and hole.fastener.head_diameter:
                assert hole.near.diameter >= hole.fastener.head_diameter
                assert hole.near.depth >= (hole.fastener.head_height or 0)
            assert dict(core.facts(hole))["Bore"].endswith(hole.units)


@pytest.mark.parametrize("kind", core.kinds())
def test_the_first_choice_is_the_default(kind):
    for size in core.sizes(kind)[::3]:
        for name, option in core.options(kind, size).items():
            if (
                name in ("fit", "wrench", "series", "process", "thread_class", "method", "drills", "tap")
                and option.choices
            ):
                assert core.hole(kind, size, **{name: option.choices[0]}) == core.hole(kind, size)


def test_s1_the_two_depths_of_a_countersink():
    hole = core.hole("flat-head", "M6", fit="normal")
    assert (hole.diameter, hole.near.depth, hole.near.plunge) == (6.6, 3.0, 6.3)
    facts = dict(core.facts(hole))
    assert (facts["Depth to the bore"], facts["Plunge to the sharp point"]) == ("3 mm", "6.3 mm")


def test_s2_a_quarter_inch_flat_head_sits_flush():
    assert core.hole("flat-head", "1/4").near.diameter == approx(0.507 * INCH)


def test_s3_tapped_and_clearance_are_told_apart():
    holes = [core.hole(kind, size) for kind in ("tapped", "clearance") for size in ("M2", "M3")]
    assert [hole.diameter for hole in holes] == [1.6, 2.5, 2.4, 3.4]
    assert list(map(core.describe, holes)) == ["M2 tapped", "M3 tapped", "M2 clearance", "M3 clearance"]


@pytest.mark.parametrize(
    ("hole", "count", "text"),
    [
        (core.hole("flat-head", "m6"), 4, "4X M6 flat head"),
        (core.hole("dowel", 4), 2, "2X ⌀4 H7 dowel"),
        (core.hole("tapped", "M8x1", left_hand=True), 1, "M8x1 LH tapped"),
        (core.Hole(6.8, thread=core.thread("M8")), 1, "M8x1.25 tapped"),
        (core.Hole(5.0000001), 1, "⌀5 hole"),
    ],
)
def test_describe(hole, count, text):
    assert core.describe(hole, count) == text


@pytest.mark.parametrize(
    ("process", "mm", "inch"), [(None, 0.5, 0.02), ("manual-mill", 0.75, 0.03), ("drill-press", 1.25, 0.05)]
)
def test_the_process_sets_a_plus_only_tolerance(process, mm, inch):
    metric, unified = (core.hole("flat-head", size, process=process) for size in ("M6", "1/4"))
    assert metric.near.limits == approx((12.6, 12.6 + mm))
    assert unified.near.limits == approx((0.507 * INCH, (0.507 + inch) * INCH))
    assert deepest_head(metric) == approx(mm / 2)
    assert deepest_head(unified) == approx(inch * INCH / 2 / math.tan(math.radians(41)))


def test_a_gauge_holds_the_depth_instead():
    metric, unified = (core.hole("flat-head", size, process="gauge") for size in ("M6", "1/4"))
    assert (metric.near.limits, metric.near.gauge_depth, deepest_head(metric)) == (None, 0.13, 0.13)
    assert unified.near.gauge_depth == approx(0.005 * INCH)
    assert deepest_head(core.hole("flat-head", "M6", process="gauge", recess=1)) == approx(1.13)


@pytest.mark.parametrize(
    ("kind", "size", "ratio"),
    [("flat-head", "M6", "0.500"), ("flat-head", "#8", "0.575"), ("flat-head-100", "#8", "0.420")],
)
def test_depth_per_unit_of_diameter(kind, size, ratio):
    assert dict(core.facts(core.hole(kind, size)))["Depth per unit of diameter"] == ratio


def test_the_oversize_estimate():
    def estimate(size, **options):
        return dict(core.facts(core.hole("plain", size, **options))).get("Drilled size, estimated")

    assert [estimate(size) for size in (6, "1/2", "33/64")] == ["6 mm to 6.15 mm", "0.5 in to 0.506 in", None]
    assert estimate(6, material="titanium") == "6 mm or under"
    assert codes(core.hole("plain", 6, material="ceramic")) == {"undersize"}


@pytest.mark.parametrize(
    ("kind", "size", "options", "bore", "seat"),
    [
        ("flat-head", "M1.6", {}, 1.7, (3.6, 0.95)),
        ("flat-head", "M12", {"fit": "chart"}, 13, (24, 5.5)),
        ("socket-flat-head", "M14", {}, 15, (30.8, 7.9)),
        ("socket-cap", "M6", {}, 6.6, (11, 6.4)),
        ("socket-cap", "M8", {"fit": "loose"}, 10, (15, 8.6)),
        ("socket-cap", "1/4", {}, 9 / 32 * INCH, (7 / 16 * INCH, INCH / 4)),
        ("button-head", "M6", {}, 6.6, (11.5, 3.7)),
        ("button-head", "M8", {"fit": "close"}, 8.4, (16, 5)),
        ("hex-head", "M8", {}, 9, (24, 5.9)),
        ("hex-head", "M8", {"wrench": "ring"}, 9, (26, 5.9)),
        ("hex-head", "M39", {"wrench": "tight"}, 42, (76, 26)),
    ],
)
def test_bore_and_seat(kind, size, options, bore, seat):
    hole = core.hole(kind, size, **options)
    assert (hole.diameter, hole.near.diameter, hole.near.depth) == approx((bore, *seat), abs=1e-9)
    assert ("derived" in codes(hole)) == (kind in ("button-head", "hex-head"))


@pytest.mark.parametrize(
    ("kind", "size", "options", "bore"),
    [
        ("clearance", "1/4", {}, 9 / 32 * INCH),
        ("clearance", "#10", {"fit": "close"}, 0.2055 * INCH),
        ("pipe", "1/4-18 NPT", {}, 7 / 16 * INCH),
        ("pipe", "G1/4", {}, 11.8),
        ("pipe", "Rc1/4", {}, 10.7),
        ("wire-insert", "M6", {}, 6.3),
        ("wire-insert", "M6", {"material": "aluminium"}, 6.25),
        ("wire-insert", "1/4-28", {}, 6.7),
        ("heat-set", "M4", {"series": "RUTHEX"}, 5.6),
        ("heat-set", "M3", {"series": "ruthex", "length": 4}, 4),
        ("heat-set", "M3", {"series": "ruthex Voron"}, 4.4),
        ("heat-set", "M3", {"series": "CNC Kitchen", "length": 4}, 4.4),
    ],
)
def test_bore(kind, size, options, bore):
    assert core.hole(kind, size, **options).diameter == approx(bore, abs=1e-9)


def test_threads_of_pipes_and_inserts():
    assert [core.hole("pipe", size).thread.taper for size in ("1/4 NPT", "Rc1/4", "G1/4")] == [1 / 16, 1 / 16, 0]
    assert core.thread("G1/2").pitch == approx(INCH / 14)
    assert "short-thread" in codes(core.hole("pipe", "Rc1/4", thread_depth=9))
    assert "short-thread" not in codes(core.hole("pipe", "Rc1/4", thread_depth=9.4))
    assert core.hole("wire-insert", "M6").thread.major == approx(7.3, abs=0.001)


def test_a_heat_set_hole_is_deeper_than_its_insert():
    assert core.hole("heat-set", "M3").depth == 6.2
    assert core.hole("heat-set", "M3", length=3, spotface_diameter=8, spotface_depth=1).depth == 4.5
    assert core.hole("heat-set", "M3", end="through").depth is None


@pytest.mark.parametrize(
    ("size", "fit_class", "limits"),
    [
        (3, None, (3, 3.01)),
        (3.01, None, (3.01, 3.022)),
        (10, "h7", (10, 10.015)),
        (10, "P7", (9.976, 9.991)),
        (6, "F8", (6.01, 6.028)),
        (8, "JS7", (7.9925, 8.0075)),
        (20, "H11", (20, 20.13)),
    ],
)
def test_dowel_limits(size, fit_class, limits):
    hole = core.hole("dowel", size, fit_class=fit_class)
    assert (hole.diameter, hole.limits) == (size, limits)
    assert core.hole("dowel", size, fit=fit_class) == hole


@pytest.mark.parametrize(
    ("kind", "size", "single"),
    [
        *[(kind, size, True) for kind, size in (("flat-head", "M18"), ("flat-head", "1"), ("pipe", "Rc1/4"))],
        *[(kind, size, True) for kind, size in (("wire-insert", "M6"), ("heat-set", "M6"), ("hex-head", "M3"))],
        *[(kind, "M6", False) for kind in ("flat-head", "socket-cap", "tapped", "clearance", "map1753-chamfer")],
    ],
)
def test_a_single_source_is_flagged(kind, size, single):
    assert ("single-source" in codes(core.hole(kind, size))) == single


@pytest.mark.parametrize(
    ("kind", "size", "options", "tolerance"),
    [
        ("clearance", "M6", {}, None),
        ("flat-head", "M6", {}, None),
        ("clearance", "M6", {"position_frame": True}, 0.6),
        ("clearance", "M6", {"fixed": True}, 0.3),
        ("socket-cap", "M8", {"datums": "A, B"}, 1.0),
        ("flat-head", "M6", {"position_frame": True}, 0.25),
        ("flat-head", "M6", {"fixed": True}, 0.25),
        ("tapped", "M10x1", {"datums": ["A"]}, 0.5),
        ("heat-set", "M3", {"fixed": True}, 0.2),
        ("dowel", 6, {"position_frame": True}, 0.3),
        ("dowel", "1/8", {"position_frame": True}, INCH / 64),
        ("plain", 7, {"position_tolerance": 0.2}, 0.2),
        ("map1753-chamfer", "M6", {"diameter": 7}, 1.0),
        ("map1753-chamfer", "M6", {"fixed": True, "position_tolerance": 0.2}, 0.2),
    ],
)
def test_position_tolerance(kind, size, options, tolerance):
    hole = core.hole(kind, size, **options)
    assert hole.position_tolerance == approx(tolerance)
    assert "tight-position" not in codes(hole)


def test_the_one_head_that_is_sold_wider_than_its_chart_is_cautioned():
    hole = core.hole("socket-flat-head", "#12")
    assert hole.near.diameter == approx(0.438 * INCH)
    assert "0.45 in" in next(note.text for note in hole.notes if note.code == "wider-head")
    assert "wider-head" not in codes(core.hole("socket-flat-head", "#12", seat_diameter=0.46 * INCH))
    assert "wider-head" not in codes(core.hole("socket-flat-head", "#10"))


@pytest.mark.parametrize(("size", "length"), [("1/16", 0.271), ("1/4", 0.394), ("3/4", 0.553), ("2", 0.697)])
def test_an_npt_thread_needs_its_wrench_make_up_to_seal(size, length):
    assert "short-thread" in codes(core.hole("pipe", f"{size} NPT", thread_depth=(length - 0.01) * INCH))
    assert "short-thread" not in codes(core.hole("pipe", f"{size} NPT", thread_depth=(length + 0.001) * INCH))


def test_a_tight_position_advises_match_drilling():
    assert "tight-position" in codes(core.hole("flat-head", "#8", fixed=True))


def test_position_tolerance_of_a_holes_own_clearance():
    assert [core.position_tolerance(core.hole("clearance", "M6"), fixed) for fixed in (False, True)] == [0.6, 0.3]
    assert core.position_tolerance(core.hole("tapped", "M6"), True) is None


@pytest.mark.parametrize(
    ("kind", "bore", "best"),
    [
        ("socket-cap", 5.5, ("M5", {})),
        ("flat-head", 5.5, ("M5", {})),
        ("flat-head", 6.6, ("M6", {"fit": "normal"})),
        ("socket-cap", 0.281 * INCH, ("1/4", {})),
        ("socket-cap", 6.1, ("M6", {"fit": "close"})),
        ("tapped", 5, ("M6", {})),
        ("tapped", 6.7, ("M8", {})),
        ("tapped", 6.9, ("M8", {"diameter": 6.9})),
        ("tapped", 0.201 * INCH, ("1/4-20", {})),
        ("heat-set", 5.6, ("M4", {"series": "ruthex", "length": 4})),
        ("dowel", 6.35, ("6.35", {})),
        ("plain", 3 / 16 * INCH, ("3/16", {})),
    ],
)
def test_sizes_for_a_bore(kind, bore, best):
    found = core.sizes_for_bore(kind, bore)
    assert found[0] == best
    assert all(core.hole(kind, size, **options).diameter > bore - 0.014 for size, options in found)


def test_a_bore_may_suit_no_size():
    assert core.sizes_for_bore("button-head", 40) == []
    assert core.sizes_for_bore("socket-cap", 6.6, fit="loose")[0] == ("M6", {})


@pytest.mark.parametrize(
    ("source", "kind", "size"),
    [
        (("flat-head", "1/4"), "tapped", "1/4-20"),
        (("tapped", "1/4-28"), "socket-cap", "1/4"),
        (("tapped", "M10x1.25"), "wire-insert", "M10x1.25"),
        (("wire-insert", "#10-32"), "clearance", "#10"),
        (("clearance", "M5"), "dowel", "5"),
        (("clearance", "1"), "dowel", "1 in"),
        (("dowel", "6"), "tapped", "M6"),
        (("dowel", "1/4"), "dowel", "1/4"),
    ],
)
def test_mating_size(source, kind, size):
    assert core.mating_size(core.hole(*source), kind) == size


def test_the_catalogue_illustrates_its_rows_and_lists_the_misprints():
    tables = catalogue()
    for table in tables:
        assert table.title and table.standard and table.source
        for index, row in enumerate(table.rows):
            assert len(row) == len(table.columns)
            if example := table.example(index):
                hole = core.hole(*example, **table.example_options(index))
                bore = dict(zip(table.columns, row, strict=True)).get("bore", "")
                if bore and " " not in bore:
                    assert hole.diameter == approx(float(bore) * (INCH if hole.units == "in" else 1))
    misprints = " ".join(text for table in tables for text in table.misprints)
    assert all(figure in misprints for figure in (".6525", ".117", ".088", ".500"))
