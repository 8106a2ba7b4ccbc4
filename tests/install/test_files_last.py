"""Saved documents open and edit in a fresh process: on later FreeCADs, and after a spell without the add-on."""

import os
import shutil
from pathlib import Path

import pytest
from support.parts import VERSION
from support.processes import EVERYTHING, freecad

FIXTURES = Path(__file__).parent / "fixtures"
OWN = ".".join(map(str, VERSION))


def saved_here_or_earlier(folder, kind="format"):
    """Files are named <kind>-<format>-freecad-X.Y.FCStd."""
    files = sorted(folder.glob(f"{kind}-*-freecad-*.FCStd"))
    return [file for file in files if tuple(map(int, file.stem.rpartition("-")[2].split("."))) <= VERSION]


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("saved") / f"format-1-freecad-{OWN}.FCStd"
    freecad(EVERYTHING, "make", path, cwd=path.parent)
    return path


def test_this_is_the_freecad_that_was_asked_for():
    assert VERSION >= (0, 20)
    assert os.environ.get("HOLESTANDARDS_EXPECTED_FREECAD", OWN) == OWN


def test_released_documents_open_and_edit(tmp_path):
    released = saved_here_or_earlier(FIXTURES)
    assert released
    assert "Traceback" not in freecad(EVERYTHING, "edit", *released, cwd=tmp_path)


@pytest.mark.sweep
def test_documents_saved_today_open_and_edit(saved, tmp_path):
    # CI runs the versions in order, and each leaves its document for the later ones.
    folder = Path(os.environ.get("HOLESTANDARDS_HANDOVER", tmp_path))
    shutil.copy(saved, folder)
    assert "Traceback" not in freecad(EVERYTHING, "edit", *saved_here_or_earlier(folder), cwd=tmp_path)


@pytest.mark.sweep
def test_a_document_saved_without_the_add_on_is_repaired(saved, tmp_path):
    copy = tmp_path / "bare.FCStd"
    freecad(EVERYTHING, "without", saved, copy, cwd=tmp_path, profile=tmp_path / "empty")
    assert "Traceback" not in freecad(EVERYTHING, "repaired", copy, cwd=tmp_path)


def test_a_newer_format_is_reported_and_left_unharmed(saved, tmp_path):
    printed = freecad(EVERYTHING, "newer", saved, tmp_path / "newer.FCStd", cwd=tmp_path)
    assert "Screws was saved by a newer HoleStandards (format 99" in printed


@pytest.mark.parametrize(
    ("kind", "script"), [("drawing", "drawn_part.py"), ("shapes", "shaped_part.py"), ("threads", "threaded_part.py")]
)
@pytest.mark.sweep
def test_saved_hole_drawings_open_and_follow(tmp_path, kind, script):
    saved = saved_here_or_earlier(FIXTURES, kind)
    assert saved
    assert "Traceback" not in freecad(Path(__file__).with_name(script), "edit", *saved, cwd=tmp_path)
