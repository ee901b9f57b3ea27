"""Designs that do not come from the search: edited by the engineer, or stored. `results` is the way in."""
