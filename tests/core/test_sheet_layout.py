"""Artwork and layout, without FreeCAD."""

import itertools
import math
import random
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from HoleStandards import core
from HoleStandards.core.text.callout_text import callout_lines
from HoleStandards.core.text.callout_tokens import CalloutFormat, Text
from HoleStandards.paper import callout_layout, table_rows, thread_lines
from HoleStandards.paper.clipping import clipped
from HoleStandards.paper.dxf import dxf_text
from HoleStandards.paper.free_space import FreeSpace
from HoleStandards.paper.leader import RimOnPaper, leader_points
from HoleStandards.paper.lettering import set_lines
from HoleStandards.paper.primitives import Box, Label, Stroke
from HoleStandards.paper.snapping import steady_centre
from HoleStandards.paper.svg import symbol_svg
from HoleStandards.paper.table_layout import TableArt
from HoleStandards.paper.tags import ObstacleGrid, place_tags
from HoleStandards.paper.template import free_area

FRAME, TITLE_BLOCK, VIEW = Box(10, 10, 410, 287), Box(230, 10, 410, 60), Box(120, 110, 280, 210)


def circle(x, y, radius):
    return RimOnPaper((x, y), (radius, 0), (0, radius))


def apart(first, second):
    return first[2] <= second[0] or second[2] <= first[0] or first[3] <= second[1] or second[3] <= first[1]


def along(start, end, steps=200):
    return [tuple(a + (b - a) * step / steps for a, b in zip(start, end, strict=True)) for step in range(steps + 1)]


def cross(first, second):
    def turn(a, b, c):
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    return all(turn(*one, other[0]) * turn(*one, other[1]) < 0 for one, other in ((first, second), (second, first)))


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.sample(every=4)
def test_callouts_land_on_the_sheet_off_everything_with_radial_leaders_that_do_not_cross(seed):
    dice = random.Random(seed)
    spots = dice.sample([circle(x, y, 3) for x in range(130, 280, 14) for y in range(120, 210, 16)], 30)
    requests = [
        callout_layout.CalloutToPlace(
            set_lines([[Text("X" * dice.randint(8, 20))]] * dice.randint(1, 3), 3.5), spots[index::12]
        )
        for index in range(12)
    ]
    places = callout_layout.arrange(requests, FreeSpace(FRAME, [TITLE_BLOCK]), VIEW, spots)
    boxes, leaders = [], []
    for request, place in zip(requests, places, strict=True):
        rim, block = request.rims[place.rim], request.block
        tip, elbow, _ = leader_points(rim, block, place.centre)
        assert math.dist(tip, rim.centre) == pytest.approx(3)
        assert math.dist(elbow, rim.centre) == pytest.approx(math.dist(elbow, tip) + 3)
        boxes.append(Box.around(place.centre, block.width, block.height))
        leaders.append((tip, elbow))
    assert all(10 < box.left < box.right < 410 and 10 < box.bottom < box.top < 287 for box in boxes)
    assert all(apart(*pair) for pair in itertools.combinations([*boxes, TITLE_BLOCK, VIEW], 2))
    assert not any(cross(*pair) for pair in itertools.combinations(leaders, 2))
    assert all(apart(box, point * 2) for leader in leaders for point in along(*leader) for box in boxes)


def test_a_sheet_with_no_room_still_gets_its_callout_but_says_so():
    request = callout_layout.CalloutToPlace(set_lines([[Text("⌀5 THRU")]], 5), [circle(200, 150, 2)])
    (place,) = callout_layout.arrange([request], FreeSpace(FRAME), FRAME, request.rims)
    assert not place.clean
    assert FRAME.holds(place.centre)


def test_a_leader_meets_a_slanted_hole_on_its_ellipse():
    (x, y), _, _ = leader_points(RimOnPaper((0, 0), (6, 0), (0, 2)), set_lines([[Text("A")]], 5), (40, 30))
    assert (x / 6) ** 2 + (y / 2) ** 2 == pytest.approx(1)


@pytest.mark.parametrize("kind", core.kinds())
@pytest.mark.parametrize("fmt", [CalloutFormat(), CalloutFormat("ISO", dual=True, fit_limits=True)])
def test_lettering_stays_in_its_block_and_never_overprints(kind, fmt):
    hole = core.hole(kind, core.sizes(kind)[4])
    block = set_lines(callout_lines(hole, 4, fmt), 3.5, ["a note that is long enough to be wrapped on a second line"])
    inside = Box.around((0, 0), block.width, block.height).grown(0.6)
    assert all(inside.encloses(mark.bounds()) for mark in block.marks)
    labels = [mark.bounds().grown(-0.05) for mark in block.marks if isinstance(mark, Label)]
    assert all(apart(*pair) for pair in itertools.combinations(labels, 2))


@given(st.text(st.characters(blacklist_categories=()), max_size=20))
def test_any_text_gives_well_formed_svg_and_dxf(text):
    label = Label(text, (0, 0), 3.5)
    (shown,) = ElementTree.fromstring(symbol_svg([label], (0, 0), (10, 10))).iterfind(".//{*}text")
    assert shown.text == text or not text.isprintable() or not text
    lines = dxf_text({"NOTES": [label]}, FRAME).encode("ascii").split(b"\n")
    assert all(code.isdigit() for code in lines[:-1:2])


@pytest.mark.parametrize("width", [1, 7, 53, 411])
def test_a_symbol_is_the_same_size_by_its_pixels_as_by_its_view_box(width):
    root = ElementTree.fromstring(symbol_svg([], (0, 0), (width, 5)))
    pixels = float(root.get("width").removesuffix("mm")) * 90 / 25.4
    assert int(pixels) == round(pixels) == pytest.approx(3.78 * float(root.get("viewBox").split()[2]))


def test_tag_letters_skip_those_that_mislead():
    letters = [table_rows.letter(index) for index in range(500)]
    assert "".join(letters[:22]) == "ABCDEFGHJKLMNPRTUVWYAAAB"
    assert len(set(letters)) == 500
    assert not set("".join(letters)) & set("IOQSXZ")


def test_crowded_tags_keep_off_the_holes_and_each_other():
    rims = [circle(x, y, 1.5) for x in range(0, 60, 10) for y in range(0, 35, 7)]
    crowd = ObstacleGrid()
    for rim in rims:
        crowd.add_rim(rim)
    marks = place_tags([(f"A{number}", rim) for number, rim in enumerate(rims, 1)], 2.5, crowd, ObstacleGrid())
    boxes = [mark.bounds() for mark in marks if isinstance(mark, Label)]
    assert len(boxes) == len(rims)
    assert all(apart(*pair) for pair in itertools.combinations(boxes, 2))
    assert all(apart(box, Box.around(rim.centre, 2, 2)) for box in boxes for rim in rims)


@settings(max_examples=25)
@given(st.lists(st.integers(1, 30), min_size=1, max_size=5), st.floats(30, 300))
def test_a_split_table_shows_every_row_once_within_its_height(counts, max_height):
    holes = [core.hole("flat-head", size) for size in ("M3", "M4", "M5", "M6", "M8")]
    entries = [
        table_rows.Entry(hole, (step, 0)) for hole, count in zip(holes, counts, strict=False) for step in range(count)
    ]
    block = TableArt(table_rows.tabulate(entries), CalloutFormat(units="mm"), [], 2.5).draw(0, len(entries), max_height)
    tags = [mark.text for mark in block.marks if isinstance(mark, Label) and mark.text[1:].isdigit()]
    expected = [f"{letter}{step + 1}" for letter, count in zip("ABCDE", counts, strict=False) for step in range(count)]
    assert [tag for tag in tags if tag[0].isalpha()] == expected
    assert block.height <= max_height + 1e-6


def test_thread_lines_start_below_a_chamfer_and_narrow_with_a_taper():
    chamfered = core.hole("tapped", "M6", entry_chamfer=1)
    lines = thread_lines.thread_section(chamfered, 10, (0, 0), (1, 0))
    # The chamfer is ⌀7 at 90°, so it reaches ⌀6 half a millimetre down.
    assert sorted(line.points for line in lines) == [
        (pytest.approx((0.5, side)), pytest.approx((10, side))) for side in (-3, 3)
    ]
    (start, end) = thread_lines.thread_section(core.hole("pipe", "1/4-18 NPT"), 8, (0, 0), (1, 0))[0].points
    assert (start[1] - end[1]) / (end[0] - start[0]) == pytest.approx(1 / 32)


def test_lines_are_cut_at_a_details_circle():
    kept = clipped([Stroke(((-9, 3), (9, 3))), Stroke(((6, 0), (9, 0)))], 5)
    assert [mark.points for mark in kept] == [(pytest.approx((-4, 3)), pytest.approx((4, 3)))]


def test_a_template_gives_its_border_and_title_block():
    svg = b"""<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm" viewBox="0 0 2970 2100">
      <rect x="50" y="50" width="2870" height="2000"/><rect x="200" y="100" width="2670" height="1900"/>
      <g transform="translate(1070 1600) scale(10)"><path d="m0 40v-40h180M0,20 180,20"/></g></svg>"""
    frame, (block,) = free_area(svg, 297, 210)
    assert frame == pytest.approx((20, 10, 287, 200))
    assert block == pytest.approx((107, 10, 287, 50))


@given(st.text('<>svg/ pathd="MLz01.,-', max_size=30))
def test_an_unreadable_template_counts_as_blank(text):
    assert free_area(text.encode(), 297, 210) == (Box(10, 10, 287, 200), [])


@pytest.mark.parametrize("x, expected", [(150, 150), (101, 100), (108, 110)])
def test_a_box_is_centred_in_line_with_a_view_or_out_of_its_reach(x, expected):
    view = Box.around((100, 100), 200, 100)
    assert steady_centre(Box.around((x, 200), 40, 10), [view]) == pytest.approx((expected, 200))
