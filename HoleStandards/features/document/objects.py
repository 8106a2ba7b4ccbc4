"""What every document object of ours shares: a marker, a format version and state kept in properties."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from string import digits
from typing import Any, ClassVar

from ...core.errors import HoleError
from ...core.i18n import noop, tr

# FreeCAD's objects gain their properties at run time, so no stub can type them.
DocumentObject = Any

FORMAT_VERSION = 1
MARKER = "HoleStandardsType"

# Property flags of `addProperty`. Changing an OUTPUT property does not ask for a recompute.
READ_ONLY, TRANSIENT, HIDDEN, OUTPUT = 1, 2, 4, 8

# Called with each new or repaired object. The GUI attaches view providers here; no lower layer imports it.
on_attached: list[Callable[[DocumentObject], None]] = []


def add_property(
    obj: DocumentObject, kind: str, name: str, group: str, tip: str, value: Any = None, flags: int = 0
) -> None:
    """Add an `App::Property<kind>` unless it is there, so that restoring can fill gaps with the same call."""
    if not hasattr(obj, name):
        add_new_property(obj, kind, name, group, tip, flags)
        if value is not None:
            setattr(obj, name, value)


def add_new_property(obj: DocumentObject, kind: str, name: str, group: str, tip: str, flags: int = 0) -> None:
    """Add an `App::Property<kind>` that the object is known to lack."""
    obj.addProperty(f"App::Property{kind}", name, group, tip, flags)


def assign(obj: DocumentObject, name: str, value: object) -> None:
    """Set a property only if that changes it, to spare undo, the tree and the page."""
    current = getattr(obj, name)
    if getattr(current, "Value", current) != value:
        setattr(obj, name, value)


@contextmanager
def left_up_to_date(obj: DocumentObject) -> Iterator[None]:
    """What is changed within this does not leave the object in need of a recompute."""
    was_touched = "Touched" in obj.State
    yield
    if not was_touched:
        obj.purgeTouched()


def is_automatic(label: str, automatic: str) -> bool:
    """Whether a label is still the one that we gave. FreeCAD numbers twins, in place of any digits at the end."""
    return label.rstrip(digits) == automatic.rstrip(digits)


def is_live(obj: object) -> bool:
    """Whether it is an object of an open document. Even printing one that was deleted raises an error."""
    try:
        return bool(obj.Document.getObject(obj.Name) is obj)  # type: ignore[attr-defined]
    except (AttributeError, ReferenceError, RuntimeError, TypeError):
        return False


def require_live(obj: object, field: str) -> None:
    """Raise a HoleError that names `field` unless this is an object of an open document."""
    if not is_live(obj):
        raise HoleError(tr("That is not an object of an open document. Give a body, a part or another solid."), field)


def lasting_id(obj: DocumentObject) -> str:
    """Stands for an object where its Name will not do: FreeCAD gives a deleted object's Name to the next one."""
    from ...core.placing.identity import REUSABLE  # here, since it would bring numpy into FreeCAD's start

    unique = getattr(obj, "UniqueId", "") if type_of(obj) else ""
    # A pasted copy has the same UniqueId. An ID alone can come again once the document has been reopened.
    return f"{unique}.{obj.ID}" if unique else f"{REUSABLE}{obj.ID}"


def is_suppressed(obj: DocumentObject) -> bool:
    """Only the features of a body can be, and only from FreeCAD 1.0."""
    return bool(getattr(obj, "Suppressed", False))


def type_of(obj: DocumentObject) -> str:
    """The `TYPE` of one of our objects, or "" for any other, a link to one of ours included."""
    marker = getattr(obj, MARKER, "")
    return str(marker) if marker and not hasattr(obj, "LinkedObject") else ""


class Proxy:
    """Base of all proxies. Subclasses implement `add_properties` and `rebuild`, and may implement `changed`."""

    TYPE: ClassVar[str]

    def attach_to(self, obj: DocumentObject) -> None:
        """Make `obj` ours: a new object, or one that lost its proxy when saved without the add-on."""
        flags = READ_ONLY | HIDDEN
        add_property(obj, "String", MARKER, "Base", noop("Which HoleStandards object this is"), self.TYPE, flags)
        add_property(obj, "Integer", "FormatVersion", "Base", noop("Version of the saved data"), FORMAT_VERSION, flags)
        if obj.FormatVersion <= FORMAT_VERSION:
            self.add_properties(obj)
        obj.Proxy = self
        for listener in on_attached:
            listener(obj)

    def add_properties(self, obj: DocumentObject) -> None:
        """Add the properties that the object lacks, whether it is new or restored."""
        raise NotImplementedError

    def rebuild(self, obj: DocumentObject) -> None:
        """Bring the object's results up to date with its inputs."""
        raise NotImplementedError

    def changed(self, obj: DocumentObject, name: str) -> None:
        """A property was set by the user or a script, not by loading, undo or redo."""

    def execute(self, obj: DocumentObject) -> None:
        try:
            if obj.FormatVersion > FORMAT_VERSION:
                raise HoleError(newer_format_message(obj))
            self.rebuild(obj)
        except HoleError as error:
            from .refusal import report_briefly

            report_briefly(obj, error)
            raise

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        document = obj.Document
        if document is None or document.Restoring or document.Transacting or "Restore" in obj.State:
            return
        if obj.FormatVersion <= FORMAT_VERSION:
            self.changed(obj, name)

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        if obj.FormatVersion <= FORMAT_VERSION:
            self.add_properties(obj)

    # All state lives in properties. FreeCAD 1.x calls the first pair, 0.20 the second.
    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


def newer_format_message(obj: DocumentObject) -> str:
    """What to tell the user of an object that a later release saved."""
    return tr(
        "{label} was saved by a newer HoleStandards (format {found}; this one reads up to {known}). "
        "It is left as it is. Update the add-on to edit it."
    ).format(label=obj.Label, found=obj.FormatVersion, known=FORMAT_VERSION)
