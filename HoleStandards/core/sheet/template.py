"""Where there is room on a drawing template: inside its border, and outside its title block and notes."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree import ElementTree

import numpy as np

from .font import EM_PER_HEIGHT, text_width
from .marks import Box, Point

BLANK_MARGIN = 10.0

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_ARGUMENTS = {"m": 2, "l": 2, "t": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "a": 7}
_NOT_DRAWN = ("defs", "metadata", "namedview", "clipPath", "symbol", "marker", "pattern")
_BORDER_SHARE = 0.7  # of the sheet's side that a border line is at least long
_BORDER_ZONE = 32.0  # how far from the sheet's edge a border can lie
_SAME_BLOCK = 4.0
_LARGEST_BLOCK = 0.4  # of the area inside the border


@lru_cache(maxsize=8)
def free_area(svg: bytes, width: float, height: float) -> tuple[Box, list[Box]]:
    """The box inside the border, and the blocks printed within it. A template that cannot be read counts as blank."""
    try:
        root = ElementTree.fromstring(svg)
        left, top, across, down = _numbers(root.get("viewBox")) or (0, 0, *_stated_size(root))
        sx, sy = width / across, height / down
        to_sheet = np.array([[sx, 0, -left * sx], [0, -sy, height + top * sy], [0, 0, 1]])
        pieces = list(_pieces(root, to_sheet, 3.5))
    except (ElementTree.ParseError, ValueError, IndexError, ZeroDivisionError):
        pieces = []
    frame = _inside_border(pieces, width, height)
    inner = frame.grown(-1)
    largest = _LARGEST_BLOCK * frame.width * frame.height
    inside = [piece for piece in pieces if piece.overlaps(inner) and piece.width * piece.height < largest]
    # Some templates draw their centring marks as lines right across, and paint over the middle.
    return frame, _blocks([p for p in inside if p.width < frame.width + 1 and p.height < frame.height + 1], largest)


def _stated_size(root: ElementTree.Element) -> list[float]:
    pixels = {"mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96.0, "pt": 96 / 72}
    return [_numbers(text)[0] * pixels.get(text[-2:], 1) for text in (root.get("width", ""), root.get("height", ""))]


def _inside_border(pieces: list[Box], width: float, height: float) -> Box:
    xs = [piece.left for piece in pieces if piece.width < 1 and piece.height > _BORDER_SHARE * height]
    ys = [piece.bottom for piece in pieces if piece.height < 1 and piece.width > _BORDER_SHARE * width]

    def margin(distances: list[float]) -> float:
        return max((distance for distance in distances if 2 < distance < _BORDER_ZONE), default=BLANK_MARGIN)

    return Box(
        margin(xs), margin(ys), width - margin([width - x for x in xs]), height - margin([height - y for y in ys])
    )


def _blocks(pieces: list[Box], largest: float) -> list[Box]:
    """Pieces that touch make one block, unless they only run round the sheet as a border's ornaments do."""
    blocks: list[Box] = []
    for piece in pieces:
        while near := [block for block in blocks if block.overlaps(piece.grown(_SAME_BLOCK))]:
            merged = Box.of(corner for box in (piece, *near) for corner in box.corners)
            if merged.width * merged.height > largest:
                break
            blocks, piece = [block for block in blocks if block not in near], merged
        blocks.append(piece)
    return blocks


def _pieces(element: ElementTree.Element, matrix: np.ndarray, font_size: float) -> Iterator[Box]:
    """The bounds of every straight line, curve and text."""
    tag = element.tag.rpartition("}")[2]
    style = element.get("style", "")
    if tag in _NOT_DRAWN or "display:none" in style:
        return
    matrix = matrix @ _transform(element.get("transform", ""))
    stated = re.search(rf"font-size:\s*({_NUMBER})", style)
    font_size = (_numbers(stated[1] if stated else element.get("font-size")) or [font_size])[0]
    for points in _shapes(tag, element, font_size):
        (a, b, c), (d, e, f), _ = matrix.tolist()
        yield Box.of((a * x + b * y + c, d * x + e * y + f) for x, y in points)
    for child in element:
        yield from _pieces(child, matrix, font_size)


def _shapes(tag: str, element: ElementTree.Element, font_size: float) -> list[tuple[Point, ...]]:
    def value(*names: str) -> float:
        return next((number for name in names for number in _numbers(element.get(name))), 0.0)

    if tag in ("rect", "image"):
        corners = Box(value("x"), value("y"), value("x") + value("width"), value("y") + value("height")).corners
        return [corners] if tag == "image" else [(corners[index - 1], corners[index]) for index in range(4)]
    if tag in ("circle", "ellipse"):
        return [Box.around((value("cx"), value("cy")), 2 * value("r", "rx"), 2 * value("r", "ry")).corners]
    if tag == "line":
        return [((value("x1"), value("y1")), (value("x2"), value("y2")))]
    if tag in ("polyline", "polygon"):
        return _path_segments(f"M{element.get('points', '')}{'z' if tag == 'polygon' else ''}")
    if tag == "path":
        return _path_segments(element.get("d", ""))
    if tag in ("text", "tspan") and "x" in element.attrib and (text := "".join(element.itertext()).strip()):
        length = text_width(text.splitlines()[0], font_size / EM_PER_HEIGHT)
        anchor = element.get("text-anchor", "") + element.get("style", "")
        start = value("x") - length * (0.5 if "middle" in anchor else 1.0 if "end" in anchor else 0.0)
        return [((start, value("y")), (start + length, value("y") - font_size))]
    return []


def _path_segments(data: str) -> list[tuple[Point, ...]]:
    """A curve counts as its chord, which is near enough for logos and projection symbols."""
    segments: list[tuple[Point, ...]] = []
    here = first = (0.0, 0.0)
    for letter, text in re.findall(r"([MLHVCSQTAZ])([^MLHVCSQTAZ]*)", data, re.IGNORECASE):
        command, numbers = letter.lower(), _numbers(text)
        if command == "z":
            segments.append((here, first))
            here = first
            continue
        count = _ARGUMENTS[command]
        for end in range(count, len(numbers) + 1, count):
            x, y = here if letter.islower() else (0.0, 0.0)
            there = (
                here[0] if command == "v" else x + numbers[end - min(count, 2)],
                here[1] if command == "h" else y + numbers[end - 1],
            )
            if command == "m" and end == count:
                first = there
            else:
                segments.append((here, there))
            here = there
    return segments


def _transform(text: str) -> np.ndarray:
    matrix = np.identity(3)
    for name, arguments in re.findall(r"(\w+)\s*\(([^)]*)\)", text):
        values = _numbers(arguments)
        if name == "translate":
            values = [1, 0, 0, 1, values[0], (*values, 0)[1]]
        elif name == "scale":
            values = [values[0], 0, 0, values[-1], 0, 0]
        elif name == "rotate":
            cos, sin = math.cos(math.radians(values[0])), math.sin(math.radians(values[0]))
            x, y = values[1:] or (0, 0)
            values = [cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos]
        elif name != "matrix":
            continue
        matrix = matrix @ np.array([values[0::2], values[1::2], [0, 0, 1]])
    return matrix


def _numbers(text: str | None) -> list[float]:
    return [float(number) for number in re.findall(_NUMBER, text or "")]
