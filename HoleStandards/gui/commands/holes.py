"""The commands that cut holes. They all open the one hole panel."""

from ...core.i18n import noop
from .base import Command

_LAUNCH = "HoleStandards.gui.hole_panel.launch"

COMMANDS = (
    Command(
        "HoleStandards_Hole",
        noop("Standard Hole"),
        noop("Cut holes for screws, threads, pins and inserts, sized from their standards"),
        "Hole",
        f"{_LAUNCH}:new_holes",
    ),
    Command(
        "HoleStandards_CountersunkHole",
        noop("Countersunk Hole"),
        noop("Cut holes that seat flat-head screws flush"),
        "CountersunkHole",
        f"{_LAUNCH}:countersunk_holes",
    ),
    Command(
        "HoleStandards_CounterboredHole",
        noop("Counterbored Hole"),
        noop("Cut holes that sink a socket cap, button, pan or hex head below the face"),
        "CounterboredHole",
        f"{_LAUNCH}:counterbored_holes",
    ),
    Command(
        "HoleStandards_Map1753Hole",
        noop("Chamfered or Counterbored Hole (MAP 1753)"),
        noop("Cut holes that clear the fillet under a protruding head, to SAE MAP 1753"),
        "Map1753Hole",
        f"{_LAUNCH}:map1753_holes",
    ),
    Command(
        "HoleStandards_TappedHole",
        noop("Tapped Hole"),
        noop("Cut holes for metric or inch threads, at their tap drill's size"),
        "TappedHole",
        f"{_LAUNCH}:tapped_holes",
    ),
    Command(
        "HoleStandards_ImportPositions",
        noop("Import Hole Positions"),
        noop("Cut holes in a face at the X and Y of a CSV file"),
        "ImportPositions",
        f"{_LAUNCH}:import_positions",
    ),
)
VIEW_PROVIDERS = {"Holes": "HoleStandards.gui.hole_view:HolesView"}
