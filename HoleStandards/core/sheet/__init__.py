"""Artwork and layout for drawings. Lengths are mm on paper, with Y upward."""
