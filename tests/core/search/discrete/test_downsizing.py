import numpy as np
import pytest

from mscpso_qgis.core.search.discrete import downsizing
from mscpso_qgis.core.search.sensitivity.margins import Sensitivity
from tests.networks import load, random_inp, session_for


def shaved(seed, moved=0.0):
    """The all-largest design downsized, how many verdicts that took, and each further reduction's."""
    inp = random_inp(seed, junctions=40, loops=10, sources=2)
    with session_for(*load(inp, max_velocity=2)) as session:
        scorer, incumbent = session.scorer, session.incumbent
        incumbent.offer(scorer.problem.choices.count - 1)
        scorer.active[0].bounds["min_pressure"] += moved
        scorer.budget = 1e6
        judge, verdicts = incumbent.judge, []
        incumbent.judge = lambda *design, **how: verdicts.append(judge(*design, **how)) or verdicts[-1]
        downsizing.downsize(Sensitivity(scorer, session.epanet), incumbent)
        design = incumbent.passed[0]
        further = [judge(design - step) for step in np.eye(len(design), dtype=int)[design > 0]]
    return design, len(verdicts), further


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("screens", [False, True])
def test_no_reduction_is_left_and_many_are_judged_at_once(monkeypatch, seed, screens):
    if screens:
        monkeypatch.setattr(downsizing.ForDownsizing, "unscreened_seconds", 0)
    design, verdicts, further = shaved(seed)
    assert further and not any(further)
    assert verdicts < (4 - design).sum() / 4


@pytest.mark.parametrize("moved", [-3, 3])
def test_bounds_that_the_search_moved_do_not_count(moved):
    assert (shaved(0, moved)[0] == shaved(0)[0]).all()


def test_it_stops_when_its_allowance_is_spent(monkeypatch):
    monkeypatch.setattr(downsizing, "_allowance", lambda _: 5000)
    design, _, further = shaved(0)
    assert any(further) and design.min() < 4
