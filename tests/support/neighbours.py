"""The neighbouring workbenches, from the folder HOLESTANDARDS_NEIGHBOURS. See docs/development/testing.md."""

import importlib
import os
import sys
from pathlib import Path

import FreeCAD
import pytest

FOLDER = os.environ.get("HOLESTANDARDS_NEIGHBOURS")


def neighbour(folder, module):
    """A module of a workbench, from its copy for this FreeCAD if it has one. The test skips without it."""
    copies = [f"{folder}-{'.'.join(FreeCAD.Version()[:2])}", folder]
    found = [Path(FOLDER, name) for name in copies if FOLDER and Path(FOLDER, name).is_dir()]
    if not found:
        pytest.skip(f"HOLESTANDARDS_NEIGHBOURS names no folder with {folder}/ in it")
    if str(found[0]) not in sys.path:
        sys.path.append(str(found[0]))
    return importlib.import_module(module)
