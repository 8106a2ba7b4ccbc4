"""The task panel that makes and edits holes. `launch` opens it, and `panel` ties its parts together."""
