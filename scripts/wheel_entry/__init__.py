"""Lets FreeCAD find an installed wheel: it imports `init` and `init_gui` of each `freecad.*` package."""
