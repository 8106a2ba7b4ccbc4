"""Ordinates, bolt circles, angles and datums, on Hole Drawing's views and on the user's."""

import Part
import pytest
from FreeCAD import Vector
from support.drawings import BOTTOM, Ink, drilled_plate, made, new_page, new_view, texts
from support.hole_drawings import boxed_words, bracket, codes, cut, dimensions, draw, drill, flange, polar, rod, words
from support.legibility import illegible
from support.parts import padded_body, plate, solid

from HoleStandards import api


def located(part, origin=None, **properties):
    page = new_page(part.Document, "A3_Landscape_blank")
    page.KeepUpdated = False
    view = new_view(part, page, **properties)
    api.make_callouts(view, text_height=3.5)
    api.locate_holes(view, origin)
    part.Document.recompute()
    return view, page


def test_each_value_stands_on_a_line_through_its_holes(doc):
    view, page = located(drilled_plate(doc, [(12.5, 10, 5), (12.5, 45, 5), (80, 45, 8)]))
    (across,), (up,) = dimensions(doc, axis="X"), dimensions(doc, axis="Y")
    assert words(across) == ["0", "100", "12.5", "80"] and words(up) == ["0", "10", "45", "60"]
    # The view is centred on the plate, at 170, 170.
    assert sorted(points[0][0] for points, _ in Ink(across).lines) == pytest.approx([120, 132.5, 200, 220], abs=0.02)
    assert sorted(points[0][1] for points, _ in Ink(up).lines) == pytest.approx([140, 150, 185, 200], abs=0.02)
    assert codes(page) == [] and illegible(page) == []
    assert api.locate_holes(view) == [across, up]


def test_the_origin_is_on_faces_even_if_the_models_is_in_mid_air(doc):
    located(cut(doc, Part.makeBox(100, 60, 10, Vector(-49.994, -6.329, 0)), rod(5, 10, (-39.994, 3.671, 0))))
    assert words(*dimensions(doc)) == ["0", "0", "10", "10", "100", "60"]


def test_a_round_end_is_not_touched_off_if_the_other_is_flat(doc):
    lug = Part.makeBox(60, 40, 10).fuse(rod(40, 10, (0, 20, 0))).removeSplitter()
    located(cut(doc, lug, rod(6, 10, (15, 20, 0))))
    assert words(*dimensions(doc, axis="X")) == ["0", "45", "80"]


@pytest.mark.sweep
def test_one_origin_holds_for_every_view_and_goes_along_with_the_part(doc):
    part = bracket(doc)
    (page,) = draw(part, origin=(10, 12, 30))
    assert {"60", "30", "13", "21"} <= set(words(*dimensions(doc))) and "17" not in words(*dimensions(doc))
    before = words(*dimensions(doc))
    part.Placement.Base = Vector(5, 6, 7)
    doc.recompute()
    assert words(*dimensions(doc)) == before
    dimensions(doc)[-1].Origin = Vector(85, 6, 7)
    doc.recompute()
    assert {"10", "70", "40", "17", "33"} <= set(words(*dimensions(doc)))
    assert {tuple(each.Origin) for each in dimensions(doc)} == {(85, 6, 7)} and codes(page) == []


@pytest.mark.parametrize("locate", ["ordinate", "table"])
@pytest.mark.sweep
def test_a_picked_origin_stays_on_its_hole_and_its_face_and_is_tied_to_the_outline(doc, locate):
    body = padded_body(doc, 80, 50, 15)
    bore = drill(body, "plain", "12", [(32, 22, 15)])
    drill(body, "plain", "4", [(0, 41, 6)], normal=(-1, 0, 0), depth=9)
    (page,) = draw(body, origin=(32, 22, 15), locate=locate)
    assert {"32", "22", "19", "9"} <= {word.lstrip("-") for word in words(*dimensions(doc), *made(doc, "HoleTable"))}
    doc.Pad.Length = 20
    doc.recompute()
    api.edit_holes(bore, at=[(27, 29, 20)])
    doc.recompute()
    assert {tuple(round(part, 6) for part in each.Origin) for each in dimensions(doc)} == {(27, 29, 20)}
    assert {"27", "29", "12", "14"} <= {word.lstrip("-") for word in words(*dimensions(doc), *made(doc, "HoleTable"))}


def test_crowded_values_jog(doc):
    _, page = located(drilled_plate(doc, [(40 + 1.3 * step**1.2, 8 + 9 * step, 3) for step in range(6)]))
    assert len(words(*dimensions(doc, axis="X"))) == 8 and illegible(page) == []


def test_an_even_row_is_given_by_its_pitch(doc):
    located(drilled_plate(doc, [(11 + 6.35 * step, 20, 3) for step in range(12)]))
    assert words(*dimensions(doc, axis="X")) == ["0", "100", "11", "11X 6.35", "80.85"]


@pytest.mark.parametrize("rotation", [90, 30])
def test_a_rotated_view_is_measured_along_the_part(doc, rotation):
    _, page = located(drilled_plate(doc, [(12.5, 10, 5)]), Rotation=rotation)
    assert words(*dimensions(doc)) == ["0", "0", "10", "100", "12.5", "60"] and illegible(page) == []


@pytest.mark.sweep
def test_a_flange_has_its_bolt_circle_and_its_set_screw(doc):
    (page,) = draw(flange(doc, rod(5, 23, polar(23, 50, 21), polar(-1, 50))))
    assert words(*dimensions(doc, "BoltCircle")) == ["15°", "6X 60°", "⌀78 BC"]
    assert words(*dimensions(doc, "Angles")) in (["50°"], ["40°"])
    assert set(words(*dimensions(doc, "Ordinates"))) == {"0", "21", "30", "⌀100"}
    assert codes(page) == [] and illegible(page) == []


@pytest.mark.sweep
def test_many_bolt_circles_get_a_sheet_on_which_they_can_be_read(doc):
    rings = ((9, 90, 12, 15), (6, 72, 8, 22.5), (5, 55, 7, 3), (4, 40, 3, 0), (3, 25, 4, 45))
    holes = [
        rod(size, 10, polar(radius, first + 360 * n / count))
        for size, radius, count, first in rings
        for n in range(count)
    ]
    (page,) = draw(cut(doc, rod(200, 10, (0, 0, 0)), *holes))
    assert len(dimensions(doc, "BoltCircle")) == 5 and codes(page) == [] and illegible(page) == []


def test_uneven_holes_on_a_circle_have_each_its_angle(doc):
    located(cut(doc, rod(100, 10, (0, 0, 0)), *(rod(6, 10, polar(35, angle)) for angle in (20, 100, 215))))
    assert words(*dimensions(doc, "BoltCircle")) == ["0°", "100°", "20°", "215°", "⌀70 BC"]


def test_four_holes_are_a_circle_on_a_disc_but_corners_on_a_plate(doc):
    holes = [rod(6, 10, polar(30, 45 + 90 * step, 0, (50, 50))) for step in range(4)]
    located(cut(doc, Part.makeBox(100, 100, 10), rod(30, 10, (50, 50, 0)), *holes))
    assert dimensions(doc, "BoltCircle") == []
    located(cut(doc, rod(100, 10, (50, 50, 0)), *holes))
    assert words(*dimensions(doc, "BoltCircle")) == ["45°", "4X 90°", "⌀60 BC"]


def test_a_bolt_circle_on_a_plate_has_ordinates_to_its_centre_or_else_to_its_holes(doc):
    _, page = located(
        cut(doc, Part.makeBox(100, 60, 10), *(rod(4, 10, polar(20, 72 * n, 0, (62, 31))) for n in range(5)))
    )
    assert words(*dimensions(doc)) == ["0", "0", "100", "31", "5X 72°", "60", "62", "⌀40 BC"]
    doc.removeObject(dimensions(doc, "BoltCircle")[0].Name)
    doc.recompute()
    assert {"82", "68.18", "45.82"} <= set(words(*dimensions(doc, axis="X"))) and codes(page) == []


@pytest.mark.sweep
def test_radial_holes_at_several_heights_say_which_is_where(doc):
    ring = [rod(4, 6, polar(16, angle, 60), polar(-1, angle)) for angle in (0, 120, 240)]
    (page,) = draw(cut(doc, rod(30, 120, (0, 0, 0)), *ring, rod(6, 8, polar(16, 90, 20), polar(-1, 90))))
    angles = words(*dimensions(doc, "Angles"))
    assert (
        sum(angle.endswith("AT 60") for angle in angles) == 3 and sum(angle.endswith("AT 20") for angle in angles) == 1
    )
    assert codes(page) == [] and illegible(page) == []


def test_groups_that_look_alike_are_marked(doc):
    deep, shallow = (
        [rod(6, depth, (x, y, 20 - depth)) for x in xs] for depth, y, xs in ((15, 15, (20, 50, 80)), (8, 45, (20, 80)))
    )
    (page,) = draw(cut(doc, Part.makeBox(100, 60, 20), *deep, *shallow))
    assert texts(made(doc, "Callout")) == ["2X ⌀6 ↧ 8 FLAT BOTTOM\nMARKED W", "3X ⌀6 ↧ 15 FLAT BOTTOM"]
    assert words(*made(doc, "Callout")).count("W") == 2 and illegible(page) == []


def test_under_a_frame_locations_are_basic_and_the_datums_have_symbols(doc):
    part = drill(plate(doc), "map1753-chamfer", "M6", [(15, 15, 10), (85, 15, 10)])
    (page,) = draw(drill(part, "plain", "8", [(50, 40, 10)]))
    assert boxed_words(*dimensions(doc, "Ordinates")) == ["15", "15", "85"]
    assert {(each.Letter, each.Axis) for each in dimensions(doc, "Datum")} == {("A", "Z"), ("B", "Y"), ("C", "X")}
    assert any(text.endswith("|A|B|C") for text in texts(made(doc, "Callout")))
    assert codes(page) == [] and illegible(page) == []
    doc.removeObject(dimensions(doc, "Datum")[0].Name)
    assert codes(page) == ["no-datum"]


def test_the_users_datums_keep_their_letters_and_a_table_boxes_its_figures(doc):
    (page,) = draw(drill(plate(doc), "map1753-chamfer", "M6", [(15, 25, 10)], datums=("K", "D")), locate="table")
    assert {(each.Letter, each.Axis) for each in dimensions(doc, "Datum")} == {("K", "Z"), ("D", "Y")}
    assert {"15", "25"} <= {
        word for word in boxed_words(*made(doc, "HoleTable")) if boxed_words(*made(doc, "HoleTable")).count(word) == 2
    }
    assert codes(page) == []


def test_a_flange_has_its_face_and_its_axis_as_datums(doc):
    disc = solid(doc, rod(100, 10, (0, 0, 0)))
    (page,) = draw(drill(disc, "map1753-chamfer", "M8", api.BoltCircle((0, 0, 10), 76, 6, 10)))
    assert boxed_words(*dimensions(doc, "BoltCircle")) == ["10°", "6X 60°", "⌀76 BC"]
    assert made(doc, "Callout")[0].Text.endswith("|A|B") and words(*dimensions(doc, "Datum")) == ["A", "B"]
    assert codes(page) == [] and illegible(page) == []


def test_dragged_figures_stay_put_and_change_sides(doc):
    part = drill(plate(doc), "plain", "6", [(20, 20, 10)])
    view, _ = located(part)
    (across,) = dimensions(doc, axis="X")
    across.Y = 230
    part.Size = "8"
    doc.recompute()
    assert not across.AutoPlace and all(215 < y < 240 for _, (_, y), _ in Ink(across).lettering)
    view.Y = view.Y.Value - 30
    assert all(185 < y < 210 for _, (_, y), _ in Ink(across).lettering)


def test_a_view_that_is_square_to_nothing_is_refused(doc):
    view = new_view(bracket(doc), direction=(1, -1, 1), XDirection=(1, 1, 0))
    count = len(doc.Objects)
    with pytest.raises(api.HoleError, match="not square"):
        api.locate_holes(view)
    assert len(doc.Objects) == count


def tags_of(table):
    return [word for word in words(table) if word[0] in "ABCD" and word[1:].isdigit()]


def test_tags_are_unique_and_a_through_hole_is_listed_once(doc):
    part = cut(doc, Part.makeBox(60, 30, 10), rod(8, 10, (10, 15, 0)), rod(3, 5, (30, 15, 5)), rod(4, 5, (50, 15, 0)))
    page = new_page(doc, "A3_Landscape_blank")
    top, bottom = new_view(part, page, at=(100, 200)), new_view(part, page, BOTTOM, at=(100, 100))
    top.Label, bottom.Caption = "Plan", "Underside"
    first, second = api.make_hole_table(top), api.make_hole_table(bottom)
    assert (tags_of(first), tags_of(second)) == (["A1", "B1"], ["C1"])
    assert "HOLES IN Plan" in words(first) and "HOLES IN Underside" in words(second)
    assert words(*made(doc, "ViewLabel")) == ["Plan"] and codes(page) == []
    assert tags_of(api.make_hole_table(top, units="in")) == ["A1", "B1"]


@pytest.mark.sweep
@pytest.mark.parametrize("hub", [64, 70])
def test_the_arcs_of_angles_keep_off_a_round_edge(doc, hub):
    blank = rod(120, 14, (0, 0, 0)).fuse(rod(hub, 26, (0, 0, 0))).removeSplitter()
    inner = [rod(5, 26, polar(25, 45 + 90 * step)) for step in range(4)]
    outer = [rod(9, 14, polar(48, 60 * step)) for step in range(6)]
    (page,) = draw(cut(doc, blank, rod(30, 26, (0, 0, 0)), *inner, *outer))
    radii = [radius for circle in dimensions(doc, "BoltCircle") for radius, _ in Ink(circle).arcs]
    assert len({round(radius, 1) for radius in radii} - {25, 48}) >= 2
    assert min(abs(radius - hub / 2 * page.Scale) for radius in radii) > 1.9
