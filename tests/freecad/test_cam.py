"""The figures that CAM takes from a hole feature, and FreeCAD's own operations bound to them."""

import math
import shutil
from pathlib import Path

import FreeCAD
import Part
import pytest
from FreeCAD import Vector
from support.hole_drawings import drill
from support.parts import VERSION, plate, solid

from HoleStandards import api, core
from HoleStandards.features.document.parts import HOLES

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::SyntaxWarning")


def figures(feature):
    return tuple(round(getattr(feature, name).Value, 4) for name in ("TappedDepth", "ThreadPitch", "ThreadDiameter"))


def test_a_derived_thread_depth_can_be_read_and_stays_derived(doc):
    holes = drill(plate(doc, height=20), "tapped", "M6", [(10, 10, 20)], depth=12)
    assert figures(holes) == (12 - 5.1, 1, 6)  # DIN 76-1 gives M6 a run-out of 5.1
    assert holes.ThreadDepth.Value == 0 and holes.TappedDepth.Value == api.find_holes(holes)[0].hole.thread.depth
    holes.ThreadDepth = 5
    doc.recompute()
    assert figures(holes) == (5, 1, 6)
    api.edit_holes(holes, size="1/4-20", depth=None, thread_depth=None, end="through")
    assert figures(holes) == (20, 1.27, 6.35)
    holes.Target.Height = 15
    doc.recompute()
    assert figures(holes) == (15, 1.27, 6.35)
    api.edit_holes(holes, kind="clearance", size="M6")
    assert figures(holes) == (0, 0, 0)


@pytest.mark.sweep
@pytest.mark.parametrize("end, depth", [("through", 30), ("next", 4)])
def test_a_through_thread_ends_in_its_last_wall(doc, end, depth):
    tube = solid(doc, Part.makeBox(40, 40, 30).cut(Part.makeBox(40, 30, 22, Vector(0, 5, 4))))
    assert figures(drill(tube, "tapped", "M6", [(20, 20, 30)], end=end))[0] == depth


@pytest.mark.sweep
def test_a_thread_in_a_bore_that_was_there_and_one_that_leaves_at_a_slant(doc):
    bored = solid(doc, Part.makeBox(40, 40, 8).cut(Part.makeCylinder(2.5, 8, Vector(20, 20, 0))))
    assert figures(drill(bored, "tapped", "M6", None))[0] == 8
    outline = Part.makePolygon([Vector(0, 0, 0), Vector(40, 0, 0), Vector(40, 0, -30), Vector(0, 0, -10), Vector()])
    wedge = solid(doc, Part.Face(outline).extrude(Vector(0, 40, 0)))
    assert figures(drill(wedge, "tapped", "M6", [(20, 20, 0)]))[0] == pytest.approx(20 + 2.5 / 2, abs=0.03)


@pytest.mark.sweep
def test_a_feature_from_an_earlier_release_has_them_as_it_opens(doc, tmp_path):
    saved = Path(__file__).parents[1] / "install/fixtures/format-1-freecad-0.20.FCStd"
    older = FreeCAD.openDocument(str(shutil.copy(saved, tmp_path)))
    tapped = [
        each for each in older.Objects if getattr(each, "HoleStandardsType", "") == HOLES and each.Kind == "tapped"
    ]
    assert tapped
    for feature in tapped:
        (*_, placed) = (each for each in api.find_holes(feature) if each.feature == feature.Name)
        thread = placed.hole.thread
        assert figures(feature) == pytest.approx((thread.depth or placed.length, thread.pitch, thread.major), abs=1e-4)


def operation(part, name):
    """A new CAM operation at one hole of a part, in a job of its own."""
    if VERSION >= (1, 0):
        job, module = (__import__(path, fromlist=["Create"]) for path in ("Path.Main.Job", f"Path.Op.{name}"))
    else:
        job, module = (__import__(f"PathScripts.Path{path}", fromlist=["Create"]) for path in ("Job", name))
    job = job.Create("Job", [part])
    controller = job.Tools.Group[0]
    controller.SpindleSpeed = 500
    if name == "Tapping":
        controller.Tool.addProperty("App::PropertyLength", "Pitch")
        controller.Tool.setExpression("Pitch", f"{part.Name}.ThreadPitch")
    made = module.Create(name)
    made.Base, made.Locations = [], [Vector(10, 10, 0)]
    made.setExpression("StartDepth", None)
    made.StartDepth = 20
    return made


def cycles(made, code):
    made.Document.recompute()
    return [command.Parameters for command in made.Path.Commands if command.Name == code]


@pytest.mark.sweep
@pytest.mark.skipif(VERSION < (1, 1), reason="CAM has a tapping operation from FreeCAD 1.1")
def test_a_tapping_cycle_follows_the_thread(doc):
    holes = drill(plate(doc, height=20), "tapped", "M6", [(10, 10, 20)], depth=12)
    tapping = operation(holes, "Tapping")
    tapping.setExpression("FinalDepth", f"StartDepth - {holes.Name}.TappedDepth")
    (cycle,) = cycles(tapping, "G84")
    assert (cycle["Z"], cycle["F"]) == pytest.approx((20 - 6.9, 1))
    holes.Size = "M8"
    (cycle,) = cycles(tapping, "G84")
    assert (cycle["Z"], cycle["F"]) == pytest.approx((20 - (12 - 6.2), 1.25))  # the run-out of M8 is 6.2


@pytest.mark.sweep
def test_a_countersinks_cycle_follows_its_plunge(doc):
    holes = drill(plate(doc, height=20), "flat-head", "M6", [(10, 10, 20)])
    sinking = operation(holes, "Drilling")
    sinking.setExpression("FinalDepth", f"StartDepth - {holes.Name}.PlungeDepth")
    assert cycles(sinking, "G81")[0]["Z"] == pytest.approx(20 - 12.6 / 2)  # ISO 15065, at 90°
    holes.Size = "1/4"
    seat = core.hole("flat-head", "1/4").near
    assert cycles(sinking, "G81")[0]["Z"] == pytest.approx(20 - seat.diameter / 2 / math.tan(math.radians(41)))


@pytest.mark.sweep
def test_the_far_end_has_its_own(doc):
    far = {"far_thread_depth": 7, "far_seat": "countersink", "far_diameter": 8, "far_angle": 90}
    holes = drill(plate(doc, height=30), "tapped", "M6", [(10, 10, 30)], end="through", thread_depth=10, **far)
    assert (holes.TappedDepth.Value, holes.FarTappedDepth.Value, holes.FarPlungeDepth.Value) == pytest.approx(
        (10, 7, 4)
    )


@pytest.mark.sweep
def test_a_thread_that_ends_in_a_cross_hole_narrower_than_itself(doc):
    cross = Part.makeCylinder(2.75, 40, Vector(20, 0, 20), Vector(0, 1, 0))
    holes = drill(solid(doc, Part.makeBox(40, 40, 30).cut(cross)), "tapped", "M6", [(20, 20, 30)], end="next")
    assert figures(holes)[0] == pytest.approx(10 - math.sqrt(2.75**2 - 2.5**2), abs=0.05)


@pytest.mark.sweep
@pytest.mark.parametrize("bottom, depth", [(0, 20), (8, 12 - 5.1)])
def test_a_marked_thread_has_them_too(doc, bottom, depth):
    part = solid(doc, Part.makeBox(40, 40, 20).cut(Part.makeCylinder(2.5, 20, Vector(20, 20, bottom))))
    mark = api.mark_thread(part, api.find_holes(part), "M6")
    assert figures(mark) == (depth, 1, 6)
    mark.Depth = 4
    doc.recompute()
    assert figures(mark) == (4, 1, 6)
