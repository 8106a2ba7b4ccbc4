"""What runs when FreeCAD starts, with or without a window. It imports as little as it can."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from typing import Any

import FreeCAD

from .core.standards.user_folder import use_folder
from .features.document import objects
from .features.document.events import Listener
from .features.document.preferences import USER_TABLES

# Saved documents name these paths, so they never change.
_MODEL_PROXIES = {
    "Holes": "HoleStandards.features.holes.HolesFeature",
    "ThreadMark": "HoleStandards.features.thread_mark.ThreadMark",
    "PlainSolid": "HoleStandards.features.plain_solid.PlainSolid",
    "MasterGauge": "HoleStandards.features.gauge.MasterGauge",
}

_watcher: _DocumentWatcher | None = None


def start(from_wheel: bool = False) -> None:
    """Safe to repeat."""
    global _watcher
    if _watcher is None:
        _watcher = _DocumentWatcher(from_wheel)
        _watcher.listen()
        use_user_tables()


def use_user_tables() -> None:
    """Point the catalogue at the folder named in the preferences."""
    chosen = USER_TABLES.get()
    use_folder(Path(chosen).expanduser() if chosen else Path(FreeCAD.getUserAppDataDir(), "HoleStandards", "tables"))


def proxy_paths() -> dict[str, str]:
    """Where the proxy class of each of our object types is found."""
    from .drawing.types import PROXIES

    return {**_MODEL_PROXIES, **PROXIES}


class _DocumentWatcher(Listener):
    def __init__(self, from_wheel: bool) -> None:
        self._must_preload = from_wheel
        self._unseen: set[str] = set()

    def slotCreatedDocument(self, document: Any) -> None:
        self._unseen.add(document.Name)
        # Outside a Mod folder, FreeCAD restores a proxy only if its module is already imported.
        if self._must_preload:
            self._must_preload = False
            for path in proxy_paths().values():
                import_module(path.rpartition(".")[0])

    def slotDeletedObject(self, obj: objects.DocumentObject) -> None:
        # The only notice of a deletion that scripts give, on every version. Undo restores the links by itself.
        if objects.type_of(obj) == "Holes" and not obj.Document.Transacting:
            from .features.hole_feature.succession import hand_back

            hand_back(obj)

    def slotActivateDocument(self, _: Any) -> None:
        # FreeCAD tells Python of no finished load, but it activates a document after each.
        for name, document in FreeCAD.listDocuments().items():
            if name in self._unseen and document.Objects and not document.Restoring:
                self._unseen.discard(name)
                for obj in document.Objects:
                    if objects.type_of(obj):
                        _welcome(obj)


def _welcome(obj: objects.DocumentObject) -> None:
    """Report an object from a newer release, and repair one that was saved without the add-on."""
    path = proxy_paths().get(objects.type_of(obj))
    if path is None or obj.FormatVersion > objects.FORMAT_VERSION:
        FreeCAD.Console.PrintWarning(objects.newer_format_message(obj) + "\n")
    elif not isinstance(obj.Proxy, objects.Proxy):
        module, _, name = path.rpartition(".")
        getattr(import_module(module), name)().attach_to(obj)
        # Edits made without the add-on were never carried out, though FreeCAD called the object up to date.
        obj.touch()
        return
    for listener in objects.on_attached:
        listener(obj)
