"""Document objects for TechDraw: callouts, hole tables, thread lines and export."""
