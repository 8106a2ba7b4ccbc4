"""Document objects for models: their properties, recompute and migration."""
