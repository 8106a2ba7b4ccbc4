"""Every table, bundled or the user's, in a form to browse."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..i18n import tr
from ..rules.registry import kind_named
from . import user_files
from .bundled import SPECS, Row, TableSpec, bundled_text


@dataclass(frozen=True)
class Table:
    """One table as the Standards Browser shows it, with all cells as text."""

    name: str
    title: str
    standard: str
    source: str
    columns: tuple[str, ...]  # "agree" is the number of independent sources behind a row's weakest figure
    rows: tuple[tuple[str, ...], ...]
    misprints: tuple[str, ...] = ()
    kind: str = ""  # that illustrates its rows
    chart: str = ""
    is_user: bool = False

    def example(self, row: int) -> tuple[str, str] | None:
        """The kind and size of a hole that illustrates the row; `example_options` goes with them."""
        cells = self._cells(row)
        if self.name == "hex-nut":
            return "clearance", cells["size"]
        if self.name == "washer":
            return "socket-cap", cells["size"]
        if self.name == "forming-taps":
            return "tapped", cells["size"]
        if self.name == "drills":
            name = cells["name"]
            return "plain", f"{name} in" if name.isdigit() else name
        if self.name == "fit-classes":
            return "dowel", cells["up_to"]
        return (self.kind, cells["size"]) if self.kind else None

    def example_options(self, row: int) -> dict[str, Any]:
        """The options that make the hole of `example` use this very row."""
        cells = self._cells(row)
        options: dict[str, Any] = {"table": self.chart} if self.chart else {}
        if self.name == "hex-nut":
            options["nut_pocket"] = "far"
        elif self.name == "washer":
            options["washer"] = True
        elif self.name == "forming-taps":
            options["tap"] = "forming"
        elif self.name == "fit-classes":
            options["fit_class"] = cells["class"]
        elif self.kind and "series" in kind_named(self.kind).options:
            options |= {"series": cells["series"], "length": Row(cells).needed("length")}
        return options

    def _cells(self, row: int) -> dict[str, str]:
        return dict(zip(self.columns, self.rows[row], strict=True))


def catalogue() -> list[Table]:
    """The bundled tables, then the user's."""
    return [*map(_bundled, SPECS.values()), *map(_users, user_files.tables())]


def _bundled(spec: TableSpec) -> Table:
    columns, *rows = bundled_text(spec.name)
    misprints = tuple(map(tr, spec.misprints))
    kind = spec.kinds[0] if spec.kinds else ""
    return Table(spec.name, tr(spec.title), tr(spec.standard), tr(spec.source), columns, tuple(rows), misprints, kind)


def _users(table: user_files.UserTable) -> Table:
    columns = tuple(dict.fromkeys(name for row in table.rows for name in row.cells if name not in ("file", "standard")))
    return Table(
        name="/".join(filter(None, (table.file, table.spec.name, table.chart))),
        title=f"{table.chart or table.file} ({table.spec.name})",
        standard=table.rows[0].text("standard"),
        source=tr("Your file {file}.").format(file=table.file),
        columns=columns,
        rows=tuple(tuple(map(row.text, columns)) for row in table.rows),
        kind=table.spec.kinds[0],
        chart=table.chart,
        is_user=True,
    )
