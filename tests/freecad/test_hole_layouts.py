"""Where the holes of a feature go, and that they stay there."""

import math

import FreeCAD
import Part
import pytest
import Sketcher
from FreeCAD import Placement, Rotation, Vector
from support.parts import circles_sketch, face_toward, openings, padded_body, plate, solid

from HoleStandards import api, core


def edge_between(obj, start, end):
    middle = (Vector(*start) + Vector(*end)) / 2
    return next(f"Edge{n}" for n, edge in enumerate(obj.Shape.Edges, 1) if edge.CenterOfMass.isEqual(middle, 1e-6))


def identities(holes):
    return {(round(p.x, 4), round(p.y, 4)): n for p, n in zip(holes.HolePositions, holes.HoleIdentities, strict=True)}


def add_pad(body, centre, radius, base, height):
    boss = body.newObject("PartDesign::AdditiveCylinder", "Boss")
    boss.Radius, boss.Height, boss.Placement.Base = radius, height, Vector(*centre, base)
    body.Document.recompute()
    return boss


def test_the_centre_follows_the_face_and_ignores_its_openings(doc):
    stock = plate(doc)
    first = api.make_holes(stock, "Face6", "plain", "20", at=[(15, 15, 10)])
    holes = api.make_holes(first, face_toward(first), "plain", "5")
    stock.Length = 140
    doc.recompute()
    assert openings(holes, 2.5, 10) == [(70, 30)]


def test_points_off_the_plane_are_projected_onto_it(doc):
    stock = plate(doc)
    holes = api.make_holes(stock, "Face6", "plain", "5", at=[(10, 10, 0), Vector(20, 10, 99)], depth=2)
    doc.recompute()
    assert openings(holes, 2.5, 10) == [(10, 10), (20, 10)]


@pytest.mark.parametrize("in_body", [True, False])
def test_a_sketch_gives_its_points_and_circle_centres(doc, in_body):
    target = padded_body(doc) if in_body else plate(doc)
    sketch = circles_sketch(target if in_body else doc, [(10, 10), (30, 10)], 25)
    sketch.addGeometry(Part.Circle(Vector(10, 10, 0), Vector(0, 0, 1), 7))  # concentric: still one hole
    sketch.addGeometry(Part.Circle(Vector(70, 30, 0), Vector(0, 0, 1), 7), True)
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(Vector(80, 40, 0), Vector(0, 0, 1), 3), 0, 1))
    sketch.addGeometry(Part.Point(Vector(50, 40, 0)), False)
    diagonal = sketch.addGeometry(Part.LineSegment(Vector(20, 20, 0), Vector(40, 40, 0)), True)
    middle = sketch.addGeometry(Part.Point(Vector(30, 30, 0)), True)
    sketch.addConstraint(Sketcher.Constraint("Symmetric", diagonal, 1, diagonal, 2, middle, 1))
    doc.recompute()
    holes = api.make_holes(target, face_toward(target), "plain", "4", at=sketch)
    doc.recompute()
    assert openings(holes, 2, 10) == [(10, 10), (30, 10), (50, 40)]
    sketch.Placement.Base = Vector(5, 0, 25)
    doc.recompute()
    assert openings(holes, 2, 10) == [(15, 10), (35, 10), (55, 40)]


def test_identities_outlast_edits_of_a_sketch_and_reopening(doc, tmp_path):
    body = padded_body(doc)
    sketch = circles_sketch(body, [(10, 10), (30, 10), (50, 10)], 10)
    api.make_holes(body, face_toward(body), "plain", "4", at=sketch)
    doc.recompute()
    doc.saveAs(str(tmp_path / "sketch.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "sketch.FCStd"))
    doc.Centres.delGeometry(0)
    doc.Centres.addGeometry(Part.Circle(Vector(70, 10, 0), Vector(0, 0, 1), 2))
    doc.Pad.Length = 15
    doc.recompute()
    assert identities(doc.Holes) == {(30, 10): 2, (50, 10): 3, (70, 10): 4}
    doc.Centres.addConstraint(Sketcher.Constraint("DistanceY", 1, 3, 40.0))
    doc.recompute()
    assert identities(doc.Holes) == {(30, 10): 2, (50, 40): 3, (70, 10): 4}


def test_identities_outlast_edits_of_the_points_and_are_never_reused(doc):
    holes = api.make_holes(plate(doc), "Face6", "plain", "4", at=[(10, 10, 10), (30, 10, 10), (50, 10, 10)])
    for points, expected in [
        ([(70, 10), (10, 10), (30, 10), (50, 10)], [4, 1, 2, 3]),
        ([(50, 10), (30, 10)], [3, 2]),
        ([(50, 10), (30, 40)], [3, 2]),
        ([(50, 10), (30, 40), (10, 10)], [3, 2, 5]),
    ]:
        holes.Points = [Vector(x, y, 10) for x, y in points]
        doc.recompute()
        assert identities(holes) == dict(zip(points, expected, strict=True))


def test_a_grid_keeps_its_holes_when_it_grows(doc):
    holes = api.make_holes(plate(doc), "Face6", "plain", "4", at=api.Grid((10, 10, 10), 2, 2, 20, 15))
    holes.GridColumns = 3
    holes.setExpression("GridPitchX", "Plate.Length * 0.4")
    doc.recompute()
    assert identities(holes) == {(10, 10): 1, (50, 10): 2, (10, 25): 3, (50, 25): 4, (90, 10): 5, (90, 25): 6}
    assert openings(holes, 2, 10) == sorted(identities(holes))


def test_a_bolt_circle(doc):
    holes = api.make_holes(plate(doc), "Face6", "plain", "4", at=api.BoltCircle((50, 30, 10), 40, 3, 90))
    doc.recompute()
    side = 10 * math.sqrt(3)
    assert openings(holes, 2, 10) == [(round(50 - side, 4), 20), (50, 50), (round(50 + side, 4), 20)]


def test_distances_from_two_edges_follow_them(doc):
    stock = plate(doc)
    right, back = edge_between(stock, (100, 0, 10), (100, 60, 10)), edge_between(stock, (0, 60, 10), (100, 60, 10))
    holes = api.make_holes(stock, "Face6", "plain", "4", at=api.FromEdges(right, back, [(8, 12), (30, 12)]))
    stock.Length, stock.Width = 120, 70
    doc.recompute()
    assert openings(holes, 2, 10) == [(90, 58), (112, 58)]
    with pytest.raises(core.HoleError, match="angle"):
        api.edit_holes(holes, at=api.FromEdges(right, edge_between(stock, (0, 0, 10), (0, 70, 10)), [(8, 12)]))


def test_distances_from_edges_that_are_not_square(doc):
    corners = [Vector(0, 0, 0), Vector(80, 0, 0), Vector(60, 60, 0), Vector(0, 0, 0)]
    stock = solid(doc, Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 0, 10)))
    base, slope = edge_between(stock, (0, 0, 10), (80, 0, 10)), edge_between(stock, (0, 0, 10), (60, 60, 10))
    holes = api.make_holes(stock, face_toward(stock), "plain", "4", at=api.FromEdges(base, slope, [(10, 20)]))
    doc.recompute()
    assert openings(holes, 2, 10) == [(round(10 + 20 * math.sqrt(2), 4), 10)]


def test_round_edges_and_vertices_place_holes(doc):
    box = Part.makeBox(100, 60, 10)
    stock = solid(doc, box.makeFillet(8, [edge for edge in box.Edges if edge.BoundBox.ZLength > 1][:1]))
    (arc,) = [n for n, e in enumerate(stock.Shape.Edges, 1) if isinstance(e.Curve, Part.Circle) and e.BoundBox.ZMin > 9]
    holes = api.make_holes(stock, None, "plain", "4", at=[f"Edge{arc}"], depth=3)
    corner = next(n for n, v in enumerate(holes.Shape.Vertexes, 1) if v.Point.isEqual(Vector(100, 60, 10), 1e-6))
    notch = api.make_holes(holes, None, "plain", "6", at=[f"Vertex{corner}"])
    doc.recompute()
    assert openings(notch, 2, 10) == [(8, 8)]
    assert holes.Shape.Volume - notch.Shape.Volume == pytest.approx(math.pi * 9 * 10 / 4)


def test_one_feature_covers_several_faces_and_each_point_keeps_its_own(doc):
    stock = plate(doc, height=20)
    faces = [face_toward(stock), face_toward(stock, (0, -1, 0))]
    holes = api.make_holes(stock, faces, "plain", "4", at=[(50, 8, 20), (20, 0, 10)], depth=5)
    stock.Height = 60
    doc.recompute()
    assert openings(holes, 2) == [(20, 0, 10), (20, 5, 10), (50, 8, 55), (50, 8, 60)]


def test_holes_on_a_cylinder_follow_its_normal_or_a_direction(doc):
    bar = doc.addObject("Part::Cylinder", "Bar")
    bar.Radius, bar.Height = 20, 60
    doc.recompute()
    holes = api.make_holes(bar, "Face1", "plain", "4", at=[(0, 30, 20), (-20, 0, 40)], depth=5)
    assert [tuple(round(value, 6) for value in each) for each in holes.HoleDirections] == [(0, -1, 0), (1, 0, 0)]
    api.edit_holes(holes, at=[(12, -50, 20)], direction=(0, 1, 0))
    doc.recompute()
    assert holes.HolePositions[0].isEqual(Vector(12, -16, 20), 1e-6)
    assert not holes.Shape.isInside(Vector(12, -14, 20), 1e-6, True)
    assert holes.Shape.isInside(Vector(12, 14, 20), 1e-6, True)


def test_up_to_a_face(doc):
    fins = Part.makeBox(50, 50, 50).cut([Part.makeBox(45, 50, 15, Vector(5, 0, z)) for z in (5, 25)])
    stock = solid(doc, fins)
    under_second = next(
        f"Face{n}"
        for n, face in enumerate(stock.Shape.Faces, 1)
        if face.BoundBox.ZMax == pytest.approx(20) and face.BoundBox.ZLength < 1e-6
    )
    holes = api.make_holes(stock, face_toward(stock), "plain", "4", up_to=under_second)
    doc.recompute()
    assert fins.Volume - holes.Shape.Volume == pytest.approx(math.pi * 4 * 15)


def test_c6_a_point_off_the_part_is_left_out(doc):
    points = [(10, 10, 10), (30, 10, 10), (150, 10, 10), (50, 10, 10)]
    holes = api.make_holes(plate(doc), "Face6", "plain", "4", at=points)
    doc.recompute()
    assert (holes.HoleCount, holes.MissedHoles, holes.Callout) == (3, [3], "3X ⌀4 THRU")


@pytest.mark.parametrize("recompute_between", [True, False])
def test_c9_holes_stay_on_top_when_earlier_features_change(doc, recompute_between):
    body = padded_body(doc)
    holes = api.make_holes(body, face_toward(body), "flat-head", "M4", at=[(20, 15, 10), (80, 45, 10)])
    doc.recompute()
    cross = doc.addObject("PartDesign::SubtractiveCylinder", "Cross")
    body.insertObject(cross, doc.Pad, True)
    cross.Radius, cross.Height = 2, 80
    cross.Placement = Placement(Vector(50, 70, 5), Rotation(Vector(1, 0, 0), 90))
    if recompute_between:
        doc.recompute()
    doc.Pad.Length = 25
    doc.recompute()
    assert holes.isValid() and body.Tip is holes
    assert openings(body, 4.7) == [(20, 15, 25), (80, 45, 25)]
    assert openings(body, 2) == [(50, 0, 5), (50, 60, 5)]


def test_holes_stay_when_a_slot_splits_their_face(doc):
    body = padded_body(doc)
    api.make_holes(body, face_toward(body), "flat-head", "M4", at=[(20, 15, 10), (80, 45, 10)])
    slot = doc.addObject("PartDesign::SubtractiveBox", "Slot")
    body.insertObject(slot, doc.Pad, True)
    slot.Length, slot.Width, slot.Height, slot.Placement.Base = 10, 60, 4, Vector(45, 0, 6)
    doc.recompute()
    assert openings(body, 4.7) == [(20, 15, 10), (80, 45, 10)]


def test_holes_find_their_face_in_a_solid_that_was_imported_again(doc):
    def stepped(base):
        return Part.makeBox(100, 60, base).fuse(Part.makeBox(40, 60, base + 5)).removeSplitter()

    stock = solid(doc, stepped(10))
    holes = api.make_holes(stock, face_toward(stock), "flat-head", "M4", at=[(20, 30, 15)])
    doc.recompute()
    # The lower step now lies where the upper one was, and the chamfer renumbers the faces.
    thicker = stepped(15)
    stock.Shape = thicker.makeChamfer(2, [edge for edge in thicker.Edges if edge.BoundBox.ZMax < 1e-6])
    doc.recompute()
    assert openings(holes, 4.7) == [(20, 30, 20)]


def test_a_face_that_is_gone_is_reported_and_can_be_replaced(doc):
    body = padded_body(doc)
    boss = add_pad(body, (50, 30), 15, 10, 8)
    holes = api.make_holes(body, face_toward(body), "flat-head", "M4", at=[(50, 30, 18)])
    doc.recompute()
    body.removeObject(boss)
    doc.removeObject(boss.Name)
    doc.recompute()
    assert not holes.isValid() and "gone" in holes.getStatusString()
    assert api.hole_arguments(holes)["face"] is None
    api.edit_holes(holes, face=face_toward(doc.Pad))
    doc.recompute()
    assert holes.isValid()
    assert openings(body, 4.7) == [(50, 30, 10)]


def test_the_faces_property_can_be_pointed_elsewhere(doc):
    stock = plate(doc)
    holes = api.make_holes(stock, "Face6", "flat-head", "M4", at=[(20, 30, 10)])
    doc.recompute()
    holes.Faces = (stock, [face_toward(stock, (0, 0, -1))])
    doc.recompute()
    assert openings(holes, 4.7) == [(20, 30, 0)]


@pytest.mark.parametrize("make_target", [padded_body, plate])
@pytest.mark.parametrize("by_sketch", [False, True])
def test_c11_a_moved_part_in_a_moved_container(doc, make_target, by_sketch):
    target = make_target(doc)
    face = face_toward(target)
    container = doc.addObject("App::Part", "Assembly")
    container.addObject(target)
    container.Placement = Placement(Vector(-40, 7, 90), Rotation(Vector(0, 1, 1), 70))
    target.Placement = Placement(Vector(10, 20, 30), Rotation(Vector(1, 2, 3), 40))
    doc.recompute()
    clicked = target.Placement.multVec(Vector(20, 15, 10))
    at = [clicked]
    if by_sketch:
        at = circles_sketch(doc, [(20, 15)], 0)
        at.Placement = container.Placement.multiply(target.Placement)
    holes = api.make_holes(target, face, "flat-head", "M4", at=at)
    doc.recompute()
    result = target if make_target is padded_body else holes
    assert holes.isValid() and result in container.Group
    assert Vector(*openings(result, 4.7)[0]).isEqual(clicked, 1e-3)


def test_holes_move_with_their_solid(doc):
    stock = plate(doc)
    first = api.make_holes(stock, "Face6", "plain", "4", at=[(10, 10, 10)])
    second = api.make_holes(first, face_toward(first), "plain", "6", at=[(30, 10, 10)])
    doc.recompute()
    stock.Placement = Placement(Vector(0, 0, 100), Rotation(Vector(0, 0, 1), 90))
    doc.recompute()
    assert (openings(second, 2, 110), openings(second, 3, 110)) == ([(-10, 10)], [(-10, 30)])


def test_a_link_can_be_drilled(doc):
    link = doc.addObject("App::Link", "Copy")
    link.LinkedObject = plate(doc)
    link.Placement.Base = Vector(200, 0, 0)
    doc.recompute()
    holes = api.make_holes(link, "Face6", "plain", "4", at=[(210, 10, 10)])
    doc.recompute()
    assert openings(holes, 2, 10) == [(210, 10)]


def test_a_sketch_that_depends_on_the_holes_is_refused(doc):
    holes = api.make_holes(plate(doc), "Face6", "plain", "4")
    sketch = circles_sketch(doc, [(10, 10)], 10)
    sketch.setExpression("Placement.Base.x", "Holes.BoreDiameter")
    with pytest.raises(core.HoleError, match="depends"):
        api.edit_holes(holes, at=sketch)


def test_c7_existing_holes_of_the_right_bore_are_reworked(doc):
    bores = [Part.makeCylinder(d / 2, 10, Vector(x, 30, 0)) for d, x in ((5.5, 15), (6.6, 40), (6.6, 85))]
    stock = solid(doc, Part.makeBox(100, 60, 10).cut(bores))
    holes = api.make_holes(stock, face_toward(stock), "socket-cap", "M6")
    doc.recompute()
    assert openings(holes, 5.5, 10) == [(40, 30), (85, 30)]
    holes.Size = "M8"
    doc.recompute()
    assert openings(holes, 7.5, 10) == [(40, 30), (85, 30)]


def test_positions_are_read_from_a_file_as_the_face_is_seen(doc, tmp_path):
    stock = plate(doc, height=30)
    (tmp_path / "holes.csv").write_text("X;Y\n10,5;20\n", encoding="utf-16")
    assert api.read_positions(tmp_path / "holes.csv", stock, "Face6") == [Vector(10.5, 20, 30)]
    front = face_toward(stock, (0, -1, 0))
    assert api.read_positions(tmp_path / "holes.csv", stock, front, origin=(5, 9, 1)) == [Vector(15.5, 0, 21)]
