"""Sheets of holes, each cut in a real block that is then halved, over the callout that a drawing would give it."""

import importlib
import math

import FreeCAD
from FreeCAD import Vector
from PIL import Image

from HoleStandards import api
from HoleStandards.core.text.callout_text import callout_lines
from HoleStandards.core.text.callout_tokens import CalloutFormat
from HoleStandards.gui.widgets.qt import Qt, QtCore, QtGui
from HoleStandards.paper.lettering import set_lines
from HoleStandards.paper.svg import symbol_svg

from . import files, views
from .examples import Example

_COLUMNS, _WIDTH, _HEIGHT = 3, 300, 260  # px
_TITLE, _LETTERS, _GAP = 28, 11, 16  # px
_LENGTH, DEPTH, _SPAN = 30, 26, 42  # mm
_METAL, _CUT_FACE = (0.86, 0.88, 0.91), (0.55, 0.72, 0.92)


def save(name: str, examples: list[Example]) -> None:
    QtGui.QFontDatabase.addApplicationFont(
        f"{FreeCAD.getResourceDir()}Mod/TechDraw/Resources/fonts/osifont-lgpl3fe.ttf"
    )
    tiles = [_tile(example) for example in examples]
    rows = [tiles[start : start + _COLUMNS] for start in range(0, len(tiles), _COLUMNS)]
    tallest = max(solid.height for _, solid, _ in tiles)
    sheet = Image.new("RGB", (_COLUMNS * _WIDTH, len(rows) * 2 * tallest + 400), "white")
    top = 0
    for row in rows:
        for band in zip(*row, strict=True):
            for column, part in enumerate(band):
                sheet.paste(part, (column * _WIDTH + (_WIDTH - part.width) // 2, top))
            top += max(part.height for part in band) + _GAP // 2
        top += _GAP
    files.save(files.trimmed(sheet, _GAP), name, colours=128)


def _tile(example: Example) -> tuple[Image.Image, ...]:
    document = FreeCAD.newDocument()
    block = document.addObject("Part::Box", "Block")
    block.Length, block.Width, block.Height = _LENGTH, 8 if example.is_level else DEPTH, example.thickness
    document.recompute()
    face = "Face3" if example.is_level else "Face6"
    shown = api.make_holes(block, face, example.kind, example.size, at="centre", **example.options)
    document.recompute()
    (placed,) = api.find_holes(shown, slots=True)
    if not example.is_level:
        shown = halved(shown)
    paint(shown)
    solid = views.solid(_WIDTH, _HEIGHT, 16, example.tilt, _SPAN)
    FreeCAD.closeDocument(document.Name)
    return _title(example.title), files.trimmed(solid), _callout(placed.hole)


def halved(part):
    document = part.Document
    front = document.addObject("Part::Box", "Front")
    front.Length, front.Width, front.Height = 100, DEPTH, 100
    front.Placement.Base = Vector(-20, -DEPTH / 2, -20)
    half = document.addObject("Part::Cut", "Half")
    half.Base, half.Tool = part, front
    document.recompute()
    return half


def paint(part) -> None:
    views.bolder_edges(part)
    part.ViewObject.ShapeColor = _METAL
    part.ViewObject.DiffuseColor = [_CUT_FACE if _is_cut(face) else _METAL for face in part.Shape.Faces]


def _is_cut(face) -> bool:
    return math.isclose(face.BoundBox.YMax, DEPTH / 2, abs_tol=0.01)


def _painted(width: float, height: float, draw) -> Image.Image:
    image = QtGui.QImage(int(width), int(height), QtGui.QImage.Format_RGB32)
    image.fill(Qt.white)
    painter = QtGui.QPainter(image)
    draw(painter, image.rect())
    painter.end()
    return files.from_qt(image).convert("L")


def _title(text: str) -> Image.Image:
    def draw(painter, box):
        font = painter.font()
        font.setPixelSize(15)
        font.setBold(True)
        painter.setFont(font)
        painter.drawText(box, Qt.AlignCenter, text)

    return _painted(_WIDTH, _TITLE, draw)


def _callout(hole) -> Image.Image:
    block = set_lines(callout_lines(hole, 1, CalloutFormat()), 3.5)
    size = math.ceil(block.width + 2), math.ceil(block.height + 2)
    scale = min(_LETTERS / block.text_height, (_WIDTH - _GAP) / size[0])
    binding = QtCore.QObject.__module__.partition(".")[0]
    svg = QtCore.QByteArray(symbol_svg(block.marks, (0, 0), size).encode())
    renderer = importlib.import_module(f"{binding}.QtSvg").QSvgRenderer(svg)
    return _painted(4 * scale * size[0], 4 * scale * size[1], lambda painter, _: renderer.render(painter)).reduce(4)
