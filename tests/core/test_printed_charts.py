"""Every row of the three printed charts, which data/ holds as they were printed."""

import csv
from pathlib import Path

import pytest

from HoleStandards import core

MM = {"mm": 1.0, "in": 25.4}
PRINTING_ERROR = {"mm": 0.005, "in": 0.001}
CORRECTED_DEPTHS = {("socket-flat-head", "#12"): 0.126, ("flat-head-100", "#12"): 0.092}
MAP_KINDS = ("map1753-chamfer", "map1753-counterbore")


def printed(name):
    with (Path(__file__).parent / "data" / f"printed_{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def codes(hole):
    return {note.code for note in hole.notes}


def test_the_charts_are_whole():
    assert [len(printed(name)) for name in ("countersinks", "map1753", "tap_deductions")] == [89, 12, 25]


@pytest.mark.parametrize("row", printed("countersinks"), ids=lambda row: f"{row['kind']} {row['size']}")
def test_countersink(row):
    hole = core.hole(row["kind"], row["size"])
    seat, scale, error = hole.near, MM[row["unit"]], PRINTING_ERROR[row["unit"]]
    depth = CORRECTED_DEPTHS.get((row["kind"], row["size"]), float(row["printed_depth_from_hole"]))
    assert (hole.units, hole.fit, seat.kind, seat.angle) == (row["unit"], "chart", "countersink", int(row["angle_deg"]))
    assert hole.diameter / scale == pytest.approx(float(row["clearance"]), abs=1e-9)
    assert seat.diameter / scale == pytest.approx(float(row["sharp_diameter"]), abs=1e-9)
    assert seat.plunge / scale == pytest.approx(float(row["printed_depth_from_point"]), abs=error)
    assert seat.depth / scale == pytest.approx(depth, abs=error)
    if row["unit"] == "mm":
        expected = f"⌀{row['clearance']} THRU\n⌵ ⌀{row['sharp_diameter']} +0.5/0 X 90°"
    else:
        bore, sharp = row["clearance"].lstrip("0"), row["sharp_diameter"].lstrip("0")
        expected = f"⌀{bore} THRU\n⌵ ⌀{sharp} +.020/-.000 X {row['angle_deg']}°"
    assert core.callout(hole) == expected


@pytest.mark.parametrize("kind", MAP_KINDS)
@pytest.mark.parametrize("row", printed("map1753"), ids=lambda row: row["size"])
@pytest.mark.parametrize("by_rule", [False, True])
def test_map1753(kind, row, by_rule):
    figure = {name.removesuffix("_mm"): float(value) for name, value in row.items() if name != "size"}
    # A radius a hair off the table's makes the rules work the row out.
    hole = core.hole(kind, row["size"], fillet_radius=figure["r_max"] + 0.0001 * by_rule)
    assert ("derived" in codes(hole)) == by_rule
    assert (hole.diameter, hole.near.diameter) == (figure["a_min"], figure["c_min"])
    assert hole.limits == (figure["a_min"], figure["a_max"])
    assert hole.near.limits == (figure["c_min"], figure["c_max"])
    assert hole.near.min_depth == figure["b_min"]
    modelled = figure["b_min"] if kind == "map1753-counterbore" else (figure["c_min"] - figure["a_min"]) / 2
    assert hole.near.depth == pytest.approx(modelled)
    assert hole.position_tolerance == figure["position"]
    assert core.hole(kind, row["size"], fixed=True).position_tolerance == figure["position"] / 2


@pytest.mark.parametrize("row", printed("tap_deductions"), ids=lambda row: row["tpi"])
def test_tap_deductions(row):
    thread, tpi = f"1.000-{row['tpi']}", int(row["tpi"])
    for percent in range(50, 90, 5):
        by_chart = 1 - core.tap_drill(thread, percent, "chart").exact / 25.4
        by_formula = 1 - core.tap_drill(thread, percent).exact / 25.4
        assert by_chart == pytest.approx(float(row[f"p{percent}_in"]), abs=1e-9)
        assert by_chart == pytest.approx(float(row["double_depth_in"]) * percent / 100, abs=0.0007)
        assert by_formula == pytest.approx(0.013 * percent / tpi, abs=1e-9)


def test_map1753_outside_the_table():
    hole = core.hole("map1753-chamfer", "M9", fillet_radius=0.5)
    assert (hole.limits, hole.near.limits, hole.near.min_depth) == ((9.8, 10.02), (10.7, 11.13), 0.4)
    assert codes(hole) == {"derived"}
    for size in ("M2.5", "M24"):
        assert codes(core.hole("map1753-chamfer", size, fillet_radius=0.4)) == {"derived", "outside-scope"}
    with pytest.raises(core.HoleError, match="fillet_radius"):
        core.hole("map1753-chamfer", "M9")


def test_map1753_cautions_against_the_counterbore_only():
    assert [codes(core.hole(kind, "M6")) for kind in MAP_KINDS] == [set(), {"counterbore-fatigue"}]


def test_map1753_table_two_is_not_invented():
    with pytest.raises(core.HoleError, match="not bundled"):
        core.hole("map1753-chamfer", "M6", fit="close")
