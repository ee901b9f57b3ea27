"""Readers of INP files and tables."""
