"""The search, from the top down.

`run_search` opens the engines and calls a method: the paper's in `swarm/paper`, or the default in `hybrid`.
That one tries `exact`, and otherwise runs `rounds`: `relaxation` finds routes, `swarm` flies between them,
and `refiner` turns them into catalogue sizes with `discrete`. All of them lean on `sensitivity` for slopes
and on `scorer` for simulations, and hand their designs to `incumbent`, which asks EPANET.
"""
