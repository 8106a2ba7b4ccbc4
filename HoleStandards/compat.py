"""Every difference between FreeCAD 0.20, 1.0 and 1.1 that we depend on."""

from __future__ import annotations

import FreeCAD
import Part

VERSION = tuple(int(part) for part in FreeCAD.Version()[:2])

# From 1.0, links to faces and edges follow names that outlast a recompute.
HAS_ELEMENT_NAMES = VERSION >= (1, 0)


def without_element_names(shape: Part.Shape) -> Part.Shape:
    """A second handle on the same geometry. On 1.x it lacks the names that each face and edge would drag along."""
    bare = Part.Shape(shape)
    if HAS_ELEMENT_NAMES:
        bare.Tag = 0
        bare.ElementMap = {}
    return bare
