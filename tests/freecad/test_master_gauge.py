import math

import FreeCAD
import pytest
from FreeCAD import Vector
from support.checks import block, drilled
from support.parts import face_toward, padded_body

from HoleStandards import api, core


def volume(head, angle, pilot, pilot_length):
    height = (head - pilot) / 2 / math.tan(math.radians(angle / 2))
    return math.pi * height * (head**2 + head * pilot + pilot**2) / 12 + math.pi * pilot**2 / 4 * pilot_length


def gauge_for(feature):
    gauge = api.make_master_gauge(feature)
    feature.Document.recompute()
    return gauge


@pytest.mark.parametrize(("size", "head", "angle", "screw"), [("M6", 12.6, 90, 6), ("1/4", 0.507 * 25.4, 82, 6.35)])
def test_gauge_is_shaped_like_the_largest_head(doc, size, head, angle, screw):
    shape = gauge_for(drilled(doc, block(), "flat-head", size, [(50, 30)], process="gauge")).Shape
    assert shape.isValid() and len(shape.Solids) == 1
    assert shape.Volume == pytest.approx(volume(head, angle, screw, screw))


def test_gauge_stands_beside_the_part_and_sits_flush_in_the_hole(doc):
    feature = drilled(doc, block(), "flat-head", "M6", [(50, 30)])
    gauge = gauge_for(feature)
    assert gauge.Shape.BoundBox.XMin > 100
    for top, clashes in ((10, False), (9.95, True)):
        gauge.Placement.Base = Vector(50, 30, top)
        doc.recompute()
        assert gauge.Shape.BoundBox.ZMax == pytest.approx(top)
        assert (gauge.Shape.common(feature.Shape).Volume > 1e-3) == clashes


def test_overrides_of_the_seat_do_not_change_the_head(doc):
    feature = drilled(doc, block(), "flat-head", "M6", [(50, 30)], seat_diameter=14, seat_angle=100)
    assert gauge_for(feature).Shape.Volume == pytest.approx(volume(12.6, 90, 6, 6))


def test_gauge_follows_its_feature_after_reopening(doc, tmp_path):
    body = padded_body(doc)
    gauge_for(api.make_holes(body, face_toward(body), "flat-head", "M6", process="gauge"))
    doc.saveAs(str(tmp_path / "gauge.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    reopened = FreeCAD.openDocument(str(tmp_path / "gauge.FCStd"))
    reopened.Holes.Size = "M4"
    reopened.MasterGauge.PilotLength = 10
    reopened.recompute()
    assert reopened.MasterGauge.Shape.Volume == pytest.approx(volume(9.4, 90, 4, 10))


def test_only_flat_heads_have_a_gauge(doc):
    feature = drilled(doc, block(), "socket-cap", "M6", [(50, 30)])
    before = len(doc.Objects)
    for wrong in (feature, feature.Target):
        with pytest.raises(core.HoleError, match="flat-head"):
            api.make_master_gauge(wrong)
    assert len(doc.Objects) == before


def test_gauge_fails_visibly_when_its_holes_are_no_longer_countersunk(doc):
    feature = drilled(doc, block(), "flat-head", "M6", [(50, 30)])
    gauge = gauge_for(feature)
    api.edit_holes(feature, kind="clearance")
    doc.recompute()
    assert not gauge.isValid()
