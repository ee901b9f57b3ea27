"""OUTPUT_FRONT."""

import csv
from pathlib import Path

import pytest

from tests import village


@pytest.mark.parametrize("algorithm", ["optimize_inp", "optimize_layers"])
def test_naming_the_file_starts_the_search_for_the_front(run_algorithm, tmp_path, algorithm):
    values = (village.write if algorithm == "optimize_inp" else village.layer_parameters)(tmp_path)
    outputs = run_algorithm(algorithm, **values, OUTPUT_FRONT=tmp_path / "front.csv").results
    with Path(outputs["OUTPUT_FRONT"]).open(newline="") as stream:
        first, *dearer = csv.DictReader(stream)
    assert {name: float(first[f"pipe:{name}"]) for name in village.BEST} == village.BEST
    assert float(first["cost"]) == outputs["COST"] == village.BEST_COST
    assert float(first["network_resilience"]) == outputs["NETWORK_RESILIENCE"]
    level = float(dearer[1]["network_resilience"]) - 1e-6
    chosen = run_algorithm(algorithm, **values, MIN_NETWORK_RESILIENCE=level).results
    assert chosen["FEASIBLE"] and chosen["COST"] == float(dearer[1]["cost"])
