"""The tasks of docs/tasks, followed word for word with real keys and mouse, end in what they picture."""

import math
import re
import subprocess

import FreeCAD
import FreeCADGui
import pytest
from support import tasks, window
from support.drawings import made, texts
from support.hole_panel import centres, fresh_panel, hole_features  # noqa: F401
from support.newcomer import Newcomer, words_in_steps
from support.pages import KEEPS_TEXT, close_pages

from HoleStandards import api

# FreeCAD 0.20's STEP reader logs this.
_NOT_OURS = re.compile(r".*<Import> ImportOCAF2.*\n")


@pytest.fixture(autouse=True)
def _first_use(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    tasks.forget_choices()
    workbench, documents = FreeCADGui.activeWorkbench().name(), set(FreeCAD.listDocuments())
    yield
    close_pages()
    for name in set(FreeCAD.listDocuments()) - documents:
        FreeCAD.closeDocument(name)
    FreeCADGui.activateWorkbench(workbench)
    tasks.forget_choices()


def follow(task):
    """Returns the newcomer, having held what it did to what the page says."""
    page, pictures = tasks.page_of(task), []
    user = Newcomer(pictures.append)
    task(user)
    assert user.words == words_in_steps(page)
    assert all(f"pictures/{name}.png" in page.read_text(encoding="utf-8") for name in pictures)
    assert _NOT_OURS.sub("", window.report_text()) == ""
    window.clear_report()
    assert not FreeCADGui.Control.activeDialog()
    return user


def places():
    return [centres(feature) for feature in hole_features(FreeCAD.ActiveDocument)]


def ring(diameter, count, start, height):
    turns = [math.radians(start + 360 * index / count) for index in range(count)]
    return sorted((*(round(diameter / 2 * part(it), 3) for part in (math.cos, math.sin)), height) for it in turns)


def check_the_sheet(pdf, *callouts):
    doc = FreeCAD.ActiveDocument
    (page,) = doc.findObjects("TechDraw::DrawPage")
    assert api.check_drawing(page) == []
    assert sorted(texts(made(doc, "Callout"))) == sorted(callouts)
    printed = subprocess.run(["pdftotext", "-enc", "UTF-8", pdf, "-"], capture_output=True, check=True).stdout.decode()
    assert not KEEPS_TEXT or all(callout.splitlines()[0] in printed for callout in callouts)


@pytest.mark.sweep
def test_the_bracket(tmp_path):
    follow(tasks.bracket)
    assert places() == [[(48, 12, 8), (48, 68, 8)], [(8, 40, 29)]]
    assert api.check_holes(FreeCAD.ActiveDocument.Body) == []
    check_the_sheet(tmp_path / "bracket.pdf", "2X ⌀5.5 THRU\n⌵ ⌀10.4 +0.5/0 X 90°", "SLOT 9 X 40 THRU")


@pytest.mark.sweep
def test_the_flange_goes_from_a_bare_solid_to_its_pdf_in_at_most_25_clicks(tmp_path):
    user = follow(tasks.flange)
    assert places() == [[(0, 0, 26)], ring(96, 6, 0, 14), ring(50, 4, 45, 26)]
    assert api.check_holes(FreeCAD.ActiveDocument.Body) == []
    callouts = "⌀30 H7 THRU", "6X ⌀9 THRU\n⌴ ⌀15 ↧ 8.6", "4X (⌀5) THRU\nM6x1-6H THRU"
    check_the_sheet(tmp_path / "flange.pdf", *callouts)
    assert user.clicks <= 25
    assert f"{user.clicks} clicks" in tasks.page_of(tasks.flange).read_text(encoding="utf-8")


@pytest.mark.sweep
def test_the_enclosure():
    follow(tasks.enclosure)
    doc = FreeCAD.ActiveDocument
    corners = [(x, y, 28) for x in (7, 63) for y in (7, 63)]
    assert places() == [[(35, 35, 28)], corners, [(35, 0, 14)], [(35, 35, 0)]]
    cavity, inserts, cable, thread = hole_features(doc)
    assert (cavity.Callout, cable.Callout) == ("⌀62 ↧ 20 FLAT BOTTOM", "⌀6.6 THRU ONE WALL TEARDROP")
    assert "M3 HEAT-SET INSERT" in inserts.Callout
    assert (thread.Size, thread.Modelled, thread.ThreadClearance.Value) == ("M8", True, 0.3)
    solid = doc.Body.Shape
    assert solid.isValid() and len(solid.Solids) == 1
    # Along the pitch diameter, one pitch is half metal and half groove.
    metal = [solid.isInside(FreeCAD.Vector(35 + 7.488 / 2, 35, 3 + step * 0.125), 1e-6, True) for step in range(10)]
    assert 4 <= sum(metal) <= 6
    assert api.check_holes(doc.Body) == []


def test_the_step_file(tmp_path):
    follow(tasks.step_file)
    callouts = "⌀24", "2× ⌀6,6\n⌴ ⌀11 ↧ 6,4", "4× (⌀3,3)\nM4×0,7-6H", "2× (⌀4,2 ↧ 14)\nM5×0,8-6H ↧ 9,8 MIN"
    check_the_sheet(tmp_path / "motor-mount.pdf", *callouts)
