"""Scripts and documents of a release keep working, so its names may be added to but never taken away."""

import dataclasses
import inspect
from importlib import import_module
from pathlib import Path

from HoleStandards import api, core, startup
from HoleStandards.gui.commands import GROUPS

RELEASED = Path(__file__).with_name("released_names.txt")


def script_names():
    for module in (api, core):
        for name in module.__all__:
            value, prefix = getattr(module, name), f"{module.__name__.rpartition('.')[2]}.{name}"
            if dataclasses.is_dataclass(value) or inspect.isfunction(value):
                yield " ".join([f"{prefix}:", *inspect.signature(value).parameters])
            else:
                yield f"{prefix}:"
    for kind in core.kinds():
        yield f"kind {kind}:"
    yield from (
        f"option {option}:" for option in sorted({name for kind in core.kinds() for name in core.options(kind)})
    )
    yield from (f"command {command.name}:" for commands in GROUPS.values() for command in commands)


def object_names(doc):
    for marker, path in startup.proxy_paths().items():
        module, _, name = path.rpartition(".")
        obj = doc.addObject("TechDraw::DrawViewSymbolPython" if ".drawing." in path else "Part::FeaturePython")
        built_in = set(obj.PropertiesList)
        getattr(import_module(module), name)().attach_to(obj)
        yield f"proxy {marker}: {path}"
        for added in sorted(set(obj.PropertiesList) - built_in):
            yield f"property {marker}.{added}: {obj.getTypeIdOfProperty(added).removeprefix('App::Property')}"


def test_no_released_name_is_gone_or_changed(doc):
    today = {f"{line} " for line in (*script_names(), *object_names(doc))}
    released = RELEASED.read_text(encoding="utf-8").splitlines()
    assert len(released) > 200
    # New arguments and fields may follow the old ones.
    assert [line for line in released if not any(each.startswith(f"{line} ") for each in today)] == []
