from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest
from support import window
from support.parts import plate

from HoleStandards.core import HoleError
from HoleStandards.gui import macro, workbench
from HoleStandards.gui.commands import GROUPS, VIEW_PROVIDERS
from HoleStandards.gui.commands.base import icon_path, load

COMMANDS = [command for commands in GROUPS.values() for command in commands]


def test_registering_again_changes_nothing():
    workbench.register()
    FreeCADGui.activateWorkbench("HoleStandardsWorkbench")
    assert FreeCADGui.activeWorkbench().MenuText == "HoleStandards"
    assert window.report_text() == ""


def test_every_command_has_its_icon_and_its_code():
    for command in COMMANDS:
        assert command.name.startswith("HoleStandards_")
        assert command.name in FreeCADGui.listCommands()
        assert Path(icon_path(command.icon)).is_file()
        assert callable(load(command.run))
    for reference in VIEW_PROVIDERS.values():
        assert Path(load(reference)().getIcon()).is_file()


@pytest.mark.parametrize("value", ["'); raise SystemExit #\n", (1.5,), [FreeCAD.Vector(0.1, 2, 3)], {"a": None}, "⌀\\"])
def test_recorded_values_come_back_as_they_were(value):
    assert eval(macro.literal(value), {"App": FreeCAD}) == value


def test_an_action_is_one_undo_step(doc):
    box = plate(doc)
    with macro.action("Thicken", doc):
        macro.assign(box, "Height", 20)
        macro.assign(box, "Width", 10)
    assert doc.UndoNames == ["Thicken"]
    assert box.Shape.Volume == pytest.approx(100 * 10 * 20)


def test_a_refused_action_is_taken_back_and_explained(doc):
    box = plate(doc)
    with macro.action("Thicken", doc):
        macro.assign(box, "Height", 20)
        raise HoleError("<b>Too thick</b>")
    assert window.take_messages() == ["<b>Too thick</b>"]
    assert (box.Height.Value, doc.UndoNames) == (10, [])
