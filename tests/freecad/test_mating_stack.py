"""Mating holes for a pattern's copies, and through a stack of parts."""

import math

import FreeCAD
import pytest
from FreeCAD import Vector
from support.hole_drawings import drill
from support.native import origin_feature, pattern
from support.parts import VERSION, openings, padded_body, plate

from HoleStandards import api
from HoleStandards.features.operations.mate import parts_between, plan_stack, wall_too_thin
from HoleStandards.features.picking.cut_preview import preview_in_world


def layer(doc, label, z, height, make=padded_body):
    part = make(doc, height=height)
    part.Label, part.Placement.Base = label, Vector(0, 0, z)
    doc.recompute()
    return part


@pytest.fixture
def joint(doc):
    """A lid with one counterbore, on a base."""
    lid, base = layer(doc, "Lid", 20, 10), layer(doc, "Base", 0, 20)
    return lid, drill(lid, "socket-cap", "M5", [(10, 10, 30)]), base


def row(lid, screws, length=60, count=3):
    way = origin_feature(lid, "X_Axis")
    return pattern(lid, "LinearPattern", [screws], Direction=way, Length=length, Occurrences=count)


def tapped_at(part):
    return openings(part, 2.1, 20)


def is_settled(doc):
    return all(each.isValid() and not each.MustExecute for each in doc.Objects)


def test_mating_holes_follow_the_copies_of_a_pattern(doc, joint):
    lid, screws, base = joint
    copies = row(lid, screws)
    threads = api.make_mating_holes(screws, base, "tapped", thread_depth=8)
    doc.recompute()
    assert tapped_at(base) == [(10, 10), (40, 10), (70, 10)]
    copies.Occurrences = 4
    doc.recompute()
    assert tapped_at(base) == [(10, 10), (30, 10), (50, 10), (70, 10)]
    assert threads.HoleIdentities == [1, 2, 3, 4] and is_settled(doc)


@pytest.mark.sweep
def test_a_pattern_that_comes_later_is_driven_and_goes(doc, joint):
    lid, screws, base = joint
    api.make_mating_holes(screws, base, "tapped", thread_depth=8)
    doc.recompute()
    copies = row(lid, screws)
    assert len(tapped_at(base)) == 3
    sheet = doc.addObject("Spreadsheet::Sheet", "Sizes")
    sheet.set("A1", "60")
    copies.setExpression("Length", "Sizes.A1")
    doc.recompute()
    sheet.set("A1", "40")
    doc.recompute()
    assert tapped_at(base) == [(10, 10), (30, 10), (50, 10)] and is_settled(doc)
    lid.removeObject(copies)
    doc.removeObject(copies.Name)
    doc.recompute()
    assert tapped_at(base) == [(10, 10)] and is_settled(doc)


@pytest.mark.sweep
def test_polar_and_mirrored_copies_but_none_that_miss_their_own_part(doc):
    lid, base = layer(doc, "Lid", 20, 10), layer(doc, "Base", 0, 20, lambda doc, height: plate(doc, 400, 400, height))
    base.Placement.Base = Vector(-200, -200, 0)
    screws = drill(lid, "socket-cap", "M5", [(30, 20, 30)])
    pattern(lid, "PolarPattern", [screws], Axis=origin_feature(lid, "Z_Axis"), Angle=80, Occurrences=3)
    plane = lid.newObject("PartDesign::Plane", "Middle")
    plane.Placement = FreeCAD.Placement(Vector(50, 0, 0), FreeCAD.Rotation(Vector(0, 1, 0), 90))
    pattern(lid, "Mirrored", [screws], MirrorPlane=(plane, [""]))
    threads = api.make_mating_holes(screws, base, "tapped")
    doc.recompute()
    assert tapped_at(threads) == openings(lid, 2.75, 20) and len(tapped_at(threads)) == 3


@pytest.mark.sweep
@pytest.mark.skipif(VERSION < (1, 0), reason="Suppressing, and patterns of a whole body, came with FreeCAD 1.0")
def test_a_pattern_of_the_whole_body_and_a_suppressed_one(doc):
    lid, base = layer(doc, "Lid", 20, 10), layer(doc, "Base", 0, 20, lambda doc, height: plate(doc, 100, 120, height))
    screws = drill(lid, "socket-cap", "M5", [(10, 10, 30)])
    copies = row(lid, screws, 30, 2)
    whole = pattern(lid, "LinearPattern", [screws], Direction=origin_feature(lid, "Y_Axis"), Length=60, Occurrences=2)
    whole.TransformMode = 1
    doc.recompute()
    threads = api.make_mating_holes(screws, base, "tapped")
    doc.recompute()
    assert tapped_at(threads) == [(10, 10), (10, 70), (40, 10), (40, 70)]
    copies.Suppressed = True
    doc.recompute()
    assert tapped_at(threads) == [(10, 10), (10, 70)]


@pytest.mark.sweep
def test_a_feature_from_before_patterns_were_followed_keeps_its_solid(doc, joint, tmp_path):
    lid, screws, base = joint
    threads = api.make_mating_holes(screws, base, "tapped")
    threads.FollowPatterns = False
    row(lid, screws)
    threads.removeProperty("FollowPatterns")
    name, path = threads.Name, str(tmp_path / "older.FCStd")
    doc.saveCopy(path)
    older = FreeCAD.openDocument(path)
    older.getObject(name).touch()
    older.recompute()
    assert tapped_at(older.getObject(name)) == [(10, 10)]


@pytest.fixture
def stack(doc):
    layers = [layer(doc, "Gasket", 28, 2, plate), layer(doc, "Spacer", 20, 8), layer(doc, "Base", 0, 20)]
    return drill(layer(doc, "Lid", 30, 10), "socket-cap", "M5", [(10, 10, 40), (90, 50, 40)]), layers


def test_a_stack_gets_clearance_in_the_middle_and_a_thread_in_the_last_part(doc, stack):
    screws, layers = stack
    gasket, spacer, base = api.make_mating_stack(screws, layers, thread_depth=8)
    screws.Size = "M6"
    doc.recompute()
    for feature, thickness in ((gasket, 2), (spacer, 8)):
        assert 6000 * thickness - feature.Shape.Volume == pytest.approx(2 * math.pi * 3.3**2 * thickness)
    assert [
        (each.position.z, each.hole.thread.designation, each.hole.thread.depth) for each in api.find_holes(base)
    ] == [(20, "M6x1", 8)] * 2
    # The thread fixes the screw, so each part has half of the 0.6 mm of play.
    tolerances = [api.find_holes(each)[0].hole.position_tolerance for each in (screws, gasket, spacer, base)]
    assert tolerances == pytest.approx([0.3] * 4) and is_settled(doc)


@pytest.mark.sweep
def test_a_stack_from_its_threads_up_with_other_sizes_and_fits(doc, stack):
    screws, (gasket, spacer, base) = stack
    lid = screws.getParentGeoFeatureGroup()
    threads = drill(base, "tapped", "M4", [(50, 30, 20)], thread_depth=8)
    assert parts_between(threads, lid, [lid, gasket, spacer]) == [spacer, gasket]
    assert parts_between(threads, gasket, [lid, gasket, spacer]) == [spacer]
    made = api.make_mating_stack(threads, [spacer, gasket, lid], "flat-head", between={"fit": "close"})
    doc.recompute()
    assert [each.BoreDiameter.Value for each in made[:2]] == [4.3, 4.3]  # ISO 273, fine
    assert [each.position.z for each in api.find_holes(lid) if each.hole.kind == "flat-head"] == [40]


@pytest.mark.sweep
def test_a_stack_that_is_refused_changes_no_part(doc, stack):
    screws, (gasket, spacer, base) = stack
    aside = layer(doc, "Aside", 0, 5)
    aside.Placement.Base = Vector(500, 0, 0)
    before = list(doc.Objects)
    for parts, more, words in [
        ([gasket, aside], {}, "Aside: Every hole misses"),
        ([base, gasket], {}, "Base lies beyond Gasket"),
        ([gasket, gasket], {}, "Gasket is in the stack twice"),
        ([screws, base], {}, "twice"),
        ([], {}, "Give a list"),
        (base, {}, "Give a list"),
        ([gasket, "Base"], {}, "not an object"),
        ([gasket, base], {"between": "close"}, "dictionary"),
        ([gasket, spacer, base], {"size": "M999"}, "M999"),
    ]:
        with pytest.raises(api.HoleError, match=words):
            api.make_mating_stack(screws, parts, **more)
        assert doc.Objects == before


@pytest.mark.sweep
def test_the_preview_has_each_parts_own_length_of_the_hole(doc, stack):
    screws, layers = stack
    reaches = []
    for _, stock, plan in plan_stack(screws, layers, kind="tapped", depth=12, flat_bottom=True):
        heights = [z for _, _, z in preview_in_world(stock, plan)[1]]
        reaches.append((round(min(heights), 3), round(max(heights), 3)))
    assert reaches == [(28, 30), (20, 28), (8, 20)]


@pytest.mark.sweep
@pytest.mark.parametrize("depth, wall", [(12, 15), (8, None)])
def test_a_plan_tells_if_its_blind_holes_come_through(doc, depth, wall):
    top, base = layer(doc, "Top", 0, 10, plate), layer(doc, "Base", -15, 15, plate)
    source = api.make_holes(top, "Face6", "socket-cap", "M6")
    doc.recompute()
    (mate,) = plan_stack(source, [base], kind="tapped", thread_depth=depth)
    assert wall_too_thin(mate) == wall
