"""Modelled threads, as solids."""

import math
import random

import Part
import pytest
from FreeCAD import Vector
from support.helices import block, callouts, collisions, drill, groove_volume, has_helix, is_watertight
from support.native import native_hole, origin_feature, pattern, primitive
from support.parts import VERSION, face_toward, padded_body, solid

from HoleStandards import api, core
from HoleStandards.geometry.cut import Drilling, cut_holes

THREADS = [(kind, size) for kind in ("tapped", "pipe") for size in core.sizes(kind)]


def slice_of(shape, top, bottom):
    return shape.common(Part.makeBox(400, 400, bottom - top, Vector(-200, -200, -bottom)))


@pytest.mark.sample("M6", "1/4-18 NPT")
@pytest.mark.parametrize("kind, size", THREADS, ids=[size for _, size in THREADS])
def test_every_thread_takes_its_closed_form_volume(kind, size):
    """A wall that is thin enough has no lead-in, and a thicker one differs from it by nothing but thread."""
    hole = core.hole(kind, size, modelled=True, left_hand=len(size) % 2 == 0)
    thread, side = hole.thread, 2 * hole.thread.major
    thickness = 1.7 * thread.pitch
    cut = cut_holes(block(thickness, side), [Drilling(1, Vector(), Vector(0, 0, -1), hole)])
    assert cut.stitched == [1] and cut.shape.isValid()
    removed = (side**2 - math.pi * hole.diameter**2 / 4) * thickness - cut.shape.Volume
    lead_ins = [face for face in cut.shape.Faces if abs(getattr(face.Surface, "SemiAngle", 0)) > 0.5]
    assert removed == pytest.approx(groove_volume(thread, hole.diameter, 0, thickness), rel=0.3 if lead_ins else 3e-3)


@pytest.mark.sample("M6")
@pytest.mark.parametrize("size", ["M6", "M10x1-LH", "#4-40", "3/8 BSW-LH", "G1/4", "1/4-18 NPT", "Rc1/4-LH"])
def test_its_own_screw_fits_and_one_of_the_other_hand_does_not(doc, size):
    kind, left_hand = "pipe" if size[0] in "GR" or "NPT" in size else "tapped", size.endswith("LH")
    thread = core.thread(size)
    thickness = 5 * thread.pitch
    shape = drill(doc, block(thickness), kind, size, modelled=True).Shape
    assert shape.isValid() and is_watertight(shape)
    assert collisions(shape, thread, left_hand, 0, thickness) == 0
    assert collisions(shape, thread, not left_hand, 0, thickness) > 2
    # Nor is it loose.
    assert collisions(shape, thread, left_hand, 0, thickness, grow=0.05 * thread.pitch) > 6


@pytest.mark.sweep
@pytest.mark.parametrize("kind, size", [("tapped", "M8"), ("pipe", "1/8-27 NPT"), ("tapped", "1/2 BSF")])
def test_a_clearance_widens_crest_and_root_alike(doc, kind, size):
    feature = drill(doc, block(12), kind, size, modelled=True, thread_clearance=0.3)
    hole = core.hole(kind, size)
    assert collisions(feature.Shape, hole.thread, False, 0, 12, grow=0.148) == 0
    removed = (3600 - math.pi * hole.diameter**2 / 4) * 4 - slice_of(feature.Shape, 4, 8).Volume
    assert removed == pytest.approx(groove_volume(hole.thread, hole.diameter, 4, 8, 0.3), rel=5e-3)
    assert feature.Callout == core.callout(hole)


def test_a_blind_thread_is_full_to_its_depth_and_then_runs_out(doc):
    shape = drill(doc, block(25), "tapped", "M8", modelled=True, thread_depth=10).Shape
    thread = core.thread("M8")
    assert shape.isValid() and is_watertight(shape)
    assert collisions(shape, thread, False, 6, 10) == 0
    # The run-out is two pitches long, and the rest is as drilled.
    assert 3600 - slice_of(shape, 12.5, 16).Volume / 3.5 == pytest.approx(math.pi * 3.4**2, rel=1e-5)
    in_run_out = (3600 - math.pi * 3.4**2) * 2.5 - slice_of(shape, 10, 12.5).Volume
    assert 0.4 < in_run_out / groove_volume(thread, 6.8, 0, 2.5) < 0.8
    # The lead-in leaves a plain circle in the face.
    (rim,) = (edge for edge in shape.Edges if edge.isClosed() and abs(edge.Vertexes[0].Z) < 1e-9)
    assert 4 < rim.Curve.Radius < 4.2 and rim.Curve.Axis.z == pytest.approx(1)


def tube():
    start, along = Vector(0, -20, -15), Vector(0, 1, 0)
    return Part.makeCylinder(15, 40, start, along).cut(Part.makeCylinder(7, 40, start, along))


def crossed(radius):
    return block(22).cut(Part.makeCylinder(radius, 60, Vector(-30, 0, -11), Vector(1, 0, 0)))


# The stock, the options, and about how much of the hole's length is in the material.
AWKWARD = {
    "tube": (tube, {"end": "next"}, 8.1),
    "both walls": (tube, {}, 16.2),
    "cross hole": (lambda: crossed(1.5), {}, 21.1),
    "parted": (lambda: crossed(5), {}, 13),
    "blind past a cross hole": (lambda: crossed(1.5), {"thread_depth": 14, "depth": 18}, 14.5),
    "slanted": (lambda: block(10), {"direction": (0.4, 0, -1)}, 10.8),
    "at an edge": (lambda: block(10), {"at": [(27.2, 0, 0)]}, 9.7),
    "threads that meet": (lambda: block(10), {"at": [(0, 0, 0), (5.6, 0, 0)]}, 19.8),
    "teardrop": (lambda: block(10), {"teardrop": True, "print_up": (1, 0, 0)}, 8.6),
    "flat top": (lambda: block(10), {"teardrop": True, "teardrop_flat": True, "print_up": (1, 0, 0)}, 10),
}
STITCHED = {
    "small chamfer": (lambda: block(10), {"entry_chamfer": 0.3}, 10),
    "chamfer at the root": (lambda: block(10), {"entry_chamfer": 0.5, "far_seat": "chamfer"}, 9.4),
    "head seat": (lambda: block(20), {"head_seat": "counterbore"}, 13.6),
    "bridged": (lambda: block(20), {"head_seat": "counterbore", "bridging": 0.2}, 13.3),
    "both ends": (lambda: block(30), {"far_thread_depth": 8}, 18.4),
    "ends that overlap": (lambda: block(12), {"far_thread_depth": 8}, 12),
    "to a flat floor": (lambda: block(20), {"thread_depth": 10, "depth": 10, "flat_bottom": True}, 9.9),
    "sheet": (lambda: block(1), {}, 1),
    "two walls": (lambda: block(30).cut(Part.makeBox(50, 60, 14, Vector(-30, -30, -22))), {}, 16.5),
}


@pytest.mark.sample("tube")
@pytest.mark.parametrize("name", [*AWKWARD, *STITCHED])
def test_any_hole_takes_its_helix_and_says_the_same(doc, name):
    stock, options, length = (AWKWARD | STITCHED)[name]
    plain, modelled = (drill(doc, stock(), "tapped", "M6", modelled=each, **options) for each in (False, True))
    assert modelled.Shape.isValid() and is_watertight(modelled.Shape)
    assert bool(modelled.Proxy.last_evaluation.cut.stitched) == (name in STITCHED)
    expected = groove_volume(core.thread("M6"), 5, 0, length)
    assert plain.Shape.Volume - modelled.Shape.Volume == pytest.approx(expected, rel=0.11)
    assert [each.hole for each in api.find_holes(modelled)] == [each.hole for each in api.find_holes(plain)]
    said = [[(each.code, each.measured) for each in api.check_holes(part)] for part in (plain, modelled)]
    assert [code for code, _ in said[0]] == [code for code, _ in said[1]]
    assert [figure for _, figure in said[1]] == pytest.approx([figure for _, figure in said[0]], abs=0.01)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", [0, 1, 12, 14, 16, 23, 30, 54, 62])
def test_random_holes_on_slopes_and_across_other_holes(doc, seed):
    dice = random.Random(seed)
    kind, size = dice.choice([("tapped", "M5"), ("tapped", "M8"), ("tapped", "5/16 BSW"), ("pipe", "1/8-27 NPT")])
    stock = dice.choice([tube, lambda: crossed(dice.uniform(1, 6)), lambda: block(dice.uniform(0.5, 9))])()
    options = {
        "left_hand": dice.random() < 0.5,
        "thread_clearance": dice.choice([0, 0.2]),
        "entry_chamfer": dice.choice([0, dice.uniform(0.1, 1.2)]),
        "direction": (dice.choice([0, dice.uniform(-0.3, 0.3)]), dice.choice([0, dice.uniform(-0.3, 0.3)]), -1),
        "end": "next",
    }
    plain = drill(doc, stock, kind, size, **options)
    modelled = drill(doc, stock, kind, size, modelled=True, **options)
    assert modelled.Shape.isValid() and is_watertight(modelled.Shape)
    assert modelled.Shape.Volume < plain.Shape.Volume
    assert callouts(modelled) == callouts(plain)


@pytest.mark.sweep
@pytest.mark.parametrize(
    "kind, size, options",
    [
        ("port", "9/16-18", {}),
        ("port", "7/16-20", {"passage": 5}),
        ("wire-insert", "M5", {"thread_depth": 10}),
        ("stepped", "5", {"steps": [core.Step(depth=10, thread="M12")], "bore_thread": "M6"}),
        ("tapped", "M6", {"tap": "forming", "compensation": 0.1}),
    ],
)
def test_the_other_threaded_kinds(doc, kind, size, options):
    plain, modelled = (drill(doc, block(30), kind, size, modelled=each, **options) for each in (False, True))
    assert modelled.Shape.isValid() and is_watertight(modelled.Shape) and has_helix(modelled.Shape)
    assert callouts(modelled) == callouts(plain)


@pytest.mark.sweep
def test_a_refusal_loses_nothing(doc):
    feature = drill(doc, block(10), "tapped", "M6", modelled=True)
    volume, objects = feature.Shape.Volume, list(doc.Objects)
    with pytest.raises(api.HoleError, match="would not hold its screw"):
        api.edit_holes(feature, thread_clearance=1)
    with pytest.raises(api.HoleError, match="no thread to model"):
        api.edit_holes(feature, kind="stepped", size="5")
    with pytest.raises(api.HoleError, match="turns of thread"):
        drill(doc, block(3000), "tapped", "M1x0.1", modelled=True)
    doc.recompute()
    assert feature.Shape.Volume == volume and doc.Objects[:-1] == objects


def tapped_body(doc, **options):
    body = padded_body(doc)
    feature = api.make_holes(body, face_toward(body), "tapped", "M6", at=[(10, 30, 10)], modelled=True, **options)
    doc.recompute()
    return body, feature


@pytest.mark.sweep
@pytest.mark.parametrize("options", [{}, {"thread_depth": 3, "depth": 7}, {"far_thread_depth": 3, "left_hand": True}])
def test_a_patterns_copies_have_the_helix_and_survive_refine(doc, options):
    body, feature = tapped_body(doc, **options)
    one = 60_000 - body.Shape.Volume
    pattern(body, "LinearPattern", [feature], Direction=origin_feature(body, "X_Axis"), Length=40, Occurrences=3)
    primitive(body, "SubtractiveBox", (90, 0, 0), Length=10, Width=60, Height=10, Refine=True)
    assert body.Shape.isValid() and is_watertight(body.Shape)
    assert 54_000 - body.Shape.Volume == pytest.approx(3 * one, rel=1e-4)
    assert callouts(body) == [feature.Callout] * 3


@pytest.mark.sweep
def test_a_mirrored_helix_has_the_other_hand_and_says_so(doc):
    body, feature = tapped_body(doc)
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source = body
    doc.recompute()
    (copy,) = api.find_holes(mirror)
    assert "the other hand" in copy.hole.irregular


def test_one_switch_turns_a_parts_helices_off_and_on(doc):
    body, feature = tapped_body(doc, thread_clearance=0.2)
    volume, before = body.Shape.Volume, callouts(body)
    api.switch_helices(feature, False)
    later = api.make_holes(body, face_toward(body), "tapped", "M6", at=[(40, 30, 10)], modelled=True)
    doc.recompute()
    assert body.Shape.Volume == pytest.approx(60_000 - 2 * math.pi * 2.5**2 * 10)
    assert feature.Modelled and later.Modelled and callouts(body) == before * 2
    body.Helices = True
    doc.recompute()
    assert feature.Shape.Volume == pytest.approx(volume) and later.Shape.Volume < volume - 230


@pytest.mark.sweep
def test_the_switch_takes_part_designs_helices_and_plain_solids_too(doc):
    body = padded_body(doc)
    native_hole(body, [(20, 20)], 10, "M8", depth=3, ModelThread=True)
    first = drill(doc, block(6), "tapped", "M6", modelled=True)
    second = api.make_holes(first, face_toward(first), "tapped", "M5", at=[(15, 0, 0)], modelled=True)
    for on in (False, True):
        api.switch_helices(body, on)
        api.switch_helices(second, on)
        doc.recompute()
        assert [has_helix(each.Shape) for each in (body, first, second)] == [on] * 3


@pytest.mark.sweep
@pytest.mark.parametrize("stock", [lambda: block(10), tube])
def test_links_to_the_other_faces_outlast_the_helix(doc, stock):
    feature = drill(doc, stock(), "tapped", "M6", end="next")
    name = face_toward(feature, (0, 1, 0))
    lasting = feature.Shape.getElementMappedName(name) if VERSION >= (1, 0) else name
    feature.Modelled = True
    doc.recompute()
    assert has_helix(feature.Shape)
    if VERSION >= (1, 0):
        assert feature.Shape.getElementMappedName(face_toward(feature, (0, 1, 0))) == lasting
    elif stock is not tube:
        assert face_toward(feature, (0, 1, 0)) == name


def test_a_marked_thread_in_an_import_is_modelled(doc):
    bores = [Part.makeCylinder(2.4585, 12, Vector(x, 0, -12)) for x in (0, 15)]
    part = solid(doc, block(20).cut([*bores, Part.makeCone(2.4585, 3.4585, 1, Vector(0, 0, -1))]))
    mark = api.mark_thread(part, api.find_holes(part), "M6", depth=8, left_hand=True)
    doc.recompute()
    marked = callouts(part)
    feature = api.model_thread(mark, thread_clearance=0.2)
    doc.recompute()
    assert feature.Shape.isValid() and callouts(feature) == marked
    assert collisions(feature.Shape, core.thread("M6"), True, 1, 8, grow=0.098) == 0
    assert not doc.findObjects("App::FeaturePython")


@pytest.mark.sweep
def test_marking_and_modelling_in_one_step(doc):
    part = solid(doc, block(10).cut(Part.makeCylinder(5.9, 10, Vector(0, 0, -10))))
    feature = api.mark_thread(part, [Vector(0, 0, -1)], "G1/4", modelled=True)
    doc.recompute()
    assert collisions(feature.Shape, core.thread("G1/4"), False, 0, 10) == 0
    assert callouts(feature) == ["⌀11.8 THRU\nG1/4 THRU"]
    drawn = [Part.makeCylinder(3, 8, Vector(0, 0, -8)), Part.makeCylinder(2.5, 12, Vector(0, 0, -12))]
    other = solid(doc, block(20).cut(drawn))
    with pytest.raises(api.HoleError, match="nothing to cut a helix in"):
        api.mark_thread(other, api.find_holes(other), "M6", modelled=True)


@pytest.mark.sweep
def test_old_marks_are_modelled_on_the_parts_newest_feature(doc):
    part = solid(doc, block(6).cut([Part.makeCylinder(2.5, 6, Vector(x, 0, -6)) for x in (0, 15)]))
    first, _ = (api.mark_thread(part, placed, "M6") for placed in api.find_holes(part))
    later = api.make_holes(part, face_toward(part), "flat-head", "M4", at=[(-15, 0, 0)])
    later.Placement.Base = Vector(5, 6, 7)
    doc.recompute()
    before = callouts(later)
    modelled = api.model_thread(first)
    doc.recompute()
    last = api.mark_thread(modelled, [Vector(20, 6, 6)], "M6", modelled=True)
    doc.recompute()
    assert callouts(last) == before and not doc.findObjects("App::FeaturePython")
    assert later.Shape.Volume - last.Shape.Volume == pytest.approx(
        2 * groove_volume(core.thread("M6"), 5, 0, 6), rel=0.15
    )
    assert [each for each in doc.Objects if each.Visibility] == [last]


@pytest.mark.sweep
def test_threads_that_cross_are_refused_at_once(doc):
    shaft = solid(doc, Part.makeCylinder(15, 30))
    with pytest.raises(api.HoleError, match="crosses another modelled thread"):
        api.make_holes(shaft, "Face1", "tapped", "M5", at=api.OnCylinder([(30, 20)], 4), modelled=True)
    first = drill(doc, block(6, 10), "tapped", "M5", modelled=True)
    with pytest.raises(api.HoleError, match=r"at \(5, 0, -3\) crosses"):
        api.make_holes(first, face_toward(first, (1, 0, 0)), "tapped", "M3", at=[(5, 0, -3)], modelled=True)
