"""Holes through the real SheetMetal workbench's flanges, folds and flat patterns."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.drawings import made
from support.hole_drawings import draw
from support.neighbours import neighbour
from support.parts import VERSION, padded_body, plate

from HoleStandards import api, core
from HoleStandards.features.operations.find import unfollowed

THICK, RADIUS = 2, 1


@pytest.fixture(autouse=True)
def workbench(monkeypatch):
    """The last release for FreeCAD 0.20 can recall its dialogs' defaults only in a window."""
    tools = neighbour("sheetmetal", "SheetMetalTools")
    if not hasattr(tools, "taskRestoreDefaults"):
        monkeypatch.setattr(tools, "taskRestoreDefaults", lambda obj, names: None, raising=False)


def face_at(obj, *point):
    spot = Part.Vertex(Vector(*point))
    return next(f"Face{n}" for n, face in enumerate(obj.Shape.Faces, 1) if face.distToShape(spot)[0] < 1e-6)


def drill(part, kind, size, *points, **options):
    feature = api.make_holes(part, face_at(part, *points[0]), kind, size, at=list(points), **options)
    part.Document.recompute()
    return feature


def added(base, name):
    body = base.getParentGeoFeatureGroup()
    if body is None:
        return base.Document.addObject("Part::FeaturePython", name)
    return body.newObject("PartDesign::FeaturePython", name)


def flange(base, *point, **properties):
    wall = added(base, "Bend")
    neighbour("sheetmetal", "SheetMetalCmd").SMBendWall(wall, base, [face_at(base, *point)])
    for name, value in {"length": 30, "radius": RADIUS, **properties}.items():
        setattr(wall, name, value)
    base.Document.recompute()
    return wall


@pytest.fixture(params=["newer", "older"])
def unfold(request, monkeypatch):
    """Unfolds with each of the workbench's two unfolders."""
    if request.param == "newer":
        if VERSION < (1, 0):
            pytest.skip("SheetMetal's newer unfolder needs FreeCAD 1.0")
        neighbour("networkx", "networkx")
    module = neighbour("sheetmetal", "SheetMetalUnfoldCmd")
    monkeypatch.setattr(module, "NewUnfolderAvailable", request.param == "newer")

    def unfolded(base, *point, k_factor=0.4):
        flat = base.Document.addObject("Part::FeaturePython", "Unfold")
        module.SMUnfold(flat, base, [face_at(base, *point)])
        flat.KFactor = k_factor
        base.Document.recompute()
        assert flat.isValid()
        return flat

    return unfolded


def holes(obj):
    """By where each is entered: the way in, and its callout."""
    return {
        tuple(round(part, 2) + 0.0 for part in placed.position): (
            tuple(round(part) for part in placed.direction),
            core.callout(placed.hole),
        )
        for placed in api.find_holes(obj, slots=True)
    }


def allowance(k_factor=0.4, angle=90):
    return math.radians(angle) * (RADIUS + k_factor * THICK)


def callout(kind, size, **options):
    return core.callout(core.hole(kind, size, **options))


def channel(doc):
    """100 by 60 with a flange up at each end. Like bores in it are tapped, plain and for nuts from either side."""
    part = drill(plate(doc, height=THICK), "tapped", "M4", (10, 10, 2))
    part = drill(part, "plain", "3.3", (20, 10, 2))
    part = drill(part, "clinch-nut", "M4", (40, 10, 0))
    part = flange(flange(part, 100, 30, 1), 0, 30, 1)
    part = drill(part, "tapped", "M4", (103, 20, 13))
    part = drill(part, "plain", "3.3", (103, 20, 18), end="next")
    return drill(part, "clinch-nut", "M4", (-1, 40, 23), end="next")


DOWN, UP = (0, 0, -1), (0, 0, 1)


def test_holes_reach_later_flanges_and_the_flat_pattern(doc, unfold):
    part = channel(doc)
    tapped, nut = callout("tapped", "M4"), callout("clinch-nut", "M4")
    base = {(10, 10, 2): (DOWN, tapped), (20, 10, 2): (DOWN, "⌀3.3 THRU"), (40, 10, 0): (UP, nut)}
    assert holes(part).items() >= base.items() and not unfollowed(part)
    flat = unfold(part, 1, 1, 2)
    assert holes(flat) == base | {
        (round(110 + allowance(), 2), 20, 0): (UP, tapped),
        (round(115 + allowance(), 2), 20, 0): (UP, "⌀3.3 THRU"),
        (round(-10 - allowance(), 2), 20, 2): (DOWN, tapped),  # the tap went through both flanges
        (round(-20 - allowance(), 2), 40, 2): (DOWN, nut),
    }
    assert not unfollowed(flat)
    assert {each.identity for each in api.find_holes(flat)} > {each.identity for each in api.find_holes(part)}


@pytest.mark.sweep
def test_the_flat_patterns_drawing_has_threads_and_the_side_of_each_nut(doc, unfold):
    flat = unfold(channel(doc), 1, 1, 2)
    (page,) = draw(flat)
    texts = [each.Text for each in made(doc, "Callout")]
    assert sum(text.startswith("3X") and "M4" in text and "THRU" in text for text in texts) == 1
    assert sorted(text.split("FROM ")[1] for text in texts if "NUT" in text) == ["FAR SIDE", "NEAR SIDE"]
    assert not api.check_drawing(page) and not any(each.Warning for each in made(doc, "Callout"))


@pytest.mark.sweep
@pytest.mark.parametrize("side", [0, THICK])
@pytest.mark.parametrize("unfold", ["newer"], indirect=True)
def test_countersinks_keep_their_side_and_a_spoilt_outline_is_reported(doc, unfold, side):
    """The older unfolder fails on a countersink, whatever made it."""
    part = flange(drill(plate(doc, height=THICK), "flat-head", "M3", (10, 10, 2)), 100, 30, 1)
    flat = unfold(drill(part, "flat-head", "M3", (101, 20, 13)), 1, 1, side)
    sunk = (DOWN, callout("flat-head", "M3"))
    assert holes(flat) == {(10, 10, 2): sunk, (round(110 + allowance(), 2), 20, 2): sunk}
    # The newer unfolder extrudes the picked side, rims and all.
    is_spoilt = not any(isinstance(f.Surface, Part.Cylinder) and f.Surface.Radius < 2 for f in flat.Shape.Faces)
    assert is_spoilt == (side == THICK)
    draw(flat)
    (only,) = made(doc, "Callout")
    assert only.Text.startswith("2X ⌀3.2 THRU") and "⌵ ⌀6.3" in only.Text
    assert ("would be scrap" in only.Warning) == is_spoilt
    assert any("would be scrap" in each.message for each in api.check_holes(flat)) == is_spoilt
    assert {round(each.opening, 3) for each in api.find_holes(flat)} == {6.3 if is_spoilt else 3.2}


@pytest.mark.sweep
def test_a_placed_sheet_with_bends_both_ways_and_a_bend_table(doc, unfold):
    stock = plate(doc, height=THICK)
    part = flange(flange(stock, 100, 30, 1), 102, 30, 33, invert=True, length=20)
    box = part.Shape.BoundBox
    x = box.XMax - 5 if box.XMax > 110 else 85
    for kind, size, y in (("tapped", "M4", 10), ("plain", "3.3", 20)):
        part = drill(part, kind, size, (x, y, box.ZMax))
    part.Placement = Placement(Vector(7, 8, 9), Rotation(Vector(1, 2, 3), 40))
    doc.recompute()
    flat = unfold(part, *part.Placement.multVec(Vector(1, 1, 2)), k_factor=0.9)
    flat.Placement.Base = Vector(0, 0, 50)
    doc.recompute()
    flat.KFactor = 0.3  # not recomputed: as with a table, the property is not what was used
    found = api.find_holes(flat)
    near_edge = min(found, key=lambda each: min(each.position.distanceToPoint(v.Point) for v in corners(flat)))
    assert sorted(bool(each.hole.thread) for each in found) == [False, True] and near_edge.hole.thread


def corners(flat):
    return max(flat.Shape.Faces, key=lambda face: face.Area).OuterWire.Vertexes


@pytest.mark.sweep
def test_a_body_with_a_pattern_and_a_mark(doc, unfold):
    body = padded_body(doc, height=THICK)
    first = drill(body, "tapped", "M4", (10, 10, 2))
    pattern = body.newObject("PartDesign::LinearPattern", "Pattern")
    pattern.Originals, pattern.Direction = [first], (body.Origin.OriginFeatures[0], [""])
    pattern.Length, pattern.Occurrences, body.Tip = 20, 2, pattern
    doc.recompute()
    flange(pattern, 100, 30, 1)
    tip = drill(body, "plain", "2.5", (101, 20, 13))
    api.mark_thread(body, Vector(101, 20, 13), "M3")
    body.Placement.Base = Vector(5, 5, 5)
    doc.recompute()
    threads = {round(each.position.x, 2): each.hole.thread.designation for each in api.find_holes(unfold(tip, 1, 1, 2))}
    assert threads == {10: "M4x0.7", 30: "M4x0.7", round(110 + allowance(), 2): "M3x0.5"}


@pytest.mark.sweep
@pytest.mark.parametrize("invert", [False, True])
def test_a_fold_takes_its_holes_along(doc, invert):
    part = drill(plate(doc, height=THICK), "tapped", "M4", (10, 10, 2), (90, 10, 2))
    part = drill(part, "clinch-nut", "M4", (25, 30, 2), (75, 30, 2))
    line = doc.addObject("Sketcher::SketchObject", "Line")
    line.Placement.Base = Vector(0, 0, 2)
    line.addGeometry(Part.LineSegment(Vector(50, -5, 0), Vector(50, 65, 0)))
    doc.recompute()
    fold = added(part, "Fold")
    neighbour("sheetmetal", "SheetMetalFoldCmd").SMFoldWall(fold, part, [face_at(part, 1, 1, 2)], line)
    fold.invert, fold.Position = invert, "middle"
    doc.recompute()
    found = api.find_holes(fold)
    assert sorted(each.hole.kind for each in found) == ["clinch-nut", "clinch-nut", "tapped", "tapped"]
    # Both were pressed in from one side, which is now the inside of the angle or its outside.
    first, second = (each for each in found if each.hole.clinch)
    apart = second.position - first.position
    assert abs(first.direction.dot(second.direction)) < 1e-6
    assert first.direction.dot(apart) * second.direction.dot(-apart) > 0


@pytest.mark.sweep
def test_a_flat_pattern_that_lags_behind_says_so(doc, unfold):
    part = drill(flange(plate(doc, height=THICK), 100, 30, 1), "tapped", "M4", (10, 10, 2))
    flat = unfold(part, 1, 1, 2)
    api.edit_holes(part, at=[(30, 10, 2)])
    part.recompute()
    assert holes(flat) == {(10, 10, 2): (DOWN, "⌀3.3 THRU")}
    assert any("lacks holes" in each.message for each in unfollowed(flat))


@pytest.mark.sweep
def test_a_countersink_and_a_mark_on_the_flat_pattern_itself(doc, unfold):
    part = drill(drill(plate(doc, height=THICK), "tapped", "M4", (10, 10, 2)), "plain", "2.5", (20, 10, 2))
    flat = drill(unfold(flange(part, 100, 30, 1), 1, 1, 2), "flat-head", "M3", (40, 10, 2))
    api.mark_thread(flat, Vector(20, 10, 2), "M3")
    doc.recompute()
    found = api.find_holes(flat)
    assert [each.hole.thread and each.hole.thread.major for each in found] == [4, 3, None]
    assert found[2].hole.kind == "flat-head" and not unfollowed(flat)
