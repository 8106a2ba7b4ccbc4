"""Positions that follow expressions, edges of their own, and cylinders."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.parts import face_toward, padded_body, plate, solid

from HoleStandards import api
from HoleStandards.features.hole_feature.record import placed_holes


def sheet_with(doc, **cells):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    for row, (alias, text) in enumerate(cells.items(), 1):
        sheet.set(f"A{row}", text)
        sheet.setAlias(f"A{row}", alias)
    doc.recompute()
    return sheet


def edge_at(obj, *centre, radius=None):
    for number, edge in enumerate(obj.Shape.Edges, 1):
        if edge.CenterOfMass.isEqual(Vector(*centre), 1e-6) and radius in (None, getattr(edge.Curve, "Radius", 0)):
            return f"Edge{number}"
    raise LookupError(centre)


def wall(obj, radius):
    radii = [getattr(face.Surface, "Radius", 0) for face in obj.Shape.Faces]
    return f"Face{radii.index(pytest.approx(radius)) + 1}"


def places(feature):
    feature.Document.recompute()
    assert feature.isValid(), feature.getStatusString()
    return [tuple(round(value, 6) + 0.0 for value in placed.position) for placed in placed_holes(feature)]


def reopened(doc, tmp_path):
    path = str(tmp_path / "part.FCStd")
    doc.recompute()
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(path)


def shaft(doc, radius=20, height=50):
    rod = doc.addObject("Part::Cylinder", "Rod")
    rod.Radius, rod.Height = radius, height
    doc.recompute()
    return rod


def tube(doc):
    return solid(doc, Part.makeCylinder(20, 50).cut(Part.makeCylinder(15, 50)))


def pair_at_opposite_sides(doc, margin=12):
    box = plate(doc)
    left, right, front = edge_at(box, 0, 30, 10), edge_at(box, 100, 30, 10), edge_at(box, 50, 0, 10)
    at = api.FromEdges(left, front, [(margin, 20), (margin, 20, right, front)])
    return api.make_holes(box, face_toward(box), "plain", "4", at=at)


def test_coordinates_follow_a_spreadsheet_also_after_reopening(doc, tmp_path):
    body, _ = padded_body(doc), sheet_with(doc, across="30 mm")
    api.make_holes(body, face_toward(body), "plain", "4", at=[(10, 10, 10), ("=Sheet.across", 20, "=Pad.Length")])
    doc = reopened(doc, tmp_path)
    doc.Sheet.set("across", "45 mm")
    doc.Sheet.setAlias("A1", "sideways")
    assert (places(doc.Holes), doc.Holes.HoleIdentities) == ([(10, 10, 10), (45, 20, 10)], [1, 2])
    at = api.hole_arguments(doc.Holes)["at"]
    assert at == api.Coordinates([(10, 10, 10), ("=Sheet.sideways", 20, "=Pad.Length")])
    assert eval(repr(at)) == at


@pytest.mark.sweep
def test_a_value_that_changes_before_the_first_recompute_counts(doc):
    box = plate(doc)
    sizes = doc.addObject("App::FeaturePython", "Sizes").addProperty("App::PropertyLength", "across")
    sizes.across = 30
    holes = api.make_holes(box, face_toward(box), "plain", "4", at=("=Sizes.across", 20, 10))
    sizes.across = 40
    assert places(holes) == [(40, 20, 10)]
    api.edit_holes(holes, size="5")
    sizes.across = 50
    assert places(holes) == [(50, 20, 10)]


@pytest.mark.sweep
def test_a_hole_keeps_its_number_when_it_moves_to_where_another_was(doc):
    box, sheet = plate(doc), sheet_with(doc, start="10")
    at = [("=Sheet.start", 20, 10), ("=Sheet.start + 10", 20, 10)]
    holes = api.make_holes(box, face_toward(box), "plain", "4", at=at)
    doc.recompute()
    sheet.set("start", "20")
    assert (places(holes), holes.HoleIdentities) == ([(20, 20, 10), (30, 20, 10)], [1, 2])


@pytest.mark.sweep
def test_an_expression_goes_with_its_row_and_undo_brings_it_back(doc):
    box, sheet = plate(doc), sheet_with(doc, across="30")
    holes = api.make_holes(box, face_toward(box), "plain", "4", at=[(10, 10, 10), ("=Sheet.across", 20, 10)])
    doc.recompute()
    doc.openTransaction("Edit")
    api.edit_holes(holes, at=[("=Sheet.across", 20, 10), (80, 40, 10)])
    doc.recompute()
    doc.commitTransaction()
    assert holes.ExpressionEngine == [("Position1X", "Sheet.across")]
    assert (places(holes), holes.getEditorMode("Position2X")) == ([(30, 20, 10), (80, 40, 10)], ["Hidden"])
    doc.undo()
    sheet.set("across", "35")
    assert (places(holes), holes.getEditorMode("Position2X")) == ([(10, 10, 10), (35, 20, 10)], [])
    api.edit_holes(holes, at=api.Grid((10, 10, 10), 1, 1, 0, 0))
    assert holes.ExpressionEngine == []


@pytest.mark.sweep
def test_on_a_moved_part_expressions_are_in_its_own_coordinates(doc):
    box, _ = plate(doc), sheet_with(doc, across="30")
    face, box.Placement = face_toward(box), Placement(Vector(5, 6, 7), Rotation(Vector(1, 2, 3), 40))
    doc.recompute()
    with pytest.raises(api.HoleError, match=r"api\.Coordinates"):
        api.make_holes(box, face, "plain", "4", at=[("=Sheet.across", 20, 10)])
    holes = api.make_holes(box, face, "plain", "4", at=api.Coordinates([("=Sheet.across", 20, 10)]))
    assert places(holes) == [pytest.approx(tuple(box.Placement.multVec(Vector(30, 20, 10))), abs=1e-5)]


@pytest.mark.parametrize(
    ("cell", "reason"),
    [
        ("=Sheet.nothing", "has no value"),
        ("=", "has no value"),
        ("=Sheet.turn", "is no length"),
        ("=Length * 2", "Write Pad.Length"),
        ("=Body.Shape.BoundBox.XLength / 2", "depends on these holes"),
        ("=<<Body>>.Shape.BoundBox.XLength / 2", "depends on these holes"),
        ("thirty", "will not do"),
    ],
)
@pytest.mark.sweep
def test_an_expression_that_cannot_place_a_hole_is_refused(doc, cell, reason):
    body, _ = padded_body(doc), sheet_with(doc, turn="30 deg")
    before = doc.Objects
    with pytest.raises(api.HoleError, match=reason) as refusal:
        api.make_holes(body, face_toward(body), "plain", "4", at=[(cell, 20, 10)])
    assert (refusal.value.field, doc.Objects) == ("at", before)


def test_a_pair_stays_at_opposite_sides_as_the_part_grows_also_after_reopening(doc, tmp_path):
    sheet_with(doc, margin="12")
    assert places(pair_at_opposite_sides(doc, "=Sheet.margin")) == [(12, 20, 10), (88, 20, 10)]
    doc = reopened(doc, tmp_path)
    doc.Plate.Length = 150
    assert (places(doc.Holes), doc.Holes.HoleIdentities) == ([(12, 20, 10), (138, 20, 10)], [1, 2])
    doc.Sheet.set("margin", "15")
    assert places(doc.Holes) == [(15, 20, 10), (135, 20, 10)]
    twin = api.make_holes(doc.Plate, **api.hole_arguments(doc.Holes))
    assert places(twin) == places(doc.Holes)


@pytest.mark.sweep
def test_the_hole_that_is_left_of_such_a_pair_keeps_its_number(doc):
    holes = pair_at_opposite_sides(doc)
    at = api.hole_arguments(holes)["at"]
    api.edit_holes(holes, at=api.FromEdges(at.first_edge, at.second_edge, at.distances[1:]))
    assert (places(holes), holes.HoleIdentities) == ([(88, 20, 10)], [2])


@pytest.mark.sweep
def test_own_edges_that_cannot_place_a_hole_are_refused(doc):
    holes = pair_at_opposite_sides(doc)
    (_, _, left, front), (_, _, right, _) = api.hole_arguments(holes)["at"].distances
    for row, reason in (
        ((5, 5, left, right), "meet at an angle"),
        ((5, 5, left, "Edge99"), "no 'Edge99'"),
        ((5, 5, left), "each hole"),
    ):
        with pytest.raises(api.HoleError, match=reason):
            api.edit_holes(holes, at=api.FromEdges(left, front, [row]))
    holes.FirstEdgeNumbers = [1, 7]
    doc.recompute()
    assert "pick their edges" in holes.getStatusString()


def test_a_ring_follows_its_shaft_also_after_reopening(doc, tmp_path):
    rod, _ = shaft(doc), sheet_with(doc, turn="0 deg")
    at = api.OnCylinder([("=Sheet.turn", 10)], 4, edge_at(rod, 0, 0, 50))
    holes = api.make_holes(rod, wall(rod, 20), "plain", "4", at=at, depth=5)
    assert places(holes) == [(20, 0, 40), (0, 20, 40), (-20, 0, 40), (0, -20, 40)]
    doc = reopened(doc, tmp_path)
    assert api.hole_arguments(doc.Holes)["at"] == at
    doc.Rod.Radius, doc.Rod.Height = 30, 80
    doc.Sheet.set("turn", "90 deg")
    assert places(doc.Holes) == [(0, 30, 70), (-30, 0, 70), (0, -30, 70), (30, 0, 70)]
    assert doc.Holes.HoleIdentities == [1, 2, 3, 4]
    for placed in placed_holes(doc.Holes):
        assert (placed.position + placed.direction * 30).isEqual(Vector(0, 0, 70), 1e-9)


@pytest.mark.parametrize(("radius", "end", "sign"), [(20, "next", -1), (15, None, 1)])
@pytest.mark.sweep
def test_holes_go_through_one_wall_of_a_tube_from_outside_or_inside(doc, radius, end, sign):
    part = tube(doc)
    holes = api.make_holes(part, wall(part, radius), "plain", "4", at=api.OnCylinder([(30, 12)], 3), end=end)
    spokes = [Vector(math.cos(turn), math.sin(turn), 0) for turn in map(math.radians, (30, 150, 270))]
    assert places(holes) == [pytest.approx((*(spoke * radius),)[:2] + (12,), abs=1e-5) for spoke in spokes]
    assert all(
        each.direction.isEqual(spoke * sign, 1e-9) for each, spoke in zip(placed_holes(holes), spokes, strict=True)
    )
    assert part.Shape.Volume - holes.Shape.Volume == pytest.approx(3 * math.pi * 4 * 5, rel=0.005)


@pytest.mark.parametrize(
    ("axis", "expected"),
    [((0, 0, 1), (0, 20, 10)), ((0, 0, -1), (0, 20, -40)), ((1, 0, 0), (10, 0, 20)), ((0, 1, 0), (0, 10, 20))],
)
@pytest.mark.sweep
def test_ninety_degrees_is_up_in_the_standard_view_and_heights_start_at_the_low_end(doc, axis, expected):
    part = solid(doc, Part.makeCylinder(20, 50, Vector(), Vector(*axis)))
    assert places(api.make_holes(part, wall(part, 20), "plain", "4", at=api.OnCylinder([(90, 10)]))) == [expected]


@pytest.mark.sweep
def test_the_zero_of_the_angles_tilts_along_with_the_cylinder(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    rod = body.newObject("PartDesign::AdditiveCylinder", "Rod")
    rod.Radius, rod.Height = 20, 50
    doc.recompute()
    holes = api.make_holes(body, wall(body, 20), "plain", "4", at=api.OnCylinder([(0, 10)]), depth=5)
    for tilt in (25, 50):
        rod.Placement.Rotation = Rotation(Vector(0, 1, 0), tilt)
        assert places(holes) == [pytest.approx(tuple(rod.Placement.multVec(Vector(20, 0, 10))), abs=1e-5)]


@pytest.mark.sweep
def test_holes_beyond_the_cylinder_or_behind_a_fillet_are_reported_and_not_cut(doc):
    stepped = solid(doc, Part.makeCylinder(10, 30).fuse(Part.makeCylinder(20, 20, Vector(0, 0, 30))))
    holes = api.make_holes(stepped, wall(stepped, 10), "plain", "4", at=api.OnCylinder([(0, 10), (0, 40)]), depth=5)
    assert (places(holes), holes.MissedHoles) == ([(10, 0, 10)], [2])
    box = Part.makeBox(60, 60, 50)
    rounded = solid(doc, box.makeFillet(10, [box.Edges[0]]))
    holes = api.make_holes(rounded, wall(rounded, 10), "plain", "4", at=api.OnCylinder([(225, 10)], 4), depth=5)
    assert (len(places(holes)), holes.MissedHoles) == (1, [2, 3, 4])


@pytest.mark.sweep
def test_what_is_no_place_on_a_cylinder_is_refused(doc):
    rod = shaft(doc)
    for face, at, reason in (
        (face_toward(rod), api.OnCylinder([(0, 10)]), "one cylindrical face"),
        (wall(rod, 20), api.OnCylinder([(0, 10)], 0), "at least one hole"),
        (wall(rod, 20), api.OnCylinder([]), "an angle and a height"),
        (wall(rod, 20), api.OnCylinder([(0, 10, 5)]), "an angle and a height"),
        (wall(rod, 20), api.OnCylinder([("=Rod.Height", 10)]), "is no angle"),
        (wall(rod, 20), api.OnCylinder([(0, 10)], 1, edge_at(rod, 20, 0, 25)), "one round edge"),
    ):
        with pytest.raises(api.HoleError, match=reason):
            api.make_holes(rod, face, "plain", "4", at=at)
    assert doc.Objects == [rod]


@pytest.mark.sweep
def test_holes_whose_edge_is_gone_are_handed_back_where_they_are(doc):
    part = solid(doc, Part.makeCylinder(20, 50))
    at = api.OnCylinder([(0, 30)], 1, edge_at(part, 0, 0, 50))
    holes = api.make_holes(part, wall(part, 20), "plain", "4", at=at, depth=5)
    doc.recompute()
    slant = Part.makeBox(100, 100, 50, Vector(-50, -50, 40))
    slant.rotate(Vector(0, 0, 40), Vector(1, 0, 0), 15)
    part.Shape = Part.makeCylinder(20, 50).cut(slant)
    doc.recompute()
    assert "is gone" in holes.getStatusString()
    assert api.hole_arguments(holes)["at"] == [pytest.approx((20, 0, 20))]


@pytest.mark.sweep
@pytest.mark.parametrize("options, count", [({}, 2), ({"depth": 4}, 4)])
def test_opposite_holes_of_a_ring_that_goes_through_count_once(doc, options, count):
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 15, 30
    doc.recompute()
    feature = api.make_holes(shaft, "Face1", "plain", "4", at=api.OnCylinder([(0, 10)], 4), **options)
    doc.recompute()
    assert feature.HoleCount == len(api.find_holes(feature)) == count
    assert feature.Callout.startswith(f"{count}X")
