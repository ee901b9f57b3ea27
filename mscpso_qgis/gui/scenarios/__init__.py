"""Runs as named scenarios: their layers, their edits by hand, and their place beside the project."""
