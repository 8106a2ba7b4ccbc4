"""Registers the workbench, its commands and its translator. All else waits until it is used."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..compat import WORKBENCHES_TAKE_GUESTS
from ..core import i18n
from ..core.i18n import tr
from ..features.document import progress
from ..features.document.objects import on_attached
from ..paths import RESOURCES
from .commands import GROUPS, drawing
from .commands.base import icon_path, load
from .threads.watch import ThreadWatcher
from .view_providers import attach_view_provider

NAME = "HoleStandards"
MAIN_COMMAND = "HoleStandards_Hole"


class HoleStandardsWorkbench(FreeCADGui.Workbench):
    MenuText = NAME
    Icon = icon_path(NAME)

    def __init__(self) -> None:
        self.ToolTip = tr("Standard holes for fasteners, with their callouts and hole tables")

    def Initialize(self) -> None:
        menu: list[str] = []
        for title, commands in GROUPS.items():
            if commands:
                self.appendToolbar(tr(title), [command.name for command in commands if command.on_toolbar])
                menu += ["Separator", *(command.name for command in commands)]
        self.appendMenu(tr("H&oles"), menu[1:])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


class PartDesignGuest:
    """Offers the main command beside Part Design's own Hole. Other workbenches lack that, and stay as they are."""

    def modifyMenuBar(self) -> list[dict[str, str]]:
        # FreeCAD cannot insert into a submenu, where that Hole is.
        return [{"insert": MAIN_COMMAND, "menuItem": "PartDesign_CompPrimitiveSubtractive", "after": ""}]

    def modifyToolBars(self) -> list[dict[str, str]]:
        # A tool can only be put in front of another.
        return [{"insert": MAIN_COMMAND, "toolItem": "PartDesign_Groove"}]


class PreferencesPage:
    """Stands in for the real page, which FreeCAD asks for only when its preferences open."""

    def __new__(cls, *parent: Any) -> Any:
        return load("HoleStandards.gui.preferences_page:PreferencesPage")(*parent)


def _translate(text: str) -> str:
    return str(FreeCAD.Qt.translate(i18n.CONTEXT, text))


@cache
def register() -> None:
    """Safe to repeat."""
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    i18n.use_translator(_translate)
    # The preferences dialog looks there for preferences-holestandards.svg.
    FreeCADGui.addIconPath(str(RESOURCES / "icons"))
    for commands in GROUPS.values():
        for command in commands:
            FreeCADGui.addCommand(command.name, command)
    drawing.register()
    on_attached.append(attach_view_provider)
    on_attached.append(lambda obj: load("HoleStandards.gui.double_clicks:watch")(obj))
    ThreadWatcher().listen()
    progress.displays.append(lambda text, share: load("HoleStandards.gui.widgets.progress_bar:show")(text, share))
    FreeCADGui.addWorkbench(HoleStandardsWorkbench())
    FreeCADGui.addPreferencePage(PreferencesPage, NAME)
    if WORKBENCHES_TAKE_GUESTS:
        FreeCADGui.addWorkbenchManipulator(PartDesignGuest())
