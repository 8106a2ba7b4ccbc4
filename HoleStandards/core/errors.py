"""The one exception that bad input raises."""

from __future__ import annotations


class HoleError(ValueError):
    """Says what is wrong and what would do.

    `field` names the argument at fault ("size", "depth", "at"), so a panel can show the message beside it.
    """

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field
