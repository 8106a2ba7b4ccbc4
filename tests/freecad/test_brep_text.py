"""A solid comes back whole from the plain objects that copying works on."""

import os
from pathlib import Path

import Part
import pytest
from FreeCAD import Base, Placement, Rotation, Vector
from pytest import approx
from support.drilling import box, drill, plain, rod, tube

from HoleStandards.geometry.cutting.brep import Solid
from HoleStandards.geometry.cutting.brep_tables import SurfaceCurves, Unsupported

PLATE = box((0, 60), (0, 40), (-10, 0))


def moved(shape):
    shape.Placement = Placement(Vector(3, -8, 21), Rotation(10, 20, 30))
    return shape


SOLIDS = {
    "sphere": lambda: Part.makeSphere(5),
    "torus": lambda: Part.makeTorus(9, 2),
    "prism, whose top is its base moved": lambda: Part.Face(Part.Wire(Part.makeCircle(4))).extrude(Vector(1, 0, 5)),
    "cavity": lambda: PLATE.cut(Part.makeSphere(2, Vector(9, 9, -5))),
    "fillets": lambda: PLATE.makeFillet(2, PLATE.Edges),
    "splines": lambda: tube(30, 4).cut(rod(6, (2, 0, 20), (0, 3, -20))).toNurbs(),
    "walls shared between holes": lambda: drill(PLATE, plain(5, depth=4), [(9, 9, 0), (30, 9, 0)]).shape,
    "shared walls, moved": lambda: moved(drill(PLATE, plain(5), [(9, 9, 0), (30, 9, 0), (60, 9, 0)]).shape),
}


def assert_comes_back(solid):
    again = Solid(solid).shape()
    assert again.isValid() == solid.isValid()
    assert (len(again.Shells), again.Volume) == (len(solid.Shells), approx(solid.Volume))
    assert [face.Area for face in again.Faces] == approx([face.Area for face in solid.Faces])
    assert [edge.Length for edge in again.Edges] == approx([edge.Length for edge in solid.Edges])
    # Names are carried by these numbers.
    for vertex in Solid(solid).elements()[2]:
        assert tuple(vertex.point) == approx(tuple(solid.getElement(f"Vertex{vertex.number}").Point), abs=1e-9)


@pytest.mark.parametrize("name", SOLIDS)
def test_a_solid_comes_back(name):
    assert_comes_back(SOLIDS[name]().Solids[0])


@pytest.mark.skipif("HOLESTANDARDS_PARTS" not in os.environ, reason="HOLESTANDARDS_PARTS names no folder of parts")
def test_imported_parts_come_back():
    paths = sorted(Path(os.environ["HOLESTANDARDS_PARTS"]).glob("*.stp"))
    assert paths
    for path in paths:
        assert_comes_back(Part.read(str(path)).Solids[0])


def test_a_solid_with_a_loose_edge_in_a_face_is_refused():
    scribed = PLATE.generalFuse([Part.makeLine(Vector(5, 5, 0), Vector(9, 9, 0))])[0].Solids[0]
    with pytest.raises(Unsupported):
        Solid(scribed)


def curves_of_every_type():
    point, shapes = Base.Vector2d, Part.Geom2d
    poles = [point(0, 0), point(1, 3), point(4, 3), point(6, 1)]
    spline = shapes.BSplineCurve2d()
    spline.interpolate(poles)
    circle = shapes.Circle2d(point(1, 2), 3)
    return [
        shapes.Line2dSegment(*poles[1:3]),
        circle,
        shapes.ArcOfCircle2d(circle, 0.3, 2),
        shapes.Ellipse2d(point(1, 2), 5, 3),
        shapes.ArcOfParabola2d(shapes.Parabola2d(), 0, 1),
        shapes.ArcOfHyperbola2d(shapes.Hyperbola2d(), 0, 1),
        spline,
        shapes.ArcOfCircle2d(circle, 0.3, 2).toBSpline(0.3, 2),
    ]


def test_a_shifted_curve_is_the_same_curve_further_on():
    for curve in curves_of_every_type():
        edge = curve.toShape(Part.Cylinder())
        before, _, rest = edge.exportBrepToString().partition("Curve2ds ")
        table, _, after = rest.partition("Curves ")
        curves = SurfaceCurves(table)
        assert curves.shifted(1, (7, -2)) == 2
        shifted = Part.Shape()
        shifted.importBrepFromString(f"{before}Curve2ds 1\n{curves.text().splitlines()[2]}\nCurves {after}", False)
        read_back, *_, first, last = shifted.Edges[0].curveOnSurface(0)
        for share in (0, 0.3, 1):
            old, new = (each.value(first + share * (last - first)) for each in (curve, read_back))
            assert (new.x, new.y) == approx((old.x + 7, old.y - 2))
