"""The panel and the document: editing, Cancel, undo, macros, closing, and the feature in the tree."""

import zipfile

import FreeCAD
import FreeCADGui
import pytest
from support import window
from support.hole_panel import (
    ask_for,
    cancel,
    centres,
    choose,
    choose_kind,
    click_at,
    edit,
    fill,
    fresh_panel,  # noqa: F401
    hole_features,
    look,
    ok,
    reveal,
    settle,
    start,
    start_on,
)
from support.parts import VERSION, circles_sketch, face_toward, padded_body, plate

from HoleStandards import api, startup
from HoleStandards.core.standards import user_files
from HoleStandards.gui.hole_view import HolesView
from HoleStandards.gui.widgets.qt import QtCore, QtWidgets

STOCKS = pytest.mark.parametrize("make_stock", [plate, padded_body])


def drill(stock, kind="flat-head", size="M6", at=((20, 20, 10), (80, 40, 10)), **options):
    feature = api.make_holes(stock, face_toward(stock), kind, size, at=at, **options)
    stock.Document.recompute()
    return feature


def state_of(doc):
    def of(obj):
        shape = getattr(obj, "Shape", None)
        volume = round(shape.Volume, 6) if shape is not None and shape.Solids else None
        return (
            obj.Label,
            obj.Visibility,
            "Touched" in obj.State,
            volume,
            {it.Name for it in obj.OutList},
            obj.ExpressionEngine,
        )

    scene = FreeCADGui.getDocument(doc.Name).ActiveView.getSceneGraph().getNumChildren()
    return {obj.Name: of(obj) for obj in doc.Objects}, doc.UndoNames, doc.HasPendingTransaction, scene


def console():
    return window.main_window().findChild(QtWidgets.QPlainTextEdit, "Python console")


def recorded_since(length):
    """FreeCAD writes to its console what it writes to a macro."""
    lines = (line.removeprefix(">>> ") for line in console().toPlainText()[length:].splitlines())
    return "\n".join(line for line in lines if line.strip() and not line.startswith("#"))


@STOCKS
@pytest.mark.sweep
def test_cancelling_new_holes_leaves_no_trace(doc, make_stock):
    stock = make_stock(doc)
    sketch = circles_sketch(stock if make_stock is padded_body else doc, [(50, 30)], 10)
    look()
    before = state_of(doc)
    panel = start()
    click_at(20, 20, 10)
    choose(panel.positions.ways, "sketch")
    choose(panel.positions.mode.sketches, sketch.Name)
    assert len(hole_features(doc)) == 1
    cancel()
    assert state_of(doc) == before
    click_at(80, 40, 10)
    assert len(FreeCADGui.Selection.getSelection()) == 1
    assert state_of(doc) == before


@STOCKS
@pytest.mark.sweep
def test_cancelling_an_edit_in_the_middle_of_a_chain_leaves_no_trace(doc, make_stock):
    stock = make_stock(doc)
    first = drill(stock)
    second = drill(stock if make_stock is padded_body else first, at=[(50, 30, 10)])
    look()
    before, arguments = state_of(doc), api.hole_arguments(first)
    panel = edit(first)
    assert (first.Visibility, second.Visibility) == (True, False)
    ask_for(panel, "tapped", "M8")
    reveal(panel.positions)
    click_at(20, 20, 10)
    assert first.Label == "M8 tapped"
    cancel()
    assert (state_of(doc), api.hole_arguments(first)) == (before, arguments)
    assert FreeCADGui.ActiveDocument.getInEdit() is None


@STOCKS
@pytest.mark.sample("padded_body")
def test_ok_is_one_undo_step(doc, make_stock):
    stock = make_stock(doc)
    objects, volume = doc.Objects, stock.Shape.Volume
    look()
    panel = start()
    click_at(20, 20, 10)
    ask_for(panel, "socket-cap", "M5")
    ok()
    assert doc.UndoNames == ["Holes"]
    assert all(obj.isValid() and "Touched" not in obj.State for obj in doc.Objects)
    doc.undo()
    doc.recompute()
    assert (doc.Objects, getattr(stock, "Tip", stock).Visibility, stock.Shape.Volume) == (objects, True, volume)
    doc.redo()
    doc.recompute()
    assert (doc.Holes.Label, doc.Holes.Visibility, doc.Holes.isValid()) == ("M5 socket cap", True, True)


@STOCKS
@pytest.mark.sweep
def test_an_edit_is_one_undo_step_and_keeps_the_identities(doc, make_stock):
    feature = drill(make_stock(doc))
    look()
    panel = edit(feature)
    choose(panel.positions.ways, "grid")
    choose(panel.positions.ways, "points")
    click_at(20, 20, 10)
    fill(panel.hole_form.sizes, "M8")
    ok()
    assert (feature.Label, feature.HoleIdentities, doc.UndoNames) == ("M8 flat head", [2], ["Edit holes"])
    doc.undo()
    assert (feature.Label, feature.HoleIdentities) == ("2X M6 flat head", [1, 2])


@pytest.mark.parametrize(
    "at",
    [
        "centre",
        [(20.123456, 20, 10)],
        api.Grid((10, 10, 10), 2, 2, 30, 25.4, 10),
        api.BoltCircle((50, 30, 10), 35, 3, 15),
        api.FromEdges("Edge2", "Edge10", [(12, 14)]),
        ["Vertex1"],
    ],
)
@pytest.mark.sample("centre")
def test_ok_without_a_change_changes_nothing(doc, at):
    feature = drill(plate(doc), at=at, fit="chart", depth=8, direction=(0, 0.1, -1), position_frame=True, datums=["A"])
    feature.setExpression("Depth", "Plate.Height - 2 mm")
    doc.recompute()
    before, length = state_of(doc), len(console().toPlainText())
    edit(feature)
    ok()
    assert state_of(doc) == before
    assert "edit_holes" not in recorded_since(length)


@STOCKS
@pytest.mark.sample("plate")
def test_the_macro_replays_to_the_same_solid_with_its_expressions(doc, make_stock):
    def prepare(document):
        sizes = document.addObject("App::FeaturePython", "Sizes")
        for name, value in (("deep", 7), ("pitch", 30)):
            setattr(sizes.addProperty("App::PropertyLength", name), name, value)
        return make_stock(document)

    stock = prepare(doc)
    length = len(console().toPlainText())
    panel = start_on(stock, face_toward(stock))
    choose(panel.positions.ways, "grid")
    fill(panel.positions.mode.pitch_x, "=Sizes.pitch")
    fill(panel.positions.mode.origin.fields[0], "=Sizes.pitch / 2")
    choose(panel.hole_form.ends, "blind")
    fill(panel.rows["depth"].editor, "=Sizes.deep")
    ok()
    panel = edit(doc.Holes)
    assert panel.rows["depth"].editor.text() == "=Sizes.deep"
    assert panel.positions.mode.origin.fields[0].text() == "=Sizes.pitch / 2"
    ask_for(panel, "socket-cap", "M4")
    ok()
    macro, name, volume = recorded_since(length), doc.Name, doc.Holes.Shape.Volume

    FreeCAD.closeDocument(name)
    replay = FreeCAD.newDocument(name)
    prepare(replay)
    exec(macro, {"App": FreeCAD, "FreeCAD": FreeCAD, "Gui": FreeCADGui})
    assert replay.Holes.Shape.Volume == pytest.approx(volume, abs=1e-6)
    replay.Sizes.deep, replay.Sizes.pitch = 6, 40
    replay.recompute()
    assert replay.Holes.BoreDepth.Value == 6
    assert {centre[0] for centre in centres(replay.Holes)} == {20, 60}


@pytest.mark.sweep
def test_typing_a_value_ends_an_expression_and_a_circular_one_is_refused(doc):
    body = padded_body(doc)
    feature = drill(body, depth=8)
    feature.setExpression("Depth", "Pad.Length - 2 mm")
    doc.recompute()
    panel = edit(feature)
    fill(panel.rows["depth"].editor, "=Body.Shape.BoundBox.ZLength - 1")
    assert "depends on these holes" in panel.rows["depth"].error.text()
    fill(panel.rows["depth"].editor, "6")
    ok()
    assert (feature.ExpressionEngine, feature.BoreDepth.Value) == ([], 6)


@pytest.mark.sweep
def test_mating_holes_keep_following_their_source_through_an_edit(doc):
    source = drill(plate(doc), "tapped", "M5")
    cover = plate(doc)
    cover.Placement.Base.z = 10
    doc.recompute()
    mate = api.make_mating_holes(source, cover, "clearance")
    doc.recompute()
    choose_kind(edit(mate), "socket-cap")
    ok()
    source.Size = "M4"
    doc.recompute()
    assert mate.Label == "2X M4 socket cap"
    edit(source)
    assert mate.Visibility


@pytest.mark.sweep
def test_what_the_user_changes_elsewhere_meanwhile_is_kept(doc):
    box = plate(doc)
    start_on(box, face_toward(box))
    box.Length = 200
    doc.recompute()
    settle()
    ok()
    assert (box.Length.Value, centres(doc.Holes), len(hole_features(doc))) == (200, [(100, 30, 10)], 1)


@pytest.mark.parametrize("is_editing", [False, True])
@pytest.mark.sweep
def test_a_macros_undo_closes_a_panel_in_which_nothing_was_done(doc, is_editing):
    body = padded_body(doc)
    edit(drill(body)) if is_editing else start_on(body, face_toward(body))
    if not doc.HasPendingTransaction:  # on 0.20 an edit that has changed nothing is no step yet
        doc.Pad.Label2 = "Touched"
    FreeCADGui.runCommand("Std_Undo")
    window.wait_until(lambda: not FreeCADGui.Control.activeDialog())
    assert (body.Tip.Label, body.Tip.Visibility) == ("2X M6 flat head" if is_editing else "Pad", True)


@pytest.mark.sweep
def test_undoing_an_earlier_step_with_the_panel_open_leaves_the_part_in_view(doc):
    box = plate(doc)
    start_on(box, face_toward(box))
    ok()
    start()
    FreeCADGui.runCommand("Std_Undo")
    window.wait_until(lambda: not FreeCADGui.Control.activeDialog())
    assert (doc.Objects, box.Visibility) == ([box], True)


@pytest.mark.parametrize("finish", [ok, cancel])
@pytest.mark.sweep
def test_the_coarse_preview_of_many_holes_does_not_stay(doc, finish):
    feature = drill(plate(doc), size="M2", at=api.Grid((8, 8, 10), 10, 5, 9, 9))
    fine = feature.ViewObject.AngularDeflection.Value
    fill(edit(feature).hole_form.sizes, "M3")
    assert feature.ViewObject.AngularDeflection.Value > fine
    finish()
    assert feature.ViewObject.AngularDeflection.Value == fine


@pytest.mark.sweep
def test_a_cancelled_edit_does_not_show_in_the_next(doc):
    feature = drill(plate(doc))
    volume = feature.Shape.Volume
    fill(edit(feature).hole_form.sizes, "M8")
    cancel()
    edit(feature)
    assert feature.Shape.Volume == pytest.approx(volume)


@pytest.mark.sweep
def test_figures_from_a_table_that_is_gone_outlast_an_edit(doc, tmp_path):
    (tmp_path / "works.csv").write_text("kind,size,bore,seat_diameter\nflat-head,M7,7.5,14.7\n", encoding="utf-8")
    user_files.use_folder(tmp_path)
    try:
        feature = drill(plate(doc), "flat-head", "M7")
    finally:
        startup.use_user_tables()
    panel = edit(feature)
    for size in ("M8", "M7"):
        fill(panel.hole_form.sizes, size)
    fill(panel.rows["recess"].editor, "0.5")
    ok()
    assert (feature.BoreDiameter.Value, feature.Recess.Value) == (7.5, 0.5)


@pytest.mark.parametrize("is_editing", [False, True])
@pytest.mark.sweep
def test_closing_the_document_closes_the_panel(doc, is_editing):
    body = padded_body(doc)
    panel = edit(drill(body)) if is_editing else start_on(body, face_toward(body))
    window.type_text(panel.hole_form.sizes.lineEdit(), "M8")
    FreeCAD.closeDocument(doc.Name)
    window.pump(0.7)
    assert not FreeCADGui.Control.activeDialog()
    assert FreeCAD.getActiveTransaction() is None


def test_a_panel_closed_by_a_script_takes_its_preview_back(doc):
    box = plate(doc)
    before = state_of(doc)
    start_on(box, face_toward(box))
    FreeCADGui.Control.closeDialog()
    window.pump()
    assert state_of(doc) == before


@STOCKS
def test_the_feature_keeps_the_colour_of_its_stock(doc, make_stock):
    stock = make_stock(doc)
    getattr(stock, "Tip", stock).ViewObject.ShapeColor = (0.2, 0.4, 0.8)
    assert drill(stock).ViewObject.ShapeColor[:3] == pytest.approx((0.2, 0.4, 0.8), abs=0.01)


def test_the_tree_shows_the_picture_of_the_kind(doc):
    body = padded_body(doc)
    features = [drill(body, kind, at=[(x, 30, 10)]) for kind, x in (("hex-head", 20), ("wire-insert", 70))]
    first, second = (feature.ViewObject.Icon.pixmap(64, 64).toImage() for feature in features)
    assert first.pixelColor(18, 12).name() == "#fce94f"  # the yellow of the hexagon head
    assert first.copy(0, 0, 32, 32) != second.copy(0, 0, 32, 32)


def delete(obj):
    window.select(obj)
    questions = []
    QtCore.QTimer.singleShot(0, lambda: questions.extend(window.take_messages()))
    FreeCADGui.runCommand("Std_Delete")
    window.pump()
    assert questions == []
    FreeCAD.ActiveDocument.recompute()


def test_deleting_the_feature_shows_its_target_and_sketch_again(doc):
    box, sketch = plate(doc), circles_sketch(doc, [(50, 30)], 10)
    delete(drill(box, at=sketch))
    assert [(obj, obj.Visibility) for obj in doc.Objects] == [(box, True), (sketch, True)]


def test_deleting_features_mends_the_body(doc):
    body = padded_body(doc)
    first, second = drill(body), drill(body, at=[(50, 30, 10)])
    delete(first)
    assert (body.Tip, second.BaseFeature, second.isValid(), doc.Pad.Visibility) == (second, doc.Pad, True, False)
    delete(second)
    assert (body.Tip, doc.Pad.Visibility, body.Shape.Volume) == (doc.Pad, True, pytest.approx(60000))


@STOCKS
@pytest.mark.parametrize("saved", ["normally", "headless", "without the add-on"])
@pytest.mark.sweep
def test_a_document_opens_showing_its_holes(doc, make_stock, saved, tmp_path):
    stock = make_stock(doc)
    feature = drill(stock, at=circles_sketch(stock if make_stock is padded_body else doc, [(50, 30)], 10))
    visible = {obj.Name: obj.Visibility for obj in doc.Objects if hasattr(obj, "Shape") and obj.Shape.Solids}
    children = [child.Name for child in feature.ViewObject.claimChildren()]
    if saved == "without the add-on":
        feature.Proxy = feature.ViewObject.Proxy = None
    path = tmp_path / "saved.FCStd"
    doc.saveAs(str(tmp_path / "whole.FCStd"))
    with zipfile.ZipFile(doc.FileName) as whole, zipfile.ZipFile(path, "w") as copy:
        names = whole.namelist()
        for name in names[: names.index("GuiDocument.xml")] if saved == "headless" else names:
            copy.writestr(name, whole.read(name))
    FreeCAD.closeDocument(doc.Name)

    opened = FreeCAD.openDocument(str(path))
    look()
    assert isinstance(opened.Holes.ViewObject.Proxy, HolesView)
    assert [child.Name for child in opened.Holes.ViewObject.claimChildren()] == children
    assert {name: opened.getObject(name).ViewObject.Visibility for name in visible} == visible
    click_at(20, 20, 10)
    assert [obj.Name for obj in FreeCADGui.Selection.getSelection()] == ["Holes"]
    fill(edit(opened.Holes).hole_form.sizes, "M8")
    ok()
    assert opened.Holes.Label == "M8 flat head"


if VERSION >= (1, 0):

    def test_part_design_offers_the_main_command(doc):
        FreeCADGui.activateWorkbench("PartDesignWorkbench")
        window.pump()
        (action,) = FreeCADGui.Command.get("HoleStandards_Hole").getAction()
        main = window.main_window()
        bars = [bar.objectName() for bar in main.findChildren(QtWidgets.QToolBar) if action in bar.actions()]
        assert any(name.startswith("Part Design") for name in bars)
        assert any(action in menu.actions() for menu in main.findChildren(QtWidgets.QMenu))
        FreeCADGui.activateWorkbench("HoleStandardsWorkbench")
