"""What the panels are built from: fields, lists and pictures, and the clicks and marks of the 3D view."""
