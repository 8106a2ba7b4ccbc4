"""Mating Holes through a stack, with its preview, in a real window."""

import FreeCADGui
import Part
import pytest
from FreeCAD import Vector
from pivy import coin
from support import real_input, window
from support.checks import drilled
from support.parts import solid

from HoleStandards.gui.widgets import task

SQUARE = [(30, 15), (70, 15), (30, 45), (70, 45)]


def overlays():
    scene = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()
    return sum(isinstance(child, coin.SoAnnotation) for child in scene.getChildren())


@pytest.fixture
def opened(doc, monkeypatch):
    """The panel, with the cover's holes and all three parts under it selected."""
    cover = drilled(doc, Part.makeBox(100, 60, 10, Vector(0, 0, 30)), "socket-cap", "M5", SQUARE)
    window.select(cover)
    for name, z, height in (("Spacer", 20, 8), ("Base", 0, 20), ("Gasket", 28, 2)):
        FreeCADGui.Selection.addSelection(solid(doc, Part.makeBox(100, 60, height, Vector(0, 0, z)), name))
    shown, show = [], task.TaskPanel.show
    monkeypatch.setattr(task.TaskPanel, "show", lambda panel: (shown.append(panel), show(panel)))
    before = list(doc.Objects), overlays()
    window.run_command("HoleStandards_MatingHoles")
    return shown[0], *before


def test_a_stack_is_previewed_and_cut_in_one_step(doc, opened):
    panel, objects, bare = opened
    assert (panel.target.object, panel.between.parts) == (doc.Base, [doc.Gasket, doc.Spacer])
    assert doc.Objects == objects and overlays() == bare + 3
    assert sorted((round(point.x), round(point.y), round(point.z)) for point in panel.preview.points) == sorted(
        (x, y, z) for x, y in SQUARE for z in (30, 28, 20)
    )
    assert panel.form.minimumSizeHint().width() <= 340
    real_input.click(window.task_button("Ok"))
    made = [(each.Target.Name, each.Kind, each.HoleCount) for each in doc.Objects[len(objects) :]]
    assert made == [("Gasket", "clearance", 4), ("Spacer", "clearance", 4), ("Base", "tapped", 4)]
    doc.undo()
    assert doc.Objects == objects and overlays() == bare and window.report_text() == ""


@pytest.mark.sweep
def test_a_part_can_be_left_out_and_cancel_leaves_nothing(doc, opened):
    panel, objects, bare = opened
    box = panel.between.boxes["Gasket"]
    real_input.click(box, box.rect().center() - type(box.pos())(box.width() // 2 - 8, 0))
    assert len(panel.preview.points) == 8 and "Gasket" not in panel.callout.text()
    window.press_task_button("Cancel")
    assert doc.Objects == objects and overlays() == bare and window.report_text() == ""
