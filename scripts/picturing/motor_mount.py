"""The STEP file of docs/tasks/step-file.md: plain bores, drawn the ways in which other CAD systems draw threads."""

from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Vector

from HoleStandards import api

LENGTH, WIDTH, THICKNESS = 90, 60, 12
M4_MINOR, M5_TAP_DRILL = "3.242", "4.2"


def write(path: Path) -> None:
    document = FreeCAD.newDocument()
    part = document.addObject("Part::Feature", "Blank")
    blank = Part.makeBox(LENGTH, WIDTH, THICKNESS)
    part.Shape = blank.makeChamfer(5, [edge for edge in blank.Edges if edge.BoundBox.ZLength > 1])
    for kind, size, places, options in (
        ("plain", "24", [(45, 30, THICKNESS)], {}),
        ("plain", M4_MINOR, [(x, y, THICKNESS) for x in (29.5, 60.5) for y in (14.5, 45.5)], {}),
        ("socket-cap", "M6", [(12, 30, THICKNESS), (78, 30, THICKNESS)], {}),
        ("plain", M5_TAP_DRILL, [(15, 0, 6), (75, 0, 6)], {"depth": 14}),
    ):
        faces = enumerate(part.Shape.Faces, 1)
        face = next(f"Face{index}" for index, face in faces if face.isInside(Vector(places[0]), 1e-6, True))
        part = api.make_holes(part, face, kind, size, at=places, **options)
        document.recompute()
    result = document.addObject("Part::Feature", "Result")
    result.Label, result.Shape = "Motor mount", part.Shape.Solids[0]
    import Import  # FreeCAD's, which writes the part's name

    Import.export([result], str(path))
    FreeCAD.closeDocument(document.Name)
