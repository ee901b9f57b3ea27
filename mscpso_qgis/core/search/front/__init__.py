"""The search for the front of cost against network resilience, and for one level of it.

`run_front` takes over from the least-cost search, and `exploration` lets three stages take turns: `swarms`,
`slopes` (with `junction_caps`) and `moves`. They propose designs to `trials`, which simulates them and files
the best in `archive`. `scope` says which stretch of the front is wanted, `audit` brings in the load cases
that matter, and `certification` asks EPANET.
"""
