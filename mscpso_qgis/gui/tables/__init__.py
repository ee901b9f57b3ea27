"""The editable tables: catalogue, node limits, pipe options and load cases."""
