"""Modelled threads in solids that have no history, and on drawings."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.helices import block, callouts, drill, has_helix
from support.native import native_hole
from support.parts import face_toward, padded_body, solid

from HoleStandards import api, core
from HoleStandards.features.document.objects import type_of
from HoleStandards.features.picking.picked_holes import holes_at


def imported(doc, shape, folder):
    """Through a STEP file, and askew."""
    moved = shape.copy()
    moved.Placement = Placement(Vector(3, -7, 11), Rotation(Vector(1, 2, 3), 40)).multiply(shape.Placement)
    moved.exportStep(str(folder / "part.step"))
    return solid(doc, Part.read(str(folder / "part.step")))


@pytest.mark.sample("tapped-M6-options0")
@pytest.mark.parametrize(
    "kind, size, options",
    [
        ("tapped", "M6", {"left_hand": True}),
        ("tapped", "M8x1", {"thread_depth": 8}),
        ("tapped", "M8", {"thread_depth": 6, "end": "through", "thread_clearance": 0.4}),
        ("tapped", "M5", {"far_thread_depth": 5}),
        ("tapped", "M6", {"head_seat": "counterbore", "thread_depth": 14, "depth": 18}),
        ("tapped", "1/4-20", {}),
        ("tapped", "1/4 BSW", {}),
        ("pipe", "G1/4", {"entry_chamfer": 1}),
        ("pipe", "1/4-18 NPT", {"thread_depth": 11}),
        ("pipe", "Rc1/8", {"thread_depth": 9}),
    ],
)
def test_our_helix_comes_back_from_a_step_file(doc, tmp_path, kind, size, options):
    feature = drill(doc, block(22), kind, size, modelled=True, **options)
    (found,) = api.find_holes(imported(doc, feature.Shape, tmp_path))
    meant = core.hole(kind, size, **options)
    assert core.callout(found.hole, units="mm") == core.callout(meant, units="mm")


@pytest.mark.sweep
@pytest.mark.parametrize("size, hand, pitch", [("M8", "Right", 1.25), ("M5", "Left", 0.8)])
def test_part_designs_helix_is_read_without_its_history(doc, tmp_path, size, hand, pitch):
    body = padded_body(doc, height=6)
    native_hole(body, [(20, 20)], 6, size, depth=8, ModelThread=True, ThreadDirection=hand)
    (found,) = api.find_holes(imported(doc, body.Shape, tmp_path))
    thread = found.hole.thread
    assert (thread.major, thread.pitch, thread.left_hand) == (float(size[1:]), pitch, hand == "Left")
    assert thread.depth is None and not found.hole.irregular


def swept(major, bore, pitch, starts=1, half_angle=30):
    """A thread as a user would make it: a trapezoid swept along a helix, and taken from a plate."""
    shape, lead = block(8, 40).cut(Part.makeCylinder(bore / 2, 8, Vector(0, 0, -8))), pitch * starts
    inner = bore / 2 - 0.05 * pitch
    wide = pitch / 10 + (major / 2 - inner) * math.tan(math.radians(half_angle))
    corners = [(inner, -wide), (major / 2, -pitch / 10), (major / 2, pitch / 10), (inner, wide), (inner, -wide)]
    section = Part.makePolygon([Vector(radius, 0, height) for radius, height in corners])
    groove = Part.Wire(Part.makeLongHelix(lead, 8 + 2 * lead, major / 2, 0, False).Edges).makePipeShell(
        [section], True, True
    )
    for start in range(starts):
        shape = shape.cut(
            groove.translated(Vector(0, 0, -8 - lead - 0.13)).rotated(Vector(), Vector(0, 0, 1), 17 + start * 180)
        )
    assert shape.isValid() and has_helix(shape)
    return shape


@pytest.mark.sweep
def test_a_swept_helix_is_named_or_else_described(doc):
    assert callouts(solid(doc, swept(12, 10.2, 1.75))) == ["⌀10.2 THRU\nM12x1.75-6H THRU"]
    assert callouts(solid(doc, swept(23, 21, 2))) == ["⌀21 THRU\nM23x2-6H THRU"]
    (acme,) = api.find_holes(solid(doc, swept(12, 9, 3, half_angle=15)))
    assert acme.hole.thread is None and "⌀12 with a pitch of 3" in acme.hole.irregular
    (double,) = api.find_holes(solid(doc, swept(12, 10.2, 1.75, starts=2)))
    assert double.hole.thread is None and "a pitch of 1.75 and 2 starts" in double.hole.irregular


@pytest.mark.sweep
def test_any_face_of_a_helix_stands_for_its_hole(doc):
    feature = drill(doc, block(5), "tapped", "M6", at=[(0, 0, 0), (15, 0, 0)], modelled=True)
    first, second = api.find_holes(feature)
    assert len(first.faces) + len(second.faces) == len(feature.Shape.Faces) - 6
    for placed in (first, second):
        assert all(
            abs(feature.Shape.getElement(name).BoundBox.Center.x - placed.position.x) < 4 for name in placed.faces
        )
        for name in placed.faces[::5]:
            assert [each.faces for each in holes_at(feature, [name]).values()] == [placed.faces]


def texts(doc):
    return sorted(each.Text for each in doc.Objects if type_of(each) == "Callout")


def sources(page):
    return {source for view in page.Views for source in getattr(view, "Source", ())}


def test_a_drawing_shows_thread_lines_and_follows_the_part(doc):
    feature = drill(doc, block(10), "tapped", "M6", modelled=True, thread_clearance=0.2)
    (page,) = api.make_drawing(feature)
    doc.recompute()
    (shown,) = sources(page)
    assert not shown.Visibility and shown.Shape.Volume == pytest.approx(36_000 - math.pi * 2.5**2 * 10)
    assert texts(doc) == ["(⌀5) THRU\nM6x1-6H THRU"] and not api.check_drawing(page)
    assert any(type_of(each) == "ThreadLines" for each in doc.Objects)
    feature.Size = "M8"
    later = api.make_holes(feature, face_toward(feature), "tapped", "M4", at=[(15, 15, 0)], modelled=True)
    doc.recompute()
    assert shown.Source is later and not has_helix(shown.Shape)
    api.update_drawing(page)
    doc.recompute()
    assert [text.split()[2] for text in texts(doc)] == ["M4x0.7-6H", "M8x1.25-6H"] and not api.check_drawing(page)


@pytest.mark.sweep
def test_a_drawing_from_before_the_helix_says_so_until_it_is_updated(doc):
    body = padded_body(doc, height=4)
    body.Placement = Placement(Vector(5, 6, 7), Rotation(Vector(0, 0, 1), 90))
    feature = api.make_holes(body, face_toward(body), "tapped", "M6")
    doc.recompute()
    (page,) = api.make_drawing(body)
    doc.recompute()
    before, (callout,) = texts(doc), (each for each in doc.Objects if type_of(each) == "Callout")
    feature.Modelled = True
    doc.recompute()
    assert "Update Drawing" in callout.Warning and texts(doc) == before
    api.update_drawing(page)
    doc.recompute()
    assert not any(has_helix(source.Shape) for source in sources(page))
    assert texts(doc) == before and not callout.Warning and not api.check_drawing(page)


@pytest.mark.sweep
def test_a_drawing_keeps_what_only_the_helix_says(doc, tmp_path):
    part = imported(doc, drill(doc, block(8), "tapped", "M8", modelled=True, left_hand=True).Shape, tmp_path)
    api.make_drawing(part)
    api.make_drawing(solid(doc, swept(12, 9, 3, half_angle=15)))
    doc.recompute()
    assert texts(doc) == ["(⌀6.8) THRU\nM8x1.25-6H-LH THRU", "⌀9 THRU\nIRREGULAR HOLE, SEE MODEL"]
