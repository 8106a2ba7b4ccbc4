"""The reference pages' pictures of the product at work. Each function is given a folder to write in."""

from pathlib import Path

import draw
import FreeCAD
import FreeCADGui
import sample
from support import hole_panel, window

from HoleStandards import api
from HoleStandards.gui.drawing import pdf
from HoleStandards.gui.shop.calculator import Calculator
from HoleStandards.gui.widgets.qt import QtCore

from . import files, gallery, views


def _plate(document, name: str, *size: float, base: float = 0):
    plate = document.addObject("Part::Box", name)
    plate.Length, plate.Width, plate.Height = size
    plate.Placement.Base.z = base
    document.recompute()
    return plate


def _drilled(part, *features):
    """Each feature is a kind, a size, places on the top face, and options."""
    for kind, size, places, options in features:
        top = part.Shape.BoundBox.ZMax
        face = next(f"Face{index}" for index, face in enumerate(part.Shape.Faces, 1) if face.BoundBox.ZMin > top - 1e-3)
        part = api.make_holes(part, face, kind, size, at=[(x, y, top) for x, y in places], **options)
        part.Document.recompute()
    return part


def hole_panel_at_work(_: Path) -> None:
    document = FreeCAD.newDocument("Sample")
    sample.build_part(document)
    hole_panel.look("Isometric")
    hole_panel.edit(document.getObjectsByLabel("4X M6 flat head")[0])
    files.save(views.whole_window(), "hole-panel")
    hole_panel.cancel()


def snapping(_: Path) -> None:
    _plate(FreeCAD.newDocument(), "Plate", 100, 60, 10)
    hole_panel.look()
    FreeCADGui.ActiveDocument.ActiveView.getCameraNode().height.setValue(170)
    panel = hole_panel.start("HoleStandards_CountersunkHole")
    hole_panel.click_at(15, 15, 10)
    hole_panel.click_at(85, 45, 10)
    seen = []

    def hover(canvas, spot):
        seen.append(canvas)
        window.send_mouse(canvas, QtCore.QEvent.MouseMove, spot)

    hole_panel.click_at(15.2, 45.2, 10, click=hover)
    window.wait_until(lambda: panel.place.snaps.hovered)
    picture = views.on_screen(seen[0])
    clear_of_the_panel = (
        0,
        0,
        seen[0].mapFromGlobal(panel.layout.mapToGlobal(QtCore.QPoint())).x() - 30,
        picture.height - 100,
    )
    files.save(files.trimmed(picture.crop(clear_of_the_panel), 12), "snapping")
    hole_panel.cancel()


def check_holes(_: Path) -> None:
    part = _drilled(
        _plate(FreeCAD.newDocument(), "Plate", 80, 50, 6),
        ("socket-cap", "M6", [(15, 15), (15, 35)], {}),
        ("flat-head", "M5", [(45, 4)], {}),
        ("tapped", "M10", [(62, 30)], {}),
    )
    hole_panel.look("Isometric")
    window.select(part)
    window.run_command("HoleStandards_CheckHoles")
    FreeCADGui.Selection.clearSelection()
    files.save(views.whole_window(), "check-holes")
    window.press_task_button("Close")


def mating_stack(_: Path) -> None:
    document = FreeCAD.newDocument()
    layers = ("Base", 18, 0), ("Spacer", 6, 22), ("Cover", 10, 32)
    base, spacer, cover = (_plate(document, name, 60, gallery.DEPTH, high, base=z) for name, high, z in layers)
    screws = _drilled(cover, ("socket-cap", "M6", [(15, gallery.DEPTH / 2), (45, gallery.DEPTH / 2)], {}))
    mates = api.make_mating_stack(screws, [spacer, base], thread_depth=9)
    document.recompute()
    for part in (screws, *mates):
        gallery.paint(gallery.halved(part))
    files.save(files.trimmed(views.solid(520, 400, 16, 20), 12), "mating-stack", colours=128)


def own_page(folder: Path) -> None:
    document = FreeCAD.newDocument()
    part = _drilled(
        _plate(document, "Plate", 100, 60, 10),
        ("flat-head", "M6", [(15, 15), (85, 15), (15, 45), (85, 45)], {}),
        ("tapped", "M8", [(50, 30)], {}),
    )
    page = document.addObject("TechDraw::DrawPage", "Page")
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    templates = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
    page.Template.Template = str(min(templates.rglob("A4_Landscape_blank.svg")))
    view = document.addObject("TechDraw::DrawViewPart", "View")
    page.addView(view)
    view.Label = "TOP VIEW"
    view.Source, view.Direction, view.X, view.Y = [part], (0, 0, 1), 90, 140
    document.recompute()
    pdf.wait_for_views(page)
    for annotate in (api.make_callouts, api.make_thread_lines, api.make_hole_table):
        annotate(view)
        document.recompute()
    pdf.export_pdf([page], folder / "page.pdf")
    files.save_sheet(folder / "page.pdf", "own-page", width=900)


def calculator(_: Path) -> None:
    dialog = Calculator()
    dialog.show()
    window.pump(0.3)
    files.save(files.from_qt(dialog.grab()), "calculator")
    dialog.close()


def sample_sheet(folder: Path) -> None:
    draw.draw(sample.build_part(FreeCAD.newDocument("Sample")), folder / "sample.pdf")
    files.save_sheet(folder / "sample.pdf", "sample-sheet", width=1600)


ALL = hole_panel_at_work, snapping, check_holes, mating_stack, own_page, calculator, sample_sheet
