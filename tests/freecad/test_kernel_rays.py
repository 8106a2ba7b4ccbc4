"""Lines and drills against solids, checked by Open CASCADE's booleans and distances."""

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from hypothesis import given, settings
from pytest import approx
from support.geometry import any_direction, dice, lumpy_block

from HoleStandards import api
from HoleStandards.geometry.kernel.boundary import Boundary
from HoleStandards.geometry.kernel.centreline import Centreline
from HoleStandards.geometry.kernel.drill_paths import DrillPaths
from HoleStandards.geometry.kernel.rays import Material, hits_along, material_along


def lines_through(dice, block, count):
    """Half of them are parallel, since those are cast together. None is where chords stand in for a curved edge."""
    shared, edges, lines = any_direction(dice), Part.Compound(block.Edges), []
    while len(lines) < count:
        point = block.Placement.multVec(Vector(*dice.uniform(0, (40, 30, 20))))
        direction = shared if len(lines) % 2 else any_direction(dice)
        if Part.makeLine(point - direction * 99, point + direction * 99).distToShape(edges)[0] > 0.01:
            lines.append((point, direction))
    return lines


def stretches_inside(solid, point, direction):
    pieces = Part.makeLine(point - direction * 99, point + direction * 99).common(solid).Edges
    return sorted(sorted((end.Point - point).dot(direction) for end in piece.Vertexes) for piece in pieces)


@given(dice)
@settings(max_examples=4)
@pytest.mark.sweep
def test_the_material_along_a_line_is_what_a_boolean_leaves_of_it(dice):
    block = lumpy_block(dice)
    lines = lines_through(dice, block, 16)
    ahead = hits_along(Boundary(block.Faces), lines, beyond=0.0)
    for line, spans, hits in zip(lines, material_along(block, lines), ahead, strict=True):
        expected = np.ravel(stretches_inside(block, *line))
        assert np.ravel([span[:2] for span in spans]) == approx(expected, abs=1e-5)
        assert sorted(hit.depth for hit in hits) == approx(expected[expected > 0], abs=1e-5)


def test_solids_that_touch_or_overlap_are_one_run_of_material():
    blocks = [Part.makeBox(9, 9, height, Vector(0, 0, z)) for z, height in ((0, 5), (5, 4), (7, 5), (20, 1))]
    (spans,) = material_along(Part.Compound(blocks), [(Vector(3, 4, -1), Vector(0, 0, 1))])
    assert np.ravel([span[:2] for span in spans]) == approx([1, 13, 21, 22])


def test_a_line_through_an_edge_or_a_seam_enters_once():
    diagonal = Vector(1, 1, 0).normalize()
    ((span,),) = material_along(Part.makeBox(10, 10, 10), [(Vector(0, 0, 5), diagonal)])
    assert span[:2] == approx((0, 200**0.5))
    ((span,),) = material_along(Part.makeCylinder(4, 10), [(Vector(0, 0, 5), Vector(1, 0, 0))])
    assert span[:2] == approx((-4, 4))


@given(dice)
@settings(max_examples=3)
def test_an_axis_meets_a_face_where_the_material_starts_or_ends(dice):
    block = lumpy_block(dice)
    paths = DrillPaths(Boundary(block.Faces))
    for point, direction in lines_through(dice, block, 8):
        axis = Centreline(point, direction)
        ends = np.ravel(stretches_inside(block, point, axis.direction))
        for start, finish in np.sort(dice.uniform(-25, 25, (4, 2))):
            assert paths.meets(axis, finish, start, set()) == ((start < ends) & (ends < finish)).any()


@pytest.mark.parametrize("as_spline", [False, True])
@pytest.mark.parametrize(
    "make", [lambda: Part.makeBox(9, 7, 5), lambda: Part.makeCylinder(5, 30), lambda: Part.makeSphere(6)]
)
@given(dice)
@settings(max_examples=4)
def test_a_drill_that_passes_a_solid_is_stopped_once_it_is_wider_than_the_gap(make, as_spline, dice):
    solid, direction = make(), any_direction(dice)
    point = solid.BoundBox.Center + direction.cross(any_direction(dice)).normalize() * dice.uniform(7, 12)
    gap = solid.distToShape(Part.makeLine(point - direction * 99, point + direction * 99))[0]
    paths = DrillPaths(Boundary((solid.toNurbs() if as_spline else solid).Faces))
    axis = Centreline(point, direction)
    assert paths.is_in_the_way(axis, gap + 0.05, -99, 99, set())
    assert gap < 0.1 or not paths.is_in_the_way(axis, gap - 0.05, -99, 99, set())
    assert not paths.is_in_the_way(axis, gap + 0.05, 50, 99, set())


@pytest.mark.parametrize("side", [-13, 13])
def test_a_face_that_was_cut_along_its_seam_is_met_where_it_is_left(doc, side):
    block = doc.addObject("Part::Box", "Block")
    block.Length, block.Width, block.Height = 30, 26, 20
    doc.recompute()
    port = api.make_holes(block, "Face6", "port", "5/16-24")
    doc.recompute()
    front, cut = doc.addObject("Part::Box", "Front"), doc.addObject("Part::Cut", "Half")
    front.Length, front.Width, front.Height, front.Placement.Base = 100, 26, 100, Vector(-20, side, -20)
    cut.Base, cut.Tool = port, front
    doc.recompute()
    half = cut.Shape
    lines = [(Vector(15, 13 + off, 30), Vector(0, 0, -1)) for off in (-4.3, -3.6, 3.6, 4.3)]
    material = Material(half.Solids)
    for line, hits in zip(lines, hits_along(material, lines), strict=True):
        spans = material.spans_between(hits)
        assert np.ravel([span[:2] for span in spans]) == approx(np.ravel(stretches_inside(half, *line)), abs=1e-5)
