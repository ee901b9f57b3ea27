"""EPANET driven in memory: the engine for what the batched solver cannot take, and the judge of all."""
