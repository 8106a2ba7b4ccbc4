"""Number formats, SVG and hatching for the DXF, without FreeCAD."""

import math

import pytest

from HoleStandards.paper.clipping import hatching
from HoleStandards.paper.dimension_text import formatted
from HoleStandards.paper.free_space import FreeSpace, free_areas
from HoleStandards.paper.primitives import Box, Label, Stroke, bounds
from HoleStandards.paper.template import printed_marks


@pytest.mark.parametrize(
    "spec, value, options, text",
    [
        ("%.2w", 100, {}, "100"),
        ("%.0w", 100, {}, "100"),
        ("⌀%.2f TYP", 6.5, {"unit": " mm", "point": ","}, "⌀6,50 mm TYP"),
        ("%+.2w", -0.004, {"within": 0.1}, "-0.004"),
        ("%.1f", 3.25, {}, "3.2"),
        ("%.1f", -3.25, {"ties_up": True}, "-3.3"),
        ("100% %s %n", 1, {}, "100% %s %n"),
    ],
)
def test_a_number_format_gives_the_figure_and_leaves_other_text_alone(spec, value, options, text):
    assert formatted(spec, value, **options) == text


def marks_of(body):
    return printed_marks(f'<svg viewBox="0 0 100 50">{body}</svg>'.encode(), 100, 50, {})


@pytest.mark.parametrize(
    "body, box",
    [
        ('<path d="m10 10h20v5z"/>', (10, 35, 30, 40)),
        ('<path d="M10 20A10 10 0 0 1 30 20"/>', (10, 30, 30, 40)),
        ('<path d="M10 20A10 10 0 0 0 30 20"/>', (10, 20, 30, 30)),
        ('<path d="M0 0Q10 20 20 0"/>', (0, 40, 20, 50)),
        ('<g transform="translate(50 20) scale(2)"><circle r="5"/></g>', (40, 20, 60, 40)),
        ('<line x2="10" transform="rotate(90)"/><rect width="99" height="9" display="none"/>', (0, 40, 0, 50)),
    ],
)
def test_svg_shapes_land_on_the_sheet_with_y_up(body, box):
    marks, is_whole = marks_of(body)
    assert is_whole and bounds(marks) == pytest.approx(box, abs=1e-9)


def test_white_words_on_a_dark_fill_are_kept():
    marks, _ = marks_of('<rect width="50" height="20"/><text x="2" y="9" fill="#fff">QTY</text>')
    assert [mark.text for mark in marks if isinstance(mark, Label)] == ["QTY"]


@pytest.mark.parametrize("body", ["<g>", '<use href="other.svg#a"/>', '<g transform="matrix(1)"/>'])
def test_an_svg_that_cannot_be_read_whole_says_so(body):
    assert not marks_of(body)[1]


def test_hatching_covers_a_face_but_not_its_hole():
    lines = hatching([(*box.corners, box.corners[0]) for box in (Box(0, 0, 40, 30), Box(10, 10, 20, 20))], 0.5)
    assert 0.5 * sum(math.dist(*line.points) for line in lines) == pytest.approx(40 * 30 - 10 * 10, rel=0.005)


def test_a_dimension_line_divides_the_room_for_a_table():
    room = FreeSpace(Box(0, 0, 200, 100))
    room.add_marks([Stroke(((80, 0), (80, 100)))])
    left, right = free_areas(room)
    assert left.right < 80 < right.left
