"""Draws a hole table, split into blocks side by side when it is too long, and finds room for it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.text.callout_numbers import Notation
from ..core.text.callout_text import callout_lines, format_length
from ..core.text.callout_tokens import CalloutFormat
from .font import text_width
from .free_space import FreeSpace, free_areas
from .lettering import Block, set_lines
from .primitives import THICK, Box, Label, Mark, Point, Stroke, moved, outline
from .table_rows import PLUNGE, QUANTITY, TAP_DRILL, TagGroup, extra_cell, has_angles
from .wording import TIGHTENING_ORDER, note_lines

# In text heights.
_ROW = 1.8
_PADDING = 0.6
_BASIC_MARGIN = 0.22
_BETWEEN_BLOCKS = 1.5

_HEADINGS = {QUANTITY: "QTY", TAP_DRILL: "TAP DRILL", PLUNGE: "TO TOOL POINT"}


@dataclass(frozen=True)
class _Run:
    """Rows of one group that stand together in a block, and share one description."""

    group: int
    first: int
    count: int
    height: float


@dataclass(frozen=True)
class Fit:
    """Where a table can stand, how tall its blocks may be there, and how many of its rows go in."""

    centre: Point
    max_height: float
    rows: int


class TableArt:
    """Any range of a table's rows can be drawn, so that a long table can go on over several sheets."""

    def __init__(
        self,
        groups: Sequence[TagGroup],
        fmt: CalloutFormat,
        extras: Sequence[str],
        text_height: float,
        note: str = "",
        title: str = "",
    ) -> None:
        self._size = size = text_height
        self._title = title
        self._is_basic = [fmt.tolerances and group.hole.position_tolerance is not None for group in groups]
        unit, with_angles = fmt.units or "mm", has_angles(groups)
        self._cells = [_tags_and_coordinates(group, fmt, with_angles) for group in groups]
        self._descriptions = [set_lines(callout_lines(g.hole, 1, fmt), size, note_lines(g.hole)) for g in groups]
        self._extras = [_extra_cells(group, extras, fmt) for group in groups]
        self._headings = ["TAG", f"X ({unit})", f"Y ({unit})", *["ANGLE"] * with_angles]
        self._description = len(self._headings)  # its column
        self._headings += ["DESCRIPTION", *(_HEADINGS[name] for name in extras)]
        self._footer = _footer(groups, note, size)
        self.row_count = sum(len(rows) for rows in self._cells)
        padded = np.array(self._column_widths()) + 2 * _PADDING * size
        self._edges = [0.0, *map(float, np.cumsum(padded))]

    def _column_widths(self) -> list[float]:
        """Each is that of its widest cell. The descriptions take what more the title or the footer needs."""
        size = self._size
        widths = [text_width(heading, size) for heading in self._headings]
        for rows, description, extra in zip(self._cells, self._descriptions, self._extras, strict=True):
            needed = [_widest(column, size) for column in zip(*rows, strict=True)]
            needed.append(description.width)
            needed += [text_width(text, size) for text in extra]
            widths = [max(pair) for pair in zip(widths, needed, strict=True)]
        footer_width = self._footer.width if self._footer else 0.0
        whole_width = max(footer_width, text_width(self._title, size), sum(widths))
        widths[self._description] += whole_width - sum(widths)
        return widths

    def draw(self, first: int, count: int, max_height: float) -> Block:
        """So many rows from `first`, in blocks side by side that are split at `max_height`."""
        blocks = self._split(first, count, max_height)
        width, height = self._extent(blocks, first)
        marks: list[Mark] = []
        for index, runs in enumerate(blocks):
            marks += moved(self._draw_block(runs), (index * self._pitch - width / 2, height / 2))
        if self._footer and not first:
            marks += moved(self._footer.marks, ((self._footer.width - width) / 2, (self._footer.height - height) / 2))
        return Block(tuple(marks), width, height, self._size)

    def fit(self, room: FreeSpace, first: int, count: int) -> Fit | None:
        """The best place for these rows, or else for as many of them as `room` can take."""
        best: tuple[tuple[float, ...], Fit] | None = None
        for area in free_areas(room):
            most_blocks = int((area.width + _BETWEEN_BLOCKS * self._size) // self._pitch)
            blocks = self._split(first, count, area.height)[:most_blocks]
            rows = sum(run.count for runs in blocks for run in runs)
            if not blocks or self._extent(blocks, first)[1] > area.height:
                continue
            max_height = self._evened(first, rows, area.height, len(blocks))
            width, height = self._extent(self._split(first, rows, max_height), first)
            rank = (rows, -len(blocks), round(area.right + area.top), area.width * area.height)
            if best is None or rank > best[0]:
                best = rank, Fit((area.right - width / 2, area.top - height / 2), max_height, rows)
        return best and best[1]

    def size(self, first: int, fit: Fit) -> Point:
        """The width and height of the rows of a fit."""
        return self._extent(self._split(first, fit.rows, fit.max_height), first)

    def _evened(self, first: int, count: int, height: float, blocks: int) -> float:
        """The least height that needs no more blocks. A single block keeps all its room to grow into."""
        too_low = 0.0
        while blocks > 1 and height - too_low > self._size / 2:
            middle = (height + too_low) / 2
            too_low, height = (
                (too_low, middle) if len(self._split(first, count, middle)) <= blocks else (middle, height)
            )
        return height

    @property
    def _pitch(self) -> float:
        return self._edges[-1] + _BETWEEN_BLOCKS * self._size

    def _overhead(self, first: int) -> float:
        """Height of the title and the headings, and of the notes under the table's first part."""
        return _ROW * self._size * (1 + bool(self._title)) + (
            self._footer.height + self._size if self._footer and not first else 0.0
        )

    def _extent(self, blocks: list[list[_Run]], first: int) -> Point:
        tallest = max(sum(run.height for run in runs) for runs in blocks)
        return (len(blocks) - 1) * self._pitch + self._edges[-1], tallest + self._overhead(first)

    def _split(self, first: int, count: int, max_height: float) -> list[list[_Run]]:
        row_height, usable = _ROW * self._size, max_height - self._overhead(first)
        blocks: list[list[_Run]] = [[]]
        left = usable
        for group, rows in enumerate(self._cells):
            start, stop = max(first, 0), min(first + count, len(rows))
            first -= len(rows)
            least = self._descriptions[group].height + (_ROW - 1) * self._size
            while start < stop:
                if blocks[-1] and left < max(least, row_height):
                    blocks.append([])
                    left = usable
                taken = min(stop - start, max(1, math.floor(left / row_height + 1e-9)))
                blocks[-1].append(_Run(group, start, taken, max(least, taken * row_height)))
                left -= blocks[-1][-1].height
                start += taken
        return blocks

    def _draw_block(self, runs: list[_Run]) -> list[Mark]:
        """With its top left corner on the origin."""
        size, edges, described = self._size, self._edges, self._description

        def centred(text: str, column: int, y: float) -> Label:
            return Label.centred(text, ((edges[column] + edges[column + 1]) / 2, y), size)

        under_title = -_ROW * size * bool(self._title)
        top = under_title - _ROW * size
        marks: list[Mark] = [
            centred(text, column, (top + under_title) / 2) for column, text in enumerate(self._headings)
        ]
        if self._title:
            marks.append(Label.centred(self._title, (edges[-1] / 2, under_title / 2), size))
            marks.append(Stroke(((0.0, under_title), (edges[-1], under_title))))
        for run in runs:
            marks.append(Stroke(((0.0, top), (edges[-1], top)), THICK if run is runs[0] else 0.35))
            step = run.height / run.count
            for index, (tag, *coordinates) in enumerate(self._cells[run.group][run.first : run.first + run.count]):
                y = top - (index + 0.5) * step
                if index:
                    marks.append(Stroke(((0.0, y + step / 2), (edges[described], y + step / 2)), 0.18))
                marks.append(centred(tag, 0, y))
                for right, text in zip(edges[2 : described + 1], coordinates, strict=True):
                    if not text:
                        continue
                    left = right - _PADDING * size - text_width(text, size)
                    marks.append(Label(text, (left, y - size / 2), size))
                    if self._is_basic[run.group]:
                        box = Box(left, y - size / 2, right - _PADDING * size, y + size / 2)
                        marks.append(outline(box.grown(_BASIC_MARGIN * size), 0.18))
            middle, description = top - run.height / 2, self._descriptions[run.group]
            marks += moved(description.marks, (edges[described] + _PADDING * size + description.width / 2, middle))
            extras = enumerate(self._extras[run.group], described + 1)
            marks += [centred(text, column, middle) for column, text in extras if text]
            top -= run.height
        marks += [Stroke(((x, under_title), (x, top))) for x in edges[1:-1]]
        return [*marks, outline(Box(0.0, top, edges[-1], 0.0), THICK)]


def _tags_and_coordinates(group: TagGroup, fmt: CalloutFormat, with_angles: bool) -> list[tuple[str, ...]]:
    unit = fmt.units or "mm"
    cells: list[tuple[str, ...]] = []
    for row in group.rows:
        x, y = row.at
        angle = "" if row.angle is None else Notation(fmt.style, unit).angle(row.angle)
        cells.append((row.tag, format_length(x, fmt, unit), format_length(y, fmt, unit), *[angle] * with_angles))
    return cells


def _extra_cells(group: TagGroup, columns: Sequence[str], fmt: CalloutFormat) -> list[str]:
    return [extra_cell(column, group, fmt) for column in columns]


def _footer(groups: Sequence[TagGroup], note: str, size: float) -> Block | None:
    notes = []
    if any(row.role for group in groups for row in group.rows):
        notes.append(TIGHTENING_ORDER)
    if note.strip():
        notes.append(note)
    return set_lines([], size, notes) if notes else None


def _widest(texts: Sequence[str], size: float) -> float:
    return max(text_width(text, size) for text in set(texts))
