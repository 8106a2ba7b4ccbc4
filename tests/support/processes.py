"""Fresh FreeCAD processes, each with a profile of the test's choosing."""

import os
import subprocess
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
EVERYTHING = PROJECT / "tests" / "install" / "everything.py"


def run(*command, cwd, **variables):
    """Run a command that must succeed, and return all that it printed."""
    environment = {**os.environ, **{name: str(value) for name, value in variables.items()}}
    done = subprocess.run(
        [str(part) for part in command],
        cwd=cwd,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        timeout=600,
    )
    assert done.returncode == 0, done.stdout
    return done.stdout


def freecad(*arguments, cwd, profile="", **variables):
    """Without a profile, this checkout is the installed add-on."""
    return run(PROJECT / "scripts" / "freecad-python", *arguments, cwd=cwd, HOLESTANDARDS_PROFILE=profile, **variables)
