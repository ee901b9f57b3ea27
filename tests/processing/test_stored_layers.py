"""Result layers as a release wrote them. Never write these files anew: add a folder for a new format."""

from pathlib import Path

import pytest

from tests import village

STORED = Path(__file__).with_name("version_1")


@pytest.mark.parametrize(
    ("diameter", "feasible", "cost"),
    [("150.0", True, village.BEST_COST), ("80.0", False, village.BEST_COST - 500 * 15)],
)
def test_version_1_is_read_with_its_units_and_a_hand_edit(run_algorithm, tmp_path, diameter, feasible, cost):
    pipes, text = tmp_path / "pipes.geojson", (STORED / "pipes.geojson").read_text()
    pipes.write_text(text.replace('"diam_new": 150.0', f'"diam_new": {diameter}'))
    values = village.write(tmp_path)
    run = run_algorithm(
        "check_layers",
        PIPES=pipes,
        NODES=STORED / "nodes.geojson",
        CATALOG=values["CATALOG"],
        MIN_PRESSURE=30,
    )
    assert (run.results["FEASIBLE"], run.results["COST"]) == (feasible, cost)
    assert len(run.warnings) == (not feasible)
