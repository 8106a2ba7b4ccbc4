"""Choosing a hole in the panel: kinds, sizes, options, units, errors and what is remembered."""

import math

import FreeCAD
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import window
from support.hole_panel import (
    ask_for,
    cancel,
    choose,
    choose_kind,
    edit,
    fill,
    fresh_panel,  # noqa: F401
    ok,
    press,
    reveal,
    settle,
    start_on,
)
from support.parts import face_toward, plate

from HoleStandards import api, core, startup
from HoleStandards.core.rules.options import OPTIONS
from HoleStandards.core.standards import user_files
from HoleStandards.features.document.preferences import parameters
from HoleStandards.gui.hole_panel import memory
from HoleStandards.gui.hole_view import kind_icon
from HoleStandards.gui.widgets.form_rows import Fold
from HoleStandards.gui.widgets.qt import Qt, QtWidgets
from HoleStandards.gui.widgets.quantity import ANGLE, COUNT, LENGTH, format_quantity, parse_quantity

IMPERIAL_DECIMAL = 3


@pytest.fixture
def box(doc):
    return plate(doc, height=20)


@pytest.fixture
def panel(box):
    return start_on(box, face_toward(box))


@pytest.fixture
def inches(doc):
    before = FreeCAD.Units.getSchema()
    if hasattr(doc, "UnitSystem"):
        doc.UnitSystem = IMPERIAL_DECIMAL
    FreeCAD.Units.setSchema(IMPERIAL_DECIMAL)
    yield
    FreeCAD.Units.setSchema(before)


def again(box, command="HoleStandards_Hole"):
    box.Visibility = True
    return start_on(box, face_toward(box), command=command)


@pytest.mark.sweep
def test_s1_a_new_user_gets_an_m6_flat_head_with_both_depths_labelled(doc, box, panel):
    assert panel.summary.callout.text() == "⌀6.5 THRU\n⌵ ⌀12.6 +0.5/0 X 90°"
    assert {"3.05 depth to bore", "6.3 plunge to point"} < set(panel.summary.diagram.labels())
    assert ("Plunge to the sharp point", "6.3 mm") in panel.summary.facts
    ok()
    cone = math.pi * 3.05 / 3 * (6.3**2 + 6.3 * 3.25 + 3.25**2)
    assert box.Shape.Volume - doc.Holes.Shape.Volume == pytest.approx(cone + math.pi * 3.25**2 * 16.95)


@pytest.mark.parametrize(
    ("command", "label"),
    [
        ("CounterboredHole", "M6 socket cap"),
        ("CountersunkHole", "M6 flat head"),
        ("Map1753Hole", "M6 MAP 1753 chamfer"),
        ("TappedHole", "M6 tapped"),
    ],
)
@pytest.mark.sample(every=4)
def test_each_command_opens_the_panel_on_its_kind(doc, box, command, label):
    memory.remember(memory.HoleChoice("dowel", "4"))
    again(box, f"HoleStandards_{command}")
    ok()
    assert doc.Holes.Label == label


@pytest.mark.sweep
def test_every_kind_has_a_picture_previews_at_once_and_fits_360_px(doc, panel):
    for fold in panel.layout.findChildren(Fold):
        fold.open()
    # Each of these shows once the option that it adds to is set.
    waiting = {"slot_angle", "teardrop_flat", "bridge_steps", "nut_angle", "thread_clearance"}
    for kind in core.kinds():
        unused = waiting | ({"thread_depth", "far_thread_depth"} if kind == "stepped" else set())
        assert kind_icon(kind) == f"kinds/{kind}"
        choose_kind(panel, kind)
        assert (panel.error, doc.Holes.Kind) == (None, kind)
        shown = {name for name in OPTIONS if not panel.rows[name].isHidden()}
        assert set(core.options(kind)) - shown <= {"depth", "point_angle", "flat_bottom", "table", *unused}
        assert shown <= set(core.options(kind))
        # The task view's own margins and scroll bar take the rest.
        assert max(page.minimumSizeHint().width() for page in panel.layout.pages) <= 300
        assert panel.layout.minimumSizeHint().width() <= 308


@pytest.mark.sweep
def test_s3_the_screw_stays_the_same_when_the_kind_changes(doc, panel):
    ask_for(panel, "tapped", "m3")
    assert (panel.layout.status.text(), doc.Holes.BoreDiameter.Value) == ("M3 tapped", 2.5)
    choose_kind(panel, "clearance")
    assert (panel.layout.status.text(), doc.Holes.BoreDiameter.Value) == ("M3 clearance", 3.4)
    fits = panel.rows["fit"].editor
    assert fits.itemText(fits.findData("loose")) == "Loose   ⌀3.6 mm"
    choose(fits, "loose")
    assert doc.Holes.BoreDiameter.Value == 3.6


@pytest.mark.sweep
def test_s5_a_size_that_is_in_no_list_can_be_typed(doc, panel):
    ask_for(panel, "tapped", "M30")
    assert QtWidgets.QApplication.activePopupWidget() is None  # it would swallow the click on OK
    ask_for(panel, "tapped", "M30x2.5")
    ok()
    assert "M30x2.5" in doc.Holes.Callout


@pytest.mark.sweep
def test_a_class_and_hand_typed_with_the_size_are_kept_and_remembered(doc, box, panel):
    ask_for(panel, "tapped", "m8x1-5H-LH")
    ok()
    assert "M8x1-5H-LH" in doc.Holes.Callout
    assert "M8x1-5H-LH" in again(box).summary.callout.text()


@pytest.mark.sweep
def test_s4_an_override_shows_as_one_and_can_be_reset(doc, panel):
    ask_for(panel, "socket-cap", "M3")
    bore = panel.rows["diameter"]
    assert (bore.editor.placeholderText(), bore.reset_button.isHidden()) == ("3.4 mm", True)
    fill(bore.editor, "3.5")
    assert panel.summary.overrides.text() == "Overridden: Bore"
    assert panel.summary.callout.text().startswith("⌀3.5 THRU\n⌴ ⌀6.5")
    assert panel.layout.tabs.tabText(2) == "Options (1)"
    press(bore.reset_button)
    assert (panel.summary.overrides.text(), doc.Holes.BoreDiameter.Value) == ("", 3.4)


@pytest.mark.sweep
def test_c4_an_impossible_hole_is_explained_at_its_field_and_holds_ok_back(doc, panel):
    choose(panel.hole_form.ends, "blind")
    fill(panel.rows["depth"].editor, "2")
    assert "3.05" in panel.rows["depth"].error.text()
    assert panel.rows["depth"].error.isVisible()
    assert not window.task_button("Ok").isEnabled()
    assert panel.accept() is False
    fill(panel.rows["depth"].editor, "8")
    assert panel.rows["depth"].error.isHidden()
    ok()
    assert doc.Holes.BoreDepth.Value == 8


@pytest.mark.parametrize(
    ("field", "text"),
    [("size", "M7.3"), ("size", ""), ("seat_diameter", "wide"), ("diameter", "-3"), ("recess", "=Nothing.Here")],
)
@pytest.mark.sample("size-M7.3")
def test_bad_input_is_refused_at_its_own_field(panel, field, text):
    fill(panel.rows[field].editor, text)
    assert [name for name, row in panel.rows.items() if row.error.text()] == [field]
    assert not window.task_button("Ok").isEnabled()


@pytest.mark.sweep
def test_too_many_holes_are_refused_at_the_position(panel):
    choose(panel.positions.ways, "grid")
    fill(panel.positions.mode.pitch_x, "0")
    assert "pitch" in panel.rows["at"].error.text()
    fill(panel.positions.mode.pitch_x, "20")
    fill(panel.positions.mode.columns, "20000")
    assert "40000 holes" in panel.rows["at"].error.text()


@pytest.mark.sweep
def test_a_blind_thread_starts_two_diameters_deep_and_follows_the_size(doc, panel):
    ask_for(panel, "tapped", "M6")
    choose(panel.hole_form.ends, "blind")
    assert panel.summary.callout.text() == "⌀5 ↧ 17.1\nM6x1-6H ↧ 12"
    assert panel.rows["depth"].editor.placeholderText() == "17.1 mm"
    fill(panel.hole_form.sizes, "M4")
    assert doc.Holes.ThreadDepth.Value == 8
    choose(panel.hole_form.ends, "through")
    assert panel.summary.callout.text() == "⌀3.3 THRU\nM4x0.7-6H THRU"


@pytest.mark.sweep
def test_folded_options_of_every_type_reach_the_feature(doc, panel):
    ask_for(panel, "tapped", "M8")
    press(panel.rows["left_hand"].editor)
    fill(panel.rows["thread_class"].editor, "7H")
    choose(panel.rows["far_seat"].editor, "chamfer")
    fill(panel.rows["far_angle"].editor, "120")
    fill(panel.rows["position_tolerance"].editor, "0.2")
    fill(panel.rows["datums"].editor, "A, B")
    ok()
    arguments = api.hole_arguments(doc.Holes)
    wanted = {"left_hand": True, "thread_class": "7H", "far_seat": "chamfer", "far_angle": 120, "datums": ("A", "B")}
    assert {name: arguments[name] for name in wanted} == wanted


@pytest.mark.sweep
def test_cautions_and_findings_show_without_holding_ok_back(doc):
    thin = plate(doc, height=4)
    panel = start_on(thin, face_toward(thin))
    choose_kind(panel, "map1753-counterbore")
    assert "fatigue" in panel.summary.cautions.text()
    ask_for(panel, "socket-cap", "M4")
    window.wait_until(lambda: "seat-breaks-through" in [finding.code for finding in panel.findings.findings])
    assert panel.findings.isVisible()
    assert window.task_button("Ok").isEnabled()
    fill(panel.hole_form.sizes, "M2")
    window.wait_until(panel.findings.isHidden)


@pytest.mark.sweep
def test_a_users_chart_is_on_offer_and_a_bad_table_is_reported(doc, box, tmp_path):
    chart = "kind,chart,size,bore,seat_diameter\nflat-head,Works,M6,6.9,13\n"
    (tmp_path / "works.csv").write_text(chart, encoding="utf-8")
    (tmp_path / "broken.csv").write_text("kind,size,bore\nflat-head,M7,wide\n", encoding="utf-8")
    user_files.use_folder(tmp_path)
    try:
        panel = again(box)
        assert "broken.csv" in panel.summary.cautions.text()
        choose(panel.rows["table"].editor, "Works")
        assert "works.csv" in panel.summary.sources.text()
        ok()
    finally:
        startup.use_user_tables()
    assert doc.Holes.BoreDiameter.Value == 6.9


@pytest.mark.sweep
def test_showing_a_value_in_inches_does_not_round_it(doc, box, inches):
    at = [(33.333, 21.001, 20)]
    feature = api.make_holes(box, face_toward(box), "socket-cap", "M6", at=at, diameter=6.7, depth=13.37)
    doc.recompute()
    panel = edit(feature)
    for name in ("diameter", "depth"):
        reveal(panel.rows[name].editor)
        panel.rows[name].editor.setFocus()
        window.pump()
    assert panel.rows["diameter"].editor.text() == "0.2638 in"
    fill(panel.rows["recess"].editor, "1/16")
    ok()
    assert (feature.DiameterOverride.Value, feature.Depth.Value, tuple(feature.Points[0])) == (6.7, 13.37, at[0])
    assert feature.Recess.Value == pytest.approx(25.4 / 16)


@pytest.mark.parametrize(
    ("text", "mm"), [("6,5", 6.5), ("1/4 in", 6.35), ('1 1/4"', 31.75), ("2 cm", 20), ("10+2.5", 12.5), ("-3", -3)]
)
def test_lengths_are_read_as_people_type_them(text, mm):
    assert parse_quantity(text, LENGTH) == pytest.approx(mm)


@given(st.text("0123456789.,/-+*() einm°\"'^", max_size=12), st.sampled_from([LENGTH, ANGLE, COUNT]))
@pytest.mark.sweep
def test_a_field_reads_a_finite_number_or_refuses(text, kind):
    try:
        value = parse_quantity(text, kind)
    except core.HoleError:
        return
    assert math.isfinite(value)
    assert format_quantity(value, kind)


@pytest.mark.sweep
def test_an_equals_sign_offers_the_names_in_the_document(doc, panel):
    field = panel.rows["recess"].editor
    fill(field, "=hei")
    assert field.completer().currentCompletion() == "=Plate.Height"
    fill(field, "=Plate.Height / 10")
    ok()
    assert (doc.Holes.ExpressionEngine, doc.Holes.Recess.Value) == ([("Recess", "Plate.Height / 10")], 2)


@pytest.mark.sweep
def test_the_last_choice_is_remembered_without_its_overrides(box, panel):
    ask_for(panel, "socket-cap", "M8")
    choose(panel.rows["fit"].editor, "close")
    fill(panel.rows["seat_depth"].editor, "10")
    ok()
    assert again(box).hole_form.choice() == memory.HoleChoice("socket-cap", "M8", None, {"fit": "close"})


@pytest.mark.sweep
def test_a_favourite_is_saved_recalled_and_deleted(doc, box, panel):
    ask_for(panel, "socket-cap", "M3")
    fill(panel.rows["diameter"].editor, "3.5")
    press(panel.favourites.save_button)
    dialog = panel.layout.findChild(QtWidgets.QInputDialog)
    assert dialog.textValue() == "M3 socket cap"
    dialog.setTextValue("<Printed> M3")
    dialog.accept()
    cancel()
    panel = again(box)
    choose(panel.favourites.names, "<Printed> M3")
    assert (doc.Holes.Label, doc.Holes.BoreDiameter.Value) == ("M3 socket cap", 3.5)
    press(panel.favourites.delete_button)
    assert memory.favourites() == {}


@pytest.mark.parametrize("stored", ["[", "3", '{"a": {"kind": "gone", "size": "M6"}}', '{"a": null}'])
def test_damaged_settings_are_passed_over(stored):
    parameters().SetString("LastHoles", stored)
    assert memory.last_choice() == memory.HoleChoice("flat-head", "M6")


@pytest.mark.sweep
def test_the_keyboard_alone_makes_a_hole(doc, panel):
    def press_key(key, text="", modifiers=Qt.NoModifier):
        window.press_key(panel.layout.focusWidget(), key, text, modifiers)
        settle()

    reveal(panel.hole_form.sizes)
    for _ in ("system", "kind"):
        press_key(Qt.Key_Backtab, modifiers=Qt.ShiftModifier)
    press_key(Qt.Key_Down)
    press_key(Qt.Key_Tab)
    press_key(Qt.Key_Tab)
    press_key(Qt.Key_Down)
    assert panel.layout.status.text() == "M8 socket flat head"
    press_key(Qt.Key_Tab)
    assert panel.layout.focusWidget() is panel.rows["fit"].editor
    press_key(Qt.Key_Return)
    window.wait_until(lambda: not panel.is_open)
    assert doc.Holes.Label == "M8 socket flat head"


@pytest.mark.sweep
def test_a_washer_and_a_self_clinching_stud_are_chosen_in_the_panel(doc, panel):
    ask_for(panel, "pan-head", "M6")
    press(panel.rows["washer"].editor)
    assert (doc.Holes.Washer, panel.summary.callout.text()) == (True, "⌀6.6 THRU\n⌴ ⌀13 ↧ 6.8")
    ask_for(panel, "clinch-stud", "M4")
    fill(panel.rows["length"].editor, "25")
    assert "INSTALL M4x0.7 SELF-CLINCHING STUD, 25 LONG" in panel.summary.callout.text()
