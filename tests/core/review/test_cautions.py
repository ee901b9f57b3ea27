import math

import pytest

from tests.networks import first_step, optimize

TRANSFER = """
[JUNCTIONS]
A 0 5
B 0 0
[RESERVOIRS]
Works 60
Hill 45
[PIPES]
P1 Works A 1000 200 130
P2 B Hill 1000 200 130
{middle}
[OPTIONS]
Units LPS
"""
MAIN = "[JUNCTIONS]\nJ 0 20\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 1000 {diameter} 130\n[OPTIONS]\nUnits LPS"


def starting(result, words):
    return [warning for warning in result.warnings if warning.startswith(words)]


def test_a_starved_reservoir_is_named():
    inp = TRANSFER.format(middle="P3 A B 10 200 130")
    result, today = optimize(inp), first_step(inp).velocity["P2"] * math.pi * 0.1**2 * 1000
    (warning,) = starting(result, "Reservoir")
    assert result.feasible and f"Hill receives {today:.2f} L/s today, and 0 L/s" in warning


@pytest.mark.parametrize(("flow", "is_short"), [(0.2, False), (20, True)])
def test_a_flow_valve_that_falls_short_is_named(flow, is_short):
    result = optimize(TRANSFER.format(middle=f"[VALVES]\nV A B 200 FCV {flow}"), min_pressure=46)
    assert result.feasible
    assert len(starting(result, "Valve V ")) == len(starting(result, "Reservoir Hill")) == is_short


@pytest.mark.parametrize(
    ("diameter", "min_pressure", "action", "warns"),
    [
        (125, 20, "size", True),
        (400, 49.8, "size", True),
        (200, 20, "size", False),
        (125, 20, "replace", False),
    ],
)
def test_a_working_network_of_other_sizes_is_pointed_out(diameter, min_pressure, action, warns):
    result = optimize(MAIN.format(diameter=diameter), min_pressure=min_pressure, default_action=action)
    assert len(starting(result, "The existing network meets every limit")) == warns
