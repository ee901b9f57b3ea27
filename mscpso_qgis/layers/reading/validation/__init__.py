"""Finds what is missing, unconnected, in the wrong unit or unlikely."""
