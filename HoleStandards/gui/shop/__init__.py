"""Panels and windows for checks, mating holes, tap drills and the standards."""
