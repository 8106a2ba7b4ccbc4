"""Closed forms for what a hole removes from a flat plate, from the fields of a Hole alone."""

import math


def removed_volume(hole, thickness):
    """In mm³, for a hole square to a plate that is thick enough for its seats and its drill point."""
    radius = (hole.diameter + hole.compensation) / 2
    near, near_depth = _seats(hole.near_seats, hole.compensation)
    if hole.depth is not None:
        point = radius / math.tan(math.radians(hole.point_angle / 2))
        return near + math.pi * radius**2 * (hole.depth - near_depth + point / 3)
    far, far_depth = _seats(hole.far_seats, hole.compensation)
    return near + far + math.pi * radius**2 * (thickness - near_depth - far_depth)


def _seats(seats, compensation):
    """The volume of one end's seats, and how deep they go."""
    volume, top = 0.0, 0.0
    for seat in seats:
        width, height = seat.diameter + compensation, seat.depth - top
        if seat.kind == "nut-pocket":
            volume += math.sqrt(3) / 2 * width**2 * height
        else:
            foot = width - 2 * height * math.tan(math.radians((seat.angle or 0) / 2))
            volume += math.pi * height * (width**2 + width * foot + foot**2) / 12
        top = seat.depth
    return volume, top
