"""The final word on a design: EPANET runs the very file that the user gets."""
