import pytest

from tests.core.review.test_cautions import MAIN
from tests.networks import optimize

ZONED = """
[JUNCTIONS]
A 100 0
B 100 0
J 0 20
[RESERVOIRS]
R 150
[PIPES]
P R A 1000 200 130
Q B J 1000 200 130
[VALVES]
V A B 200 PRV 10
[OPTIONS]
Units LPS
"""


@pytest.mark.parametrize(("limit", "feasible"), [(50, True), (49.9, False)])
def test_it_holds_with_no_demand(limit, feasible):
    result = optimize(MAIN.format(diameter=200), max_static_pressure=limit, min_velocity=0.5)
    assert result.feasible == feasible and result.nodes[0].pressure < 45
    assert [(one.limit, one.case) for one in result.violations] == [("max_static_pressure", "at rest")][
        feasible:
    ]
    assert ("MAX_STATIC_PRESSURE" in " ".join(result.diagnosis)) != feasible


def test_a_reducing_valve_still_works_at_rest():
    assert optimize(ZONED, max_static_pressure=110.01).feasible
    assert not optimize(ZONED, max_static_pressure=109.9).feasible


def test_tanks_count_as_full():
    inp = MAIN.format(diameter=200).replace("[RESERVOIRS]\nR 50", "[TANKS]\nR 48 2 0 6 10")
    (violation,) = optimize(inp, max_static_pressure=53).violations
    assert "53.99 m" in violation.message and violation.case == "at rest, tanks full"


def test_a_pump_of_constant_power_has_no_pressure_at_rest():
    inp = MAIN.format(diameter=200).replace("P R J", "P A J") + "\n[JUNCTIONS]\nA 0 0\n[PUMPS]\nU R A POWER 2"
    result = optimize(inp, max_static_pressure=90)
    assert result.feasible and "Pump U has a constant power" in " ".join(result.warnings)
    assert not optimize(inp).cautions
