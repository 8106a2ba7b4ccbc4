"""Teardrops, bridges and nut traps lie the way that the printer needs them."""

import math

import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx
from support.checks import block, codes, drilled
from support.drilling import box, holds
from support.parts import face_toward, plate, solid

from HoleStandards import api, core


def level_hole(doc, z=15, **options):
    """⌀8 along Y, in a block 30 high."""
    stock = plate(doc, 40, 20, 30)
    feature = api.make_holes(stock, face_toward(stock, (0, -1, 0)), "plain", "8", at=[(20, 0, z)], **options)
    doc.recompute()
    return feature


@pytest.mark.parametrize(("print_up", "point"), [(None, (0, 0, 1)), ((0, 0, -2), (0, 0, -1)), ((1, 1, 0), (1, 0, 0))])
def test_a_teardrop_points_as_near_to_up_as_it_can(doc, print_up, point):
    feature = level_hole(doc, teardrop=True, print_up=print_up)
    tip, middle = 4 * math.sqrt(2), Vector(20, 10, 15)
    places = [middle + Vector(*point) * reach for reach in (tip - 0.01, tip + 0.01, -4.01)]
    assert [holds(feature.Shape, *place) for place in places] == [False, True, True]
    assert tuple(api.find_holes(feature)[0].sideways) == approx(point)


def test_a_flat_top_is_level_with_the_circle(doc):
    shape = level_hole(doc, teardrop=True, teardrop_flat=True).Shape
    assert [holds(shape, x, 10, z) for x, z in ((21.6, 18.99), (21.7, 18.99), (20, 19.01))] == [False, True, True]


@pytest.mark.parametrize(
    "gone", [((0, 40), (0, 11)), ((0, 16), (0, 30)), ((0, 40), (19, 30))], ids=["foot", "side", "top"]
)
def test_a_teardrop_keeps_a_counterbore_that_has_broken_out(doc, gone):
    stock = plate(doc, 40, 20, 30)
    feature = api.make_holes(stock, face_toward(stock, (0, -1, 0)), "socket-cap", "M5", at=[(20, 0, 15)], teardrop=True)
    doc.recompute()
    (found,) = api.find_holes(solid(doc, feature.Shape.cut(box(gone[0], (0, 20), gone[1]))))
    assert core.callout(found.hole) == "⌀5.5 THRU TEARDROP\n⌴ ⌀10 ↧ 5.4"


def test_an_upright_teardrop_is_refused_and_nothing_is_lost(doc):
    feature = drilled(doc, block(), "plain", "8", [(50, 30)])
    with pytest.raises(api.HoleError, match="say which way is up"):
        api.edit_holes(feature, teardrop=True)
    doc.recompute()
    assert 60000 - feature.Shape.Volume == approx(math.pi * 16 * 10) and not feature.Teardrop


def test_a_teardrop_goes_with_its_part_when_that_is_placed_in_an_assembly(doc):
    feature = level_hole(doc, teardrop=True)
    doc.Plate.Placement = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))
    doc.recompute()
    assert tuple(api.find_holes(feature)[0].sideways) == approx((1, 0, 0))


@pytest.mark.parametrize("print_up", [(0, 0, 0), "up", (1, 2), (math.nan, 0, 1)])
def test_a_way_up_that_is_none_is_refused(doc, print_up):
    with pytest.raises(api.HoleError) as caught:
        level_hole(doc, teardrop=True, print_up=print_up)
    assert caught.value.field == "print_up" and len(doc.Objects) == 1


@pytest.mark.parametrize(("flat", "expected"), [(False, ["edge-distance"]), (True, [])])
def test_a_point_that_nears_the_edge_is_reported(doc, flat, expected):
    assert codes(level_hole(doc, 23.9, teardrop=True, teardrop_flat=flat)) == expected


def test_a_point_that_breaks_out_says_how_far_to_move_it(doc):
    (finding,) = api.check_holes(level_hole(doc, 25, teardrop=True))
    # The point stands 4 √2 above the centre, and needs a wall of 0.5.
    assert "point breaks out" in finding.message and "1.16 mm" in finding.message


def test_a_trap_just_under_the_face_is_reported(doc):
    assert codes(drilled(doc, block(20), "clearance", "M4", [(40, 12)], nut_trap=0.1)) == ["thin-floor"]


@pytest.mark.parametrize(("print_up", "closed"), [((0, 0, 1), 2.5), ((0, 0, -1), 16.5)])
def test_of_two_pockets_the_one_that_opens_downward_is_bridged(doc, print_up, closed):
    options = {"nut_pocket": "far", "bridging": 0.2, "seat_depth": 3.4, "print_up": print_up}
    feature = drilled(doc, block(20), "socket-cap", "M3", [(50, 30)], **options)
    assert [z for z in (2.5, 10, 16.5) if holds(feature.Shape, 50, 30, z)] == [closed]
    assert codes(feature) == []


@pytest.mark.parametrize(("angle", "way"), [(None, (0, -1)), (0, (1, 0)), (90, (0, 1)), (180, (-1, 0))])
def test_a_trap_opens_toward_its_angle_or_the_nearest_side(doc, angle, way):
    feature = drilled(doc, block(20), "clearance", "M4", [(40, 12)], nut_trap=6, nut_angle=angle)
    sides = [(1, 0), (0, 1), (-1, 0), (0, -1)]
    assert [side for side in sides if not holds(feature.Shape, 40 + 11 * side[0], 12 + 11 * side[1], 12.5)] == [way]
    assert codes(feature) == []


def test_a_trap_below_the_part_is_refused_and_nothing_is_lost(doc):
    feature = drilled(doc, block(20), "clearance", "M4", [(40, 12)], nut_trap=6)
    volume = feature.Shape.Volume
    with pytest.raises(api.HoleError, match="not within the part"):
        api.edit_holes(feature, nut_trap=25)
    doc.recompute()
    assert (feature.isValid(), feature.Shape.Volume) == (True, volume)


def test_play_follows_the_size(doc):
    feature = drilled(doc, block(20), "clearance", "M3", [(40, 30)], nut_pocket="far", nut_play=0.3)
    for size, across_flats in (("M3", 5.5), ("M5", 8), ("M8", 13)):
        feature.Size = size
        doc.recompute()
        assert api.find_holes(feature)[0].hole.far.diameter == approx(across_flats + 0.3)
