import numpy as np
import pytest

from mscpso_qgis.core.hydraulics.batched.moments import Moment
from mscpso_qgis.core.problem.state import ACTIVE, OPEN, SHORT_OF_FLOW
from tests.networks import load, random_designs, random_inp, session_for, table

CLOSED = 2
DAY = """[TIMES]
Duration 5
[PATTERNS]
1 0.4 1.3 0.8 1.6 1 0.2
[TANKS]
T 50 2 0 6 8
[JUNCTIONS]
A 0 0
B 0 3
[PIPES]
Q T J6 200 100 120
QA J1 A 50 200 120
QB B J7 400 100 120
[VALVES]
V A B 150 PRV 53
[CONTROLS]
LINK P9 CLOSED AT TIME 2
LINK V 51 AT TIME 3
"""


def states_of(session, design, case):
    model = session.epanet.model
    model.simulator.set_tight(True)
    model.apply(design)
    return model.state(case)


@pytest.mark.parametrize(
    ("valve", "statuses"),
    [
        ("PRV 54 2", {CLOSED, OPEN, ACTIVE}),
        ("PSV 55 2", {CLOSED, OPEN, ACTIVE}),
        ("FCV 2 2", {ACTIVE, SHORT_OF_FLOW}),
        ("TCV 300", {ACTIVE}),
        ("PBV 0.4 5", {ACTIVE}),
        ("GPV loss", {OPEN}),
    ],
)
@pytest.mark.parametrize("us", [False, True])
def test_each_valve_settles_as_in_epanet(valve, statuses, us):
    kind, setting, *minor = valve.split()
    if us and kind not in ("TCV", "GPV"):
        setting = float(setting) * (15.85 if kind == "FCV" else 0.4333 / 0.3048)
    size = 6 if us else 150
    inp = random_inp(11, junctions=12, sources=2, us=us) + (
        f"[JUNCTIONS]\nA 0 0\nB 0 1\n[PIPES]\nQA J1 A 50 {size} 120\nQB B J9 90 {size} 120\n"
        f"[VALVES]\nV A B {size} {kind} {setting} {' '.join(minor)}\n"
        "[CURVES]\nloss 0 0\nloss 5 0.5\nloss 90 30\n"
    )
    with session_for(*load(inp)) as session:
        problem, case = session.scorer.problem, session.scorer.problem.cases[0]
        designs = random_designs(problem, 60, lowest=1)
        states = [states_of(session, design, case) for design in designs.T]
        solver = session.scorer.engine.moments([Moment(case, states[0], 0)])
        ours = solver.solve(designs, np.zeros(60, int), keep=True)
    assert ours.solved.all()
    assert ours.status[-1].tolist() == [state.status[0, -1] for state in states]
    assert set(ours.status[-1].tolist()) == statuses
    np.testing.assert_allclose(ours.head.T, [state.head[0] for state in states], atol=1e-3, rtol=0)


@pytest.fixture(scope="module")
def day():
    """An engine, two designs, and every time step of three load cases under the first of them."""
    cases = table("case,node,extra_demand,closed_pipe,min_pressure fire,J3,15,,10 break,,,P10,")
    with session_for(*load(random_inp(7) + DAY, load_cases=cases, min_network_resilience=0.1)) as session:
        problem = session.scorer.problem
        designs = random_designs(problem, 2, lowest=2)
        runs = [(case, states_of(session, designs[:, 0], case)) for case in problem.cases]
        moments = [Moment(case, state, step) for case, state in runs for step in range(len(state.times))]
        yield session.scorer.engine, designs, moments


def test_each_column_has_its_own_moment(day):
    engine, designs, moments = day
    solver, moment = engine.moments(moments), np.random.default_rng(0).permutation(len(moments))
    first, second = (designs[:, [one]].repeat(len(moment), axis=1) for one in (0, 1))
    elsewhere = solver.solve(second, moment)
    for start in (None, elsewhere.restart, elsewhere.restart[:, ::-1], elsewhere.restart[:, :1]):
        ours = solver.solve(first, moment, start, keep=True)
        assert ours.solved.all() and "tank_level" not in ours.values
        for column, (_, state, step) in enumerate(moments[one] for one in moment):
            np.testing.assert_allclose(ours.head[:, column], state.head[step], atol=1e-3, rtol=0)
            np.testing.assert_allclose(ours.flow[:, column], state.flow[step], atol=5e-5, rtol=0)


def test_a_limit_reads_the_load_case_of_its_own_column(day):
    engine, designs, moments = day
    pair = [moments[0], next(moment for moment in moments if moment.case.name == "fire")]
    name, design = "min_network_resilience", designs[:, :1]
    together = engine.moments(pair).solve(design.repeat(2, axis=1), np.arange(2)).values[name][0]
    alone = [engine.moments([moment]).solve(design, np.zeros(1, int)).values[name][0, 0] for moment in pair]
    assert together == pytest.approx(alone, abs=1e-4)


def test_a_solution_depends_on_its_arguments_alone(day):
    engine, designs, moments = day
    solver, moment = engine.moments(moments), np.array([3, 1])
    start = solver.solve(designs[:, ::-1], moment).restart
    untouched = start.copy()
    before = solver.solve(designs, moment, start)
    solver.solve(designs, moment + 4)
    after = solver.solve(designs, moment, start)
    assert np.array_equal(start, untouched) and np.array_equal(before.restart, after.restart)
    assert np.array_equal(before.values["min_pressure"], after.values["min_pressure"])
