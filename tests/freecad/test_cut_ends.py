"""Where a hole starts and stops, on faces of every shape."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx
from support.drilling import box, drill, face_at, fused, holds, material_in, plain, removed, rod, slope, tube
from support.volumes import removed_volume

from HoleStandards import core
from HoleStandards.core import HoleError
from HoleStandards.geometry.cut import MAX_HOLES, Drilling, cut_holes

PLATE = box((-50, 50), (-30, 30), (-10, 0))
ORIGIN = [(0, 0, 0)]
CAP = core.hole("socket-cap", "M6")  # ⌀6.6, with a seat ⌀11 and 6.4 deep
FLAT = core.hole("flat-head", "M6")  # ⌀6.5, with a cone ⌀12.6
both_ways = pytest.mark.parametrize("method", ["auto", "boolean"])


def disc(diameter):
    return math.pi * diameter**2 / 4


def tan(degrees):
    return math.tan(math.radians(degrees))


def channel():
    """Two 5 thick flanges, 20 apart, on a web at x = 45."""
    return box((-50, 50), (-30, 30), (-30, 0)).cut(box((-51, 45), (-31, 31), (-25, -5))).Solids[0]


def test_c1_counterbore_on_a_slope_leaves_no_lip():
    stock = slope(20)
    cut = drill(stock, CAP, ORIGIN)
    drop = 5.5 * tan(20)
    assert tuple(cut.datums[1]) == approx((0, 0, -drop))
    assert material_in(cut.shape, rod(10.999, (0, 0, -drop - 6.399), (0, 0, 20))) == approx(0, abs=1e-6)
    assert removed(stock, cut) == approx(disc(11) * drop + removed_volume(CAP, 30 - drop))


@pytest.mark.parametrize("degrees", [0.01, 5, 35])
@pytest.mark.parametrize("hole", [FLAT, core.hole("socket-cap", "M6", entry_chamfer=0.5, depth=15), plain(5, depth=8)])
def test_depths_start_at_the_lowest_point_of_the_rim(hole, degrees):
    stock = slope(degrees)
    rim = hole.near_seats[0].diameter if hole.near_seats else hole.diameter
    drop = rim / 2 * tan(degrees)
    cut = drill(stock, hole, ORIGIN)
    assert removed(stock, cut) == approx(disc(rim) * drop + removed_volume(hole, 30 - drop), rel=1e-5)


def test_a_far_seat_on_a_slope_is_measured_the_same_way():
    stock, hole = slope(20), plain(6, far_seat="counterbore", far_diameter=12, far_depth=4)
    cut = drill(stock, hole, [(0, 0, -30)], (0, 0, 1))
    drop = 6 * tan(20)
    assert removed(stock, cut) == approx(disc(12) * drop + removed_volume(hole, 30 - drop))


def test_a_nut_pocket_on_a_slope_is_measured_from_its_lowest_corner():
    stock, hole = slope(20), core.hole("clearance", "M6", nut_pocket="near", nut_width=10, nut_depth=5)
    drop = 10 / math.sqrt(3) * tan(20)
    cut = drill(stock, hole, ORIGIN)
    assert removed(stock, cut) == approx(math.sqrt(3) / 2 * 100 * drop + removed_volume(hole, 30 - drop))


@both_ways
def test_a_nut_pocket_has_a_corner_on_the_stock_s_own_x_axis(method):
    stock = PLATE.copy()
    stock.Placement = Placement(Vector(), Rotation(Vector(0, 0, 1), 20))
    cut = drill(stock, core.hole("clearance", "M6", nut_pocket="far", nut_width=10, nut_depth=4), ORIGIN, method=method)
    corner = stock.Placement.multVec(Vector(10 / math.sqrt(3), 0, -10))
    assert min(vertex.Point.distanceToPoint(corner) for vertex in cut.shape.Vertexes) < 1e-9


def test_a_tilted_hole_in_a_flat_plate():
    stock = box((-50, 50), (-30, 30), (-30, 0))
    cut = drill(stock, CAP, ORIGIN, (0.5, 0, -math.sqrt(3) / 2))
    drop = 5.5 * tan(30)
    assert removed(stock, cut) == approx(disc(11) * drop + removed_volume(CAP, 60 / math.sqrt(3) - drop), rel=1e-5)


@pytest.mark.parametrize("hole", [CAP, FLAT])
@pytest.mark.parametrize(
    "stock",
    [rod(40, (0, -30, 0), (0, 30, 0)), Part.makeSphere(20), rod(40, (0, -30, 0), (0, 30, 0)).toNurbs().Solids[0]],
    ids=["shaft", "ball", "spline shaft"],
)
@pytest.mark.sample(every=3)
def test_a_seat_on_a_convex_face(stock, hole):
    cut = drill(stock, hole, [(0, 0, 20)])
    radius = hole.near.diameter / 2
    level = math.sqrt(20**2 - radius**2)
    assert cut.datums[1].z == approx(level, abs=1e-6)
    assert not any(
        holds(cut.shape, x, y, level + 0.02) for x, y in [(0, radius - 0.3), (radius / 2, radius / 2), (0, 0)]
    )
    assert holds(cut.shape, radius - 0.1, 0, level - hole.near.depth - 0.01)


def test_a_hole_across_the_seams_of_a_torus_is_really_there():
    """At the first try the kernel gives a valid solid with no hole in it."""
    stock, hole = (
        Part.makeTorus(60, 15, Vector(-60, 0, 0)),
        core.hole("tapped", "M6", thread_depth=7, entry_chamfer=0.6),
    )
    point = 14.819142522221279, -2.9755819228194795, -1.906964617809666
    cut = drill(stock, hole, [point], (-0.9727198136497244, 0.19531545021071856, 0.12517203778092784))
    assert [face.Surface.Radius for face in cut.shape.Faces if isinstance(face.Surface, Part.Cylinder)].count(2.5) == 1
    assert not holds(cut.shape, 9, -1.8, -1.2)


def test_a_seat_in_a_hollow_is_measured_from_the_bottom_of_it():
    stock = box((-50, 50), (-30, 30), (-20, 10)).cut(rod(40, (0, -40, 20), (0, 40, 20)))
    cut = drill(stock, CAP, ORIGIN)
    assert cut.datums[1].z == approx(0, abs=1e-9)
    assert material_in(cut.shape, rod(10.999, (0, 0, -6.399), (0, 0, 20))) == approx(0, abs=1e-6)


def test_a_seat_across_the_join_of_a_split_cylinder():
    shaft = rod(40, (0, -30, 0), (0, 30, 0))
    halves = [shaft.common(box(x, (-40, 40), (-30, 30))) for x in [(-30, 1), (1, 30)]]
    split = halves[0].fuse(halves[1])
    assert removed(split, drill(split, CAP, [(0, 0, 20)])) == approx(
        removed(shaft, drill(shaft, CAP, [(0, 0, 20)])), 1e-3
    )


def test_a_chamfer_beside_a_level_face_does_not_sink_the_seat():
    edge = next(edge for edge in PLATE.Edges if edge.CenterOfMass.isEqual(Vector(50, 0, 0), 1e-9))
    for x in (43, 47):
        assert drill(PLATE.makeChamfer(3, [edge]), CAP, [(x, 0, 0)]).datums[1].z == approx(0)


def test_c2_a_wall_beside_the_seat_is_left_alone_unless_the_head_is_cleared():
    stock = fused(PLATE, box((4, 20), (-30, 30), (0, 20)))
    assert removed(stock, drill(stock, CAP, ORIGIN)) == approx(removed_volume(CAP, 10))
    segment = 5.5**2 * math.acos(4 / 5.5) - 4 * math.sqrt(5.5**2 - 4**2)
    cleared = drill(stock, CAP, ORIGIN, clear_head=True)
    assert removed(stock, cleared) == approx(removed_volume(CAP, 10) + 20 * segment)


@pytest.mark.parametrize("hole", [CAP, FLAT])
@pytest.mark.parametrize("side", [(4, 20), (-20, -4)])
@pytest.mark.parametrize("base", [slope(20), rod(60, (0, -30, -30), (0, 30, -30))], ids=["slope", "shaft"])
@pytest.mark.sample(every=5)
def test_a_wall_beside_a_sloped_or_curved_face_is_left_alone(base, side, hole):
    stock = fused(base, box(side, (-20, 20), (-15, 25)))
    cut = drill(stock, hole, ORIGIN)
    sign, drop = math.copysign(1, side[0]), -cut.datums[1].z
    surface = 4.3 * sign * tan(20) if len(base.Faces) == 6 else math.sqrt(30**2 - 4.3**2) - 30
    assert holds(cut.shape, 4.3 * sign, 0, surface + 0.02)
    assert not holds(cut.shape, 4.3 * sign, 0, surface - 0.02)
    assert not holds(cut.shape, 0, 5, -drop / 2)


def test_a_fillet_that_rises_into_the_seat_is_no_wall():
    stock = fused(PLATE, box((7, 20), (-30, 30), (0, 20)))
    edge = next(edge for edge in stock.Edges if edge.CenterOfMass.isEqual(Vector(7, 0, 0), 1e-9))
    cut = drill(stock.makeFillet(4, [edge]), CAP, ORIGIN)
    assert cut.datums[1].z == 0
    assert material_in(cut.shape, rod(10.999, (0, 0, -6), (0, 0, 20))) == approx(0, abs=1e-6)


def test_an_overhang_close_above_a_slope_is_untouched():
    roof = slope(20, 30).translated(Vector(0, 0, 6)).cut(slope(20, 40).translated(Vector(0, 0, 0.5)))
    stock = fused(slope(20), roof, box((35, 40), (-30, 30), (0, 17)))
    drop = 5.5 * tan(20)
    assert removed(stock, drill(stock, CAP, ORIGIN)) == approx(disc(11) * drop + removed_volume(CAP, 30 - drop))


@both_ways
def test_a_flange_above_the_entry_is_untouched(method):
    stock = channel()
    assert removed(stock, drill(stock, FLAT, [(0, 0, -25)], method=method)) == approx(removed_volume(FLAT, 5))


@pytest.mark.parametrize(("end", "openings"), [("through", 2), ("next", 1)])
def test_c3_a_radial_hole_in_a_tube(end, openings):
    stock = tube(150, 3)
    cut = drill(stock, plain(6, end=end), [(0, 0, 75)])
    assert removed(stock, cut) == approx(openings * disc(6) * 3, rel=0.01)
    assert len(cut.shape.Faces) == len(stock.Faces) + openings
    assert holds(cut.shape, 0, 0, -73.5) == (openings == 1)


def test_a_tube_drilled_from_inside_keeps_its_other_side():
    cut = drill(tube(40, 8), FLAT, [(0, 0, -12)])
    assert material_in(cut.shape, rod(14, (0, 0, 0), (0, 0, 30))) == approx(
        material_in(tube(40, 8), rod(14, (0, 0, 0), (0, 0, 30)))
    )
    assert not holds(cut.shape, 0, 0, -19)


@pytest.mark.sweep
def test_holes_all_round_a_tube_go_through_both_walls():
    stock, hole = tube(80, 4), plain(5)
    spokes = [Vector(math.cos(angle), 0, math.sin(angle)) for angle in (step * math.pi / 6 for step in range(9))]
    cut = cut_holes(stock, [Drilling(number, spoke * 40, -spoke, hole) for number, spoke in enumerate(spokes, 1)])
    assert cut.shape.isValid()
    assert removed(stock, cut) == approx(12 * disc(5) * 4, rel=0.01)


def test_through_all_takes_a_pin_that_only_the_edge_of_the_bore_meets():
    stock = fused(tube(80, 4), rod(1, (2, -2, -38), (2, -2, 0)), rod(1, (2, -2, 0), (38, -2, 0)))
    assert not holds(drill(stock, plain(8), [(0, 0, 40)]).shape, 2, -2, -10)


@both_ways
@pytest.mark.parametrize(("end", "walls"), [("through", 2), ("next", 1)])
def test_a_second_wall(method, end, walls):
    stock = channel()
    assert removed(stock, drill(stock, plain(6, end=end), ORIGIN, method=method)) == approx(walls * disc(6) * 5)


@both_ways
@pytest.mark.parametrize(("end", "bottom"), [("through", -30), ("next", -5)])
def test_a_far_seat_is_where_the_hole_ends(method, end, bottom):
    stock, hole = channel(), plain(6, end=end, far_seat="counterbore", far_diameter=10, far_depth=2)
    cut = drill(stock, hole, ORIGIN, method=method)
    assert removed(stock, cut) == approx(disc(6) * (10 if end == "through" else 5) + (disc(10) - disc(6)) * 2)
    assert not holds(cut.shape, 4, 0, bottom + 1)


def test_up_to_next_goes_through_both_levels_of_a_step_in_the_far_face():
    stock = channel().fuse(box((0, 20), (-30, 30), (-9, -5)))
    assert removed(stock, drill(stock, plain(6, end="next"), [(0, 0, 0)])) == approx(disc(6) * 7)


def test_up_to_next_beside_a_web_stops_at_the_first_flange():
    stock = channel()
    assert removed(stock, drill(stock, plain(6, end="next"), [(43, 0, 0)])) == approx(disc(6) * 5)


def test_up_to_next_stops_at_a_narrow_sloping_slit():
    slit = box((-60, 30), (-40, 40), (-0.2, 0.2))
    slit.Placement = Placement(Vector(0, 0, -20), Rotation(Vector(0, 1, 0), 15))
    stock = box((-40, 40), (-30, 30), (-40, 0)).cut(slit)
    length = 20 - 0.2 / math.cos(math.radians(15))
    assert removed(stock, drill(stock, plain(10, end="next"), ORIGIN)) == approx(disc(10) * length)


def test_up_to_next_ends_in_a_wider_cross_hole_and_passes_a_narrower_one():
    block = box((-40, 40), (-30, 30), (-40, 0))
    wide, narrow = (block.cut(rod(size, (0, -40, -20), (0, 40, -20))) for size in (12, 2))
    assert holds(drill(wide, plain(6, end="next"), ORIGIN).shape, 2.9, 0, -25.4)
    assert not holds(drill(narrow, plain(6, end="next"), ORIGIN).shape, 0, 0, -39)


@both_ways
@pytest.mark.parametrize(("level", "length"), [(-5, 5), (-25, 5), (-30, 10)])
def test_up_to_a_face_of_the_part(method, level, length):
    stock = channel()
    cut = drill(stock, plain(6), ORIGIN, method=method, up_to=face_at(stock, 0, 0, level))
    assert removed(stock, cut) == approx(disc(6) * length)


@both_ways
def test_up_to_a_face_beside_the_hole_leaves_a_flat_floor(method):
    stock = PLATE.cut(box((30, 60), (-40, 40), (-8, 1)))
    cut = drill(stock, CAP, ORIGIN, method=method, up_to=face_at(stock, 40, 0, -8))
    assert removed(stock, cut) == approx(removed_volume(CAP, 8))
    assert cut.stitched == ([1] if method == "auto" else [])


def test_up_to_a_sloping_or_a_curved_face():
    stock = box((-50, 50), (-30, 30), (-40, 0))
    ramp = face_at(slope(20).translated(Vector(0, 0, -20)), 0, 0, -20)
    assert removed(stock, drill(stock, plain(6), ORIGIN, up_to=ramp)) == approx(disc(6) * 20)
    ball = Part.makeSphere(10, Vector(0, 0, -25)).Faces[0]
    under_dome = 2 * math.pi / 3 * (10**3 - (10**2 - 3**2) ** 1.5)
    assert removed(stock, drill(stock, plain(6), ORIGIN, up_to=ball)) == approx(disc(6) * 25 - under_dome, rel=1e-5)


def test_up_to_the_inside_of_a_tube():
    stock = tube(60, 5)
    cut = drill(stock, plain(6), [(0, 0, 30)], up_to=face_at(stock, 0, 0, 25))
    assert removed(stock, cut) == approx(disc(6) * 5, rel=0.01)


@pytest.mark.parametrize(
    ("hole", "face", "words"),
    [
        (CAP, face_at(PLATE, 50, 0, -5), "never reaches"),
        (CAP, face_at(PLATE.translated(Vector(0, 0, 20)), 0, 0, 10), "never reaches"),
        (CAP, face_at(PLATE.translated(Vector(0, 0, -3)), 0, 0, -3), "needs 6.4 mm"),
        (CAP, Part.makeSphere(1, Vector(0, 0, -8.5)).Faces[0], "does not cover"),
        (plain(6, far_seat="chamfer"), face_at(PLATE.translated(Vector(0, 0, -7)), 0, 0, -7), "no far side"),
    ],
)
def test_an_end_face_that_cannot_work_is_refused(hole, face, words):
    with pytest.raises(HoleError, match=words) as refusal:
        drill(PLATE, hole, ORIGIN, up_to=face)
    assert refusal.value.field == "up_to"


@both_ways
def test_seats_that_would_cross_are_refused_with_the_thickness_they_need(method):
    hole = core.hole("socket-cap", "M6", nut_pocket="far", nut_depth=5)
    with pytest.raises(HoleError, match=r"11\.4 mm thick, and it is 10 mm"):
        drill(PLATE, hole, ORIGIN, method=method)


@pytest.mark.parametrize("thickness", [4, 4.4])
def test_a_counterbore_right_through_a_thin_plate_is_still_cut(thickness):
    stock = box((-20, 20), (-20, 20), (-thickness, 0))
    assert removed(stock, drill(stock, core.hole("socket-cap", "M4"), ORIGIN)) == approx(disc(8) * thickness)


def test_a_seat_deeper_than_its_wall_spares_what_lies_past_the_wall():
    stock = box((-50, 50), (-30, 30), (-12, 0)).cut(box((-51, 45), (-31, 31), (-5, -4)))
    cut = drill(stock, core.hole("socket-cap", "M6", end="next"), ORIGIN)
    assert removed(stock, cut) == approx(disc(11) * 4)
    nut = core.hole("clearance", "M6", nut_pocket="far", nut_width=10, nut_depth=9)
    assert removed(stock, drill(stock, nut, [(0, 0, -5)])) == approx(math.sqrt(3) / 2 * 100 * 7)


def test_overlapping_doubled_and_edge_holes_are_all_cut():
    cut = drill(PLATE, plain(10), [(0, 0, 0), (5, 0, 0), (5, 0, 0), (50, 0, 0), (-30, 0, 0)])
    lens = 2 * 25 * math.acos(0.5) - 2.5 * math.sqrt(75)
    assert removed(PLATE, cut) == approx(10 * (3.5 * disc(10) - lens))
    assert (cut.missed, cut.stitched) == ([], [5])


def test_a_repeated_pair_of_overlapping_holes():
    cut = drill(PLATE, plain(10), [(x + step, y, 0) for x in (-30, 0, 30) for y in (-15, 15) for step in (0, 5)])
    assert removed(PLATE, cut) == approx(6 * 10 * (2 * disc(10) - 2 * 25 * math.acos(0.5) + 2.5 * math.sqrt(75)))


@both_ways
def test_points_off_the_part_are_missed(method):
    stock = PLATE.cut(rod(40, (20, 0, 1), (20, 0, -11)))
    cut = drill(stock, CAP, [(-30, 0, 0), (70, 0, 0), (20, 0, 0), (-30, 35.5, 0)], method=method)
    assert cut.missed == [2, 3, 4]
    assert removed(stock, cut) == approx(removed_volume(CAP, 10))
    with pytest.raises(HoleError, match="misses"):
        drill(stock, CAP, [(70, 0, 0)], method=method)


def test_a_centre_just_off_the_edge_still_cuts_what_it_reaches():
    cut = drill(PLATE, plain(10), [(53, 0, 0)])
    assert removed(PLATE, cut) == approx(10 * (25 * math.acos(0.6) - 12))


def test_a_point_over_a_lower_step_gets_a_whole_hole_or_none():
    stock = fused(PLATE, box((20, 50), (-30, 30), (0, 20)))
    assert removed(stock, drill(stock, CAP, [(0, 0, 20)])) == approx(removed_volume(CAP, 10))
    assert drill(stock, plain(5, depth=4), [(0, 0, 20), (35, 0, 20)]).missed == [1]


@pytest.mark.parametrize("old", [5, 6.6, 7])
@pytest.mark.parametrize("end", ["through", "next"])
def test_reworking_a_bore_adds_seats_at_both_ends(old, end):
    stock = PLATE.cut(rod(old, (0, 0, 1), (0, 0, -11)))
    hole = core.hole("socket-cap", "M6", end=end, far_seat="counterbore", far_diameter=9, far_depth=1)
    wider = max(disc(old) - disc(6.6), 0) * 2.6
    assert removed(PLATE, drill(stock, hole, ORIGIN)) == approx(removed_volume(hole, 10) + wider)


@pytest.mark.parametrize(
    "stock", [PLATE, slope(20), rod(60, (0, -30, -30), (0, 30, -30))], ids=["flat", "slope", "shaft"]
)
@pytest.mark.parametrize("hole", [CAP, FLAT, plain(5, depth=6), core.hole("flat-head", "M6", far_seat="chamfer")])
@pytest.mark.sample(every=4)
def test_cutting_the_same_hole_again_changes_nothing_and_is_no_miss(stock, hole):
    first = drill(stock, hole, ORIGIN)
    again = drill(first.shape, hole, ORIGIN)
    assert again.missed == []
    assert again.datums[1].z == approx(first.datums[1].z, abs=1e-4)
    assert again.shape.Volume == approx(first.shape.Volume, abs=0.5)


def test_a_tilted_bore_gets_a_coaxial_seat():
    block, along = box((-50, 50), (-30, 30), (-30, 0)), Vector(0.5, 0, -math.sqrt(3) / 2)
    stock = block.cut(rod(5, along * -10, along * 50))
    drop = 5.5 * tan(30)
    expected = disc(11) * drop + removed_volume(CAP, 60 / math.sqrt(3) - drop)
    assert removed(block, drill(stock, CAP, ORIGIN, along)) == approx(expected, rel=1e-5)


@both_ways
def test_a_placed_stock_is_cut_where_it_stands(method):
    stock = PLATE.copy()
    place = stock.Placement = Placement(Vector(5, -70, 33), Rotation(Vector(1, 2, 3), 40))
    cut = drill(stock, FLAT, [place.multVec(Vector(10, 5, 0))], place.Rotation.multVec(Vector(0, 0, -1)), method)
    assert (cut.shape.ShapeType, cut.shape.Placement.isIdentity()) == ("Solid", True)
    assert cut.stitched == ([1] if method == "auto" else [])
    assert removed(stock, cut) == approx(removed_volume(FLAT, 10))
    assert not holds(cut.shape, *place.multVec(Vector(10, 5, -5)))
    assert holds(cut.shape, *place.multVec(Vector(-45, 25, -5)))


@both_ways
def test_a_compound_of_solids_side_by_side_and_stacked(method):
    stock = Part.makeCompound([PLATE, PLATE.translated(Vector(0, 0, -10)), PLATE.translated(Vector(200, 0, 0))])
    cut = drill(stock, FLAT, [(0, 0, 0), (200, 0, 0)], method=method)
    assert len(cut.shape.Solids) == 3
    assert removed(stock, cut) == approx(removed_volume(FLAT, 20) + removed_volume(FLAT, 10))
    assert drill(Part.makeCompound([PLATE]), FLAT, ORIGIN, method=method).shape.ShapeType == "Solid"


@pytest.mark.sweep
def test_a_plate_of_spline_faces():
    stock, hole = PLATE.toNurbs().Solids[0], core.hole("flat-head", "M6", far_seat="chamfer")
    assert removed(stock, drill(stock, hole, ORIGIN)) == approx(removed_volume(hole, 10), rel=5e-3)


def test_holes_that_part_the_stock_leave_its_pieces():
    cut = drill(
        box((-50, 50), (-4, 4), (-10, 0)), plain(3), [(-20, 0, 0), (0, -2.7, 0), (0, 0, 0), (0, 2.7, 0), (20, 0, 0)]
    )
    assert (len(cut.shape.Solids), cut.stitched) == (2, [1, 5])


@pytest.mark.parametrize(
    ("stock", "hole", "point", "direction", "words"),
    [
        (PLATE.Faces[0], CAP, (0, 0, 0), (0, 0, -1), "solid"),
        (Part.Shape(), CAP, (0, 0, 0), (0, 0, -1), "solid"),
        (PLATE, CAP, (math.nan, 0, 0), (0, 0, -1), "position"),
        (PLATE, CAP, (0, 0, 0), (0, 0, 0), "direction"),
        (PLATE, plain(200), (0, 0, 0), (0, 0, -1), "whole part"),
    ],
)
def test_impossible_input_is_refused_in_plain_words(stock, hole, point, direction, words):
    with pytest.raises(HoleError, match=words):
        cut_holes(stock, [Drilling(1, Vector(*point), Vector(*direction), hole)])


def test_too_many_holes_are_refused():
    with pytest.raises(HoleError, match="at most 20000"):
        cut_holes(PLATE, [Drilling(1, Vector(), Vector(0, 0, -1), CAP)] * (MAX_HOLES + 1))


def test_progress_counts_up_to_its_total():
    calls = []
    points = [Vector(x, 0, 0) for x in (-30, 0, 5, 90)]
    drillings = [Drilling(number, point, Vector(0, 0, -1), CAP) for number, point in enumerate(points, 1)]
    cut_holes(PLATE, drillings, progress=lambda *call: calls.append(call))
    total = calls[0][1]
    assert calls == [(done, total) for done in range(1, total + 1)]


@pytest.mark.parametrize(("method", "warnings"), [("auto", 0), ("boolean", 1)])
def test_a_large_boolean_is_announced(method, warnings):
    calls = []
    drillings = [Drilling(number, Vector(2 * number - 41, 0, 0), Vector(0, 0, -1), plain(1)) for number in range(1, 41)]
    cut_holes(PLATE, drillings, method, before_long_wait=lambda: calls.append(True))
    assert len(calls) == warnings
