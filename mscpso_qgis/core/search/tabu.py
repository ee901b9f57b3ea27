"""Tabu search on a linear model of a few hundred size changes, in many chains at once.

A good design sits against dozens of limits, so no single change improves it. The chains cross infeasible ground:
each limit's weight rises while it is broken and fades while it holds.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..problem.network import Flags, Floats, Ints

P = dict(up=1.2, down=0.85, lo=0.7, hi=15, mode=1, ten=2, floor=0.3)


def walk(
    variable: Ints,
    cost: Floats,
    effects: Floats,
    margin: Floats,
    prices: Floats,
    chains: int,
    steps: int,
    rng: np.random.Generator,
    poll: Callable[[], None],
) -> Flags:
    """Each chain's cheapest feasible set of changes as (chain, column), or else its least infeasible.

    `effects` are (row, column), `prices` the rows' shadow prices, and one `variable` takes at most one change.
    """
    count, everyone = len(cost), np.arange(chains)
    names, variable = np.unique(variable, return_inverse=True)
    variable = np.concatenate([variable, np.arange(len(names))])  # one more column each, for going back
    unit = max(float(np.median(np.abs(cost))), 1e-3 * float(np.abs(cost).max()), 1e-30)
    cost = np.concatenate([cost / unit, np.zeros(len(names))]).astype(np.float32)
    effects = np.hstack([effects, np.zeros((len(margin), len(names)))]).astype(np.float32)
    siblings = _siblings(variable)
    current = np.tile(count + np.arange(len(names)), (chains, 1))
    extra_cost, shift = np.tile(cost, (chains, 1)), np.tile(effects, (chains, 1, 1))
    slack, spent = np.tile(margin.astype(np.float32), (chains, 1)), np.zeros(chains, dtype=np.float32)
    # A limit with no shadow price starts at what a typical change of it costs.
    typical = np.abs(effects) @ np.abs(cost) / np.maximum((effects * effects).sum(axis=1), 1e-12)
    floor = np.maximum(prices / unit, P["floor"] * typical).astype(np.float32)
    boldness = np.geomspace(P["lo"], P["hi"], chains)[:, None]
    weight = (floor * boldness * rng.uniform(1, 2, (chains, len(margin)))).astype(np.float32)
    barred = np.zeros(extra_cost.shape, dtype=np.int32)
    barred[:, count:] = steps
    tenure = rng.integers(2, P["ten"] + 3, (steps, chains))
    best, best_key, trial = current.copy(), np.full(chains, np.inf), np.empty_like(shift)
    for step in range(steps):
        if step % 16 == 0:
            poll()
        np.minimum(shift, -slack[:, :, None], out=trial)
        score = extra_cost - np.einsum("kr,krc->kc", weight, trial)
        score[barred > step] = np.inf
        chosen = score.argmin(axis=1)
        slack += shift[everyone, :, chosen]
        spent += extra_cost[everyone, chosen]
        moved, family = variable[chosen], siblings[variable[chosen]]
        current[everyone, moved] = chosen
        extra_cost[everyone[:, None], family] = cost[family] - cost[chosen, None]
        shift[everyone[:, None], :, family] = effects.T[family] - effects.T[chosen, None]
        barred[everyone[:, None], family] = step + tenure[step, :, None]
        barred[everyone, chosen] = steps
        broken = slack < 0
        shortfall = -np.minimum(slack, 0).sum(axis=1, dtype=float)
        key = np.where(shortfall > 0, 1e9 * (1 + shortfall), spent)
        better = key < best_key
        best[better], best_key[better] = current[better], key[better]
        fade = np.where(shortfall > 0, 1.0 if P["mode"] else P["down"], P["down"])[:, None]
        weight *= np.where(broken, P["up"], fade)
        np.clip(weight, floor, 1e6 * floor, out=weight)
    taken = np.zeros((chains, len(cost)), dtype=bool)
    taken[everyone[:, None], best] = True
    return taken[np.argsort(best_key, kind="stable"), :count]


def _siblings(variable: Ints) -> Ints:
    """(variable, n): its columns, padded by repeating the last."""
    order, sizes = np.argsort(variable, kind="stable"), np.bincount(variable)
    first = np.cumsum(sizes) - sizes
    return order[first[:, None] + np.minimum(np.arange(sizes.max()), sizes[:, None] - 1)]
