"""The shape of a modelled thread, as numbers."""
