"""Modelled threads: cutting them into a solid, reading them from one, and taking them out again."""
