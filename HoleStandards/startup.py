"""What runs when FreeCAD starts, with or without a window."""


def start() -> None:
    """Safe to repeat."""
