"""Reads the catalogue and the other tables. `read` has the steps in order."""
