"""A part without its modelled threads. A drawing shows this in its stead, since a thread is drawn by convention."""

from __future__ import annotations

import FreeCAD
import Part

from ..compat import unnamed_shape_of
from ..core.errors import HoleError
from ..core.i18n import noop, tr
from ..geometry.provenance.helices import plain_of, plain_shape
from .document.objects import DocumentObject, Proxy, add_property, type_of
from .document.parts import PLAIN_SOLID, is_body_feature, whole_part


class PlainSolid(Proxy):
    """It is hidden, and stands where its source does."""

    TYPE = PLAIN_SOLID

    def add_properties(self, obj: DocumentObject) -> None:
        """The link to the part."""
        add_property(obj, "LinkGlobal", "Source", "Base", noop("The part that this shows without its helices"))
        obj.setEditorMode("Placement", 2)

    def rebuild(self, obj: DocumentObject) -> None:
        """Follow the part."""
        if obj.Source is None:
            raise HoleError(tr("The part that this stood for is gone. Delete it, with its drawing."), "obj")
        shape = unnamed_shape_of(obj.Source)
        # In a compound, which keeps the part's placement out of its own.
        obj.Shape = shape if shape.isNull() else Part.Compound([plain_shape(shape)])
        if (plain := plain_of(shape)) and plain.left:
            FreeCAD.Console.PrintWarning(helices_shown(obj) + "\n")


def helices_shown(source: DocumentObject) -> str:
    """What to tell the user if a view of this draws a helix."""
    if plain_of(unnamed_shape_of(source)) is None:
        return ""
    if type_of(source) == PLAIN_SOLID:
        message = tr("A helix of {part} could not be left out of the drawing. Switch the part's helices off.")
    else:
        message = tr("The view draws the modelled threads of {part}. Update Drawing puts thread lines in their place.")
    return message.format(part=whole_part(source).Label)


def solid_to_draw(part: DocumentObject) -> DocumentObject:
    """The part itself or, if it has a helix, its plain solid, which is made when it is first needed."""
    plain = None if type_of(part) == PLAIN_SOLID else plain_of(unnamed_shape_of(part))
    if plain is None or not plain.differs:
        return part
    solid = next((each for each in part.InList if type_of(each) == PLAIN_SOLID), None)
    if solid is None:
        solid = part.Document.addObject("Part::FeaturePython", PLAIN_SOLID)
        PlainSolid().attach_to(solid)
        solid.Source, solid.Visibility = part, False
        solid.Label = tr("{part} without helices").format(part=whole_part(part).Label)
        if not is_body_feature(part) and (container := part.getParentGeoFeatureGroup()) is not None:
            container.addObject(solid)
    solid.recompute()
    return solid
