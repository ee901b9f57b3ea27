import numpy as np
import pytest

from mscpso_qgis.core.search.discrete.annealing import anneal
from tests.networks import exhaustive_optimum, load, random_inp, session_for


def annealed(model, settings, budget=1e6):
    """The best cost before and after. The rounds' budget must be left whole."""
    with session_for(model, settings) as session:
        scorer, incumbent = session.scorer, session.incumbent
        scorer.budget = budget
        incumbent.offer(scorer.problem.choices.count - 1)
        before, left = incumbent.best_cost, scorer.budget - scorer.work
        anneal(scorer, incumbent, np.random.default_rng(0))
    assert scorer.budget - scorer.work == pytest.approx(left)
    return before, incumbent.best_cost


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("action", ["replace", "parallel"])
def test_it_finds_the_exhaustive_optimum_of_a_reinforcement(seed, action):
    problem = load(random_inp(seed, junctions=4, loops=2), default_action=action, max_velocity=0.6)
    before, after = annealed(*problem)
    assert 0 < after < before and after == pytest.approx(exhaustive_optimum(*problem))


@pytest.mark.parametrize(("action", "budget"), [("size", 1e6), ("replace", 1e4)])
def test_it_is_skipped_for_a_new_scheme_or_a_small_budget(action, budget):
    before, after = annealed(*load(random_inp(0), default_action=action), budget)
    assert after == before < np.inf
