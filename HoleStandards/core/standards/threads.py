"""Any metric, unified, Whitworth or pipe thread, from its designation."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..errors import HoleError
from ..i18n import tr
from ..model import INCH, Limits, Note, Thread
from ..quantities import checked_flag, quoted, settled, short
from .bundled import Row, bundled_rows
from .designations import Size, is_pipe, read_size
from .figures import Figures
from .thread_forms import SIXTY_DEGREE

BASIC_MINOR = 2 * SIXTY_DEGREE.depth  # the major less the basic minor diameter of a 60° thread, per unit of pitch
PIPE_TAPER = 1 / 16

_CLASSES = {
    "mm": ("6H", "4H", "5H", "7H", "8H", "4G", "5G", "6G", "7G", "8G", "4H5H", "5H6H"),
    "in": ("2B", "1B", "3B"),
}


@dataclass(frozen=True)
class ThreadFigures:
    """A thread with the size and the table row that it came from."""

    thread: Thread
    size: Size
    row: Row | None

    @property
    def is_pipe(self) -> bool:
        """Only a pipe thread's size comes without its pitch."""
        return self.size.pitch is None


def thread(designation: str, thread_class: str | None = None, left_hand: bool = False) -> Thread:
    """The thread of a designation such as M6, 1/4-20 or G1/4, with the limits of its class where they are known."""
    return look_up_thread(designation, thread_class, left_hand).thread


def thread_classes(size: Size) -> tuple[str, ...]:
    """The default first."""
    return () if size.is_whitworth or size.pitch is None else _CLASSES[size.units]


def formed(figures: ThreadFigures, tables: Figures) -> ThreadFigures:
    """The thread as a forming tap makes it, with the row of that tap's drill. The bore is not its minor diameter."""
    if figures.is_pipe:
        raise HoleError(tr("No forming-tap drills are bundled for pipe threads. Use a cutting tap."), "tap")
    made = replace(figures.thread, forming=True, minor_limits=None)
    return ThreadFigures(made, figures.size, tables.first("forming-taps", figures.size.name))


def look_up_thread(designation: object, thread_class: object = None, left_hand: object = False) -> ThreadFigures:
    """`thread`, with the size and the row behind it."""
    left_hand = checked_flag(left_hand, "left_hand")
    if not is_pipe(designation):
        size = read_size("thread", designation)
        return screw_thread(size, Figures().first("tapped", size.name), thread_class, left_hand)
    size = read_size("pipe", designation)
    row = Figures().first("pipe", size.name)
    if row is None:
        raise HoleError(tr("The pipe thread {size} is in no table.").format(size=size.name), "size")
    if thread_class:
        raise HoleError(tr("A pipe thread has no class. Leave it out."), "thread_class")
    return pipe_thread(size, row, left_hand)


def screw_thread(size: Size, row: Row | None, thread_class: object, left_hand: bool) -> ThreadFigures:
    """A metric, unified or Whitworth thread. It needs no row, except for its minor diameter's limits."""
    assert size.pitch is not None
    if size.is_whitworth:
        return _whitworth_thread(size, size.pitch, row, thread_class or size.thread_class, left_hand)
    chosen = _checked_class(size, thread_class or size.thread_class or _CLASSES[size.units][0])
    if size.thread_class and chosen != _checked_class(size, size.thread_class):
        message = tr("The size says class {typed}, but the option says {chosen}. Give the class once.")
        raise HoleError(message.format(typed=size.thread_class, chosen=chosen), "thread_class")
    metric = f"M{short(size.diameter)}x{short(size.pitch)}"
    designation = metric if size.units == "mm" else f"{size.name} {size.series}"
    limits = _minor_limits(size, size.pitch, row, chosen)
    made = Thread(designation, size.diameter, size.pitch, None, chosen, left_hand or size.left_hand, 0.0, limits)
    return ThreadFigures(made, size, row)


def _whitworth_thread(size: Size, pitch: float, row: Row | None, named: object, left_hand: bool) -> ThreadFigures:
    if named:
        message = tr("No classes are bundled for {series}. Leave the class out.")
        raise HoleError(message.format(series=size.series), "thread_class")
    designation = size.name.replace(" ", f"-{short(INCH / pitch)} ")
    limits = _limits(row, "minor_max")
    made = Thread(designation, size.diameter, pitch, left_hand=left_hand or size.left_hand, minor_limits=limits)
    return ThreadFigures(made, size, row)


def pipe_thread(size: Size, row: Row, left_hand: bool) -> ThreadFigures:
    """An NPT, G or Rc thread, all of whose figures come from its row."""
    made = Thread(
        size.name,
        row.needed("major"),
        INCH / (row.number("tpi") or row.needed("tpi")),
        left_hand=left_hand or size.left_hand,
        taper=0.0 if size.series == "G" else PIPE_TAPER,
        minor_limits=_limits(row, "minor_max"),
    )
    return ThreadFigures(made, size, row)


def run_out(pitch: float) -> tuple[float, Note]:
    """How much deeper than its full thread a blind hole is drilled (DIN 76-1)."""
    rows = bundled_rows("run-out")
    for row in rows:
        if pitch <= row.needed("pitch") + 1e-9:
            message = tr("The DIN 76-1 run-out below the thread rests on a single source.")
            return row.needed("run_out"), Note("single-source", message)
    scaled = settled(pitch * rows[-1].needed("run_out") / rows[-1].needed("pitch"))
    return scaled, Note("derived", tr("The run-out is derived: DIN 76-1's coarsest row, scaled to this pitch."))


def _checked_class(size: Size, typed: object) -> str:
    # Lower case names a screw's class, and its 6g is not the nut's 6G.
    name = typed.strip().replace("h", "H").replace("b", "B") if isinstance(typed, str) else ""
    if name not in _CLASSES[size.units]:
        message = tr("{name} is not a class of an internal {size} thread. Use one of {classes}.")
        classes = ", ".join(_CLASSES[size.units])
        raise HoleError(message.format(name=quoted(typed), size=size.name, classes=classes), "thread_class")
    return name


def _limits(row: Row | None, upper: str) -> Limits | None:
    low, high = (row.length("minor_min"), row.length(upper)) if row else (None, None)
    return (low, high) if low and high else None


def _minor_limits(size: Size, pitch: float, row: Row | None, thread_class: str) -> Limits | None:
    if thread_class in ("2B", "3B"):
        return _limits(row, "minor_max" if thread_class == "2B" else "minor_max_3b")
    if thread_class != "6H":
        return None
    if limits := _limits(row, "minor_max"):
        return limits
    # A metric minor diameter's tolerance depends on the pitch alone, so any listed thread of that pitch gives it.
    for other in bundled_rows("tapped"):
        if other.text("pitch") == short(pitch) and (limits := _limits(other, "minor_max")):
            low = round(size.diameter - BASIC_MINOR * pitch, 3)
            return low, settled(low + limits[1] - limits[0])
    return None
