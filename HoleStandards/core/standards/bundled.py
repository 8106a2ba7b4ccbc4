"""The tables in data/: what each is, and its rows. A user's table has the same columns as the one it extends."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..errors import HoleError
from ..i18n import noop, tr
from ..quantities import read_length, read_number, settled
from ..vocabulary import SizeFamily, Unit
from .thread_forms import WHITWORTH_TPI

_DATA = Path(__file__).resolve().parent / "data"


@dataclass(frozen=True)
class Row:
    """Cells as text, by column. An empty cell is left out."""

    cells: Mapping[str, str]

    def text(self, column: str) -> str:
        """Empty if the row lacks the column."""
        return self.cells.get(column, "")

    def number(self, column: str) -> float | None:
        """For a figure that is no length, such as an angle. None if the cell is empty."""
        return read_number(self.text(column))

    def length(self, column: str) -> float | None:
        """In mm, whatever the row's unit."""
        value = read_length(self.text(column), self.units)
        return None if value is None else settled(value)

    def needed(self, column: str) -> float:
        """`length`, or an error that names the missing column."""
        value = self.length(column)
        if value is None:
            message = tr("The figures for {size} lack the column {column}.")
            raise HoleError(message.format(size=self.text("size"), column=column), "size")
        return value

    @property
    def units(self) -> Unit:
        """Of the figures whose cells name none."""
        return "in" if self.text("unit") == "in" else "mm"

    @property
    def single_source(self) -> bool:
        """Whether one of its figures was found in only one source."""
        return self.text("agree") == "1"


@dataclass(frozen=True)
class TableSpec:
    """What a bundled table is, where it comes from, and which columns a user's rows for it have."""

    name: str
    title: str
    standard: str
    source: str
    kinds: tuple[str, ...] = ()  # those whose sizes it lists; only such a table can be extended by a user
    family: SizeFamily = "screw"
    required: tuple[str, ...] = ()  # in a user's table; "a|b" asks for either
    optional: tuple[str, ...] = ()
    misprints: tuple[str, ...] = ()
    later_units: Unit | None = None  # of the sizes that the first release lacked, and that users may have added

    def gives_way(self, row: Row) -> bool:
        """Whether a bundled row came too late to displace a user's row, or another size that suits a bore."""
        is_later = row.units == self.later_units or row.text("series") in WHITWORTH_TPI
        return is_later and not row.text("file")


_COMPARED = noop("Compared across public secondary sources, not with the purchased standard.")
_CHART = noop("A published countersink chart, compared with public secondary sources for the head diameters.")
_FITS = ("bore", "close", "normal", "loose")
_COUNTERBORE = ("seat_diameter", "seat_depth")
_WASHER = ("washer_diameter", "washer_thickness")
_HEAD = ("head_diameter", "head_height", *_WASHER)
_CLINCH = ("bore", "sheet_min", "edge_min")
_MAKERS = noop("Makers' and sellers' charts. The sheet and the edge distance mostly rest on one: prefer your maker's.")
_NINE_SIXTEENTHS = noop("The chart prints the size 9/16 as .6525; it is .5625.")
_OVERSIZE = noop("The largest drill of the oversize rule is garbled in the chart; it is read as .500 in.")

# fmt: off
_SPECS = (
    TableSpec("flat-head", noop("Countersinks for flat heads"), "ISO 15065, ASME B18.6.3", _CHART,
              ("flat-head",), required=("seat_diameter",), optional=("seat_angle", *_FITS),
              misprints=(_NINE_SIXTEENTHS, _OVERSIZE)),
    TableSpec("socket-flat-head", noop("Countersinks for socket flat heads"), "ISO 10642, ASME B18.3", _CHART,
              ("socket-flat-head",), required=("seat_diameter",), optional=("seat_angle", *_FITS),
              misprints=(noop("The chart prints the depth from the hole of #12 as .117; it is .126."),)),
    TableSpec("flat-head-100", noop("Countersinks for 100° flat heads"), "ASME B18.6.3", _CHART,
              ("flat-head-100",), required=("seat_diameter",), optional=("seat_angle", *_FITS),
              misprints=(noop("The chart prints the depth from the hole of #12 as .088; it is .092."),
                         _NINE_SIXTEENTHS)),
    TableSpec("map1753", noop("MAP 1753 Table I, normal clearance"), "SAE MAP 1753",
              noop("Table I of the 1983 edition. Table II, for close clearance, is not bundled."),
              ("map1753-chamfer", "map1753-counterbore"), required=("bore", *_COUNTERBORE),
              optional=("bore_max", "seat_diameter_max", "fillet_radius", "position_tolerance", *_WASHER)),
    TableSpec("tapped", noop("Threads and customary tap drills"), "ISO 261, ASME B1.1, BS 84", _COMPARED,
              ("tapped",), "thread", ("bore",), ("minor_min", "minor_max", "minor_max_3b")),
    TableSpec("clearance", noop("Clearance holes"), "ISO 273, ASME B18.2.8", _COMPARED,
              ("clearance",), required=("|".join(_FITS),), optional=_WASHER),
    TableSpec("socket-cap", noop("Counterbores for socket caps"), "DIN 974-1, ISO 4762, ASME B18.3", _COMPARED,
              ("socket-cap",), required=_COUNTERBORE, optional=(*_HEAD, *_FITS)),
    TableSpec("button-head", noop("Button heads"), "ISO 7380, ASME B18.3", _COMPARED,
              ("button-head",), required=_COUNTERBORE, optional=(*_HEAD, *_FITS), later_units="in"),
    TableSpec("pan-head", noop("Pan heads"), "ISO 7045, ASME B18.6.3", _COMPARED,
              ("pan-head",), required=_COUNTERBORE, optional=(*_HEAD, *_FITS)),
    TableSpec("cheese-head", noop("Cheese heads"), "ISO 1207", _COMPARED,
              ("cheese-head",), required=_COUNTERBORE, optional=(*_HEAD, *_FITS)),
    TableSpec("low-socket-cap", noop("Low socket caps"), "DIN 7984", _COMPARED,
              ("low-socket-cap",), required=_COUNTERBORE, optional=(*_HEAD, *_FITS)),
    TableSpec("hex-head", noop("Counterbores for hexagon heads"), "DIN 974-2, ISO 4017", _COMPARED,
              ("hex-head",), required=("seat_diameter|socket|ring|tight", "seat_depth"),
              optional=("across_flats", "head_height", *_WASHER, *_FITS)),
    TableSpec("pipe", noop("Pipe threads"), "ASME B1.20.1, ISO 228-1, ISO 7-1",
              noop("Threads compared across public secondary sources; taper drills and lengths from tap makers."),
              ("pipe",), "pipe", ("tpi", "major", "bore"), ("minor_min", "minor_max", "thread_length")),
    TableSpec("wire-insert", noop("Tap drills for wire inserts"), "STI",
              noop("Unvetted copies of one maker's chart. Prefer the drill that comes with the insert kit."),
              ("wire-insert",), "thread", ("bore",), ("bore_aluminium",)),
    TableSpec("heat-set", noop("Heat-set inserts"), "CNC Kitchen, ruthex",
              noop("Makers' figures as an open-source library records them. Print a test piece first."),
              ("heat-set",), required=("series", "length", "bore"), optional=("depth",)),
    TableSpec("clinch-nut", noop("Self-clinching nuts"), "Type S, CLS", _MAKERS,
              ("clinch-nut",), "thread", _CLINCH, ("bore_max",)),
    TableSpec("clinch-stud", noop("Self-clinching studs"), "Type FH", _MAKERS,
              ("clinch-stud",), "thread", _CLINCH, ("bore_max",)),
    TableSpec("clinch-standoff", noop("Self-clinching standoffs"), "Type SO", _MAKERS,
              ("clinch-standoff",), "thread", _CLINCH, ("bore_max",)),
    TableSpec("port", noop("Straight-thread O-ring ports"), "SAE J1926-1", _COMPARED,
              ("port",), "thread", ("spotface_diameter", "spotface_depth", "seal_diameter", "seal_depth", "seal_angle",
                                    "thread_depth", "drill_depth", "minor_min", "minor_max")),
    TableSpec("hex-nut", noop("Hexagon nuts"), "ISO 4032, ASME B18.6.3, ASME B18.2.2", _COMPARED),
    TableSpec("washer", noop("Plain washers"), "ISO 7089, ASME B18.21.1", _COMPARED),
    TableSpec("drills", noop("Stock drills"), noop("#80 to #1, A to Z, fractions, BS 328"),
              noop("Public drill charts. The metric list is incomplete above 25 mm.")),
    TableSpec("forming-taps", noop("Drills for forming taps"), "ISO 261, ASME B1.1",
              noop("The stock drill nearest to 65 % of thread, compared with makers' charts. Prefer your tap's.")),
    TableSpec("tap-deductions", noop("Tap drill deductions by percent of thread"), "UN 60°",
              noop("A published tap drill chart, as printed. It drifts from its own rule by under .0007 in.")),
    TableSpec("run-out", noop("Run-out below a blind thread"), "DIN 76-1", noop("FreeCAD's own tables only.")),
    TableSpec("it-grades", noop("Tolerance grades, in µm"), "ISO 286", _COMPARED),
    TableSpec("fit-classes", noop("Limit deviations of holes, in µm"), "ISO 286", _COMPARED),
)
# fmt: on

SPECS = {spec.name: spec for spec in _SPECS}


@cache
def bundled_text(table: str) -> tuple[tuple[str, ...], ...]:
    """The header, then the rows."""
    with (_DATA / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(map(tuple, csv.reader(file)))


@cache
def bundled_rows(table: str) -> tuple[Row, ...]:
    """In the file's order. A row that names no standard has the table's."""
    header, *lines = bundled_text(table)
    shared = {"standard": SPECS[table].standard}
    return tuple(Row(shared | {name: cell for name, cell in zip(header, line, strict=True) if cell}) for line in lines)


@cache
def bundled_sizes(table: str) -> dict[str, tuple[Row, ...]]:
    """The rows by size. Only inserts have more than one to a size."""
    by_size: dict[str, tuple[Row, ...]] = {}
    for row in bundled_rows(table):
        by_size[row.text("size")] = (*by_size.get(row.text("size"), ()), row)
    return by_size
