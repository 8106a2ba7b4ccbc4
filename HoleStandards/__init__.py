"""Standard holes and hole drawings for FreeCAD. Importing this package imports nothing else."""
