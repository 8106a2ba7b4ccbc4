"""What happens when FreeCAD starts, and what must not happen when a document makes it import one of our files."""

import ast
import re
from pathlib import Path

import pytest
from support.processes import PROJECT, freecad

BEFORE_THE_CHECK = ("Init.py", "InitGui.py", "HoleStandards/__init__.py")
ON_AN_OLD_PYTHON = """
import sys
sys.path.insert(0, sys.argv[1])
sys.version_info = (3, 8, 10, "final", 0)
for name in ("Init.py", "InitGui.py"):
    exec(open(f"{sys.argv[1]}/{name}", encoding="utf-8").read(), {})
print("loaded", [name for name in sys.modules if name.startswith("HoleStandards.")])
"""
WITHOUT_NUMPY = """
import sys
sys.path.insert(0, sys.argv[1])
sys.modules["numpy"] = None  # importing it now fails
exec(open(f"{sys.argv[1]}/Init.py", encoding="utf-8").read(), {})
print("started", "HoleStandards.startup" in sys.modules)
"""
IMPORTING_THE_ENTRY_POINTS = """
import sys
sys.path.insert(0, sys.argv[1])
import Init, InitGui, scripts.wheel_entry.init, scripts.wheel_entry.init_gui, scripts.inside_freecad
print("loaded", [name for name in sys.modules if name.startswith("HoleStandards")])
"""


def without_the_add_on(script, folder):
    (folder / "script.py").write_text(script, encoding="utf-8")
    return freecad(folder / "script.py", PROJECT, cwd=folder, profile=folder / "empty")


def test_the_start_does_without_numpy_which_takes_longer_than_all_the_rest(tmp_path):
    assert "started True" in without_the_add_on(WITHOUT_NUMPY, tmp_path)


def test_an_old_python_gets_one_line_and_nothing_else(tmp_path):
    printed = without_the_add_on(ON_AN_OLD_PYTHON, tmp_path)
    assert printed.count("it needs Python 3.10 or later, and this FreeCAD has 3.8.") == 1
    assert "loaded []" in printed and "Traceback" not in printed


@pytest.mark.parametrize("name", BEFORE_THE_CHECK)
def test_an_old_python_can_read_as_far_as_that_line(name):
    assert ast.parse((PROJECT / name).read_text(encoding="utf-8"), feature_version=(3, 7)).body


def test_the_entry_points_start_nothing_when_they_are_imported(tmp_path):
    assert "loaded []" in without_the_add_on(IMPORTING_THE_ENTRY_POINTS, tmp_path)


@pytest.mark.sweep
def test_no_file_acts_on_import(tmp_path):
    printed = freecad("--window", Path(__file__).with_name("import_all.py"), cwd=tmp_path)
    assert int(re.search(r"imported (\d+)", printed)[1]) > 300
