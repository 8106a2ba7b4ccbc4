"""Runs in a fresh FreeCAD, on a document with every kind of object that the add-on makes.

everything.py make FILE             build it and save it
everything.py edit FILE...          open it, see that it is whole, edit it and see the edit arrive
everything.py without FILE COPY     where the add-on is not installed: look at it, edit it, save a copy
everything.py repaired FILE         open what `without` saved
everything.py newer FILE COPY       make it a document from a later release, and see it left unharmed
"""

import math
import shutil
import sys
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Vector

TYPES = {
    "Holes",
    "ThreadMark",
    "MasterGauge",
    "Callout",
    "HoleTable",
    "HoleTableContinuation",
    "HoleTags",
    "ThreadLines",
}
SQUARE = [(x, y, 8) for x in (20, 80) for y in (15, 45)]


def lid_volume(bore, seat):
    cone = (seat - bore) / 2
    hole = math.pi * (cone * (seat**2 + seat * bore + bore**2) / 12 + bore**2 / 4 * (8 - cone))
    return 100 * 60 * 8 - 4 * hole


def labelled(doc, label):
    (obj,) = doc.getObjectsByLabel(label)
    return obj


def ours(doc):
    return [each for each in doc.Objects if "HoleStandardsType" in each.PropertiesList]


def of_type(doc, name):
    return [each for each in ours(doc) if each.HoleStandardsType == name]


def callouts(doc):
    return sorted(each.Text for each in of_type(doc, "Callout"))


def new_page(doc, template):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    # A copy, so that a saved document does not name the folder of this checkout.
    page.Template.Template = shutil.copy(Path(__file__).parent / "fixtures" / template, doc.TransientDir)
    return page


def make(path):
    from HoleStandards import api

    doc = FreeCAD.newDocument("Everything")
    lid = doc.addObject("PartDesign::Body", "Lid")
    slab = lid.newObject("PartDesign::AdditiveBox", "Slab")
    slab.Length, slab.Width, slab.Height = 100, 60, 8
    base = doc.addObject("Part::Feature", "Base")
    base.Shape = Part.makeBox(100, 60, 25, Vector(0, 0, -25)).cut(Part.makeCylinder(3.4, 20, Vector(50, 30, -20)))
    centres = lid.newObject("Sketcher::SketchObject", "Centres")
    centres.addGeometry([Part.Circle(Vector(x, y, 0), Vector(0, 0, 1), 2) for x, y, _ in SQUARE])
    doc.recompute()
    screws = api.make_holes(lid, "Face6", "flat-head", "M6", at=centres, datums=("A", "B"), assembly_order=True)
    screws.Label = "Screws"
    doc.recompute()
    threads = api.make_mating_holes(screws, base, "tapped", thread_depth=12)
    threads.Label = "Threads"
    doc.recompute()
    api.mark_thread(threads, [Vector(50, 30, 0)], "M8", depth=12)
    api.make_master_gauge(screws)
    page = new_page(doc, "sheet.svg")
    for part, x in ((lid, 110), (threads, 300)):
        view = doc.addObject("TechDraw::DrawViewPart", "View")
        page.addView(view)
        view.Source, view.Direction, view.X, view.Y = [part], Vector(0, 0, 1), x, 190
        doc.recompute()
        api.make_callouts(view)
    api.make_thread_lines(view)
    # The strip is too small for the table, which goes on to another.
    api.make_hole_table(view, Vector(0, 0, 0), page=new_page(doc, "strip.svg"))
    doc.recompute()
    assert_shows(doc, "M6")
    doc.saveAs(path)


def assert_shows(doc, size):
    bore, seat, drill, thread = {"M6": (6.5, 12.6, 5, "M6x1-"), "M4": (4.4, 9.4, 3.3, "M4x0.7-")}[size]
    assert {each.HoleStandardsType for each in ours(doc)} >= TYPES
    assert {each.FormatVersion for each in ours(doc)} == {1}
    assert math.isclose(doc.Lid.Shape.Volume, lid_volume(bore, seat))
    texts = callouts(doc)
    assert len(texts) == 3, texts
    for start, rest in ((f"4X ⌀{bore} THRU", f"⌀{seat} "), (f"4X ⌀{drill} ", thread), ("⌀6.8 ↧ 20", "M8x1.25-6H ↧ 12")):
        assert any(text.startswith(start) and rest in text for text in texts), (start, texts)
    assert any(thread in each.Symbol for each in of_type(doc, "Callout"))
    assert any(thread in each.Symbol for each in of_type(doc, "HoleTable"))
    assert math.isclose(of_type(doc, "MasterGauge")[0].Shape.optimalBoundingBox().XLength, seat, abs_tol=1e-3)


def assert_sound(doc):
    doc.recompute()
    assert [(each.Name, each.getStatusString()) for each in doc.Objects if not each.isValid()] == []
    assert all(type(each.Proxy).__module__.startswith("HoleStandards.") for each in ours(doc))


def edit(*paths):
    for path in paths:
        print("opening", path)
        doc = FreeCAD.openDocument(path)
        assert_shows(doc, "M6")
        for each in doc.Objects:
            each.touch()
        assert_sound(doc)
        assert_shows(doc, "M6")
        screws = labelled(doc, "Screws")
        assert screws.HoleIdentities == [1, 2, 3, 4]
        screws.Size = "M4"
        assert_sound(doc)
        assert_shows(doc, "M4")
        FreeCAD.closeDocument(doc.Name)


def without(path, copy):
    assert "HoleStandards" not in sys.modules
    doc = FreeCAD.openDocument(path)
    assert all(each.Proxy is None for each in ours(doc))
    doc.recompute()
    assert_shows(doc, "M6")
    labelled(doc, "Screws").Size = "M4"
    doc.recompute()
    assert_shows(doc, "M6")
    doc.saveAs(copy)


def repaired(path):
    doc = FreeCAD.openDocument(path)
    assert_sound(doc)
    assert_shows(doc, "M4")


def newer(path, copy):
    def state(doc):
        return [(each.Name, sorted(each.PropertiesList), each.FormatVersion) for each in ours(doc)], callouts(doc)

    doc = FreeCAD.openDocument(path)
    screws = labelled(doc, "Screws")
    for each in ours(doc):
        each.FormatVersion = 99
    screws.Kind = ["flat-head", "a-later-kind"]
    screws.Kind = "a-later-kind"
    screws.removeProperty("Percent")
    before = state(doc)
    doc.saveAs(copy)
    FreeCAD.closeDocument(doc.Name)
    for _ in range(2):
        doc = FreeCAD.openDocument(copy)
        screws = labelled(doc, "Screws")
        screws.touch()
        doc.recompute()
        assert "newer HoleStandards" in screws.getStatusString()
        assert (screws.Kind, state(doc)) == ("a-later-kind", before)
        assert math.isclose(screws.Shape.Volume, lid_volume(6.5, 12.6))
        doc.save()
        FreeCAD.closeDocument(doc.Name)


if __name__ == "__main__":
    {each.__name__: each for each in (make, edit, without, repaired, newer)}[sys.argv[1]](*sys.argv[2:])
