"""A flange from a bare solid to its PDF, with the real mouse and keys, and every click counted."""

import math
import subprocess

import FreeCADGui
import Part
import pytest
from support import real_input, window
from support.hole_panel import centres, click_at, fresh_panel, hole_features, look, settle  # noqa: F401
from support.pages import KEEPS_TEXT, closed_pages, save_as  # noqa: F401
from support.parts import solid

_TO_CHOOSE_THE_WORKBENCH, _TO_SAVE = 2, 1


@pytest.fixture(autouse=True)
def _our_workbench():
    before = FreeCADGui.activeWorkbench().name()
    FreeCADGui.activateWorkbench("HoleStandardsWorkbench")
    yield
    FreeCADGui.activateWorkbench(before)


class Designer:
    def __init__(self):
        self.clicks = _TO_CHOOSE_THE_WORKBENCH

    def click(self, widget, position=None):
        self.clicks += 1
        real_input.click(widget, position)
        return settle()

    def command(self, text):
        button = window.toolbar_button(text)
        window.wait_until(button.isEnabled, 5)
        return self.click(button)

    def type(self, text):
        real_input.type_text(text)
        settle()

    def ok(self):
        self.click(window.task_button("Ok"))
        window.wait_until(lambda: not FreeCADGui.Control.activeDialog())

    def bolt_circle(self, command, size, figures):
        click_at(-30, -12, 15, click=self.click)
        panel = self.command(command)
        self.type(size)
        self.click(panel.layout.tabs, panel.layout.tabs.tabRect(1).center())
        self.click(panel.positions.mode.circle_button)
        self.type(figures)
        self.ok()


def ring(diameter, count, start):
    turns = [math.radians(start + 360 * index / count) for index in range(count)]
    return sorted((round(diameter / 2 * math.cos(it), 3), round(diameter / 2 * math.sin(it), 3), 15) for it in turns)


@pytest.mark.sweep
def test_a_flange_takes_at_most_25_clicks(doc, tmp_path):
    solid(doc, Part.makeCylinder(60, 15), "Flange")
    look()
    designer = Designer()
    click_at(0.2, 0.2, 15, click=designer.click)
    panel = designer.command("Standard Hole")
    designer.click(panel.hole_form.kinds.types["fit"])
    designer.type("30")
    designer.ok()
    designer.bolt_circle("Counterbored Hole", "M8", "96\t6")
    designer.bolt_circle("Tapped Hole", "M6", "50\t4\t45")
    assert list(map(centres, hole_features(doc))) == [[(0, 0, 15)], ring(96, 6, 0), ring(50, 4, 45)]
    designer.command("Hole Drawing")
    designer.ok()
    designer.command("Export PDF")
    save_as(tmp_path / "flange.pdf")
    printed = subprocess.run(["pdftotext", tmp_path / "flange.pdf", "-"], capture_output=True, text=True, check=True)
    assert not KEEPS_TEXT or all(words in printed.stdout for words in ("⌀30 H7", "6X ⌀9 THRU", "M6x1-6H"))
    assert designer.clicks + _TO_SAVE == 20
