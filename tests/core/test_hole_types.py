"""The catalogue by type and system, and the figures of messages."""

import pytest

from HoleStandards import core
from HoleStandards.core.checks.findings import WARNING, Wording
from HoleStandards.core.rules.hole_types import TYPE_LABELS, kinds_of_type, nearest_size, system_of


def test_each_kind_is_of_one_type():
    assert {name: " ".join(kinds_of_type(name)) for name in TYPE_LABELS} == {
        "countersunk": "flat-head socket-flat-head flat-head-100",
        "counterbored": "socket-cap button-head hex-head pan-head cheese-head low-socket-cap",
        "clearance": "clearance map1753-chamfer map1753-counterbore",
        "threaded": "tapped pipe port",
        "fit": "dowel plain stepped",
        "insert": "wire-insert heat-set clinch-nut clinch-stud clinch-standoff",
    }


@pytest.mark.sweep
def test_each_listed_size_is_of_the_system_that_its_spelling_shows():
    for kind in core.kinds():
        for size in core.sizes(kind):
            is_metric = size.startswith(("M", "G", "Rc")) or (
                kind in kinds_of_type("fit") and size[-1].isdigit() and "/" not in size
            )
            assert system_of(kind, size) == ("mm" if is_metric else "in"), (kind, size)


@pytest.mark.parametrize(
    ("kind", "size", "system", "nearest"),
    [
        ("tapped", "M6", "in", "1/4-20"),
        ("tapped", "3/8-24", "mm", "M10"),
        ("socket-cap", "M5", "in", "#10"),
        ("dowel", "1/8", "mm", "3"),
    ],
)
def test_the_other_system_starts_at_its_nearest_size(kind, size, system, nearest):
    listed = [each for each in core.sizes(kind) if system_of(kind, each) == system]
    assert nearest_size(kind, size, listed) == nearest


@pytest.mark.parametrize(
    ("measured", "needed", "text"),
    [(11.003, 12.9, "11 mm, 12.9 mm"), (10.997, 4.575, "11 mm, 4.58 mm"), (11.003, 11.0, "11.003 mm, 11 mm")],
)
def test_a_finding_gives_hundredths_unless_its_figures_would_read_alike(measured, needed, text):
    finding = Wording().finding("edge-distance", WARNING, "{measured}, {needed}", measured, needed)
    assert (finding.message, finding.measured) == (text, measured)


def test_the_depth_that_a_refusal_asks_for_is_enough():
    with pytest.raises(core.HoleError, match=r"is 7\.144? mm deep, but the insert needs at least 7\.15 mm"):
        core.hole("wire-insert", "M4", length=7.144, thread_depth=7.14)
    assert core.hole("wire-insert", "M4", length=7.144, thread_depth=7.15).thread.depth == 7.15
