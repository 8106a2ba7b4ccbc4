"""Pages and views to annotate, and reading back what was drawn on them."""

import math
import re
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD
import Part
from FreeCAD import Vector

from .parts import solid

TOP, BOTTOM, FRONT = (0, 0, 1), (0, 0, -1), (0, -1, 0)
SVG = "{http://www.w3.org/2000/svg}"


def template_file(name):
    """One of FreeCAD's own templates. Their folders and underscores differ between versions."""
    files = (Path(FreeCAD.getResourceDir()) / "Mod/TechDraw/Templates").rglob("*.svg")
    return str(next(file for file in sorted(files) if file.stem.replace("_", "") == name.replace("_", "")))


def new_page(doc, template="A3_Landscape_TD"):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = template_file(template)
    return page


def _add(page, kind, at, scale, **properties):
    view = page.Document.addObject(f"TechDraw::{kind}", "View")
    page.addView(view)
    view.ScaleType, view.Scale = "Custom", scale
    for name, value in properties.items():
        setattr(view, name, value)
    view.X, view.Y = at
    return view


def new_view(source, page=None, direction=TOP, at=(170, 170), scale=1.0, **properties):
    page = page or new_page(source.Document)
    properties = {"Source": [source], "Direction": direction, "XDirection": (1, 0, 0), **properties}
    view = _add(page, "DrawViewPart", at, scale, **properties)
    source.Document.recompute()
    return view


def new_section(base, page, origin, normal=FRONT, at=(170, 80), scale=1.0, **properties):
    properties = {"XDirection": (1, 0, 0), **properties}
    section = _add(
        page, "DrawViewSection", at, scale,
        BaseView=base, Source=base.Source, Direction=normal, SectionNormal=normal, SectionOrigin=origin, **properties,
    )  # fmt: skip
    page.Document.recompute()
    return section


def new_detail(base, page, anchor, radius, at=(330, 200), scale=2.0, **properties):
    detail = _add(
        page, "DrawViewDetail", at, scale,
        BaseView=base, Source=base.Source, Direction=base.Direction, XDirection=base.XDirection,
        AnchorPoint=Vector(*anchor, 0), Radius=radius, **properties,
    )  # fmt: skip
    page.Document.recompute()
    return detail


def new_group(source, page, members=("Front", "Top", "Right"), at=(220, 200), scale=1.0):
    group = _add(page, "DrawProjGroup", at, scale, Source=[source])
    for member in members:
        group.addProjection(member)
    page.Document.recompute()
    return group


def drilled(holes, size=(100, 60, 10)):
    """A plate with plain through holes, each given as (x, y, diameter)."""
    plate = Part.makeBox(*size)
    return plate.cut([Part.makeCylinder(diameter / 2, size[2], Vector(x, y, 0)) for x, y, diameter in holes])


def drilled_plate(doc, holes, size=(100, 60, 10)):
    return solid(doc, drilled(holes, size), "Plate")


def texts(callouts):
    return sorted(callout.Text for callout in callouts)


class Ink:
    """What a symbol's SVG puts on the sheet, read without any of the add-on's code. Lengths are mm."""

    def __init__(self, symbol):
        root = ElementTree.fromstring(symbol.Symbol)
        _, _, width, height = map(float, root.get("viewBox").split())
        scale, (x, y) = symbol.Scale, sheet_position(symbol)

        def place(u, v):
            return x + (float(u) - width / 2) * scale, y - (float(v) - height / 2) * scale

        self.labels = {}  # text: places
        self.lettering = []  # (text, start of the baseline, height)
        self.lines, self.arcs, self.arrows = [], [], []
        for text in root.iter(f"{SVG}text"):
            start = place(text.get("x"), text.get("y"))
            self.labels.setdefault(text.text, []).append(start)
            # osifont's capitals are 1510 of its 2048 units high.
            self.lettering.append((text.text, start, float(text.get("font-size")) * scale * 1510 / 2048))
        self.heights = [height for _, _, height in self.lettering]
        for path in root.iter(f"{SVG}path"):
            steps = [step.split() for step in re.split("[MLAZ]", path.get("d")) if step]
            points = [place(*step[-2:]) for step in steps]
            if "A" in path.get("d"):
                self.arcs.append((float(steps[1][0]) * scale, points))
            elif "Z" in path.get("d"):
                self.arrows.append(points[0])
            else:
                self.lines.append((points, float(path.get("stroke-width")) * scale))

    @property
    def leader(self):
        """Tip, elbow and end."""
        return next(points for points, _ in self.lines if math.dist(points[0], self.arrows[0]) < 0.01)


def sheet_position(view):
    parent = getattr(view, "Owner", None) or next(
        (each for each in view.InList if each.isDerivedFrom("TechDraw::DrawProjGroup")), None
    )
    x, y = (0, 0) if parent is None else sheet_position(parent)
    return x + view.X.Value, y + view.Y.Value


def points_at(callout, centre, radius):
    """Whether the arrow touches that circle of the sheet, aimed at its middle."""
    tip, elbow, _ = Ink(callout).leader
    on_rim = abs(math.dist(tip, centre) - radius) < 0.02
    return on_rim and abs(math.dist(elbow, tip) + radius - math.dist(elbow, centre)) < 0.02


def made(doc, kind):
    return [obj for obj in doc.Objects if getattr(obj, "HoleStandardsType", "") == kind]
