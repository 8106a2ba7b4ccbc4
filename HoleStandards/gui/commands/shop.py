"""Commands that check holes, carry them into a mating part, and advise the shop."""

from ...core.i18n import noop
from .base import Command, always

COMMANDS = (
    Command(
        "HoleStandards_CheckHoles",
        noop("Check Holes"),
        noop("Find what a checker would mark on the holes of one part, or of two parts that bolt together"),
        "CheckHoles",
        "HoleStandards.gui.shop.check_panel:open_panel",
    ),
    Command(
        "HoleStandards_MatingHoles",
        noop("Mating Holes"),
        noop("Carry a hole feature into the part that it bolts to"),
        "MatingHoles",
        "HoleStandards.gui.shop.mating_panel:open_panel",
    ),
    Command(
        "HoleStandards_MasterGauge",
        noop("Master Gauge"),
        noop("Make the gauge that checks the depth of the selected countersinks"),
        "MasterGauge",
        "HoleStandards.gui.shop.gauge:make_gauge",
    ),
    Command(
        "HoleStandards_TapDrillCalculator",
        noop("Tap Drill Calculator"),
        noop("Find the stock drill for any thread and percentage of thread"),
        "TapDrillCalculator",
        "HoleStandards.gui.shop.calculator:open_calculator",
        always,
    ),
    Command(
        "HoleStandards_StandardsBrowser",
        noop("Standards Browser"),
        noop("Look up, search and copy the tables behind the holes"),
        "StandardsBrowser",
        "HoleStandards.gui.shop.browser:open_browser",
        always,
    ),
)
VIEW_PROVIDERS = {"MasterGauge": "HoleStandards.gui.shop.gauge:GaugeViewProvider"}
