"""Refusals name arguments and properties, as a script knows them. The panel says them with its own labels."""

from __future__ import annotations

import re

from ... import core
from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.quantities import short
from ...core.rules.options import OPTIONS

# The fields that are no options, by their arguments and by their properties.
_LABELS = {
    **dict.fromkeys(("size", "Size"), noop("Size")),
    **dict.fromkeys(("kind", "Kind"), noop("Kind")),
    **dict.fromkeys(("end", "End"), noop("End")),
    **dict.fromkeys(("up_to", "UpTo"), noop("End face")),
    **dict.fromkeys(("direction", "Direction"), noop("Direction")),
    **dict.fromkeys(("print_up", "PrintUp"), noop("Up in the print")),
    **dict.fromkeys(("clear_head", "ClearHead"), noop("Clear the way for the head")),
    **dict.fromkeys(("assembly_order", "AssemblyOrder"), noop("Mark two screws")),
    **{name: option.label for option in OPTIONS.values() for name in (option.name, option.property_name)},
}
_ARGUMENTS = {option.property_name: name for name, option in OPTIONS.items()}
_ARGUMENTS |= {"Size": "size", "Kind": "kind", "End": "end"}
# A step's figures, as the columns of its table are headed.
_STEP_FIGURES = {"diameter": noop("Diameter"), "angle": noop("Angle"), "to": noop("To ⌀")}
# What the user typed is quoted, or is part of an expression, and stays as it is.
_WORD = re.compile(r"(?<!\w)'[^']*'|<<.*?>>|[.=]?\w+(?:-\w+)*(?:\.\w+)*")
# Such as 11.00 or 11.0032, from the cutter. Three places are there to tell two lengths apart.
_UNTIDY_LENGTH = re.compile(r"(?<![\w.'])[1-9][0-9]*\.(?:[0-9]{4,}|[0-9]0)(?= mm)")


def field_at_fault(error: HoleError) -> str:
    """The name of the panel's row that an error is about."""
    return _ARGUMENTS.get(error.field or "", error.field or "")


def in_panel_words(error: HoleError) -> str:
    """The message, with the label of each field and kind that it names."""
    text = str(error)
    is_of_a_step = error.field in OPTIONS and OPTIONS[error.field].type == "steps"
    labels = _LABELS | _STEP_FIGURES if is_of_a_step else _LABELS
    # Names such as depth and teardrop are plain words too, and are names only where a message puts one.
    needs = re.escape(tr("{option} needs {needed} as well.").format(option="OPTION", needed="NEEDED"))
    asks_for_another = re.fullmatch(needs.replace("OPTION", r"\w+").replace("NEEDED", r"(\w+)"), text)

    def relabel(found: re.Match[str]) -> str:
        word, before = found[0], text[: found.start()]
        if word in core.kinds() and before.casefold().endswith(f" {tr('Kind')} ".casefold()):
            return core.kind_label(word)
        if word not in labels:
            return word
        if not before or (is_of_a_step and before.endswith(": ")):
            return tr(labels[word]) if word.islower() or word == error.field else word
        is_asked_for = asks_for_another is not None and found.start() == asks_for_another.start(1)
        is_a_name = is_asked_for or re.search("_|.[A-Z]", word) or word == error.field != word.lower()
        return tr("“{label}”").format(label=tr(labels[word])) if is_a_name else word

    return _UNTIDY_LENGTH.sub(lambda found: short(float(found[0]), 2), _WORD.sub(relabel, text))
