"""The commands and panels for drawings."""
