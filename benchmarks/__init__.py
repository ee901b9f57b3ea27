"""Measurements of speed and design quality. Run them with `make bench`."""
