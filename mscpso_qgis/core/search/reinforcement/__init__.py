"""The search for a reinforcement, which buys a few runs of pipe.

`epochs` runs it from the top. In each, the `swarms` move their particles between sets of `runs`, or send them
`scouting`, and every particle makes a `flight` on some worker's `bench`: `ruin` and `repair`, over and over.
A repair simulates the `moves` and `new_runs` that its `guide` suggests, and is `combining` them. Its `trials`
are of the few `scenes` that bind, with `drifts` for the rest of a period.
"""
