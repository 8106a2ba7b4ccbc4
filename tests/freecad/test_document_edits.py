"""Undo, redo, copying and deleting all leave a sound document."""

import math

import FreeCAD
import pytest
from support.parts import circles_sketch, face_toward, openings, padded_body, plate

from HoleStandards import api

STOCK = 100 * 60 * 10


def drilled(*diameters):
    return pytest.approx(STOCK - sum(math.pi * diameter**2 / 4 * 10 for diameter in diameters))


def assert_sound(doc):
    doc.recompute()
    assert [(each.Name, each.getStatusString()) for each in doc.Objects if not each.isValid() or each.MustExecute] == []


def step(doc, action):
    doc.openTransaction("step")
    result = action()
    doc.recompute()
    doc.commitTransaction()
    return result


def three_features(doc):
    body = padded_body(doc)
    features = []
    for size, x in (("4", 20), ("6", 50), ("8", 80)):
        features.append(api.make_holes(body, face_toward(body), "plain", size, at=[(x, 30, 10)]))
        doc.recompute()
    return body, features


@pytest.mark.parametrize("make_target", [padded_body, plate])
def test_undo_and_redo(doc, make_target):
    target = make_target(doc)
    names = [each.Name for each in doc.Objects]
    holes = step(doc, lambda: api.make_holes(target, face_toward(target), "plain", "5"))
    step(doc, lambda: api.edit_holes(holes, size="8", at=[(10, 10, 10), (30, 10, 10)]))
    doc.undo()
    assert_sound(doc)
    assert (holes.Shape.Volume, holes.HoleCount, holes.Layout) == (drilled(5), 1, "centre")
    doc.undo()
    assert_sound(doc)
    assert [each.Name for each in doc.Objects] == names
    assert target.Shape.Volume == drilled() and target.Visibility
    doc.redo()
    doc.redo()
    doc.Holes.touch()
    assert_sound(doc)
    assert doc.Holes.Shape.Volume == drilled(8, 8)


@pytest.mark.parametrize("make_target", [padded_body, plate])
@pytest.mark.parametrize("same_document", [True, False])
def test_a_copy_is_a_part_of_its_own(doc, make_target, same_document):
    target = make_target(doc)
    holes = api.make_holes(target, face_toward(target), "plain", "5", at=[(10, 10, 10)])
    doc.recompute()
    other = doc if same_document else FreeCAD.newDocument("Other")
    other.copyObject(target if make_target is padded_body else holes, True)
    (copy,) = [each for each in other.Objects if hasattr(each, "HoleCount") and each is not holes]
    copy.Size = "9"
    assert_sound(other)
    assert_sound(doc)
    assert (holes.Shape.Volume, copy.Shape.Volume) == (drilled(5), drilled(9))
    assert "9" in copy.Label


@pytest.mark.parametrize("through_the_body", [True, False])
def test_deleting_a_feature_from_the_middle_of_a_body(doc, through_the_body):
    body, (_, middle, _) = three_features(doc)

    def delete():
        if through_the_body:
            body.removeObject(middle)
        doc.removeObject(middle.Name)

    step(doc, delete)
    assert_sound(doc)
    assert body.Shape.Volume == drilled(4, 8)
    doc.undo()
    body.Tip.touch()
    assert_sound(doc)
    assert body.Shape.Volume == drilled(4, 6, 8)


def test_reordering_the_features_of_a_body(doc):
    body, (first, middle, last) = three_features(doc)
    body.removeObject(last)
    body.insertObject(last, doc.Pad, True)
    body.Tip = middle
    assert_sound(doc)
    assert (last.Shape.Volume, first.Shape.Volume, body.Shape.Volume) == (drilled(8), drilled(8, 4), drilled(8, 4, 6))


def test_holes_can_be_put_in_after_an_earlier_feature(doc):
    body, (first, _, last) = three_features(doc)
    added = api.make_holes(first, face_toward(first), "plain", "3", at=[(10, 10, 10)])
    assert_sound(doc)
    assert body.Tip is last
    assert (added.Shape.Volume, body.Shape.Volume) == (drilled(4, 3), drilled(4, 3, 6, 8))


def test_deleting_the_sketch_leaves_the_holes_where_they_are(doc):
    body = padded_body(doc)
    sketch = circles_sketch(body, [(10, 10), (30, 10)], 10)
    holes = step(doc, lambda: api.make_holes(body, face_toward(body), "plain", "4", at=sketch))
    step(doc, lambda: doc.removeObject(sketch.Name))
    assert_sound(doc)
    assert openings(body, 2, 10) == [(10, 10), (30, 10)]
    assert api.hole_arguments(holes)["at"] == [(10, 10, 10), (30, 10, 10)]
    doc.undo()
    doc.Centres.delGeometry(0)
    assert_sound(doc)
    assert openings(body, 2, 10) == [(30, 10)]


def test_deleting_the_target_is_reported_and_keeps_the_shape(doc):
    holes = api.make_holes(plate(doc), "Face6", "plain", "5")
    doc.recompute()
    doc.removeObject("Plate")
    doc.recompute()
    assert "no solid" in holes.getStatusString()
    assert holes.Shape.Volume == drilled(5)


@pytest.mark.parametrize("overruled_by", ["undo", "abort", "property", "expression"])
def test_an_edit_that_is_overruled_before_the_recompute_is_not_cut(doc, overruled_by):
    stock = plate(doc)
    holes = api.make_holes(stock, face_toward(stock), "plain", "6", depth=3, flat_bottom=True)
    doc.recompute()
    doc.openTransaction("Deepen")
    api.edit_holes(holes, depth=8)
    if overruled_by == "abort":
        doc.abortTransaction()
    elif overruled_by == "undo":
        doc.commitTransaction()
        doc.undo()
    elif overruled_by == "property":
        holes.Depth = 3
    else:
        holes.setExpression("Depth", "3 mm")
    holes.touch()
    doc.recompute()
    assert stock.Shape.Volume - holes.Shape.Volume == pytest.approx(math.pi * 9 * 3)
