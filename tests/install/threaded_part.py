"""Saves and reopens a part with a helix, the newer threads, a bound position and a ring, and its drawing.

threaded_part.py make FILE
threaded_part.py edit FILE...
"""

import math
import sys

import FreeCAD
import Part
from FreeCAD import Vector

CALLOUTS = {
    "Modelled": "⌀6.8 ↧ 16.2\nM8x1.25-6H-LH ↧ 10",
    "Formed": "⌀.228 THRU\n1/4-20 UNC-2B THRU FORM TAP",
    "Whitworth": "2X ⌀.201 THRU\n1/4-20 BSW THRU",
    "Ring": "3X ⌀4 ↧ 5",
}


def make(path):
    from HoleStandards import api

    doc = FreeCAD.newDocument("Threaded")
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=12 mm")
    sheet.setAlias("A1", "reach")
    body = doc.addObject("PartDesign::Body", "Body")
    disc = body.newObject("PartDesign::AdditiveCylinder", "Disc")
    disc.Radius, disc.Height = 35, 22
    doc.recompute()

    def drill(label, kind, size, at, is_on_top=True, **options):
        faces = body.Shape.Faces
        rank = (lambda face: face.CenterOfMass.z) if is_on_top else (lambda face: face.Area)
        number = max(range(len(faces)), key=lambda index: rank(faces[index])) + 1
        api.make_holes(body, f"Face{number}", kind, size, at=at, **options).Label = label
        doc.recompute()

    drill("Ring", "plain", "4", api.OnCylinder([(0, 11)], 3), is_on_top=False, depth=5)
    drill(
        "Modelled", "tapped", "M8", [(0, 0, 22)], thread_depth=10, left_hand=True, modelled=True, thread_clearance=0.2
    )
    drill("Formed", "tapped", "1/4-20", [(0, 18, 22)], tap="forming")
    drill("Whitworth", "tapped", "1/4 BSW", api.Coordinates([("=Sheet.reach", -12, 22), (-12, -12, 22)]))
    api.switch_helices(body, True)
    api.make_drawing(body)
    doc.recompute()
    doc.saveAs(path)


def edit(*paths):
    from HoleStandards import api

    def has_helix(obj):
        return any(isinstance(face.Surface, Part.BSplineSurface) for face in obj.Shape.Faces)

    for path in paths:
        print("opening", path)
        doc = FreeCAD.openDocument(path)
        saved = doc.Body.Shape.Volume, len(doc.Body.Shape.Faces)
        for each in doc.Objects:
            each.touch()
        doc.recompute()
        assert math.isclose(doc.Body.Shape.Volume, saved[0], rel_tol=1e-7) and len(doc.Body.Shape.Faces) == saved[1]
        found = {label: doc.getObjectsByLabel(label)[0].Callout for label in CALLOUTS}
        assert found == CALLOUTS, found
        assert has_helix(doc.Body) and not has_helix(doc.PlainSolid)
        doc.Sheet.set("A1", "=14 mm")
        doc.Body.Helices = False
        doc.recompute()
        assert not has_helix(doc.Body)
        assert any((placed.position - Vector(14, -12, 22)).Length < 1e-6 for placed in api.find_holes(doc.PlainSolid))
        assert api.check_drawing(doc.findObjects("TechDraw::DrawPage")[0]) == []
        FreeCAD.closeDocument(doc.Name)


if __name__ == "__main__":
    {each.__name__: each for each in (make, edit)}[sys.argv[1]](*sys.argv[2:])
