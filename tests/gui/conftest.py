from support.fixtures import doc  # noqa: F401
