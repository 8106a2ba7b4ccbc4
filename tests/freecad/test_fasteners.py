"""Screws of the real Fasteners workbench, attached to the circles of our holes."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.hole_drawings import drill
from support.native import origin_feature, pattern
from support.neighbours import neighbour
from support.parts import padded_body, plate, solid

from HoleStandards import api, core

CAP, SUNK, NUT = "ISO4762", "ISO10642", "ISO4032"


def circles(part):
    return {
        f"Edge{number}": edge.Curve
        for number, edge in enumerate(part.Shape.Edges, 1)
        if not edge.Degenerated and isinstance(edge.Curve, Part.Circle)
    }


def rim(part, z, widest=True):
    level = {name: circle.Radius for name, circle in circles(part).items() if abs(circle.Center.z - z) < 1e-6}
    return (max if widest else min)(level, key=level.get)


def attach(part, edge, standard=CAP):
    """As the workbench's own command does."""
    screw = part.Document.addObject("Part::FeaturePython", "Screw")
    neighbour("fasteners", "FastenersCmd").FSScrewObject(screw, standard, (part, [edge]))
    part.Document.recompute()
    assert screw.isValid()
    return screw


def stance(screw):
    """Its size, the height of its origin, and 1 if its head is up."""
    up = screw.Placement.Rotation.multVec(Vector(0, 0, 1))
    return screw.Diameter, round(screw.Placement.Base.z, 4), round(up.z, 6)


def test_a_screw_takes_the_size_of_its_counterbore_sits_on_the_floor_and_follows(doc):
    holes = drill(plate(doc, height=20), "socket-cap", "M6", [(20, 20, 20)])
    screws = [attach(holes, edge) for edge in (rim(holes, 20), rim(holes, 13.6), rim(holes, 13.6, widest=False))]
    assert [stance(screw) for screw in screws] == [("M6", 13.6, 1)] * 3  # DIN 974-1 is 6.4 deep
    assert stance(attach(holes, rim(holes, 0), NUT)) == ("M6", 0, -1)
    screws[1].Diameter = "M5"
    holes.Size = "M8"
    doc.recompute()
    assert [stance(screw) for screw in screws] == [("M8", 11.4, 1), ("M5", 11.4, 1), ("M8", 11.4, 1)]
    assert screws[0].Shape.common(holes.Shape).Volume < 0.5  # the fillet under its head
    assert screws[0].Shape.BoundBox.ZMax == pytest.approx(11.4 + 8, abs=0.01)
    assert not [obj for obj in doc.Objects if "Touched" in obj.State]


KINDS = [
    *((kind, "M5", {}) for kind in core.kinds() if "M5" in core.sizes(kind) and kind not in ("plain", "stepped")),
    ("tapped", "M5", {"depth": 10, "entry_chamfer": 0.5}),
    ("socket-cap", "M5", {"slot_length": 15}),
    ("flat-head", "M5", {"slot_length": 15}),
    ("flat-head", "M5", {"recess": 1.5}),
    ("socket-cap", "M5", {"teardrop": True, "print_up": (1, 0, 0)}),
    ("socket-cap", "M5", {"compensation": 0.3, "nut_pocket": "far"}),
    ("clearance", "M5", {"far_seat": "countersink", "far_diameter": 10.4}),
    ("tapped", "M5", {"far_seat": "counterbore", "far_diameter": 10, "far_depth": 4}),
]


def bearing(seat):
    """How deep the floor, or the top of the cone, is."""
    if seat is None:
        return 0
    return seat.plunge - seat.diameter / 2 / math.tan(math.radians(seat.angle / 2)) if seat.angle else seat.depth


@pytest.mark.sweep
@pytest.mark.parametrize("kind, size, options", KINDS, ids=str)
def test_every_circle_of_every_kind_at_both_ends(doc, kind, size, options):
    holes = drill(plate(doc, height=24), kind, size, [(20, 20, 24)], **options)
    (placed,) = api.find_holes(holes, slots=True)
    hole, seen = placed.hole, set()
    for name, circle in circles(holes).items():
        z = circle.Center.z
        if (round(z, 3), round(circle.Radius, 3)) in seen or (hole.depth and z < 24 - hole.depth + 1e-3):
            continue
        seen.add((round(z, 3), round(circle.Radius, 3)))
        expected = (24 - bearing(hole.near), 1) if z > 12 else (bearing(hole.far), -1)
        screw = attach(holes, name, "ISO7089")
        assert stance(screw) == (size, pytest.approx(expected[0], abs=1e-3), expected[1]), (z, circle.Radius)
        assert not screw.Invert  # the circle itself points out, as a joint needs it to
    assert seen


@pytest.mark.sweep
@pytest.mark.parametrize(
    "kind, size, standard, theirs",
    [
        ("socket-flat-head", "M4", SUNK, "M4"),
        ("socket-cap", "M14", CAP, "(M14)"),
        ("socket-cap", "#10", "ASMEB18.3.1A", "#10"),
        ("tapped", "1/4-28", "ASMEB18.3.1A", "1/4in"),
        ("dowel", "6", "ISO8734", "6 mm"),
    ],
)
def test_sizes_as_the_workbench_names_them(doc, kind, size, standard, theirs):
    holes = drill(plate(doc, height=30), kind, size, [(20, 20, 30)])
    screw = attach(holes, rim(holes, 30), standard)
    assert screw.Diameter == theirs
    if standard == SUNK:
        assert screw.Shape.BoundBox.ZMax == pytest.approx(30, abs=0.01)


@pytest.mark.sweep
def test_patterned_and_mirrored_copies_in_a_body_that_is_turned_over(doc):
    body = padded_body(doc, height=20)
    holes = drill(body, "socket-cap", "M6", [(15, 30, 20)])
    plane = body.newObject("PartDesign::Plane", "Middle")
    plane.Placement = Placement(Vector(50, 0, 0), Rotation(Vector(0, 1, 0), 90))
    stages = [body.newObject(f"PartDesign::{kind}", kind) for kind in ("LinearPattern", "Mirrored")]
    stages[0].Direction, stages[0].Length, stages[0].Occurrences = origin_feature(body, "X_Axis"), 20, 2
    stages[1].MirrorPlane = plane, [""]
    pattern(body, "MultiTransform", [holes], Transformations=stages)
    body.Placement.Rotation = Rotation(Vector(1, 0, 0), 180)
    doc.recompute()
    mouths = [name for name, circle in circles(body).items() if abs(circle.Center.z + 20) < 1e-6]
    assert [stance(attach(body, name)) for name in mouths] == [("M6", -13.6, -1)] * 4


@pytest.mark.sweep
def test_copied_rows_inner_walls_and_circles_that_point_inward(doc):
    section = solid(doc, Part.makeBox(100, 40, 30).cut(Part.makeBox(100, 35, 10, Vector(0, 0, 10))))
    holes = drill(section, "socket-cap", "M6", [(x, 4, 30) for x in range(10, 100, 15)])
    for outward_rims in (True, False):
        holes.OutwardRims = outward_rims
        doc.recompute()
        last = {round(each.Center.z, 3): name for name, each in circles(holes).items() if each.Center.x > 80}
        found = {z: stance(attach(holes, name, "ISO7089"))[1:] for z, name in last.items()}
        assert found == {30: (23.6, 1), 23.6: (23.6, 1), 20: (20, -1), 10: (10, 1), 0: (0, -1)}


@pytest.mark.sweep
def test_what_the_user_has_set_and_holes_of_unknown_purpose_are_left_alone(doc):
    stock = solid(doc, Part.makeBox(60, 40, 20).cut(Part.makeCylinder(3.3, 20, Vector(45, 20, 0))))
    foreign = attach(stock, rim(stock, 20))
    assert foreign.Diameter == "M8" and not hasattr(foreign, "SetFromHole")  # their own guess, from the tap drill
    holes = drill(stock, "socket-cap", "M6", [(20, 20, 20)])
    screw = attach(holes, rim(holes, 20))
    screw.Offset = 2
    holes.SeatDepthOverride = 8
    doc.recompute()
    assert stance(screw) == ("M6", 22, 1)


@pytest.mark.sweep
def test_a_screw_on_a_slope_follows_after_saving_and_undo(doc, tmp_path):
    outline = Part.makePolygon([Vector(), Vector(40, 0, 0), Vector(40, 0, 30), Vector(0, 0, 20), Vector()])
    wedge = solid(doc, Part.Face(outline).extrude(Vector(0, 40, 0)))
    holes = drill(wedge, "socket-cap", "M6", [(20, 20, 25)], normal=(-1, 0, 4), direction=(0, 0, -1))
    floor = 25 - 5.5 / 4 - 6.4  # from the lowest point of the rim
    name = attach(holes, rim(holes, floor)).Name
    doc.saveCopy(str(tmp_path / "screwed.FCStd"))
    again = FreeCAD.openDocument(str(tmp_path / "screwed.FCStd"))
    again.UndoMode = 1
    again.openTransaction("Size")
    again.getObject(holes.Name).Size = "M8"
    again.recompute()
    again.commitTransaction()
    assert stance(again.getObject(name)) == ("M8", pytest.approx(25 - 7.5 / 4 - 8.6, abs=1e-3), 1)
    again.undo()
    again.recompute()
    assert stance(again.getObject(name)) == ("M6", pytest.approx(floor, abs=1e-3), 1)
