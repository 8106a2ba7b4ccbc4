"""Where the 3D view's thread lines lie."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from support.helices import block, drill
from support.native import native_hole, origin_feature, pattern, primitive
from support.parts import face_toward, padded_body, solid

from HoleStandards import api
from HoleStandards.features.history.intents import History
from HoleStandards.features.operations.shown_threads import threads_to_draw
from HoleStandards.geometry.thread_traces import traces_in


def lines_of(obj):
    """For each thread, its helix's runs and its arcs, as points of the shape."""
    found = []
    for trace, places in traces_in(obj.Shape, threads_to_draw(obj, History())).items():
        for origin, frame in places:
            found.append([[run @ frame + origin for run in runs] for runs in (trace.helix(), trace.arcs())])
    return found


@pytest.mark.parametrize("left_hand", [False, True])
def test_a_blind_thread_is_drawn_to_its_depth_and_hand(doc, left_hand):
    feature = drill(doc, block(25), "tapped", "M8", thread_depth=10, left_hand=left_hand, entry_chamfer=1)
    (((helix, ring), (arc,)),) = lines_of(feature)
    assert (helix[0, 2], helix[-1, 2]) == pytest.approx((-1, -10), abs=0.07) and np.allclose(ring[:, 2], -10)
    turned = np.unwrap(np.arctan2(helix[:, 1], helix[:, 0]))
    lead = math.tau * (helix[-1, 2] - helix[0, 2]) / (turned[-1] - turned[0])
    assert lead == pytest.approx(-1.25 if left_hand else 1.25)
    # The chamfer is ⌀8.8, so the major diameter lies on it.
    assert np.allclose(np.hypot(arc[:, 0], arc[:, 1]), 4) and np.allclose(arc[:, 2], -0.4, atol=0.03)


@pytest.mark.sweep
def test_both_ends_a_step_and_one_wall(doc):
    ends = lines_of(drill(doc, block(30), "tapped", "M6", thread_depth=8, far_thread_depth=5, far_seat="chamfer"))
    spans = sorted((helix[0][:, 2].min(), helix[0][:, 2].max()) for helix, _ in ends)
    assert np.allclose(spans, [(-29.5, -25), (-8, 0)], atol=0.06) and [len(arcs) for _, arcs in ends] == [1, 1]
    (((helix, _), _),) = lines_of(drill(doc, block(40), "port", "9/16-18", passage=5))
    assert np.hypot(*helix[0, :2]) == pytest.approx(6.2, abs=0.1)
    channel = block(30).cut(Part.makeBox(50, 60, 14, Vector(-30, -30, -22)))
    for end, walls in (("next", 1), ("through", 2)):
        ((helix, arcs),) = lines_of(drill(doc, channel, "tapped", "M6", end=end))
        assert (len(helix), len(arcs)) == (walls, 2 * walls)


@pytest.mark.sweep
def test_lines_keep_to_the_wall_that_later_features_leave(doc):
    body = padded_body(doc)
    feature = api.make_holes(body, face_toward(body), "tapped", "M6", at=[(10, 30, 10)])
    pattern(body, "LinearPattern", [feature], Direction=origin_feature(body, "X_Axis"), Length=60, Occurrences=4)
    native_hole(body, [(50, 10)], 10, "M8")
    assert len(lines_of(body)) == 5
    primitive(body, "SubtractiveCylinder", (30, 30, 0), Radius=4, Height=10)
    primitive(body, "AdditiveCylinder", (50, 30, 0), Radius=4, Height=10)
    primitive(body, "SubtractiveBox", (70, 0, 6), Length=30, Width=60, Height=4)
    lines = sorted(lines_of(body), key=lambda each: each[1][0][0, 0])
    assert len(lines) == 3
    points = np.concatenate(lines[-1][0])
    assert points[points[:, 0] > 70.1, 2].max() == pytest.approx(6, abs=0.3) and points[:, 2].max() > 9.5


@pytest.mark.sweep
def test_a_mark_on_a_curved_face_has_its_arc_on_that_face(doc):
    shaft = Part.makeCylinder(15, 40, Vector(0, -20, -15), Vector(0, 1, 0))
    part = solid(doc, shaft.cut(Part.makeCylinder(3.4, 15, Vector(0, 0, -14))))
    api.mark_thread(part, api.find_holes(part), "M8", depth=8)
    ((_, (arc,)),) = lines_of(part)
    assert np.allclose(np.hypot(arc[:, 0], arc[:, 2] + 15), 15, atol=0.02)


@pytest.mark.sweep
def test_what_is_modelled_or_drawn_by_freecad_gets_no_lines(doc):
    feature = drill(doc, block(5), "tapped", "M6", modelled=True)
    assert not lines_of(feature)
    api.switch_helices(feature, False)
    doc.recompute()
    assert lines_of(feature)
    body = padded_body(doc)
    hole = native_hole(body, [(50, 10)], 10, "M8")
    # Only FreeCAD's development version has this property.
    if not hasattr(hole, "CosmeticThread"):
        hole.addProperty("App::PropertyBool", "CosmeticThread")
    hole.CosmeticThread = True
    assert not lines_of(body)
