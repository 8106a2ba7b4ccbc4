import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support.examples import examples

from HoleStandards import core
from HoleStandards.core.profile import wall_segments
from HoleStandards.core.rules.options import OPTIONS
from HoleStandards.core.text.callout_text import shop_note_lines

NUMERIC = [name for name, option in OPTIONS.items() if option.type in ("length", "angle", "number")]


def stack(seats):
    return [(seat.kind, round(seat.diameter, 6), round(seat.depth, 6)) for seat in seats]


def refusal(kind, size, **options):
    with pytest.raises(core.HoleError) as caught:
        core.hole(kind, size, **options)
    return caught.value


@pytest.mark.parametrize(
    ("kind", "options", "near"),
    [
        ("flat-head", {"recess": 1}, [("counterbore", 12.6, 1), ("countersink", 12.6, 4.05)]),
        ("flat-head", {"spotface_diameter": 16}, [("spotface", 16, 0.5), ("countersink", 12.6, 3.55)]),
        ("flat-head", {"seat_depth": 4}, [("countersink", 14.5, 4)]),
        ("flat-head", {"seat_angle": 60}, [("countersink", 12.6, round(3.05 * math.sqrt(3), 6))]),
        ("flat-head", {"diameter": 7}, [("countersink", 12.6, 2.8)]),
        ("socket-cap", {"recess": 2}, [("counterbore", 11, 8.4)]),
        ("socket-cap", {"seat_diameter": 12, "seat_depth": 7}, [("counterbore", 12, 7)]),
        (
            "socket-cap",
            {"entry_chamfer": 0.5, "spotface_diameter": 20, "spotface_depth": 1},
            [("spotface", 20, 1), ("chamfer", 12, 1.5), ("counterbore", 11, 7.4)],
        ),
        ("tapped", {"entry_chamfer": 0.6}, [("chamfer", 6.2, 0.6)]),
        ("clearance", {"nut_pocket": "near"}, [("nut-pocket", 10, 5.2)]),
    ],
)
def test_near_seats_stack_from_the_face(kind, options, near):
    assert stack(core.hole(kind, "M6", **options).near_seats) == near


def test_a_lowered_cone_carries_its_other_depths_along():
    assert core.hole("flat-head", "M6", recess=1).near.plunge == 7.3
    assert core.hole("map1753-chamfer", "M6", spotface_diameter=12, spotface_depth=1).near_seats[1].min_depth == 1.5


@pytest.mark.parametrize(
    ("kind", "options", "far"),
    [
        ("clearance", {"far_seat": "chamfer"}, ("chamfer", 7.6, 0.5)),
        ("clearance", {"far_seat": "countersink"}, ("countersink", 12.6, 3)),
        ("socket-flat-head", {"far_seat": "countersink"}, ("countersink", 13.44, 3.47)),
        ("tapped", {"far_seat": "counterbore"}, ("counterbore", 11, 6.4)),
        ("tapped", {"far_seat": "counterbore", "far_diameter": 8, "far_depth": 2}, ("counterbore", 8, 2)),
        ("socket-cap", {"nut_pocket": "far", "nut_width": 10.2}, ("nut-pocket", 10.2, 5.2)),
    ],
)
def test_far_seats(kind, options, far):
    assert stack(core.hole(kind, "M6", **options).far_seats) == [far]


def test_s4_an_override_keeps_the_standard_and_shows():
    hole = core.hole("socket-cap", "M3", diameter=3.5)
    assert core.callout(hole) == "⌀3.5 THRU\n⌴ ⌀6.5 ↧ 3.4"
    assert (hole.size, hole.overrides) == ("M3", ("diameter",))
    assert dict(core.facts(hole))["Bore"] == "3.5 mm (overridden)"


def test_s7_compensation_is_cut_but_not_called_out():
    hole = core.hole("plain", 3.3, compensation=0.2)
    assert 2 * wall_segments(hole, 10)[0].start[0] == approx(3.5)
    assert core.callout(hole) == "⌀3.3 THRU"


def test_c4_a_countersink_deeper_than_its_hole():
    error = refusal("flat-head", "M3", diameter=3, seat_diameter=10, depth=2)
    assert error.field == "depth" and "3.5 mm" in str(error)


@pytest.mark.parametrize(
    ("size", "options", "depths"),
    [
        ("M6", {"thread_depth": 12}, (17.1, 12)),
        ("M6", {"depth": 17.1}, (17.1, 12)),
        ("M6", {"depth": 14, "thread_depth": 12}, (14, 12)),
        ("M6", {"thread_depth": 12, "end": "through"}, (None, 12)),
        ("M6", {"end": "next"}, (None, None)),
        ("1/4-20", {"thread_depth": 10}, (17.3, 10)),
        ("M100x8", {"thread_depth": 100}, (132, 100)),
    ],
)
def test_depth_and_thread_depth(size, options, depths):
    hole = core.hole("tapped", size, **options)
    assert (hole.depth, hole.thread.depth) == depths


def test_shop_notes_stay_out_of_the_callout():
    hole = core.hole("flat-head", "M6", match_drill=True, spot_drill=True, machine_countersink=True)
    assert core.callout(hole) == core.callout(core.hole("flat-head", "M6"))
    assert [line.split()[0] for line in shop_note_lines(hole)] == ["MATCH", "SPOT", "COUNTERSINK"]


@pytest.mark.parametrize(
    ("kind", "size", "options", "field", "says"),
    [
        ("rivet", "M6", {}, "kind", "flat-head"),
        ("flat-head", "M7", {}, "size", "M8"),
        ("flat-head", "10", {}, "size", "#10"),
        ("flat-head", "#12", {"fit": "loose"}, "fit", "chart"),
        ("socket-cap", "M6", {"fit": "chart"}, "fit", "normal"),
        ("socket-cap", "M6", {"table": "Works"}, "table", "Works"),
        ("socket-cap", "M6", {"dept": 5}, "dept", "depth"),
        ("socket-cap", "M6", {"seat_diameter": 6}, "seat_diameter", "6.6 mm"),
        ("socket-cap", "M6", {"diameter": 11}, "diameter", "11 mm"),
        ("socket-cap", "M6", {"depth": 6.4}, "depth", "6.4 mm"),
        ("socket-cap", "M6", {"entry_chamfer": 7}, "entry_chamfer", "6.4 mm"),
        ("socket-cap", "M6", {"spotface_diameter": 10}, "spotface_diameter", "11 mm"),
        ("socket-cap", "M6", {"nut_pocket": "near"}, "nut_pocket", "other end"),
        ("flat-head", "M6", {"seat_diameter": 13, "seat_depth": 3}, "seat_depth", "only one"),
        ("tapped", "M6", {"diameter": 6}, "diameter", "6 mm"),
        ("tapped", "M6", {"depth": 10, "thread_depth": 12}, "thread_depth", "17.1 mm"),
        ("tapped", "M6", {"depth": 5}, "depth", "5.1 mm"),
        ("tapped", "M6", {"thread_depth": 1, "entry_chamfer": 2}, "thread_depth", "2 mm"),
        ("tapped", "M6", {"thread_class": "2B"}, "thread_class", "6H"),
        ("tapped", "M6", {"thread_class": "6g"}, "thread_class", "internal"),
        ("tapped", "M6-5H", {"thread_class": "7H"}, "thread_class", "once"),
        ("tapped", "M6", {"percent": 0.75}, "percent", "100"),
        ("clearance", "M6", {"end": "blind"}, "depth", "depth"),
        ("clearance", "M6", {"end": "through", "depth": 5}, "depth", "blind"),
        ("clearance", "M6", {"flat_bottom": True}, "flat_bottom", "blind"),
        ("clearance", "M6", {"depth": 9, "far_seat": "chamfer"}, "far_seat", "through"),
        ("clearance", "M6", {"far_diameter": 9}, "far_diameter", "far_seat"),
        ("clearance", "M6", {"far_seat": "chamfer", "far_depth": 1}, "far_depth", "chamfer"),
        ("clearance", "M6", {"diameter": 6, "fixed": True}, "position_tolerance", "clearance"),
        ("clearance", "M6", {"datums": ("A", "B", "C", "D")}, "datums", "three"),
        ("clearance", "M6", {"datums": ("A", "A")}, "datums", "different"),
        ("clearance", "M6", {"fixed": "yes"}, "fixed", "True"),
        ("clearance", "M7", {"nut_pocket": "far"}, "nut_width", "M7"),
        ("heat-set", "M3", {"depth": 5}, "depth", "5.7 mm"),
        ("heat-set", "M3", {"length": 5}, "length", "5.7"),
        ("heat-set", "M3", {"length": 4}, "series", "Voron"),
        ("dowel", 6, {"fit_class": "m6"}, "fit_class", "hole class"),
        ("dowel", 6, {"fit": "close"}, "fit", "H7"),
        ("dowel", 600, {}, "fit_class", "500 mm"),
    ],
)
def test_a_refusal_names_its_field_and_what_would_do(kind, size, options, field, says):
    error = refusal(kind, size, **options)
    assert error.field == field and says in str(error)


@pytest.mark.parametrize("kind", core.kinds())
def test_an_option_that_does_not_apply_is_refused_unless_unset(kind):
    size = core.sizes(kind)[3]
    foreign = OPTIONS.keys() - core.options(kind).keys()
    for name in foreign:
        option = OPTIONS[name]
        value = 50 if name in NUMERIC else True if option.type == "flag" else (*option.choices, "A")[0]
        assert refusal(kind, size, **{name: value}).field == name
    assert core.hole(kind, size, **dict.fromkeys(foreign)) == core.hole(kind, size)


@pytest.mark.parametrize("name", NUMERIC)
def test_a_number_must_be_a_sensible_one(name):
    kind = next(kind for kind in core.kinds() if name in core.options(kind))
    is_turn = name in ("slot_angle", "nut_angle")
    may_be_zero = "recess", "entry_chamfer", "compensation", "nut_play", "bridging", "taper", "thread_clearance"
    zero = () if is_turn or name in may_be_zero else (0,)
    small = () if is_turn else (-1, 1e-12)
    for value in (*zero, *small, math.nan, math.inf, 1e9, 10**5000, True, False, "5", [5], 5j):
        error = refusal(kind, "M6" if "M6" in core.sizes(kind) else core.sizes(kind)[3], **{name: value})
        assert error.field == name and "must be a number" in str(error)


def values_of(option):
    if option.name in NUMERIC:
        return st.floats(0.001, 30) | st.floats(30, 180)
    return st.just(True) if option.type == "flag" else st.sampled_from(option.choices or ("A",))


@st.composite
def requests(draw):
    kind = draw(st.sampled_from(core.kinds()))
    size = draw(st.sampled_from(core.sizes(kind)))
    offered = core.options(kind, size)
    names = draw(st.lists(st.sampled_from(list(offered)), max_size=4, unique=True))
    return kind, size, {name: draw(values_of(offered[name])) for name in names}


@examples(500)
@given(requests())
def test_whatever_is_accepted_can_be_cut_called_out_and_stored(request):
    kind, size, options = request
    try:
        hole, kept = core.keep(kind, size, options)
    except core.HoleError as error:
        assert error.field in (*OPTIONS, "size")
        return
    wall = wall_segments(hole, 1e6)
    assert all(math.dist(first.end, second.start) < 1e-6 for first, second in pairwise(wall))
    assert all(segment.end[1] >= segment.start[1] and segment.start != segment.end for segment in wall)
    assert all(segment.end[0] <= segment.start[0] for segment in wall if not segment.role.startswith("far"))
    assert not any(segment.role.endswith(("sink-floor", "chamfer-floor")) for segment in wall)
    for style, units in (("ASME", "in"), ("ISO", "mm")):
        assert core.callout(hole, 1, style, units).startswith(("⌀", "SLOT ", "TAPER ⌀", "PORT "))
    assert core.facts(hole)
    assert core.keep(kind, size, options, kept) == (hole, kept)


ANYTHING = st.none() | st.booleans() | st.floats() | st.integers() | st.text() | st.binary() | st.lists(st.text())


@examples(300)
@given(st.sampled_from(core.kinds()), st.dictionaries(st.sampled_from([*OPTIONS, "end"]), ANYTHING, max_size=2))
def test_any_option_gives_a_hole_or_a_hole_error(kind, options):
    try:
        assert core.hole(kind, core.sizes(kind)[3], **options).diameter > 0
    except core.HoleError as error:
        assert error.field
