"""Commands that switch how threads are seen."""

from ...core.i18n import noop
from .base import Command, always

_SWITCHES = "HoleStandards.gui.threads.switches"

COMMANDS = (
    Command(
        "HoleStandards_ShowThreads",
        noop("Show or Hide Threads"),
        noop("Switch the lines that stand for threads in the 3D view"),
        "ShowThreads",
        f"{_SWITCHES}:show_or_hide",
        always,
    ),
    Command(
        "HoleStandards_SwitchHelices",
        noop("Helices On or Off"),
        noop("Leave out all the modelled threads of a part, or cut them again"),
        "SwitchHelices",
        f"{_SWITCHES}:switch_helices",
    ),
)
VIEW_PROVIDERS = {"PlainSolid": "HoleStandards.gui.view_providers:PlainSolidViewProvider"}
