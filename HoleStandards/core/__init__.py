"""Standards, rules and text for holes. Nothing here imports FreeCAD or Qt."""

from .errors import HoleError
from .model import Fastener, Hole, Note, Seat, TapDrill, Thread

__all__ = ["Fastener", "Hole", "HoleError", "Note", "Seat", "TapDrill", "Thread"]
