"""Sets the lines of a callout as a draughtsman would, with stacked limits and a boxed position frame."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..core.text.callout_tokens import Deviations, Frame, Spotface, Text, Token
from .font import text_width
from .primitives import Box, Label, Mark, Stroke, moved, outline

Line = Sequence[Token]

# All in text heights.
_LINE_GAP = 0.55
_SMALL = 0.7
_STACK_GAP = 0.2
_FRAME_HEIGHT = 2.0
_CELL_PADDING = 0.4
_POSITION_SYMBOL = 1.4

_NOTE_COLUMNS = 40


@dataclass(frozen=True)
class Block:
    """Lettering centred on the origin."""

    marks: tuple[Mark, ...]
    width: float
    height: float
    text_height: float
    first_line: float = 0.0  # from the top to the middle of the first line
    first_width: float = 0.0


def set_lines(lines: Sequence[Line], text_height: float, notes: Iterable[str] = ()) -> Block:
    """The lines flush left, and under them the notes in smaller letters."""
    rows = [_set_line(line, text_height) for line in lines]
    for note in notes:
        for line in _wrapped(note):
            rows.append(_set_line([Text(line)], small_text_height(text_height)))
    gap = _LINE_GAP * text_height
    _, widths, heights = zip(*rows, strict=True)
    width, height = max(widths), sum(heights) + gap * (len(rows) - 1)
    marks: list[Mark] = []
    top = height / 2
    for row_marks, _, row_height in rows:
        marks += moved(row_marks, (-width / 2, top - row_height / 2))
        top -= row_height + gap
    return Block(tuple(marks), width, height, text_height, heights[0] / 2, widths[0])


def small_text_height(text_height: float) -> float:
    """For notes, tags and tables: one size down, but still legible."""
    return max(_SMALL * text_height, min(text_height, 2.5))


def _wrapped(note: str) -> list[str]:
    return [line for paragraph in note.splitlines() for line in textwrap.wrap(paragraph, _NOTE_COLUMNS)]


def _set_line(line: Line, size: float) -> tuple[list[Mark], float, float]:
    """Marks that start at x = 0 and are centred on y = 0, with their width and height."""
    marks: list[Mark] = []
    x, height = 0.0, size
    for token in line:
        token_marks, width, token_height = _set_token(token, size)
        marks += moved(token_marks, (x, 0.0))
        x, height = x + width, max(height, token_height)
    return marks, x, height


def _set_token(token: Token, size: float) -> tuple[list[Mark], float, float]:
    if isinstance(token, Deviations):
        return _deviations(token, size)
    if isinstance(token, Spotface):
        return _spotface(size)
    if isinstance(token, Frame):
        return _frame(token.cells, size)
    indent = text_width(token.text, size) - text_width(token.text.lstrip(), size)
    marks: list[Mark] = [Label(token.text.strip(), (indent, -size / 2), size)] if token.text.strip() else []
    return marks, text_width(token.text, size), size


def _deviations(token: Deviations, size: float) -> tuple[list[Mark], float, float]:
    small, gap = _SMALL * size, _STACK_GAP * size

    def label(text: str, y: float) -> Label:
        # A bare zero stands under the other's first digit, not under its sign.
        indent = 0.0 if text[0] in "+-" else text_width("+", small)
        return Label(text, (indent, y), small)

    upper, lower = label(token.upper, gap / 2), label(token.lower, -gap / 2 - small)
    return [upper, lower], max(upper.bounds().right, lower.bounds().right), 2 * small + gap


def _spotface(size: float) -> tuple[list[Mark], float, float]:
    width, half = 1.8 * size, size / 2
    cup = Stroke(((0.1 * size, half), (0.1 * size, -half), (width, -half), (width, half)), size / 12)
    return [cup, Label.centred("SF", (width / 2 + 0.05 * size, 0.1 * size), 0.75 * size)], width + 0.1 * size, size


def _frame(cells: Sequence[str], size: float) -> tuple[list[Mark], float, float]:
    height = _FRAME_HEIGHT * size
    marks: list[Mark] = []
    x = 0.0
    for cell in cells:
        if x:
            marks.append(Stroke(((x, -height / 2), (x, height / 2))))
        width = max(height, text_width(cell, size) + 2 * _CELL_PADDING * size)
        if cell == "⌖":
            marks.append(Label.centred(cell, (x + width / 2, 0.08 * size), _POSITION_SYMBOL * size))
        else:
            marks.append(Label.centred(cell, (x + width / 2, 0.0), size))
        x += width
    return [*marks, outline(Box(0.0, -height / 2, x, height / 2))], x, height
