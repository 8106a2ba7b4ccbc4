"""Registers the workbench."""


def register() -> None:
    """Safe to repeat."""
