"""Measurements round the holes of a solid, for the checks."""
