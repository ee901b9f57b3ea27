"""The search for a reinforcement, which buys a few runs of pipe.

`swarms` moves particles between sets of runs, in epochs. In each, a particle makes a `flight`: it ruins part
of its design and repairs it, again and again. A `repair` simulates `moves` that the linearised network
suggests, some along whole `runs`, and is `combining` them. `trials` simulates only the moments that bind.
"""
