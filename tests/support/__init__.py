"""Builders and closed forms that several test files share."""
