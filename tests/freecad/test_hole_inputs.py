"""A feature's inputs are one value, which the properties keep and in which unset differs from zero."""

from dataclasses import fields, replace

from FreeCAD import Vector

from HoleStandards import api
from HoleStandards.core.rules.options import OPTIONS
from HoleStandards.features.hole_feature.inputs import HoleInputs
from HoleStandards.features.hole_feature.properties import INPUTS, read_inputs, read_values, write_inputs


def holes_in_a_box(doc, **options):
    box = doc.addObject("Part::Box")
    box.Length = box.Width = 60
    doc.recompute()
    return api.make_holes(box, "Face6", "clearance", "M6", **options)


def test_each_input_property_is_a_field_or_an_option():
    named = {field.name.replace("_", "") for field in fields(HoleInputs)} - {"options", "bound"}
    named |= {option.property_name.lower() for option in OPTIONS.values()}
    assert named == {name.lower() for name in INPUTS}


def test_what_was_not_asked_for_is_unset(doc):
    feature = holes_in_a_box(doc)
    inputs = read_inputs(feature)
    assert inputs == HoleInputs("clearance", "M6", figures=feature.Figures, faces=("Face6",))
    assert (inputs.end, inputs.direction, inputs.pivot_screw, inputs.options) == (None, None, None, {})
    stored = feature.End, feature.Direction, feature.PivotScrew, feature.Depth.Value, feature.Fit
    assert stored == ("automatic", Vector(), 0, 0, "standard")


def test_a_zero_that_is_a_value_stays_one(doc):
    inputs = read_inputs(holes_in_a_box(doc, at=api.Grid((10, 10, 10), 3, 1, 15, 0)))
    assert (inputs.grid_pitch_y, inputs.layout_angle) == (0, 0)


def test_inputs_come_back_as_they_were_written(doc):
    feature = holes_in_a_box(doc)
    before, stored = read_inputs(feature), read_values(feature)
    options = {"fit": "loose", "depth": 5.0, "datums": ("A", "B"), "spot_drill": True, "diameter": 7.0}
    changed = replace(before, options=options, end="blind", direction=Vector(0, 0, -1), pivot_screw=2, copy_rows=False)
    write_inputs(feature, changed, feature.Target)
    assert read_inputs(feature) == changed
    assert feature.DiameterOverride.Value == 7
    write_inputs(feature, before, feature.Target)
    assert read_values(feature) == stored


def test_options_of_another_kind_or_end_are_kept_but_not_used():
    inputs = HoleInputs(
        "clearance", "M6", {"spot_drill": True, "depth": 5.0, "percent": 60.0, "fit": "close"}, end="face"
    )
    assert list(inputs.core_options.items()) == [("fit", "close"), ("spot_drill", True), ("end", "through")]
