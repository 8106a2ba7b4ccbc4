"""The workbench, its commands, panels and view providers: the only place with Qt."""
