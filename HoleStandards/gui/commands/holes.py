"""Commands."""

COMMANDS = ()
VIEW_PROVIDERS: dict[str, str] = {}
