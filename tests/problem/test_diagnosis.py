"""When nothing is feasible, the result says why."""

import pytest

from tests.networks import by_id, optimize, random_inp, table

NETWORK = random_inp(1, junctions=14, loops=4)


def infeasible(inp, **parameters):
    result = optimize(inp, effort="normal", **parameters)
    assert not result.feasible and result.diagnosis[0] in result.warnings[-1]
    return result, " ".join(result.diagnosis)


def test_a_node_above_the_source_is_named_at_once():
    inp = NETWORK + "[JUNCTIONS]\nHILL 45 1\n[PIPES]\nQ J9 HILL 100 100 130\n"
    result, text = infeasible(inp)
    excess = 45 + 30 - by_id(result.nodes)["S0"].head
    assert "too high for the source: HILL" in text and f"{excess:.2f}".rstrip("0") in text
    assert [violation.id for violation in result.violations] == ["HILL"]
    assert result.evaluations < 1000


def test_the_closest_design_buys_no_pipe_that_does_not_help():
    inp = NETWORK + "[JUNCTIONS]\nHILL 45 0.01\n[PIPES]\nQ S0 HILL 100 100 130\n"
    assert infeasible(inp)[0].cost < 1.1 * optimize(NETWORK).cost


def test_a_fixed_branch_is_named_as_the_bottleneck():
    inp = NETWORK + "[JUNCTIONS]\nFAR 10 12\n[PIPES]\nOLD J9 FAR 900 80 100\n"
    result, text = infeasible(inp, pipe_options=table("id,action OLD,fixed"))
    assert "Node FAR stays at least" in text and "fixed pipe OLD" in text and result.evaluations < 1000


def test_fixed_pipes_in_a_loop_are_found_by_tracing_the_supply():
    inp = NETWORK + "[JUNCTIONS]\nFAR 10 25\n[PIPES]\nOLD J9 FAR 900 80 100\nOLDER J3 FAR 900 70 100\n"
    _, text = infeasible(inp, pipe_options=table("id,action OLD,fixed OLDER,fixed"))
    assert "Node FAR" in text and "fixed pipe OLD," in text


def test_the_velocity_limit_names_the_pipes_that_cannot_carry_the_demand():
    result, text = infeasible(NETWORK + "[PIPES]\nQ S0 J9 100 100 130\n", max_velocity=0.2)
    needed = sum(node.demand for node in result.nodes[:14]) / (2 * 0.0706858)
    assert "pipes P0, Q carry 28.27 L/s" in text and f"{needed:.2f}".rstrip("0") in text


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({"min_velocity": 0.5}, "minimum velocity of 0.5 m/s: END"),
        ({"max_headloss": 0.1}, "Pipe P0 loses"),
        (
            {"load_cases": table("case,closed_pipe burst,END")},
            "“burst” cannot be met. No open pipe leads from a source to these nodes: TAP",
        ),
        ({"node_limits": table("id,min_pressure,max_pressure TAP,0,1")}, "pressure-reducing valve"),
    ],
)
def test_other_causes(parameters, expected):
    inp = NETWORK + "[JUNCTIONS]\nTAP 5 0.01\n[PIPES]\nEND J0 TAP 100 100 130\n"
    assert expected in infeasible(inp, **parameters)[1]
