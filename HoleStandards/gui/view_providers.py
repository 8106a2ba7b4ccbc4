"""The base of our view providers, and giving each of our objects its own."""

from __future__ import annotations

from typing import Any, ClassVar

import FreeCADGui

from ..features.document.objects import DocumentObject, type_of
from .commands import VIEW_PROVIDERS
from .commands.base import icon_path, load


class ViewProvider:
    """Holds no state of its own. Subclasses take no constructor arguments, and name their `ICON`."""

    ICON: ClassVar[str] = "HoleStandards"

    def attach(self, view_object: Any) -> None:
        self.view_object = view_object

    @property
    def object(self) -> DocumentObject:
        """The document object that this shows."""
        return self.view_object.Object

    def set_up(self, view_object: Any) -> None:
        """Called once, when an object gets this view provider: it is new, or was saved without one."""

    def icon_name(self) -> str:
        """The icon's file name without its ending. Subclasses may choose it by the object."""
        return self.ICON

    def getIcon(self) -> str:
        path = icon_path(self.icon_name())
        # The tree reads SVG only from FreeCAD's cache, or through a Qt plug-in that Debian's Qt 6 leaves out.
        FreeCADGui.getIcon(path)
        return path

    # FreeCAD 1.x calls the first pair, 0.20 the second.
    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class PlainSolidViewProvider(ViewProvider):
    """The hidden solid that a drawing shows for a part with helices."""

    ICON = "SwitchHelices"


def attach_view_provider(obj: DocumentObject) -> None:
    """Safe to repeat. Objects whose TYPE is not listed keep the view that FreeCAD gave them."""
    try:
        view_object = obj.ViewObject
    except NameError:  # the document is being closed, and its windows have gone first
        return
    reference = VIEW_PROVIDERS.get(type_of(obj))
    if reference is None or not hasattr(view_object, "Proxy"):
        return
    provider_class = load(reference)
    if not isinstance(view_object.Proxy, provider_class):
        provider = provider_class()
        # FreeCAD calls `attach` only for an object's first proxy.
        provider.view_object = view_object
        view_object.Proxy = provider
        provider.set_up(view_object)
