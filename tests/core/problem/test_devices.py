"""Pumps and valves carry water, but the limits on pipes do not apply to them."""

import pytest

from tests.networks import optimize, random_inp

PUMPED = "[RESERVOIRS]\nW 10\n[PUMPS]\nU W J5 HEAD C\n[CURVES]\nC 10 45\n"
REDUCED = "[JUNCTIONS]\nLOW -20 1\n[VALVES]\nV J5 LOW 100 PRV 35\n"


@pytest.mark.parametrize(("rows", "engine"), [(PUMPED, "auto"), (PUMPED, "epanet"), (REDUCED, "auto")])
def test_a_headloss_limit_that_no_pipe_reaches_changes_nothing(rows, engine):
    inp = random_inp(4, junctions=6, loops=1) + rows
    free, limited = optimize(inp, engine=engine), optimize(inp, engine=engine, max_headloss=500)
    assert limited.feasible and limited.cost == pytest.approx(free.cost)
