"""Every difference between FreeCAD 0.20, 1.0 and 1.1 that we depend on."""

from __future__ import annotations

import FreeCAD

VERSION = tuple(int(part) for part in FreeCAD.Version()[:2])

# From 1.0, links to faces and edges follow names that outlast a recompute.
HAS_ELEMENT_NAMES = VERSION >= (1, 0)
