"""Threads in the 3D view, and the commands that switch them."""
