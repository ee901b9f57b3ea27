"""The steps on catalogue sizes: starting designs, rounding by tabu search, annealing and downsizing."""
