"""Stock to drill."""

import FreeCAD
import Part
from FreeCAD import Vector

VERSION = tuple(int(part) for part in FreeCAD.Version()[:2])


def solid(doc, shape, name="Stock"):
    """A solid without history, as an import gives."""
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    doc.recompute()
    return obj


def plate(doc, length=100, width=60, height=10):
    box = doc.addObject("Part::Box", "Plate")
    box.Length, box.Width, box.Height = length, width, height
    doc.recompute()
    return box


def padded_body(doc, length=100, width=60, height=10):
    """A Part Design body whose tip is the pad of a rectangle with a corner at the origin."""
    body = doc.addObject("PartDesign::Body", "Body")
    outline = body.newObject("Sketcher::SketchObject", "Outline")
    corners = [Vector(0, 0, 0), Vector(length, 0, 0), Vector(length, width, 0), Vector(0, width, 0)]
    for index, corner in enumerate(corners):
        outline.addGeometry(Part.LineSegment(corners[index - 1], corner))
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = outline, height
    outline.Visibility = False
    doc.recompute()
    return body


def circles_sketch(parent, centres, z, radius=2):
    """A sketch of circles at height `z`, in a body or straight in a document."""
    add = parent.newObject if hasattr(parent, "Tip") and hasattr(parent, "newObject") else parent.addObject
    sketch = add("Sketcher::SketchObject", "Centres")
    sketch.Placement.Base = Vector(0, 0, z)
    sketch.addGeometry([Part.Circle(Vector(x, y, 0), Vector(0, 0, 1), radius) for x, y in centres])
    sketch.Document.recompute()
    return sketch


def face_toward(obj, normal=(0, 0, 1)):
    """Name of the outermost planar face of `obj.Shape` that looks along `normal`."""
    normal = Vector(*normal).normalize()
    facing = [
        (face.CenterOfMass.dot(normal), f"Face{index}")
        for index, face in enumerate(obj.Shape.Faces, 1)
        if isinstance(face.Surface, Part.Plane) and face.normalAt(0, 0).dot(normal) > 0.999999
    ]
    return max(facing)[1]


def drillable_surfaces(obj):
    """Of the faces that the CAM workbench would drill."""
    if VERSION >= (1, 0):
        from Path.Base.Drillable import getDrillableTargets
    else:
        from PathScripts.drillableLib import getDrillableTargets
    return [obj.Shape.getElement(name).Surface for _, name in getDrillableTargets(obj)]


def openings(obj, radius, height=None):
    """Centres of the solid's circular edges of that radius, sorted; only those at `height` if it is given."""
    circles = [edge.Curve for edge in obj.Shape.Edges if isinstance(edge.Curve, Part.Circle)]
    centres = {
        tuple(round(value, 4) + 0.0 for value in each.Center) for each in circles if abs(each.Radius - radius) < 1e-6
    }
    return sorted(centre if height is None else centre[:2] for centre in centres if height in (None, centre[2]))
