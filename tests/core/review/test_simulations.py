import threading

import pytest

from mscpso_qgis.core.errors import Cancelled
from mscpso_qgis.core.hydraulics.epanet.simulator import Simulator
from mscpso_qgis.core.monitor import Monitor
from mscpso_qgis.core.problem.existing import existing_design
from mscpso_qgis.core.review import simulations
from mscpso_qgis.core.review.certifier import Certifier
from mscpso_qgis.core.run import load_problem
from tests.networks import load, random_inp

WITH_TANK = random_inp(5, 20, 8, 2, extras=True, options="Accuracy 0.1") + "[TIMES]\nDuration 2\n"


@pytest.fixture(autouse=True)
def _small_networks_get_a_thread(monkeypatch):
    monkeypatch.setattr(simulations, "_THREADED_LINKS", 0)


@pytest.fixture
def runs(monkeypatch):
    """Each one's case, accuracy, heads and thread."""
    made, run = [], Simulator.run

    def noted(simulator, case, *more):
        state = run(simulator, case, *more)
        made.append((case.name, simulator._tight, state.head.tobytes(), threading.get_ident()))
        return state

    monkeypatch.setattr(Simulator, "run", noted)
    return made


def certify(may_thread, larger=0, poll=lambda: None, **parameters):
    model, settings = load(WITH_TANK, fire_flow=5, **parameters)
    problem = load_problem(model, settings, Monitor())
    design = existing_design(problem) + larger
    return problem, Certifier(model, problem, may_thread).certify(design, poll)


def test_a_second_thread_makes_the_very_same_runs(runs):
    alone = certify(False, larger=-1)[1].assessment.breaches
    made_alone, runs[:] = sorted(run[:3] for run in runs), []
    assert alone and certify(True, larger=-1)[1].assessment.breaches == alone
    assert sorted(run[:3] for run in runs) == made_alone and len({run[3] for run in runs}) == 2


@pytest.mark.parametrize("may_thread", [False, True])
def test_the_existing_network_is_run_once_for_its_certificate_and_its_tank_levels(runs, may_thread):
    problem, _ = certify(may_thread)
    assert "tank_level" in [limit.name for limit in problem.limits]
    assert len(runs) == len({run[:2] for run in runs}) == 2 * len(problem.cases)


def test_cases_that_leave_a_trace_stay_in_one_project(runs):
    certify(True, larger=1, outages="P5")
    assert len({run[3] for run in runs}) == 1


def test_a_stop_ends_the_second_thread():
    def poll():
        raise Cancelled

    before = threading.active_count()
    with pytest.raises(Cancelled):
        certify(True, poll=poll)
    assert threading.active_count() == before
