"""The one unit that a sheet's figures are in."""

from __future__ import annotations

import FreeCAD
from FreeCAD import Units

from ...core.vocabulary import Unit
from ...features.document.objects import DocumentObject
from .sheet_set import notes_of

# Among FreeCAD's unit systems: US customary, imperial decimal, building US and imperial civil.
_INCH_SCHEMAS = (2, 3, 5, 7)


def units_of_sheet(page: DocumentObject | None) -> Unit:
    """ "mm" or "in": what Hole Drawing states on the sheet, or else the unit of TechDraw's own dimensions."""
    if page is None:
        system = Units.getSchema()
    elif (notes := notes_of(page)) is not None:
        return "in" if notes.SheetUnits == "in" else "mm"
    else:
        system = unit_system_of(page.Document)
    return "in" if system in _INCH_SCHEMAS else "mm"


def unit_system_of(document: DocumentObject) -> int:
    """The number of FreeCAD's unit system. From 1.0 a document has its own, but only a window puts that in force."""
    if not hasattr(document, "UnitSystem") or (FreeCAD.GuiUp and document == FreeCAD.ActiveDocument):
        return int(Units.getSchema())
    own = int(document.getEnumerationsOfProperty("UnitSystem").index(document.UnitSystem))
    return own if own or FreeCAD.GuiUp else int(Units.getSchema())
