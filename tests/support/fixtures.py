"""Fixtures for the tests that run inside FreeCAD."""

import FreeCAD
import pytest


@pytest.fixture
def doc():
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    yield document
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
