"""The problem in which a pipe may mix two sizes. `successive_lp` solves it, and the rest feeds that."""
