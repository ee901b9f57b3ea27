"""The batched solver, the EPANET engine and the linearisation of a solved state."""
