"""Reads an EPANET INP file. `load` has the steps in order."""
